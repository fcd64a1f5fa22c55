#include "state/pipelines/needs.h"

#include "state/pipelines/view_rules.h"

#include <stdlib.h>
#include <string.h>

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

enum { COMPARED_BYTES = offsetof(StageAccess, name) };

static uint64_t hash_of_access(const StageAccess *access) {
    uint64_t hash = 0;
    for (size_t offset = 0; offset < COMPARED_BYTES; offset += sizeof(uint32_t)) {
        uint32_t word;
        memcpy(&word, (const char *)access + offset, sizeof(word));
        hash = hash_add(hash, word);
    }
    return hash;
}

// Zero if they can share a need, or could but for their separate samplers.
static int compare_elements(const StageAccess *a, const StageAccess *b) {
    const uint32_t keys[][2] = {{a->set, b->set},
                                {a->binding, b->binding},
                                {a->element, b->element},
                                {a->type.kind, b->type.kind},
                                {a->type.length, b->type.length},
                                {a->type.array, b->type.array}};
    for (size_t i = 0; i < LENGTH_OF(keys); i++) {
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    }
    return memcmp(&a->pushed, &b->pushed, sizeof(a->pushed));
}

static int compare_samplers(const StageAccess *a, const StageAccess *b) {
    if (!access_has_separate_sampler(a) || !access_has_separate_sampler(b))
        return access_has_separate_sampler(a) - access_has_separate_sampler(b);
    int order =
        memcmp(&a->sampler_set, &b->sampler_set, offsetof(StageAccess, stage) - offsetof(StageAccess, sampler_set));
    return order ? order : memcmp(&a->sampler_pushed, &b->sampler_pushed, sizeof(a->sampler_pushed));
}

static int compare_stage_accesses(const void *a, const void *b) {
    int order = compare_elements(a, b);
    order = order ? order : compare_samplers(a, b);
    return order ? order : memcmp(a, b, COMPARED_BYTES);
}

// A ray tracing pipeline may have thousands of shaders that use the same descriptors.
static void sort_accesses(Pipeline *pipeline) {
    StageAccess *items = pipeline->accesses.items;
    qsort(items, pipeline->accesses.count, sizeof(*items), compare_stage_accesses);
    uint32_t kept = 1;
    for (uint32_t i = 1; i < pipeline->accesses.count; i++) {
        if (memcmp(&items[i], &items[kept - 1], COMPARED_BYTES) != 0)
            items[kept++] = items[i];
    }
    pipeline->accesses.count = kept;
}

// NULL if the layout lacks it, or is not known.
static const Binding *binding_in_layout(const Pipeline *pipeline, uint32_t set, uint32_t number) {
    const SetLayoutInfo *info = pipeline_layout_set(&pipeline->layout, set).info;
    return info && info->is_known ? layout_info_binding(info, number) : NULL;
}

static bool is_updated_after_bind(const Binding *binding) {
    return binding->flags & VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT;
}

// An immutable sampler is there without a write, but for one that is pushed.
static bool needs_a_write(const SetLayoutInfo *info, const Binding *binding, const StageAccess *access) {
    return binding->stored_count && (access_uses_resource(access) || !binding->has_immutable_samplers ||
                                     info->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR);
}

// Those that the layout gives the element, or any element, are known already.
static void add_immutable_samplers(Need *need, const SetLayoutInfo *info, const Binding *binding, uint32_t element) {
    Range elements = element < PUSHED_ELEMENT ? (Range){element, element < binding->count} : (Range){0, binding->count};
    Traits traits = 0;
    const SamplerInfo *sampler;
    for (uint32_t i = 0; i < elements.count && (sampler = binding_immutable_sampler(info, binding, elements.first + i));
         i++)
        traits |= sampler->traits;
    if (traits & need->unsuited) // so no descriptor passes without a closer look
        need->unsuited = UINT64_MAX;
    need->unsuited |= view_traits_unsuited_to_sampler(traits);
}

