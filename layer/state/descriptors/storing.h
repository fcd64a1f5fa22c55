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

void store_descriptors(const Storage *storage, StagedDescriptor *staged, uint32_t count);
// Stores it if the update has its storage, and else notes that it is left out.
NOINLINE void stage_beyond_room(SetUpdate *update, StagedDescriptor *staged);

// Makes all that it writes count as written, with something that is not known.
NOINLINE void store_unknown_writes(const Storage *storage, const SetUpdate *update);
NOINLINE void store_copies(const Storage *storage, const SetUpdate *update, bool is_faulty);

// These two bracket the storing and the driver's call. The sets that it needs to itself are marked meanwhile, and
// their binds become invalid.
void set_update_begin(const SetUpdate *update, Device *device, CallSite site);
void set_update_end(const SetUpdate *update, const Device *device);
