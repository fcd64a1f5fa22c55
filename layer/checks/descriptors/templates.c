#include "checks/descriptors/templates.h"

#include "checks/common/parameters.h"
#include "checks/descriptors/lifetime.h"
#include "checks/descriptors/placement.h"
#include "state/descriptors/set_layout.h"

static UpdateTemplate *check_template(Call *call, VkDescriptorUpdateTemplate handle) {
    return check_child(call, TABLE_UPDATE_TEMPLATES, HANDLE_KEY(handle), RULE_TEMPLATE_HANDLE,
                       "descriptorUpdateTemplate");
}

// The definition of the sets that the template is for, or NULL if that is not known.
static const SetLayoutInfo *check_template_layout(Call *call, const VkDescriptorUpdateTemplateCreateInfo *info) {
    if (!check_enum(call, info->templateType, names_of_VkDescriptorUpdateTemplateType, RULE_TEMPLATE_TYPE,
                    "templateType"))
        return NULL;
    if (info->templateType != VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET) {
        const PipelineLayout *pipeline =
            device_child(call->device, TABLE_PIPELINE_LAYOUTS, HANDLE_KEY(info->pipelineLayout));
        return pipeline && info->set < pipeline->matched_count ? pipeline->sets[info->set] : NULL;
    }
    SetLayout *layout = check_child(call, TABLE_SET_LAYOUTS, HANDLE_KEY(info->descriptorSetLayout),
                                    RULE_TEMPLATE_LAYOUT, "descriptorSetLayout");
    if (!layout || !layout->definition->is_known)
        return NULL;
    REPORT_IF(layout->definition->has_mutable, call, RULE_TEMPLATE_MUTABLE,
              "descriptorSetLayout is %s, which has a mutable binding.", mention(call, &layout->object));
    return layout->definition;
}

void check_create_template(Call *call, const VkDescriptorUpdateTemplateCreateInfo *info,
                           const VkAllocationCallbacks *allocator, const VkDescriptorUpdateTemplate *output) {
    check_device_has_queues(call);
    check_allocator(call, allocator);
    check_output(call, output, "pDescriptorUpdateTemplate");
    if (!check_info(call, info,
                    INFO_RULES("pCreateInfo", VK_STRUCTURE_TYPE_DESCRIPTOR_UPDATE_TEMPLATE_CREATE_INFO,
                               chain_of_VkDescriptorUpdateTemplateCreateInfo)))
        return;
    check_flags(call, info->flags, 0, RULE_RESERVED_FLAGS, "pCreateInfo->flags");
    const SetLayoutInfo *definition = check_template_layout(call, info);
    if (!FAULT_IF(!info->descriptorUpdateEntryCount, call, RULE_TEMPLATE_WITHOUT_ENTRIES,
                  "descriptorUpdateEntryCount is 0."))
        REPORT_IF(!info->pDescriptorUpdateEntries, call, RULE_TEMPLATE_ENTRIES_POINTER,
                  "pDescriptorUpdateEntries is NULL.");
    for (uint32_t i = 0; info->pDescriptorUpdateEntries && i < info->descriptorUpdateEntryCount; i++) {
        Write write = write_of_entry(&info->pDescriptorUpdateEntries[i], i, NULL);
        if (check_write_arguments(call, &write) && definition && write.count)
            check_write_placement(call, NULL, definition, &write);
    }
}

void check_destroy_template(Call *call, VkDescriptorUpdateTemplate handle, const VkAllocationCallbacks *allocator) {
    check_allocator(call, allocator);
    UpdateTemplate *update = handle ? check_template(call, handle) : NULL;
    if (update)
        check_same_allocator(call, &update->object, update->has_allocator, allocator);
}

// Returns the binding that the entry starts in, or NULL.
static const Binding *check_entry(Call *call, DescriptorSet *set, const SetLayoutInfo *definition, const Write *write) {
    const Binding *binding = definition_find(definition, write->binding);
    if (UNLIKELY(!binding_holds_plainly(binding, write->type, write->element, write->count))) {
        check_write_placement(call, set, definition, write);
        if (!binding || binding->type != write->type ||
            (uint64_t)write->element + write->count > binding_reach(set, binding))
            return binding;
    }
    if (write->data && UNLIKELY(!contents_are_plain(call->device, *write)))
        check_contents(call, write);
    return binding;
}

DescriptorSet *check_update_with_template(Call *call, SetUpdate *update, VkDescriptorSet set_handle,
                                          VkDescriptorUpdateTemplate handle, const void *data) {
    static const SetParameter parameter = {RULE_SET_HANDLE, NULL, "descriptorSet"};
    set_update_init(update, NULL, 0, NULL, 0);
    DescriptorSet *set = check_set(call, set_handle, &parameter, 0);
    const SetLayoutInfo *definition = check_updatable(call, set);
    const UpdateTemplate *entries = check_template(call, handle);
    bool reads_data = false;
    for (uint32_t i = 0; entries && i < entries->entries.count; i++) {
        Write write = write_of_entry(&entries->entries.items[i], i, data);
        reads_data |= write.count != 0;
        if (!definition || !write.count)
            continue;
        const Binding *binding = UNLIKELY(entries->already_reported) ? definition_find(definition, write.binding)
                                                                     : check_entry(call, set, definition, &write);
        if (LIKELY(binding))
            set_update_add(update, call->device, target_of(set, binding));
    }
    REPORT_IF(!data && reads_data, call, RULE_TEMPLATE_DATA, "pData is NULL.");
    return set;
}
