// The rules on descriptor update templates.
#pragma once

#include "checks/common/call.h"
#include "state/descriptors/set_update.h"
#include "state/descriptors/update_template.h"

void check_create_template(Call *call, const VkDescriptorUpdateTemplateCreateInfo *info,
                           const VkAllocationCallbacks *allocator, const VkDescriptorUpdateTemplate *output);
void check_destroy_template(Call *call, VkDescriptorUpdateTemplate handle, const VkAllocationCallbacks *allocator);
// Fills in the update, and returns the set or NULL. Whether that is in use is left to check_targets_are_free.
DescriptorSet *check_update_with_template(Call *call, SetUpdate *update, VkDescriptorSet set_handle,
                                          VkDescriptorUpdateTemplate handle, const void *data);
