// What the rules on descriptors ask of an image view: its traits, usage and quirks.
#pragma once

#include "state/resources/image.h"

// Fills in those, and the view's type, format, aspects and conversion. `image` may be NULL.
void view_traits_init(ImageView *view, Device *device, const Image *image, const VkImageViewCreateInfo *info);
