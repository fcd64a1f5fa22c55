#include "state/objects/capabilities.h"

#include "base/chain.h"
#include "state/objects/extensions.h"

#include <string.h>

static void read_feature_structure(Features *enabled, int32_t structure_type, const void *first_member) {
    for (const FeatureSource *source = feature_sources; source->structure_type; source++) {
        if (source->structure_type == structure_type && ((const VkBool32 *)first_member)[source->index])
            ((bool *)enabled)[source->offset] = true;
    }
}

void features_read(Features *features, const VkDeviceCreateInfo *info) {
    if (info->pEnabledFeatures)
        read_feature_structure(features, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2, info->pEnabledFeatures);
    CHAIN_FOR_EACH (link, info->pNext)
        read_feature_structure(features, (int32_t)link->sType, link + 1);
}

// The alias that this instance may call, or COMMAND_COUNT.
static Command properties2_command(const Instance *instance, uint32_t version, Command core, Command extension) {
    Command command = instance->has_properties2_extension ? extension : core;
    bool usable = instance->has_properties2_extension || version >= VK_API_VERSION_1_1;
    return usable && instance->next[command] ? command : COMMAND_COUNT;
}

uint32_t physical_device_family_count(Instance *instance, VkPhysicalDevice physical_device) {
    uint32_t count = 0;
    CALL_DOWN(instance, vkGetPhysicalDeviceQueueFamilyProperties, physical_device, &count, NULL);
    return count;
}

static bool read_families(Capabilities *capabilities, Instance *instance, VkPhysicalDevice physical_device) {
    uint32_t count = physical_device_family_count(instance, physical_device);
    VkQueueFamilyProperties *properties = memory_allocate(count, sizeof(*properties));
    capabilities->families = properties ? memory_allocate(count, sizeof(Family)) : NULL;
    if (!capabilities->families) {
        memory_free(properties);
        return false;
    }
    CALL_DOWN(instance, vkGetPhysicalDeviceQueueFamilyProperties, physical_device, &count, properties);
    capabilities->family_count = count;
    for (uint32_t i = 0; i < capabilities->family_count; i++) {
        VkQueueFlags flags = properties[i].queueFlags;
        if (flags & (VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT))
            flags |= VK_QUEUE_TRANSFER_BIT;
        capabilities->families[i] = (Family){flags, i, properties[i].timestampValidBits != 0, false};
    }
    memory_free(properties);
    return true;
}

static bool read_status_support(Capabilities *capabilities, Instance *instance, VkPhysicalDevice physical_device,
                                Command command) {
    uint32_t count = capabilities->family_count;
    VkQueueFamilyProperties2 *properties = memory_allocate(count, sizeof(*properties));
    VkQueueFamilyQueryResultStatusPropertiesKHR *status = properties ? memory_allocate(count, sizeof(*status)) : NULL;
    if (status) {
        for (uint32_t i = 0; i < count; i++) {
            status[i].sType = VK_STRUCTURE_TYPE_QUEUE_FAMILY_QUERY_RESULT_STATUS_PROPERTIES_KHR;
            properties[i] =
                (VkQueueFamilyProperties2){.sType = VK_STRUCTURE_TYPE_QUEUE_FAMILY_PROPERTIES_2, .pNext = &status[i]};
        }
        CALL_DOWN_AS(instance, vkGetPhysicalDeviceQueueFamilyProperties2, command, physical_device, &count, properties);
        for (uint32_t i = 0; i < count; i++)
            capabilities->families[i].has_status_queries = status[i].queryResultStatusSupport;
    }
    bool complete = status != NULL;
    memory_free(status);
    memory_free(properties);
    return complete;
}

