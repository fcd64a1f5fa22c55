// Which images of a device have their layouts tracked, and what a view finds them in.
#pragma once

#include "state/resources/image.h"

// What a device has while it checks layouts.
typedef struct ImageTracking {
    GridStore grids;
    ObjectTable framebuffers;
    atomic_bool has_missed_move; // some image was moved, and it is not known which, so no layout is judged any more
} ImageTracking;

// Set in a view's found_layout beside the layout, if it matched only because some of the image is not known.
enum { FOUND_BY_NOT_KNOWING = 0x80 };

typedef struct {
    Resource *image;
    WrongSubresource subresource;
} WrongLayout;

// Leaves device->image_tracking NULL if the device's layouts are not to be checked. False when out of memory.
bool image_tracking_create(Device *device, const VkDeviceCreateInfo *info);
// Accepts NULL.
void image_tracking_destroy(ImageTracking *tracking);

// For a record that is about to be published. Each leaves it untracked if something out of sight may move it.
void image_track(Image *image, const Device *device, const VkImageCreateInfo *info);
void swapchain_track(Image *swapchain, const Device *device, const VkSwapchainCreateInfoKHR *info);
// Stops tracking the images that come to share their memory through this bind.
void image_note_bind_chain(Device *device, const VkBindImageMemoryInfo *info);

// The caller holds progress.lock for the rest.

static inline bool image_layouts_are_known(const ImageTracking *tracking, const Image *image) {
    return image_is_tracked(image) && !LOAD(tracking->has_missed_move);
}

// Comes with each move of the image.
void image_clear_found_layouts(Device *device, Image *image);
// Makes the layouts of that range unknown.
void image_forget_layouts(Device *device, Image *image, Subresources range);

// For these two, the resource is a valid ImageView.

// Whether all that a shader can read through the view matches the layout. If so, found_layout says so until the image
// moves.
NOINLINE bool image_view_is_in(Device *device, Resource *view, ImageLayout layout, WrongLayout *wrong);
// After an error, so that the fault draws no further one until the subresources move.
COLD void image_view_forget_layout(Device *device, Resource *view);
