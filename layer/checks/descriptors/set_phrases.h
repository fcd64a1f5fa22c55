// Pieces of messages about layouts and pools. Like `mention`, they are for the arguments of a message only.
#pragma once

#include "checks/common/phrases.h"
#include "state/descriptors/pipeline_layout.h"
#include "state/descriptors/refusals.h"

COLD const char *say_type(Call *call, VkDescriptorType type);
COLD const char *say_active_type(uint8_t type);
// "VkDescriptorSetLayout 'material'", or "its layout" when that is forgotten.
COLD const char *say_layout_of(Call *call, DescriptorSet *set);
// "binding 2 of VkDescriptorSet 'wall' (VkDescriptorSetLayout 'material')". The set is NULL for a push or a template.
COLD const char *say_binding(Call *call, DescriptorSet *set, uint32_t number);
// The same, and it names the call that wrote the descriptor.
COLD const char *say_written_binding(Call *call, DescriptorSet *set, uint32_t number, KeptStack written_at);
// The value that the binding has of what differs: "type VK_DESCRIPTOR_TYPE_SAMPLER", "stageFlags 0x10".
COLD const char *say_property(Call *call, const Binding *binding, BindingDifference difference);
// "binding 2 has descriptorCount 1 in the set, but descriptorCount 4 in the pipeline layout", for those two names.
COLD const char *say_mismatch(Call *call, const SetLayoutInfo *own, const char *own_name, const SetLayoutInfo *wanted,
                              const char *wanted_name);
// In what a layout differs that is not compatible for that set: "its push constant ranges", or "set 0, where ...".
COLD const char *say_incompatibility(Call *call, const PipelineLayoutInfo *own, const char *own_name,
                                     const PipelineLayoutInfo *wanted, const char *wanted_name, uint32_t number);
COLD const char *say_stage(VkShaderStageFlags stage);
// "3 sets", "6 VK_DESCRIPTOR_TYPE_SAMPLER descriptors".
COLD const char *say_amount(Call *call, uint64_t amount, uint32_t counter);
// A sentence, with a space before it, if an allocation has failed that may explain a bad set; else "".
COLD const char *say_last_refusal(Call *call);
