#include "hooks/common/hook.h"

CommandBuffer *recording_into_slowly(VkCommandBuffer handle, CallSite site) {
    Call call = call_on_command_buffer(handle, site);
    return call_stops(&call) ? NULL : call.cb;
}
