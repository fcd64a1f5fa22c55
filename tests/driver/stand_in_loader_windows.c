// Stands in for the Vulkan loader on Windows, where Wine's own opens neither layers nor other drivers. It puts one
// layer, through its negotiation entry point, above the test driver.
#include "driver/internal.h"
#include "support/posix.h"

#include <string.h>
#include <vulkan/vk_layer.h>
#include <windows.h>

static PFN_vkGetInstanceProcAddr driver_address;
static PFN_vkGetDeviceProcAddr driver_device_address;
static _Atomic(PFN_vkGetInstanceProcAddr) layer_address; // of the latest instance; NULL if that has no layer

#define DRIVER(command) ((PFN_##command)driver_address(NULL, #command))

// Objects of one instance, or of one device, share their first word.
static void set_key(void *object, void *owner) {
    memcpy(object, &owner, sizeof(owner));
}

static VkResult create_instance(const VkInstanceCreateInfo *info, const VkAllocationCallbacks *allocator,
                                VkInstance *instance) {
    VkPhysicalDevice physical_device;
    VkResult result = DRIVER(vkCreateInstance)(info, allocator, instance);
    if (result == VK_SUCCESS &&
        DRIVER(vkEnumeratePhysicalDevices)(*instance, &(uint32_t){1}, &physical_device) == VK_SUCCESS) {
        set_key(*instance, *instance);
        set_key(physical_device, *instance);
    }
    return result;
}

static VkResult create_device(VkPhysicalDevice physical_device, const VkDeviceCreateInfo *info,
                              const VkAllocationCallbacks *allocator, VkDevice *device) {
    VkResult result = DRIVER(vkCreateDevice)(physical_device, info, allocator, device);
    if (result == VK_SUCCESS)
        set_key(*device, *device);
    return result;
}

static void get_queue(VkDevice device, uint32_t family, uint32_t index, VkQueue *queue) {
    DRIVER(vkGetDeviceQueue)(device, family, index, queue);
    set_key(*queue, device);
}

static void get_queue2(VkDevice device, const VkDeviceQueueInfo2 *info, VkQueue *queue) {
    get_queue(device, info->queueFamilyIndex, info->queueIndex, queue);
}

static VkResult allocate_command_buffers(VkDevice device, const VkCommandBufferAllocateInfo *info,
                                         VkCommandBuffer *buffers) {
    VkResult result = DRIVER(vkAllocateCommandBuffers)(device, info, buffers);
    for (uint32_t i = 0; result == VK_SUCCESS && i < info->commandBufferCount; i++)
        set_key(buffers[i], device);
    return result;
}

static VkResult create_callback(VkInstance instance, const void *info, const void *allocator, uint64_t *handle) {
    static _Atomic uint64_t count;
    *handle = ++count;
    return VK_SUCCESS;
}

static VkResult succeed(void) {
    return VK_SUCCESS;
}

static PFN_vkVoidFunction bottom_address(VkInstance instance, const char *name);
static PFN_vkVoidFunction bottom_device_address(VkDevice device, const char *name);

static PFN_vkVoidFunction own_function(const char *name) {
    static const DriverEntry entries[] = {
        ENTRY(vkCreateInstance, create_instance),
        ENTRY(vkCreateDevice, create_device),
        ENTRY(vkGetDeviceQueue, get_queue),
        ENTRY(vkGetDeviceQueue2, get_queue2),
        ENTRY(vkAllocateCommandBuffers, allocate_command_buffers),
        ENTRY(vkCreateDebugUtilsMessengerEXT, create_callback),
        ENTRY(vkCreateDebugReportCallbackEXT, create_callback),
        ENTRY(vkGetInstanceProcAddr, bottom_address),
        ENTRY(vkGetDeviceProcAddr, bottom_device_address),
    };
    for (size_t i = 0; i < LENGTH_OF(entries); i++) {
        if (strcmp(entries[i].name, name) == 0)
            return entries[i].function;
    }
    return strstr(name, "DebugUtils") || strstr(name, "DebugReport") ? (PFN_vkVoidFunction)succeed : NULL;
}

