// An instance's outlet for messages: applies the settings, then feeds the callbacks and the logs.
// Thread-safe once initialised. Callers hold no lock, since callbacks run and writes may block.
#pragma once

#include "report/callbacks.h"
#include "report/outputs.h"

typedef struct {
    Settings settings;
    Callbacks callbacks;
    Outputs outputs;
    Intermediaries intermediaries; // set by the owner, before the first call is checked
    KnownLines lines;
    atomic_bool told_launcher;
    atomic_bool told_of_muting[MESSAGE_COUNT];
    atomic_bool is_exiting; // the application's callbacks may be gone
    Repeats repeats;
} Reporter;

// Reads the settings, opens the logs and reports what could not be used. False if a chained callback was not recorded.
bool reporter_init(Reporter *reporter, const VkInstanceCreateInfo *info, bool is_linked_in);
void reporter_finish(Reporter *reporter);

// Counts a message against the duplicate limit, before the work of building it. `caller` may be 0.
// The key is for the message's repeat_key.
Admission reporter_admit(Reporter *reporter, Rule rule, uint32_t id, KeptStack caller, KeptStack recorded_at,
                         uint64_t *key);
// Sends an admitted message. True if the command must not be passed down.
bool reporter_send(Reporter *reporter, const Message *message, Admission admission);
// Admits and sends a message that has no objects. It gets through without the heap.
void reporter_notice(Reporter *reporter, Rule rule, const char *function, const char *what);
// The same, with the message's json_members.
void reporter_notice_with_json(Reporter *reporter, Rule rule, const char *function, const char *what, const char *json);

// As text_add_stack, after looking its lines up.
void reporter_write_stack(Reporter *reporter, Stack *stack, const char *separator, Text *text);

static inline bool reporter_has_launcher(const Reporter *reporter) {
    return output_is_open(&reporter->outputs, OUTPUT_LAUNCHER);
}

// It does nothing without a launcher.
void reporter_tell_of_repeats(Reporter *reporter);
