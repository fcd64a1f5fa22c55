#include "state/commands/command_buffer.h"

#include "base/chain.h"

#include <string.h>

static void finish_command_buffer(Object *object) {
    CommandBuffer *cb = (CommandBuffer *)object;
    ARRAY_FINISH(cb->ops);
    ARRAY_FINISH(cb->set_uses);
    ARRAY_FINISH(cb->object_uses);
    ARRAY_FINISH(cb->moves);
    ARRAY_FINISH(cb->attachments);
    ARRAY_FINISH(cb->active);
    ARRAY_FINISH(cb->label_log);
    ARRAY_FINISH(cb->secondaries);
    ARRAY_FINISH(cb->element_uses);
    ARRAY_FINISH(cb->related_uses);
    ARRAY_FINISH(cb->pushed_descriptors);
    for (BindPoint *point = cb->bind_points; point < cb->bind_points + BIND_POINT_COUNT; point++) {
        ARRAY_FINISH(point->sets);
        ARRAY_FINISH(point->shader_sets);
    }
}

// The sum of ARRAY_USED or ARRAY_HELD over the arrays that grow with a recording.
#define RECORDING_BYTES(cb, measure) \
    (measure((cb)->ops) + measure((cb)->set_uses) + measure((cb)->object_uses) + measure((cb)->active) + \
     measure((cb)->label_log) + measure((cb)->secondaries) + measure((cb)->element_uses) + \
     measure((cb)->related_uses) + measure((cb)->pushed_descriptors) + measure((cb)->moves))

enum {
    BYTES_ALWAYS_KEPT = 8192,
    SHORT_RECORDINGS_TOLERATED = 8, // so that one which is long in every few frames makes no heap calls
};

static const ObjectKind command_buffer_kind = {.type = VK_OBJECT_TYPE_COMMAND_BUFFER,
                                               .size = sizeof(CommandBuffer),
                                               .kept = offsetof(CommandBuffer, device),
                                               .finish = finish_command_buffer,
                                               .keeps_memory = true};
ObjectTable all_command_buffers = EMPTY_OBJECT_TABLE(all_command_buffers, &command_buffer_kind);

void command_buffer_init(CommandBuffer *cb, Device *device, VkCommandBufferLevel level) {
    cb->device = device;
    cb->sets = device->sets;
    cb->is_secondary = level == VK_COMMAND_BUFFER_LEVEL_SECONDARY;
    cb->context = CONTEXT_NOT_RECORDING;
    command_buffer_reset(cb);
}

// Engines hand their one long job to whichever command buffer is free, and each would grow to its size for good.
static void trim_arrays(CommandBuffer *cb) {
    size_t held = RECORDING_BYTES(cb, ARRAY_HELD);
    bool is_short = held > BYTES_ALWAYS_KEPT && RECORDING_BYTES(cb, ARRAY_USED) < held / 8;
    cb->short_recordings = is_short ? cb->short_recordings + 1 : 0;
    if (cb->short_recordings > SHORT_RECORDINGS_TOLERATED)
        finish_command_buffer(&cb->object);
}

void command_buffer_prepare_to_free(CommandBuffer *cb) {
    pipeline_layout_info_finish(&cb->chained_layout); // the record outlives the device
    lock_acquire(&cb->object.lock);
    if (RECORDING_BYTES(cb, ARRAY_HELD) > BYTES_ALWAYS_KEPT) {
        STORE(cb->recording, LOAD(cb->recording) + 1);
        finish_command_buffer(&cb->object);
    }
    lock_release(&cb->object.lock);
}

void command_buffer_reset(CommandBuffer *cb) {
    if (!cb->pool)
        return;
    lock_acquire(&cb->object.lock);
    STORE(cb->recording, LOAD(cb->recording) + 1);
    lock_release(&cb->object.lock);
    if (cb->is_executable || command_buffer_is_recording(cb))
        trim_arrays(cb);
    cb->ops.count = cb->set_uses.count = cb->object_uses.count = cb->active.count = cb->label_log.count =
        cb->secondaries.count = 0;
    cb->element_uses.count = cb->related_uses.count = cb->pushed_descriptors.count = cb->moves.count =
        cb->attachments.count = 0;
    cb->context = CONTEXT_NOT_RECORDING;
    memset(&cb->position, 0, sizeof(*cb) - offsetof(CommandBuffer, position));
    cb->view_count = 1;
    command_buffer_forget_words(cb);
    for (BindPoint *point = cb->bind_points; point < cb->bind_points + BIND_POINT_COUNT; point++) {
        point->sets.count = point->bound_shaders = point->unknown_shaders = point->plain_sets = 0;
        point->draw_state = NO_DRAW_STATE;
        point->has_pipeline = point->has_descriptor_buffers = point->has_had_error = false;
        point->is_unknown = cb->device->features.commandBufferInheritance;
    }
}

