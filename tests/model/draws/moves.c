#include "model/draws/moves.h"

#include "model/draws/commands.h"
#include "model/draws/layouts.h"

#define COLOR_ATTACHMENT VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL

static void record_barrier(VkCommandBuffer cb, Move move) {
    VkImage image = HANDLE_OF(VkImage, move.resource->handle);
    VkImageSubresourceRange range = spell_range(move.resource, move.range);
    VkPipelineStageFlags source = one_in(2) ? ALL_COMMANDS : VK_PIPELINE_STAGE_NONE;
    VkImageMemoryBarrier2 barrier = {VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2,
                                     NULL,
                                     source,
                                     0,
                                     ALL_COMMANDS,
                                     0,
                                     move.from,
                                     move.to,
                                     VK_QUEUE_FAMILY_IGNORED,
                                     VK_QUEUE_FAMILY_IGNORED,
                                     image,
                                     range};
    VkDependencyInfo dependency = {VK_STRUCTURE_TYPE_DEPENDENCY_INFO, .imageMemoryBarrierCount = 1,
                                   .pImageMemoryBarriers = &barrier};
    if (move.command == BY_EVENT) {
        VkEvent event = new_event();
        vkCmdSetEvent2(cb, event, &dependency);
        vkCmdWaitEvents2(cb, 1, &event, &dependency);
    } else if (one_in(2)) {
        vkCmdPipelineBarrier2(cb, &dependency);
    } else {
        record_range_transition(cb, image, range, move.from, move.to);
    }
}

static void record_render_pass(VkCommandBuffer cb, Move move) {
    VkAttachmentDescription attachment = {0,
                                          move.resource->format,
                                          VK_SAMPLE_COUNT_1_BIT,
                                          VK_ATTACHMENT_LOAD_OP_CLEAR,
                                          .initialLayout = move.from,
                                          .finalLayout = move.to};
    VkSubpassDescription subpass = {.colorAttachmentCount = 1,
                                    .pColorAttachments = &(VkAttachmentReference){0, COLOR_ATTACHMENT}};
    VkRenderPassBeginInfo begin = {VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO, .renderArea.extent = {1, 1},
                                   .clearValueCount = 1, .pClearValues = &(VkClearValue){.color = {{0}}}};
    MUST(vkCreateRenderPass(
        session.device,
        &(VkRenderPassCreateInfo){VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO, NULL, 0, 1, &attachment, 1, &subpass},
        NULL, &begin.renderPass));
    VkImageView view = HANDLE_OF(VkImageView, move.resource->handle);
    MUST(vkCreateFramebuffer(session.device,
                             &(VkFramebufferCreateInfo){VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO, NULL, 0,
                                                        begin.renderPass, 1, &view, 1, 1, 1},
                             NULL, &begin.framebuffer));
    keep(VK_OBJECT_TYPE_RENDER_PASS, HANDLE_KEY(begin.renderPass));
    keep(VK_OBJECT_TYPE_FRAMEBUFFER, HANDLE_KEY(begin.framebuffer));
    vkCmdBeginRenderPass(cb, &begin, VK_SUBPASS_CONTENTS_INLINE);
    vkCmdEndRenderPass(cb);
}

static void record_rendering(VkCommandBuffer cb, Move move) {
    VkRenderingAttachmentInfo color = {VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO, NULL,
                                       HANDLE_OF(VkImageView, move.resource->handle), move.from,
                                       .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR};
    vkCmdBeginRendering(cb,
                        &(VkRenderingInfo){VK_STRUCTURE_TYPE_RENDERING_INFO, .renderArea.extent = {1, 1},
                                           .layerCount = 1, .colorAttachmentCount = 1, .pColorAttachments = &color});
    vkCmdEndRendering(cb);
}

static void record_move(Recording *recording, Move move) {
    if (move.command == BY_EVENT && move.from == move.to)
        move.command = BY_BARRIER;
    NARRATE("%d: move r%d by command %d, levels %u+%u, layers %u+%u, from %d to %d",
            NUMBER_OF(recording, world.recordings), NUMBER_OF(move.resource, world.resources), move.command,
            move.range.baseMipLevel, move.range.levelCount, move.range.baseArrayLayer, move.range.layerCount, move.from,
            move.to);
    if (move.command == BY_RENDER_PASS)
        record_render_pass(recording->handle, move);
    else if (move.command == BY_RENDERING)
        record_rendering(recording->handle, move);
    else
        record_barrier(recording->handle, move);
    compare_messages();
    recording->ops[recording->op_count++] = (Op){MOVE_OP, .move = move};
}

void record_move_to_rest(Recording *recording, Resource *image) {
    record_move(recording, (Move){BY_BARRIER, image, image->range, VK_IMAGE_LAYOUT_UNDEFINED, resting_layout(image)});
}

static VkImageLayout as_believed(const Resource *image, VkImageLayout layout) {
    return is_careless() ? choose_layout(image) : one_in(6) ? VK_IMAGE_LAYOUT_UNDEFINED : layout;
}

static void move_by_barrier(Recording *recording, Resource *image, VkImageSubresourceRange range, VkImageLayout from,
                            VkImageLayout to) {
    MoveCommand command = one_in(6) ? BY_EVENT : BY_BARRIER;
    record_move(recording, (Move){command, image, range, as_believed(image, from), to});
}

void record_some_moves(Recording *recording) {
    Resource *view = world.views[pick(VIEWS)];
    Resource *image = view->base;
    bool is_attached = view->range.aspectMask == VK_IMAGE_ASPECT_COLOR_BIT && view->range.levelCount == 1 &&
                       !view->is_cube && one_in(2);
    VkImageSubresourceRange range = is_attached ? view->range : one_in(2) ? image->range : choose_range(image);
    VkImageLayout away = is_attached ? COLOR_ATTACHMENT : choose_layout(image);
    if (is_attached && recording < &world.recordings[PRIMARIES] && one_in(2)) {
        away = choose_layout(image);
        record_move(recording, (Move){BY_RENDER_PASS, view, range, as_believed(image, resting_layout(image)), away});
    } else {
        if (!is_careless())
            move_by_barrier(recording, image, range, resting_layout(image), away);
        if (is_attached)
            record_move(recording, (Move){BY_RENDERING, view, range, COLOR_ATTACHMENT});
    }
    if (one_in(4))
        record_some_dispatch(recording);
    // Back in one barrier, or layer by layer.
    uint32_t layers_each = one_in(3) ? 1 : range.layerCount;
    uint32_t end = range.baseArrayLayer + range.layerCount;
    for (range.layerCount = layers_each; range.baseArrayLayer < end; range.baseArrayLayer += layers_each) {
        if (!is_careless())
            move_by_barrier(recording, image, range, away, resting_layout(image));
    }
}
