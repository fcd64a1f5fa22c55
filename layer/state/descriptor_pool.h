// A VkDescriptorPool and the lives of its sets. The object's lock guards all that is neither atomic nor fixed.
#pragma once

#include "state/budget.h"
#include "state/descriptor_set.h"

typedef struct DescriptorPool {
    Object object;
    // These survive the record's reuse, so that the sets of an earlier life stay dead.
    LastUses uses;
    _Atomic uint64_t first_live; // sets with a lower serial are dead, so a reset touches none of them
    _Atomic uint64_t first_ever; // those lower still belonged to a pool that was destroyed
    uint64_t next_serial;
    ARRAY(DescriptorSet *) freed;
    SetChunk *chunks;
    SetChunk *current; // NULL before the first allocation since the reset
    uint32_t used_in_current;
    uint32_t being_freed; // the last so many of `freed`
    atomic_bool being_reset;

    VkDescriptorPoolCreateFlags flags; // fixed, as is has_allocator
    bool has_allocator;
    bool advised_of_budget;
    Budget budget;
} DescriptorPool;

// The sets that one vkAllocateDescriptorSets call asks for.
typedef struct {
    uint32_t count;
    const VkDescriptorSetLayout *layouts; // may be NULL
    const uint32_t *variable_counts;      // may be NULL
    const SetLayout *first_layout;        // looked up already; may be NULL
} SetRequest;

typedef struct {
    uint32_t resource;
    uint64_t used;
    uint64_t limit;
} Overdraft;

extern const ObjectKind descriptor_pool_kind;

static inline bool descriptor_pool_frees_sets(const DescriptorPool *pool) {
    return pool->flags & VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT;
}

static inline bool descriptor_pool_serial_is_live(const DescriptorPool *pool, uint64_t serial) {
    return serial >= LOAD(pool->first_live);
}

static inline bool descriptor_set_is_live(const DescriptorSet *set) {
    const DescriptorPool *pool = LOAD(set->pool);
    return pool &&
           (LIKELY(descriptor_pool_serial_is_live(pool, descriptor_set_serial(set))) || descriptor_set_is_shared(set));
}

// NULL unless the set is live.
static inline DescriptorSet *descriptor_set_find(Device *device, VkDescriptorSet handle) {
    DescriptorSet *set = (DescriptorSet *)handle_table_find(&device->sets->sets, HANDLE_KEY(handle));
    return set && descriptor_set_is_live(set) ? set : NULL;
}

// The same, with a guess: the set that was found last time, or NULL. Sets that are allocated each frame tend to be
// bound in that order, and the table's chains lead through records that other threads are rewriting.
static inline DescriptorSet *descriptor_set_find_after(Device *device, VkDescriptorSet handle,
                                                       DescriptorSet *previous) {
    DescriptorSet *guess = previous ? descriptor_set_following(previous) : NULL;
    if (!guess || ACQUIRE(guess->entry.key) != HANDLE_KEY(handle) || !handle)
        return descriptor_set_find(device, handle);
    return descriptor_set_is_live(guess) ? guess : NULL;
}

// Which command ended the life of the pool's set with that serial.
Command descriptor_pool_cause_of_death(const DescriptorPool *pool, uint64_t serial);

// None of these is called with the lock held.
void descriptor_pool_init(DescriptorPool *pool, const VkDescriptorPoolCreateInfo *info, bool has_allocator,
                          bool is_faulty);
void descriptor_pool_destroy(Device *device, VkDescriptorPool handle);

// Whether the request would overdraw the pool.
bool descriptor_pool_would_overdraw(DescriptorPool *pool, Device *device, const SetRequest *request,
                                    Overdraft *overdraft);
// True, with the overdraft filled in, the first time that the pool is overdrawn.
bool descriptor_pool_allocate(DescriptorPool *pool, Device *device, const SetRequest *request,
                              const VkDescriptorSet *handles, Overdraft *overdraft);

// Each begin comes before the driver's call, since another thread can be given the same handles before it returns.
void descriptor_pool_begin_reset(DescriptorPool *pool);
void descriptor_pool_end_reset(DescriptorPool *pool, Device *device, bool succeeded);
// Passes over handles that are not live sets of this pool.
void descriptor_pool_begin_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count);
void descriptor_pool_end_free(DescriptorPool *pool, Device *device, bool succeeded);

// Adds a line about the pool's peak use.
void descriptor_pool_summarise(DescriptorPool *pool, Text *text);
