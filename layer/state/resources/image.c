#include "state/resources/image.h"

#include "base/chain.h"
#include "state/resources/device_memory.h"

static void finish_image(Object *object) {
    image_layouts_finish(&((Image *)object)->layouts);
}

const ObjectKind image_kind = {
    .type = VK_OBJECT_TYPE_IMAGE, .size = sizeof(Image), .kept = RESOURCE_KEPT, .finish = finish_image};
const ObjectKind swapchain_images_kind = {
    .type = VK_OBJECT_TYPE_SWAPCHAIN_KHR, .size = sizeof(Image), .kept = RESOURCE_KEPT};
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
                                     stencil ? stencil->stencilUsage : usage),
                       info->mipLevels,
                       info->arrayLayers};
}

ImageInfo image_info_of_swapchain(const VkSwapchainCreateInfoKHR *info) {
    uint32_t usage =
        wide_flags_or(info->pNext, VK_STRUCTURE_TYPE_IMAGE_USAGE_FLAGS_2_CREATE_INFO_KHR, info->imageUsage);
    return (ImageInfo){
        VK_IMAGE_TYPE_2D,      info->imageFormat, VK_IMAGE_TILING_OPTIMAL, VK_SAMPLE_COUNT_1_BIT, 0, usage, usage, 1,
        info->imageArrayLayers};
}

void image_bind(Device *device, VkImage handle, VkDeviceMemory memory_handle) {
    Image *image = device_child(device, TABLE_IMAGES, HANDLE_KEY(handle));
    DeviceMemory *memory = device_obtain_child(device, TABLE_MEMORY, HANDLE_KEY(memory_handle));
    if (!image || !memory)
        return;
    if (UNLIKELY(image->info.flags & VK_IMAGE_CREATE_DISJOINT_BIT) && LOAD(image->resource.is_known))
        device_memory_add_plane(device, memory, &image->resource);
    else
        resource_attach(device, &image->resource, &memory->resource);
}

void swapchain_add_image(Device *device, Image *swapchain, VkImage handle, uint32_t index) {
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
    image->index_in_swapchain = index;
    image->is_concurrent = swapchain->is_concurrent;
    image->layouts = swapchain->layouts;
    STORE(image->is_tracked, LOAD(swapchain->is_tracked));
    resource_publish(device, TABLE_IMAGES, &image->resource, HANDLE_KEY(handle), &swapchain->resource);
}

Image *swapchain_find_image(Device *device, VkSwapchainKHR handle, uint32_t index) {
    const Resource *swapchain = device_child(device, TABLE_SWAPCHAIN_IMAGES, HANDLE_KEY(handle));
    lock_acquire(&device->resource_lock);
    Resource *image = swapchain ? swapchain->first_child : NULL;
    while (image && ((const Image *)image)->index_in_swapchain != index)
        image = image->next;
    lock_release(&device->resource_lock);
    return (Image *)image;
}

Subresources image_subresources(const Image *image, const VkImageSubresourceRange *range) {
    Subresources all = image->layouts.all;
    Range levels = range_overlap((Range){range->baseMipLevel, range->levelCount}, (Range){0, all.level_count});
    Range layers = image->info.type == VK_IMAGE_TYPE_3D
                       ? all.layers
                       : range_overlap((Range){range->baseArrayLayer, range->layerCount}, all.layers);
    uint8_t aspects = (uint8_t)(all.aspects & range->aspectMask);
    if (!levels.count || !layers.count)
        return (Subresources){0};
    // A plane's bit stands for the color.
    return (Subresources){layers, (uint8_t)levels.first, (uint8_t)levels.count, aspects ? aspects : all.aspects};
}

bool image_has_other_slices(const Image *image, uint32_t level, Range slices) {
    return image->slice_count && (slices.first || slices.count < image->slice_count >> level);
}

void image_view_init(ImageView *view, Image *image, const VkImageViewCreateInfo *info) {
    STORE(view->resource.found_layout, IMAGE_LAYOUT_UNKNOWN);
    if (!image)
        return;
    const VkImageViewMinLodCreateInfoEXT *lod =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_IMAGE_VIEW_MIN_LOD_CREATE_INFO_EXT);
    view->image = image;
    view->image_life = resource_valid_life(&image->resource);
    view->slices = (Range){info->subresourceRange.baseArrayLayer, info->subresourceRange.layerCount};
    view->range = view->readable = image_subresources(image, &info->subresourceRange);
    for (; lod && view->readable.level_count > 1 && lod->minLod > (float)view->readable.first_level;
         view->readable.level_count--)
        view->readable.first_level++;
}