// For accesses that share their element and their sampler. Its types are 0 if there is nothing to judge.
static Need need_of_accesses(const Pipeline *pipeline, const Binding *binding, const StageAccess *first,
                             const StageAccess *end) {
    const StageAccess *last = end - 1;
    const SetLayoutInfo *info = pipeline->layout.sets.items[first->set].info;
    Need need = {.unsuited = traits_unsuited_to_accesses(first, (uint32_t)(end - first)),
                 .index = binding_index_of(binding, last->element < PUSHED_ELEMENT ? last->element : 0),
                 .uses_resource = access_uses_resource(last),
                 .uses_sampler = access_uses_sampler(last),
                 .is_partially_bound = binding->flags & VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT,
                 .is_rewritable = !binding_invalidates_binds(binding),
                 .count = access_length(last, binding->count),
                 .binding = binding,
                 .access = last,
                 .accesses = first,
                 .access_count = (uint32_t)(end - first)};
    uint32_t types = types_for_variable((VariableKind)last->type.kind);
    for (const StageAccess *access = first; access < end; access++) {
        need.stages |= access->stage;
        need.reach |= access_reach(access);
    }
    bool fits = binding->mutable_types || types & TYPE_BIT(binding->type); // else the pipeline has had its message
    if (!fits || !needs_a_write(info, binding, last) || last->element == NO_ELEMENT)
        return (Need){0};
    need.types = types << 1 & ~(UINT32_C(1) << ACTIVE_UNKNOWN);
    need.layout_reach =
        last->type.kind >= VARIABLE_SAMPLED_IMAGE && last->type.kind <= VARIABLE_INPUT_ATTACHMENT ? need.reach : 0;
    const Binding *samplers = access_has_separate_sampler(last)
                                  ? binding_in_layout(pipeline, last->sampler_set, last->sampler_binding)
                                  : NULL;
    if (samplers && samplers->has_immutable_samplers)
        add_immutable_samplers(&need, pipeline->layout.sets.items[last->sampler_set].info, samplers,
                               last->sampler_element);
    else if (!samplers && need.uses_resource && need.uses_sampler && binding->has_immutable_samplers)
        add_immutable_samplers(&need, info, binding, last->element);
    if (samplers && (last->sampler_element == PUSHED_ELEMENT
                         ? last->element != ANY_ELEMENT
                         : last->sampler_element < PUSHED_ELEMENT && !samplers->has_immutable_samplers))
        need.sampler_binding = samplers;
    return need;
}

// When its element can be judged, leaving a separate sampler aside.
static NeedKind kind_of_element(const Need *need) {
    return need->access->element == ANY_ELEMENT      ? NEED_OF_ARRAY
           : need->access->element == PUSHED_ELEMENT ? NEED_OF_PUSHED_INDEX
           : is_updated_after_bind(need->binding)    ? NEED_AT_SUBMIT
                                                     : NEED_AT_DRAW;
}

// When it can be judged with its sampler.
static NeedKind kind_of_pair(const Need *need) {
    NeedKind own = kind_of_element(need);
    if (!need->sampler_binding)
        return own;
    return need->access->sampler_element == PUSHED_ELEMENT                       ? NEED_OF_PUSHED_INDEX
           : own == NEED_AT_DRAW && is_updated_after_bind(need->sampler_binding) ? NEED_AT_SUBMIT
                                                                                 : own;
}

// Where the array's length is not known, only a sure access shows that it has an element beyond the first.
static bool may_lack_element(const Need *need) {
    uint32_t element = need->access->element;
    return need->access->type.array == ARRAY_OF_UNKNOWN_LENGTH && element &&
           (element == ANY_ELEMENT || !(need->reach & REACH_SURE));
}

// Only an access that is sure, of an element that is known, counts in a partially bound binding.
static void note_unjudged_elements(SetNeeds *set, const Need *need) {
    bool is_chosen = need->access->element == ANY_ELEMENT;
    set->has_partially_bound |= need->is_partially_bound;
    set->has_unjudged_elements |=
        may_lack_element(need) || (need->is_partially_bound ? is_chosen || !(need->reach & REACH_SURE)
                                                            : is_chosen && need->count > LONGEST_JUDGED_ARRAY);
}

// A sampler that is known later than its view gets a need of its own, for the two together.
static bool add_need(Pipeline *pipeline, Need need, NeedKind kind) {
    if (!need.types || (need.is_partially_bound && !(need.reach & REACH_SURE)) || may_lack_element(&need))
        return true;
    NeedKind own = kind_of_element(&need);
    NeedKind pair = kind_of_pair(&need);
    if (kind != own && kind != pair)
        return true;
    if (kind != pair)
        need.sampler_binding = NULL;
    if (kind != own) {
        need.uses_resource = need.uses_sampler = need.is_rewritable = false;
        need.layout_reach = 0;
    }
    return ARRAY_PUSH(pipeline->needs.all, need);
}

// Accesses with no separate sampler come first, and join those that have one, unless they sample with another.
static const StageAccess *end_of_need(const StageAccess *first, const StageAccess *all_end) {
    const StageAccess *end = first + 1;
    for (bool has_sampler = false; end < all_end && !compare_elements(first, end); end++) {
        has_sampler |= access_has_separate_sampler(end - 1) || end[-1].flags & ACCESS_SAMPLES;
        if (has_sampler && compare_samplers(end - 1, end))
            break;
    }
    return end;
}

// `aliases` has the traits that any variable of its binding is declared for.
static uint64_t id_of_need(const Need *need, Traits aliases) {
    uint32_t flags = 0;
    for (uint32_t i = 0; i < need->access_count; i++)
        flags |= need->accesses[i].flags;
    uint64_t id = hash_add(hash_add(aliases, need->unsuited), (uint64_t)need->index << 32 | need->count);
    return hash_add(hash_add(id, flags), need->types << 32 | (uint32_t)need->reach << 2 |
                                             (uint32_t)need->uses_resource << 1 | need->uses_sampler);
}

