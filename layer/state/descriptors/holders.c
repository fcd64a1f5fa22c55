#include "state/descriptors/holders.h"

#include <stdlib.h>

enum {
    SLICE_BITS = 5, // an entry is a set's number above a slice's
    SCANS_BEFORE_INDEXING = 32,
    SHORTEST_PRUNED_LIST = 16,
};

void holders_mark_unindexed(DescriptorSet *set, Device *device, uint32_t slices) {
    SetChunk *chunk = set_chunk(set);
    atomic_fetch_or(&LOAD(set->contents)->unindexed, slices);
    if (atomic_fetch_or(&chunk->unindexed, UINT32_C(1) << set->index))
        return;
    lock_acquire(&device->resource_lock);
    if (!chunk->is_listed_as_unindexed) {
        chunk->is_listed_as_unindexed = true;
        chunk->next_unindexed = device->sets->first_unindexed;
        device->sets->first_unindexed = chunk;
    }
    lock_release(&device->resource_lock);
}

// Before its first descriptor.
static Holder open_slice(const Device *device, uint32_t entry) {
    DescriptorSet *set = set_store_at(device->sets, entry >> SLICE_BITS);
    SetContents *contents = set_is_live(set) && !set_is_shared(set) ? ACQUIRE(set->contents) : NULL;
    if (!contents)
        return (Holder){0};
    uint32_t shift = contents_slice_shift(contents);
    uint32_t first = (entry & ((1 << SLICE_BITS) - 1)) << shift;
    return (Holder){0, min_u32(first + (1U << shift), LOAD(contents->count)), set, contents, first - 1};
}

// Moves on to the slice's next descriptor that holds the resource in its present life. False if there is none.
static bool find_in_slice(Holder *holder, const Resource *resource) {
    uint32_t life = LOAD(resource->base.object.life);
    while (++holder->index < holder->end) {
        const Descriptor *descriptor = &holder->contents->descriptors[holder->index];
        if ((LOAD(descriptor->resource) == resource && LOAD(descriptor->life) == life) ||
            (LOAD(descriptor->sampler) == resource && LOAD(descriptor->detail) == life))
            return true;
    }
    return false;
}

static int compare_entries(const void *a, const void *b) {
    return (*(const uint32_t *)a > *(const uint32_t *)b) - (*(const uint32_t *)a < *(const uint32_t *)b);
}

static void prune_entries(Resource *resource, const Device *device) {
    uint32_t *entries = resource->holders.items;
    qsort(entries, resource->holders.count, sizeof(*entries), compare_entries);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < resource->holders.count; i++) {
        Holder holder = open_slice(device, entries[i]);
        if ((!kept || entries[kept - 1] != entries[i]) && find_in_slice(&holder, resource))
            entries[kept++] = entries[i];
    }
    resource->holders.count = kept;
}

static void add_entry(Resource *resource, Device *device, uint32_t entry) {
    if (!resource || !resource_valid_life(resource) ||
        (resource->holders.count && *ARRAY_LAST(resource->holders) == entry))
        return;
    uint32_t room = 1;
    if (resource->holders.count == resource->holders.capacity && resource->holders.count >= SHORTEST_PRUNED_LIST) {
        prune_entries(resource, device);
        room += resource->holders.count / 4; // so that the next pruning is far enough away
    }
    if (ARRAY_RESERVE(resource->holders, room))
        resource->holders.items[resource->holders.count++] = entry;
    else
        device_ran_out_of_memory(device);
}

static void index_slice(Device *device, uint32_t entry) {
    for (Holder holder = open_slice(device, entry); ++holder.index < holder.end;) {
        DescriptorValue value = descriptor_load(&holder.contents->descriptors[holder.index]);
        if (value.resource && resource_valid_life(value.resource) == value.life)
            add_entry(value.resource, device, entry);
        if (value.sampler && resource_valid_life(value.sampler) == value.detail)
            add_entry(value.sampler, device, entry);
    }
}

static void scan_set(DescriptorSet *set, Device *device, Resource *wanted) {
    SetContents *contents = ACQUIRE(set->contents);
    uint32_t slices = contents ? LOAD(contents->unindexed) : 0;
    bool indexes = !slices || LOAD(contents->scans) >= SCANS_BEFORE_INDEXING;
    if (indexes) { // a write from here on marks both again
        atomic_fetch_and(&set_chunk(set)->unindexed, ~(UINT32_C(1) << set->index));
        slices = contents ? atomic_exchange(&contents->unindexed, 0) : 0;
    } else {
        STORE(contents->scans, (uint8_t)(LOAD(contents->scans) + 1));
    }
    for (; slices; slices &= slices - 1) {
        uint32_t entry = set_number(set) << SLICE_BITS | lowest_bit(slices);
        Holder holder = open_slice(device, entry);
        if (indexes)
            index_slice(device, entry);
        else if (find_in_slice(&holder, wanted))
            add_entry(wanted, device, entry);
    }
}

void holders_gather(Resource *resource, Device *device) {
    if (!LOAD(resource->was_written) || !resource_valid_life(resource))
        return;
    for (SetChunk **link = &device->sets->first_unindexed, *chunk; (chunk = *link);) {
        for (uint32_t sets = atomic_load(&chunk->unindexed); sets; sets &= sets - 1)
            scan_set(&chunk->sets[lowest_bit(sets)], device, resource);
        chunk->is_listed_as_unindexed = atomic_load(&chunk->unindexed) != 0;
        if (chunk->is_listed_as_unindexed)
            link = &chunk->next_unindexed;
        else
            *link = chunk->next_unindexed;
    }
}

bool holders_next(const Resource *resource, const Device *device, Holder *holder) {
    while (!find_in_slice(holder, resource)) {
        uint32_t next = holder->next_entry;
        if (next == resource->holders.count)
            return false;
        *holder = open_slice(device, resource->holders.items[next]);
        holder->next_entry = next + 1;
    }
    return true;
}

void holders_invalidate(Resource *resource, Device *device, CallSite site) {
    for (Resource *lost = resource; lost; lost = resource_next_dependent(resource, lost)) {
        if (!atomic_exchange(&lost->base.valid_life, 0))
            continue;
        lost->loss = (Loss){object_ref(&resource->base.object), site};
        for (Holder holder = {0}; holders_next(lost, device, &holder);) {
            STORE(holder.contents->descriptors[holder.index].changed_at, site.caller);
            atomic_fetch_add(&holder.contents->losses, 1);
            atomic_store(&holder.set->ordinary_bindings, 0);
        }
        ARRAY_FINISH(lost->holders);
    }
}
