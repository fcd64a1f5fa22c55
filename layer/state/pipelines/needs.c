#include "state/pipelines/needs.h"

#include <stdlib.h>

uint32_t types_for_variable(VariableKind kind) {
#define TYPE(name) TYPE_BIT(VK_DESCRIPTOR_TYPE_##name)
    switch (kind) {
    case VARIABLE_UNIFORM_BUFFER:
        return TYPE(UNIFORM_BUFFER) | TYPE(UNIFORM_BUFFER_DYNAMIC) | TYPE(INLINE_UNIFORM_BLOCK);
    case VARIABLE_STORAGE_BUFFER:
        return TYPE(STORAGE_BUFFER) | TYPE(STORAGE_BUFFER_DYNAMIC);
    case VARIABLE_ACCELERATION_STRUCTURE:
        return TYPE(ACCELERATION_STRUCTURE_KHR) | TYPE(ACCELERATION_STRUCTURE_NV) |
               TYPE_BIT(VK_DESCRIPTOR_TYPE_PARTITIONED_ACCELERATION_STRUCTURE_NV);
    case VARIABLE_SAMPLER:
        return TYPE(SAMPLER) | TYPE(COMBINED_IMAGE_SAMPLER);
    case VARIABLE_SAMPLED_IMAGE:
        return TYPE(SAMPLED_IMAGE) | TYPE(COMBINED_IMAGE_SAMPLER) | TYPE(SAMPLE_WEIGHT_IMAGE_QCOM) |
               TYPE(BLOCK_MATCH_IMAGE_QCOM);
    case VARIABLE_COMBINED_IMAGE_SAMPLER:
        return TYPE(COMBINED_IMAGE_SAMPLER);
    case VARIABLE_STORAGE_IMAGE:
        return TYPE(STORAGE_IMAGE);
    case VARIABLE_INPUT_ATTACHMENT:
        return TYPE(INPUT_ATTACHMENT);
    case VARIABLE_UNIFORM_TEXEL_BUFFER:
        return TYPE(UNIFORM_TEXEL_BUFFER);
    case VARIABLE_STORAGE_TEXEL_BUFFER:
        return TYPE(STORAGE_TEXEL_BUFFER);
    default:
        return UINT32_MAX;
    }
#undef TYPE
}

uint16_t access_traits(const StageAccess *access) {
    static const uint16_t dimensions[] = {TRAITS_OF_DIMENSION, TRAIT_1D, TRAIT_2D, TRAIT_3D, TRAIT_CUBE};
    static const uint16_t numeric_types[] = {TRAITS_OF_NUMERIC_TYPE, TRAIT_FLOAT, TRAIT_SIGNED, TRAIT_UNSIGNED};
    unsigned numeric_type = access->flags & ACCESS_AS_SIGNED     ? NUMERIC_SIGNED
                            : access->flags & ACCESS_AS_UNSIGNED ? NUMERIC_UNSIGNED
                                                                 : access->type.numeric_type;
    return (uint16_t)(dimensions[access->type.dimension] | numeric_types[numeric_type] |
                      (access->type.is_multisampled ? TRAIT_MULTISAMPLE : TRAIT_SINGLE_SAMPLE) |
                      (access->flags & ACCESS_COMPARES ? 0 : TRAIT_NO_COMPARISON));
}

// All but its name and stage.
static uint64_t hash_of_access(const StageAccess *access) {
    uint64_t hash = hash_add(0, (uint64_t)access->element << 32 | access->type.length);
    hash = hash_add(hash, (uint64_t)access->flags << 32 | (uint32_t)access_traits(access) << 16 |
                              access->type.array << 8 | access->type.kind);
    return hash_add(hash_add(hash, (uint64_t)access->sampler_set << 32 | access->sampler_binding),
                    access->sampler_element);
}

static int compare_stage_accesses(const void *first, const void *second) {
    const StageAccess *a = first;
    const StageAccess *b = second;
    const uint32_t keys[][2] = {{a->set, b->set},
                                {a->binding, b->binding},
                                {a->element, b->element},
                                {b->flags, a->flags},
                                {a->stage, b->stage}};
    for (size_t i = 0; i < LENGTH_OF(keys); i++) {
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    }
    return (hash_of_access(a) > hash_of_access(b)) - (hash_of_access(a) < hash_of_access(b));
}

