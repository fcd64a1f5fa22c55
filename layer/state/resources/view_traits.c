#include "state/resources/view_traits.h"

#include "base/chain.h"
#include "state/resources/format.h"
#include "state/resources/sampler.h"

static uint32_t view_usage(const ImageInfo *image, const VkImageViewCreateInfo *info) {
    const VkImageViewUsageCreateInfo *own = chain_find(info->pNext, VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_CREATE_INFO);
    VkImageAspectFlags aspects = info->subresourceRange.aspectMask;
    uint32_t usage = UINT32_MAX;
    if (image && aspects & VK_IMAGE_ASPECT_STENCIL_BIT)
        usage &= image->stencil_usage;
    if (image && aspects != VK_IMAGE_ASPECT_STENCIL_BIT)
        usage &= image->usage;
    const VkImageViewUsage2CreateInfoKHR *wide =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_2_CREATE_INFO_KHR);
    return wide ? (uint32_t)wide->usage : own ? own->usage : usage;
}

static bool is_swizzled(VkComponentMapping map) {
    return (map.r && map.r != VK_COMPONENT_SWIZZLE_R) || (map.g && map.g != VK_COMPONENT_SWIZZLE_G) ||
           (map.b && map.b != VK_COMPONENT_SWIZZLE_B) || (map.a && map.a != VK_COMPONENT_SWIZZLE_A);
}

static unsigned own_quirks(const ImageView *view, const VkImageViewCreateInfo *info) {
    const VkImageViewMinLodCreateInfoEXT *lod =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_IMAGE_VIEW_MIN_LOD_CREATE_INFO_EXT);
    return (view->aspects & VK_IMAGE_ASPECT_DEPTH_BIT ? QUIRK_DEPTH : 0) |
           (view->aspects & VK_IMAGE_ASPECT_STENCIL_BIT ? QUIRK_STENCIL : 0) |
           (is_swizzled(info->components) ? QUIRK_SWIZZLE : 0) | (lod && lod->minLod > 0 ? QUIRK_MIN_LOD : 0) |
           (view->conversion != NO_CONVERSION ? QUIRK_CONVERSION : 0);
}

static unsigned inherited_quirks(const ImageView *view, const ImageInfo *image) {
    const VkImageAspectFlags planes =
        VK_IMAGE_ASPECT_PLANE_0_BIT | VK_IMAGE_ASPECT_PLANE_1_BIT | VK_IMAGE_ASPECT_PLANE_2_BIT;
    bool is_of_one_plane = image->flags & VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT && view->aspects & planes;
    unsigned quirks = format_facts(image->format) & FORMAT_PLANES && !is_of_one_plane ? QUIRK_NEEDS_CONVERSION : 0;
    if (image->type == VK_IMAGE_TYPE_3D && view->type == VK_IMAGE_VIEW_TYPE_2D)
        quirks |=
            QUIRK_2D_OF_3D | (image->flags & VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT ? 0 : QUIRK_NOT_2D_COMPATIBLE);
    if (image->type == VK_IMAGE_TYPE_3D && view->type == VK_IMAGE_VIEW_TYPE_2D_ARRAY)
        quirks |= QUIRK_2D_ARRAY_OF_3D;
    return quirks;
}

static Traits traits_of_view_type(const Device *device, VkImageViewType type) {
    static const Traits types[] = {
        [VK_IMAGE_VIEW_TYPE_1D] = TRAIT_1D | TRAIT_NOT_ARRAYED,
        [VK_IMAGE_VIEW_TYPE_2D] = TRAIT_2D | TRAIT_NOT_ARRAYED,
        [VK_IMAGE_VIEW_TYPE_3D] = TRAIT_3D | TRAIT_NOT_PLAIN_1D_OR_2D,
        [VK_IMAGE_VIEW_TYPE_CUBE] = TRAIT_CUBE | TRAIT_NOT_ARRAYED | TRAIT_NOT_PLAIN_1D_OR_2D,
        [VK_IMAGE_VIEW_TYPE_1D_ARRAY] = TRAIT_1D | TRAIT_ARRAYED | TRAIT_NOT_PLAIN_1D_OR_2D,
        [VK_IMAGE_VIEW_TYPE_2D_ARRAY] = TRAIT_2D | TRAIT_ARRAYED | TRAIT_NOT_PLAIN_1D_OR_2D,
        [VK_IMAGE_VIEW_TYPE_CUBE_ARRAY] = TRAIT_CUBE | TRAIT_ARRAYED | TRAIT_NOT_PLAIN_1D_OR_2D,
    };
    Traits traits = (uint32_t)type < LENGTH_OF(types) ? types[type] : 0;
    return traits | (traits & (TRAIT_3D | TRAIT_CUBE) && !device->capabilities.filter_cubic_extension
                         ? TRAIT_TYPE_WITHOUT_CUBIC_FILTER
                         : 0);
}

static Traits with_traits_of_image(Traits traits, const ImageInfo *image, const VkImageSubresourceRange *range) {
    uint32_t levels =
        range->levelCount == VK_REMAINING_MIP_LEVELS ? image->level_count - range->baseMipLevel : range->levelCount;
    uint32_t layers =
        range->layerCount == VK_REMAINING_ARRAY_LAYERS ? image->layer_count - range->baseArrayLayer : range->layerCount;
    // Such an image's views of one layer serve a variable with layers or without.
    if (image->flags & VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR && traits & (TRAIT_1D | TRAIT_2D) &&
        layers == 1)
        traits &= ~TRAITS_OF_ARRAYEDNESS;
    // A view of several layers is no plain one, which another rule tells.
    return traits | (image->samples == VK_SAMPLE_COUNT_1_BIT ? TRAIT_SINGLE_SAMPLE : TRAIT_MULTISAMPLE) |
           (levels > 1 ? TRAIT_SEVERAL_LEVELS : 0);
}

void view_traits_init(ImageView *view, Device *device, const Image *image, const VkImageViewCreateInfo *info) {
    const ImageInfo *known = image && LOAD(image->resource.is_known) ? &image->info : NULL;
    view->type = info->viewType;
    view->format = info->format;
    view->aspects = info->subresourceRange.aspectMask;
    view->conversion = ycbcr_conversion_in(device, info->pNext);
    Traits traits = traits_of_view_type(device, view->type) | format_traits(view->format, view->aspects);
    if (known)
        traits = with_traits_of_image(traits, known, &info->subresourceRange);
    else if (!(traits & TRAIT_CUBE)) // the image decides whether it matters
        traits &= ~TRAITS_OF_ARRAYEDNESS;
    if (known && view->conversion == NO_CONVERSION) // a conversion has features of its own for filtering
        traits |= format_image_traits(device, view->format, known->tiling);
    view->resource.traits = traits;
    view->resource.usage = view_usage(known, info);
    view->resource.quirks = (uint16_t)(own_quirks(view, info) | (known ? inherited_quirks(view, known) : 0));
}
