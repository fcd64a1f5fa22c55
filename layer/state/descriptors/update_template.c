#include "state/descriptors/update_template.h"

static void finish_update_template(Object *object) {
    ARRAY_FINISH(((UpdateTemplate *)object)->entries);
}

const ObjectKind update_template_kind = {VK_OBJECT_TYPE_DESCRIPTOR_UPDATE_TEMPLATE, sizeof(UpdateTemplate),
                                         offsetof(UpdateTemplate, has_allocator), finish_update_template};

void update_template_init(UpdateTemplate *update, Device *device, const VkDescriptorUpdateTemplateCreateInfo *info,
                          bool has_allocator, bool is_faulty) {
    update->has_allocator = has_allocator;
    update->is_excused = is_faulty || info->templateType != VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET;
    update->entries.count = 0;
    for (uint32_t i = 0; info->pDescriptorUpdateEntries && i < info->descriptorUpdateEntryCount; i++) {
        if (!ARRAY_PUSH(update->entries, info->pDescriptorUpdateEntries[i]))
            device_ran_out_of_memory(device);
    }
}
