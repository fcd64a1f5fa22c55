// A VkDescriptorPool, and the lives of its sets. The object's lock guards all that is neither atomic nor fixed, and
// each function here takes it. Vulkan gives these calls the pool to themselves, so only a faulty program contends for
// it.
#pragma once

#include "state/descriptors/descriptor_set.h"

typedef struct DescriptorPool {
    Object object;
    // The call that has the pool to itself now. It is only a mark, for another thread to notice.
    _Atomic uint32_t active_call; // its Command plus one, or 0
    _Atomic KeptStack active_caller;
    ARRAY(uint32_t) never_fitting;     // the numbers of the layouts that have had their warning
    VkDescriptorPoolCreateFlags flags; // fixed, as is has_allocator. Reusing the record clears all from here on
    bool has_allocator;
    bool already_reported; // fixed too; its sizes may be what was wrong
    KeptStack created_at;  // fixed too
    bool advised_of_budget;
    bool advised_of_strict_mode;
    SetChunk *chunks;
    SetChunk *with_room; // some of these may have filled up since
    // The record that the next set is likely to get: the one freed last, or else the one after the last set's.
    DescriptorSet *likely_record;
    uint64_t allocations;
    uint64_t refusals;
    uint64_t ran_out; // a bit for each counter that a refusal lacked
    Budget budget;
} DescriptorPool;

extern const ObjectKind descriptor_pool_kind;

void descriptor_pool_init(DescriptorPool *pool, const VkDescriptorPoolCreateInfo *info, bool has_allocator,
                          bool is_faulty);

// These two accept NULL.
static inline void descriptor_pool_enter(DescriptorPool *pool, CallSite site) {
    if (UNLIKELY(!pool))
        return;
    STORE(pool->active_caller, site.caller);
    STORE(pool->active_call, (uint32_t)site.command + 1);
}

static inline void descriptor_pool_leave(DescriptorPool *pool) {
    if (LIKELY(pool))
        STORE(pool->active_call, 0);
}

// The sets that one vkAllocateDescriptorSets call asks for.
typedef struct {
    uint32_t count;
    const VkDescriptorSetLayout *layouts; // may be NULL
    const uint32_t *variable_counts;      // may be NULL
    SetLayout *first_layout;              // looked up already; may be NULL
} SetRequest;

// NULL if it is not known.
static inline SetLayout *set_request_layout(const SetRequest *request, Device *device, uint32_t index) {
    if (LIKELY(!index) || !request->layouts || request->layouts[index] == request->layouts[0])
        return request->first_layout;
    return device_child(device, TABLE_SET_LAYOUTS, HANDLE_KEY(request->layouts[index]));
}

static inline uint32_t set_request_variable_count(const SetRequest *request, uint32_t index) {
    return request->variable_counts ? request->variable_counts[index] : 0;
}

// Returns a bit for each counter that is overdrawn.
uint64_t descriptor_pool_allocate(DescriptorPool *pool, Device *device, const SetRequest *request,
                                  const VkDescriptorSet *handles, KeptStack caller);

// Sets die before the driver's call, since another thread can be given their handles before it returns. If the call
// fails, the death is taken back.
void descriptor_pool_destroy(DescriptorPool *pool, Device *device, KeptStack caller);
void descriptor_pool_reset(DescriptorPool *pool, Device *device, KeptStack caller);
COLD void descriptor_pool_undo_reset(DescriptorPool *pool, Device *device);
// These pass over handles that are not this pool's.
void descriptor_pool_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count,
                          KeptStack caller);
COLD void descriptor_pool_undo_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles,
                                    uint32_t count);

// The sets that work which is not proved finished has bound.
typedef struct {
    uint32_t count;
    Stamp use; // the latest, and its set
    uint64_t handle;
} BusySets;

static inline void busy_sets_add(BusySets *busy, const DescriptorSet *set, const Progress *progress, Watermarks marks) {
    Stamp use = last_uses_beyond(&set->uses, progress, marks);
    if (LIKELY(!use) || set_is_shared(set))
        return;
    *busy = use > busy->use ? (BusySets){busy->count + 1, use, set_handle(set)}
                            : (BusySets){busy->count + 1, busy->use, busy->handle};
}

BusySets descriptor_pool_busy_sets(DescriptorPool *pool, const Progress *progress, Watermarks marks);
