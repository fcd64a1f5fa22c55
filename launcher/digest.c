#include "digest.h"

#include "failure.h"
#include "system.h"

#include <inttypes.h>
#include <string.h>

enum { SHOWN_CALLERS = 3 };

static void add_line(Text *digest, const Place *place, const char *kind, const char *what) {
    if (place)
        text_add_position(digest, place);
    text_format(digest, "%s: %s: ", place ? "" : "vk-query-checks", kind);
    text_add_printable(digest, what);
    if (place && *place->function) {
        text_add(digest, " (in ");
        text_add_printable(digest, place->function);
        text_add(digest, ")");
    }
    text_add(digest, "\n");
}

static void add_fault(Text *digest, const Fault *fault) {
    const char *what =
        string_of("%s%.*s [%s] (%" PRIu64 " time%s)", fault->is_known ? "in the baseline: " : "",
                  (int)strcspn(fault->text, "\n"), fault->text, fault->id, fault->count, fault->count == 1 ? "" : "s");
    add_line(digest, fault_place(fault), fault->is_known ? "note" : fault->is_error ? "error" : "warning", what);
    if (fault->is_known)
        return;
    RelatedPlace related[PARTY_COUNT];
    for (uint32_t i = 0, count = fault_related_places(fault, related); i < count; i++)
        add_line(digest, related[i].place, "note", related[i].what);
    uint32_t first = fault_first_frame(fault);
    for (uint32_t i = first + 1; i < fault->depth && i <= first + SHOWN_CALLERS && fault->stack[i]->line &&
                                 strcmp(fault->stack[i - 1]->function, "main") != 0;
         i++)
        add_line(digest, fault->stack[i], "note", "called from here");
}

void digest_print(const Faults *faults) {
    Text digest = {0};
    ARRAY_FOR_EACH (const Fault, fault, *faults) {
        add_fault(&digest, fault);
    }
    need_memory(!digest.incomplete);
    system_write_error(text_string(&digest));
    text_finish(&digest);
}
