#include "state/resources/losses.h"

static void list_loss(const Resource *resource, uint32_t life, Device *device, CallSite site) {
    VkObjectType type = resource->base.object.type;
    // No descriptor names these.
    if (type == VK_OBJECT_TYPE_IMAGE || type == VK_OBJECT_TYPE_DEVICE_MEMORY || type == VK_OBJECT_TYPE_SWAPCHAIN_KHR)
        return;
    if (!device->losses && !(device->losses = memory_allocate(1, sizeof(LossList)))) {
        device_ran_out_of_memory(device);
        return;
    }
    uint32_t index = device->losses->count++ % REMEMBERED_LOSSES;
    device->losses->items[index].resource = resource;
    device->losses->items[index].caller = site.caller;
    device->losses->items[index].life = life;
    device->losses->items[index].command = (uint16_t)site.command;
}

void resource_invalidate(Resource *resource, Device *device, CallSite site) {
    for (Resource *lost = resource; lost; lost = resource_next_dependent(resource, lost)) {
        uint32_t life = resource_valid_life(lost);
        if (!life)
            continue;
        RELEASE(lost->base.valid_life, 0);
        lost->loss = (Loss){object_ref(&resource->base.object), site};
        list_loss(lost, life, device, site);
    }
}

Loss resource_find_loss(Resource *resource, uint32_t life, Device *device) {
    Loss loss = {.site.command = COMMAND_COUNT};
    lock_acquire(&device->resource_lock);
    const Object *object = &resource->base.object;
    if (LOAD(object->life) - life <= 1 && LOAD(object->entry.key) && resource->loss.destroyed.object)
        loss = resource->loss;
    for (uint32_t i = 0; device->losses && loss.site.command == COMMAND_COUNT && i < REMEMBERED_LOSSES; i++) {
        if (device->losses->items[i].resource == resource && device->losses->items[i].life == life)
            loss.site = (CallSite){(Command)device->losses->items[i].command, device->losses->items[i].caller};
    }
    lock_release(&device->resource_lock);
    return loss;
}
