// The rules on creating a query pool, and on choosing performance counters.
#pragma once

#include "checks/common/call.h"

// True if the pool's choice of performance counters, if it has one, is fit to show to the driver.
bool check_create_query_pool(Call *call, const VkQueryPoolCreateInfo *info, const VkAllocationCallbacks *allocator,
                             const VkQueryPool *output);
void check_get_counter_passes(Call *call, VkPhysicalDevice physical_device,
                              const VkQueryPoolPerformanceCreateInfoKHR *info, const uint32_t *output);
COLD void advise_of_untracked_pool(Call *call, QueryPool *pool);
