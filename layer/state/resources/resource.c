#include "state/resources/resource.h"

_Static_assert(offsetof(Resource, has_memory) - offsetof(Resource, base.uses) < CACHE_LINE,
               "a draw reads one line of it");

void *resource_create(Device *device, TableId table, CallSite site) {
    Resource *resource = device_new_child(device, table);
    if (!resource) {
        device_tell_of_no_memory(device, site.command);
        return NULL;
    }
    used_object_init(&resource->base, device->progress);
    last_uses_clear(&resource->possible_uses, device->progress);
    STORE(resource->is_known, true);
    resource->created = site;
    return resource;
}

void resource_publish(Device *device, TableId table, Resource *resource, uint64_t handle, Resource *parent) {
    device_publish_child(device, table, resource, handle, resource->created.command);
    Resource *published = device_child(device, table, handle);
    if (published == resource)
        resource_attach(device, resource, parent);
    else if (published)
        STORE(published->is_known, false);
}

static void leave_parent(Resource *child) {
    if (!child->parent)
        return;
    *(child->previous ? &child->previous->next : &child->parent->first_child) = child->next;
    if (child->next)
        child->next->previous = child->previous;
    child->parent = child->previous = child->next = NULL;
}

static void join_parent(Resource *child, Resource *parent) {
    child->parent = parent;
    child->next = parent->first_child;
    if (child->next)
        child->next->previous = child;
    parent->first_child = child;
}

void resource_change_parent(Resource *child, Resource *parent) {
    leave_parent(child);
    if (parent)
        join_parent(child, parent);
}

void resource_put_first(Resource *child) {
    resource_change_parent(child, child->parent);
}

void resource_attach(Device *device, Resource *child, Resource *parent) {
    if (!child || !parent)
        return;
    lock_acquire(&device->resource_lock);
    if (child->parent && child->parent != parent) {
        leave_parent(child);
    } else if (!child->parent && object_is_alive(&parent->base.object) && object_is_alive(&child->base.object)) {
        join_parent(child, parent);
    }
    lock_release(&device->resource_lock);
}

Resource *resource_next_dependent(const Resource *root, const Resource *current) {
    if (current->first_child)
        return current->first_child;
    while (current != root && !current->next)
        current = current->parent;
    return current == root ? NULL : current->next;
}

void resource_detach(Resource *resource) {
    leave_parent(resource);
    while (resource->first_child)
        leave_parent(resource->first_child);
}
