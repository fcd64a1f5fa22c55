// The rules on descriptor update templates.
#pragma once

#include "checks/common/call.h"
#include "state/descriptors/set_update.h"
#include "state/descriptors/update_template.h"

void check_create_template(Call *call, const VkDescriptorUpdateTemplateCreateInfo *info,
                           const VkAllocationCallbacks *allocator, const VkDescriptorUpdateTemplate *output);
void check_destroy_template(Call *call, VkDescriptorUpdateTemplate handle, const VkAllocationCallbacks *allocator);
// NULL, with a finding, if the handle is not valid.
UpdateTemplate *check_template(Call *call, VkDescriptorUpdateTemplate handle);
COLD bool template_reads_data(const UpdateTemplate *update);
// Fills in the update. Whether the set is in use is left to check_destinations_are_free.
void check_update_with_template(Call *call, SetUpdate *update, VkDescriptorSet set_handle,
                                VkDescriptorUpdateTemplate handle, const void *data);
