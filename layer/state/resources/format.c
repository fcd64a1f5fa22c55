#include "state/resources/format.h"

uint32_t format_facts(VkFormat format) {
    const FormatRange *range = format_ranges;
    while (range->facts && range->last < (uint32_t)format)
        range++;
    return range->first <= (uint32_t)format ? range->facts : 0;
}

static Traits numeric_trait(uint32_t facts, VkImageAspectFlags aspects) {
    if (facts & FORMAT_STENCIL && aspects & VK_IMAGE_ASPECT_STENCIL_BIT)
        return facts & FORMAT_DEPTH && aspects & VK_IMAGE_ASPECT_DEPTH_BIT ? 0 : TRAIT_UNSIGNED;
    return facts & FORMAT_FLOAT      ? TRAIT_FLOAT
           : facts & FORMAT_SIGNED   ? TRAIT_SIGNED
           : facts & FORMAT_UNSIGNED ? TRAIT_UNSIGNED
                                     : 0;
}

Traits format_traits(VkFormat format, VkImageAspectFlags aspects) {
    static const Traits components[] = {0, 0, TRAIT_TWO_COMPONENTS, TRAIT_THREE_COMPONENTS, TRAIT_FOUR_COMPONENTS};
    uint32_t facts = format_facts(format);
    if (!facts)
        return 0;
    return traits_naming_format(format) | numeric_trait(facts, aspects) |
           (facts & FORMAT_64_BITS ? TRAIT_64_BITS : TRAIT_UNDER_64_BITS) |
           (facts & (FORMAT_DEPTH | FORMAT_STENCIL) ? 0 : components[facts / FORMAT_ONE_COMPONENT]) |
           (format == VK_FORMAT_A8_UNORM ? TRAIT_ALPHA_ALONE : 0);
}

// The wide flags stay 0 unless the device has them, and they can be asked for.
static VkFormatProperties3 ask_format_features(const Device *device, VkFormat format, VkFormatProperties *narrow) {
    Command command = device->capabilities.get_format_properties2;
    VkFormatProperties3 wide = {.sType = VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_3};
    VkFormatProperties2 properties = {.sType = VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_2, .pNext = &wide};
    if (device->capabilities.has_wide_format_features && command != COMMAND_COUNT)
        CALL_DOWN_AS(device->instance, vkGetPhysicalDeviceFormatProperties2, command, device->physical_device, format,
                     &properties);
    else
        CALL_DOWN(device->instance, vkGetPhysicalDeviceFormatProperties, device->physical_device, format,
                  &properties.formatProperties);
    *narrow = properties.formatProperties;
    return wide;
}

#define WIDE_FEATURES \
    (VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT | VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT | \
     VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT)

// Those that only the wide flags have a bit for. What is not known is taken to be there.
static uint64_t implied_image_features(const Device *device, uint32_t facts) {
    if (device->capabilities.has_wide_format_features)
        return WIDE_FEATURES;
    return (facts & (FORMAT_DEPTH | FORMAT_STENCIL) ? VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT : 0) |
           (device->features.shaderStorageImageReadWithoutFormat ? VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT
                                                                 : 0) |
           (device->features.shaderStorageImageWriteWithoutFormat ? VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT
                                                                  : 0);
}

static Traits traits_of_missing_features(uint64_t features, uint64_t atomics) {
    const uint64_t lacks[][2] = {
        {atomics, TRAIT_NO_ATOMICS},
        {VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT, TRAIT_NO_COMPARISON},
        {VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT, TRAIT_NO_LINEAR_FILTER},
        {VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_MINMAX_BIT, TRAIT_NO_MINMAX_FILTER},
        {VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_CUBIC_BIT_EXT, TRAIT_NO_CUBIC_FILTER},
        {VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT, TRAIT_NO_READ_WITHOUT_FORMAT},
        {VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT, TRAIT_NO_WRITE_WITHOUT_FORMAT},
    };
    Traits traits = 0;
    for (size_t i = 0; i < LENGTH_OF(lacks); i++)
        traits |= features & lacks[i][0] ? 0 : lacks[i][1];
    return traits;
}

Traits format_image_traits(const Device *device, VkFormat format, VkImageTiling tiling) {
    uint32_t facts = format_facts(format);
    if (!facts || (tiling != VK_IMAGE_TILING_OPTIMAL && tiling != VK_IMAGE_TILING_LINEAR))
        return 0;
    VkFormatProperties narrow;
    VkFormatProperties3 wide = ask_format_features(device, format, &narrow);
    bool is_optimal = tiling == VK_IMAGE_TILING_OPTIMAL;
    uint64_t wide_features = is_optimal ? wide.optimalTilingFeatures : wide.linearTilingFeatures;
    uint64_t features = wide_features | (is_optimal ? narrow.optimalTilingFeatures : narrow.linearTilingFeatures);
    return features ? traits_of_missing_features(features | (wide_features ? 0 : implied_image_features(device, facts)),
                                                 VK_FORMAT_FEATURE_STORAGE_IMAGE_ATOMIC_BIT)
                    : 0;
}

Traits format_buffer_traits(const Device *device, VkFormat format) {
    if (!format_facts(format))
        return 0;
    VkFormatProperties narrow;
    uint64_t wide = ask_format_features(device, format, &narrow).bufferFeatures;
    return wide | narrow.bufferFeatures
               ? traits_of_missing_features(narrow.bufferFeatures | (wide ? wide : WIDE_FEATURES),
                                            VK_FORMAT_FEATURE_STORAGE_TEXEL_BUFFER_ATOMIC_BIT)
               : 0;
}
