// The way in for the linked-in library, which lies above the loader and so gets no chain of layers from it.
#include "vk_query_checks.h"

#include "base/layer_name.h"
#include "hooks/common/hook.h"
#include "hooks/objects/instances.h"

#include <string.h>

static _Atomic(PFN_vkGetInstanceProcAddr) wrapped_entry;

// The list of tools is the one sign of an enabled layer that every loader passes up.
static bool has_layer(VkInstance handle, PFN_vkGetInstanceProcAddr next) {
    enum { MOST_TOOLS = 16 };
    PFN_vkGetPhysicalDeviceToolProperties list_tools =
        (PFN_vkGetPhysicalDeviceToolProperties)next(handle, "vkGetPhysicalDeviceToolPropertiesEXT");
    VkPhysicalDevice physical_device = NULL;
    if (!list_tools ||
        ((PFN_vkEnumeratePhysicalDevices)next(handle, "vkEnumeratePhysicalDevices"))(handle, &(uint32_t){1},
                                                                                     &physical_device) < 0 ||
        !physical_device)
        return false;
    VkPhysicalDeviceToolProperties *tools = memory_allocate(MOST_TOOLS, sizeof(*tools));
    if (!tools)
        return false;
    for (size_t i = 0; i < MOST_TOOLS; i++)
        tools[i] = (VkPhysicalDeviceToolProperties){.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TOOL_PROPERTIES};
    bool found = false;
    (void)list_tools(physical_device, &(uint32_t){MOST_TOOLS}, tools);
    for (size_t i = 0; i < MOST_TOOLS; i++)
        found |= strcmp(tools[i].layer, LAYER_NAME) == 0;
    memory_free(tools);
    return found;
}

static VKAPI_ATTR VkResult VKAPI_CALL create_wrapped_instance(const VkInstanceCreateInfo *info,
                                                              const VkAllocationCallbacks *allocator,
                                                              VkInstance *handle) {
    PFN_vkGetInstanceProcAddr next = LOAD(wrapped_entry);
    VkResult result = ((PFN_vkCreateInstance)next(NULL, "vkCreateInstance"))(info, allocator, handle);
    // If the layer is enabled too, it does the checking, and this instance is passed over.
    if (result != VK_SUCCESS || has_layer(*handle, next))
        return result;
    Instance *instance = instance_create(info, true);
    if (!instance) {
        ((PFN_vkDestroyInstance)next(*handle, "vkDestroyInstance"))(*handle, allocator);
        return VK_ERROR_OUT_OF_HOST_MEMORY;
    }
    instance_connect(instance, *handle, &(VkLayerInstanceLink){.pfnNextGetInstanceProcAddr = next});
    callbacks_set_chained_live(&instance->reporter.callbacks, false);
    return result;
}

static VKAPI_ATTR VkResult VKAPI_CALL create_wrapped_device(VkPhysicalDevice physical_device,
                                                            const VkDeviceCreateInfo *info,
                                                            const VkAllocationCallbacks *allocator, VkDevice *handle) {
    Instance *instance = instance_find(physical_device);
    if (!instance)
        return VK_ERROR_INITIALIZATION_FAILED;
    PFN_vkGetDeviceProcAddr next =
        (PFN_vkGetDeviceProcAddr)instance->next_address(instance->handle, "vkGetDeviceProcAddr");
    return create_checked_device(instance, NEXT(instance, vkCreateDevice), next, physical_device, info, allocator,
                                 handle);
}

static VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL get_wrapped_address(VkInstance handle, const char *name) {
    const Instance *instance = instance_find(handle);
    bool is_checked = instance && instance->handle == handle;
    PFN_vkVoidFunction next = (is_checked ? instance->next_address : LOAD(wrapped_entry))(handle, name);
    if (!name)
        return next;
    if (strcmp(name, "vkGetInstanceProcAddr") == 0)
        return (PFN_vkVoidFunction)get_wrapped_address;
    if (next && strcmp(name, "vkCreateInstance") == 0)
        return (PFN_vkVoidFunction)create_wrapped_instance;
    if (!next || !is_checked || strncmp(name, "vkEnumerate", strlen("vkEnumerate")) == 0)
        return next;
    return strcmp(name, "vkCreateDevice") == 0 ? (PFN_vkVoidFunction)create_wrapped_device
                                               : hook_vkGetInstanceProcAddr(handle, name);
}

PFN_vkGetInstanceProcAddr query_checks_wrap(PFN_vkGetInstanceProcAddr get_instance_proc_addr) {
    if (get_instance_proc_addr && get_instance_proc_addr != get_wrapped_address)
        STORE(wrapped_entry, get_instance_proc_addr);
    return get_instance_proc_addr ? get_wrapped_address : NULL;
}
