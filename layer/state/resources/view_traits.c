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

void view_traits_init(ImageView *view, Device *device, const Image *image, const VkImageViewCreateInfo *info) {
    static const uint16_t dimensions[] = {TRAIT_1D, TRAIT_2D, TRAIT_3D, TRAIT_CUBE, TRAIT_1D, TRAIT_2D, TRAIT_CUBE};
    const ImageInfo *known = image && LOAD(image->resource.is_known) ? &image->info : NULL;
    view->type = info->viewType;
    view->format = info->format;
    view->aspects = info->subresourceRange.aspectMask;
    view->conversion = ycbcr_conversion_in(device, info->pNext);
    unsigned traits = ((uint32_t)view->type < LENGTH_OF(dimensions) ? dimensions[view->type] : 0U) |
                      format_numeric_trait(view->format, view->aspects);
    if (known)
        traits |= known->samples == VK_SAMPLE_COUNT_1_BIT ? TRAIT_SINGLE_SAMPLE : TRAIT_MULTISAMPLE;
    if (known && view->conversion == NO_CONVERSION) // a conversion has features of its own for filtering
        traits |= format_feature_traits(device, view->format, known->tiling);
    view->resource.traits = (uint16_t)traits;
    view->resource.usage = view_usage(known, info);
    view->resource.quirks = (uint16_t)(own_quirks(view, info) | (known ? inherited_quirks(view, known) : 0));
}
