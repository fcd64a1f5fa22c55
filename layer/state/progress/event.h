// A VkEvent: its changes in execution order, and how many of them the host knows to have happened. An event starts
// reset, so it is set after an odd number of changes. The caller holds progress.lock.
#pragma once

#include "state/objects/object.h"
#include "state/progress/progress.h"

enum { EVENT_MEMORY = 8 };

// A change has its command's stamp above the Scope that it waits for, or 0 if the host made it.
typedef struct {
    Object object;
    _Atomic uint64_t made;
    uint64_t seen;
    _Atomic uint64_t changes[EVENT_MEMORY]; // the latest, by their number
    _Atomic uint64_t idle_change; // a later command that changes nothing, unless the host changes the event first
} Event;

extern const ObjectKind event_kind;

void event_execute(Event *event, Journal *journal, bool sets, Stamp stamp, Scope scope);
// A command at the stamp makes these stages wait until the event is set.
void event_wait(Progress *progress, const Event *event, Stamp stamp, Scope waiting);
// These two accept NULL.
void event_change_on_host(Progress *progress, Event *event, bool sets);
void event_observe(Progress *progress, Event *event, bool is_set);
