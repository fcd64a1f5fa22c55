#include "state/resources/image_tracking.h"

#include "base/chain.h"
#include "state/resources/format.h"
#include "state/resources/image_attachment.h"

enum { MOST_LEVELS = 32 };

bool image_tracking_create(Device *device, const VkDeviceCreateInfo *info) {
    const VkDeviceGroupDeviceCreateInfo *group =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_DEVICE_GROUP_DEVICE_CREATE_INFO);
    // An unknown extension may have commands that move images, and each physical device has layouts of its own.
    if (!device->instance->reporter.settings.check_image_layouts || device->capabilities.beyond_registry ||
        (group && group->physicalDeviceCount > 1))
        return true;
    device->image_tracking = memory_allocate_lines(sizeof(ImageTracking));
    if (device->image_tracking)
        object_table_init(&device->image_tracking->framebuffers, &framebuffer_kind);
    return device->image_tracking != NULL;
}

void image_tracking_destroy(ImageTracking *tracking) {
    if (!tracking)
        return;
    grid_store_finish(&tracking->grids);
    object_table_finish(&tracking->framebuffers);
    memory_free(tracking);
}

// None of these lets another image, process or API share the image's layout, or gives its planes their own.
static const uint32_t harmless_image_flags =
    VK_IMAGE_CREATE_SPARSE_BINDING_BIT | VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT | VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT |
    VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT | VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT |
    VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT | VK_IMAGE_CREATE_EXTENDED_USAGE_BIT |
    VK_IMAGE_CREATE_PROTECTED_BIT | VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT |
    VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV | VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT |
    VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_QCOM | VK_IMAGE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT |
    VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT | VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT;

static bool is_harmless_link(const VkBaseInStructure *link) {
    switch ((int32_t)link->sType) {
    case VK_STRUCTURE_TYPE_IMAGE_CREATE_FLAGS_2_CREATE_INFO_KHR:
        return !(((const VkImageCreateFlags2CreateInfoKHR *)link)->flags >> 32);
    case VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_IMAGE_CREATE_INFO:
        return !((const VkExternalMemoryImageCreateInfo *)link)->handleTypes;
    case VK_STRUCTURE_TYPE_IMAGE_USAGE_FLAGS_2_CREATE_INFO_KHR:
    case VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_CREATE_INFO:
    case VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_2_CREATE_INFO_KHR:
    case VK_STRUCTURE_TYPE_IMAGE_FORMAT_LIST_CREATE_INFO:
    case VK_STRUCTURE_TYPE_IMAGE_COMPRESSION_CONTROL_EXT:
    case VK_STRUCTURE_TYPE_DEDICATED_ALLOCATION_IMAGE_CREATE_INFO_NV:
    case VK_STRUCTURE_TYPE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT:
    case VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_DEVICE_GROUP_INFO:
    case VK_STRUCTURE_TYPE_BIND_MEMORY_STATUS:
        return true;
    default:
        return false;
    }
}

static bool is_harmless_chain(const void *chain) {
    CHAIN_FOR_EACH (link, chain) {
        if (!is_harmless_link(link))
            return false;
    }
    return true;
}

static void start_tracking(Image *image, VkImageLayout initial) {
    uint32_t levels = image->info.level_count;
    uint32_t layers = image->info.layer_count;
    uint32_t facts = format_facts(image->info.format);
    uint8_t aspects = (uint8_t)((facts & FORMAT_DEPTH ? VK_IMAGE_ASPECT_DEPTH_BIT : 0) |
                                (facts & FORMAT_STENCIL ? VK_IMAGE_ASPECT_STENCIL_BIT : 0));
    if (!facts || !levels || levels > MOST_LEVELS || !layers || layers > MOST_SUBRESOURCES / levels)
        return;
    image_layouts_init(&image->layouts,
                       (Subresources){{0, layers}, 0, (uint8_t)levels, aspects ? aspects : VK_IMAGE_ASPECT_COLOR_BIT},
                       image_layout_of(initial), image->resource.created);
    STORE(image->is_tracked, true);
}

void image_track(Image *image, const Device *device, const VkImageCreateInfo *info) {
    if (!device->image_tracking || image->info.flags & ~harmless_image_flags || !is_harmless_chain(info->pNext))
        return;
    if (info->imageType == VK_IMAGE_TYPE_3D && image->info.flags & VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT &&
        device->features.maintenance9)
        image->slice_count = info->extent.depth;
    image->is_concurrent = info->sharingMode != VK_SHARING_MODE_EXCLUSIVE;
    start_tracking(image, info->initialLayout);
}

