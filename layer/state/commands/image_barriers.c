#include "state/commands/image_barriers.h"

#include "state/resources/image.h"

// What the two versions of a barrier have in common.
typedef struct {
    VkImage image;
    const VkImageSubresourceRange *range;
    VkImageLayout old_layout;
    VkImageLayout new_layout;
    uint32_t source_family;
    uint32_t destination_family;
    bool ignores_equal_layouts;
} ImageBarrier;

// Release and acquire both name a transition that runs once, somewhere between them.
static void split_at_families(ImageMove *move, const CommandBuffer *cb, const ImageBarrier *barrier) {
    bool may_be_ignored = ((const Image *)move->resource)->is_concurrent && barrier->old_layout == barrier->new_layout;
    bool is_release = barrier->source_family == cb->family.index;
    if (is_release || may_be_ignored)
        move->to = IMAGE_LAYOUT_UNKNOWN;
    if (!is_release || may_be_ignored)
        move->from = IMAGE_LAYOUT_NONE;
}

static ALWAYS_INLINE void record_image_barrier(CommandBuffer *cb, const ImageBarrier *barrier, uint32_t index,
                                               MoveKind kind, CallSite site) {
    ImageMove move;
    if (!image_move_init(&move, cb->device, barrier->image, barrier->range, barrier->old_layout, barrier->new_layout))
        return;
    move.index = index;
    move.kind = (uint8_t)kind;
    bool has_equal_layouts = barrier->old_layout == barrier->new_layout;
    if (UNLIKELY(barrier->source_family != barrier->destination_family))
        split_at_families(&move, cb, barrier);
    else if (has_equal_layouts && barrier->ignores_equal_layouts)
        move.range.aspects = 0;
    // No barrier may move an image there. One that tries to has had some effect.
    if (UNLIKELY(cb->context & CONTEXT_RENDER_PASS)) {
        move.range.aspects = has_equal_layouts ? 0 : move.range.aspects;
        move.from = IMAGE_LAYOUT_NONE;
        move.to = IMAGE_LAYOUT_UNKNOWN;
    }
    record_move(cb, move, site);
}

// Out of line, so that a barrier without moves need not set up its frame.
NOINLINE HOT_PATH void record_image_barriers(CommandBuffer *cb, const VkImageMemoryBarrier *barriers, uint32_t count,
                                             CallSite site) {
    if (!barriers || !count)
        return;
    cb->position = next_move_position(cb);
    for (uint32_t i = 0; i < count; i++) {
        const VkImageMemoryBarrier *barrier = &barriers[i];
        record_image_barrier(cb,
                             &(ImageBarrier){barrier->image, &barrier->subresourceRange, barrier->oldLayout,
                                             barrier->newLayout, barrier->srcQueueFamilyIndex,
                                             barrier->dstQueueFamilyIndex, cb->device->features.synchronization2},
                             i, MOVE_BARRIER, site);
    }
}

HOT_PATH void record_image_barriers2(CommandBuffer *cb, const VkDependencyInfo *infos, uint32_t info_count,
                                     MoveKind kind, CallSite site) {
    uint32_t position = next_move_position(cb);
    for (uint32_t info = 0; infos && info < info_count; info++) {
        for (uint32_t i = 0; infos[info].pImageMemoryBarriers && i < infos[info].imageMemoryBarrierCount; i++) {
            const VkImageMemoryBarrier2 *barrier = &infos[info].pImageMemoryBarriers[i];
            cb->position = position;
            site.caller = keep_stack_late(site.caller);
            record_image_barrier(cb,
                                 &(ImageBarrier){barrier->image, &barrier->subresourceRange, barrier->oldLayout,
                                                 barrier->newLayout, barrier->srcQueueFamilyIndex,
                                                 barrier->dstQueueFamilyIndex, true},
                                 i, kind, site);
        }
    }
}
