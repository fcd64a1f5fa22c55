// Images, those of swapchains too, and their views.
#include "hooks/common/destroying.h"
#include "state/resources/image_tracking.h"
#include "state/resources/view_traits.h"

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateImage(VkDevice device, const VkImageCreateInfo *pCreateInfo,
                                                  const VkAllocationCallbacks *pAllocator, VkImage *pImage) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkCreateImage, device, pCreateInfo, pAllocator, pImage) : STOPPED;
    Image *record = result == VK_SUCCESS ? resource_create(owner, TABLE_IMAGES, CALL_SITE(vkCreateImage)) : NULL;
    if (!record)
        return result;
    record->info = image_info_of(pCreateInfo);
    image_track(record, owner, pCreateInfo);
    resource_publish(owner, TABLE_IMAGES, &record->resource, HANDLE_KEY(*pImage), NULL);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyImage(VkDevice device, VkImage image,
                                               const VkAllocationCallbacks *pAllocator) {
    Device *owner = destroy_resource(device, TABLE_IMAGES, HANDLE_KEY(image), CALL_SITE(vkDestroyImage));
    if (owner)
        CALL_DOWN(owner, vkDestroyImage, device, image, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkBindImageMemory(VkDevice device, VkImage image, VkDeviceMemory memory,
                                                      VkDeviceSize memoryOffset) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkBindImageMemory, device, image, memory, memoryOffset) : STOPPED;
    if (result == VK_SUCCESS)
        image_bind(owner, image, memory);
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkBindImageMemory2(VkDevice device, uint32_t bindInfoCount,
                                                       const VkBindImageMemoryInfo *pBindInfos, CallSite site) {
    Device *owner = device_find(device);
    if (!owner)
        return STOPPED;
    VkResult result = CALL_DOWN_AS(owner, vkBindImageMemory2, site.command, device, bindInfoCount, pBindInfos);
    for (uint32_t i = 0; pBindInfos && i < bindInfoCount; i++) {
        image_note_bind_chain(owner, &pBindInfos[i]); // some binds of a call that fails may have been made
        if (result == VK_SUCCESS)
            image_bind(owner, pBindInfos[i].image, pBindInfos[i].memory);
    }
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateImageView(VkDevice device, const VkImageViewCreateInfo *pCreateInfo,
                                                      const VkAllocationCallbacks *pAllocator, VkImageView *pView) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkCreateImageView, device, pCreateInfo, pAllocator, pView) : STOPPED;
    ImageView *record =
        result == VK_SUCCESS ? resource_create(owner, TABLE_IMAGE_VIEWS, CALL_SITE(vkCreateImageView)) : NULL;
    if (!record)
        return result;
    Image *image = device_child(owner, TABLE_IMAGES, HANDLE_KEY(pCreateInfo->image));
    image_view_init(record, image, pCreateInfo);
    view_traits_init(record, owner, image, pCreateInfo);
    resource_publish(owner, TABLE_IMAGE_VIEWS, &record->resource, HANDLE_KEY(*pView), (Resource *)image);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyImageView(VkDevice device, VkImageView imageView,
                                                   const VkAllocationCallbacks *pAllocator) {
    Device *owner = destroy_resource(device, TABLE_IMAGE_VIEWS, HANDLE_KEY(imageView), CALL_SITE(vkDestroyImageView));
    if (owner)
        CALL_DOWN(owner, vkDestroyImageView, device, imageView, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateSwapchainKHR(VkDevice device, const VkSwapchainCreateInfoKHR *pCreateInfo,
                                                         const VkAllocationCallbacks *pAllocator,
                                                         VkSwapchainKHR *pSwapchain) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkCreateSwapchainKHR, device, pCreateInfo, pAllocator, pSwapchain) : STOPPED;
    Image *record =
        result == VK_SUCCESS ? resource_create(owner, TABLE_SWAPCHAIN_IMAGES, CALL_SITE(vkCreateSwapchainKHR)) : NULL;
    if (!record)
        return result;
    record->info = image_info_of_swapchain(pCreateInfo);
    swapchain_track(record, owner, pCreateInfo);
    resource_publish(owner, TABLE_SWAPCHAIN_IMAGES, &record->resource, HANDLE_KEY(*pSwapchain), NULL);
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkGetSwapchainImagesKHR(VkDevice device, VkSwapchainKHR swapchain,
                                                            uint32_t *pSwapchainImageCount, VkImage *pSwapchainImages) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkGetSwapchainImagesKHR, device, swapchain, pSwapchainImageCount, pSwapchainImages)
              : STOPPED;
    Image *model =
        result >= 0 && pSwapchainImages ? device_child(owner, TABLE_SWAPCHAIN_IMAGES, HANDLE_KEY(swapchain)) : NULL;
    for (uint32_t i = 0; model && i < *pSwapchainImageCount; i++)
        swapchain_add_image(owner, model, pSwapchainImages[i], i);
    return result;
}
