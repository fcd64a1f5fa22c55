#include "checks/descriptors/templates.h"

#include "checks/common/parameters.h"
#include "checks/descriptors/layout_use.h"
#include "checks/descriptors/lifetime.h"
#include "checks/descriptors/placement.h"
#include "checks/descriptors/set_phrases.h"
#include "checks/descriptors/writes.h"

UpdateTemplate *check_template(Call *call, VkDescriptorUpdateTemplate handle) {
    return check_child(call, TABLE_UPDATE_TEMPLATES, HANDLE_KEY(handle), RULE_TEMPLATE_HANDLE,
                       "descriptorUpdateTemplate");
}

// False if the layout is in doubt.
static bool check_push_template(Call *call, const VkDescriptorUpdateTemplateCreateInfo *info) {
    check_push_feature(call);
    check_enum(call, info->pipelineBindPoint, names_of_VkPipelineBindPoint, RULE_BIND_POINT_UNKNOWN,
               "pipelineBindPoint");
    PipelineLayout *layout = check_child(call, TABLE_PIPELINE_LAYOUTS, HANDLE_KEY(info->pipelineLayout),
                                         RULE_PIPELINE_LAYOUT_HANDLE, "pipelineLayout");
    return layout && check_push_set(call, &layout->info, layout, info->set);
}

// The layout of the sets that the template is for, or NULL if that is not known.
static const SetLayoutInfo *check_template_layout(Call *call, const VkDescriptorUpdateTemplateCreateInfo *info) {
    if (!check_enum(call, info->templateType, names_of_VkDescriptorUpdateTemplateType, RULE_TEMPLATE_TYPE,
                    "templateType"))
        return NULL;
    if (info->templateType != VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET)
        return check_push_template(call, info) ? update_template_layout(call->device, info).info : NULL;
    SetLayout *layout = check_child(call, TABLE_SET_LAYOUTS, HANDLE_KEY(info->descriptorSetLayout),
                                    RULE_TEMPLATE_LAYOUT, "descriptorSetLayout");
    if (!layout || !layout->info->is_known)
        return NULL;
    REPORT_IF(layout->info->has_mutable, call, RULE_TEMPLATE_MUTABLE,
              "descriptorSetLayout is %s, which has a mutable binding.", mention(call, &layout->object));
    return layout->info;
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
    const SetLayoutInfo *layout_info = check_template_layout(call, info);
    if (!FAULT_IF(!info->descriptorUpdateEntryCount, call, RULE_TEMPLATE_WITHOUT_ENTRIES,
                  "descriptorUpdateEntryCount is 0."))
        REPORT_IF(!info->pDescriptorUpdateEntries, call, RULE_TEMPLATE_ENTRIES_POINTER,
                  "pDescriptorUpdateEntries is NULL.");
    for (uint32_t i = 0; info->pDescriptorUpdateEntries && i < info->descriptorUpdateEntryCount; i++) {
        Write write = write_of_entry(&info->pDescriptorUpdateEntries[i], i, NULL);
        if (check_write_arguments(call, &write) && layout_info)
            check_write_placement(call, NULL, layout_info, &write, &(bool){false});
    }
}

void check_destroy_template(Call *call, VkDescriptorUpdateTemplate handle, const VkAllocationCallbacks *allocator) {
    check_allocator(call, allocator);
    UpdateTemplate *update = handle ? check_template(call, handle) : NULL;
    if (update)
        check_same_allocator(call, &update->object, update->has_allocator, allocator);
}

bool template_reads_data(const UpdateTemplate *update) {
    ARRAY_FOR_EACH (const VkDescriptorUpdateTemplateEntry, entry, update->entries) {
        if (entry->descriptorCount)
            return true;
    }
    return false;
}

// An entry that does not fit the set has had a message that says more.
static void check_template_suits_set(Call *call, UpdateTemplate *update, DescriptorSet *set) {
    const SetLayoutInfo *own = set_info(set);
    REPORT_IF(update->layout.info && !layout_infos_match(own, update->layout.info) && !call->faulty &&
                  !update->already_reported,
              call, RULE_TEMPLATE_FOR_OTHER_LAYOUT,
              "descriptorSet is %s, and %s is not the layout that %s was created for: %s.",
              say_set(call, set_handle(set)), say_layout_of(call, set), mention(call, &update->object),
              say_mismatch(call, own, "the set", update->layout.info, "the template's layout"));
}

void check_update_with_template(Call *call, SetUpdate *update, VkDescriptorSet set_handle,
                                VkDescriptorUpdateTemplate handle, const void *data) {
    static const SetParameter parameter = {RULE_SET_HANDLE, NULL, "descriptorSet"};
    DescriptorSet *set = check_set(call, set_handle, &parameter, 0);
    UpdateTemplate *entries = check_template(call, handle);
    update->write_count = entries ? entries->entries.count : 0;
    update->by_template = entries;
    update->data = data;
    update->set = set_handle;
    update->first_set = set;
    if (UNLIKELY(!entries))
        return;
    check_writes(call, update);
    if (LIKELY(set))
        check_template_suits_set(call, entries, set);
    REPORT_IF(!data && template_reads_data(entries), call, RULE_TEMPLATE_DATA, "pData is NULL.");
}
