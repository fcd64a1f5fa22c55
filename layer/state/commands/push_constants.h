// Recording push constants.
#pragma once

#include "state/commands/command_buffer.h"

// For a command buffer that is recording. With NULL for the values, as for a faulty push, no word is known any more.
void record_push_constants(CommandBuffer *cb, VkShaderStageFlags stages, uint32_t offset, uint32_t size,
                           const void *values, CallSite site);
