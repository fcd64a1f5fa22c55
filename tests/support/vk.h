// Vulkan's commands as global pointers, taken from the real loader. Device commands come from vkGetDeviceProcAddr, as
// in an engine, so a call goes straight to the first layer.
#pragma once

#include "vulkan_api.h"

// X(name) is a command; A(name, canonical) is an alias.
// clang-format off
#define INSTANCE_COMMANDS(X, A) \
    X(vkDestroyInstance) X(vkEnumeratePhysicalDevices) X(vkEnumerateDeviceExtensionProperties) X(vkCreateDevice) \
    X(vkGetDeviceProcAddr) X(vkGetPhysicalDeviceFeatures2) X(vkGetPhysicalDeviceQueueFamilyProperties) X(vkGetPhysicalDeviceToolProperties) \
    X(vkGetPhysicalDeviceToolPropertiesEXT) X(vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR) \
    X(vkCreateHeadlessSurfaceEXT) X(vkDestroySurfaceKHR) \
    X(vkCreateDebugUtilsMessengerEXT) X(vkDestroyDebugUtilsMessengerEXT) X(vkCreateDebugReportCallbackEXT) \
    X(vkDestroyDebugReportCallbackEXT) X(vkSetDebugUtilsObjectNameEXT) X(vkCmdBeginDebugUtilsLabelEXT) \
    X(vkCmdEndDebugUtilsLabelEXT) X(vkDestroyDevice)

