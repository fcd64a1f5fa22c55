// Turning what render passes and dynamic rendering do to their attachments into moves. records_moves holds for the
// command buffer.
#pragma once

#include "state/commands/move_recording.h"

// These two come after the command buffer has entered the subpass, and the next before it leaves the render pass.
void record_pass_begin_moves(CommandBuffer *cb, const VkRenderPassBeginInfo *info, CallSite site);
void record_subpass_moves(CommandBuffer *cb, CallSite site);
void record_pass_end_moves(CommandBuffer *cb, CallSite site);

void record_rendering_moves(CommandBuffer *cb, const VkRenderingInfo *info, CallSite site);
