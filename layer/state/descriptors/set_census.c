#include "state/descriptors/set_census.h"

#include "base/handle_key.h"
#include "base/lock.h"
#include "base/memory.h"

enum { CENSUS_BITS = 13, CENSUS_SLOTS = 1 << CENSUS_BITS, CENSUS_SITE_LIMIT = CENSUS_SLOTS / 2 };
enum { LEAST_RISES_OF_A_LEAK = 3 };

typedef struct CensusEntry {
    KeptStack site;
    uint64_t count;
    uint64_t orphans;   // those of them whose pool has been destroyed
    uint64_t last_rise; // the submissions before the latest allocation
    uint32_t rises;     // up to LEAST_RISES_OF_A_LEAK. Allocations with no submission between them are one
    bool has_fallen;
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
    while (census->slots[slot].site && census->slots[slot].site != site)
        slot = (slot + 1) % CENSUS_SLOTS;
    CensusEntry *entry = &census->slots[slot];
    if (!entry->site) {
        if (!site || census->site_count == CENSUS_SITE_LIMIT)
            return &census->elsewhere;
        census->site_count++;
        entry->site = site;
    }
    return entry;
}

static void census_take(CensusEntry *entry, uint64_t count) {
    entry->count -= count;
    entry->has_fallen = true;
}

void set_census_note_submission(SetCensus *census) {
    atomic_fetch_add(&census->submissions, 1);
}

void set_census_add(SetCensus *census, KeptStack site) {
    lock_acquire(&census->lock);
    for (CensusEntry *orphaned; (orphaned = census->with_orphans); census->with_orphans = orphaned->next_with_orphans) {
        census_take(orphaned, orphaned->orphans);
        orphaned->orphans = 0;
    }
    CensusEntry *entry = census_entry(census, site);
    uint64_t now = LOAD(census->submissions);
    entry->count++;
    entry->rises += entry->rises < LEAST_RISES_OF_A_LEAK && (!entry->rises || entry->last_rise != now);
    entry->last_rise = now;
    lock_release(&census->lock);
}

void set_census_remove(SetCensus *census, KeptStack site, bool is_pool_destroyed) {
    lock_acquire(&census->lock);
    CensusEntry *entry = census_entry(census, site);
    if (!is_pool_destroyed) {
        census_take(entry, 1);
    } else if (!entry->orphans++) {
        entry->next_with_orphans = census->with_orphans;
        census->with_orphans = entry;
    }
    lock_release(&census->lock);
}

// Loading may take several submissions too, but is over by the second half of a run.
static SiteCount count_of_site(const CensusEntry *entry, uint64_t submissions) {
    bool kept_rising = entry->rises == LEAST_RISES_OF_A_LEAK && entry->last_rise > submissions / 2;
    return (SiteCount){entry->site, entry->count, kept_rising && !entry->has_fallen};
}

uint32_t set_census_largest(SetCensus *census, SiteCount *largest, uint32_t limit, uint64_t *rest) {
    uint32_t count = 0;
    lock_acquire(&census->lock);
    *rest = census->elsewhere.count;
    for (uint32_t slot = 0; slot < CENSUS_SLOTS; slot++) {
        SiteCount carried = count_of_site(&census->slots[slot], LOAD(census->submissions));
        for (uint32_t i = 0; carried.count && i < count; i++) {
            SiteCount listed = largest[i];
            if (carried.count > listed.count) {
                largest[i] = carried;
                carried = listed;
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
