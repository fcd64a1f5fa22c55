#include "model/draws/layouts.h"

#define DEPTH_READ_ONLY VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL
#define DEPTH_ATTACHMENT VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL
#define ONLY_DEPTH_READ VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL
#define ONLY_STENCIL_READ VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL
#define SHADER_READ_ONLY VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL

enum { READABLE_COLOR_LAYOUTS = 3, READABLE_DEPTH_LAYOUTS = 5 };

static const VkImageLayout color_layouts[] = {SHADER_READ_ONLY,
                                              VK_IMAGE_LAYOUT_GENERAL,
                                              VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL,
                                              VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
                                              VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL,
                                              VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL};
static const VkImageLayout depth_layouts[] = {
    DEPTH_READ_ONLY,  VK_IMAGE_LAYOUT_GENERAL,           SHADER_READ_ONLY, ONLY_DEPTH_READ, ONLY_STENCIL_READ,
    DEPTH_ATTACHMENT, VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL};

static bool is_color(const Resource *image) {
    return image->range.aspectMask == VK_IMAGE_ASPECT_COLOR_BIT;
}

VkImageLayout resting_layout(const Resource *image) {
    return is_color(image) ? SHADER_READ_ONLY : DEPTH_READ_ONLY;
}

VkImageLayout choose_readable_layout(const Resource *image) {
    return is_color(image) ? color_layouts[pick(READABLE_COLOR_LAYOUTS)] : depth_layouts[pick(READABLE_DEPTH_LAYOUTS)];
}

VkImageLayout choose_layout(const Resource *image) {
    return is_color(image) ? color_layouts[pick(LENGTH_OF(color_layouts))]
                           : depth_layouts[pick(LENGTH_OF(depth_layouts))];
}

VkImageSubresourceRange choose_range(const Resource *image) {
    VkImageSubresourceRange range = image->range;
    range.baseMipLevel = pick(range.levelCount);
    range.levelCount = 1 + pick(range.levelCount - range.baseMipLevel);
    range.baseArrayLayer = pick(range.layerCount);
    range.layerCount = 1 + pick(range.layerCount - range.baseArrayLayer);
    return range;
}

VkImageSubresourceRange spell_range(const Resource *image, VkImageSubresourceRange range) {
    if (range.baseMipLevel + range.levelCount == image->range.levelCount && one_in(2))
        range.levelCount = VK_REMAINING_MIP_LEVELS;
    if (range.baseArrayLayer + range.layerCount == image->range.layerCount && one_in(2))
        range.layerCount = VK_REMAINING_ARRAY_LAYERS;
    return range;
}

// One name for the layouts that are the same to that aspect.
static VkImageLayout for_aspect(const Resource *image, uint32_t aspect, VkImageLayout layout) {
    if (layout == VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL)
        return resting_layout(image);
    if (layout == VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL)
        return is_color(image) ? VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL : DEPTH_ATTACHMENT;
    if (layout == ONLY_DEPTH_READ || layout == ONLY_STENCIL_READ)
        return (layout == ONLY_STENCIL_READ) == aspect ? DEPTH_READ_ONLY : DEPTH_ATTACHMENT;
    return layout;
}

static Resource *image_of(const Move *move) {
    return move->resource->type == A_VIEW ? move->resource->base : move->resource;
}

typedef struct {
    Subresource *subresource;
    bool is_wrong;
} Compared;

// Returns how many subresources the move has.
static size_t compare(const Move *move, Compared *compared) {
    static const VkImageAspectFlags aspects[ASPECTS] = {VK_IMAGE_ASPECT_COLOR_BIT | VK_IMAGE_ASPECT_DEPTH_BIT,
                                                        VK_IMAGE_ASPECT_STENCIL_BIT};
    Resource *image = image_of(move);
    VkImageSubresourceRange range = move->range;
    size_t count = 0;
    for (uint32_t aspect = 0; aspect < ASPECTS; aspect++) {
        for (uint32_t i = 0; range.aspectMask & aspects[aspect] && i < range.levelCount * range.layerCount; i++) {
            Subresource *each = &image->layouts.of[aspect][range.baseMipLevel + i % range.levelCount]
                                                  [range.baseArrayLayer + i / range.levelCount];
            VkImageLayout found = for_aspect(image, aspect, each->layout);
            bool is_right = move->from == VK_IMAGE_LAYOUT_UNDEFINED || found == for_aspect(image, aspect, move->from) ||
                            (move->command == BY_EVENT && found == for_aspect(image, aspect, move->to));
            compared[count++] = (Compared){each, !is_right};
        }
    }
    return count;
}

