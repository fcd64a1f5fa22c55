// The query rules that depend on video coding.
#pragma once

#include "checks/common/call.h"

void check_video_pool(Call *call, const VkQueryPoolCreateInfo *info);
// For a query begun inside a video coding scope, or one that must be. True if a rule is broken.
NOINLINE bool check_video_query(Call *call, QueryPool *pool);
// For a command that decodes or encodes.
void check_video_operation(Call *call);
// A session for inline queries is bound. Returns their pool, or NULL if there is none.
QueryPool *check_inline_queries(Call *call, const VkVideoInlineQueryInfoKHR *queries);
