// Building a device with every kind of child, and tearing it down.
#pragma once

#include "state/objects/device.h"

// NULL when out of memory. The device must be connected or discarded.
Device *device_create(Instance *instance, VkPhysicalDevice physical_device, const VkDeviceCreateInfo *info);
void device_connect(Device *device, VkDevice handle, PFN_vkGetDeviceProcAddr next_address);
void device_discard(Device *device);
void device_destroy(Device *device);

// Frees the tables of devices, queues and command buffers, once no instance is left.
void device_setup_finish_tables(void);
