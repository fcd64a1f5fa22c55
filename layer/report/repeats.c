#include "report/repeats.h"

#include "base/atomics.h"
#include "base/handle_key.h"

enum { LONGEST_PROBE = 64 };

uint64_t place_key(uint32_t id, const void *caller, const void *recorded_at) {
    uint64_t hash = handle_hash(handle_hash(id + UINT64_C(1)) ^ POINTER_KEY(caller));
    return handle_hash((hash << 32 | hash >> 32) ^ POINTER_KEY(recorded_at)) | 1;
}

static RepeatedPlace *find_place(Repeats *repeats, uint32_t id, uint64_t key) {
    for (uint64_t step = 0; step < LONGEST_PROBE; step++) {
        RepeatedPlace *place = &repeats->places[((key >> 32) + step) % PLACE_LIMIT];
        uint64_t held = LOAD(place->key);
        if (held == key || (!held && (atomic_compare_exchange_strong(&place->key, &held, key) || held == key)))
            return place;
    }
    return &repeats->others[id];
}

Admission repeats_admit(Repeats *repeats, uint32_t id, uint64_t key, uint32_t limit) {
    RepeatedPlace *place = find_place(repeats, id, key);
    uint64_t here = atomic_fetch_add(&place->count, 1) + 1;
    uint64_t flood = (uint64_t)limit * FLOOD_FACTOR;
    uint64_t in_all = here <= limit ? atomic_fetch_add(&repeats->shown[id], 1) + 1 : UINT64_MAX;
    if (in_all <= flood)
        return in_all == flood ? ADMIT_LAST_OF_ID : here == limit ? ADMIT_LAST_HERE : ADMIT_YES;
    if (here == 1)
        return ADMIT_UNSEEN_PLACE;
    atomic_fetch_add(&place->unshown, 1);
    return ADMIT_NO;
}
