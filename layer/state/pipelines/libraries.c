#include "state/pipelines/libraries.h"

// The dead are dropped when the list is full, and it is then left at most half full, so that this stays rare.
static bool add_linked_pipeline(Pipeline *library, Pipeline *pipeline) {
    if (library->linked_into.count == library->linked_into.capacity) {
        uint32_t kept = 0;
        ARRAY_FOR_EACH (const ObjectRef, linked, library->linked_into) {
            if (object_ref_is_alive(*linked))
                library->linked_into.items[kept++] = *linked;
        }
        library->linked_into.count = kept;
        if (!ARRAY_RESERVE(library->linked_into, kept))
            return false;
    }
    return ARRAY_PUSH(library->linked_into, object_ref(&pipeline->base.object));
}

void pipeline_join_libraries(Pipeline *pipeline, Device *device, const VkPipelineLibraryCreateInfoKHR *info) {
    for (uint32_t i = 0; info && info->pLibraries && i < info->libraryCount; i++) {
        Pipeline *library = device_child(device, TABLE_PIPELINES, HANDLE_KEY(info->pLibraries[i]));
        lock_acquire(&device->resource_lock);
        if (library && !add_linked_pipeline(library, pipeline))
            device_ran_out_of_memory(device);
        lock_release(&device->resource_lock);
    }
}

// Those that are found form a ring through `next_found`, so each is visited once and nothing is allocated.
PipelineUse pipeline_use_beyond(Pipeline *pipeline, Device *device, Watermarks marks) {
    PipelineUse use = {0};
    lock_acquire(&device->resource_lock);
    Pipeline *at = pipeline->next_found = pipeline;
    do {
        use = (PipelineUse){last_uses_beyond(&at->base.uses, device->progress, marks), at};
        ARRAY_FOR_EACH (const ObjectRef, ref, at->linked_into) {
            Pipeline *linked = (Pipeline *)ref->object;
            // One that is still valid cannot be retired before this lock is released.
            if (object_ref_is_alive(*ref) && LOAD(linked->base.valid_life) && !linked->next_found) {
                linked->next_found = at->next_found;
                at->next_found = linked;
            }
        }
        at = at->next_found;
    } while (at != pipeline && !use.stamp);
    while (at->next_found) {
        Pipeline *next = at->next_found;
        at->next_found = NULL;
        at = next;
    }
    lock_release(&device->resource_lock);
    return use;
}
