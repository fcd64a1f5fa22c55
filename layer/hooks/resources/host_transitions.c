// Layout transitions that the host makes. They act at once, as all work on their subresources must be over.
#include "checks/resources/image_layouts.h"
#include "hooks/common/observation.h"

static bool move_of_transition(ImageMove *move, Device *device, const VkHostImageLayoutTransitionInfo *transitions,
                               uint32_t index, CallSite site) {
    const VkHostImageLayoutTransitionInfo *transition = &transitions[index];
    if (!image_move_init(move, device, transition->image, &transition->subresourceRange, transition->oldLayout,
                         transition->newLayout))
        return false;
    move->caller = site.caller;
    move->command = (uint16_t)site.command;
    move->kind = MOVE_ON_HOST;
    move->index = index;
    return true;
}

// Whether an earlier transition of the call may have brought the subresource to the layout that this one expects.
COLD static bool follows_own_transition(Call *call, const VkHostImageLayoutTransitionInfo *transitions,
                                        const MoveFault *fault) {
    for (uint32_t i = 0; i < fault->move.index; i++) {
        ImageMove earlier;
        if (transitions[i].image == transitions[fault->move.index].image &&
            move_of_transition(&earlier, call->device, transitions, i, call->site) &&
            range_has(earlier.range.layers, fault->wrong.layer) &&
            range_has((Range){earlier.range.first_level, earlier.range.level_count}, fault->wrong.level) &&
            earlier.range.aspects & fault->wrong.aspect)
            return true;
    }
    return false;
}

static void check_transitions(Call *call, const VkHostImageLayoutTransitionInfo *transitions, uint32_t count) {
    lock_acquire(&call->device->progress->lock);
    for (uint32_t i = 0; i < count; i++) {
        MoveFault fault = {0};
        if (move_of_transition(&fault.move, call->device, transitions, i, call->site) &&
            UNLIKELY(image_move_finds_wrong(&fault.move, call->device, &fault.wrong)) &&
            !follows_own_transition(call, transitions, &fault))
            report_move_fault(call, &fault);
    }
    lock_release(&call->device->progress->lock);
}

static void apply_transitions(Device *device, const VkHostImageLayoutTransitionInfo *transitions, uint32_t count,
                              CallSite site) {
    lock_acquire(&device->progress->lock);
    for (uint32_t i = 0; i < count; i++) {
        ImageMove move;
        if (move_of_transition(&move, device, transitions, i, site))
            move_cursor_apply(&(MoveCursor){.device = device, .next = &move, .remaining = 1}, UINT32_MAX);
    }
    lock_release(&device->progress->lock);
    device_tell_of_no_memory(device, site.command);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkTransitionImageLayout(VkDevice device, uint32_t transitionCount,
                                                            const VkHostImageLayoutTransitionInfo *pTransitions,
                                                            CallSite site) {
    Call call = {.device = device_find(device), .site = site};
    if (!call.device)
        return STOPPED;
    bool is_tracked = call.device->image_tracking && pTransitions;
    if (is_tracked) {
        catch_up(call.device, site);
        check_transitions(&call, pTransitions, transitionCount);
    }
    if (call_stops(&call))
        return STOPPED;
    VkResult result =
        CALL_DOWN_AS(call.device, vkTransitionImageLayout, site.command, device, transitionCount, pTransitions);
    if (is_tracked && result == VK_SUCCESS)
        apply_transitions(call.device, pTransitions, transitionCount, site);
    return result;
}
