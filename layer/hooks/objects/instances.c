// Instances and devices coming and going, and the application's callbacks.
#include "hooks/objects/instances.h"
#include "base/chain.h"
#include "checks/objects/device_end.h"
#include "hooks/common/hook.h"
#include "report/launcher_protocol.h"
#include "state/submission/device_setup.h"
#include "state/submission/queue.h"

// The loader's link to the next layer. Its instance and device structures agree up to `function`.
static void *find_layer_link(const void *chain, VkStructureType type) {
    CHAIN_FOR_EACH (link, chain) {
        if (link->sType == type && ((const VkLayerInstanceCreateInfo *)link)->function == VK_LAYER_LINK_INFO)
            return (void *)link;
    }
    return NULL;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateInstance(const VkInstanceCreateInfo *pCreateInfo,
                                                     const VkAllocationCallbacks *pAllocator, VkInstance *pInstance) {
    VkLayerInstanceCreateInfo *loader =
        find_layer_link(pCreateInfo->pNext, VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO);
    if (!loader || !loader->u.pLayerInfo)
        return VK_ERROR_INITIALIZATION_FAILED;
    VkLayerInstanceLink link = *loader->u.pLayerInfo;
    loader->u.pLayerInfo = link.pNext;
    Instance *instance = instance_create(pCreateInfo, false);
    if (!instance)
        return VK_ERROR_OUT_OF_HOST_MEMORY;
    instance->reporter.intermediaries = intermediaries_find(RETURN_ADDRESS());
    PFN_vkCreateInstance create = (PFN_vkCreateInstance)link.pfnNextGetInstanceProcAddr(NULL, "vkCreateInstance");
    VkResult result = create ? create(pCreateInfo, pAllocator, pInstance) : VK_ERROR_INITIALIZATION_FAILED;
    if (result != VK_SUCCESS) {
        instance_destroy(instance, device_setup_finish_tables);
        return result;
    }
    instance_connect(instance, *pInstance, &link);
    callbacks_set_chained_live(&instance->reporter.callbacks, false);
    return result;
}

static bool belongs_to(Device *device, const void *instance) {
    return device->instance == instance;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyInstance(VkInstance instance, const VkAllocationCallbacks *pAllocator) {
    Instance *owner = instance_find(instance);
    if (!owner)
        return;
    callbacks_set_chained_live(&owner->reporter.callbacks, true);
    for (Device *leaked; (leaked = device_find_where(NULL, belongs_to, owner));) {
        report_device_end(leaked, "vkDestroyInstance");
        device_destroy(leaked);
    }
    PFN_vkDestroyInstance destroy = NEXT(owner, vkDestroyInstance);
    instance_destroy(
        owner,
        device_setup_finish_tables); // first, since the dispatch key may then go to another thread's instance
    destroy(instance, pAllocator);
}

VkResult create_checked_device(Instance *instance, PFN_vkCreateDevice create, PFN_vkGetDeviceProcAddr next_address,
                               VkPhysicalDevice physical_device, const VkDeviceCreateInfo *info,
                               const VkAllocationCallbacks *allocator, VkDevice *handle) {
    Device *device = device_create(instance, physical_device, info);
    if (!device)
        return VK_ERROR_OUT_OF_HOST_MEMORY;
    VkResult result = create ? create(physical_device, info, allocator, handle) : VK_ERROR_INITIALIZATION_FAILED;
    if (result != VK_SUCCESS) {
        device_discard(device);
        return result;
    }
    device_connect(device, *handle, next_address);
    outputs_tell_launcher(&instance->reporter.outputs, "%c\n", TOLD_DEVICE);
    if (device->summary || reporter_has_launcher(&instance->reporter))
        platform_at_exit(report_devices_at_exit);
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateDevice(VkPhysicalDevice physicalDevice,
                                                   const VkDeviceCreateInfo *pCreateInfo,
                                                   const VkAllocationCallbacks *pAllocator, VkDevice *pDevice) {
    Instance *instance = instance_find(physicalDevice);
    VkLayerDeviceCreateInfo *loader = find_layer_link(pCreateInfo->pNext, VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO);
    if (!instance || !loader || !loader->u.pLayerInfo)
        return VK_ERROR_INITIALIZATION_FAILED;
    VkLayerDeviceLink link = *loader->u.pLayerInfo;
    loader->u.pLayerInfo = link.pNext;
    PFN_vkCreateDevice create = (PFN_vkCreateDevice)link.pfnNextGetInstanceProcAddr(instance->handle, "vkCreateDevice");
    return create_checked_device(instance, create, link.pfnNextGetDeviceProcAddr, physicalDevice, pCreateInfo,
                                 pAllocator, pDevice);
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyDevice(VkDevice device, const VkAllocationCallbacks *pAllocator) {
    Call call = call_on_device(device, CALL_SITE(vkDestroyDevice));
    if (!call.device)
        return;
    check_leaked_pools(&call);
    // This call cannot be stopped: the loader frees its half of the device whatever the layers do.
    (void)call_stops(&call);
    device_tell_of_no_memory(call.device, CMD_vkDestroyDevice);
    report_device_end(call.device, "vkDestroyDevice");
    for (Queue *queue = call.device->first_queue; queue; queue = queue->sibling)
        own_fences_destroy(&queue->own_fences, call.device);
    PFN_vkDestroyDevice destroy = NEXT(call.device, vkDestroyDevice);
    device_destroy(call.device);
    destroy(device, pAllocator);
}

VKAPI_ATTR void VKAPI_CALL hook_vkGetDeviceQueue(VkDevice device, uint32_t queueFamilyIndex, uint32_t queueIndex,
                                                 VkQueue *pQueue) {
    Device *owner = device_find(device);
    if (!owner)
        return;
    CALL_DOWN(owner, vkGetDeviceQueue, device, queueFamilyIndex, queueIndex, pQueue);
    queue_add(owner, *pQueue);
}

VKAPI_ATTR void VKAPI_CALL hook_vkGetDeviceQueue2(VkDevice device, const VkDeviceQueueInfo2 *pQueueInfo,
                                                  VkQueue *pQueue) {
    Device *owner = device_find(device);
    if (!owner)
        return;
    CALL_DOWN(owner, vkGetDeviceQueue2, device, pQueueInfo, pQueue);
    queue_add(owner, *pQueue);
}

VKAPI_ATTR VkResult VKAPI_CALL
hook_vkCreateDebugUtilsMessengerEXT(VkInstance instance, const VkDebugUtilsMessengerCreateInfoEXT *pCreateInfo,
                                    const VkAllocationCallbacks *pAllocator, VkDebugUtilsMessengerEXT *pMessenger) {
    Instance *owner = instance_find(instance);
    VkResult result =
        owner ? CALL_DOWN(owner, vkCreateDebugUtilsMessengerEXT, instance, pCreateInfo, pAllocator, pMessenger)
              : STOPPED;
    if (result == VK_SUCCESS &&
        !callbacks_add_messenger(&owner->reporter.callbacks, HANDLE_KEY(*pMessenger), pCreateInfo))
        instance_tell_of_no_memory(owner, CMD_vkCreateDebugUtilsMessengerEXT);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyDebugUtilsMessengerEXT(VkInstance instance, VkDebugUtilsMessengerEXT messenger,
                                                                const VkAllocationCallbacks *pAllocator) {
    Instance *owner = instance_find(instance);
    if (!owner)
        return;
    callbacks_remove(&owner->reporter.callbacks, HANDLE_KEY(messenger), true);
    CALL_DOWN(owner, vkDestroyDebugUtilsMessengerEXT, instance, messenger, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL
hook_vkCreateDebugReportCallbackEXT(VkInstance instance, const VkDebugReportCallbackCreateInfoEXT *pCreateInfo,
                                    const VkAllocationCallbacks *pAllocator, VkDebugReportCallbackEXT *pCallback) {
    Instance *owner = instance_find(instance);
    VkResult result =
        owner ? CALL_DOWN(owner, vkCreateDebugReportCallbackEXT, instance, pCreateInfo, pAllocator, pCallback)
              : STOPPED;
    if (result == VK_SUCCESS && !callbacks_add_report(&owner->reporter.callbacks, HANDLE_KEY(*pCallback), pCreateInfo))
        instance_tell_of_no_memory(owner, CMD_vkCreateDebugReportCallbackEXT);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyDebugReportCallbackEXT(VkInstance instance, VkDebugReportCallbackEXT callback,
                                                                const VkAllocationCallbacks *pAllocator) {
    Instance *owner = instance_find(instance);
    if (!owner)
        return;
    callbacks_remove(&owner->reporter.callbacks, HANDLE_KEY(callback), false);
    CALL_DOWN(owner, vkDestroyDebugReportCallbackEXT, instance, callback, pAllocator);
}
