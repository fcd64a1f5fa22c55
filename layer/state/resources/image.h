// A VkImage and a VkImageView.
#pragma once

#include "state/resources/image_subresources.h"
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
    uint32_t level_count;
    uint32_t layer_count;
} ImageInfo;

typedef struct {
    Resource resource;
    ImageInfo info;
    uint32_t index_in_swapchain;
    uint32_t slice_count;   // of a 3D image whose slices have layouts of their own; else 0
    atomic_bool is_tracked; // its layouts are
    bool is_concurrent;
    bool has_found_views; // a view may have a found_layout. Guarded by progress.lock
    ImageLayouts layouts;
} Image;

typedef struct {
    Resource resource;
    VkImageViewType type;
    VkFormat format;
    VkImageAspectFlags aspects;
    uint64_t conversion; // as in sampler.h
    Image *image;        // NULL if its creation was not seen
    uint32_t image_life; // its valid_life
    Range slices;        // as they were named, of a 3D image
    Subresources range;
    Subresources readable; // without the levels below its minLod
} ImageView;

extern const ObjectKind image_kind;
extern const ObjectKind swapchain_images_kind; // an Image that stands for a swapchain, and is its images' parent
extern const ObjectKind image_view_kind;

ImageInfo image_info_of(const VkImageCreateInfo *info);
ImageInfo image_info_of_swapchain(const VkSwapchainCreateInfoKHR *info);
void image_bind(Device *device, VkImage handle, VkDeviceMemory memory_handle);
// `image` may be NULL. The rest is for view_traits_init.
void image_view_init(ImageView *view, Image *image, const VkImageViewCreateInfo *info);
// Does nothing if the swapchain has it already.
void swapchain_add_image(Device *device, Image *swapchain, VkImage handle, uint32_t index);
// NULL if it is not known.
Image *swapchain_find_image(Device *device, VkSwapchainKHR handle, uint32_t index);

static inline bool image_is_tracked(const Image *image) {
    return LOAD(image->is_tracked) && LOAD(image->resource.is_known);
}

// Those of the range that the image has. A 3D image has one layer, whatever slices the range names.
Subresources image_subresources(const Image *image, const VkImageSubresourceRange *range);
// Whether a move of these slices leaves others of the level in a layout of their own.
bool image_has_other_slices(const Image *image, uint32_t level, Range slices);
