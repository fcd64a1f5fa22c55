#include "findings/faults.h"

#include "common/failure.h"
#include "symbols/function_names.h"

#include <inttypes.h>
#include <string.h>

const Stack *fault_recording(const Fault *fault) {
    for (uint32_t i = 0; i < fault->party_count; i++) {
        if (strcmp(fault->parties[i].role, "recorded") == 0)
            return &fault->parties[i].stack;
    }
    return NULL;
}

static void add_addresses(Text *key, const Stack *stack) {
    text_add(key, "\n");
    for (uint32_t i = 0; stack && i < stack->count; i++)
        text_format(key, "%p ", (const void *)stack->places[i]);
}

uint32_t faults_add(Faults *faults, const Fault *fault) {
    Text key = {0};
    text_format(&key, "%d %s %s", fault->is_error, fault->id, fault->function);
    add_addresses(&key, &fault->stack);
    add_addresses(&key, fault_recording(fault));
    text_add(&key, fault->stack.count || fault_recording(fault) ? "" : fault->subject);
    need_memory(!key.incomplete);
    uint32_t *number = map_at(&faults->by_addresses, text_string(&key));
    text_finish(&key);
    if (*number) {
        faults->items[*number - 1].count += fault->count;
    } else {
        need_memory(ARRAY_PUSH(*faults, *fault));
        *number = faults->count;
    }
    return *number - 1;
}

static Stack calls_of(const Fault *fault) {
    const Stack *recording = fault_recording(fault);
    Stack calls = recording ? stack_own_frames(*recording) : (Stack){0};
    if (!calls.count)
        calls = stack_own_frames(fault->stack);
    if (!calls.count)
        calls = recording ? *recording : fault->stack;
    calls.count = min_u32(calls.count, OWN_FRAME_LIMIT);
    return calls;
}

const char *fault_identity(const Fault *fault, IdentityDetail detail) {
    Text key = {0};
    text_format(&key, "%d %s %s\n%s", fault->is_error, fault->id, fault->function,
                fault->calls.count ? "" : fault->subject);
    for (uint32_t i = 0; i < fault->calls.count; i++) {
        const Place *place = fault->calls.places[i];
        text_format(&key, "\n%s %s", function_without_suffix(place->function),
                    path_file_name(place->line ? place->file : place->module->path));
        if (detail == WITH_LINES)
            text_format(&key, " %" PRIu64, place->line ? place->line : place->offset);
    }
    return string_from(&key);
}

void faults_join(Faults *faults) {
    StringMap numbers = {0};
    uint32_t kept = 0;
    ARRAY_FOR_EACH (Fault, fault, *faults) {
        fault->calls = calls_of(fault);
        uint32_t *number = map_at(&numbers, fault_identity(fault, WITH_LINES));
        if (*number) {
            faults->items[*number - 1].count += fault->count;
        } else {
            faults->items[kept++] = *fault;
            *number = kept;
        }
    }
    faults->count = kept;
}

const Place *fault_place(const Fault *fault) {
    return fault->calls.count ? fault->calls.places[0] : NULL;
}

static const char *describe_party(const Party *party) {
    if (strcmp(party->role, "recorded") == 0)
        return "the faulty command was recorded here";
    if (strcmp(party->role, "polled") == 0)
        return "the queries were polled here";
    if (strcmp(party->role, "written") == 0)
        return "the set was updated here";
    if (!*party->command)
        return string_of("the object was %s here", party->role);
    if (strcmp(party->role, "called") == 0 || strcmp(party->role, "submitted") == 0)
        return string_of("the other party, %s, was %s here", party->command, party->role);
    return string_of("the object was %s here, by %s", party->role, party->command);
}

const RelatedPlace *fault_related_places(const Fault *fault) {
    RelatedPlace *related = lasting_memory(fault->party_count + 2, sizeof(*related));
    uint32_t count = 0;
    for (const Party *party = fault->parties; party < fault->parties + fault->party_count; party++) {
        const Place *place = stack_own_place(party->stack);
        if (&party->stack != fault_recording(fault) || place != fault_place(fault))
            related[count++] = (RelatedPlace){place, describe_party(party)};
    }
    const Place *call = stack_own_place(fault->stack);
    if (call != fault_place(fault))
        related[count] = (RelatedPlace){call, string_of("the fault showed in this call of %s", fault->function)};
    return related;
}
