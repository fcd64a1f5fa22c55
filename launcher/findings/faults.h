// The distinct faults of a run or a log.
#pragma once

#include "common/string_map.h"
#include "symbols/stacks.h"

// An earlier call that has a part in the fault.
typedef struct {
    const char *role;
    const char *command;
    Stack stack;
} Party;

// Submissions are numbered from 1 on each queue, and 0 is none.
typedef struct {
    uint64_t submission; // that still uses the object
    uint64_t last_finished;
    uint64_t latest;
    bool knows_progress; // whether the log has those two
    const char *queue;
    const char *wait_for; // a fence or a semaphore
} WorkInFlight;

// Its strings are never NULL.
typedef struct {
    const char *id;
    const char *function; // of Vulkan
    const char *what;
    const char *fix;
    const char *url;
    const char *subject; // its names and labels without digits: what tells faults apart where there is no place
    bool is_error;
    bool is_known; // to the baseline; or, in the baseline, found again
    uint64_t count;
    Stack stack;
    Party *parties;
    uint32_t party_count;
    WorkInFlight work;
    Stack calls; // the program's own frames that led to the faulty command: from faults_join, or a baseline's entry
    uint32_t ordinal; // of an entry, which has no lines: its number among those with the same calls; otherwise 0
} Fault;

typedef struct {
    Fault *items;
    uint32_t count;
    uint32_t capacity;
    StringMap by_addresses;
} Faults;

// Counts it with a fault that has the same addresses, or else keeps it. Returns the index.
uint32_t faults_add(Faults *faults, const Fault *fault);
// Once the places are resolved: joins the faults that have one identity. None can be added afterwards.
void faults_join(Faults *faults);

// A fault's identity is its id, its command and its calls. Folders are no part of it.
typedef enum { WITH_LINES, WITHOUT_LINES } IdentityDetail;
const char *fault_identity(const Fault *fault, IdentityDetail detail);

// The line to look at first, or NULL.
const Place *fault_place(const Fault *fault);
// The stack of the faulty command, if that was recorded earlier than the fault showed; or NULL.
const Stack *fault_recording(const Fault *fault);
