// Image views as attachments, and the framebuffers that hold them.
#pragma once

#include "state/resources/image.h"

// A view, and what it is a view of. All zero is one that is not known.
typedef struct {
    Resource *view;
    Image *image;       // NULL if its creation was not seen
    uint32_t view_life; // their valid_life
    uint32_t image_life;
    Range slices;       // as in ImageView
    Subresources range; // the view's first level, with every aspect of the image
    bool is_volume;     // the image is 3D
    // Of a render pass instance: the layers that it renders to are those in the mask, or without one the first so many.
    uint32_t view_mask;
    uint32_t layer_count;
} Attachment;

typedef ARRAY(Attachment) Attachments;

// Fixed at creation.
typedef struct {
    Object object;
    Attachments attachments; // keeps its capacity when the record is reused
    uint32_t layers;
    bool is_imageless;
    atomic_bool has_twin; // another framebuffer has been given its handle
} Framebuffer;

extern const ObjectKind framebuffer_kind;

Attachment attachment_of(Device *device, VkImageView handle);
// Replaces the array's contents. False when out of memory.
bool attachments_find(Attachments *attachments, Device *device, const VkImageView *views, uint32_t count);
void framebuffer_add(ObjectTable *table, Device *device, VkFramebuffer handle, const VkFramebufferCreateInfo *info);
