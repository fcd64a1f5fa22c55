#include "state/resources/format.h"

uint32_t format_facts(VkFormat format) {
    const FormatRange *range = format_ranges;
    while (range->facts && range->last < (uint32_t)format)
        range++;
    return range->first <= (uint32_t)format ? range->facts : 0;
}

uint16_t format_numeric_trait(VkFormat format, VkImageAspectFlags aspects) {
    uint32_t facts = format_facts(format);
    if (facts & FORMAT_STENCIL && aspects & VK_IMAGE_ASPECT_STENCIL_BIT)
        return facts & FORMAT_DEPTH && aspects & VK_IMAGE_ASPECT_DEPTH_BIT ? 0 : TRAIT_UNSIGNED;
    return facts & FORMAT_FLOAT      ? TRAIT_FLOAT
           : facts & FORMAT_SIGNED   ? TRAIT_SIGNED
           : facts & FORMAT_UNSIGNED ? TRAIT_UNSIGNED
                                     : 0;
}

uint16_t format_feature_traits(const Device *device, VkFormat format, VkImageTiling tiling) {
    if (!format_facts(format) || (tiling != VK_IMAGE_TILING_OPTIMAL && tiling != VK_IMAGE_TILING_LINEAR))
        return 0;
    Command command = device->capabilities.get_format_properties2;
    bool is_wide = device->capabilities.has_wide_format_features && command != COMMAND_COUNT;
    VkFormatProperties3 wide = {.sType = VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_3};
    VkFormatProperties2 properties = {.sType = VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_2, .pNext = &wide};
    if (is_wide)
        CALL_DOWN_AS(device->instance, vkGetPhysicalDeviceFormatProperties2, command, device->physical_device, format,
                     &properties);
    else
        CALL_DOWN(device->instance, vkGetPhysicalDeviceFormatProperties, device->physical_device, format,
                  &properties.formatProperties);
    bool is_optimal = tiling == VK_IMAGE_TILING_OPTIMAL;
    uint64_t wide_features = is_optimal ? wide.optimalTilingFeatures : wide.linearTilingFeatures;
    uint64_t features = wide_features | (is_optimal ? properties.formatProperties.optimalTilingFeatures
                                                    : properties.formatProperties.linearTilingFeatures);
    if (!features)
        return 0;
    // Only the wide flags have a bit for comparison, which is implied without them.
    bool compares = !wide_features || features & VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT;
    return (compares ? 0 : TRAIT_NO_COMPARISON) |
           (features & VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT ? 0 : TRAIT_NO_LINEAR_FILTER);
}
