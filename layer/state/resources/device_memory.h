// A VkDeviceMemory. A resource has one parent, but each plane of a disjoint image may lie in another memory. So such an
// image rests on none, and each of its memories lists it. The device's resource_lock guards the list.
#pragma once

#include "state/resources/resource.h"

typedef struct {
    Resource resource;
    ARRAY(ObjectRef) disjoint_images; // some may be dead
} DeviceMemory;

extern const ObjectKind memory_kind;

// Both take the lock, and accept NULL.
void device_memory_add_plane(Device *device, DeviceMemory *memory, Resource *image);
// For a memory that is about to be freed: makes the images that have a plane in it rest on it.
void device_memory_adopt_planes(Device *device, DeviceMemory *memory);
