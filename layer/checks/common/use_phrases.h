// Pieces of messages about the commands that use sets and resources. Like `mention`, they are for the arguments of a
// message only.
#pragma once

#include "checks/common/phrases.h"
#include "state/submission/queue.h"

// As say_unfinished, for a use of a set, and for one of a pipeline or a resource.
COLD const char *say_unfinished_bind(Call *call, Stamp use, uint64_t set);
COLD const char *say_unfinished_use(Call *call, Use use, UseSubject subject);
// As say_submitted, for a draw.
COLD const char *say_submitted_call(Call *call, Stamp stamp, const RecordedCall *recorded);
// "vkCmdBindDescriptorSets in VkCommandBuffer 'frame' > 'Shadow pass'", which becomes the message's history.
COLD const char *say_recorded(Call *call, CommandBuffer *cb, RecordedCall recorded);
COLD const char *say_recorded_at(Call *call, CommandBuffer *cb, Spot spot, CallSite site);
// "VkImageView 'rock', which was destroyed", or "VkImageView 'rock', whose VkImage 'rock' was destroyed", of the
// resource in that life. It names that call.
COLD const char *say_lost_resource(Call *call, Resource *resource, uint32_t life);
// The same for a descriptor's resource, or its sampler.
COLD const char *say_lost_part(Call *call, const DescriptorValue *value, bool is_sampler);
