// What the two ways in share: the loader's, and the linked-in library's.
#pragma once

#include "state/objects/instance.h"

VkResult create_checked_device(Instance *instance, PFN_vkCreateDevice create, PFN_vkGetDeviceProcAddr next_address,
                               VkPhysicalDevice physical_device, const VkDeviceCreateInfo *info,
                               const VkAllocationCallbacks *allocator, VkDevice *handle);
