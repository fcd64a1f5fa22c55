// What the two ways in share: the loader's, and the linked-in library's.
#pragma once

#include "state/objects/instance.h"

// The layer answers to this name, which is how the linked-in library knows that it is enabled as well.
#define LAYER_MARKER "vkQueryChecksLayerMarker"

VkResult create_checked_device(Instance *instance, PFN_vkCreateDevice create, PFN_vkGetDeviceProcAddr next_address,
                               VkPhysicalDevice physical_device, const VkDeviceCreateInfo *info,
                               const VkAllocationCallbacks *allocator, VkDevice *handle);