// For a device below Vulkan 1.3. The extension need not be enabled to ask the physical device.
static bool read_wide_format_support(Capabilities *capabilities, Instance *instance, VkPhysicalDevice physical_device) {
    uint32_t count = 0;
    if (CALL_DOWN(instance, vkEnumerateDeviceExtensionProperties, physical_device, NULL, &count, NULL) < 0)
        return false;
    VkExtensionProperties *offered = memory_allocate(count + 1, sizeof(*offered));
    bool complete = offered && CALL_DOWN(instance, vkEnumerateDeviceExtensionProperties, physical_device, NULL, &count,
                                         offered) >= 0;
    for (uint32_t i = 0; complete && i < count; i++)
        capabilities->has_wide_format_features |= strcmp(offered[i].extensionName, "VK_KHR_format_feature_flags2") == 0;
    memory_free(offered);
    return complete;
}

static void read_properties(Capabilities *capabilities, Instance *instance, VkPhysicalDevice physical_device,
                            ExtensionList extensions, Command command) {
    VkPhysicalDeviceProperties2 properties = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2};
    VkPhysicalDeviceTransformFeedbackPropertiesEXT streams = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_PROPERTIES_EXT};
    VkPhysicalDevicePerformanceQueryPropertiesKHR counters = {
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PERFORMANCE_QUERY_PROPERTIES_KHR};
    if (extension_list_has(extensions, "VK_EXT_transform_feedback"))
        properties.pNext = &streams;
    if (capabilities->performance_query_extension) {
        counters.pNext = properties.pNext;
        properties.pNext = &counters;
    }
    if (properties.pNext)
        CALL_DOWN_AS(instance, vkGetPhysicalDeviceProperties2, command, physical_device, &properties);
    capabilities->stream_count = streams.maxTransformFeedbackStreams ? streams.maxTransformFeedbackStreams : 1;
    capabilities->stream_queries = streams.transformFeedbackQueries;
    capabilities->counter_copies = counters.allowCommandBufferQueryCopies;
}

// An alignment is a power of two, so any other value is the driver's fault, and lets everything pass.
static uint32_t alignment_mask(VkDeviceSize alignment) {
    return bit_count(alignment) == 1 ? (uint32_t)(alignment - 1) : 0;
}

bool capabilities_init(Capabilities *capabilities, Instance *instance, VkPhysicalDevice physical_device,
                       const VkDeviceCreateInfo *info) {
    VkPhysicalDeviceProperties properties;
    CALL_DOWN(instance, vkGetPhysicalDeviceProperties, physical_device, &properties);
    uint32_t version = min_u32(properties.apiVersion, instance->api_version);
    ExtensionList extensions = {info->ppEnabledExtensionNames, info->enabledExtensionCount};
    *capabilities = (Capabilities){
        // Where the driver cannot be asked, these let everything pass.
        .stream_count = UINT32_MAX,
        .stream_queries = true,
        .counter_copies = true,
        .uniform_offset_mask = alignment_mask(properties.limits.minUniformBufferOffsetAlignment),
        .storage_offset_mask = alignment_mask(properties.limits.minStorageBufferOffsetAlignment),
        .nv_ray_tracing = extension_list_has(extensions, "VK_NV_ray_tracing"),
        .push_descriptor_extension = extension_list_has(extensions, "VK_KHR_push_descriptor"),
        .portability_extension = extension_list_has(extensions, "VK_KHR_portability_subset"),
        .has_wide_format_features = properties.apiVersion >= VK_API_VERSION_1_3,
        .filter_cubic_extension = extension_list_has(extensions, "VK_EXT_filter_cubic"),
        .performance_query_extension = extension_list_has(extensions, "VK_KHR_performance_query"),
        .data_graph_extension = extension_list_has(extensions, "VK_ARM_data_graph"),
        .pools_may_run_out =
            properties.apiVersion >= VK_API_VERSION_1_1 || extension_list_has(extensions, "VK_KHR_maintenance1"),
        .beyond_registry = instance->beyond_registry || !extension_list_is_known(extensions) ||
                           version >= VK_MAKE_API_VERSION(0, 1, NEWEST_KNOWN_MINOR_VERSION + 1, 0),
    };
    for (uint32_t i = 0; info->pQueueCreateInfos && i < info->queueCreateInfoCount; i++)
        capabilities->queue_count += info->pQueueCreateInfos[i].queueCount;

    Command command = properties2_command(instance, version, CMD_vkGetPhysicalDeviceProperties2,
                                          CMD_vkGetPhysicalDeviceProperties2KHR);
    if (command != COMMAND_COUNT)
        read_properties(capabilities, instance, physical_device, extensions, command);
    limits_read(capabilities->limits, &properties.limits,
                &(PropertySource){instance, physical_device, version, extensions, command});
    if (!read_families(capabilities, instance, physical_device) ||
        (!capabilities->has_wide_format_features && !read_wide_format_support(capabilities, instance, physical_device)))
        return false;
    capabilities->get_format_properties2 = properties2_command(
        instance, version, CMD_vkGetPhysicalDeviceFormatProperties2, CMD_vkGetPhysicalDeviceFormatProperties2KHR);
    command = properties2_command(instance, version, CMD_vkGetPhysicalDeviceQueueFamilyProperties2,
                                  CMD_vkGetPhysicalDeviceQueueFamilyProperties2KHR);
    return command == COMMAND_COUNT || !extension_list_has(extensions, "VK_KHR_video_queue") ||
           read_status_support(capabilities, instance, physical_device, command);
}

