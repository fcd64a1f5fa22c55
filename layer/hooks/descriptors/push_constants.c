// Pushing constants, which may choose the element that a draw reads.
#include "checks/descriptors/push_constants.h"

#include "base/chain.h"
#include "checks/common/parameters.h"
#include "checks/descriptors/layout_use.h"
#include "hooks/common/hook.h"
#include "state/commands/push_constants.h"

// `bind` has only the layout. False if the call stops.
static ALWAYS_INLINE bool take_constants(Call *call, const SetBind *bind, ConstantsPush push, bool is_in_a_bank) {
    if (UNLIKELY(!bind->layout || !push_fits_layout(push, bind->layout)))
        check_unusual_push(call, push, bind->layout, bind->layout_object);
    if (call_stops(call))
        return false;
    if (LIKELY(command_buffer_is_recording(call->cb)))
        record_push_constants(call->cb, push.stages, push.offset, push.size,
                              call->faulty || is_in_a_bank ? NULL : push.values, call->site);
    return true;
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdPushConstants(VkCommandBuffer commandBuffer, VkPipelineLayout layout,
                                                            VkShaderStageFlags stageFlags, uint32_t offset,
                                                            uint32_t size, const void *pValues) {
    Call call = call_on_command_buffer(commandBuffer, BARE_CALL_SITE(vkCmdPushConstants));
    if (UNLIKELY(!call.device))
        return;
    SetBind bind;
    check_bind_layout(&call, &bind, layout);
    if (take_constants(&call, &bind, (ConstantsPush){stageFlags, offset, size, pValues}, false))
        CALL_DOWN(call.device, vkCmdPushConstants, commandBuffer, layout, stageFlags, offset, size, pValues);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdPushConstants2(VkCommandBuffer commandBuffer,
                                                    const VkPushConstantsInfo *pPushConstantsInfo, CallSite site) {
    const VkPushConstantsInfo *info = pPushConstantsInfo;
    Call call = call_on_command_buffer(commandBuffer, site);
    if (!call.device)
        return;
    SetBind bind = {0};
    bool goes_down;
    if (check_info(
            &call, info,
            INFO_RULES("pPushConstantsInfo", VK_STRUCTURE_TYPE_PUSH_CONSTANTS_INFO, chain_of_VkPushConstantsInfo))) {
        check_chained_bind_layout(&call, &bind, info->layout, info->pNext);
        goes_down =
            take_constants(&call, &bind, (ConstantsPush){info->stageFlags, info->offset, info->size, info->pValues},
                           chain_find(info->pNext, VK_STRUCTURE_TYPE_PUSH_CONSTANT_BANK_INFO_NV));
    } else {
        goes_down = !call_stops(&call);
    }
    if (goes_down)
        CALL_DOWN_AS(call.device, vkCmdPushConstants2, site.command, commandBuffer, info);
}
