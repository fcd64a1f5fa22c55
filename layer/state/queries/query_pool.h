// A VkQueryPool. The object's lock guards `slots`, the versions and the taking of a host access; the rest is fixed.
#pragma once

#include "state/objects/device.h"
#include "state/objects/video_profile.h"
#include "state/progress/last_uses.h"
#include "state/queries/query_slots.h"
#include "state/queries/recent_resets.h"

// The bits of a pool's `counter_scopes`.
enum {
    COUNTERS_OF_COMMAND_BUFFER = 1 << VK_PERFORMANCE_COUNTER_SCOPE_COMMAND_BUFFER_KHR,
    COUNTERS_OF_RENDER_PASS = 1 << VK_PERFORMANCE_COUNTER_SCOPE_RENDER_PASS_KHR,
};

enum { HOST_ACCESS_LIMIT = 16 }; // calls beyond it, in further threads at once, go unseen by the others

typedef enum { ACCESS_NONE, ACCESS_READ, ACCESS_RESET } AccessKind;

// A vkGetQueryPoolResults or vkResetQueryPool call that has not returned.
typedef struct {
    _Atomic uint32_t kind; // given up without the lock
    Range range;
} HostAccess;

// In queries, for the summary.
typedef struct {
    uint64_t written;
    uint64_t copied;
    uint64_t read;
    uint32_t end; // past the highest that was written
} QueryActivity;

// Advice is given once for each pool.
enum { ADVISED_OF_WAIT = 1, ADVISED_OF_STALE = 2, ADVISED_OF_OVERLAP = 4 };

typedef struct {
    Object object;
    LastUses uses;          // no cell has a later one, so when these are finished no cell needs a look
    uint32_t version;       // rises whenever saved cells stop fitting `slots`
    uint32_t first_version; // of this life
    uint32_t copy_proofs;   // the progress's, when its copies were last credited
    bool held_by_replay;    // guarded by progress.lock
    QuerySlots slots;       // empty when the record is dead, so reuse need not clear it
    VkQueryType type;
    uint32_t count;
    uint32_t value_count; // in one result, before the availability or status word
    bool has_known_type;
    bool has_known_layout;
    bool has_allocator;
    uint64_t trailing_value_count; // after that word
    VkQueryPipelineStatisticFlags statistics;
    uint32_t family; // these three are for performance pools
    uint32_t passes; // 0 when the driver could not say
    uint32_t counter_scopes;
    _Atomic uint32_t advised;
    bool has_credited_copies; // so a write that is not pending may still have more to prove; guarded by the lock
    uint64_t not_ready_at;  // the device's submissions plus one, when a read last found a query not ready; guarded too
    bool has_spun;          // a read has followed such a one with no submission between; guarded too
    QueryActivity activity; // guarded by the lock
    uint32_t access_count;  // those beyond it have never been used
    HostAccess accesses[HOST_ACCESS_LIMIT];
    VideoProfile profile;
    KeptStack created_at;
    RecentResets resets; // guarded by the lock
} QueryPool;

extern const ObjectKind query_pool_kind;

// `counters_are_valid` allows asking the driver about a performance pool. False if the pool is too large to track.
bool query_pool_init(QueryPool *pool, Device *device, const VkQueryPoolCreateInfo *info, bool has_allocator,
                     bool counters_are_valid, KeptStack caller);
void query_pool_destroy(Device *device, VkQueryPool handle);

static inline bool query_pool_has_counters(const QueryPool *pool) {
    return pool->type == VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR;
}

static inline uint32_t query_pool_value_size(const QueryPool *pool, VkQueryResultFlags flags) {
    return flags & VK_QUERY_RESULT_64_BIT || query_pool_has_counters(pool) ? sizeof(uint64_t) : sizeof(uint32_t);
}

// The part of the range that lies in the pool.
static inline Range query_pool_clip(const QueryPool *pool, Range range) {
    return range_overlap(range, (Range){0, pool->count});
}

// True the first time for each kind of advice.
static inline bool query_pool_take_advice(QueryPool *pool, uint32_t advice) {
    return !(LOAD(pool->advised) & advice) && !(atomic_fetch_or(&pool->advised, advice) & advice);
}

// The caller holds the lock for these two.
// Another thread's call that overlaps the range, unless both only read; else NULL.
const HostAccess *query_pool_find_rival(const QueryPool *pool, AccessKind kind, Range range);
// May return NULL.
HostAccess *query_pool_begin_access(QueryPool *pool, AccessKind kind, Range range);

static inline void query_pool_end_access(HostAccess *access) {
    if (access)
        RELEASE(access->kind, ACCESS_NONE);
}
