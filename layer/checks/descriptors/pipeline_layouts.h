// The rules on creating a pipeline layout.
#pragma once

#include "checks/common/call.h"

void check_create_pipeline_layout(Call *call, const VkPipelineLayoutCreateInfo *info,
                                  const VkAllocationCallbacks *allocator, const VkPipelineLayout *output);
// Of all but its sType and chain.
void check_pipeline_layout_info(Call *call, const VkPipelineLayoutCreateInfo *info);
// `index` is the create info's.
void check_shader_push_constant_ranges(Call *call, const VkShaderCreateInfoEXT *info, uint32_t index);
