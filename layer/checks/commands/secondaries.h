// The rules on what a secondary command buffer inherits, and on executing one.
#pragma once

#include "checks/common/call.h"

void check_inheritance(Call *call, const VkCommandBufferInheritanceInfo *info);
void check_execute_commands(Call *call, const VkCommandBuffer *handles, uint32_t count);
