#include "report/repeats.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/unwind.h"

enum {
    REPEAT_FRAMES = 8,
    PLACE_LIMIT = 1 << 18, // a place beyond it is new each time
};

void repeats_init(Repeats *repeats) {
    handle_table_init(&repeats->places);
}

void repeats_finish(Repeats *repeats) {
    for (RepeatedPlace *place = LOAD(repeats->newest), *older; place; place = older) {
        older = place->older;
        memory_free(place);
    }
    handle_table_finish(&repeats->places);
}

NOINLINE static uint64_t hash_of_own_walk(KeptStack caller) {
    const void *frames[REPEAT_FRAMES];
    return hash_of_frames(0, frames, unwind_stack(kept_stack_caller(caller), frames, REPEAT_FRAMES));
}

uint64_t repeat_key(uint32_t id, KeptStack caller, KeptStack recorded_at) {
    uint64_t calls =
        LOAD(kept_stack_depth) < REPEAT_FRAMES ? hash_of_own_walk(caller) : kept_stack_hash(keep_stack_late(caller));
    return hash_add(hash_add(id, kept_stack_hash(recorded_at)), calls);
}

// NULL if there is no room for it.
static RepeatedPlace *obtain_place(Repeats *repeats, uint64_t key) {
    RepeatedPlace *place = (RepeatedPlace *)handle_table_find(&repeats->places, key);
    if (place)
        return place;
    lock_acquire(&repeats->places.lock);
    place = (RepeatedPlace *)handle_table_find_locked(&repeats->places, key);
    if (!place && repeats->places.count < PLACE_LIMIT && (place = memory_allocate(1, sizeof(*place)))) {
        place->older = LOAD(repeats->newest);
        handle_table_insert(&repeats->places, &place->entry, key);
        RELEASE(repeats->newest, place);
    }
    lock_release(&repeats->places.lock);
    return place;
}

Admission repeats_admit(Repeats *repeats, uint32_t id, uint64_t key, uint32_t limit, bool hears_every_place) {
    uint64_t flood = (uint64_t)limit * FLOOD_FACTOR;
    if (!hears_every_place && LOAD(repeats->shown[id]) >= flood)
        return ADMIT_NO;
    RepeatedPlace *place = key ? obtain_place(repeats, key) : NULL;
    uint64_t here = atomic_fetch_add(place ? &place->count : &repeats->placeless[id], 1) + 1;
    uint64_t in_all = here <= limit ? atomic_fetch_add(&repeats->shown[id], 1) + 1 : UINT64_MAX;
    if (in_all > flood && !(hears_every_place && key && (here == 1 || !place)))
        return ADMIT_NO;
    if (place)
        atomic_fetch_add(&place->told, 1);
    return in_all > flood    ? ADMIT_UNSEEN_PLACE
           : in_all == flood ? ADMIT_LAST_OF_ID
           : here == limit   ? ADMIT_LAST_HERE
                             : ADMIT_YES;
}
