// The rules on vkCmdWriteTimestamp and vkCmdWriteTimestamp2, whose stage bits agree wherever both have them.
#pragma once

#include "checks/common/call.h"

void check_write_timestamp(Call *call, QueryPool *pool, uint32_t query, VkPipelineStageFlags2 stage);
