// The rules on creating a descriptor set layout.
#pragma once

#include "checks/common/call.h"

void check_create_set_layout(Call *call, const VkDescriptorSetLayoutCreateInfo *info,
                             const VkAllocationCallbacks *allocator, const VkDescriptorSetLayout *output);
