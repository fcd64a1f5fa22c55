// Samplers and their Y'CbCr conversions.
#include "hooks/common/destroying.h"
#include "state/pipelines/view_rules.h"
#include "state/resources/sampler.h"

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateSampler(VkDevice device, const VkSamplerCreateInfo *pCreateInfo,
                                                    const VkAllocationCallbacks *pAllocator, VkSampler *pSampler) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkCreateSampler, device, pCreateInfo, pAllocator, pSampler) : STOPPED;
    Sampler *record = result == VK_SUCCESS ? resource_create(owner, TABLE_SAMPLERS, CALL_SITE(vkCreateSampler)) : NULL;
    if (!record)
        return result;
    sampler_init(record, owner, pCreateInfo);
    record->resource.unsuited_views = view_traits_unsuited_to_sampler(record->resource.traits);
    resource_publish(owner, TABLE_SAMPLERS, &record->resource, HANDLE_KEY(*pSampler), NULL);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroySampler(VkDevice device, VkSampler sampler,
                                                 const VkAllocationCallbacks *pAllocator) {
    Device *owner = destroy_resource(device, TABLE_SAMPLERS, HANDLE_KEY(sampler), CALL_SITE(vkDestroySampler));
    if (owner)
        CALL_DOWN(owner, vkDestroySampler, device, sampler, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateSamplerYcbcrConversion(
    VkDevice device, const VkSamplerYcbcrConversionCreateInfo *pCreateInfo, const VkAllocationCallbacks *pAllocator,
    VkSamplerYcbcrConversion *pYcbcrConversion, CallSite site) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN_AS(owner, vkCreateSamplerYcbcrConversion, site.command, device, pCreateInfo,
                                           pAllocator, pYcbcrConversion)
                            : STOPPED;
    if (result != VK_SUCCESS)
        return result;
    YcbcrConversion *record = device_new_child(owner, TABLE_YCBCR_CONVERSIONS);
    if (record)
        ycbcr_conversion_init(record, pCreateInfo);
    device_publish_child(owner, TABLE_YCBCR_CONVERSIONS, record, HANDLE_KEY(*pYcbcrConversion), site.command);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroySamplerYcbcrConversion(VkDevice device,
                                                                VkSamplerYcbcrConversion ycbcrConversion,
                                                                const VkAllocationCallbacks *pAllocator,
                                                                CallSite site) {
    Device *owner = forget_child(device, TABLE_YCBCR_CONVERSIONS, HANDLE_KEY(ycbcrConversion));
    if (owner)
        CALL_DOWN_AS(owner, vkDestroySamplerYcbcrConversion, site.command, device, ycbcrConversion, pAllocator);
}