#define DEVICE_COMMANDS(X, A) \
    X(vkGetDeviceQueue) X(vkGetDeviceQueue2) X(vkDeviceWaitIdle) X(vkQueueWaitIdle) X(vkQueueSubmit) X(vkQueueSubmit2) \
    X(vkQueueSubmit2KHR) X(vkQueueBindSparse) X(vkQueuePresentKHR) X(vkAcquireNextImageKHR) X(vkAcquireNextImage2KHR) \
    X(vkWaitForPresentKHR) X(vkWaitForPresent2KHR) X(vkGetSwapchainStatusKHR) X(vkDestroySwapchainKHR) X(vkCreateFence) \
    X(vkDestroyFence) X(vkResetFences) X(vkWaitForFences) X(vkGetFenceStatus) X(vkGetFenceFdKHR) X(vkImportFenceFdKHR) \
    X(vkCreateSemaphore) X(vkDestroySemaphore) X(vkWaitSemaphores) X(vkWaitSemaphoresKHR) X(vkSignalSemaphore) \
    X(vkSignalSemaphoreKHR) X(vkGetSemaphoreCounterValue) X(vkGetSemaphoreCounterValueKHR) X(vkGetSemaphoreFdKHR) \
    X(vkImportSemaphoreFdKHR) X(vkLatencySleepNV) X(vkCreateEvent) X(vkDestroyEvent) X(vkGetEventStatus) X(vkSetEvent) \
    X(vkResetEvent) X(vkCmdSetEvent) X(vkCmdSetEvent2) X(vkCmdResetEvent) X(vkCmdResetEvent2) X(vkCreateCommandPool) \
    X(vkDestroyCommandPool) X(vkResetCommandPool) X(vkAllocateCommandBuffers) X(vkFreeCommandBuffers) \
    X(vkBeginCommandBuffer) X(vkEndCommandBuffer) X(vkResetCommandBuffer) X(vkCmdExecuteCommands) X(vkCmdDraw) \
    X(vkCmdDispatch) X(vkCreateQueryPool) X(vkDestroyQueryPool) X(vkResetQueryPool) X(vkResetQueryPoolEXT) \
    X(vkGetQueryPoolResults) X(vkCmdBeginQuery) X(vkCmdBeginQueryIndexedEXT) X(vkCmdEndQuery) X(vkCmdEndQueryIndexedEXT) \
    X(vkCmdResetQueryPool) X(vkCmdCopyQueryPoolResults) X(vkCmdCopyQueryPoolResultsToMemoryKHR) X(vkCmdWriteTimestamp) \
    X(vkCmdWriteTimestamp2) X(vkCmdWriteTimestamp2KHR) X(vkAcquireProfilingLockKHR) X(vkReleaseProfilingLockKHR) \
    X(vkCmdWriteAccelerationStructuresPropertiesKHR) X(vkCmdWriteAccelerationStructuresPropertiesNV) \
    X(vkCmdWriteMicromapsPropertiesEXT) X(vkCmdBuildAccelerationStructuresKHR) X(vkCmdBuildAccelerationStructuresIndirectKHR) \
    X(vkBuildAccelerationStructuresKHR) X(vkCmdBuildAccelerationStructureNV) X(vkCmdBuildMicromapsEXT) \
    X(vkBuildMicromapsEXT) X(vkCmdCopyAccelerationStructureKHR) X(vkDestroyAccelerationStructureKHR) X(vkCreateBuffer) \
    X(vkDestroyBuffer) X(vkGetBufferMemoryRequirements) X(vkAllocateMemory) X(vkFreeMemory) X(vkBindBufferMemory) \
    X(vkBindBufferMemory2) X(vkCreateRenderPass) X(vkCreateRenderPass2) X(vkDestroyRenderPass) X(vkCreateFramebuffer) \
    X(vkDestroyFramebuffer) X(vkCmdBeginRenderPass) X(vkCmdBeginRenderPass2) X(vkCmdNextSubpass) X(vkCmdNextSubpass2) \
    X(vkCmdEndRenderPass) X(vkCmdEndRenderPass2) X(vkCmdBeginRendering) X(vkCmdEndRendering) X(vkCmdEndRendering2KHR) \
    X(vkCmdBeginPerTileExecutionQCOM) X(vkCmdEndPerTileExecutionQCOM) X(vkCreateVideoSessionKHR) \
    X(vkDestroyVideoSessionKHR) X(vkCmdBeginVideoCodingKHR) X(vkCmdEndVideoCodingKHR) X(vkCmdDecodeVideoKHR) \
    X(vkCmdEncodeVideoKHR) X(vkCreateDescriptorSetLayout) X(vkDestroyDescriptorSetLayout) X(vkCreatePipelineLayout) \
    X(vkDestroyPipelineLayout) X(vkCreateDescriptorPool) X(vkDestroyDescriptorPool) X(vkResetDescriptorPool) \
    X(vkAllocateDescriptorSets) X(vkFreeDescriptorSets) X(vkCmdBindDescriptorSets) X(vkCmdBindDescriptorSets2) \
    A(vkCmdBindDescriptorSets2KHR, vkCmdBindDescriptorSets2) X(vkUpdateDescriptorSets) X(vkUpdateDescriptorSetWithTemplate) \
    X(vkCmdPushDescriptorSetKHR) X(vkDebugMarkerSetObjectNameEXT) X(vkCmdDebugMarkerBeginEXT) X(vkCmdDebugMarkerEndEXT) \
    X(vkCmdPipelineBarrier) X(vkCmdPipelineBarrier2) X(vkCmdWaitEvents) X(vkCmdWaitEvents2) X(vkCmdSetDeviceMask) \
    X(vkLatencySleepLegacyNV) X(vkGetDescriptorSetHostMappingVALVE) X(vkGetFenceWin32HandleKHR) \
    X(vkImportFenceWin32HandleKHR) X(vkGetSemaphoreWin32HandleKHR) X(vkImportSemaphoreWin32HandleKHR) \
    X(vkDebugMarkerSetObjectTagEXT) X(vkCreateDescriptorUpdateTemplate) X(vkDestroyDescriptorUpdateTemplate) \
    X(vkCreateSampler) X(vkDestroySampler) X(vkGetBufferDeviceAddress) X(vkCreateImage) X(vkDestroyImage) \
    X(vkGetImageMemoryRequirements) X(vkBindImageMemory) X(vkCreateImageView) X(vkDestroyImageView) X(vkCreateBufferView) \
    X(vkDestroyBufferView) X(vkCreateAccelerationStructureKHR) X(vkCreateSwapchainKHR) X(vkGetSwapchainImagesKHR) \
    X(vkCreateShaderModule) X(vkDestroyShaderModule) X(vkCreateGraphicsPipelines) X(vkCreateComputePipelines) \
    X(vkCreateRayTracingPipelinesKHR) X(vkDestroyPipeline) X(vkCreateShadersEXT) X(vkDestroyShaderEXT) X(vkCmdBindPipeline) \
    X(vkCmdBindShadersEXT) X(vkCmdPushConstants) X(vkCmdSetRasterizerDiscardEnable) X(vkCmdSetRasterizationStreamEXT) \
    X(vkCmdSetDescriptorBufferOffsetsEXT) X(vkCmdPushConstants2) X(vkCmdBeginConditionalRenderingEXT) \
    X(vkCmdEndConditionalRenderingEXT) X(vkCmdPushDataEXT) X(vkCmdBindSamplerHeapEXT) X(vkCmdBindResourceHeapEXT) \
    X(vkBindImageMemory2) X(vkGetImageMemoryRequirements2) X(vkTransitionImageLayout) X(vkCmdCopyBufferToImage) \
    X(vkCmdClearColorImage) A(vkTransitionImageLayoutEXT, vkTransitionImageLayout) \
    A(vkCmdPushConstants2KHR, vkCmdPushConstants2)
// clang-format on

#define DECLARE_COMMAND(name) extern PFN_##name name;
#define DECLARE_ALIAS(name, canonical) extern PFN_##canonical name;
DECLARE_COMMAND(vkGetInstanceProcAddr)
DECLARE_COMMAND(vkCreateInstance)
INSTANCE_COMMANDS(DECLARE_COMMAND, DECLARE_ALIAS)
DEVICE_COMMANDS(DECLARE_COMMAND, DECLARE_ALIAS)

// `wrap` may be NULL.
void load_loader(const char *path, PFN_vkGetInstanceProcAddr (*wrap)(PFN_vkGetInstanceProcAddr));
void load_instance_commands(VkInstance instance);
void load_device_commands(VkDevice device);

// Ends the test or the program. Each executable defines it.
__attribute__((format(printf, 1, 2))) _Noreturn void give_up(const char *format, ...);

#define MUST(call) must_succeed(call, #call)

static inline void must_succeed(VkResult result, const char *call) {
    if (result != VK_SUCCESS)
        give_up("%s returned %d", call, result);
}
