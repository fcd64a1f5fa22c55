// The rules on creating a descriptor set layout, and on asking whether one is supported.
#pragma once

#include "checks/common/call.h"

void check_create_set_layout(Call *call, const VkDescriptorSetLayoutCreateInfo *info,
                             const VkAllocationCallbacks *allocator, const VkDescriptorSetLayout *output);
void check_set_layout_support(Call *call, const VkDescriptorSetLayoutCreateInfo *info,
                              const VkDescriptorSetLayoutSupport *output);