static void inherit(CommandBuffer *cb, const VkCommandBufferInheritanceInfo *info, bool continues_pass) {
    cb->inherited.occlusion = info->occlusionQueryEnable;
    cb->inherited.flags = info->queryFlags;
    cb->inherited.statistics = info->pipelineStatistics;
    const VkCommandBufferInheritanceConditionalRenderingInfoEXT *conditional =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_CONDITIONAL_RENDERING_INFO_EXT);
    cb->is_conditional = conditional && conditional->conditionalRenderingEnable;
    if (!continues_pass)
        return;
    const VkCommandBufferInheritanceRenderingInfo *rendering =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_RENDERING_INFO);
    const RenderPass *pass = device_child(cb->device, TABLE_RENDER_PASSES, HANDLE_KEY(info->renderPass));
    command_buffer_begin_render_pass(cb, pass, info->subpass);
    if (!info->renderPass && rendering && rendering->viewMask)
        cb->view_count = bit_count(rendering->viewMask);
}

void command_buffer_begin(CommandBuffer *cb, const VkCommandBufferBeginInfo *info) {
    if (!cb->pool)
        return;
    command_buffer_reset(cb);
    cb->context = cb->is_protected ? CONTEXT_PROTECTED : 0;
    cb->changes_seen = LOAD(cb->sets->change_count);
    cb->counters.profiling_period = LOAD(cb->device->profiling_period);
    cb->is_one_time = info && info->flags & VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT;
    cb->is_simultaneous = info && info->flags & VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT;
    // A primary's pInheritanceInfo is ignored, and may be garbage.
    if (cb->is_secondary && info && info->pInheritanceInfo)
        inherit(cb, info->pInheritanceInfo, info->flags & VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT);
}

static void begin_subpass(CommandBuffer *cb, uint32_t view_mask) {
    cb->context = (cb->context | CONTEXT_RENDER_PASS) & ~(uint32_t)CONTEXT_SUSPENDED;
    cb->subpass = ++cb->subpasses_begun;
    cb->pass_start = cb->pass_start ? cb->pass_start : ++cb->position;
    cb->view_count = view_mask ? bit_count(view_mask) : 1;
}

void command_buffer_begin_render_pass(CommandBuffer *cb, const RenderPass *pass, uint32_t subpass) {
    if (!command_buffer_is_recording(cb))
        return;
    cb->render_pass = pass;
    cb->subpass_index = subpass;
    cb->will_suspend = false;
    begin_subpass(cb, render_pass_view_mask(pass, subpass));
}

void command_buffer_next_subpass(CommandBuffer *cb) {
    command_buffer_begin_render_pass(cb, cb->render_pass, cb->subpass_index + 1);
}

void command_buffer_begin_rendering(CommandBuffer *cb, uint32_t view_mask, bool will_suspend) {
    if (!command_buffer_is_recording(cb))
        return;
    if (!cb->first_rendering)
        cb->first_rendering = ++cb->position;
    cb->will_suspend = will_suspend;
    begin_subpass(cb, view_mask);
}

void command_buffer_end_render_pass(CommandBuffer *cb) {
    if (!command_buffer_is_recording(cb))
        return;
    ARRAY_FOR_EACH (ActiveQuery, query, cb->active)
        query->already_reported |= query->subpass != 0;
    cb->context &= ~(uint32_t)(CONTEXT_RENDER_PASS | CONTEXT_PER_TILE);
    cb->context |= cb->will_suspend ? CONTEXT_SUSPENDED : 0;
    cb->subpass = cb->pass_start = 0;
    cb->view_count = 1;
    cb->render_pass = NULL;
}

void command_buffer_set_context(CommandBuffer *cb, uint32_t bit, bool on) {
    if (command_buffer_is_recording(cb))
        cb->context = on ? cb->context | bit : cb->context & ~bit;
}

void command_buffer_bind_video_session(CommandBuffer *cb, const VideoSession *session) {
    if (command_buffer_is_recording(cb))
        cb->video_session = session;
}
