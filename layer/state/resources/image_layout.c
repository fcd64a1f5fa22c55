#include "state/resources/image_layout.h"

// The commonest come first.
// clang-format off
#define EXTENSION_LAYOUTS(X) \
    X(VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL) X(VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL) \
    X(VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL) X(VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL) \
    X(VK_IMAGE_LAYOUT_PRESENT_SRC_KHR) X(VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL) \
    X(VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL) X(VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL) \
    X(VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL) X(VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ) \
    X(VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT) X(VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR) \
    X(VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR) X(VK_IMAGE_LAYOUT_FRAGMENT_DENSITY_MAP_OPTIMAL_EXT) \
    X(VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT) X(VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM) \
    X(VK_IMAGE_LAYOUT_VIDEO_DECODE_DST_KHR) X(VK_IMAGE_LAYOUT_VIDEO_DECODE_SRC_KHR) X(VK_IMAGE_LAYOUT_VIDEO_DECODE_DPB_KHR) \
    X(VK_IMAGE_LAYOUT_VIDEO_ENCODE_DST_KHR) X(VK_IMAGE_LAYOUT_VIDEO_ENCODE_SRC_KHR) X(VK_IMAGE_LAYOUT_VIDEO_ENCODE_DPB_KHR) \
    X(VK_IMAGE_LAYOUT_VIDEO_ENCODE_QUANTIZATION_MAP_KHR)
// clang-format on

#define LAYOUT_BYTE(name) BYTE_OF_##name,
#define LAYOUT_VALUE(name) (VkImageLayout)(name),

enum { BEFORE_EXTENSION_LAYOUTS = IMAGE_LAYOUT_UNKNOWN, EXTENSION_LAYOUTS(LAYOUT_BYTE) AFTER_EXTENSION_LAYOUTS };
_Static_assert((int)AFTER_EXTENSION_LAYOUTS == (int)IMAGE_LAYOUT_COUNT, "IMAGE_LAYOUT_COUNT follows the list");

static const VkImageLayout extension_layouts[] = {EXTENSION_LAYOUTS(LAYOUT_VALUE)};

ImageLayout image_layout_of_extension(VkImageLayout layout) {
    for (size_t i = 0; i < LENGTH_OF(extension_layouts); i++) {
        if (extension_layouts[i] == layout)
            return (ImageLayout)(IMAGE_LAYOUT_UNKNOWN + 1 + i);
    }
    return IMAGE_LAYOUT_UNKNOWN;
}

VkImageLayout image_layout_value(ImageLayout layout) {
    return layout < IMAGE_LAYOUT_UNKNOWN ? (VkImageLayout)(layout - 1)
                                         : extension_layouts[layout - IMAGE_LAYOUT_UNKNOWN - 1];
}

#define CORE_LAYOUT(name) (UINT64_C(2) << VK_IMAGE_LAYOUT_##name##_OPTIMAL)
#define LATER_LAYOUT(name) (UINT64_C(1) << BYTE_OF_VK_IMAGE_LAYOUT_##name##_OPTIMAL)

// For one aspect. READ_ONLY_OPTIMAL is in two groups, which does not make those match each other.
typedef struct {
    ImageLayoutSet synonyms[3];
    ImageLayoutSet foreign; // they speak of another aspect, and say nothing of this one
} LayoutMatching;

static const LayoutMatching color_matching = {
    {CORE_LAYOUT(SHADER_READ_ONLY) | LATER_LAYOUT(READ_ONLY), CORE_LAYOUT(COLOR_ATTACHMENT) | LATER_LAYOUT(ATTACHMENT)},
    0};

static const LayoutMatching depth_matching = {
    {CORE_LAYOUT(SHADER_READ_ONLY) | LATER_LAYOUT(READ_ONLY),
     CORE_LAYOUT(DEPTH_STENCIL_ATTACHMENT) | LATER_LAYOUT(DEPTH_ATTACHMENT_STENCIL_READ_ONLY) |
         LATER_LAYOUT(DEPTH_ATTACHMENT) | LATER_LAYOUT(ATTACHMENT),
     CORE_LAYOUT(DEPTH_STENCIL_READ_ONLY) | LATER_LAYOUT(DEPTH_READ_ONLY_STENCIL_ATTACHMENT) |
         LATER_LAYOUT(DEPTH_READ_ONLY) | LATER_LAYOUT(READ_ONLY)},
    LATER_LAYOUT(STENCIL_ATTACHMENT) | LATER_LAYOUT(STENCIL_READ_ONLY)};

static const LayoutMatching stencil_matching = {
    {CORE_LAYOUT(SHADER_READ_ONLY) | LATER_LAYOUT(READ_ONLY),
     CORE_LAYOUT(DEPTH_STENCIL_ATTACHMENT) | LATER_LAYOUT(DEPTH_READ_ONLY_STENCIL_ATTACHMENT) |
         LATER_LAYOUT(STENCIL_ATTACHMENT) | LATER_LAYOUT(ATTACHMENT),
     CORE_LAYOUT(DEPTH_STENCIL_READ_ONLY) | LATER_LAYOUT(DEPTH_ATTACHMENT_STENCIL_READ_ONLY) |
         LATER_LAYOUT(STENCIL_READ_ONLY) | LATER_LAYOUT(READ_ONLY)},
    LATER_LAYOUT(DEPTH_ATTACHMENT) | LATER_LAYOUT(DEPTH_READ_ONLY)};

ImageLayoutSet image_layouts_matching(ImageLayout layout, VkImageAspectFlags aspect) {
    const LayoutMatching *matching = aspect == VK_IMAGE_ASPECT_DEPTH_BIT     ? &depth_matching
                                     : aspect == VK_IMAGE_ASPECT_STENCIL_BIT ? &stencil_matching
                                                                             : &color_matching;
    ImageLayoutSet named = image_layout_bit(layout);
    ImageLayoutSet wildcards = image_layout_bit(IMAGE_LAYOUT_UNKNOWN) | matching->foreign;
    if (named & wildcards)
        return EVERY_IMAGE_LAYOUT;
    ImageLayoutSet matches = named | wildcards;
    for (size_t i = 0; i < LENGTH_OF(matching->synonyms); i++)
        matches |= matching->synonyms[i] & named ? matching->synonyms[i] : 0;
    return matches;
}
