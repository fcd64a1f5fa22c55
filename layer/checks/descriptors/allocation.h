// The rules on allocating descriptor sets, and the advice on a pool's budget.
#pragma once

#include "checks/common/call.h"
#include "state/descriptors/refusals.h"

// Nearly every allocation is plain: one set, and no rule broken in a way that is quick to see. If so, this returns the
// pool and gives the layout.
static inline DescriptorPool *allocation_is_plain(Device *device, const VkDescriptorSetAllocateInfo *info,
                                                  const VkDescriptorSet *output, SetLayout **layout) {
    if (UNLIKELY(!info || !output || info->sType != VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO || info->pNext ||
                 info->descriptorSetCount != 1 || !info->pSetLayouts || !device->allocates_plainly))
        return NULL;
    DescriptorPool *pool =
        object_table_try_find(&device->tables[TABLE_DESCRIPTOR_POOLS], HANDLE_KEY(info->descriptorPool));
    if (UNLIKELY(!pool || LOAD(pool->active_call)))
        return NULL;
    *layout = object_table_try_find(&device->tables[TABLE_SET_LAYOUTS], HANDLE_KEY(*info->pSetLayouts));
    return LIKELY(*layout && (*layout)->definition->is_plain && !LOAD((*layout)->was_refused)) ? pool : NULL;
}

// Fills in the request. Returns the pool, or NULL if it is not valid.
DescriptorPool *check_allocate_sets(Call *call, const VkDescriptorSetAllocateInfo *info, const VkDescriptorSet *output,
                                    SetRequest *request);
// For an allocation that succeeded, and one that failed.
COLD void advise_of_overdraft(Call *call, DescriptorPool *pool, const SetRequest *request, uint64_t overdrawn);
COLD void advise_of_refusal(Call *call, DescriptorPool *pool, const SetRequest *request, const Refusal *refusal);
