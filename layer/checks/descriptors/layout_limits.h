// The limits on the descriptors of a pipeline layout, for each stage and in all.
#pragma once

#include "checks/common/call.h"

// The create info has its pSetLayouts.
void check_layout_limits(Call *call, const VkPipelineLayoutCreateInfo *info);
