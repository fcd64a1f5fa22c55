// The rules on vkUpdateDescriptorSets, and on updating a set that is in use.
#pragma once

#include "checks/common/call.h"
#include "state/descriptors/set_update.h"

// Fills in the update. Whether its targets are in use is left to check_targets_are_free.
void check_update_sets(Call *call, SetUpdate *update, const VkWriteDescriptorSet *writes, uint32_t write_count,
                       const VkCopyDescriptorSet *copies, uint32_t copy_count);
COLD void check_targets_are_free(Call *call, const SetUpdate *update);
