#include "findings/baseline.h"

#include "common/failure.h"
#include "symbols/function_names.h"

#include <string.h>

// The parts of a frame as hashes, since many pairs are compared.
typedef struct {
    uint64_t name;
    uint64_t unqualified_name;
    uint64_t file; // 0 if it is unknown
} NamedFrame;

// The frames of a fault's calls that have a name.
typedef struct {
    NamedFrame frames[OWN_FRAME_LIMIT];
    uint32_t count;
} NamedCalls;

typedef struct {
    Faults *faults;
    Faults *baseline;
    NamedCalls *earlier_calls;
    StringMap excused_lines; // by entries that kept no callers
    WeakMatches weak;
} Comparison;

static NamedCalls named_calls(const Fault *fault) {
    NamedCalls calls = {0};
    for (uint32_t i = 0; i < fault->calls.count; i++) {
        const Place *place = fault->calls.places[i];
        const char *name = function_without_suffix(place->function);
        if (*name)
            calls.frames[calls.count++] = (NamedFrame){text_hash(name), text_hash(function_unqualified(name)),
                                                       *place->file ? text_hash(path_file_name(place->file)) : 0};
    }
    return calls;
}

static bool is_same_frame(const NamedFrame *a, const NamedFrame *b) {
    return (a->name == b->name || a->name == b->unqualified_name || a->unqualified_name == b->name) &&
           (!a->file || !b->file || a->file == b->file);
}

enum { UNLIKE = -1 };

// How many frames must go from `whole` to leave `part`, or UNLIKE. Either may have been cut off sooner than the other.
static int frames_missing(const NamedCalls *part, const NamedCalls *whole) {
    uint32_t at = 0;
    uint32_t matched = 0;
    for (; matched < part->count && at < whole->count; matched++, at++) {
        while (!is_same_frame(&part->frames[matched], &whole->frames[at])) {
            if (++at == whole->count)
                return UNLIKE;
        }
    }
    return (int)(at - matched);
}

// A recorded command's fault as it is seen with a stack depth of 1, which is the default of release 0.2.
static Fault without_callers(const Fault *fault) {
    Fault copy = *fault;
    Stack innermost = {fault_recording(fault)->places, 1};
    Stack own = stack_own_frames(innermost);
    copy.calls = own.count ? own : innermost;
    return copy;
}

static bool lacks_callers(const Fault *fault) {
    return fault_recording(fault) && fault_recording(fault)->count == 1;
}

static bool has_callers(const Fault *fault) {
    return fault_recording(fault) && fault_recording(fault)->count > 1;
}

static const char *command_line_key(const Fault *fault) {
    Fault command = without_callers(fault);
    return fault_identity(&command, WITH_LINES);
}

static bool lacks_symbols(const Fault *fault) {
    return !fault_place(fault) || !*fault_place(fault)->function;
}

static void excuse(Comparison *comparison, Fault *fault, Fault *entry) {
    fault->is_known = entry->is_known = true;
    if (lacks_callers(entry) && has_callers(fault))
        *map_at(&comparison->excused_lines, command_line_key(fault)) = true;
}

typedef const char *KeyOf(const Fault *fault);

static const char *lines_key(const Fault *fault) {
    return fault_identity(fault, WITH_LINES);
}

static const char *names_key(const Fault *fault) {
    return fault_identity(fault, WITHOUT_LINES);
}

static const char *names_and_subject_key(const Fault *fault) {
    return string_of("%s\n%s", names_key(fault), fault->subject);
}

static const char *rule_key(const Fault *fault) {
    return string_of("%d %s %s", fault->is_error, fault->id, fault->function);
}

// A baseline's entry names no module, so without debug information its functions are all that it has in common.
static const char *functions_key(const Fault *fault) {
    Text key = {0};
    text_add(&key, rule_key(fault));
    for (uint32_t i = 0; i < fault->calls.count; i++)
        text_format(&key, "\n%s", function_without_suffix(fault->calls.places[i]->function));
    return string_from(&key);
}

static const char *subject_key(const Fault *fault) {
    return string_of("%s\n%s", rule_key(fault), fault->subject);
}

typedef bool Accepts(Comparison *comparison, const Fault *fault, const NamedCalls *calls, uint32_t entry);

// Within one build no frame goes missing and no offset moves, so what differs there is another fault.
static bool is_same_build(const Fault *a, const Fault *b) {
    bool same = true;
    for (uint32_t i = 0; same && i < a->calls.count && i < b->calls.count; i++) {
        const char *build_id = a->calls.places[i]->module->build_id;
        same = *build_id && strcmp(build_id, b->calls.places[i]->module->build_id) == 0;
    }
    return same;
}

static bool has_same_addresses(const Fault *a, const Fault *b) {
    const Stack *first = fault_recording(a) ? fault_recording(a) : &a->stack;
    const Stack *second = fault_recording(b) ? fault_recording(b) : &b->stack;
    for (uint32_t i = 0; i < first->count && i < second->count && i < OWN_FRAME_LIMIT; i++) {
        if (first->places[i]->offset != second->places[i]->offset && !is_system_place(first->places[i]))
            return false;
    }
    return true;
}

