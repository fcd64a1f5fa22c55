// The rules on writing descriptors, whether to a set or by a push, and directly or by template.
#pragma once

#include "checks/common/call.h"
#include "state/descriptors/set_update.h"

// Whether its sets are in use is left to check_destinations_are_free.
void check_writes(Call *call, SetUpdate *update);
// Fills in the update.
void check_update_sets(Call *call, SetUpdate *update, const VkWriteDescriptorSet *writes, uint32_t write_count,
                       const VkCopyDescriptorSet *copies, uint32_t copy_count);
COLD void check_destinations_are_free(Call *call, const SetUpdate *update);
