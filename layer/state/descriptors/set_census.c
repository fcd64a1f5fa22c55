#include "state/descriptors/set_census.h"

#include "base/handle_key.h"
#include "base/lock.h"
#include "base/memory.h"

enum { CENSUS_BITS = 13, CENSUS_SLOTS = 1 << CENSUS_BITS, CENSUS_SITE_LIMIT = CENSUS_SLOTS / 2 };

typedef struct CensusEntry {
    SiteCount sets;
    uint64_t orphans; // those of them whose pool has been destroyed
    struct CensusEntry *next_with_orphans;
} CensusEntry;

// It never grows, as the report at exit may have interrupted a call that adds to it.
struct SetCensus {
    Lock lock;
    _Atomic uint64_t submissions;
    uint32_t site_count;
    CensusEntry *with_orphans;
    CensusEntry elsewhere; // the places that are not known, or that there was no room for
    CensusEntry slots[CENSUS_SLOTS];
};

SetCensus *set_census_create(void) {
    return memory_allocate(1, sizeof(SetCensus));
}

static CensusEntry *census_entry(SetCensus *census, KeptStack site) {
    uint64_t slot = handle_hash(site) >> (64 - CENSUS_BITS);
    while (census->slots[slot].sets.site && census->slots[slot].sets.site != site)
        slot = (slot + 1) % CENSUS_SLOTS;
    CensusEntry *entry = &census->slots[slot];
    if (!entry->sets.site) {
        if (!site || census->site_count == CENSUS_SITE_LIMIT)
            return &census->elsewhere;
        census->site_count++;
        entry->sets.site = site;
    }
    return entry;
}

static void census_take(SiteCount *sets, uint64_t count) {
    sets->count -= count;
    sets->has_fallen = true;
}

void set_census_note_submission(SetCensus *census) {
    atomic_fetch_add(&census->submissions, 1);
}

void set_census_add(SetCensus *census, KeptStack site) {
    lock_acquire(&census->lock);
    for (CensusEntry *entry; (entry = census->with_orphans); census->with_orphans = entry->next_with_orphans) {
        census_take(&entry->sets, entry->orphans);
        entry->orphans = 0;
    }
    census_entry(census, site)->sets.count++;
    lock_release(&census->lock);
}

void set_census_remove(SetCensus *census, KeptStack site, bool is_pool_destroyed) {
    lock_acquire(&census->lock);
    CensusEntry *entry = census_entry(census, site);
    if (!is_pool_destroyed) {
        census_take(&entry->sets, 1);
    } else if (!entry->orphans++) {
        entry->next_with_orphans = census->with_orphans;
        census->with_orphans = entry;
    }
    lock_release(&census->lock);
}

uint32_t set_census_largest(SetCensus *census, SiteCount *largest, uint32_t limit, uint64_t *rest) {
    uint32_t count = 0;
    lock_acquire(&census->lock);
    *rest = census->elsewhere.sets.count;
    for (uint32_t slot = 0; slot < CENSUS_SLOTS; slot++) {
        SiteCount carried = census->slots[slot].sets;
        carried.only_grew = !carried.has_fallen;
        for (uint32_t i = 0; carried.count && i < count; i++) {
            SiteCount held = largest[i];
            if (carried.count > held.count) {
                largest[i] = carried;
                carried = held;
            }
        }
        if (carried.count && count < limit)
            largest[count++] = carried;
        else
            *rest += carried.count;
    }
    lock_release(&census->lock);
    return count;
}
