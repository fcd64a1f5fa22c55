#include "checks/pipelines/interfaces.h"

#include "checks/descriptors/set_phrases.h"
#include "state/pipelines/needs.h"

const char *say_variable(Call *call, const Pipeline *pipeline, const StageAccess *access) {
    const char *name = pipeline_variable_name(pipeline, access);
    if (!*name)
        return "an unnamed variable";
    Text *text = call_temp_text(call);
    text_add(text, "'");
    text_add_printable(text, name);
    text_add(text, "'");
    return text_string(text);
}

static const char *say_variable_kind(VariableKind kind) {
    static const char *const names[VARIABLE_KIND_COUNT] = {
        [VARIABLE_UNIFORM_BUFFER] = "a uniform buffer",
        [VARIABLE_STORAGE_BUFFER] = "a storage buffer",
        [VARIABLE_ACCELERATION_STRUCTURE] = "an acceleration structure",
        [VARIABLE_SAMPLER] = "a sampler",
        [VARIABLE_SAMPLED_IMAGE] = "a sampled image",
        [VARIABLE_COMBINED_IMAGE_SAMPLER] = "a combined image sampler",
        [VARIABLE_STORAGE_IMAGE] = "a storage image",
        [VARIABLE_INPUT_ATTACHMENT] = "an input attachment",
        [VARIABLE_UNIFORM_TEXEL_BUFFER] = "a uniform texel buffer",
        [VARIABLE_STORAGE_TEXEL_BUFFER] = "a storage texel buffer",
    };
    return names[kind] ? names[kind] : "a descriptor";
}

// True if there is a fault. A mutable binding is judged at a draw, by each descriptor's type.
static bool check_access(Call *call, const Pipeline *pipeline, uint32_t index, const StageAccess *access) {
    uint32_t types = types_for_variable((VariableKind)access->type.kind);
    const SetLayoutInfo *info = pipeline_layout_set(&pipeline->layout, access->set).info;
    if ((info && !info->is_known) ||
        (access->set >= pipeline->layout.sets.count && access->set < pipeline->layout.set_count))
        return false;
    const Binding *binding = info ? layout_info_binding(info, access->binding) : NULL;
    bool is_inline = binding && binding->type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK;
#define VARIABLE_FAULT(broken, rule, problem, ...) \
    FAULT_IF(broken, call, rule, "In pCreateInfos[%u], %s uses %s at set %u, binding %u, " problem ".", index, \
             say_stage(access->stage), say_variable(call, pipeline, access), access->set, access->binding, \
             __VA_ARGS__)
    if (!binding)
        return VARIABLE_FAULT(true, RULE_VARIABLE_WITHOUT_BINDING, "but the layout %s",
                              info ? "lacks that binding, or gives it a descriptorCount of 0"
                              : access->set < pipeline->layout.set_count ? "has a null set layout there"
                                                                         : "has no such set");
    return VARIABLE_FAULT(!(binding->stages & access->stage), RULE_VARIABLE_WITHOUT_BINDING,
                          "but the layout gives that binding only the stageFlags %s",
                          say_flags(call, names_of_VkShaderStageFlagBits, binding->stages)) ||
           VARIABLE_FAULT(!binding->mutable_types && !(types & TYPE_BIT(binding->type)), RULE_VARIABLE_TYPE,
                          "as %s, but the layout gives that binding the type %s",
                          say_variable_kind((VariableKind)access->type.kind), say_type(call, binding->type)) ||
           VARIABLE_FAULT(is_inline && access->type.array, RULE_ARRAY_OF_INLINE_BLOCKS,
                          "as an array, but the layout gives that binding the type %s",
                          say_type(call, binding->type)) ||
           VARIABLE_FAULT(access->type.array == ARRAY_OF_FIXED_LENGTH && access->type.length > binding->count,
                          RULE_VARIABLE_LENGTH,
                          "as an array of %u, but the layout gives that binding a descriptorCount of %u",
                          access->type.length, binding->count);
#undef VARIABLE_FAULT
}

// Each binding has one message at most, as has each set that the layout lacks. The accesses are in order of both.
void check_pipeline_interface(Call *call, const Pipeline *pipeline, uint32_t index) {
    const StageAccess *told = NULL;
    ARRAY_FOR_EACH (const StageAccess, access, pipeline->accesses) {
        bool is_told = told && told->set == access->set &&
                       (told->binding == access->binding || !pipeline_layout_set(&pipeline->layout, told->set).info);
        if (!is_told && !access->is_from_library && check_access(call, pipeline, index, access))
            told = access;
    }
}
