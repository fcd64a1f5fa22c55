// The rules on the layout that an image is in when a command runs.
#pragma once

#include "checks/common/call.h"
#include "state/resources/image_moves.h"
#include "state/resources/image_tracking.h"

// These two are for the arguments of a message.
// "VK_IMAGE_LAYOUT_GENERAL".
COLD const char *say_image_layout(Call *call, ImageLayout layout);
// "VkImage 'shadow map', layer 1, is still in VK_IMAGE_LAYOUT_GENERAL, where vkCmdPipelineBarrier left it". That call
// becomes a party.
COLD const char *say_wrong_layout(Call *call, const WrongLayout *wrong);

// Its batch is in the history, and the caller holds progress.lock.
COLD void report_move_fault(Call *call, const MoveFault *fault);
// The same for each, and it frees the array.
COLD void report_move_faults(Call *call, MoveFaults *faults);
// For what image_moves_find_invalid has found.
COLD void report_invalid_move(Call *call, CommandBuffer *cb, const ImageMove *move);
