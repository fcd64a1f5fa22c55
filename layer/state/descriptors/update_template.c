#include "state/descriptors/update_template.h"

#include "state/descriptors/set_layout.h"

static void finish_update_template(Object *object) {
    ARRAY_FINISH(((UpdateTemplate *)object)->entries);
}

const ObjectKind update_template_kind = {VK_OBJECT_TYPE_DESCRIPTOR_UPDATE_TEMPLATE, sizeof(UpdateTemplate),
                                         offsetof(UpdateTemplate, has_allocator), finish_update_template};

static void note_if_plain(UpdateTemplate *update, const SetLayoutInfo *definition) {
    const Binding *first = definition_find(definition, update->entries.items->dstBinding);
    ARRAY_FOR_EACH (VkDescriptorUpdateTemplateEntry, entry, update->entries) {
        const Binding *binding = definition_find(definition, entry->dstBinding);
        if (!first ||
            !binding_holds_plainly(binding, entry->descriptorType, entry->dstArrayElement, entry->descriptorCount) ||
            !binding_stands_for(first, binding))
            return;
    }
    update->plain_for = definition;
    update->first_binding = first;
}

void update_template_init(UpdateTemplate *update, Device *device, const VkDescriptorUpdateTemplateCreateInfo *info,
                          bool has_allocator, bool is_faulty) {
    update->has_allocator = has_allocator;
    update->already_reported = is_faulty || info->templateType != VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET;
    ARRAY_FINISH(update->entries);
    for (uint32_t i = 0; info->pDescriptorUpdateEntries && i < info->descriptorUpdateEntryCount; i++) {
        if (!ARRAY_PUSH(update->entries, info->pDescriptorUpdateEntries[i]))
            device_ran_out_of_memory(device);
    }
    const SetLayout *layout = update->already_reported
                                  ? NULL
                                  : device_child(device, TABLE_SET_LAYOUTS, HANDLE_KEY(info->descriptorSetLayout));
    if (layout && update->entries.count && !layout->definition->has_mutable)
        note_if_plain(update, layout->definition);
}
