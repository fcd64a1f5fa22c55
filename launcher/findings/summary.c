#include "findings/summary.h"

#include "common/failure.h"
#include "common/string_map.h"

#include <stdlib.h>
#include <string.h>

static const char *position_of(const LiveSets *sets) {
    return sets->place ? place_position(sets->place) : "";
}

static int most_first(const void *a, const void *b) {
    const LiveSets *first = a;
    const LiveSets *second = b;
    if (first->count == second->count)
        return strcmp(position_of(first), position_of(second));
    return first->count < second->count ? 1 : -1;
}

void summary_join(Summary *summary) {
    StringMap numbers = {0};
    LiveSets *joined = summary->live_sets.items;
    uint32_t kept = 0;
    ARRAY_FOR_EACH (LiveSets, sets, summary->live_sets) {
        sets->place = stack_own_place(sets->stack);
        uint32_t *number = map_at(&numbers, position_of(sets));
        if (*number) {
            joined[*number - 1].count += sets->count;
            joined[*number - 1].only_grew &= sets->only_grew;
        } else {
            joined[kept++] = *sets;
            *number = kept;
        }
    }
    summary->live_sets.count = kept;
    if (kept)
        qsort(joined, kept, sizeof(*joined), most_first);
}

const char *live_sets_describe(const LiveSets *sets) {
    return string_of("%s allocated %s %s still alive%s", counted(sets->count, "set"),
                     sets->place ? "here" : "at unknown places", sets->count == 1 ? "is" : "are",
                     sets->only_grew ? ", and their count only ever grew" : "");
}
