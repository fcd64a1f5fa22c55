// One call that updates sets, and what it does to them. It lives on the hook's stack.
#pragma once

#include "state/descriptors/descriptor_pool.h"
#include "state/descriptors/set_lookup.h"

enum { CARRIED_TARGETS = 32 }; // from checking to recording; with any more, all are looked up again

// A set that the call needs to itself.
typedef struct {
    DescriptorSet *set; // NULL for none
    uint32_t binding;
    bool disturbs; // the binding may not be updated while the set is bound
} Target;

typedef struct {
    const VkWriteDescriptorSet *writes; // with a template, both counts are 0
    const VkCopyDescriptorSet *copies;
    uint32_t write_count;
    uint32_t copy_count;
    uint32_t target_count; // may exceed CARRIED_TARGETS
    bool is_contested;     // a target may be in flight, or in another thread's hands
    bool changes_types;    // of mutable descriptors
    Target targets[CARRIED_TARGETS];
} SetUpdate;

static inline void set_update_init(SetUpdate *update, const VkWriteDescriptorSet *writes, uint32_t write_count,
                                   const VkCopyDescriptorSet *copies, uint32_t copy_count) {
    update->writes = writes;
    update->copies = copies;
    update->write_count = writes ? write_count : 0;
    update->copy_count = copies ? copy_count : 0;
    update->target_count = 0;
    update->is_contested = update->changes_types = false;
}

static inline bool binding_disturbs(const Binding *binding) {
    return !(binding->flags & VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT);
}

// For a set that is neither host-only nor shared.
static inline Target plain_target_of(DescriptorSet *set, const Binding *binding) {
    return (Target){binding_updates_after_bind(binding) ? NULL : set, binding->number, binding_disturbs(binding)};
}

static inline Target target_of(DescriptorSet *set, const Binding *binding) {
    return plain_target_of(LOAD(set->state) & (SET_HOST_ONLY | SET_SHARED) ? NULL : set, binding);
}

static inline bool target_is_contested(Target target, const Device *device) {
    return LOAD(target.set->updater) || (target.disturbs && descriptor_set_may_be_in_flight(device, target.set));
}

// Nothing has bound the set since its last update, no use is noted, and no other call has it.
static inline bool set_is_untouched(const DescriptorSet *set) {
    return !LOAD(set->updater) && !(LOAD(set->version) & VERSION_BOUND) && !LOAD(set->uses.word);
}

static inline void set_update_add(SetUpdate *update, const Device *device, Target target) {
    if (!target.set)
        return;
    update->is_contested |= target_is_contested(target, device);
    Target *last = update->target_count - 1 < CARRIED_TARGETS ? &update->targets[update->target_count - 1] : NULL;
    if (last && last->set == target.set)
        *last = last->disturbs ? *last : target;
    else if (update->target_count++ < CARRIED_TARGETS)
        update->targets[update->target_count - 1] = target;
}

NOINLINE Target set_update_find_target(const SetUpdate *update, const Device *device, uint64_t index);

// For going through the targets by index. One set may come several times, and a target may have none.
static inline uint64_t set_update_length(const SetUpdate *update) {
    return LIKELY(update->target_count <= CARRIED_TARGETS) ? update->target_count
                                                           : (uint64_t)update->write_count + update->copy_count;
}

static inline Target set_update_target(const SetUpdate *update, const Device *device, uint64_t index) {
    return LIKELY(update->target_count <= CARRIED_TARGETS) ? update->targets[index]
                                                           : set_update_find_target(update, device, index);
}

NOINLINE void set_update_change_types(const SetUpdate *update, const Device *device);

// These two bracket the driver's call. They are all that a set needs if it is untouched.
static inline void set_occupy(DescriptorSet *set, Command command) {
    STORE(set->updater, command == CMD_vkUpdateDescriptorSets ? UPDATER_WRITES : UPDATER_TEMPLATE);
}

static inline void set_vacate(DescriptorSet *set) {
    STORE(set->updater, UPDATER_NONE);
}

// What set_occupy is for any target that has a set.
static inline void target_begin(Target target, const Device *device, CallSite site) {
    set_occupy(target.set, site.command);
    if (!target.disturbs || LIKELY(!(LOAD(target.set->version) & VERSION_BOUND)))
        return;
    set_store_unseal(device->sets, target.set);
    set_changes_add(&device->sets->changes, target.set, target.binding, site);
}

static inline void set_update_begin(const SetUpdate *update, const Device *device, CallSite site) {
    for (uint64_t i = 0; i < set_update_length(update); i++) {
        Target target = set_update_target(update, device, i);
        if (target.set)
            target_begin(target, device, site);
    }
    if (UNLIKELY(update->changes_types))
        set_update_change_types(update, device);
}

static inline void set_update_end(const SetUpdate *update, const Device *device) {
    for (uint64_t i = 0; i < set_update_length(update); i++) {
        Target target = set_update_target(update, device, i);
        if (target.set)
            set_vacate(target.set);
    }
}
