// The test driver's instance, its one physical device, and its entry points.
#include "base/chain.h"
#include "driver/internal.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

EXPORTED TestDriver test_driver;

typedef struct {
    VK_LOADER_DATA own;
    VK_LOADER_DATA physical_device;
} Instance;

// The two-call convention. True if the items are wanted.
static bool count_items(uint32_t total, uint32_t *count, const void *items) {
    *count = items ? min_u32(*count, total) : total;
    return items != NULL;
}

static VkResult create_instance(const VkInstanceCreateInfo *info, const void *allocator, Instance **instance) {
    VkResult result = reached("vkCreateInstance");
    if (result == VK_SUCCESS) {
        *instance = calloc(1, sizeof(Instance));
        if (!*instance)
            return VK_ERROR_OUT_OF_HOST_MEMORY;
        set_loader_magic_value(*instance);
        set_loader_magic_value(&(*instance)->physical_device);
    }
    return result;
}

static void destroy_instance(Instance *instance, const void *allocator) {
    free(instance);
}

static VkResult instance_version(uint32_t *version) {
    *version = VK_API_VERSION_1_3;
    return VK_SUCCESS;
}

static VkResult physical_devices(Instance *instance, uint32_t *count, void **devices) {
    if (count_items(1, count, devices) && *count)
        devices[0] = &instance->physical_device;
    return VK_SUCCESS;
}

// The loader lets a device have several physical devices only if the driver has this command.
static VkResult physical_device_groups(Instance *instance, uint32_t *count, VkPhysicalDeviceGroupProperties *groups) {
    if (count_items(1, count, groups) && *count) {
        groups->physicalDeviceCount = 1;
        groups->physicalDevices[0] = (VkPhysicalDevice)&instance->physical_device;
    }
    return VK_SUCCESS;
}

static VkResult list_extensions(const char *const *names, uint32_t total, uint32_t *count,
                                VkExtensionProperties *properties) {
    for (uint32_t i = 0; count_items(total, count, properties) && i < *count; i++) {
        properties[i].specVersion = 1;
        (void)snprintf(properties[i].extensionName, sizeof(properties[i].extensionName), "%s", names[i]);
    }
    return VK_SUCCESS;
}

static VkResult instance_extensions(const char *layer, uint32_t *count, VkExtensionProperties *properties) {
    static const char *const names[] = {"VK_KHR_get_physical_device_properties2", "VK_KHR_surface",
                                        "VK_EXT_headless_surface"};
    return list_extensions(names, LENGTH_OF(names), count, properties);
}

static VkResult device_extensions(void *device, const char *layer, uint32_t *count, VkExtensionProperties *properties) {
    static const char *const names[] = {
        "VK_ARM_data_graph",         "VK_EXT_debug_marker",     "VK_EXT_host_query_reset",
        "VK_EXT_transform_feedback", "VK_KHR_maintenance1",     "VK_KHR_performance_query",
        "VK_KHR_push_descriptor",    "VK_KHR_synchronization2", "VK_KHR_timeline_semaphore",
        "VK_KHR_video_queue",        "VK_NV_ray_tracing",       "VK_TEST_unknown_to_the_registry",
        "VK_KHR_swapchain",
    };
    const char *offered[LENGTH_OF(names) + 1] = {[LENGTH_OF(names)] = test_driver.extension};
    memcpy((void *)offered, (const void *)names, sizeof(names));
    return list_extensions(offered, (uint32_t)LENGTH_OF(names) + (test_driver.extension != NULL), count, properties);
}

static void get_features(void *device, VkPhysicalDeviceFeatures *features) {
    for (size_t i = 0; i < sizeof(*features) / sizeof(VkBool32); i++)
        ((VkBool32 *)features)[i] = VK_TRUE;
}

static void get_features2(void *device, VkPhysicalDeviceFeatures2 *features) {
    get_features(device, &features->features);
}

static void fill_properties(VkPhysicalDeviceProperties *properties) {
    *properties = (VkPhysicalDeviceProperties){
        .apiVersion = test_driver.api_version ? test_driver.api_version : VK_API_VERSION_1_3,
        .deviceType = VK_PHYSICAL_DEVICE_TYPE_OTHER,
        .deviceName = "Test driver",
    };
    memset(&properties->limits, 1, sizeof(properties->limits)); // every limit is about 17 million
    properties->limits.minUniformBufferOffsetAlignment = DRIVER_UNIFORM_ALIGNMENT;
    properties->limits.minStorageBufferOffsetAlignment = DRIVER_STORAGE_ALIGNMENT;
}

