// The rules on performance queries and the profiling lock.
#pragma once

#include "checks/common/call.h"

void check_acquire_profiling_lock(Call *call, const VkAcquireProfilingLockInfoKHR *info);
void check_release_profiling_lock(Call *call);

void check_begin_counters(Call *call, QueryPool *pool, uint32_t query);
// True if a rule is broken.
bool check_end_counters(Call *call, QueryPool *pool);
void check_reset_counters(Call *call, QueryPool *pool, Range range);
void check_counters_were_last(Call *call);
// `earlier` is the call's own command buffer, or a secondary that the same call executes first.
// True if a rule is broken.
bool check_counters_of_secondary(Call *call, const CommandBuffer *secondary, const CommandBuffer *earlier);
// True if the pass is wrong, so that what the command buffer does to its queries cannot be judged.
bool check_submitted_counters(Call *call, CommandBuffer *cb, uint32_t pass);