void swapchain_track(Image *swapchain, const Device *device, const VkSwapchainCreateInfoKHR *info) {
    swapchain->is_concurrent = info->imageSharingMode != VK_SHARING_MODE_EXCLUSIVE;
    if (device->image_tracking)
        start_tracking(swapchain, VK_IMAGE_LAYOUT_UNDEFINED);
}

void image_note_bind_chain(Device *device, const VkBindImageMemoryInfo *info) {
    if (LIKELY(is_harmless_chain(info->pNext)))
        return;
    Image *image = device_child(device, TABLE_IMAGES, HANDLE_KEY(info->image));
    if (image)
        STORE(image->is_tracked, false);
    const VkBindImageMemorySwapchainInfoKHR *alias =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_SWAPCHAIN_INFO_KHR);
    Image *swapchain = alias ? device_child(device, TABLE_SWAPCHAIN_IMAGES, HANDLE_KEY(alias->swapchain)) : NULL;
    if (!swapchain)
        return;
    STORE(swapchain->is_tracked, false);
    lock_acquire(&device->resource_lock);
    for (Resource *child = swapchain->resource.first_child; child; child = child->next)
        STORE(((Image *)child)->is_tracked, false);
    lock_release(&device->resource_lock);
}

// The views that have a found_layout come first among an image's children, so that a move need not look at the others.
// A new view, which is put first, has IMAGE_LAYOUT_UNKNOWN for that reason.
void image_clear_found_layouts(Device *device, Image *image) {
    if (!image->has_found_views)
        return;
    image->has_found_views = false;
    lock_acquire(&device->resource_lock);
    for (Resource *view = image->resource.first_child; view && LOAD(view->found_layout); view = view->next)
        STORE(view->found_layout, IMAGE_LAYOUT_NONE);
    lock_release(&device->resource_lock);
}

static void remember_found_layout(Device *device, ImageView *view, uint8_t found) {
    if (!LOAD(view->resource.found_layout)) {
        lock_acquire(&device->resource_lock);
        resource_put_first(&view->resource);
        lock_release(&device->resource_lock);
    }
    STORE(view->resource.found_layout, found);
}

// NULL if nothing is known of its layouts.
static Image *known_image_of(const Device *device, const ImageView *view) {
    bool is_known = device->image_tracking && view->image_life && LOAD(view->resource.is_known) &&
                    resource_valid_life(&view->image->resource) == view->image_life &&
                    image_layouts_are_known(device->image_tracking, view->image);
    return is_known ? view->image : NULL;
}

bool image_view_is_in(Device *device, Resource *view, ImageLayout layout, WrongLayout *wrong) {
    ImageView *record = (ImageView *)view;
    Image *image = known_image_of(device, record);
    if (!image) {
        STORE(view->found_layout, layout | FOUND_BY_NOT_KNOWING);
        return true;
    }
    GridStore *grids = &device->image_tracking->grids;
    grid_store_begin_command(grids);
    bool is_partly_unknown = false;
    for (Subresources rest = record->readable; rest.aspects;) {
        Subresources range = subresources_take_aspect(&rest);
        wrong->image = &image->resource;
        if (image_layouts_find_wrong(&image->layouts, grids, range, image_layouts_matching(layout, range.aspects),
                                     &wrong->subresource))
            return false;
        is_partly_unknown |= image_layouts_find_wrong(&image->layouts, grids, range,
                                                      ~image_layout_bit(IMAGE_LAYOUT_UNKNOWN), &wrong->subresource);
    }
    remember_found_layout(device, record, layout | (is_partly_unknown ? FOUND_BY_NOT_KNOWING : 0));
    image->has_found_views = true;
    return true;
}

void image_forget_layouts(Device *device, Image *image, Subresources range) {
    GridStore *grids = &device->image_tracking->grids;
    const LayoutChange change = {{COMMAND_COUNT, 0}, IMAGE_LAYOUT_UNKNOWN, EVERY_IMAGE_LAYOUT, EVERY_IMAGE_LAYOUT};
    grid_store_begin_command(grids);
    while (range.aspects) {
        if (!image_layouts_change(&image->layouts, grids, subresources_take_aspect(&range), &change))
            device_ran_out_of_memory(device);
    }
    image_layouts_merge(&image->layouts, grids);
    image_clear_found_layouts(device, image);
}

void image_view_forget_layout(Device *device, Resource *view) {
    Image *image = known_image_of(device, (const ImageView *)view);
    if (image)
        image_forget_layouts(device, image, ((const ImageView *)view)->readable);
}
