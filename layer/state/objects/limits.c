#include "state/objects/limits.h"

#include <string.h>

#define LIMIT_NAME(name) #name,
const char *const limit_names[LIMIT_COUNT] = {ALL_LIMITS(LIMIT_NAME)};

// Fills in the structure if that version or extension is there. Either may be 0. What the driver leaves alone has every
// bit set.
static void ask_for(const PropertySource *source, void *structure, size_t size, int32_t type, uint32_t version,
                    const char *extension) {
    memset(structure, 0xFF, size);
    *(VkBaseOutStructure *)structure = (VkBaseOutStructure){(VkStructureType)type, NULL};
    VkPhysicalDeviceProperties2 properties = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2,
                                              .pNext = structure};
    if (source->get_properties2 != COMMAND_COUNT &&
        ((version && source->version >= version) || (extension && extension_list_has(source->extensions, extension))))
        CALL_DOWN_AS(source->instance, vkGetPhysicalDeviceProperties2, source->get_properties2, source->handle,
                     &properties);
}

#define TAKE_LIMIT(name) limits[LIMIT_##name] = asked.name;
#define READ_LIMITS(Structure, type, version, extension, statements) \
    do { \
        Structure asked; \
        ask_for(source, &asked, sizeof(asked), type, version, extension); \
        statements \
    } while (0)

void limits_read(uint32_t limits[LIMIT_COUNT], const VkPhysicalDeviceLimits *core, const PropertySource *source) {
#define TAKE_CORE_LIMIT(name) limits[LIMIT_##name] = core->name;
    CORE_LIMITS(TAKE_CORE_LIMIT)
    READ_LIMITS(VkPhysicalDeviceDescriptorIndexingProperties,
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_PROPERTIES, VK_API_VERSION_1_2,
                "VK_EXT_descriptor_indexing", INDEXING_LIMITS(TAKE_LIMIT));
    READ_LIMITS(VkPhysicalDeviceInlineUniformBlockProperties,
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_PROPERTIES, VK_API_VERSION_1_3,
                "VK_EXT_inline_uniform_block", INLINE_BLOCK_LIMITS(TAKE_LIMIT));
    READ_LIMITS(VkPhysicalDeviceAccelerationStructurePropertiesKHR,
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ACCELERATION_STRUCTURE_PROPERTIES_KHR, 0,
                "VK_KHR_acceleration_structure", ACCELERATION_STRUCTURE_LIMITS(TAKE_LIMIT));
    READ_LIMITS(VkPhysicalDeviceMaintenance7PropertiesKHR,
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_7_PROPERTIES_KHR, 0, "VK_KHR_maintenance7",
                DYNAMIC_BUFFER_LIMITS(TAKE_LIMIT));
    READ_LIMITS(VkPhysicalDeviceMaintenance3Properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_3_PROPERTIES,
                VK_API_VERSION_1_1, "VK_KHR_maintenance3", TAKE_LIMIT(maxPerSetDescriptors));
    READ_LIMITS(VkPhysicalDevicePushDescriptorPropertiesKHR,
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PUSH_DESCRIPTOR_PROPERTIES_KHR, VK_MAKE_API_VERSION(0, 1, 4, 0),
                "VK_KHR_push_descriptor", TAKE_LIMIT(maxPushDescriptors));
    READ_LIMITS(VkPhysicalDeviceVulkan13Properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_PROPERTIES,
                VK_API_VERSION_1_3, NULL, TAKE_LIMIT(maxInlineUniformTotalSize));
    READ_LIMITS(VkPhysicalDeviceFragmentDensityMap2PropertiesEXT,
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_2_PROPERTIES_EXT, 0,
                "VK_EXT_fragment_density_map2", TAKE_LIMIT(maxDescriptorSetSubsampledSamplers));
    READ_LIMITS(VkPhysicalDeviceRayTracingPropertiesNV, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_RAY_TRACING_PROPERTIES_NV, 0,
                "VK_NV_ray_tracing",
                limits[LIMIT_maxDescriptorSetAccelerationStructuresNV] = asked.maxDescriptorSetAccelerationStructures;);
}
