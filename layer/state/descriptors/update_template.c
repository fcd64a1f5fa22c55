#include "state/descriptors/update_template.h"

static void finish_update_template(Object *object) {
    UpdateTemplate *update = (UpdateTemplate *)object;
    ARRAY_FINISH(update->entries);
    layout_info_release(update->layout.info);
    update->layout.info = NULL;
}

const ObjectKind update_template_kind = {.type = VK_OBJECT_TYPE_DESCRIPTOR_UPDATE_TEMPLATE,
                                         .size = sizeof(UpdateTemplate),
                                         .finish = finish_update_template};

LayoutSet update_template_layout(Device *device, const VkDescriptorUpdateTemplateCreateInfo *info) {
    if (info->templateType == VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET) {
        const SetLayout *layout = device_child(device, TABLE_SET_LAYOUTS, HANDLE_KEY(info->descriptorSetLayout));
        return (LayoutSet){.info = layout ? layout->info : NULL};
    }
    const PipelineLayout *layout = device_child(device, TABLE_PIPELINE_LAYOUTS, HANDLE_KEY(info->pipelineLayout));
    return layout ? pipeline_layout_set(&layout->info, info->set) : (LayoutSet){0};
}

void update_template_init(UpdateTemplate *update, Device *device, const VkDescriptorUpdateTemplateCreateInfo *info,
                          bool has_allocator, bool is_faulty) {
    update->has_allocator = has_allocator;
    update->already_reported = is_faulty;
    update->is_for_pushing = info->templateType == VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS_KHR;
    update->bind_point = info->pipelineBindPoint;
    update->set = info->set;
    update->layout = update_template_layout(device, info);
    layout_info_retain(update->layout.info);
    for (uint32_t i = 0; info->pDescriptorUpdateEntries && i < info->descriptorUpdateEntryCount; i++) {
        if (!ARRAY_PUSH(update->entries, info->pDescriptorUpdateEntries[i]))
            device_ran_out_of_memory(device);
    }
}
