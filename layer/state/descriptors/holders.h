// The way from a resource to the descriptors that hold it, which only destroying it needs.
//
// A write does not touch the resource: a sampler has thousands of holders, and a transient set names other textures in
// each frame. It only marks its slice of the set as unindexed. Destroying a resource scans those slices, and enters one
// that has stayed the same through many scans in the lists of the resources that it holds. An entry may be out of date.
#pragma once

#include "state/descriptors/descriptor_set.h"

// A set's descriptors are cut into at most 32 slices.
static inline uint32_t contents_slice_shift(const SetContents *contents) {
    return LIKELY(contents->capacity <= 2048) ? 6 : highest_bit(contents->capacity - 1) - 4;
}

NOINLINE void holders_mark_unindexed(DescriptorSet *set, Device *device, uint32_t slices);

// Comes after the descriptors from `first` to `last` have been changed.
static inline void holders_note_write(DescriptorSet *set, Device *device, SetContents *contents, uint32_t first,
                                      uint32_t last) {
    uint32_t shift = contents_slice_shift(contents);
    uint32_t slices = (UINT32_C(2) << (last >> shift)) - (UINT32_C(1) << (first >> shift));
    STORE(contents->scans, 0);
    if (UNLIKELY(slices & ~LOAD(contents->unindexed)))
        holders_mark_unindexed(set, device, slices);
}

// The caller holds resource_lock for the rest.
// Makes the resource's list complete.
void holders_gather(Resource *resource, Device *device);

// One descriptor that holds a resource. All zero comes before the first.
typedef struct {
    uint32_t next_entry;
    uint32_t end; // of the slice
    DescriptorSet *set;
    SetContents *contents;
    uint32_t index; // among its stored descriptors
} Holder;

// False at the end. A descriptor may come twice.
bool holders_next(const Resource *resource, const Device *device, Holder *holder);

// Ends the validity of the resource, which is being destroyed, and of all that rests on it. They have been gathered.
void holders_invalidate(Resource *resource, Device *device, CallSite site);