// For all accesses of one binding. False when out of memory.
static bool add_needs_of_binding(Pipeline *pipeline, const StageAccess *first, const StageAccess *all_end,
                                 NeedKind kind) {
    const Binding *binding = binding_in_layout(pipeline, first->set, first->binding);
    if (!binding)
        return true;
    SetNeeds *set = &pipeline->needs.sets.items[first->set];
    set->first_access = set->first_access ? set->first_access : first;
    Traits aliases = 0;
    for (const StageAccess *access = first; access < all_end; access++)
        aliases |= access->flags & ACCESS_TEXELS ? variable_traits(access) : 0;
    for (const StageAccess *end; first < all_end; first = end) {
        end = end_of_need(first, all_end);
        Need need = need_of_accesses(pipeline, binding, first, end);
        need.id = id_of_need(&need, aliases);
        if (need.types)
            note_unjudged_elements(set, &need);
        if (!add_need(pipeline, need, kind))
            return false;
    }
    return true;
}

// `ends` gets the index past each kind's needs. False when out of memory.
static bool add_needs_of_set(Pipeline *pipeline, const StageAccess *start, const StageAccess *all_end,
                             uint32_t ends[NEED_KIND_COUNT]) {
    for (NeedKind kind = 0; kind < NEED_KIND_COUNT; kind++) {
        for (const StageAccess *first = start, *end = start; first < all_end; first = end) {
            while (end < all_end && end->binding == first->binding)
                end++;
            if (!add_needs_of_binding(pipeline, first, end, kind))
                return false;
        }
        ends[kind] = pipeline->needs.all.count;
    }
    return true;
}

// Its needs are in place.
static void sum_up_set(Pipeline *pipeline, uint32_t number) {
    PipelineNeeds *needs = &pipeline->needs;
    SetNeeds *set = &needs->sets.items[number];
    set->id = hash_add(hash_add(set->layout.compatibility, set->layout.set_layout),
                       pipeline->is_shader_object + 2 * pipeline->uses_descriptor_buffers);
    ARRAY_FOR_EACH (const StageAccess, access, pipeline->accesses) {
        // Another set's layout may have its sampler.
        if (access->set == number)
            set->id = hash_add(hash_add(set->id, hash_of_access(access)),
                               pipeline_layout_set(&pipeline->layout, access->sampler_set).set_layout);
    }
    bool has_views = false;
    FOR_EACH_NEED(need, set, NEED_AT_DRAW, NEED_OF_PUSHED_INDEX) {
        set->related_sets |= need->sampler_binding ? UINT32_C(1) << need->access->sampler_set : 0;
        has_views |= need->reach & REACH_POSSIBLE || need->binding->mutable_types;
    }
    for (uint32_t other = 0; has_views && other < needs->sets.count; other++) {
        const SetNeeds *twin = &needs->sets.items[other];
        set->related_sets |= twin->first_access && twin->layout.info == set->layout.info ? UINT32_C(1) << other : 0;
    }
    set->related_sets &= ~(UINT32_C(1) << number);
    set->id = hash_add(set->id, set->related_sets);
    needs->used_sets |= UINT32_C(1) << number;
    needs->indexed_sets |= (uint32_t)(set->starts[NEED_OF_PUSHED_INDEX] != set->starts[NEED_KIND_COUNT]) << number;
}

void pipeline_work_out_needs(Pipeline *pipeline, Device *device) {
    PipelineNeeds *needs = &pipeline->needs;
    if (!pipeline->accesses.count)
        return;
    sort_accesses(pipeline);
    bool is_complete = ARRAY_RESERVE(needs->sets, pipeline->layout.sets.count) && ARRAY_RESERVE(needs->all, 1);
    uint32_t ends[BOUND_SET_LIMIT][NEED_KIND_COUNT] = {{0}};
    const StageAccess *end = pipeline->accesses.items;
    for (uint32_t number = 0; is_complete && number < pipeline->layout.sets.count; number++) {
        needs->sets.items[needs->sets.count++] = (SetNeeds){.layout = pipeline->layout.sets.items[number]};
        const StageAccess *first = end;
        while (end < pipeline->accesses.items + pipeline->accesses.count && end->set == number)
            end++;
        is_complete = add_needs_of_set(pipeline, first, end, ends[number]);
    }
    if (!is_complete) {
        device_ran_out_of_memory(device);
        return;
    }
    for (uint32_t number = 0; number < needs->sets.count; number++) {
        SetNeeds *set = &needs->sets.items[number];
        set->starts[0] = number ? set[-1].starts[NEED_KIND_COUNT] : needs->all.items;
        for (NeedKind kind = 0; kind < NEED_KIND_COUNT; kind++)
            set->starts[kind + 1] = &needs->all.items[ends[number][kind]];
        if (set->first_access)
            sum_up_set(pipeline, number);
    }
    if (needs->indexed_sets)
        STORE(device->has_pushed_indices, true);
}
