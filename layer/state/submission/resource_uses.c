#include "state/submission/resource_uses.h"

#include "state/resources/losses.h"

void resource_find_use(Resource *resource, Device *device, Watermarks marks, ResourceUse *use) {
    *use = (ResourceUse){0};
    lock_acquire(&device->resource_lock);
    for (Resource *dependent = resource; dependent && !use->is_sure;
         dependent = resource_next_dependent(resource, dependent)) {
        if (!resource_valid_life(dependent) || !LOAD(dependent->is_known))
            continue;
        Stamp sure = last_uses_beyond(&dependent->base.uses, device->progress, marks);
        Stamp stamp = sure ? sure : last_uses_beyond(&dependent->possible_uses, device->progress, marks);
        if (UNLIKELY(stamp))
            *use = (ResourceUse){stamp, sure != 0, dependent};
    }
    lock_release(&device->resource_lock);
}

void resource_destroy(Resource *resource, Device *device, TableId table, CallSite site) {
    lock_acquire(&device->resource_lock);
    // Its record may go to another once its life has ended.
    uint64_t handle = LOAD(resource->base.object.entry.key);
    if (!object_table_has_aliases(&device->tables[table], &resource->base.object)) {
        resource_invalidate(resource, device, site);
        for (Resource *image; table == TABLE_SWAPCHAIN_IMAGES && (image = resource->first_child);) {
            resource_detach(image);
            device_retire_child(device, TABLE_IMAGES, LOAD(image->base.object.entry.key));
        }
        resource_detach(resource);
    }
    device_retire_child(device, table, handle);
    lock_release(&device->resource_lock);
}
