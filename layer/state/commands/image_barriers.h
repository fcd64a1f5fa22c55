// Turning image memory barriers into moves. They come before the command's op, so that whatever proves that over
// proves them over too. records_moves holds for the command buffer.
#pragma once

#include "state/commands/move_recording.h"

// Both accept NULL.
void record_image_barriers(CommandBuffer *cb, const VkImageMemoryBarrier *barriers, uint32_t count, CallSite site);
void record_image_barriers2(CommandBuffer *cb, const VkDependencyInfo *infos, uint32_t info_count, MoveKind kind,
                            CallSite site);
