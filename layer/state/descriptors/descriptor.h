// One descriptor of a set, or of a push. Threads may write some elements of an array while a submit reads all of them,
// so each member is atomic.
#pragma once

#include "state/descriptors/set_layout.h"
#include "state/resources/image_layout.h"

// The type that a descriptor was written with is its index plus one, or one of these.
enum {
    ACTIVE_UNWRITTEN = 0,
    ACTIVE_UNKNOWN = 31,
    ACTIVE_TYPE_ALONE = 32, // added to the type of a mutable descriptor that an unwritten one was copied to
};

// Otherwise a descriptor's other members mean nothing.
static inline bool active_type_is_written(uint8_t type) {
    return type != ACTIVE_UNWRITTEN && type < ACTIVE_UNKNOWN;
}

typedef struct {
    _Atomic(Resource *) resource; // a view, a buffer or an acceleration structure; NULL if it is null or not known
    _Atomic(Resource *) sampler;  // NULL if it has none, or an immutable or unknown one
    _Atomic uint32_t resource_life;
    _Atomic uint16_t sampler_life; // the low half
    _Atomic ImageLayout layout;
    _Atomic uint8_t type;
    LastUses reads; // by work that surely reads it; only where its binding allows updates of a set in flight
    _Atomic KeptStack written_at;
} Descriptor;

// The same, to work with.
typedef struct {
    Resource *resource;
    Resource *sampler;
    KeptStack written_at;
    uint32_t resource_life;
    uint16_t sampler_life;
    ImageLayout layout;
    uint8_t type;
} DescriptorValue;

static inline uint8_t active_type_of(VkDescriptorType type) {
    return (uint8_t)(descriptor_type_index(type) + 1);
}

// For one that is written, and so is no shared constant. They are no part of its value.
static inline LastUses *descriptor_reads(const Descriptor *descriptor) {
    return (LastUses *)&descriptor->reads;
}

static inline bool sampler_is_lost(const Resource *sampler, uint16_t life) {
    return (uint16_t)resource_valid_life(sampler) != life;
}

// Another thread's write may tear the result. A second load then gives another value.
static inline DescriptorValue descriptor_load(const Descriptor *descriptor) {
    DescriptorValue value = {.type = ACQUIRE(descriptor->type)};
    if (!active_type_is_written(value.type))
        return value;
    value.resource = ACQUIRE(descriptor->resource);
    value.sampler = ACQUIRE(descriptor->sampler);
    value.written_at = ACQUIRE(descriptor->written_at);
    value.resource_life = ACQUIRE(descriptor->resource_life);
    value.sampler_life = ACQUIRE(descriptor->sampler_life);
    value.layout = ACQUIRE(descriptor->layout);
    return value;
}

static inline bool descriptor_still_is(const Descriptor *descriptor, const DescriptorValue *value) {
    DescriptorValue now = descriptor_load(descriptor);
    return now.type == value->type && now.resource == value->resource && now.sampler == value->sampler &&
           now.resource_life == value->resource_life && now.sampler_life == value->sampler_life &&
           now.layout == value->layout;
}

// It is unknown while it is half written.
static inline void descriptor_store(Descriptor *descriptor, const DescriptorValue *value) {
    STORE(descriptor->type, ACTIVE_UNKNOWN);
    RELEASE(descriptor->resource, value->resource);
    RELEASE(descriptor->sampler, value->sampler);
    RELEASE(descriptor->written_at, value->written_at);
    RELEASE(descriptor->resource_life, value->resource_life);
    RELEASE(descriptor->sampler_life, value->sampler_life);
    RELEASE(descriptor->layout, value->layout);
    RELEASE(descriptor->type, value->type);
}
