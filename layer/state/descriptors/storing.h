// What an update that goes down does to sets, or to a command buffer's pushed descriptors.
#pragma once

#include "state/descriptors/set_update.h"

enum { NAMED_PUSH_LIMIT = 64 };

typedef struct Storage {
    Device *device;
    KeptStack caller;
    Descriptors pushed; // these two are for a push
    uint64_t *named;    // gets a bit for each that the command itself uses
} Storage;

NOINLINE void store_in_any_binding(const Storage *storage, const StagedDescriptor *staged);

static inline void store_descriptor(const Storage *storage, StagedDescriptor *staged) {
    Descriptors to = staged->set ? set_descriptors(staged->set) : storage->pushed;
    uint32_t index = binding_index_of(staged->binding, staged->element);
    staged->value.written_at = storage->caller;
    if (LIKELY(index < to.first_count && !(staged->binding->has_words && staged->set)))
        descriptor_store(&to.first_page[index], &staged->value);
    else
        store_in_any_binding(storage, staged);
    if (storage->named && index < NAMED_PUSH_LIMIT &&
        !(staged->binding->flags & VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT))
        *storage->named |= UINT64_C(1) << index;
}

// These two take the update by value, so that a hook can keep its own in registers.
// Makes all that it writes count as written, with something that is not known.
NOINLINE void store_unknown_writes(const Storage *storage, SetUpdate update);
NOINLINE void store_copies(const Storage *storage, SetUpdate update, bool is_faulty);

// These two bracket the storing and the driver's call. The sets that it needs to itself are marked meanwhile, and
// their binds become invalid.
void set_update_begin(const SetUpdate *update, Device *device, CallSite site);
void set_update_end(const SetUpdate *update, const Device *device);