static void raise_limits(void *chain, VkStructureType type, size_t first_limit, size_t size) {
    char *structure = (char *)chain_find(chain, type);
    if (structure)
        memset(structure + first_limit, 1, size - first_limit);
}

static void get_properties2(void *device, VkPhysicalDeviceProperties2 *properties) {
    fill_properties(&properties->properties);
    raise_limits(properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_PROPERTIES,
                 offsetof(VkPhysicalDeviceVulkan12Properties, maxUpdateAfterBindDescriptorsInAllPools),
                 sizeof(VkPhysicalDeviceVulkan12Properties));
    raise_limits(properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_1_PROPERTIES,
                 offsetof(VkPhysicalDeviceVulkan11Properties, maxPerSetDescriptors),
                 sizeof(VkPhysicalDeviceVulkan11Properties));
    raise_limits(properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_PROPERTIES,
                 offsetof(VkPhysicalDeviceVulkan13Properties, maxBufferSize),
                 sizeof(VkPhysicalDeviceVulkan13Properties));
    raise_limits(properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_3_PROPERTIES, sizeof(VkBaseOutStructure),
                 sizeof(VkPhysicalDeviceMaintenance3Properties));
    VkPhysicalDeviceTransformFeedbackPropertiesEXT *streams =
        (void *)chain_find(properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_PROPERTIES_EXT);
    VkPhysicalDevicePerformanceQueryPropertiesKHR *counters =
        (void *)chain_find(properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PERFORMANCE_QUERY_PROPERTIES_KHR);
    if (streams) {
        streams->maxTransformFeedbackStreams = DRIVER_STREAMS;
        streams->transformFeedbackQueries = !test_driver.no_stream_queries;
    }
    if (counters)
        counters->allowCommandBufferQueryCopies = !test_driver.no_counter_copies;
    if (test_driver.edit_properties)
        test_driver.edit_properties(properties);
}

static void get_properties(void *device, VkPhysicalDeviceProperties *properties) {
    VkPhysicalDeviceProperties2 all = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2};
    get_properties2(device, &all);
    *properties = all.properties;
}

static VkFormatProperties3 format_features(VkFormat format) {
    VkFormatFeatureFlags2 bits = INT32_MAX | VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT |
                                 VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT;
    if (format == DRIVER_UNFILTERED_FORMAT)
        bits &= ~VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT;
    if (format >= VK_FORMAT_D16_UNORM && format <= VK_FORMAT_D32_SFLOAT_S8_UINT)
        bits |= VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT;
    VkFormatProperties3 features = {VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_3, NULL, bits, bits, bits};
    if (test_driver.edit_format)
        test_driver.edit_format(format, &features);
    return features;
}

static void get_format(void *device, VkFormat format, VkFormatProperties *properties) {
    VkFormatProperties3 wide = format_features(format);
    *properties = (VkFormatProperties){wide.linearTilingFeatures & INT32_MAX, wide.optimalTilingFeatures & INT32_MAX,
                                       wide.bufferFeatures & INT32_MAX};
}

static void get_format2(void *device, VkFormat format, VkFormatProperties2 *properties) {
    get_format(device, format, &properties->formatProperties);
    VkFormatProperties3 *wide = (void *)chain_find(properties, VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_3);
    VkFormatProperties3 features = format_features(format);
    if (wide) {
        features.pNext = wide->pNext;
        *wide = features;
    }
}

static VkResult get_image_format(void *device, VkFormat format, VkImageType type, VkImageTiling tiling,
                                 VkImageUsageFlags usage, VkImageCreateFlags flags,
                                 VkImageFormatProperties *properties) {
    *properties = (VkImageFormatProperties){{4096, 4096, 4096}, 13, 256, 0x7F, 1 << 30};
    return VK_SUCCESS;
}

static VkResult get_image_format2(void *device, const VkPhysicalDeviceImageFormatInfo2 *info,
                                  VkImageFormatProperties2 *properties) {
    return get_image_format(device, info->format, info->type, info->tiling, info->usage, info->flags,
                            &properties->imageFormatProperties);
}

static void get_memory(void *device, VkPhysicalDeviceMemoryProperties *memory) {
    *memory = (VkPhysicalDeviceMemoryProperties){1, {{VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT, 0}}, 1, {{1 << 30, 0}}};
}

