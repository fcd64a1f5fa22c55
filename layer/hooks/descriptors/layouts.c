// The lives of set layouts, pipeline layouts and update templates.
#include "checks/common/parameters.h"
#include "checks/descriptors/pipeline_layouts.h"
#include "checks/descriptors/set_layouts.h"
#include "checks/descriptors/templates.h"
#include "hooks/common/hook.h"

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateDescriptorSetLayout(VkDevice device,
                                                                const VkDescriptorSetLayoutCreateInfo *pCreateInfo,
                                                                const VkAllocationCallbacks *pAllocator,
                                                                VkDescriptorSetLayout *pSetLayout) {
    Call call = call_on_device(device, CALL_SITE(vkCreateDescriptorSetLayout));
    if (!call.device)
        return STOPPED;
    check_create_set_layout(&call, pCreateInfo, pAllocator, pSetLayout);
    if (call_stops(&call))
        return STOPPED;
    VkResult result = CALL_DOWN(call.device, vkCreateDescriptorSetLayout, device, pCreateInfo, pAllocator, pSetLayout);
    if (result != VK_SUCCESS || !pCreateInfo || !pSetLayout)
        return result;
    SetLayout *layout = device_new_child(call.device, TABLE_SET_LAYOUTS);
    if (layout)
        set_layout_init(layout, call.device, pCreateInfo, pAllocator != NULL);
    device_publish_child(call.device, TABLE_SET_LAYOUTS, layout, HANDLE_KEY(*pSetLayout),
                         CMD_vkCreateDescriptorSetLayout);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkGetDescriptorSetLayoutSupport(VkDevice device,
                                                                const VkDescriptorSetLayoutCreateInfo *pCreateInfo,
                                                                VkDescriptorSetLayoutSupport *pSupport, CallSite site) {
    Call call = call_on_device(device, site);
    if (call.device)
        check_set_layout_support(&call, pCreateInfo, pSupport);
    if (call.device && !call_stops(&call))
        CALL_DOWN_AS(call.device, vkGetDescriptorSetLayoutSupport, site.command, device, pCreateInfo, pSupport);
    else if (pSupport)
        pSupport->supported = VK_FALSE;
}

// NULL for a null handle, and for one that is not valid. One that was never seen may have been created out of sight.
static void *check_destroyed_layout(Call *call, TableId table, uint64_t handle, Rule rule, const char *parameter,
                                    const VkAllocationCallbacks *allocator) {
    check_allocator(call, allocator);
    bool is_judged =
        handle && (!call->device->may_miss_objects || handle_table_find(&call->device->tables[table].handles, handle));
    return is_judged ? check_child(call, table, handle, rule, parameter) : NULL;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyDescriptorSetLayout(VkDevice device, VkDescriptorSetLayout descriptorSetLayout,
                                                             const VkAllocationCallbacks *pAllocator) {
    Call call = call_on_device(device, CALL_SITE(vkDestroyDescriptorSetLayout));
    if (!call.device)
        return;
    SetLayout *layout = check_destroyed_layout(&call, TABLE_SET_LAYOUTS, HANDLE_KEY(descriptorSetLayout),
                                               RULE_LAYOUT_HANDLE, "descriptorSetLayout", pAllocator);
    if (layout)
        check_same_allocator(&call, &layout->object, layout->has_allocator, pAllocator);
    if (call_stops(&call))
        return;
    set_layout_destroy(call.device, descriptorSetLayout);
    CALL_DOWN(call.device, vkDestroyDescriptorSetLayout, device, descriptorSetLayout, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreatePipelineLayout(VkDevice device,
                                                           const VkPipelineLayoutCreateInfo *pCreateInfo,
                                                           const VkAllocationCallbacks *pAllocator,
                                                           VkPipelineLayout *pPipelineLayout) {
    Call call = call_on_device(device, CALL_SITE(vkCreatePipelineLayout));
    if (!call.device)
        return STOPPED;
    check_create_pipeline_layout(&call, pCreateInfo, pAllocator, pPipelineLayout);
    if (call_stops(&call))
        return STOPPED;
    VkResult result = CALL_DOWN(call.device, vkCreatePipelineLayout, device, pCreateInfo, pAllocator, pPipelineLayout);
    if (result != VK_SUCCESS || !pCreateInfo || !pPipelineLayout)
        return result;
    PipelineLayout *layout = device_new_child(call.device, TABLE_PIPELINE_LAYOUTS);
    if (layout) {
        pipeline_layout_info_read(&layout->info, call.device, pCreateInfo);
        layout->has_allocator = pAllocator != NULL;
    }
    device_publish_child(call.device, TABLE_PIPELINE_LAYOUTS, layout, HANDLE_KEY(*pPipelineLayout),
                         CMD_vkCreatePipelineLayout);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyPipelineLayout(VkDevice device, VkPipelineLayout pipelineLayout,
                                                        const VkAllocationCallbacks *pAllocator) {
    Call call = call_on_device(device, CALL_SITE(vkDestroyPipelineLayout));
    if (!call.device)
        return;
    PipelineLayout *layout = check_destroyed_layout(&call, TABLE_PIPELINE_LAYOUTS, HANDLE_KEY(pipelineLayout),
                                                    RULE_PIPELINE_LAYOUT_HANDLE, "pipelineLayout", pAllocator);
    if (layout)
        check_same_allocator(&call, &layout->object, layout->has_allocator, pAllocator);
    if (call_stops(&call))
        return;
    device_retire_child(call.device, TABLE_PIPELINE_LAYOUTS, HANDLE_KEY(pipelineLayout));
    CALL_DOWN(call.device, vkDestroyPipelineLayout, device, pipelineLayout, pAllocator);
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
