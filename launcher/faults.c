#include "faults.h"

#include "failure.h"

#include <string.h>

static bool is_same_rule(const Fault *a, const Fault *b) {
    return strcmp(a->id, b->id) == 0 && strcmp(a->function, b->function) == 0;
}

static bool has_same_calls(const Fault *a, const Fault *b) {
    bool same = a->depth == b->depth && a->parties[FAULTY_COMMAND] == b->parties[FAULTY_COMMAND];
    for (uint32_t i = 0; same && i < a->depth; i++)
        same = a->stack[i] == b->stack[i];
    return same && is_same_rule(a, b) && (fault_place(a) || strcmp(a->subject, b->subject) == 0);
}

uint32_t faults_add(Faults *faults, const Fault *fault) {
    for (uint32_t i = faults->count; i-- > 0;) {
        if (has_same_calls(&faults->items[i], fault)) {
            faults->items[i].count += fault->count;
            return i;
        }
    }
    Fault copy = *fault;
    const char **strings[] = {&copy.id, &copy.function, &copy.text, &copy.url, &copy.other_command, &copy.subject};
    for (size_t i = 0; i < LENGTH_OF(strings); i++)
        *strings[i] = string_of("%s", *strings[i]);
    need_memory(ARRAY_PUSH(*faults, copy));
    return faults->count - 1;
}

uint32_t fault_first_frame(const Fault *fault) {
    uint32_t frame = 0;
    while (frame + 1 < fault->depth && is_vulkan_wrapper(fault->stack[frame]->file))
        frame++;
    return frame;
}

const Place *fault_place(const Fault *fault) {
    const Place *command = fault->parties[FAULTY_COMMAND];
    return !fault->depth || (command && !is_vulkan_wrapper(command->file)) ? command
                                                                           : fault->stack[fault_first_frame(fault)];
}

uint32_t fault_related_places(const Fault *fault, RelatedPlace related[PARTY_COUNT]) {
    const Place *call = fault->depth ? fault->stack[fault_first_frame(fault)] : NULL;
    const RelatedPlace all[PARTY_COUNT] = {
        {fault->parties[OTHER_COMMAND], string_of("the other party, %s, was called here", fault->other_command)},
        {fault->parties[OTHER_SUBMISSION], string_of("the other party, %s, was submitted here", fault->other_command)},
        {fault->parties[SET_UPDATE], "the set was updated here"},
        {call == fault_place(fault) ? NULL : call, string_of("the fault showed in this call of %s", fault->function)},
    };
    uint32_t count = 0;
    for (uint32_t i = 0; i < PARTY_COUNT; i++) {
        if (all[i].place)
            related[count++] = all[i];
    }
    return count;
}

void faults_join(Faults *faults) {
    uint32_t kept = 0;
    ARRAY_FOR_EACH (Fault, fault, *faults) {
        const Place *place = fault_place(fault);
        Fault *twin = faults->items;
        while (twin < faults->items + kept &&
               !(place && places_coincide(place, fault_place(twin)) && is_same_rule(fault, twin)))
            twin++;
        if (twin < faults->items + kept)
            twin->count += fault->count;
        else
            faults->items[kept++] = *fault;
    }
    faults->count = kept;
}

// An optimiser adds ".part.0" or " [clone .cold]" to a name.
static bool is_same_function(const char *a, const char *b) {
    size_t length = strstr(a, " [clone") ? (size_t)(strstr(a, " [clone") - a) : strcspn(a, ".");
    return strncmp(a, b, length) == 0 &&
           (!b[length] || b[length] == '.' || strncmp(b + length, " [clone", strlen(" [clone")) == 0);
}

enum { UNLIKE, COULD_BE, BEST_LIKENESS = 8 };

static int likeness(const Fault *now, const Fault *earlier) {
    const Place *a = fault_place(now);
    const Place *b = fault_place(earlier);
    bool same_subject = strcmp(now->subject, earlier->subject) == 0;
    if (!is_same_rule(now, earlier))
        return UNLIKE;
    if (!a || !b)
        return same_subject ? COULD_BE : UNLIKE;
    bool has_functions = *a->function && *b->function;
    if ((has_functions && !is_same_function(a->function, b->function)) ||
        (a->line && b->line && strcmp(path_file_name(a->file), path_file_name(b->file)) != 0))
        return UNLIKE;
    return COULD_BE + 4 * has_functions + 2 * same_subject + (a->line ? a->line == b->line : a->offset == b->offset);
}

// Each earlier fault with a place excuses one of today's, so a second faulty line in the same function is new.
void faults_compare(Faults *faults, const Faults *baseline) {
    bool *is_spent = memory_allocate(baseline->count, sizeof(bool));
    need_memory(is_spent);
    for (int wanted = BEST_LIKENESS; wanted >= COULD_BE; wanted--) {
        ARRAY_FOR_EACH (Fault, fault, *faults) {
            for (uint32_t i = 0; !fault->is_known && i < baseline->count; i++) {
                fault->is_known = !is_spent[i] && likeness(fault, &baseline->items[i]) >= wanted;
                is_spent[i] |= fault->is_known && fault_place(fault) && fault_place(&baseline->items[i]);
            }
        }
    }
    memory_free(is_spent);
}
