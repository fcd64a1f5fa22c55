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
    add_addresses(&key, &fault->calls);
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
    if (detail == WITH_LINES && fault->ordinal)
        text_format(&key, "\n%" PRIu32, fault->ordinal);
    return string_from(&key);
}

void faults_join(Faults *faults) {
    StringMap numbers = {0};
    uint32_t kept = 0;
    ARRAY_FOR_EACH (Fault, fault, *faults) {
        if (!fault->calls.count)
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
