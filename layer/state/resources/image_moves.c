#include "state/resources/image_moves.h"

#include "state/resources/image_tracking.h"

// NULL if the move does nothing to a layout that is known.
static Image *moved_image(const ImageMove *move, const ImageTracking *tracking) {
    Image *image = (Image *)move->resource;
    return move->range.aspects && image_move_is_valid(move) && image_layouts_are_known(tracking, image) ? image : NULL;
}

static ImageLayoutSet accepted_layouts(const ImageMove *move, VkImageAspectFlags aspect) {
    ImageLayoutSet accepted = image_layouts_matching(move->from, aspect);
    if (UNLIKELY(move->kind == MOVE_EVENT_SET)) // setting an event that is set does nothing
        accepted |= image_layouts_matching(move->to, aspect);
    if (UNLIKELY(move->kind == MOVE_PRESENT))
        accepted |= image_layout_bit(image_layout_of(VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR));
    return accepted;
}

static bool find_wrong_source(const ImageMove *move, const Image *image, const GridStore *grids,
                              WrongSubresource *wrong) {
    if (!move->from || move->kind == MOVE_EVENT_WAIT)
        return false;
    for (Subresources rest = move->range; rest.aspects;) {
        Subresources range = subresources_take_aspect(&rest);
        if (UNLIKELY(image_layouts_present(&image->layouts, range) != image_layout_bit(move->from)) &&
            image_layouts_find_wrong(&image->layouts, grids, range, accepted_layouts(move, range.aspects), wrong))
            return true;
    }
    return false;
}

bool image_move_finds_wrong(const ImageMove *move, Device *device, WrongSubresource *wrong) {
    const Image *image = moved_image(move, device->image_tracking);
    grid_store_begin_command(&device->image_tracking->grids);
    return image && find_wrong_source(move, image, &device->image_tracking->grids, wrong);
}

// One command's moves of one image are one fault.
COLD static void add_move_fault(const MoveCursor *cursor, const ImageMove *move, const WrongSubresource *wrong) {
    Stamp stamp = cursor->base + (uint64_t)move->position * STAMP_STEP;
    ARRAY_FOR_EACH (const MoveFault, earlier, *cursor->faults) {
        if (earlier->stamp == stamp && earlier->move.resource == move->resource)
            return;
    }
    if (cursor->faults->count < MOVE_FAULT_LIMIT && !ARRAY_PUSH(*cursor->faults, (MoveFault){*move, stamp, *wrong}))
        device_ran_out_of_memory(cursor->device);
}

static void change_layouts(Device *device, Image *image, const ImageMove *move, ImageLayout to) {
    GridStore *grids = &device->image_tracking->grids;
    for (Subresources rest = move->range; rest.aspects;) {
        Subresources range = subresources_take_aspect(&rest);
        LayoutChange change = {image_move_site(move), to, EVERY_IMAGE_LAYOUT, 0};
        if (UNLIKELY(move->kind == MOVE_EVENT_WAIT))
            change.sources = image_layouts_matching(to, range.aspects);
        // Two moves of one command have no stated order, so the outcome is known only if they agree or form a chain.
        change.chained_sources =
            (image_layout_bit(to) | image_layout_bit(move->from)) & ~image_layout_bit(IMAGE_LAYOUT_UNKNOWN);
        if (UNLIKELY(!image_layouts_change(&image->layouts, grids, range, &change)))
            device_ran_out_of_memory(device);
    }
    image_clear_found_layouts(device, image);
}

static void apply_move(const MoveCursor *cursor, Image *image, const ImageMove *move) {
    ImageLayout to = move->to;
    WrongSubresource wrong;
    if (cursor->faults && UNLIKELY(find_wrong_source(move, image, &cursor->device->image_tracking->grids, &wrong))) {
        add_move_fault(cursor, move, &wrong);
        to = to ? to : IMAGE_LAYOUT_UNKNOWN;
    }
    if (to)
        change_layouts(cursor->device, image, move,
                       UNLIKELY(cursor->is_out_of_order || move->kind == MOVE_EVENT_SET) ? IMAGE_LAYOUT_UNKNOWN : to);
}

