#include "state/resources/device_memory.h"

static void finish_device_memory(Object *object) {
    ARRAY_FINISH(((DeviceMemory *)object)->disjoint_images);
}

const ObjectKind memory_kind = {.type = VK_OBJECT_TYPE_DEVICE_MEMORY,
                                .size = sizeof(DeviceMemory),
                                .kept = RESOURCE_KEPT,
                                .finish = finish_device_memory};

// It leaves as much room as there are live ones, so that it runs rarely.
static bool drop_dead_images(DeviceMemory *memory) {
    uint32_t live = 0;
    ARRAY_FOR_EACH (const ObjectRef, image, memory->disjoint_images) {
        if (object_ref_is_alive(*image))
            memory->disjoint_images.items[live++] = *image;
    }
    memory->disjoint_images.count = live;
    return ARRAY_RESERVE(memory->disjoint_images, live + 1);
}

void device_memory_add_plane(Device *device, DeviceMemory *memory, Resource *image) {
    if (!memory || !image)
        return;
    lock_acquire(&device->resource_lock);
    if (memory->disjoint_images.count < memory->disjoint_images.capacity || drop_dead_images(memory))
        memory->disjoint_images.items[memory->disjoint_images.count++] = object_ref(&image->base.object);
    else
        device_ran_out_of_memory(device);
    lock_release(&device->resource_lock);
}

void device_memory_adopt_planes(Device *device, DeviceMemory *memory) {
    if (!memory || LIKELY(!memory->disjoint_images.count))
        return;
    lock_acquire(&device->resource_lock);
    ARRAY_FOR_EACH (const ObjectRef, image, memory->disjoint_images) {
        if (object_ref_is_alive(*image))
            resource_change_parent((Resource *)image->object, &memory->resource);
    }
    lock_release(&device->resource_lock);
}
