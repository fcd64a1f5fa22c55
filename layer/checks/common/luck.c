#include "checks/common/luck.h"

const char *say_poll(Call *call) {
    call_add_party(call, ROLE_POLLED, (CallSite){CMD_vkGetQueryPoolResults, LOAD(call->device->progress->polled_at)});
    return "a vkGetQueryPoolResults";
}
