// Pieces of messages about layouts and pools. Like `mention`, they are for the arguments of a message only.
#pragma once

#include "checks/common/phrases.h"
#include "state/descriptors/refusals.h"

COLD const char *say_type(Call *call, VkDescriptorType type);
COLD const char *say_active_type(uint8_t type);
// "VkDescriptorSetLayout 'material'", or "its layout" when that is forgotten.
COLD const char *say_layout_of(Call *call, DescriptorSet *set);
// "binding 2 of VkDescriptorSet 'wall' (VkDescriptorSetLayout 'material')".
COLD const char *say_binding(Call *call, DescriptorSet *set, uint32_t number);
// The value that the binding has of what differs: "type VK_DESCRIPTOR_TYPE_SAMPLER", "stageFlags 0x10".
COLD const char *say_property(Call *call, const Binding *binding, BindingDifference difference);
// "3 sets", "6 VK_DESCRIPTOR_TYPE_SAMPLER descriptors".
COLD const char *say_amount(Call *call, uint64_t amount, uint32_t resource);
// A sentence, with a space before it, if an allocation has failed that may explain a bad set; else "".
COLD const char *say_last_refusal(Call *call);
