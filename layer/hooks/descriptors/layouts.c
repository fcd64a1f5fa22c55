// The lives of set layouts, pipeline layouts and update templates.
#include "checks/descriptors/templates.h"
#include "hooks/common/hook.h"
#include "state/descriptors/set_layout.h"

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateDescriptorSetLayout(VkDevice device,
                                                                const VkDescriptorSetLayoutCreateInfo *pCreateInfo,
                                                                const VkAllocationCallbacks *pAllocator,
                                                                VkDescriptorSetLayout *pSetLayout) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkCreateDescriptorSetLayout, device, pCreateInfo, pAllocator, pSetLayout) : STOPPED;
    if (result != VK_SUCCESS)
        return result;
    SetLayout *layout = device_new_child(owner, TABLE_SET_LAYOUTS);
    if (layout)
        set_layout_init(layout, owner, pCreateInfo);
    device_publish_child(owner, TABLE_SET_LAYOUTS, layout, HANDLE_KEY(*pSetLayout), CMD_vkCreateDescriptorSetLayout);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyDescriptorSetLayout(VkDevice device, VkDescriptorSetLayout descriptorSetLayout,
                                                             const VkAllocationCallbacks *pAllocator) {
    Device *owner = device_find(device);
    if (!owner)
        return;
    set_layout_destroy(owner, descriptorSetLayout);
    CALL_DOWN(owner, vkDestroyDescriptorSetLayout, device, descriptorSetLayout, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreatePipelineLayout(VkDevice device,
                                                           const VkPipelineLayoutCreateInfo *pCreateInfo,
                                                           const VkAllocationCallbacks *pAllocator,
                                                           VkPipelineLayout *pPipelineLayout) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkCreatePipelineLayout, device, pCreateInfo, pAllocator, pPipelineLayout) : STOPPED;
    if (result != VK_SUCCESS)
        return result;
    PipelineLayout *layout = device_new_child(owner, TABLE_PIPELINE_LAYOUTS);
    if (layout)
        pipeline_layout_init(layout, owner, pCreateInfo);
    device_publish_child(owner, TABLE_PIPELINE_LAYOUTS, layout, HANDLE_KEY(*pPipelineLayout),
                         CMD_vkCreatePipelineLayout);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyPipelineLayout(VkDevice device, VkPipelineLayout pipelineLayout,
                                                        const VkAllocationCallbacks *pAllocator) {
    Device *owner = forget_child(device, TABLE_PIPELINE_LAYOUTS, HANDLE_KEY(pipelineLayout));
    if (owner)
        CALL_DOWN(owner, vkDestroyPipelineLayout, device, pipelineLayout, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateDescriptorUpdateTemplate(
    VkDevice device, const VkDescriptorUpdateTemplateCreateInfo *pCreateInfo, const VkAllocationCallbacks *pAllocator,
    VkDescriptorUpdateTemplate *pDescriptorUpdateTemplate, CallSite site) {
    Call call = call_on_device(device, site);
    if (!call.device)
        return STOPPED;
    check_create_template(&call, pCreateInfo, pAllocator, pDescriptorUpdateTemplate);
    if (call_stops(&call))
        return STOPPED;
    VkResult result = CALL_DOWN_AS(call.device, vkCreateDescriptorUpdateTemplate, site.command, device, pCreateInfo,
                                   pAllocator, pDescriptorUpdateTemplate);
    if (result != VK_SUCCESS || !pCreateInfo || !pDescriptorUpdateTemplate)
        return result;
    UpdateTemplate *update = device_new_child(call.device, TABLE_UPDATE_TEMPLATES);
    if (update)
        update_template_init(update, call.device, pCreateInfo, pAllocator != NULL, call.faulty);
    device_publish_child(call.device, TABLE_UPDATE_TEMPLATES, update, HANDLE_KEY(*pDescriptorUpdateTemplate),
                         site.command);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyDescriptorUpdateTemplate(VkDevice device,
                                                                  VkDescriptorUpdateTemplate descriptorUpdateTemplate,
                                                                  const VkAllocationCallbacks *pAllocator,
                                                                  CallSite site) {
    Call call = call_on_device(device, site);
    if (!call.device)
        return;
    check_destroy_template(&call, descriptorUpdateTemplate, pAllocator);
    if (call_stops(&call))
        return;
    device_retire_child(call.device, TABLE_UPDATE_TEMPLATES, HANDLE_KEY(descriptorUpdateTemplate));
    CALL_DOWN_AS(call.device, vkDestroyDescriptorUpdateTemplate, site.command, device, descriptorUpdateTemplate,
                 pAllocator);
}
