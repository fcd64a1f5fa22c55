#include "reports/notes.h"

#include "common/failure.h"
#include "report/roles.h"

#include <string.h>

enum { PARTY_CALLERS = 2 };

static const char *describe_party(const Party *party) {
    Role role = role_named(party->role);
    if (role == ROLE_COUNT) // of a later release
        return string_of("the object was %s here%s%s", party->role, *party->command ? ", by " : "", party->command);
    Text words = {0};
    text_add_role(&words, role, party->command);
    char *sentence = string_of("%s here", string_from(&words));
    if (*sentence >= 'A' && *sentence <= 'Z')
        *sentence += 'a' - 'A';
    return sentence;
}

static const char *describe_showing(const Fault *fault) {
    return string_of("the fault showed in this call of %s", fault->function);
}

const char *note_for_own_line(const Fault *fault) {
    return fault_recording(fault) ? "the command was recorded here" : describe_showing(fault);
}

const char *note_position(const Place *place) {
    return place->line || place->offset ? place_position(place) : *place->file ? place->file : "vk-query-checks";
}

const Note *notes_of_parties(const Fault *fault) {
    Note *notes = lasting_memory(fault->party_count + 2, sizeof(*notes));
    Note *next = notes;
    for (const Party *party = fault->parties; party < fault->parties + fault->party_count; party++) {
        const Place *place = stack_own_place(party->stack);
        if (&party->stack != fault_recording(fault) || place != fault_place(fault))
            *next++ = (Note){place, describe_party(party), &party->stack};
    }
    const Place *call = stack_own_place(fault->stack);
    if (call != fault_place(fault))
        *next = (Note){call, describe_showing(fault), &fault->stack};
    return notes;
}

typedef struct {
    Note *next;
    const Place *latest;
    StringMap said;
} GroupNotes;

static void add_once(GroupNotes *notes, const char *key, Note note) {
    if ((*map_at(&notes->said, key))++)
        return;
    *notes->next++ = note;
    notes->latest = note.place;
}

static const char *callee_name(const Place *callee) {
    return *callee->function ? place_function(callee) : note_position(callee);
}

// Of the call that the frame makes to the one before it.
static const char *call_key(Stack frames, uint32_t frame) {
    return string_of("%s\n%s", callee_name(frames.places[frame - 1]), note_position(frames.places[frame]));
}

static void add_caller(GroupNotes *notes, Stack frames, uint32_t frame, const char *how_often) {
    const Place *callee = frames.places[frame - 1];
    const Place *caller = frames.places[frame];
    if (!caller->line && !*caller->function)
        return;
    bool follows_callee = !*callee->function || strcmp(callee_name(callee), callee_name(notes->latest)) == 0;
    const char *subject = follows_callee ? "" : string_of("%s was ", callee_name(callee));
    add_once(notes, call_key(frames, frame),
             (Note){caller, string_of("%scalled from here%s", subject, how_often), NULL});
}

static void add_callers(GroupNotes *notes, const FaultGroup *group) {
    // How often the fault came through each call. The map holds indices plus 1.
    struct {
        uint64_t count;
        const Fault *counted_last; // a recursion has one call twice
    } *calls = lasting_memory((size_t)group->faults.count * OWN_FRAME_LIMIT, sizeof(*calls));
    StringMap numbers = {0};
    for (uint32_t i = 0; i < group->faults.count; i++) {
        const Fault *fault = group->faults.items[i];
        for (uint32_t frame = 1; frame < fault->calls.count; frame++) {
            uint32_t *number = map_at(&numbers, call_key(fault->calls, frame));
            *number = *number ? *number : numbers.count;
            calls[*number - 1].count += calls[*number - 1].counted_last == fault ? 0 : fault->count;
            calls[*number - 1].counted_last = fault;
        }
    }
    for (uint32_t i = 0; i < group->faults.count; i++) {
        Stack frames = group->faults.items[i]->calls;
        for (uint32_t frame = 1; frame < frames.count; frame++) {
            uint64_t count = calls[map_get(&numbers, call_key(frames, frame)) - 1].count;
            add_caller(notes, frames, frame, count < group->count ? string_of(", %s", counted(count, "time")) : "");
        }
    }
}

const Note *notes_of_group(const FaultGroup *group) {
    size_t most = 1;
    for (uint32_t i = 0; i < group->faults.count; i++)
        most += OWN_FRAME_LIMIT + ((size_t)group->faults.items[i]->party_count + 1) * (1 + PARTY_CALLERS);
    Note *first = lasting_memory(most, sizeof(*first));
    GroupNotes notes = {.next = first, .latest = fault_place(group->first)};
    add_callers(&notes, group);
    for (uint32_t i = 0; i < group->faults.count; i++) {
        for (const Note *party = notes_of_parties(group->faults.items[i]); party->place; party++) {
            add_once(&notes, string_of("%s\n%s", party->what, note_position(party->place)), *party);
            Stack frames = stacks_has_wrappers() ? (Stack){0} : stack_own_frames(*party->stack);
            for (uint32_t frame = 1; frame < frames.count && frame <= PARTY_CALLERS; frame++)
                add_caller(&notes, frames, frame, "");
        }
    }
    return first;
}
