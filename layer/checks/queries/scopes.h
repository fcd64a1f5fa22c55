// The rules on beginning and ending queries. The plain commands are the indexed ones with stream 0.
#pragma once

#include "checks/common/call.h"

void check_begin_query(Call *call, QueryPool *pool, uint32_t query, VkQueryControlFlags flags, uint32_t stream);
// `active` is the query that it would end, or NULL.
void check_end_query(Call *call, QueryPool *pool, uint32_t query, uint32_t stream, const ActiveQuery *active);

void check_end_render_pass(Call *call);
void check_end_command_buffer(Call *call);
// For a command that must not touch an active query. True if it does.
bool check_touches_active_query(Call *call, QueryPool *pool, Range range);
