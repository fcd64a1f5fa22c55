// An instance's outlet for messages: applies the settings, then feeds the callbacks and the logs.
// Thread-safe once initialised. Callers hold no lock, since callbacks run and writes may block.
#pragma once

#include "report/callbacks.h"
#include "report/settings.h"

#include <stdio.h>

typedef struct {
    Settings settings;
    Callbacks callbacks;
    FILE *log; // NULL for standard output
    FILE *json;
    FILE *launcher;
    _Atomic uint32_t repeats[MESSAGE_COUNT];
    atomic_bool told_launcher;
} Reporter;

// Reads the settings, opens the logs and reports what could not be used. False if a chained callback was not recorded.
bool reporter_init(Reporter *reporter, const VkInstanceCreateInfo *info);
void reporter_finish(Reporter *reporter);

typedef enum { ADMIT_NO, ADMIT_YES, ADMIT_LAST_REPEAT } Admission;

// Counts a message against the duplicate limit, before the work of building it.
Admission reporter_admit(Reporter *reporter, Rule rule, uint32_t id);
// Sends an admitted message. True if the command must not be passed down.
bool reporter_send(Reporter *reporter, const Message *message, Admission admission);
// Admits and sends a message that has no objects. It gets through without the heap.
void reporter_notice(Reporter *reporter, Rule rule, const char *function, const char *what);
