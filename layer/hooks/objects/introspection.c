// What the layer says about itself. The lists agree with the manifest.
#include "base/layer_name.h"
#include "hooks/common/hook.h"

#include <string.h>

static bool names_this_layer(const char *name) {
    return name && strcmp(name, LAYER_NAME) == 0;
}

static VkResult list_extensions(const VkExtensionProperties *extensions, uint32_t total, uint32_t *count,
                                VkExtensionProperties *output) {
    *count = output ? min_u32(*count, total) : total;
    if (output)
        memcpy(output, extensions, *count * sizeof(*output));
    return *count < total ? VK_INCOMPLETE : VK_SUCCESS;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkEnumerateInstanceExtensionProperties(const char *pLayerName,
                                                                           uint32_t *pPropertyCount,
                                                                           VkExtensionProperties *pProperties) {
    static const VkExtensionProperties extensions[] = {
        {"VK_EXT_debug_report", 10}, {"VK_EXT_debug_utils", 2}, {"VK_EXT_layer_settings", 2}};
    if (!names_this_layer(pLayerName))
        return VK_ERROR_LAYER_NOT_PRESENT;
    return list_extensions(extensions, LENGTH_OF(extensions), pPropertyCount, pProperties);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkEnumerateDeviceExtensionProperties(VkPhysicalDevice physicalDevice,
                                                                         const char *pLayerName,
                                                                         uint32_t *pPropertyCount,
                                                                         VkExtensionProperties *pProperties) {
    static const VkExtensionProperties extensions[] = {{"VK_EXT_tooling_info", 1}};
    if (names_this_layer(pLayerName))
        return list_extensions(extensions, LENGTH_OF(extensions), pPropertyCount, pProperties);
    Instance *owner = instance_find(physicalDevice);
    return owner ? CALL_DOWN(owner, vkEnumerateDeviceExtensionProperties, physicalDevice, pLayerName, pPropertyCount,
                             pProperties)
                 : STOPPED;
}

static void describe_tool(VkPhysicalDeviceToolProperties *tool) {
    *tool = (VkPhysicalDeviceToolProperties){
        .sType = tool->sType,
        .pNext = tool->pNext,
        .name = "Query checks",
        .version = LAYER_VERSION,
        .purposes = VK_TOOL_PURPOSE_VALIDATION_BIT | VK_TOOL_PURPOSE_DEBUG_REPORTING_BIT_EXT |
                    VK_TOOL_PURPOSE_DEBUG_MARKERS_BIT_EXT,
        .description = "Validation of queries, descriptors and image layouts",
        .layer = LAYER_NAME,
    };
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkGetPhysicalDeviceToolProperties(VkPhysicalDevice physicalDevice,
                                                                      uint32_t *pToolCount,
                                                                      VkPhysicalDeviceToolProperties *pToolProperties,
                                                                      CallSite site) {
    Instance *owner = instance_find(physicalDevice);
    if (pToolProperties && !*pToolCount)
        return VK_INCOMPLETE;
    // The others are counted first, as some drivers leave the count alone when they are given room.
    uint32_t others = 0;
    VkResult result = owner && owner->next[site.command] ? CALL_DOWN_AS(owner, vkGetPhysicalDeviceToolProperties,
                                                                        site.command, physicalDevice, &others, NULL)
                                                         : VK_SUCCESS;
    VkPhysicalDeviceToolProperties *rest = pToolProperties && *pToolCount > 1 ? pToolProperties + 1 : NULL;
    if (result == VK_SUCCESS && others && rest) {
        others = *pToolCount - 1 < others ? *pToolCount - 1 : others;
        result = CALL_DOWN_AS(owner, vkGetPhysicalDeviceToolProperties, site.command, physicalDevice, &others, rest);
    }
    if (result < 0)
        return result;
    *pToolCount = 1 + (pToolProperties && !rest ? 0 : others);
    if (pToolProperties)
        describe_tool(pToolProperties);
    return pToolProperties && !rest && others ? VK_INCOMPLETE : result;
}
