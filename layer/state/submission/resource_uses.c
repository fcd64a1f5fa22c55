#include "state/submission/resource_uses.h"

#include "state/commands/set_uses.h"
#include "state/descriptors/holders.h"
#include "state/pipelines/needs.h"

void resource_gather_holders(Resource *resource, Device *device) {
    lock_acquire(&device->resource_lock);
    for (Resource *dependent = resource; dependent; dependent = resource_next_dependent(resource, dependent))
        holders_gather(dependent, device);
    lock_release(&device->resource_lock);
}

// Fills in the binding, the element and whether it is sure. False if the draw cannot have used the descriptor.
static bool draw_uses_descriptor(const SetNeeds *set, const Holder *holder, ResourceUse *found) {
    bool is_sampler = LOAD(holder->contents->descriptors[holder->index].resource) != found->resource;
    bool may_use = false;
    for (const BindingNeeds *needs = set->needs; needs < set->needs + set->need_count; needs++) {
        const Binding *binding = needs->binding;
        uint32_t element = holder->index - binding->first_descriptor;
        for (uint32_t i = 0; element < binding->count && i < needs->access_count && !found->is_sure; i++) {
            const StageAccess *access = &needs->accesses[i];
            if (!range_has(access_elements(access, binding->count), element) ||
                !(is_sampler ? access_uses_sampler(access) : access_uses_resource(access, binding)))
                continue;
            may_use = true;
            found->is_sure = access->element == element;
            found->binding = binding->number;
            found->element = element;
        }
    }
    return may_use;
}

static void search_run(const PastRun *run, const Holder *holder, Resource *resource, Watermarks marks,
                       ResourceUse *best) {
    CommandBuffer *cb = (CommandBuffer *)run->command_buffer.object;
    lock_acquire(&cb->object.lock);
    for (uint32_t i = LOAD(cb->recording) == run->recording ? cb->set_uses.count : 0; i-- > 0 && !best->is_sure;) {
        const SetUse *use = &cb->set_uses.items[i];
        const SetNeeds *needs = use->set == holder->set && set_use_holds(use) ? set_use_needs(use) : NULL;
        if (!needs)
            continue;
        ResourceUse found = {run->base + (uint64_t)use->position * STAMP_STEP, false, resource, *use, 0, 0};
        if (!watermarks_cover(marks, found.stamp) && draw_uses_descriptor(needs, holder, &found) &&
            (found.is_sure || !best->stamp))
            *best = found;
    }
    lock_release(&cb->object.lock);
}

COLD static void search_unfinished_runs(const Holder *holder, Resource *resource, Progress *progress, Watermarks marks,
                                        ResourceUse *best) {
    Queue *queue;
    for (uint32_t index = 0; index < QUEUE_LIMIT && (queue = ACQUIRE(progress->queues[index])); index++) {
        PastRun run;
        for (uint64_t number = UINT64_MAX; !best->is_sure && history_earlier_run(&queue->history, &number, &run) &&
                                           !watermarks_cover(marks, run.last);)
            search_run(&run, holder, resource, marks, best);
    }
}

void resource_find_use(Resource *resource, Device *device, Watermarks marks, ResourceUse *use) {
    *use = (ResourceUse){0};
    lock_acquire(&device->resource_lock);
    for (Resource *dependent = resource; dependent && !use->is_sure;
         dependent = resource_next_dependent(resource, dependent)) {
        if (!resource_valid_life(dependent) || !LOAD(dependent->is_known))
            continue;
        Stamp pushed = last_uses_beyond(&dependent->base.uses, device->progress, marks);
        if (UNLIKELY(pushed))
            *use = (ResourceUse){.stamp = pushed, .is_sure = true, .resource = dependent};
        for (Holder holder = {0}; !use->is_sure && holders_next(dependent, device, &holder);) {
            if (UNLIKELY(last_uses_beyond(&holder.set->uses, device->progress, marks)))
                search_unfinished_runs(&holder, dependent, device->progress, marks, use);
        }
    }
    lock_release(&device->resource_lock);
}

void resource_destroy(Resource *resource, Device *device, TableId table, CallSite site) {
    lock_acquire(&device->resource_lock);
    // Its holders go by the life that it has now, and its record may go to another once that has ended.
    uint64_t handle = LOAD(resource->base.object.entry.key);
    if (!object_table_has_aliases(&device->tables[table], &resource->base.object)) {
        holders_invalidate(resource, device, site);
        for (Resource *image; table == TABLE_SWAPCHAIN_IMAGES && (image = resource->first_child);) {
            resource_detach(image);
            device_retire_child(device, TABLE_IMAGES, LOAD(image->base.object.entry.key));
        }
        resource_detach(resource);
    }
    device_retire_child(device, table, handle);
    lock_release(&device->resource_lock);
}