typedef struct {
    bool is_allowed;
    bool is_required;
} Verdict;

static Verdict judge_step(const LayoutStep *step) {
    Compared compared[ASPECTS * LEVELS * LAYERS];
    size_t count = compare(&step->move, compared);
    Verdict verdict = {false, false};
    FOR_EACH_OF (const Compared, each, compared, count) {
        verdict.is_allowed |= each->is_wrong && each->subresource->knowledge != REPORTED;
        verdict.is_required |= each->is_wrong && each->subresource->knowledge == KNOWN && !step->is_optional;
    }
    return verdict;
}

static void apply_step(const LayoutStep *step, Verdict verdict) {
    Compared compared[ASPECTS * LEVELS * LAYERS];
    size_t count = compare(&step->move, compared);
    FOR_EACH_OF (const Compared, each, compared, count) {
        Subresource *subresource = each->subresource;
        if (step->move.to != VK_IMAGE_LAYOUT_UNDEFINED)
            *subresource = (Subresource){step->move.to, KNOWN};
        else if (verdict.is_allowed && step->finding != LAYOUT_MAY_DIFFER && subresource->knowledge != REPORTED)
            subresource->knowledge = verdict.is_required && each->is_wrong ? REPORTED : MAYBE_FORGOTTEN;
    }
}

static bool is_read(const LayoutStep *step) {
    return step->finding == COMBINED_LAYOUT || step->finding == SAMPLED_LAYOUT || step->finding == LAYOUT_MAY_DIFFER;
}

// Reads with no move between them have no order. One message for an image may then stand for all its views, and a view
// that is read again gets no second one.
static void run_together(const LayoutStep *steps, uint32_t count) {
    Verdict verdicts[MOST_OPS];
    for (uint32_t i = 0; i < count; i++) {
        const LayoutStep *step = &steps[i];
        const LayoutStep *first = steps;
        while (image_of(&first->move) != image_of(&step->move))
            first++;
        verdicts[i] = judge_step(step);
        bool is_repeated = false;
        for (uint32_t j = 0; j < i && step->finding != LAYOUT_MAY_DIFFER; j++)
            is_repeated |= verdicts[j].is_required && steps[j].finding == step->finding &&
                           steps[j].move.resource == step->move.resource && steps[j].move.from == step->move.from;
        if (verdicts[i].is_allowed && !is_repeated)
            foresee(ONLY(step->finding), verdicts[i].is_required,
                    step->finding == LAYOUT_MAY_DIFFER ? (const void *)&world : first);
    }
    for (uint32_t i = 0; i < count; i++)
        apply_step(&steps[i], verdicts[i]);
}

void run_layout_steps(const ModelBatch *batch) {
    for (uint32_t first = 0, end; first < batch->step_count; first = end) {
        for (end = first + 1; end < batch->step_count && is_read(&batch->steps[first]) && is_read(&batch->steps[end]);)
            end++;
        run_together(&batch->steps[first], end - first);
    }
}

void forget_layouts(const ModelBatch *batch) {
    FOR_EACH_OF (const LayoutStep, step, batch->steps, batch->step_count) {
        Resource *image = image_of(&step->move);
        Compared compared[ASPECTS * LEVELS * LAYERS];
        bool is_forgotten = step->move.to != VK_IMAGE_LAYOUT_UNDEFINED;
        size_t count = compare(&step->move, compared);
        FOR_EACH_OF (const Compared, each, compared, count)
            is_forgotten |= each->is_wrong;
        count = is_forgotten ? compare(&(Move){.resource = image, .range = image->range}, compared) : 0;
        FOR_EACH_OF (const Compared, each, compared, count)
            each->subresource->knowledge = MAYBE_FORGOTTEN;
    }
}
