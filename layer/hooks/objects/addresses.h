// How the loader and the application get hold of the hooks.
#pragma once

#include "hooks/common/hook.h"

VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL get_physical_device_address(VkInstance instance, const char *pName);
