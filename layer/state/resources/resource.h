// What buffers, images, their views, samplers, acceleration structures and memory have in common. The device's
// resource_lock guards the links and `loss`. The rest is atomic, or fixed at creation.
#pragma once

#include "state/objects/device.h"
#include "state/progress/used_object.h"
#include "state/resources/traits.h"

// Why a resource is no longer valid.
typedef struct {
    ObjectRef destroyed; // the resource itself, or one that it rests on
    CallSite site;
} Loss;

typedef struct Resource {
    // All that a write, a draw or a submit needs is in one cache line. It does not know which descriptors name it.
    UsedObject base;
    LastUses possible_uses; // by shaders that choose among an array's elements at run time. It outlasts reuse too
    Traits traits;
    Traits unsuited_views; // of a sampler: the traits that a view must not have, to be sampled with it
    VkDeviceSize size;     // of a buffer
    uint32_t usage;        // the low half of its usage flags
    uint16_t quirks;       // of an image or a view: see image.h
    atomic_bool is_known;  // false if its creation was not seen, or several objects share its handle
    // Of an image view: the layout that all of it was last found in, or 0. See image_tracking.h.
    _Atomic uint8_t found_layout;
    atomic_bool has_memory; // of a buffer: it is sparse, or has been bound
    CallSite created;
    // A view rests on its image or buffer, and those on their memory or swapchain.
    struct Resource *parent;
    struct Resource *first_child;
    struct Resource *previous;
    struct Resource *next;
    Loss loss;
} Resource;

#define RESOURCE_KEPT offsetof(Resource, traits)

// A level's worth of dead records wait for reuse, as a draw may stumble on one many frames later.
#define RESOURCE_KIND(object_type, Record) \
    { .type = (object_type), .size = sizeof(Record), .kept = RESOURCE_KEPT, .quarantine = 1024 }

// As device_new_child and device_publish_child. `parent` may be NULL.
void *resource_create(Device *device, TableId table, CallSite site);
void resource_publish(Device *device, TableId table, Resource *resource, uint64_t handle, Resource *parent);
// It becomes the first child. Does nothing if either is NULL. A child that has another parent is left with none.
void resource_attach(Device *device, Resource *child, Resource *parent);

static inline uint32_t resource_valid_life(const Resource *resource) {
    return LOAD(resource->base.valid_life);
}

// For a resource that was alive with that life.
static inline bool resource_is_lost(const Resource *resource, uint32_t life) {
    return resource_valid_life(resource) != life;
}

// The caller holds resource_lock for these.
// For visiting a resource and all that rests on it, starting with the root. NULL at the end.
Resource *resource_next_dependent(const Resource *root, const Resource *current);
// Makes it the first child of that parent, which may be NULL.
void resource_change_parent(Resource *child, Resource *parent);
// Makes it the first child of its parent, if it has one.
void resource_put_first(Resource *child);
// Takes it from its parent and its children.
void resource_detach(Resource *resource);