// A ray tracing pipeline may have thousands of shaders that use the same descriptors.
static void sort_accesses(Pipeline *pipeline) {
    StageAccess *items = pipeline->accesses.items;
    qsort(items, pipeline->accesses.count, sizeof(*items), compare_stage_accesses);
    uint32_t kept = 1;
    for (uint32_t i = 1; i < pipeline->accesses.count; i++) {
        if (compare_stage_accesses(&items[i], &items[kept - 1]))
            items[kept++] = items[i];
    }
    pipeline->accesses.count = kept;
}

const StageAccess *accesses_of_binding_end(const Pipeline *pipeline, const StageAccess *first) {
    const StageAccess *end = first;
    while (end < pipeline->accesses.items + pipeline->accesses.count && end->set == first->set &&
           end->binding == first->binding)
        end++;
    return end;
}

// Several variables may share a binding, and then a view need only suit one of them.
static BindingNeeds needs_of_binding(const SetLayoutInfo *info, const Binding *binding, const StageAccess *first,
                                     const StageAccess *end) {
    BindingNeeds needs = {.binding = binding,
                          .accesses = first,
                          .access_count = (uint32_t)(end - first),
                          .bit = binding_bit(info, binding),
                          .index = (uint32_t)(binding - info->bindings)};
    uint64_t hash = 0;
    unsigned suited = 0;
    for (const StageAccess *access = first; access < end; access++) {
        hash = hash_add(hash, hash_of_access(access));
        needs.types |= types_for_variable((VariableKind)access->type.kind);
        suited |= access->flags & ACCESS_TEXELS ? access_traits(access) : 0;
    }
    needs.signature = (uint32_t)(hash >> 32) | 1;
    needs.wrong_traits =
        suited ? (TRAITS_OF_DIMENSION | TRAITS_OF_NUMERIC_TYPE | TRAITS_OF_SAMPLES | TRAIT_NO_COMPARISON) & ~suited : 0;
    return needs;
}

static bool needs_a_write(const SetLayoutInfo *info, const Binding *binding) {
    return binding->first_descriptor != NOT_STORED &&
           (binding->type != VK_DESCRIPTOR_TYPE_SAMPLER || !binding->has_immutable_samplers ||
            info->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR);
}

// There is room for the needs.
static void add_binding(Pipeline *pipeline, const StageAccess *first, const StageAccess *end) {
    SetNeeds *set = first->set < pipeline->sets.count ? &pipeline->sets.items[first->set] : NULL;
    const SetLayoutInfo *info = set ? set->layout.info : NULL;
    const Binding *binding = info && info->is_known ? layout_info_binding(info, first->binding) : NULL;
    if (!binding)
        return;
    if (!set->first_access) {
        pipeline->used_sets |= UINT32_C(1) << first->set;
        set->first_access = first;
        set->needs = pipeline->needs.items + pipeline->needs.count;
        set->hash = hash_add(hash_add(set->layout.compatibility, set->layout.set_layout),
                             pipeline->is_shader_object + 2 * pipeline->uses_descriptor_buffers);
    }
    BindingNeeds needs = needs_of_binding(info, binding, first, end);
    if (!needs_a_write(info, binding) || !(needs.types & (binding->mutable_types | TYPE_BIT(binding->type))))
        return;
    for (const StageAccess *access = first; access < end; access++)
        pipeline->pairs_across_sets |= access->sampler_set < OWN_SAMPLER && access->sampler_set != access->set;
    pipeline->needs.items[pipeline->needs.count++] = needs;
    set->need_count++;
    set->bindings |= needs.bit;
    set->unusual_bindings |= needs.wrong_traits & ORDINARY_TRAITS ? needs.bit : 0;
    set->hash = hash_add(set->hash, (uint64_t)binding->number << 32 | needs.signature);
}

void pipeline_work_out_needs(Pipeline *pipeline, Device *device) {
    if (!pipeline->accesses.count)
        return;
    sort_accesses(pipeline);
    const StageAccess *all_end = pipeline->accesses.items + pipeline->accesses.count;
    uint32_t binding_count = 0;
    for (const StageAccess *first = pipeline->accesses.items; first < all_end;
         first = accesses_of_binding_end(pipeline, first))
        binding_count++;
    if (!ARRAY_RESERVE(pipeline->sets, pipeline->layout.sets.count) || !ARRAY_RESERVE(pipeline->needs, binding_count)) {
        device_ran_out_of_memory(device);
        return;
    }
    ARRAY_FOR_EACH (const LayoutSet, set, pipeline->layout.sets)
        pipeline->sets.items[pipeline->sets.count++] = (SetNeeds){.layout = *set};
    for (const StageAccess *first = pipeline->accesses.items, *end; first < all_end; first = end) {
        end = accesses_of_binding_end(pipeline, first);
        add_binding(pipeline, first, end);
    }
}