static bool could_be_same(Comparison *comparison, const Fault *fault, const NamedCalls *calls, uint32_t entry) {
    const NamedCalls *earlier_calls = &comparison->earlier_calls[entry];
    const Fault *earlier = &comparison->baseline->items[entry];
    int missing = frames_missing(calls, earlier_calls);
    missing = missing == UNLIKE ? frames_missing(earlier_calls, calls) : missing;
    if (missing == UNLIKE || (is_same_build(fault, earlier) && !has_same_addresses(fault, earlier)))
        return false;
    bool lacks_names = lacks_symbols(fault) || lacks_symbols(earlier);
    comparison->weak.without_symbols += lacks_names;
    comparison->weak.with_frames_missing += !lacks_names && (missing || (lacks_callers(earlier) && has_callers(fault)));
    return true;
}

// Pairs what is left of both sides by a key, and then by `accepts` unless that is NULL.
static void pair_by(Comparison *comparison, KeyOf *key_of, Accepts *accepts) {
    Fault *entries = comparison->baseline->items;
    StringMap firsts = {0}; // each key has a list of entries, numbered from 1
    uint32_t *nexts = lasting_memory(comparison->baseline->count, sizeof(uint32_t));
    for (uint32_t i = comparison->baseline->count; i-- > 0;) {
        if (entries[i].is_known || !fault_place(&entries[i]))
            continue;
        uint32_t *first = map_at(&firsts, key_of(&entries[i]));
        nexts[i] = *first;
        *first = i + 1;
    }
    ARRAY_FOR_EACH (Fault, fault, *comparison->faults) {
        if (fault->is_known || !fault_place(fault))
            continue;
        NamedCalls calls = named_calls(fault);
        uint32_t *link = map_at(&firsts, key_of(fault));
        while (*link && accepts && !accepts(comparison, fault, &calls, *link - 1))
            link = &nexts[*link - 1];
        if (*link) {
            excuse(comparison, fault, &entries[*link - 1]);
            *link = nexts[*link - 1];
        }
    }
}

// Where either side has no place, an entry excuses every fault with its subject.
static void pair_by_subject(Comparison *comparison) {
    StringMap any = {0};
    StringMap placeless = {0};
    for (uint32_t i = 0; i < comparison->baseline->count; i++) {
        const Fault *entry = &comparison->baseline->items[i];
        *map_at(&any, subject_key(entry)) = i + 1;
        if (!fault_place(entry))
            *map_at(&placeless, subject_key(entry)) = i + 1;
    }
    ARRAY_FOR_EACH (Fault, fault, *comparison->faults) {
        uint32_t number = fault->is_known ? 0 : map_get(fault_place(fault) ? &placeless : &any, subject_key(fault));
        if (!number)
            continue;
        Fault *entry = &comparison->baseline->items[number - 1];
        fault->is_known = entry->is_known = true;
        comparison->weak.without_symbols += fault_place(fault) || fault_place(entry);
    }
}

static void pair_by_calls(Comparison *comparison) {
    comparison->earlier_calls = lasting_memory(comparison->baseline->count, sizeof(NamedCalls));
    for (uint32_t i = 0; i < comparison->baseline->count; i++)
        comparison->earlier_calls[i] = named_calls(&comparison->baseline->items[i]);
    pair_by(comparison, lines_key, NULL);
    pair_by(comparison, names_and_subject_key, could_be_same);
    pair_by(comparison, names_key, could_be_same);
    pair_by(comparison, functions_key, could_be_same);
    pair_by(comparison, rule_key, could_be_same);
}

// Those that are not wanted count as paired already.
static Faults copy_without_callers(const Faults *faults, bool (*is_wanted)(const Fault *)) {
    Faults copy = {.items = lasting_memory(faults->count, sizeof(Fault)), .count = faults->count};
    for (uint32_t i = 0; i < faults->count; i++)
        copy.items[i] = is_wanted(&faults->items[i]) ? without_callers(&faults->items[i]) : (Fault){.is_known = true};
    return copy;
}

// An entry that kept no callers stands for every caller of its line, even if that line is in a wrapper.
static void pair_without_callers(Comparison *comparison) {
    Faults faults = copy_without_callers(comparison->faults, has_callers);
    Faults baseline = copy_without_callers(comparison->baseline, lacks_callers);
    Comparison shallow = {.faults = &faults, .baseline = &baseline, .excused_lines = comparison->excused_lines};
    pair_by_calls(&shallow);
    for (uint32_t i = 0; i < baseline.count; i++) {
        if (lacks_callers(&baseline.items[i]))
            comparison->baseline->items[i].is_known = baseline.items[i].is_known;
    }
    ARRAY_FOR_EACH (Fault, fault, *comparison->faults) {
        if (!fault->is_known && has_callers(fault) && map_get(&shallow.excused_lines, command_line_key(fault))) {
            fault->is_known = true;
            comparison->weak.with_frames_missing++;
        }
    }
}

WeakMatches baseline_compare(Faults *faults, Faults *baseline) {
    Comparison comparison = {.faults = faults, .baseline = baseline};
    pair_by_calls(&comparison);
    pair_without_callers(&comparison);
    pair_by_subject(&comparison);
    return comparison.weak;
}
