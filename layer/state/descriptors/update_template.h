// A VkDescriptorUpdateTemplate. It is fixed at creation.
#pragma once

#include "state/descriptors/definition.h"
#include "state/objects/device.h"

typedef struct {
    Object object;
    ARRAY(VkDescriptorUpdateTemplateEntry) entries; // freed when the record is reused
    bool has_allocator;
    bool already_reported; // its entries have had their message, or are for pushing
    // The definition in whose plain bindings its entries all lie, or NULL. The first one's binding stands for the rest.
    const SetLayoutInfo *plain_for;
    const Binding *first_binding;
} UpdateTemplate;

extern const ObjectKind update_template_kind;

void update_template_init(UpdateTemplate *update, Device *device, const VkDescriptorUpdateTemplateCreateInfo *info,
                          bool has_allocator, bool is_faulty);
