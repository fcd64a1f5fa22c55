// A VkImage and a VkImageView. The layout that an image is in is not tracked.
#pragma once

#include "state/resources/resource.h"

// What few views have, and some rule forbids somewhere.
enum {
    QUIRK_DEPTH = 1 << 0, // its aspects
    QUIRK_STENCIL = 1 << 1,
    QUIRK_SWIZZLE = 1 << 2,
    QUIRK_MIN_LOD = 1 << 3,
    QUIRK_CONVERSION = 1 << 4,
    QUIRK_NEEDS_CONVERSION = 1 << 5, // it has several planes, and is no view of one plane of a mutable image
    QUIRK_2D_OF_3D = 1 << 6,
    QUIRK_2D_ARRAY_OF_3D = 1 << 7,
    QUIRK_NOT_2D_COMPATIBLE = 1 << 8,
};

typedef struct {
    VkImageType type;
    VkFormat format;
    VkImageTiling tiling;
    VkSampleCountFlagBits samples;
    uint32_t flags; // the low halves
    uint32_t usage;
    uint32_t stencil_usage;
} ImageInfo;

typedef struct {
    Resource resource;
    ImageInfo info;
} Image;

typedef struct {
    Resource resource;
    VkImageViewType type;
    VkFormat format;
    VkImageAspectFlags aspects;
    uint64_t conversion; // as in sampler.h
} ImageView;

extern const ObjectKind image_kind;
extern const ObjectKind swapchain_images_kind; // an Image that stands for a swapchain, and is its images' parent
extern const ObjectKind image_view_kind;

ImageInfo image_info_of(const VkImageCreateInfo *info);
ImageInfo image_info_of_swapchain(const VkSwapchainCreateInfoKHR *info);
void image_bind(Device *device, VkImage handle, VkDeviceMemory memory);
// `image` may be NULL.
void image_view_init(ImageView *view, Device *device, const Image *image, const VkImageViewCreateInfo *info);
// Does nothing if the swapchain has it already.
void swapchain_add_image(Device *device, Image *swapchain, VkImage handle);
