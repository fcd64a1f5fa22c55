#include "checks/resources/image_layouts.h"

#include "checks/common/phrases.h"
#include "checks/common/use_phrases.h"

const char *say_image_layout(Call *call, ImageLayout layout) {
    return layout == IMAGE_LAYOUT_UNKNOWN ? "a layout that is not known"
                                          : say_enum(call, names_of_VkImageLayout, image_layout_value(layout));
}

// It names only what tells the subresource from the image's others.
static void add_subresource(Text *text, const char *name, Subresources all, const WrongSubresource *wrong) {
    bool names_level = !wrong->is_whole_image && all.level_count > 1;
    bool names_layer = !wrong->is_whole_image && all.layers.count > 1;
    if (all.aspects != wrong->aspect)
        text_format(text, "the %s aspect of ", wrong->aspect == VK_IMAGE_ASPECT_DEPTH_BIT ? "depth" : "stencil");
    text_add(text, name);
    if (names_level)
        text_format(text, ", level %u", wrong->level);
    if (names_layer)
        text_format(text, ", layer %u", wrong->layer);
    text_add(text, names_level || names_layer ? "," : "");
}

const char *say_wrong_layout(Call *call, const WrongLayout *wrong) {
    const LastMove *last = &wrong->subresource.last;
    const char *name = mention_resource(call, wrong->image);
    const char *layout = say_image_layout(call, last->layout);
    const char *command = command_info[last->command].name;
    Text *text = call_temp_text(call);
    add_subresource(text, name, ((const Image *)wrong->image)->layouts.all, &wrong->subresource);
    text_format(text, " is still in %s, ", layout);
    if (!last->serial)
        text_add(text, "as it was created");
    else if (last->stands_for_several)
        text_format(text, "where all of the image was after %s", command);
    else
        text_format(text, "where %s left it", command);
    call_add_party(call, last->serial ? ROLE_MOVED : ROLE_CREATED, (CallSite){(Command)last->command, last->caller});
    return text_string(text);
}

// The member that names the layout is `before`, the move's index if `after` is not NULL, and `after`.
static const struct {
    Rule rule;
    const char *before;
    const char *after;
} move_rules[MOVE_KIND_COUNT] = {
    [MOVE_BARRIER] = {RULE_BARRIER_OLD_LAYOUT, "pImageMemoryBarriers[", "].oldLayout"},
    [MOVE_EVENT_SET] = {RULE_BARRIER_OLD_LAYOUT, "pImageMemoryBarriers[", "].oldLayout"},
    [MOVE_ON_HOST] = {RULE_HOST_OLD_LAYOUT, "pTransitions[", "].oldLayout"},
    [MOVE_RENDER_PASS] = {RULE_INITIAL_LAYOUT, "the initial layout of attachment ", ""},
    [MOVE_COLOR_ATTACHMENT] = {RULE_COLOR_ATTACHMENT_LAYOUT, "pColorAttachments[", "].imageLayout"},
    [MOVE_COLOR_RESOLVE] = {RULE_COLOR_RESOLVE_LAYOUT, "pColorAttachments[", "].resolveImageLayout"},
    [MOVE_DEPTH_ATTACHMENT] = {RULE_DEPTH_ATTACHMENT_LAYOUT, "pDepthAttachment->imageLayout", NULL},
    [MOVE_DEPTH_RESOLVE] = {RULE_DEPTH_RESOLVE_LAYOUT, "pDepthAttachment->resolveImageLayout", NULL},
    [MOVE_STENCIL_ATTACHMENT] = {RULE_STENCIL_ATTACHMENT_LAYOUT, "pStencilAttachment->imageLayout", NULL},
    [MOVE_STENCIL_RESOLVE] = {RULE_STENCIL_RESOLVE_LAYOUT, "pStencilAttachment->resolveImageLayout", NULL},
    [MOVE_PRESENT] = {RULE_PRESENTED_LAYOUT, NULL, NULL},
};

static const char *say_expectation(Call *call, const MoveFault *fault) {
    const ImageMove *move = &fault->move;
    const char *layout = say_image_layout(call, move->from);
    const char *place = move->kind == MOVE_ON_HOST || move->kind == MOVE_PRESENT
                            ? NULL
                            : say_submitted(call, (Use){fault->stamp, (Command)move->command});
    Text *text = call_temp_text(call);
    if (move->kind == MOVE_PRESENT) {
        text_format(text, "Image %u of a swapchain is presented, which needs %s", move->index, layout);
        return text_string(text);
    }
    if (place)
        text_format(text, "In %s, ", place);
    text_add(text, move_rules[move->kind].before);
    if (move_rules[move->kind].after)
        text_format(text, "%u%s", move->index, move_rules[move->kind].after);
    text_format(text, " is %s", layout);
    return text_string(text);
}

void report_move_fault(Call *call, const MoveFault *fault) {
    const ImageMove *move = &fault->move;
    if (LOAD(call->device->progress->device_lost))
        return;
    bool is_own_call = move->command == call->site.command && move->caller == call->site.caller;
    call->recorded_at = is_own_call ? 0 : move->caller;
    (void)FAULT_OF(call, move->command, move_rules[move->kind].rule, "%s, but %s.", say_expectation(call, fault),
                   say_wrong_layout(call, &(WrongLayout){move->resource, fault->wrong}));
}

void report_move_faults(Call *call, MoveFaults *faults) {
    ARRAY_FOR_EACH (const MoveFault, fault, *faults)
        report_move_fault(call, fault);
    ARRAY_FINISH(*faults);
}

void report_invalid_move(Call *call, CommandBuffer *cb, const ImageMove *move) {
    REPORT(call, RULE_NOT_EXECUTABLE, "%s is no longer valid: %s uses %s afterwards.", mention(call, &cb->object),
           say_recorded_at(call, cb, spot_of_op(move->position), image_move_site(move)),
           say_lost_resource(call, move->resource, move->life));
}
