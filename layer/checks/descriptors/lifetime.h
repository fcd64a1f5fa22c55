// The rules on ending the life of descriptor sets, and on using sets whose life has ended.
#pragma once

#include "checks/objects/handles.h"
#include "state/descriptors/descriptor_pool.h"

COLD void report_pool_in_two_threads(Call *call, DescriptorPool *pool, uint32_t active_call);
COLD void report_missing_pool(Call *call, VkDescriptorPool handle);

// For the calls that need the pool to themselves. NULL, with a finding, if the handle is not valid.
static inline DescriptorPool *check_descriptor_pool(Call *call, VkDescriptorPool handle) {
    DescriptorPool *pool = device_child(call->device, TABLE_DESCRIPTOR_POOLS, HANDLE_KEY(handle));
    uint32_t active_call = LIKELY(pool) ? LOAD(pool->active_call) : 0;
    if (UNLIKELY(!pool))
        report_missing_pool(call, handle);
    else if (UNLIKELY(active_call))
        report_pool_in_two_threads(call, pool, active_call);
    return pool;
}

// The pool may be NULL. Returns whether any of the sets may be in flight, or idle by luck.
bool check_free_sets(Call *call, DescriptorPool *pool, const VkDescriptorSet *handles, uint32_t count);

typedef struct {
    DescriptorPool *pool;
    const VkDescriptorSet *handles; // those that are freed
    uint32_t count;
    BusySets busy; // what was found
} SetSearch;

// The steps of check_idle, with a SetSearch: for resetting or destroying a pool, for freeing sets, and for both.
Stamp find_busy_sets_of_pool(const Call *call, void *set_search, Watermarks marks);
COLD void report_pool_in_flight(Call *call, const void *set_search);
COLD Stamp find_busy_sets_to_free(const Call *call, void *set_search, Watermarks marks);
COLD void report_sets_in_flight(Call *call, const void *set_search);
COLD void warn_of_lucky_sets(Call *call, const void *set_search);

// How a call names a set: array[index]member, or member alone when `array` is NULL.
typedef struct {
    Rule rule;
    const char *array;
    const char *member;
} SetParameter;

COLD void report_bad_set(Call *call, VkDescriptorSet handle, const SetParameter *parameter, uint32_t index);

// NULL, with a finding, unless the set is live.
static inline DescriptorSet *check_set(Call *call, VkDescriptorSet handle, const SetParameter *parameter,
                                       uint32_t index) {
    DescriptorSet *set = descriptor_set_find(call->device, handle);
    if (UNLIKELY(!set))
        report_bad_set(call, handle, parameter, index);
    return set;
}

NOINLINE void check_lost_layout(Call *call, DescriptorSet *set);

// For a set that is written, or copied to or from. Returns its layout, or NULL if that cannot be judged.
static inline const SetLayoutInfo *check_updatable(Call *call, DescriptorSet *set) {
    const SetLayoutInfo *info = LIKELY(set) ? set_info(set) : &unknown_layout_info;
    if (UNLIKELY(LOAD(info->has_lost_layout)))
        check_lost_layout(call, set);
    return info->is_known ? info : NULL;
}