static PFN_vkVoidFunction bottom_address(VkInstance instance, const char *name) {
    return own_function(name) ? own_function(name) : driver_address(instance, name);
}

static PFN_vkVoidFunction bottom_device_address(VkDevice device, const char *name) {
    return own_function(name) ? own_function(name) : driver_device_address(device, name);
}

// The library lies beside the first manifest of the search path.
static PFN_vkGetInstanceProcAddr open_layer(void) {
    wchar_t path[1024] = L"";
    wchar_t *suffix =
        GetEnvironmentVariableW(L"VK_ADD_LAYER_PATH", path, LENGTH_OF(path)) ? wcsstr(path, L".json") : NULL;
    if (suffix)
        memcpy(suffix, L".dll", sizeof(L".dll"));
    void *library = LoadLibraryW(path);
    PFN_vkNegotiateLoaderLayerInterfaceVersion negotiate;
    *(void **)&negotiate = library ? dlsym(library, "vkNegotiateLoaderLayerInterfaceVersion") : NULL;
    VkNegotiateLayerInterface layer = {.sType = LAYER_NEGOTIATE_INTERFACE_STRUCT,
                                       .loaderLayerInterfaceVersion = CURRENT_LOADER_LAYER_INTERFACE_VERSION};
    return negotiate && negotiate(&layer) == VK_SUCCESS ? layer.pfnGetInstanceProcAddr : NULL;
}

static VkResult start_instance(const VkInstanceCreateInfo *info, const VkAllocationCallbacks *allocator,
                               VkInstance *instance) {
    bool wants_layer = info->enabledLayerCount || getenv("VK_INSTANCE_LAYERS");
    layer_address = wants_layer ? open_layer() : NULL;
    if (!wants_layer)
        return create_instance(info, allocator, instance);
    if (info->enabledLayerCount > 1 || !layer_address)
        return VK_ERROR_LAYER_NOT_PRESENT;
    VkLayerInstanceLink link = {.pfnNextGetInstanceProcAddr = bottom_address};
    VkLayerInstanceCreateInfo chain = {
        VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO, info->pNext, VK_LAYER_LINK_INFO, {&link}};
    VkInstanceCreateInfo linked = *info;
    linked.pNext = &chain;
    return ((PFN_vkCreateInstance)layer_address(NULL, "vkCreateInstance"))(&linked, allocator, instance);
}

static VkResult start_device(VkPhysicalDevice physical_device, const VkDeviceCreateInfo *info,
                             const VkAllocationCallbacks *allocator, VkDevice *device) {
    VkLayerDeviceLink link = {NULL, bottom_address, bottom_device_address};
    VkLayerDeviceCreateInfo chain = {
        VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO, info->pNext, VK_LAYER_LINK_INFO, {&link}};
    VkDeviceCreateInfo linked = *info;
    linked.pNext = &chain;
    return ((PFN_vkCreateDevice)layer_address(*(VkInstance *)physical_device, "vkCreateDevice"))(
        physical_device, &linked, allocator, device);
}

EXPORTED PFN_vkVoidFunction vkGetInstanceProcAddr(VkInstance instance, const char *pName) {
    if (!driver_address) {
        *(void **)&driver_address = dlsym(dlopen(TEST_DRIVER_LIBRARY, RTLD_NOW), "vk_icdGetInstanceProcAddr");
        driver_device_address = DRIVER(vkGetDeviceProcAddr);
    }
    if (strcmp(pName, "vkCreateInstance") == 0)
        return (PFN_vkVoidFunction)start_instance;
    if (!layer_address)
        return bottom_address(instance, pName);
    return strcmp(pName, "vkCreateDevice") == 0 ? (PFN_vkVoidFunction)start_device : layer_address(instance, pName);
}
