// What a set holds, or a command buffer has pushed. Threads may change different descriptors of one set at once, while
// another destroys a resource, so all that changes is atomic.
#pragma once

#include "state/descriptors/set_layout.h"

// In place of `life`, where there is no resource.
enum { DESCRIPTOR_UNWRITTEN = 0, DESCRIPTOR_NOT_JUDGED = 1 }; // the second is a null descriptor, or an unknown one

typedef struct {
    _Atomic(Resource *) resource;
    _Atomic(Resource *) sampler;  // of a combined image sampler, unless it is immutable or not known
    _Atomic KeptStack changed_at; // where it was written, or else where what it holds was destroyed
    _Atomic uint32_t life;        // the resource's, when it was written
    // The sampler's life. For a dynamic buffer, the smallest offset that is too large, or 0 with VK_WHOLE_SIZE.
    _Atomic uint32_t detail;
} Descriptor;

// The same, to work with.
typedef struct {
    Resource *resource;
    Resource *sampler;
    KeptStack changed_at;
    uint32_t life;
    uint32_t detail;
} DescriptorValue;

// The active type of a mutable descriptor is its index plus one, or one of these.
enum { ACTIVE_UNWRITTEN = 0, ACTIVE_UNKNOWN = UINT8_MAX };

// Those of a set's mutable descriptors. One beyond the count is not known.
typedef struct {
    _Atomic uint32_t count;
    uint32_t capacity; // fixed
    _Atomic uint8_t items[];
} ActiveTypes;

// Behind the descriptors come an approval for each binding, and then the active types. A descriptor beyond the count is
// not known. What is not atomic is fixed.
typedef struct {
    _Atomic uint32_t count;
    _Atomic uint32_t variable_count;
    _Atomic uint32_t losses; // rises when something that it holds is destroyed
    uint32_t capacity : 31;
    uint32_t has_active_types : 1;
    _Atomic uint32_t unindexed; // these two are for holders.c
    _Atomic uint8_t scans;
    atomic_bool has_approvals; // since it was cleared
    uint16_t approval_capacity;
    Descriptor descriptors[];
} SetContents;

// Whether the memory suits a set of that layout, neither too small nor wasteful. `contents` may be NULL.
bool contents_suit(SetContents *contents, const SetLayoutInfo *info, uint32_t variable_count);
// NULL when out of memory. It is freed with memory_free.
SetContents *contents_create(const SetLayoutInfo *info, uint32_t variable_count);
// Makes every descriptor unwritten.
void contents_clear(SetContents *contents, const SetLayoutInfo *info, uint32_t variable_count);
size_t contents_size(SetContents *contents);
// From now on none of its descriptors is known.
void contents_forget(SetContents *contents);

static inline bool layout_info_needs_contents(const SetLayoutInfo *info) {
    return info->descriptor_count || info->type_count || info->has_variable;
}

// What a draw last needed of the binding and found in order, until the binding changes. NULL if there is no room for
// it.
static inline _Atomic uint32_t *contents_approval(SetContents *contents, uint32_t binding_index) {
    return binding_index < contents->approval_capacity
               ? (_Atomic uint32_t *)(contents->descriptors + contents->capacity) + binding_index
               : NULL;
}

static inline void contents_approve(SetContents *contents, _Atomic uint32_t *approval, uint32_t value) {
    STORE(contents->has_approvals, true);
    STORE(*approval, value);
}

// NULL if it is not stored.
static inline Descriptor *contents_descriptor(SetContents *contents, const Binding *binding, uint64_t element) {
    uint64_t index = binding->first_descriptor + element;
    return LIKELY(contents && index < LOAD(contents->count)) ? &contents->descriptors[index] : NULL;
}

static inline DescriptorValue descriptor_load(const Descriptor *descriptor) {
    return (DescriptorValue){ACQUIRE(descriptor->resource), ACQUIRE(descriptor->sampler), LOAD(descriptor->changed_at),
                             LOAD(descriptor->life), LOAD(descriptor->detail)};
}

static inline void descriptor_store(Descriptor *descriptor, DescriptorValue value) {
    STORE(descriptor->changed_at, value.changed_at);
    STORE(descriptor->life, value.life);
    STORE(descriptor->detail, value.detail);
    RELEASE(descriptor->sampler, value.sampler);
    RELEASE(descriptor->resource, value.resource);
}

static inline uint8_t active_type_of(VkDescriptorType type) {
    return (uint8_t)(descriptor_type_index(type) + 1);
}

// How many are known.
uint32_t contents_active_type_count(SetContents *contents);
// For any binding. `contents` may be NULL.
uint8_t contents_active_type(SetContents *contents, const Binding *binding, uint64_t element);
void contents_set_active_type(SetContents *contents, const Binding *binding, uint64_t element, uint8_t type);
