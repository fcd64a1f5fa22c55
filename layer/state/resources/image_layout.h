// A VkImageLayout in one byte, and which layouts match each other.
#pragma once

#include "base/compiler.h"
#include "vulkan_api.h"

typedef uint8_t ImageLayout;

enum {
    IMAGE_LAYOUT_NONE = 0, // the byte of no VkImageLayout. Those of Vulkan 1.0 follow, each above its value by one
    IMAGE_LAYOUT_UNKNOWN = VK_IMAGE_LAYOUT_PREINITIALIZED + 2, // matches every layout
    IMAGE_LAYOUT_COUNT = 34,
};

// A bit for each ImageLayout.
typedef uint64_t ImageLayoutSet;
#define EVERY_IMAGE_LAYOUT UINT64_MAX

ImageLayout image_layout_of_extension(VkImageLayout layout);

// Never IMAGE_LAYOUT_NONE. A value that the registry lacks is IMAGE_LAYOUT_UNKNOWN.
static inline ImageLayout image_layout_of(VkImageLayout layout) {
    return LIKELY((uint32_t)layout <= VK_IMAGE_LAYOUT_PREINITIALIZED) ? (ImageLayout)(layout + 1)
                                                                      : image_layout_of_extension(layout);
}

// Not for IMAGE_LAYOUT_NONE or IMAGE_LAYOUT_UNKNOWN.
VkImageLayout image_layout_value(ImageLayout layout);

static inline ImageLayoutSet image_layout_bit(ImageLayout layout) {
    return UINT64_C(1) << layout;
}

// Those that the color, depth or stencil aspect may be in, for a command that names `layout`.
ImageLayoutSet image_layouts_matching(ImageLayout layout, VkImageAspectFlags aspect);
