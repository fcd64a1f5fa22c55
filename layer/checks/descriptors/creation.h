// The rules on creating a descriptor pool.
#pragma once

#include "checks/common/call.h"

void check_create_descriptor_pool(Call *call, const VkDescriptorPoolCreateInfo *info,
                                  const VkAllocationCallbacks *allocator, const VkDescriptorPool *output);
