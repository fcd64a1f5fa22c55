#include "state/resources/image_attachment.h"

static void finish_framebuffer(Object *object) {
    ARRAY_FINISH(((Framebuffer *)object)->attachments);
}

const ObjectKind framebuffer_kind = {.type = VK_OBJECT_TYPE_FRAMEBUFFER,
                                     .size = sizeof(Framebuffer),
                                     .kept = offsetof(Framebuffer, layers),
                                     .finish = finish_framebuffer,
                                     .keeps_memory = true};

Attachment attachment_of(Device *device, VkImageView handle) {
    ImageView *view = device_child(device, TABLE_IMAGE_VIEWS, HANDLE_KEY(handle));
    if (!view || !LOAD(view->resource.is_known))
        return (Attachment){0};
    Attachment attachment = {.view = &view->resource, .view_life = resource_valid_life(&view->resource)};
    if (!view->image_life || resource_valid_life(&view->image->resource) != view->image_life)
        return attachment;
    attachment.image = view->image;
    attachment.image_life = view->image_life;
    attachment.slices = view->slices;
    attachment.is_volume = view->image->info.type == VK_IMAGE_TYPE_3D;
    if (view->range.aspects)
        attachment.range =
            (Subresources){view->range.layers, view->range.first_level, 1, view->image->layouts.all.aspects};
    return attachment;
}

bool attachments_find(Attachments *attachments, Device *device, const VkImageView *views, uint32_t count) {
    attachments->count = 0;
    if (!views || !count)
        return true;
    if (!ARRAY_RESERVE(*attachments, count))
        return device_ran_out_of_memory(device);
    for (uint32_t i = 0; i < count; i++)
        attachments->items[attachments->count++] = attachment_of(device, views[i]);
    return true;
}

void framebuffer_add(ObjectTable *table, Device *device, VkFramebuffer handle, const VkFramebufferCreateInfo *info) {
    Framebuffer *twin = object_table_find(table, HANDLE_KEY(handle));
    if (twin)
        STORE(twin->has_twin, true);
    Framebuffer *framebuffer = object_table_take(table);
    if (!framebuffer) {
        device_ran_out_of_memory(device);
        return;
    }
    framebuffer->layers = info->layers;
    framebuffer->is_imageless = info->flags & VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT;
    // An imageless one's pAttachments is ignored, and may be garbage.
    attachments_find(&framebuffer->attachments, device, framebuffer->is_imageless ? NULL : info->pAttachments,
                     info->attachmentCount);
    object_table_publish_or_alias(table, &framebuffer->object, HANDLE_KEY(handle));
}
