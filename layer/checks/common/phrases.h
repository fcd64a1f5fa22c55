// Pieces of messages that several rules share. Like `mention`, they are for the arguments of a message only.
#pragma once

#include "checks/common/call.h"

// "query 4 of VkQueryPool 'timers'", or "queries 4..5 of ...".
COLD const char *say_queries(Call *call, QueryPool *pool, Range slots);
// The same for a begun query: by the index it was begun with, however many slots its views take. It names the begin.
COLD const char *say_active(Call *call, const ActiveQuery *active);
// "VkQueryPool 'timers' has only 4 queries". It names the creation.
COLD const char *say_pool_size(Call *call, QueryPool *pool);
// A sentence, after a space, that names the reset and its range; "" if none is known.
COLD const char *say_reset_to_change(Call *call, SuspectReset suspect);
// The value's name, or its number.
COLD const char *say_enum(Call *call, const EnumName *names, int64_t value);
// "VK_QUERY_RESULT_64_BIT | VK_QUERY_RESULT_WAIT_BIT", or "0". Bits that have no name follow as one number.
COLD const char *say_flags(Call *call, const EnumName *names, uint64_t flags);
// "VkQueryPool 'timers', of type VK_QUERY_TYPE_TIMESTAMP".
COLD const char *say_pool_type(Call *call, QueryPool *pool);
COLD const char *say_set(Call *call, uint64_t handle);
// "queue family 1 (that of VkCommandBuffer 'frame')".
COLD const char *say_family(Call *call);

// Comes before the finding about a submitted command, so that the message leads to where that was recorded.
COLD void blame_submitted(Call *call, Use use);
// "vkCmdWriteTimestamp in VkCommandBuffer 'frame 2' > 'Shadow pass', submission 41 to VkQueue 'main'".
// This is the faulty command itself.
COLD const char *say_submitted(Call *call, Use use);
// The same for an earlier command, which becomes the message's history.
COLD const char *say_earlier(Call *call, Use use);
// The same, followed by what to wait for.
COLD const char *say_unfinished(Call *call, Use use);
// What those are made of: a history, and the message's own with what to wait for.
COLD const char *say_history(Call *call, const History *history);
COLD const char *say_history_with_proof(Call *call);

static inline const char *is_or_are(Range slots) {
    return slots.count == 1 ? "is" : "are";
}

static inline const char *was_or_were(Range slots) {
    return slots.count == 1 ? "was" : "were";
}
