// The latest changes to sets that had been bound, so that a command buffer can tell with one comparison that all its
// binds still hold. Any thread may add and read without a lock; a reader that races may get a wrong entry.
#pragma once

#include "state/descriptors/set_table.h"
#include "state/objects/call_site.h"

enum { REMEMBERED_CHANGES = 1024 };

typedef struct {
    _Atomic uint64_t word; // of the version that the update ended
    _Atomic KeptStack caller;
    _Atomic uint32_t binding;
} SetChange;

typedef struct {
    _Alignas(CACHE_LINE) _Atomic uint32_t updates;
    _Alignas(CACHE_LINE) _Atomic uint32_t deaths; // counts the calls that ended a bound set
    SetChange latest[REMEMBERED_CHANGES];         // updates, by their number
} SetChanges;

// For an update of a set that is marked as bound, at a binding that does not allow that.
static inline void set_changes_add(SetChanges *changes, DescriptorSet *set, uint32_t binding, CallSite site) {
    uint32_t version = LOAD(set->version);
    STORE(set->version, (version & ~(VERSION_LIFE - 1U)) | ((version + 1) & (VERSION_LIFE - 1U)));
    STORE(set->notes, (uint8_t)((LOAD(set->notes) & SET_NAMED) |
                                (site.command == CMD_vkUpdateDescriptorSets ? 0 : SET_CHANGED_BY_TEMPLATE)));
    SetChange *change = &changes->latest[atomic_fetch_add(&changes->updates, 1) % REMEMBERED_CHANGES];
    STORE(change->word, set_word(set_number(set), version));
    STORE(change->caller, site.caller);
    STORE(change->binding, binding);
}

// The update that ended that version of the set, or NULL if it is forgotten.
static inline const SetChange *set_changes_find(const SetChanges *changes, uint64_t word) {
    for (const SetChange *change = changes->latest; change < changes->latest + REMEMBERED_CHANGES; change++) {
        if (LOAD(change->word) == word)
            return change;
    }
    return NULL;
}
