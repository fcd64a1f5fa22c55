// One intercepted call, and what the checks find in it.
//
// Checks may run under locks, where no callback may be called. So a finding is only written down, and the hook
// delivers it once it holds no lock. A valid call touches nothing here but the structure itself.
#pragma once

#include "state/commands/command_buffer.h"

#include <inttypes.h>

typedef struct Finding Finding;

typedef struct {
    Device *device;    // NULL for a call on a physical device, or on a handle that is not valid
    CommandBuffer *cb; // NULL unless the call records into it
    Finding *findings; // newest first; owned until call_stops
    CallSite site;
    bool faulty;           // a rule was broken, whether or not its message is shown
    uint16_t ids_of;       // the Command whose ids its findings take; 0 for its own
    Instance *instance;    // used only when there is no device
    KeptStack recorded_at; // for the next finding: where its command was recorded, if that is not this call
} Call;

static inline Command call_id_command(const Call *call) {
    return call->ids_of ? (Command)call->ids_of : call->site.command;
}

// Writes down that the rule is broken, with a printf message that is only evaluated if somebody will read it.
// False if the command has no such rule.
#define FAULT(call, rule, ...) FAULT_OF(call, call_id_command(call), rule, __VA_ARGS__)
// The same, under the id that the rule has for another command than the call's own.
#define FAULT_OF(call, command, rule, ...) \
    (call_open_finding(call, rule, command) ? call_write_finding(call, __VA_ARGS__) : rule_applies(rule, command))
#define FAULT_IF(broken, call, rule, ...) (UNLIKELY(broken) && FAULT(call, rule, __VA_ARGS__))
// For when the answer is not needed.
#define REPORT_IF(broken, call, rule, ...) (void)FAULT_IF(broken, call, rule, __VA_ARGS__)
#define REPORT(call, rule, ...) (void)FAULT(call, rule, __VA_ARGS__)

COLD bool rule_applies(Rule rule, uint32_t command);
COLD bool call_open_finding(Call *call, Rule rule, uint32_t command);
COLD PRINTF_LIKE(2) bool call_write_finding(Call *call, const char *format, ...);
// For a fault that is told once in a call, however many of its arguments have it.
COLD bool call_has_finding(const Call *call, Rule rule);
COLD bool call_deliver(Call *call);

// Delivers the findings. True if the call must be neither passed down nor recorded. The caller holds no lock.
static inline bool call_stops(Call *call) {
    return UNLIKELY(call->findings) && call_deliver(call);
}

// The same for a caller that holds this lock, and holds it again afterwards unless the call stops.
static inline bool call_stops_unlocking(Call *call, Lock *lock) {
    if (LIKELY(!call->findings))
        return false;
    lock_release(lock);
    if (call_deliver(call))
        return true;
    lock_acquire(lock);
    return false;
}

// For the arguments of a message, and nowhere else. Each text lasts as long as the finding.

// An empty text to write in.
COLD Text *call_temp_text(Call *call);
// These three also list the object in the message. The last takes the name.
COLD const char *mention(Call *call, Object *object);
COLD const char *mention_ref(Call *call, ObjectRef ref);
COLD const char *mention_named(Call *call, NamedObject named);
static inline const char *mention_resource(Call *call, Resource *resource) {
    return mention(call, &resource->base.object);
}

// The finding's message, to fill in its labels or history.
COLD Message *call_message(Call *call);
// Names an earlier call in the message. The history's command is named without this.
// COMMAND_COUNT stands for a command that is not known.
COLD void call_add_party(Call *call, Role role, CallSite site);
