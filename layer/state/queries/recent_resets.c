#include "state/queries/recent_resets.h"

void recent_resets_drop_from(RecentResets *resets, Stamp first) {
    for (PastReset *reset = resets->ring; reset < resets->ring + RECENT_RESET_LIMIT; reset++) {
        if (reset->site.command == CMD_vkCmdResetQueryPool && stamp_queue(reset->stamp) == stamp_queue(first) &&
            reset->stamp >= first)
            reset->slots.count = 0;
    }
}

// 0 for a slot in the range. One that starts just behind the slot counts as further than one that ends just before it,
// since a count is more often too small than a first query too large.
static uint64_t distance_to_slot(Range range, uint32_t slot) {
    if (slot < range.first)
        return (uint64_t)(range.first - slot) * 2;
    return slot < range_end(range) ? 0 : (slot - range_end(range)) * 2 + 1;
}

SuspectReset recent_resets_find(const RecentResets *resets, uint32_t slot, Stamp write) {
    PastReset closest = {0};
    for (uint32_t age = 1; age <= RECENT_RESET_LIMIT; age++) {
        const PastReset *reset = &resets->ring[(resets->count - age) % RECENT_RESET_LIMIT];
        if (!reset->slots.count)
            continue;
        uint64_t distance = distance_to_slot(reset->slots, slot);
        if (!distance && !closest.slots.count)
            return (SuspectReset){*reset, true};
        if (!distance)
            break;
        if (reset->stamp >= write && (!closest.slots.count || distance < distance_to_slot(closest.slots, slot)))
            closest = *reset;
    }
    return (SuspectReset){closest, false};
}
