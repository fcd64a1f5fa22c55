// A VkDescriptorUpdateTemplate. It is fixed at creation, and what it owns is freed when the record is reused.
#pragma once

#include "state/descriptors/pipeline_layout.h"

typedef struct {
    Object object;
    ARRAY(VkDescriptorUpdateTemplateEntry) entries;
    LayoutSet layout; // of the sets that it is for; all zero if that is not known
    bool has_allocator;
    bool already_reported;
    bool is_for_pushing;
    VkPipelineBindPoint bind_point; // these two only for pushing
    uint32_t set;
} UpdateTemplate;

extern const ObjectKind update_template_kind;

// The layout that the create info names. Its info is not counted.
LayoutSet update_template_layout(Device *device, const VkDescriptorUpdateTemplateCreateInfo *info);
void update_template_init(UpdateTemplate *update, Device *device, const VkDescriptorUpdateTemplateCreateInfo *info,
                          bool has_allocator, bool is_faulty);