static VkQueueFamilyProperties family_at(uint32_t index) {
    static const VkQueueFlags flags[FAMILY_COUNT] = {
        [FAMILY_UNIVERSAL] = VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT | VK_QUEUE_SPARSE_BINDING_BIT,
        [FAMILY_COMPUTE] = VK_QUEUE_COMPUTE_BIT,
        [FAMILY_TRANSFER] = VK_QUEUE_TRANSFER_BIT,
        [FAMILY_VIDEO] = VK_QUEUE_VIDEO_DECODE_BIT_KHR | VK_QUEUE_VIDEO_ENCODE_BIT_KHR,
        [FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS] = VK_QUEUE_GRAPHICS_BIT,
        [FAMILY_SPARSE] = VK_QUEUE_SPARSE_BINDING_BIT,
    };
    return (VkQueueFamilyProperties){test_driver.only_transfer_queues ? VK_QUEUE_TRANSFER_BIT : flags[index],
                                     index == FAMILY_UNIVERSAL ? DRIVER_UNIVERSAL_QUEUES : 1,
                                     index == FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS ? 0 : 64,
                                     {1, 1, 1}};
}

static void get_families(void *device, uint32_t *count, VkQueueFamilyProperties *families) {
    for (uint32_t i = 0; count_items(FAMILY_COUNT, count, families) && i < *count; i++)
        families[i] = family_at(i);
}

static void get_families2(void *device, uint32_t *count, VkQueueFamilyProperties2 *families) {
    for (uint32_t i = 0; count_items(FAMILY_COUNT, count, families) && i < *count; i++) {
        families[i].queueFamilyProperties = family_at(i);
        VkQueueFamilyQueryResultStatusPropertiesKHR *status =
            (void *)chain_find(&families[i], VK_STRUCTURE_TYPE_QUEUE_FAMILY_QUERY_RESULT_STATUS_PROPERTIES_KHR);
        if (status)
            status->queryResultStatusSupport = i == FAMILY_VIDEO && !test_driver.no_status_queries;
    }
}

static VkResult get_counters(void *device, uint32_t family, uint32_t *count, VkPerformanceCounterKHR *counters,
                             void *descriptions) {
    for (uint32_t i = 0; count_items(DRIVER_COUNTERS, count, counters) && i < *count; i++) {
        counters[i].scope = i == DRIVER_COMMAND_BUFFER_COUNTER ? VK_PERFORMANCE_COUNTER_SCOPE_COMMAND_BUFFER_KHR
                            : i == DRIVER_RENDER_PASS_COUNTER  ? VK_PERFORMANCE_COUNTER_SCOPE_RENDER_PASS_KHR
                                                               : VK_PERFORMANCE_COUNTER_SCOPE_COMMAND_KHR;
    }
    return reached("vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR");
}

static void get_passes(void *device, const VkQueryPoolPerformanceCreateInfoKHR *info, uint32_t *passes) {
    (void)reached("vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR");
    if (info && passes)
        *passes = test_driver.passes ? test_driver.passes : info->counterIndexCount;
}

static VkResult get_video_capabilities(void *device, const VkVideoProfileInfoKHR *profile,
                                       VkVideoCapabilitiesKHR *capabilities) {
    VkVideoEncodeCapabilitiesKHR *encode =
        (void *)chain_find(capabilities, VK_STRUCTURE_TYPE_VIDEO_ENCODE_CAPABILITIES_KHR);
    VkVideoEncodeFeedback2CapabilitiesKHR *partitions =
        (void *)chain_find(capabilities, VK_STRUCTURE_TYPE_VIDEO_ENCODE_FEEDBACK_2_CAPABILITIES_KHR);
    if (encode)
        encode->supportedEncodeFeedbackFlags = DRIVER_FEEDBACK;
    if (partitions) {
        partitions->maxPerPartitionFeedbackEntries = DRIVER_PARTITION_ENTRIES;
        partitions->supportedPerPartitionEncodeFeedbackFlags = DRIVER_PARTITION_FEEDBACK;
    }
    return reached("vkGetPhysicalDeviceVideoCapabilitiesKHR");
}

static VkResult get_engines(void *device, uint32_t family, uint32_t *count,
                            VkQueueFamilyDataGraphPropertiesARM *properties) {
    if (count_items(family == FAMILY_COMPUTE, count, properties) && *count)
        properties->engine = (VkPhysicalDeviceDataGraphProcessingEngineARM){DRIVER_ENGINE_TYPE, VK_FALSE};
    return reached("vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM");
}

