// The rules on ending the life of descriptor sets, and on using sets whose life has ended.
#pragma once

#include "checks/common/call.h"

// For resetting or destroying the pool.
void check_descriptor_pool_is_idle(Call *call, DescriptorPool *pool);
void check_free_sets(Call *call, DescriptorPool *pool, const VkDescriptorSet *handles, uint32_t count);

COLD void report_bad_set(Call *call, VkDescriptorSet handle, Rule rule, const char *array, uint32_t index,
                         const char *member);

// NULL, with a finding, unless the set is live. The parameter is named array[index]member, or member alone when
// `array` is NULL.
static inline DescriptorSet *check_set(Call *call, VkDescriptorSet handle, Rule rule, const char *array, uint32_t index,
                                       const char *member) {
    DescriptorSet *set = descriptor_set_find(call->device, handle);
    if (UNLIKELY(!set))
        report_bad_set(call, handle, rule, array, index, member);
    return set;
}

// NULL also for a null set where that is allowed. `previous` is the set last bound in its place, or NULL.
DescriptorSet *check_bound_set(Call *call, VkDescriptorSet handle, uint32_t index, DescriptorSet *previous);
void check_update_sets(Call *call, const VkWriteDescriptorSet *writes, uint32_t write_count,
                       const VkCopyDescriptorSet *copies, uint32_t copy_count);
