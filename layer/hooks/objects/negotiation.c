// The way in for the loader: the layer's one export.
#include "hooks/objects/addresses.h"

enum { INTERFACE_VERSION = 2 };

VISIBLE VKAPI_ATTR VkResult VKAPI_CALL
vkNegotiateLoaderLayerInterfaceVersion(VkNegotiateLayerInterface *pVersionStruct) {
    if (!pVersionStruct || pVersionStruct->loaderLayerInterfaceVersion < INTERFACE_VERSION)
        return VK_ERROR_INITIALIZATION_FAILED;
    pVersionStruct->loaderLayerInterfaceVersion = INTERFACE_VERSION;
    pVersionStruct->pfnGetInstanceProcAddr = hook_vkGetInstanceProcAddr;
    pVersionStruct->pfnGetDeviceProcAddr = hook_vkGetDeviceProcAddr;
    pVersionStruct->pfnGetPhysicalDeviceProcAddr = get_physical_device_address;
    return VK_SUCCESS;
}
