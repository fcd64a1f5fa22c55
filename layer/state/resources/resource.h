// What buffers, images, their views, samplers, acceleration structures and memory have in common. The device's
// resource_lock guards the links, the holders and `loss`. The rest is atomic, or fixed at creation.
#pragma once

#include "state/objects/device.h"
#include "state/progress/used_object.h"

// What a shader may care about in a view or a sampler. A bit is set only if it is sure.
enum {
    TRAIT_1D = 1 << 0,
    TRAIT_2D = 1 << 1,
    TRAIT_3D = 1 << 2,
    TRAIT_CUBE = 1 << 3,
    TRAIT_FLOAT = 1 << 4,
    TRAIT_SIGNED = 1 << 5,
    TRAIT_UNSIGNED = 1 << 6,
    TRAIT_SINGLE_SAMPLE = 1 << 7,
    TRAIT_MULTISAMPLE = 1 << 8,
    TRAIT_NO_COMPARISON = 1 << 9, // of the format, as is the next
    TRAIT_NO_LINEAR_FILTER = 1 << 10,
    TRAIT_FILTERS_LINEARLY = 1 << 11, // of a sampler, as is the next
    TRAIT_BLENDS_MIP_LEVELS = 1 << 12,
    TRAITS_OF_DIMENSION = TRAIT_1D | TRAIT_2D | TRAIT_3D | TRAIT_CUBE,
    TRAITS_OF_NUMERIC_TYPE = TRAIT_FLOAT | TRAIT_SIGNED | TRAIT_UNSIGNED,
    TRAITS_OF_SAMPLES = TRAIT_SINGLE_SAMPLE | TRAIT_MULTISAMPLE,
    TRAITS_OF_SAMPLERS = TRAIT_FILTERS_LINEARLY | TRAIT_BLENDS_MIP_LEVELS,
    // Those of the commonest texture and sampler.
    ORDINARY_TRAITS = TRAIT_2D | TRAIT_FLOAT | TRAIT_SINGLE_SAMPLE | TRAIT_NO_COMPARISON | TRAITS_OF_SAMPLERS,
};

// Why a resource is no longer valid.
typedef struct {
    ObjectRef destroyed; // the resource itself, or one that it rests on
    CallSite site;
} Loss;

typedef struct Resource {
    UsedObject base;
    // What a write reads is in one cache line with valid_life.
    uint32_t usage; // the low half of its usage flags
    uint16_t traits;
    uint16_t quirks;      // of an image or a view: see image.h
    atomic_bool is_known; // false if its creation was not seen, or several objects share its handle
    // Of an image view: the layout that all of it was last found in, or 0. See image_tracking.h.
    _Atomic uint8_t found_layout;
    atomic_bool was_written;
    atomic_bool has_memory; // of a buffer: it is sparse, or has been bound
    VkDeviceSize size;      // of a buffer
    CallSite created;
    // A view rests on its image or buffer, and those on their memory or swapchain.
    struct Resource *parent;
    struct Resource *first_child;
    struct Resource *previous;
    struct Resource *next;
    ARRAY(uint32_t) holders; // see descriptors/holders.h
    Loss loss;
} Resource;

void resource_finish(Object *object);

// A level's worth of dead records wait for reuse, as a draw may stumble on one many frames later.
#define RESOURCE_KIND(object_type, Record) \
    { \
        .type = (object_type), .size = sizeof(Record), .kept = USED_OBJECT_KEPT, .finish = resource_finish, \
        .quarantine = 1024 \
    }

extern const ObjectKind memory_kind;

// As device_new_child and device_publish_child. `parent` may be NULL.
void *resource_create(Device *device, TableId table, CallSite site);
void resource_publish(Device *device, TableId table, Resource *resource, uint64_t handle, Resource *parent);
// It becomes the first child. Does nothing if either is NULL. A child that has another parent is left with none.
void resource_attach(Device *device, Resource *child, Resource *parent);

static inline uint32_t resource_valid_life(const Resource *resource) {
    return LOAD(resource->base.valid_life);
}

// The caller holds resource_lock for these.
// For visiting a resource and all that rests on it, starting with the root. NULL at the end.
Resource *resource_next_dependent(const Resource *root, const Resource *current);
// Makes it the first child of its parent, if it has one.
void resource_put_first(Resource *child);
// Takes it from its parent and its children.
void resource_detach(Resource *resource);
