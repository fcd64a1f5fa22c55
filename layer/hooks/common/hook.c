#include "hooks/common/hook.h"

CommandBuffer *recording_into_slowly(VkCommandBuffer handle, Entry entry) {
    Call call = call_on_command_buffer(handle, entry);
    return call_stops(&call) ? NULL : call.cb;
}
