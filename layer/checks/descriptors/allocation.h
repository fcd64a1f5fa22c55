// The rules on allocating descriptor sets, and the advice on a pool's budget.
#pragma once

#include "checks/common/call.h"
#include "state/descriptors/refusals.h"

// Fills in the request. Returns the pool, or NULL if it is not valid.
DescriptorPool *check_allocate_sets(Call *call, const VkDescriptorSetAllocateInfo *info, const VkDescriptorSet *output,
                                    SetRequest *request);
// For an allocation that succeeded, and one that failed.
COLD void advise_of_overdraft(Call *call, DescriptorPool *pool, const SetRequest *request, uint64_t overdrawn);
COLD void advise_of_refusal(Call *call, DescriptorPool *pool, const SetRequest *request, const Refusal *refusal);