static VkResult get_tools(void *device, uint32_t *count, void *tools) {
    *count = 0;
    return VK_SUCCESS;
}

// A current loader wants the driver's own surface before it makes a swapchain.
static VkResult create_surface(void *instance, const void *info, const void *allocator, VkSurfaceKHR *surface) {
    *surface = HANDLE_OF(VkSurfaceKHR, 1);
    return VK_SUCCESS;
}

// Stands for every command that no test looks at. The caller cleans up its own arguments in every supported ABI.
static VkResult do_nothing(void) {
    return VK_SUCCESS;
}

static PFN_vkVoidFunction find_entry(const DriverEntry *entries, const char *name) {
    while (entries->name && strcmp(entries->name, name) != 0)
        entries++;
    return entries->function;
}

static PFN_vkVoidFunction device_address(void *device, const char *name) {
    PFN_vkVoidFunction function = find_entry(device_entries, name);
    if (strcmp(name, "vkGetDeviceProcAddr") == 0)
        return (PFN_vkVoidFunction)device_address;
    // Like most drivers, it leaves debug utils to the loader. It has no optical flow, to test a missing command.
    return function || strstr(name, "DebugUtils") || strstr(name, "OpticalFlow") ? function
                                                                                 : (PFN_vkVoidFunction)do_nothing;
}

static const DriverEntry instance_entries[] = {
    ENTRY(vkCreateInstance, create_instance),
    ENTRY(vkDestroyInstance, destroy_instance),
    ENTRY(vkEnumerateInstanceVersion, instance_version),
    ENTRY(vkEnumerateInstanceExtensionProperties, instance_extensions),
    ENTRY(vkEnumeratePhysicalDevices, physical_devices),
    ENTRY(vkEnumeratePhysicalDeviceGroups, physical_device_groups),
    ENTRY(vkEnumeratePhysicalDeviceGroupsKHR, physical_device_groups),
    ENTRY(vkEnumerateDeviceExtensionProperties, device_extensions),
    ENTRY(vkGetDeviceProcAddr, device_address),
    ENTRY(vkGetPhysicalDeviceFeatures, get_features),
    ENTRY(vkGetPhysicalDeviceFeatures2, get_features2),
    ENTRY(vkGetPhysicalDeviceProperties, get_properties),
    ENTRY(vkGetPhysicalDeviceProperties2, get_properties2),
    ENTRY(vkGetPhysicalDeviceProperties2KHR, get_properties2),
    ENTRY(vkGetPhysicalDeviceMemoryProperties, get_memory),
    ENTRY(vkGetPhysicalDeviceQueueFamilyProperties, get_families),
    ENTRY(vkGetPhysicalDeviceQueueFamilyProperties2, get_families2),
    ENTRY(vkGetPhysicalDeviceQueueFamilyProperties2KHR, get_families2),
    ENTRY(vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR, get_counters),
    ENTRY(vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, get_passes),
    ENTRY(vkGetPhysicalDeviceVideoCapabilitiesKHR, get_video_capabilities),
    ENTRY(vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM, get_engines),
    ENTRY(vkGetPhysicalDeviceToolProperties, get_tools),
    ENTRY(vkGetPhysicalDeviceToolPropertiesEXT, get_tools),
    ENTRY(vkGetPhysicalDeviceFormatProperties, get_format),
    ENTRY(vkGetPhysicalDeviceFormatProperties2, get_format2),
    ENTRY(vkGetPhysicalDeviceImageFormatProperties, get_image_format),
    ENTRY(vkGetPhysicalDeviceImageFormatProperties2, get_image_format2),
    ENTRY(vkGetPhysicalDeviceSparseImageFormatProperties, do_nothing),
    ENTRY(vkCreateHeadlessSurfaceEXT, create_surface),
    ENTRY(vkDestroySurfaceKHR, do_nothing),
    {NULL, NULL},
};

EXPORTED PFN_vkVoidFunction vk_icdGetInstanceProcAddr(VkInstance instance, const char *pName) {
    PFN_vkVoidFunction function = find_entry(instance_entries, pName);
    return function ? function : find_entry(device_entries, pName);
}

EXPORTED PFN_vkVoidFunction vk_icdGetPhysicalDeviceProcAddr(VkInstance instance, const char *pName) {
    return strstr(pName, "PhysicalDevice") ? find_entry(instance_entries, pName) : NULL;
}

EXPORTED VkResult vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *pVersion) {
    *pVersion = min_u32(*pVersion, 5);
    return VK_SUCCESS;
}
