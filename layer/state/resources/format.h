// What the registry and the driver say of a format.
#pragma once

#include "state/resources/resource.h"

// FORMAT_ bits; 0 for a format that the registry lacks.
uint32_t format_facts(VkFormat format);
// One of TRAITS_OF_NUMERIC_TYPE, or 0 if it is not known.
uint16_t format_numeric_trait(VkFormat format, VkImageAspectFlags aspects);
// TRAIT_NO_COMPARISON and TRAIT_NO_LINEAR_FILTER, as far as the driver tells.
uint16_t format_feature_traits(const Device *device, VkFormat format, VkImageTiling tiling);