HOT_PATH void move_cursor_apply(MoveCursor *cursor, uint32_t position) {
    ImageTracking *tracking = cursor->device->image_tracking;
    while (cursor->remaining && cursor->next->position <= position) {
        const ImageMove *first = cursor->next;
        bool any_has_grid = false;
        grid_store_begin_command(&tracking->grids);
        for (; cursor->remaining && cursor->next->position == first->position; cursor->next++, cursor->remaining--) {
            Image *image = moved_image(cursor->next, tracking);
            if (UNLIKELY(!image))
                continue;
            apply_move(cursor, image, cursor->next);
            any_has_grid |= !image_layouts_are_uniform(&image->layouts);
        }
        for (const ImageMove *move = first; any_has_grid && move < cursor->next; move++) {
            Image *image = moved_image(move, tracking);
            if (LIKELY(image))
                image_layouts_merge(&image->layouts, &tracking->grids);
        }
    }
}

bool image_moves_append(ImageMoves *moves, const ImageMove *more, uint32_t count, uint32_t offset,
                        bool already_reported) {
    if (count && !ARRAY_RESERVE(*moves, count))
        return false;
    for (uint32_t i = 0; i < count; i++) {
        if (already_reported && !image_move_is_valid(&more[i]))
            continue;
        ImageMove *copy = &moves->items[moves->count++];
        *copy = more[i];
        copy->position += offset;
        copy->from = already_reported ? IMAGE_LAYOUT_NONE : copy->from;
    }
    return true;
}

const ImageMove *image_moves_find_invalid(const ImageMoves *moves) {
    ARRAY_FOR_EACH (const ImageMove, move, *moves) {
        if (UNLIKELY(!image_move_is_valid(move)))
            return move;
    }
    return NULL;
}

const ImageMove *image_moves_find_use(const ImageMoves *moves, const UsedObject *resource, uint32_t position) {
    ARRAY_FOR_EACH (const ImageMove, move, *moves) {
        if (move->position == position && &move->resource->base == resource)
            return move;
    }
    return NULL;
}

bool image_moves_stamp(const ImageMoves *moves, Progress *progress, Journal *journal, Stamp base) {
    bool complete = true;
    ARRAY_FOR_EACH (const ImageMove, move, *moves) {
        // Seeing an event set proves its transitions over, whatever its stages.
        if (LIKELY(image_move_is_valid(move) && move->kind != MOVE_EVENT_SET))
            complete &= last_uses_add(&move->resource->base.uses, progress, journal,
                                      base + (uint64_t)move->position * STAMP_STEP);
    }
    return complete;
}

void image_moves_undo(const ImageMoves *moves, Device *device) {
    ARRAY_FOR_EACH (const ImageMove, move, *moves) {
        Image *image = moved_image(move, device->image_tracking);
        if (image && move->to)
            image_forget_layouts(device, image, image->layouts.all);
    }
}

bool image_move_init(ImageMove *move, Device *device, VkImage handle, const VkImageSubresourceRange *range,
                     VkImageLayout from, VkImageLayout to) {
    Image *image = device_child(device, TABLE_IMAGES, HANDLE_KEY(handle));
    uint32_t life = image && LOAD(image->resource.is_known) ? resource_valid_life(&image->resource) : 0;
    if (UNLIKELY(!life))
        return false;
    *move = (ImageMove){.resource = &image->resource,
                        .life = life,
                        .range = image_subresources(image, range),
                        .from = image_move_from(from),
                        .to = image_move_to(to)};
    if (move->range.aspects && !device->features.separateDepthStencilLayouts)
        move->range.aspects = image->layouts.all.aspects;
    if (UNLIKELY(
            image_has_other_slices(image, move->range.first_level, (Range){range->baseArrayLayer, range->layerCount})))
        move->to = IMAGE_LAYOUT_UNKNOWN;
    return true;
}

bool image_move_of_present(ImageMove *move, Device *device, VkSwapchainKHR swapchain, uint32_t index, CallSite site) {
    Image *image = device->image_tracking ? swapchain_find_image(device, swapchain, index) : NULL;
    if (!image || !image_is_tracked(image))
        return false;
    *move = (ImageMove){.resource = &image->resource,
                        .caller = site.caller,
                        .life = resource_valid_life(&image->resource),
                        .index = index,
                        .range = {{0, 1}, 0, 1, VK_IMAGE_ASPECT_COLOR_BIT},
                        .command = (uint16_t)site.command,
                        .kind = MOVE_PRESENT,
                        .from = image_layout_of(VK_IMAGE_LAYOUT_PRESENT_SRC_KHR)};
    return move->life != 0;
}
