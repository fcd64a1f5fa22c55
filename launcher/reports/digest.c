#include "reports/digest.h"

#include "common/failure.h"
#include "platform/system.h"
#include "reports/notes.h"

#include <string.h>

static void add_line(Text *digest, const Place *place, const char *kind, const char *what) {
    const char *position = place ? note_position(place) : "vk-query-checks";
    const char *function = place && *place->function ? string_of(" (in %s)", place_function(place)) : "";
    // GitHub obeys a line that starts with two colons.
    text_add(digest, position[strspn(position, " ")] == ':' ? "./" : "");
    text_add_printable(digest, string_of("%s: %s: %s%s", position, kind, what, function));
    text_add(digest, "\n");
}

static void add_group(Text *digest, const FaultGroup *group) {
    const Fault *fault = group->first;
    const char *what = string_of("%s%s [%s] (%s)", fault->is_known ? "in the baseline: " : "", fault->what, fault->id,
                                 group_describe_count(group));
    add_line(digest, fault_place(fault), fault->is_known ? "note" : fault->is_error ? "error" : "warning", what);
    if (fault->is_known)
        return;
    for (const Note *note = notes_of_group(group); note->place; note++)
        add_line(digest, note->place, "note", note->what);
    if (*fault->fix)
        add_line(digest, fault_place(fault), "note", string_of("to fix: %s", fault->fix));
}

static void add_unmatched_entry(Text *digest, const Fault *entry) {
    const Place *caller = entry->calls.count > 1 ? entry->calls.places[1] : NULL;
    add_line(digest, fault_place(entry), "note",
             string_of("in the baseline, but no longer occurs: %s() [%s]%s", entry->function, entry->id,
                       caller && *caller->function ? string_of(", called from %s", place_function(caller)) : ""));
}

// Only the stacks of faults that were listed with their lines can show that a pattern is wrong.
static void add_unmatched_wrappers(Text *digest, const Faults *faults) {
    bool has_lines = false;
    ARRAY_FOR_EACH (const Fault, fault, *faults) {
        has_lines |= !fault->is_known && fault_place(fault) && fault_place(fault)->line;
    }
    for (const char *const *pattern = stacks_unmatched_wrappers(); has_lines && *pattern; pattern++)
        add_line(digest, NULL, "warning",
                 string_of("the wrapper pattern '%s' matches no source file in the stacks of these faults", *pattern));
}

void digest_print(const Findings *findings, const Faults *baseline) {
    Text digest = {0};
    ARRAY_FOR_EACH (const FaultGroup, group, findings->groups) {
        add_group(&digest, group);
    }
    // A run that checked nothing does not show that anything is mended.
    bool checked_nothing = findings->was_run && !findings->run.devices;
    ARRAY_FOR_EACH (const Fault, entry, *baseline) {
        if (!entry->is_known && !checked_nothing)
            add_unmatched_entry(&digest, entry);
    }
    ARRAY_FOR_EACH (const LiveSets, sets, findings->summary.live_sets) {
        add_line(&digest, sets->place, "note", live_sets_describe(sets));
    }
    add_unmatched_wrappers(&digest, &findings->faults);
    need_memory(!digest.incomplete);
    system_write_error(text_string(&digest));
    text_finish(&digest);
}
