#include "state/resources/sampler.h"

#include "base/chain.h"

#include <string.h>

const ObjectKind sampler_kind = RESOURCE_KIND(VK_OBJECT_TYPE_SAMPLER, Sampler);
const ObjectKind ycbcr_conversion_kind = {.type = VK_OBJECT_TYPE_SAMPLER_YCBCR_CONVERSION,
                                          .size = sizeof(YcbcrConversion)};

// Of members that are each four bytes long.
static uint64_t hash_members(const void *first, const void *last) {
    uint64_t hash = 0;
    for (const char *member = first; member <= (const char *)last; member += sizeof(uint32_t)) {
        uint32_t value;
        memcpy(&value, member, sizeof(value));
        hash = hash_add(hash, value);
    }
    return hash;
}

// Members that Vulkan ignores may hold anything, and make no difference.
static uint64_t hash_of_sampler(const VkSamplerCreateInfo *info) {
    VkSamplerCreateInfo used = *info;
    used.maxAnisotropy = info->anisotropyEnable ? info->maxAnisotropy : 0;
    used.compareOp = info->compareEnable ? info->compareOp : VK_COMPARE_OP_NEVER;
    VkSamplerAddressMode border = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER;
    if (info->addressModeU != border && info->addressModeV != border && info->addressModeW != border)
        used.borderColor = VK_BORDER_COLOR_FLOAT_TRANSPARENT_BLACK;
    return hash_members(&used.flags, &used.unnormalizedCoordinates);
}

static Traits traits_of_sampler(const VkSamplerCreateInfo *info, VkSamplerReductionMode mode) {
    Traits linear = (info->magFilter == VK_FILTER_LINEAR || info->minFilter == VK_FILTER_LINEAR
                         ? TRAIT_LINEAR_FILTER | TRAIT_MINMAX_FILTER
                         : 0) |
                    (info->mipmapMode == VK_SAMPLER_MIPMAP_MODE_LINEAR ? TRAIT_LINEAR_MIPMAP | TRAIT_MINMAX_MIPMAP : 0);
    if (mode == VK_SAMPLER_REDUCTION_MODE_MIN || mode == VK_SAMPLER_REDUCTION_MODE_MAX)
        linear &= TRAIT_MINMAX_FILTER | TRAIT_MINMAX_MIPMAP;
    else
        linear &= mode == VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE && !info->compareEnable
                      ? TRAIT_LINEAR_FILTER | TRAIT_LINEAR_MIPMAP
                      : 0;
    return linear | (info->unnormalizedCoordinates ? TRAIT_UNNORMALIZED : 0) |
           (info->magFilter == VK_FILTER_CUBIC_EXT || info->minFilter == VK_FILTER_CUBIC_EXT ? TRAIT_CUBIC_FILTER : 0);
}

void sampler_init(Sampler *sampler, Device *device, const VkSamplerCreateInfo *info) {
    const VkSamplerReductionModeCreateInfo *reduction =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_SAMPLER_REDUCTION_MODE_CREATE_INFO);
    VkSamplerReductionMode mode = reduction ? reduction->reductionMode : VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE;
    uint64_t conversion = ycbcr_conversion_in(device, info->pNext);
    sampler->resource.traits = traits_of_sampler(info, mode);
    sampler->info = (SamplerInfo){
        .hash = conversion == UNKNOWN_CONVERSION ? 0 : hash_add(hash_add(hash_of_sampler(info), mode), conversion),
        .conversion = conversion,
        .traits = sampler->resource.traits,
        .compares = info->compareEnable,
        .has_custom_border = info->borderColor == VK_BORDER_COLOR_FLOAT_CUSTOM_EXT ||
                             info->borderColor == VK_BORDER_COLOR_INT_CUSTOM_EXT,
        .is_subsampled = info->flags & (VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT |
                                        VK_SAMPLER_CREATE_SUBSAMPLED_COARSE_RECONSTRUCTION_BIT_EXT),
    };
}

void ycbcr_conversion_init(YcbcrConversion *conversion, const VkSamplerYcbcrConversionCreateInfo *info) {
    // With an external format, some of these members are ignored.
    conversion->hash =
        info->format ? hash_members(&info->format, &info->forceExplicitReconstruction) : UNKNOWN_CONVERSION;
}

uint64_t ycbcr_conversion_in(Device *device, const void *chain) {
    const VkSamplerYcbcrConversionInfo *info = chain_find(chain, VK_STRUCTURE_TYPE_SAMPLER_YCBCR_CONVERSION_INFO);
    if (!info || !info->conversion)
        return NO_CONVERSION;
    const YcbcrConversion *conversion = device_child(device, TABLE_YCBCR_CONVERSIONS, HANDLE_KEY(info->conversion));
    return conversion ? conversion->hash : UNKNOWN_CONVERSION;
}
