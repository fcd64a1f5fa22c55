#include "state/resources/image.h"

#include "base/chain.h"
#include "state/resources/format.h"
#include "state/resources/sampler.h"

const ObjectKind image_kind = {.type = VK_OBJECT_TYPE_IMAGE, .size = sizeof(Image), .kept = USED_OBJECT_KEPT};
const ObjectKind swapchain_images_kind = {
    .type = VK_OBJECT_TYPE_SWAPCHAIN_KHR, .size = sizeof(Image), .kept = USED_OBJECT_KEPT};
const ObjectKind image_view_kind = RESOURCE_KIND(VK_OBJECT_TYPE_IMAGE_VIEW, ImageView);

// Each of these structures has one member, of 64 bits.
static uint32_t wide_flags_or(const void *chain, int32_t structure_type, uint32_t otherwise) {
    const VkImageUsageFlags2CreateInfoKHR *wide = chain_find(chain, structure_type);
    return wide ? (uint32_t)wide->usage : otherwise;
}

ImageInfo image_info_of(const VkImageCreateInfo *info) {
    const VkImageStencilUsageCreateInfo *stencil =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_CREATE_INFO);
    uint32_t usage = wide_flags_or(info->pNext, VK_STRUCTURE_TYPE_IMAGE_USAGE_FLAGS_2_CREATE_INFO_KHR, info->usage);
    return (ImageInfo){info->imageType,
                       info->format,
                       info->tiling,
                       info->samples,
                       wide_flags_or(info->pNext, VK_STRUCTURE_TYPE_IMAGE_CREATE_FLAGS_2_CREATE_INFO_KHR, info->flags),
                       usage,
                       wide_flags_or(info->pNext, VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_2_CREATE_INFO_KHR,
                                     stencil ? stencil->stencilUsage : usage)};
}

ImageInfo image_info_of_swapchain(const VkSwapchainCreateInfoKHR *info) {
    uint32_t usage =
        wide_flags_or(info->pNext, VK_STRUCTURE_TYPE_IMAGE_USAGE_FLAGS_2_CREATE_INFO_KHR, info->imageUsage);
    return (ImageInfo){
        VK_IMAGE_TYPE_2D, info->imageFormat, VK_IMAGE_TILING_OPTIMAL, VK_SAMPLE_COUNT_1_BIT, 0, usage, usage};
}

void image_bind(Device *device, VkImage handle, VkDeviceMemory memory) {
    resource_attach(device, device_child(device, TABLE_IMAGES, HANDLE_KEY(handle)),
                    device_obtain_child(device, TABLE_MEMORY, HANDLE_KEY(memory)));
}

void swapchain_add_image(Device *device, Image *swapchain, VkImage handle) {
    Resource *known = device_child(device, TABLE_IMAGES, HANDLE_KEY(handle));
    lock_acquire(&device->resource_lock);
    bool is_own = known && known->parent == &swapchain->resource;
    if (known && !is_own) { // a new swapchain may take over the old one's images
        STORE(known->is_known, false);
        resource_detach(known);
    }
    lock_release(&device->resource_lock);
    Image *image = known ? NULL : resource_create(device, TABLE_IMAGES, swapchain->resource.created);
    if (!image)
        return;
    image->info = swapchain->info;
    resource_publish(device, TABLE_IMAGES, &image->resource, HANDLE_KEY(handle), &swapchain->resource);
}

static uint32_t usage_of_view(const ImageInfo *image, const VkImageViewCreateInfo *info) {
    const VkImageViewUsageCreateInfo *own = chain_find(info->pNext, VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_CREATE_INFO);
    VkImageAspectFlags aspects = info->subresourceRange.aspectMask;
    uint32_t usage = UINT32_MAX;
    if (image && aspects & VK_IMAGE_ASPECT_STENCIL_BIT)
        usage &= image->stencil_usage;
    if (image && aspects != VK_IMAGE_ASPECT_STENCIL_BIT)
        usage &= image->usage;
    return wide_flags_or(info->pNext, VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_2_CREATE_INFO_KHR, own ? own->usage : usage);
}

static bool has_swizzle(VkComponentMapping map) {
    return (map.r && map.r != VK_COMPONENT_SWIZZLE_R) || (map.g && map.g != VK_COMPONENT_SWIZZLE_G) ||
           (map.b && map.b != VK_COMPONENT_SWIZZLE_B) || (map.a && map.a != VK_COMPONENT_SWIZZLE_A);
}

static unsigned quirks_of_view(const ImageView *view, const VkImageViewCreateInfo *info) {
    const VkImageViewMinLodCreateInfoEXT *lod =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_IMAGE_VIEW_MIN_LOD_CREATE_INFO_EXT);
    return (view->aspects & VK_IMAGE_ASPECT_DEPTH_BIT ? QUIRK_DEPTH : 0) |
           (view->aspects & VK_IMAGE_ASPECT_STENCIL_BIT ? QUIRK_STENCIL : 0) |
           (has_swizzle(info->components) ? QUIRK_SWIZZLE : 0) | (lod && lod->minLod > 0 ? QUIRK_MIN_LOD : 0) |
           (view->conversion != NO_CONVERSION ? QUIRK_CONVERSION : 0);
}

static unsigned quirks_from_image(const ImageView *view, const ImageInfo *image) {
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

void image_view_init(ImageView *view, Device *device, const Image *image, const VkImageViewCreateInfo *info) {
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
    view->resource.usage = usage_of_view(known, info);
    view->resource.quirks = (uint16_t)(quirks_of_view(view, info) | (known ? quirks_from_image(view, known) : 0));
}
