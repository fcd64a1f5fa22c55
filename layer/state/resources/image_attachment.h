// An image view as a framebuffer or a render pass instance holds it.
#pragma once

#include "state/resources/image_subresources.h"
#include "state/resources/resource.h"

// A view, and what it is a view of.
typedef struct {
    Resource *view;
    Resource *image;    // NULL if its creation was not seen
    uint32_t view_life; // their valid_life
    uint32_t image_life;
    Subresources range;
} Attachment;

typedef ARRAY(Attachment) Attachments;
