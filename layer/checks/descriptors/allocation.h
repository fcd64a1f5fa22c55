// The rules on allocating descriptor sets, and the advice on a pool's budget.
#pragma once

#include "checks/common/call.h"
#include "state/descriptors/set_lives.h"

// Fills in the request. Returns the pool, or NULL if it is not valid.
DescriptorPool *check_allocate_sets(Call *call, const VkDescriptorSetAllocateInfo *info, const VkDescriptorSet *output,
                                    SetRequest *request);
COLD void advise_of_overdraft(Call *call, DescriptorPool *pool, const Overdraft *overdraft);