void capabilities_finish(Capabilities *capabilities) {
    memory_free(capabilities->families);
    *capabilities = (Capabilities){0};
}

CounterFacts physical_device_counters(Instance *instance, VkPhysicalDevice physical_device,
                                      const VkQueryPoolPerformanceCreateInfoKHR *info) {
    CounterFacts facts = {0};
    PFN_vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR enumerate =
        NEXT(instance, vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR);
    if (!enumerate || enumerate(physical_device, info->queueFamilyIndex, &facts.offered, NULL, NULL) != VK_SUCCESS)
        return facts;
    facts.known = true;
    uint32_t count = facts.offered;
    VkPerformanceCounterKHR *counters = memory_allocate(count, sizeof(*counters));
    if (!counters) {
        instance_tell_of_no_memory(instance, CMD_vkCreateQueryPool);
        return facts;
    }
    for (uint32_t i = 0; i < count; i++)
        counters[i].sType = VK_STRUCTURE_TYPE_PERFORMANCE_COUNTER_KHR;
    if (enumerate(physical_device, info->queueFamilyIndex, &count, counters, NULL) == VK_SUCCESS) {
        for (uint32_t i = 0; info->pCounterIndices && i < info->counterIndexCount; i++) {
            if (info->pCounterIndices[i] < count)
                facts.scopes |= UINT32_C(1) << (counters[info->pCounterIndices[i]].scope & 31);
        }
    }
    memory_free(counters);
    return facts;
}

bool physical_device_has_engine(Instance *instance, VkPhysicalDevice physical_device,
                                VkPhysicalDeviceDataGraphProcessingEngineARM engine) {
    PFN_vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM get =
        NEXT(instance, vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM);
    bool possible = !get;
    uint32_t family_count = physical_device_family_count(instance, physical_device);
    for (uint32_t family = 0; !possible && family < family_count; family++) {
        VkQueueFamilyDataGraphPropertiesARM properties[32];
        uint32_t count = LENGTH_OF(properties);
        for (uint32_t i = 0; i < count; i++)
            properties[i] = (VkQueueFamilyDataGraphPropertiesARM){
                .sType = VK_STRUCTURE_TYPE_QUEUE_FAMILY_DATA_GRAPH_PROPERTIES_ARM};
        possible = get(physical_device, family, &count, properties) != VK_SUCCESS;
        for (uint32_t i = 0; !possible && i < count; i++)
            possible = properties[i].engine.type == engine.type && properties[i].engine.isForeign == engine.isForeign;
    }
    return possible;
}
