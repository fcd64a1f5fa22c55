// What the registry and the driver say of a format.
#pragma once

#include "state/resources/resource.h"

// FORMAT_ bits; 0 for a format that the registry lacks.
uint32_t format_facts(VkFormat format);
// Those that the format itself gives a view of those aspects.
Traits format_traits(VkFormat format, VkImageAspectFlags aspects);
// What an image view, or a buffer view, cannot be used for, as far as the driver tells.
Traits format_image_traits(const Device *device, VkFormat format, VkImageTiling tiling);
Traits format_buffer_traits(const Device *device, VkFormat format);
