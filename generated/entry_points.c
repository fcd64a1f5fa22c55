// Written by scripts/generate.py. Do not edit.
#include "entry_points.h"
#include "hooks/commands/draws.h"
#include "hooks/common/thunks.h"

static VKAPI_ATTR VkResult VKAPI_CALL entry_vkBindBufferMemory2(VkDevice device, uint32_t bindInfoCount, const VkBindBufferMemoryInfo* pBindInfos) { return hook_vkBindBufferMemory2(device, bindInfoCount, pBindInfos, CALL_SITE(vkBindBufferMemory2)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkBindBufferMemory2KHR(VkDevice device, uint32_t bindInfoCount, const VkBindBufferMemoryInfo* pBindInfos) { return hook_vkBindBufferMemory2(device, bindInfoCount, pBindInfos, CALL_SITE(vkBindBufferMemory2KHR)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkBindImageMemory2(VkDevice device, uint32_t bindInfoCount, const VkBindImageMemoryInfo* pBindInfos) { return hook_vkBindImageMemory2(device, bindInfoCount, pBindInfos, CALL_SITE(vkBindImageMemory2)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkBindImageMemory2KHR(VkDevice device, uint32_t bindInfoCount, const VkBindImageMemoryInfo* pBindInfos) { return hook_vkBindImageMemory2(device, bindInfoCount, pBindInfos, CALL_SITE(vkBindImageMemory2KHR)); }
COUNTING_THUNK(vkCmdBeginCustomResolveEXT, (void * a0, const void * a1), (a0, a1))
COUNTING_RESULT_THUNK(vkCmdBeginGpaSampleAMD, (void * a0, uint64_t a1, const void * a2, const void * a3), (a0, a1, a2, a3))
COUNTING_RESULT_THUNK(vkCmdBeginGpaSessionAMD, (void * a0, uint64_t a1), (a0, a1))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdBeginRenderPass2(VkCommandBuffer commandBuffer, const VkRenderPassBeginInfo* pRenderPassBegin, const VkSubpassBeginInfo* pSubpassBeginInfo) { hook_vkCmdBeginRenderPass2(commandBuffer, pRenderPassBegin, pSubpassBeginInfo, CALL_SITE(vkCmdBeginRenderPass2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdBeginRenderPass2KHR(VkCommandBuffer commandBuffer, const VkRenderPassBeginInfo* pRenderPassBegin, const VkSubpassBeginInfo* pSubpassBeginInfo) { hook_vkCmdBeginRenderPass2(commandBuffer, pRenderPassBegin, pSubpassBeginInfo, CALL_SITE(vkCmdBeginRenderPass2KHR)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdBeginRendering(VkCommandBuffer commandBuffer, const VkRenderingInfo* pRenderingInfo) { hook_vkCmdBeginRendering(commandBuffer, pRenderingInfo, CALL_SITE(vkCmdBeginRendering)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdBeginRenderingKHR(VkCommandBuffer commandBuffer, const VkRenderingInfo* pRenderingInfo) { hook_vkCmdBeginRendering(commandBuffer, pRenderingInfo, CALL_SITE(vkCmdBeginRenderingKHR)); }
COUNTING_THUNK(vkCmdBeginShaderInstrumentationARM, (void * a0, uint64_t a1), (a0, a1))
COUNTING_THUNK(vkCmdBeginTransformFeedback2EXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdBeginTransformFeedbackEXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3, const void * a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdBindDescriptorBuffersEXT, (void * a0, uint32_t a1, const void * a2), (a0, a1, a2))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdBindDescriptorSets2(VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo* pBindDescriptorSetsInfo) { hook_vkCmdBindDescriptorSets2(commandBuffer, pBindDescriptorSetsInfo, CALL_SITE(vkCmdBindDescriptorSets2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdBindDescriptorSets2KHR(VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo* pBindDescriptorSetsInfo) { hook_vkCmdBindDescriptorSets2(commandBuffer, pBindDescriptorSetsInfo, CALL_SITE(vkCmdBindDescriptorSets2KHR)); }
COUNTING_THUNK(vkCmdBindIndexBuffer, (void * a0, uint64_t a1, uint64_t a2, int32_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdBindIndexBuffer2, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, int32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdBindIndexBuffer2KHR, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, int32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdBindIndexBuffer3KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdBindInvocationMaskHUAWEI, (void * a0, uint64_t a1, int32_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdBindShadingRateImageNV, (void * a0, uint64_t a1, int32_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdBindTileMemoryQCOM, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdBindTransformFeedbackBuffers2EXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdBindTransformFeedbackBuffersEXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3, const void * a4, const void * a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdBindVertexBuffers, (void * a0, uint32_t a1, uint32_t a2, const void * a3, const void * a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdBindVertexBuffers2, (void * a0, uint32_t a1, uint32_t a2, const void * a3, const void * a4, const void * a5, const void * a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdBindVertexBuffers2EXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3, const void * a4, const void * a5, const void * a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdBindVertexBuffers3KHR, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdBlitImage, (void * a0, uint64_t a1, int32_t a2, uint64_t a3, int32_t a4, uint32_t a5, const void * a6, int32_t a7), (a0, a1, a2, a3, a4, a5, a6, a7))
COUNTING_THUNK(vkCmdBlitImage2, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdBlitImage2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdBuildClusterAccelerationStructureIndirectNV, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdBuildPartitionedAccelerationStructuresNV, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdClearAttachments, (void * a0, uint32_t a1, const void * a2, uint32_t a3, const void * a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdClearColorImage, (void * a0, uint64_t a1, int32_t a2, const void * a3, uint32_t a4, const void * a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdClearDepthStencilImage, (void * a0, uint64_t a1, int32_t a2, const void * a3, uint32_t a4, const void * a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdControlVideoCodingKHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdConvertCooperativeVectorMatrixNV, (void * a0, uint32_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdCopyBuffer, (void * a0, uint64_t a1, uint64_t a2, uint32_t a3, const void * a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdCopyBuffer2, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyBuffer2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyBufferToImage, (void * a0, uint64_t a1, uint64_t a2, int32_t a3, uint32_t a4, const void * a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdCopyBufferToImage2, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyBufferToImage2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyGpaSessionResultsAMD, (void * a0, uint64_t a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyImage, (void * a0, uint64_t a1, int32_t a2, uint64_t a3, int32_t a4, uint32_t a5, const void * a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdCopyImage2, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyImage2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyImageToBuffer, (void * a0, uint64_t a1, int32_t a2, uint64_t a3, uint32_t a4, const void * a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdCopyImageToBuffer2, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyImageToBuffer2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyImageToMemoryKHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyMemoryIndirectKHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyMemoryIndirectNV, (void * a0, uint64_t a1, uint32_t a2, uint32_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdCopyMemoryKHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyMemoryToImageIndirectKHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyMemoryToImageIndirectNV, (void * a0, uint64_t a1, uint32_t a2, uint32_t a3, uint64_t a4, int32_t a5, const void * a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdCopyMemoryToImageKHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyMicromapToMemoryEXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCopyTensorARM, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCuLaunchKernelNVX, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdCudaLaunchKernelNV, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdDebugMarkerInsertEXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdDecompressMemoryEXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdDecompressMemoryIndirectCountEXT, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint32_t a4, uint32_t a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdDecompressMemoryIndirectCountNV, (void * a0, uint64_t a1, uint64_t a2, uint32_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdDecompressMemoryNV, (void * a0, uint32_t a1, const void * a2), (a0, a1, a2))
DRAW_THUNK(vkCmdDispatch, BIND_COMPUTE, a1 && a2 && a3 ? DIRECT_REACH : 0, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3), (a0, a1, a2, a3))
DRAW_THUNK(vkCmdDispatchBase, BIND_COMPUTE, a4 && a5 && a6 ? DIRECT_REACH : 0, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3, uint32_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
DRAW_THUNK(vkCmdDispatchBaseKHR, BIND_COMPUTE, a4 && a5 && a6 ? DIRECT_REACH : 0, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3, uint32_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDispatchDataGraphARM, (void * a0, uint64_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdDispatchGraphAMDX, (void * a0, uint64_t a1, uint64_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdDispatchGraphIndirectAMDX, (void * a0, uint64_t a1, uint64_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdDispatchGraphIndirectCountAMDX, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3), (a0, a1, a2, a3))
DRAW_THUNK(vkCmdDispatchIndirect, BIND_COMPUTE, REACH_POSSIBLE, (void * a0, uint64_t a1, uint64_t a2), (a0, a1, a2))
DRAW_THUNK(vkCmdDispatchIndirect2KHR, BIND_COMPUTE, REACH_POSSIBLE, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdDispatchTileQCOM, (void * a0, const void * a1), (a0, a1))
DRAW_THUNK(vkCmdDraw, BIND_GRAPHICS, a1 && a2 ? DIRECT_REACH : 0, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdDrawClusterHUAWEI, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdDrawClusterIndirectHUAWEI, (void * a0, uint64_t a1, uint64_t a2), (a0, a1, a2))
DRAW_THUNK(vkCmdDrawIndexed, BIND_GRAPHICS, a1 && a2 ? DIRECT_REACH : 0, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3, int32_t a4, uint32_t a5), (a0, a1, a2, a3, a4, a5))
DRAW_THUNK(vkCmdDrawIndexedIndirect, BIND_GRAPHICS, a3 ? REACH_POSSIBLE : 0, (void * a0, uint64_t a1, uint64_t a2, uint32_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
DRAW_THUNK(vkCmdDrawIndexedIndirect2KHR, BIND_GRAPHICS, REACH_POSSIBLE, (void * a0, const void * a1), (a0, a1))
DRAW_THUNK(vkCmdDrawIndexedIndirectCount, BIND_GRAPHICS, a5 ? REACH_POSSIBLE : 0, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
DRAW_THUNK(vkCmdDrawIndexedIndirectCount2KHR, BIND_GRAPHICS, REACH_POSSIBLE, (void * a0, const void * a1), (a0, a1))
DRAW_THUNK(vkCmdDrawIndexedIndirectCountAMD, BIND_GRAPHICS, a5 ? REACH_POSSIBLE : 0, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
DRAW_THUNK(vkCmdDrawIndexedIndirectCountKHR, BIND_GRAPHICS, a5 ? REACH_POSSIBLE : 0, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
DRAW_THUNK(vkCmdDrawIndirect, BIND_GRAPHICS, a3 ? REACH_POSSIBLE : 0, (void * a0, uint64_t a1, uint64_t a2, uint32_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
DRAW_THUNK(vkCmdDrawIndirect2KHR, BIND_GRAPHICS, REACH_POSSIBLE, (void * a0, const void * a1), (a0, a1))
DRAW_THUNK(vkCmdDrawIndirectByteCount2EXT, BIND_GRAPHICS, a1 ? REACH_POSSIBLE : 0, (void * a0, uint32_t a1, uint32_t a2, const void * a3, uint32_t a4, uint32_t a5), (a0, a1, a2, a3, a4, a5))
DRAW_THUNK(vkCmdDrawIndirectByteCountEXT, BIND_GRAPHICS, a1 ? REACH_POSSIBLE : 0, (void * a0, uint32_t a1, uint32_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
DRAW_THUNK(vkCmdDrawIndirectCount, BIND_GRAPHICS, a5 ? REACH_POSSIBLE : 0, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
DRAW_THUNK(vkCmdDrawIndirectCount2KHR, BIND_GRAPHICS, REACH_POSSIBLE, (void * a0, const void * a1), (a0, a1))
DRAW_THUNK(vkCmdDrawIndirectCountAMD, BIND_GRAPHICS, a5 ? REACH_POSSIBLE : 0, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
DRAW_THUNK(vkCmdDrawIndirectCountKHR, BIND_GRAPHICS, a5 ? REACH_POSSIBLE : 0, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
DRAW_THUNK(vkCmdDrawMeshTasksEXT, BIND_GRAPHICS, a1 && a2 && a3 ? DIRECT_REACH : 0, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3), (a0, a1, a2, a3))
DRAW_THUNK(vkCmdDrawMeshTasksIndirect2EXT, BIND_GRAPHICS, REACH_POSSIBLE, (void * a0, const void * a1), (a0, a1))
DRAW_THUNK(vkCmdDrawMeshTasksIndirectCount2EXT, BIND_GRAPHICS, REACH_POSSIBLE, (void * a0, const void * a1), (a0, a1))
DRAW_THUNK(vkCmdDrawMeshTasksIndirectCountEXT, BIND_GRAPHICS, a5 ? REACH_POSSIBLE : 0, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDrawMeshTasksIndirectCountNV, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
DRAW_THUNK(vkCmdDrawMeshTasksIndirectEXT, BIND_GRAPHICS, a3 ? REACH_POSSIBLE : 0, (void * a0, uint64_t a1, uint64_t a2, uint32_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdDrawMeshTasksIndirectNV, (void * a0, uint64_t a1, uint64_t a2, uint32_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdDrawMeshTasksNV, (void * a0, uint32_t a1, uint32_t a2), (a0, a1, a2))
DRAW_THUNK(vkCmdDrawMultiEXT, BIND_GRAPHICS, a1 && a3 ? reach_of_multi_draw(a2, a1, a5) : 0, (void * a0, uint32_t a1, const void * a2, uint32_t a3, uint32_t a4, uint32_t a5), (a0, a1, a2, a3, a4, a5))
DRAW_THUNK(vkCmdDrawMultiIndexedEXT, BIND_GRAPHICS, a1 && a3 ? reach_of_multi_draw(a2, a1, a5) : 0, (void * a0, uint32_t a1, const void * a2, uint32_t a3, uint32_t a4, uint32_t a5, const void * a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdEndGpaSampleAMD, (void * a0, uint64_t a1, uint32_t a2), (a0, a1, a2))
COUNTING_RESULT_THUNK(vkCmdEndGpaSessionAMD, (void * a0, uint64_t a1), (a0, a1))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdEndRenderPass2(VkCommandBuffer commandBuffer, const VkSubpassEndInfo* pSubpassEndInfo) { hook_vkCmdEndRenderPass2(commandBuffer, pSubpassEndInfo, CALL_SITE(vkCmdEndRenderPass2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdEndRenderPass2KHR(VkCommandBuffer commandBuffer, const VkSubpassEndInfo* pSubpassEndInfo) { hook_vkCmdEndRenderPass2(commandBuffer, pSubpassEndInfo, CALL_SITE(vkCmdEndRenderPass2KHR)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdEndRendering(VkCommandBuffer commandBuffer) { hook_vkCmdEndRendering(commandBuffer, CALL_SITE(vkCmdEndRendering)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdEndRendering2EXT(VkCommandBuffer commandBuffer, const VkRenderingEndInfoKHR* pRenderingEndInfo) { hook_vkCmdEndRendering2KHR(commandBuffer, pRenderingEndInfo, CALL_SITE(vkCmdEndRendering2EXT)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdEndRendering2KHR(VkCommandBuffer commandBuffer, const VkRenderingEndInfoKHR* pRenderingEndInfo) { hook_vkCmdEndRendering2KHR(commandBuffer, pRenderingEndInfo, CALL_SITE(vkCmdEndRendering2KHR)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdEndRenderingKHR(VkCommandBuffer commandBuffer) { hook_vkCmdEndRendering(commandBuffer, CALL_SITE(vkCmdEndRenderingKHR)); }
COUNTING_THUNK(vkCmdEndShaderInstrumentationARM, (void * a0), (a0))
COUNTING_THUNK(vkCmdEndTransformFeedback2EXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdEndTransformFeedbackEXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3, const void * a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdFillBuffer, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdFillMemoryKHR, (void * a0, const void * a1, uint32_t a2, uint32_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdInitializeGraphScratchMemoryAMDX, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdInsertDebugUtilsLabelEXT, (void * a0, const void * a1), (a0, a1))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdNextSubpass2(VkCommandBuffer commandBuffer, const VkSubpassBeginInfo* pSubpassBeginInfo, const VkSubpassEndInfo* pSubpassEndInfo) { hook_vkCmdNextSubpass2(commandBuffer, pSubpassBeginInfo, pSubpassEndInfo, CALL_SITE(vkCmdNextSubpass2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdNextSubpass2KHR(VkCommandBuffer commandBuffer, const VkSubpassBeginInfo* pSubpassBeginInfo, const VkSubpassEndInfo* pSubpassEndInfo) { hook_vkCmdNextSubpass2(commandBuffer, pSubpassBeginInfo, pSubpassEndInfo, CALL_SITE(vkCmdNextSubpass2KHR)); }
COUNTING_THUNK(vkCmdOpticalFlowExecuteNV, (void * a0, uint64_t a1, const void * a2), (a0, a1, a2))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPipelineBarrier2(VkCommandBuffer commandBuffer, const VkDependencyInfo* pDependencyInfo) { hook_vkCmdPipelineBarrier2(commandBuffer, pDependencyInfo, BARE_CALL_SITE(vkCmdPipelineBarrier2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPipelineBarrier2KHR(VkCommandBuffer commandBuffer, const VkDependencyInfo* pDependencyInfo) { hook_vkCmdPipelineBarrier2(commandBuffer, pDependencyInfo, BARE_CALL_SITE(vkCmdPipelineBarrier2KHR)); }
COUNTING_THUNK(vkCmdPreprocessGeneratedCommandsEXT, (void * a0, const void * a1, void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdPreprocessGeneratedCommandsNV, (void * a0, const void * a1), (a0, a1))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPushConstants2(VkCommandBuffer commandBuffer, const VkPushConstantsInfo* pPushConstantsInfo) { hook_vkCmdPushConstants2(commandBuffer, pPushConstantsInfo, BARE_CALL_SITE(vkCmdPushConstants2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPushConstants2KHR(VkCommandBuffer commandBuffer, const VkPushConstantsInfo* pPushConstantsInfo) { hook_vkCmdPushConstants2(commandBuffer, pPushConstantsInfo, BARE_CALL_SITE(vkCmdPushConstants2KHR)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPushDescriptorSet(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t set, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites) { hook_vkCmdPushDescriptorSet(commandBuffer, pipelineBindPoint, layout, set, descriptorWriteCount, pDescriptorWrites, CALL_SITE(vkCmdPushDescriptorSet)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPushDescriptorSet2(VkCommandBuffer commandBuffer, const VkPushDescriptorSetInfo* pPushDescriptorSetInfo) { hook_vkCmdPushDescriptorSet2(commandBuffer, pPushDescriptorSetInfo, CALL_SITE(vkCmdPushDescriptorSet2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPushDescriptorSet2KHR(VkCommandBuffer commandBuffer, const VkPushDescriptorSetInfo* pPushDescriptorSetInfo) { hook_vkCmdPushDescriptorSet2(commandBuffer, pPushDescriptorSetInfo, CALL_SITE(vkCmdPushDescriptorSet2KHR)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPushDescriptorSetKHR(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t set, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites) { hook_vkCmdPushDescriptorSet(commandBuffer, pipelineBindPoint, layout, set, descriptorWriteCount, pDescriptorWrites, CALL_SITE(vkCmdPushDescriptorSetKHR)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPushDescriptorSetWithTemplate(VkCommandBuffer commandBuffer, VkDescriptorUpdateTemplate descriptorUpdateTemplate, VkPipelineLayout layout, uint32_t set, const void* pData) { hook_vkCmdPushDescriptorSetWithTemplate(commandBuffer, descriptorUpdateTemplate, layout, set, pData, CALL_SITE(vkCmdPushDescriptorSetWithTemplate)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPushDescriptorSetWithTemplate2(VkCommandBuffer commandBuffer, const VkPushDescriptorSetWithTemplateInfo* pPushDescriptorSetWithTemplateInfo) { hook_vkCmdPushDescriptorSetWithTemplate2(commandBuffer, pPushDescriptorSetWithTemplateInfo, CALL_SITE(vkCmdPushDescriptorSetWithTemplate2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPushDescriptorSetWithTemplate2KHR(VkCommandBuffer commandBuffer, const VkPushDescriptorSetWithTemplateInfo* pPushDescriptorSetWithTemplateInfo) { hook_vkCmdPushDescriptorSetWithTemplate2(commandBuffer, pPushDescriptorSetWithTemplateInfo, CALL_SITE(vkCmdPushDescriptorSetWithTemplate2KHR)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPushDescriptorSetWithTemplateKHR(VkCommandBuffer commandBuffer, VkDescriptorUpdateTemplate descriptorUpdateTemplate, VkPipelineLayout layout, uint32_t set, const void* pData) { hook_vkCmdPushDescriptorSetWithTemplate(commandBuffer, descriptorUpdateTemplate, layout, set, pData, CALL_SITE(vkCmdPushDescriptorSetWithTemplateKHR)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdResetEvent2(VkCommandBuffer commandBuffer, VkEvent event, VkPipelineStageFlags2 stageMask) { hook_vkCmdResetEvent2(commandBuffer, event, stageMask, CALL_SITE(vkCmdResetEvent2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdResetEvent2KHR(VkCommandBuffer commandBuffer, VkEvent event, VkPipelineStageFlags2 stageMask) { hook_vkCmdResetEvent2(commandBuffer, event, stageMask, CALL_SITE(vkCmdResetEvent2KHR)); }
COUNTING_THUNK(vkCmdResolveImage, (void * a0, uint64_t a1, int32_t a2, uint64_t a3, int32_t a4, uint32_t a5, const void * a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdResolveImage2, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdResolveImage2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdSetAlphaToCoverageEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetAlphaToOneEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetAttachmentFeedbackLoopEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetBlendConstants, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdSetCheckpointNV, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdSetCoarseSampleOrderNV, (void * a0, int32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetColorBlendAdvancedEXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetColorBlendEnableEXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetColorBlendEquationEXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetColorWriteEnableEXT, (void * a0, uint32_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetColorWriteMaskEXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetComputeOccupancyPriorityNV, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdSetConservativeRasterizationModeEXT, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetCoverageModulationModeNV, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetCoverageModulationTableEnableNV, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetCoverageModulationTableNV, (void * a0, uint32_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetCoverageReductionModeNV, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetCoverageToColorEnableNV, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetCoverageToColorLocationNV, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetCullMode, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetCullModeEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthBias, (void * a0, float a1, float a2, float a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetDepthBias2EXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthBiasEnable, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthBiasEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthBounds, (void * a0, float a1, float a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetDepthBoundsTestEnable, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthBoundsTestEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthClampEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthClampRangeEXT, (void * a0, int32_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetDepthClipEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthClipNegativeOneToOneEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthCompareOp, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthCompareOpEXT, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthTestEnable, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthTestEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthWriteEnable, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDepthWriteEnableEXT, (void * a0, uint32_t a1), (a0, a1))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdSetDeviceMask(VkCommandBuffer commandBuffer, uint32_t deviceMask) { hook_vkCmdSetDeviceMask(commandBuffer, deviceMask, CALL_SITE(vkCmdSetDeviceMask)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdSetDeviceMaskKHR(VkCommandBuffer commandBuffer, uint32_t deviceMask) { hook_vkCmdSetDeviceMask(commandBuffer, deviceMask, CALL_SITE(vkCmdSetDeviceMaskKHR)); }
COUNTING_THUNK(vkCmdSetDiscardRectangleEXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetDiscardRectangleEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDiscardRectangleModeEXT, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDispatchParametersARM, (void * a0, const void * a1), (a0, a1))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdSetEvent2(VkCommandBuffer commandBuffer, VkEvent event, const VkDependencyInfo* pDependencyInfo) { hook_vkCmdSetEvent2(commandBuffer, event, pDependencyInfo, CALL_SITE(vkCmdSetEvent2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdSetEvent2KHR(VkCommandBuffer commandBuffer, VkEvent event, const VkDependencyInfo* pDependencyInfo) { hook_vkCmdSetEvent2(commandBuffer, event, pDependencyInfo, CALL_SITE(vkCmdSetEvent2KHR)); }
COUNTING_THUNK(vkCmdSetExclusiveScissorEnableNV, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetExclusiveScissorNV, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetExtraPrimitiveOverestimationSizeEXT, (void * a0, float a1), (a0, a1))
COUNTING_THUNK(vkCmdSetFragmentShadingRateEnumNV, (void * a0, int32_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetFragmentShadingRateKHR, (void * a0, const void * a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetFrontFace, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetFrontFaceEXT, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetLineRasterizationModeEXT, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetLineStipple, (void * a0, uint32_t a1, uint16_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetLineStippleEXT, (void * a0, uint32_t a1, uint16_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetLineStippleEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetLineStippleKHR, (void * a0, uint32_t a1, uint16_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetLineWidth, (void * a0, float a1), (a0, a1))
COUNTING_THUNK(vkCmdSetLogicOpEXT, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetLogicOpEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetPatchControlPointsEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_RESULT_THUNK(vkCmdSetPerformanceMarkerINTEL, (void * a0, const void * a1), (a0, a1))
COUNTING_RESULT_THUNK(vkCmdSetPerformanceOverrideINTEL, (void * a0, const void * a1), (a0, a1))
COUNTING_RESULT_THUNK(vkCmdSetPerformanceStreamMarkerINTEL, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdSetPolygonModeEXT, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetPrimitiveRestartEnable, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetPrimitiveRestartEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetPrimitiveRestartIndexEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetPrimitiveTopology, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetPrimitiveTopologyEXT, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetProvokingVertexModeEXT, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetRasterizationSamplesEXT, (void * a0, int32_t a1), (a0, a1))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdSetRasterizerDiscardEnable(VkCommandBuffer commandBuffer, VkBool32 rasterizerDiscardEnable) { hook_vkCmdSetRasterizerDiscardEnable(commandBuffer, rasterizerDiscardEnable, CALL_SITE(vkCmdSetRasterizerDiscardEnable)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdSetRasterizerDiscardEnableEXT(VkCommandBuffer commandBuffer, VkBool32 rasterizerDiscardEnable) { hook_vkCmdSetRasterizerDiscardEnable(commandBuffer, rasterizerDiscardEnable, CALL_SITE(vkCmdSetRasterizerDiscardEnableEXT)); }
COUNTING_THUNK(vkCmdSetRayTracingPipelineStackSizeKHR, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetRenderingAttachmentLocations, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdSetRenderingAttachmentLocationsKHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdSetRenderingInputAttachmentIndices, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdSetRenderingInputAttachmentIndicesKHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdSetRepresentativeFragmentTestEnableNV, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetSampleLocationsEXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdSetSampleLocationsEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetSampleMaskEXT, (void * a0, int32_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetScissor, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetScissorWithCount, (void * a0, uint32_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetScissorWithCountEXT, (void * a0, uint32_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetShadingRateImageEnableNV, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetStencilCompareMask, (void * a0, uint32_t a1, uint32_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetStencilOp, (void * a0, uint32_t a1, int32_t a2, int32_t a3, int32_t a4, int32_t a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdSetStencilOpEXT, (void * a0, uint32_t a1, int32_t a2, int32_t a3, int32_t a4, int32_t a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdSetStencilReference, (void * a0, uint32_t a1, uint32_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetStencilTestEnable, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetStencilTestEnableEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetStencilWriteMask, (void * a0, uint32_t a1, uint32_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetTessellationDomainOriginEXT, (void * a0, int32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetVertexInputEXT, (void * a0, uint32_t a1, const void * a2, uint32_t a3, const void * a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdSetViewport, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetViewportShadingRatePaletteNV, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetViewportSwizzleNV, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetViewportWScalingEnableNV, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetViewportWScalingNV, (void * a0, uint32_t a1, uint32_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdSetViewportWithCount, (void * a0, uint32_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSetViewportWithCountEXT, (void * a0, uint32_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdSubpassShadingHUAWEI, (void * a0), (a0))
DRAW_THUNK(vkCmdTraceRaysIndirect2KHR, BIND_RAY_TRACING, REACH_POSSIBLE, (void * a0, uint64_t a1), (a0, a1))
DRAW_THUNK(vkCmdTraceRaysIndirectKHR, BIND_RAY_TRACING, REACH_POSSIBLE, (void * a0, const void * a1, const void * a2, const void * a3, const void * a4, uint64_t a5), (a0, a1, a2, a3, a4, a5))
DRAW_THUNK(vkCmdTraceRaysKHR, BIND_RAY_TRACING, a5 && a6 && a7 ? DIRECT_REACH : 0, (void * a0, const void * a1, const void * a2, const void * a3, const void * a4, uint32_t a5, uint32_t a6, uint32_t a7), (a0, a1, a2, a3, a4, a5, a6, a7))
COUNTING_THUNK(vkCmdTraceRaysNV, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint64_t a5, uint64_t a6, uint64_t a7, uint64_t a8, uint64_t a9, uint64_t a10, uint64_t a11, uint32_t a12, uint32_t a13, uint32_t a14), (a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14))
COUNTING_THUNK(vkCmdUpdateBuffer, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, const void * a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdUpdateMemoryKHR, (void * a0, const void * a1, uint32_t a2, uint64_t a3, const void * a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdUpdatePipelineIndirectBufferNV, (void * a0, int32_t a1, uint64_t a2), (a0, a1, a2))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdWaitEvents2(VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent* pEvents, const VkDependencyInfo* pDependencyInfos) { hook_vkCmdWaitEvents2(commandBuffer, eventCount, pEvents, pDependencyInfos, CALL_SITE(vkCmdWaitEvents2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdWaitEvents2KHR(VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent* pEvents, const VkDependencyInfo* pDependencyInfos) { hook_vkCmdWaitEvents2(commandBuffer, eventCount, pEvents, pDependencyInfos, CALL_SITE(vkCmdWaitEvents2KHR)); }
COUNTING_THUNK(vkCmdWriteBufferMarker2AMD, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdWriteBufferMarkerAMD, (void * a0, int32_t a1, uint64_t a2, uint64_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdWriteMarkerToMemoryAMD, (void * a0, const void * a1), (a0, a1))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdWriteTimestamp2(VkCommandBuffer commandBuffer, VkPipelineStageFlags2 stage, VkQueryPool queryPool, uint32_t query) { hook_vkCmdWriteTimestamp2(commandBuffer, stage, queryPool, query, CALL_SITE(vkCmdWriteTimestamp2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdWriteTimestamp2KHR(VkCommandBuffer commandBuffer, VkPipelineStageFlags2 stage, VkQueryPool queryPool, uint32_t query) { hook_vkCmdWriteTimestamp2(commandBuffer, stage, queryPool, query, CALL_SITE(vkCmdWriteTimestamp2KHR)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkCreateDescriptorUpdateTemplate(VkDevice device, const VkDescriptorUpdateTemplateCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkDescriptorUpdateTemplate* pDescriptorUpdateTemplate) { return hook_vkCreateDescriptorUpdateTemplate(device, pCreateInfo, pAllocator, pDescriptorUpdateTemplate, CALL_SITE(vkCreateDescriptorUpdateTemplate)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkCreateDescriptorUpdateTemplateKHR(VkDevice device, const VkDescriptorUpdateTemplateCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkDescriptorUpdateTemplate* pDescriptorUpdateTemplate) { return hook_vkCreateDescriptorUpdateTemplate(device, pCreateInfo, pAllocator, pDescriptorUpdateTemplate, CALL_SITE(vkCreateDescriptorUpdateTemplateKHR)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkCreateRenderPass2(VkDevice device, const VkRenderPassCreateInfo2* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkRenderPass* pRenderPass) { return hook_vkCreateRenderPass2(device, pCreateInfo, pAllocator, pRenderPass, CALL_SITE(vkCreateRenderPass2)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkCreateRenderPass2KHR(VkDevice device, const VkRenderPassCreateInfo2* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkRenderPass* pRenderPass) { return hook_vkCreateRenderPass2(device, pCreateInfo, pAllocator, pRenderPass, CALL_SITE(vkCreateRenderPass2KHR)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkCreateSamplerYcbcrConversion(VkDevice device, const VkSamplerYcbcrConversionCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSamplerYcbcrConversion* pYcbcrConversion) { return hook_vkCreateSamplerYcbcrConversion(device, pCreateInfo, pAllocator, pYcbcrConversion, CALL_SITE(vkCreateSamplerYcbcrConversion)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkCreateSamplerYcbcrConversionKHR(VkDevice device, const VkSamplerYcbcrConversionCreateInfo* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkSamplerYcbcrConversion* pYcbcrConversion) { return hook_vkCreateSamplerYcbcrConversion(device, pCreateInfo, pAllocator, pYcbcrConversion, CALL_SITE(vkCreateSamplerYcbcrConversionKHR)); }
DEVICE_LOSS_THUNK(vkCreateSharedSwapchainsKHR, (void * a0, uint32_t a1, const void * a2, const void * a3, const void * a4), (a0, a1, a2, a3, a4))
static VKAPI_ATTR void VKAPI_CALL entry_vkDestroyDescriptorUpdateTemplate(VkDevice device, VkDescriptorUpdateTemplate descriptorUpdateTemplate, const VkAllocationCallbacks* pAllocator) { hook_vkDestroyDescriptorUpdateTemplate(device, descriptorUpdateTemplate, pAllocator, CALL_SITE(vkDestroyDescriptorUpdateTemplate)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkDestroyDescriptorUpdateTemplateKHR(VkDevice device, VkDescriptorUpdateTemplate descriptorUpdateTemplate, const VkAllocationCallbacks* pAllocator) { hook_vkDestroyDescriptorUpdateTemplate(device, descriptorUpdateTemplate, pAllocator, CALL_SITE(vkDestroyDescriptorUpdateTemplateKHR)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkDestroySamplerYcbcrConversion(VkDevice device, VkSamplerYcbcrConversion ycbcrConversion, const VkAllocationCallbacks* pAllocator) { hook_vkDestroySamplerYcbcrConversion(device, ycbcrConversion, pAllocator, CALL_SITE(vkDestroySamplerYcbcrConversion)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkDestroySamplerYcbcrConversionKHR(VkDevice device, VkSamplerYcbcrConversion ycbcrConversion, const VkAllocationCallbacks* pAllocator) { hook_vkDestroySamplerYcbcrConversion(device, ycbcrConversion, pAllocator, CALL_SITE(vkDestroySamplerYcbcrConversionKHR)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkGetDescriptorSetLayoutSupport(VkDevice device, const VkDescriptorSetLayoutCreateInfo* pCreateInfo, VkDescriptorSetLayoutSupport* pSupport) { hook_vkGetDescriptorSetLayoutSupport(device, pCreateInfo, pSupport, CALL_SITE(vkGetDescriptorSetLayoutSupport)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkGetDescriptorSetLayoutSupportKHR(VkDevice device, const VkDescriptorSetLayoutCreateInfo* pCreateInfo, VkDescriptorSetLayoutSupport* pSupport) { hook_vkGetDescriptorSetLayoutSupport(device, pCreateInfo, pSupport, CALL_SITE(vkGetDescriptorSetLayoutSupportKHR)); }
DEVICE_LOSS_THUNK(vkGetPastPresentationTimingEXT, (void * a0, const void * a1, const void * a2), (a0, a1, a2))
DEVICE_LOSS_THUNK(vkGetPastPresentationTimingGOOGLE, (void * a0, uint64_t a1, const void * a2, const void * a3), (a0, a1, a2, a3))
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkGetPhysicalDeviceToolProperties(VkPhysicalDevice physicalDevice, uint32_t* pToolCount, VkPhysicalDeviceToolProperties* pToolProperties) { return hook_vkGetPhysicalDeviceToolProperties(physicalDevice, pToolCount, pToolProperties, CALL_SITE(vkGetPhysicalDeviceToolProperties)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkGetPhysicalDeviceToolPropertiesEXT(VkPhysicalDevice physicalDevice, uint32_t* pToolCount, VkPhysicalDeviceToolProperties* pToolProperties) { return hook_vkGetPhysicalDeviceToolProperties(physicalDevice, pToolCount, pToolProperties, CALL_SITE(vkGetPhysicalDeviceToolPropertiesEXT)); }
DEVICE_LOSS_THUNK(vkGetRefreshCycleDurationGOOGLE, (void * a0, uint64_t a1, const void * a2), (a0, a1, a2))
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkGetSemaphoreCounterValue(VkDevice device, VkSemaphore semaphore, uint64_t* pValue) { return hook_vkGetSemaphoreCounterValue(device, semaphore, pValue, CALL_SITE(vkGetSemaphoreCounterValue)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkGetSemaphoreCounterValueKHR(VkDevice device, VkSemaphore semaphore, uint64_t* pValue) { return hook_vkGetSemaphoreCounterValue(device, semaphore, pValue, CALL_SITE(vkGetSemaphoreCounterValueKHR)); }
DEVICE_LOSS_THUNK(vkGetSwapchainCounterEXT, (void * a0, uint64_t a1, int32_t a2, const void * a3), (a0, a1, a2, a3))
DEVICE_LOSS_THUNK(vkGetSwapchainStatusKHR, (void * a0, uint64_t a1), (a0, a1))
DEVICE_LOSS_THUNK(vkQueueSetPerfHintQCOM, (void * a0, const void * a1), (a0, a1))
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkQueueSubmit2(VkQueue queue, uint32_t submitCount, const VkSubmitInfo2* pSubmits, VkFence fence) { return hook_vkQueueSubmit2(queue, submitCount, pSubmits, fence, CALL_SITE(vkQueueSubmit2)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkQueueSubmit2KHR(VkQueue queue, uint32_t submitCount, const VkSubmitInfo2* pSubmits, VkFence fence) { return hook_vkQueueSubmit2(queue, submitCount, pSubmits, fence, CALL_SITE(vkQueueSubmit2KHR)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkResetQueryPool(VkDevice device, VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount) { hook_vkResetQueryPool(device, queryPool, firstQuery, queryCount, CALL_SITE(vkResetQueryPool)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkResetQueryPoolEXT(VkDevice device, VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount) { hook_vkResetQueryPool(device, queryPool, firstQuery, queryCount, CALL_SITE(vkResetQueryPoolEXT)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkSignalSemaphore(VkDevice device, const VkSemaphoreSignalInfo* pSignalInfo) { return hook_vkSignalSemaphore(device, pSignalInfo, CALL_SITE(vkSignalSemaphore)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkSignalSemaphoreKHR(VkDevice device, const VkSemaphoreSignalInfo* pSignalInfo) { return hook_vkSignalSemaphore(device, pSignalInfo, CALL_SITE(vkSignalSemaphoreKHR)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkTransitionImageLayout(VkDevice device, uint32_t transitionCount, const VkHostImageLayoutTransitionInfo* pTransitions) { return hook_vkTransitionImageLayout(device, transitionCount, pTransitions, CALL_SITE(vkTransitionImageLayout)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkTransitionImageLayoutEXT(VkDevice device, uint32_t transitionCount, const VkHostImageLayoutTransitionInfo* pTransitions) { return hook_vkTransitionImageLayout(device, transitionCount, pTransitions, CALL_SITE(vkTransitionImageLayoutEXT)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkUpdateDescriptorSetWithTemplate(VkDevice device, VkDescriptorSet descriptorSet, VkDescriptorUpdateTemplate descriptorUpdateTemplate, const void* pData) { hook_vkUpdateDescriptorSetWithTemplate(device, descriptorSet, descriptorUpdateTemplate, pData, CALL_SITE(vkUpdateDescriptorSetWithTemplate)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkUpdateDescriptorSetWithTemplateKHR(VkDevice device, VkDescriptorSet descriptorSet, VkDescriptorUpdateTemplate descriptorUpdateTemplate, const void* pData) { hook_vkUpdateDescriptorSetWithTemplate(device, descriptorSet, descriptorUpdateTemplate, pData, CALL_SITE(vkUpdateDescriptorSetWithTemplateKHR)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkWaitSemaphores(VkDevice device, const VkSemaphoreWaitInfo* pWaitInfo, uint64_t timeout) { return hook_vkWaitSemaphores(device, pWaitInfo, timeout, CALL_SITE(vkWaitSemaphores)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkWaitSemaphoresKHR(VkDevice device, const VkSemaphoreWaitInfo* pWaitInfo, uint64_t timeout) { return hook_vkWaitSemaphores(device, pWaitInfo, timeout, CALL_SITE(vkWaitSemaphoresKHR)); }

const EntryPoint entry_points[COMMAND_COUNT] = {
    [CMD_vkAcquireNextImage2KHR] = {(PFN_vkVoidFunction)hook_vkAcquireNextImage2KHR, NEEDED_ALWAYS},
    [CMD_vkAcquireNextImageKHR] = {(PFN_vkVoidFunction)hook_vkAcquireNextImageKHR, NEEDED_ALWAYS},
    [CMD_vkAcquireProfilingLockKHR] = {(PFN_vkVoidFunction)hook_vkAcquireProfilingLockKHR, NEEDED_ALWAYS},
    [CMD_vkAllocateCommandBuffers] = {(PFN_vkVoidFunction)hook_vkAllocateCommandBuffers, NEEDED_ALWAYS},
    [CMD_vkAllocateDescriptorSets] = {(PFN_vkVoidFunction)hook_vkAllocateDescriptorSets, NEEDED_ALWAYS},
    [CMD_vkBeginCommandBuffer] = {(PFN_vkVoidFunction)hook_vkBeginCommandBuffer, NEEDED_ALWAYS},
    [CMD_vkBindBufferMemory] = {(PFN_vkVoidFunction)hook_vkBindBufferMemory, NEEDED_ALWAYS},
    [CMD_vkBindBufferMemory2] = {(PFN_vkVoidFunction)entry_vkBindBufferMemory2, NEEDED_ALWAYS},
    [CMD_vkBindBufferMemory2KHR] = {(PFN_vkVoidFunction)entry_vkBindBufferMemory2KHR, NEEDED_ALWAYS},
    [CMD_vkBindImageMemory] = {(PFN_vkVoidFunction)hook_vkBindImageMemory, NEEDED_ALWAYS},
    [CMD_vkBindImageMemory2] = {(PFN_vkVoidFunction)entry_vkBindImageMemory2, NEEDED_ALWAYS},
    [CMD_vkBindImageMemory2KHR] = {(PFN_vkVoidFunction)entry_vkBindImageMemory2KHR, NEEDED_ALWAYS},
    [CMD_vkBuildAccelerationStructuresKHR] = {(PFN_vkVoidFunction)hook_vkBuildAccelerationStructuresKHR, NEEDED_ALWAYS},
    [CMD_vkBuildMicromapsEXT] = {(PFN_vkVoidFunction)hook_vkBuildMicromapsEXT, NEEDED_ALWAYS},
    [CMD_vkCmdBeginConditionalRendering2EXT] = {(PFN_vkVoidFunction)hook_vkCmdBeginConditionalRendering2EXT, NEEDED_ALWAYS},
    [CMD_vkCmdBeginConditionalRenderingEXT] = {(PFN_vkVoidFunction)hook_vkCmdBeginConditionalRenderingEXT, NEEDED_ALWAYS},
    [CMD_vkCmdBeginCustomResolveEXT] = {(PFN_vkVoidFunction)entry_vkCmdBeginCustomResolveEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBeginDebugUtilsLabelEXT] = {(PFN_vkVoidFunction)hook_vkCmdBeginDebugUtilsLabelEXT, NEEDED_ALWAYS},
    [CMD_vkCmdBeginGpaSampleAMD] = {(PFN_vkVoidFunction)entry_vkCmdBeginGpaSampleAMD, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBeginGpaSessionAMD] = {(PFN_vkVoidFunction)entry_vkCmdBeginGpaSessionAMD, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBeginPerTileExecutionQCOM] = {(PFN_vkVoidFunction)hook_vkCmdBeginPerTileExecutionQCOM, NEEDED_ALWAYS},
    [CMD_vkCmdBeginQuery] = {(PFN_vkVoidFunction)hook_vkCmdBeginQuery, NEEDED_ALWAYS},
    [CMD_vkCmdBeginQueryIndexedEXT] = {(PFN_vkVoidFunction)hook_vkCmdBeginQueryIndexedEXT, NEEDED_ALWAYS},
    [CMD_vkCmdBeginRenderPass] = {(PFN_vkVoidFunction)hook_vkCmdBeginRenderPass, NEEDED_ALWAYS},
    [CMD_vkCmdBeginRenderPass2] = {(PFN_vkVoidFunction)entry_vkCmdBeginRenderPass2, NEEDED_ALWAYS},
    [CMD_vkCmdBeginRenderPass2KHR] = {(PFN_vkVoidFunction)entry_vkCmdBeginRenderPass2KHR, NEEDED_ALWAYS},
    [CMD_vkCmdBeginRendering] = {(PFN_vkVoidFunction)entry_vkCmdBeginRendering, NEEDED_ALWAYS},
    [CMD_vkCmdBeginRenderingKHR] = {(PFN_vkVoidFunction)entry_vkCmdBeginRenderingKHR, NEEDED_ALWAYS},
    [CMD_vkCmdBeginShaderInstrumentationARM] = {(PFN_vkVoidFunction)entry_vkCmdBeginShaderInstrumentationARM, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBeginTransformFeedback2EXT] = {(PFN_vkVoidFunction)entry_vkCmdBeginTransformFeedback2EXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBeginTransformFeedbackEXT] = {(PFN_vkVoidFunction)entry_vkCmdBeginTransformFeedbackEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBeginVideoCodingKHR] = {(PFN_vkVoidFunction)hook_vkCmdBeginVideoCodingKHR, NEEDED_ALWAYS},
    [CMD_vkCmdBindDescriptorBufferEmbeddedSamplers2EXT] = {(PFN_vkVoidFunction)hook_vkCmdBindDescriptorBufferEmbeddedSamplers2EXT, NEEDED_ALWAYS},
    [CMD_vkCmdBindDescriptorBufferEmbeddedSamplersEXT] = {(PFN_vkVoidFunction)hook_vkCmdBindDescriptorBufferEmbeddedSamplersEXT, NEEDED_ALWAYS},
    [CMD_vkCmdBindDescriptorBuffersEXT] = {(PFN_vkVoidFunction)entry_vkCmdBindDescriptorBuffersEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindDescriptorSets] = {(PFN_vkVoidFunction)hook_vkCmdBindDescriptorSets, NEEDED_ALWAYS},
    [CMD_vkCmdBindDescriptorSets2] = {(PFN_vkVoidFunction)entry_vkCmdBindDescriptorSets2, NEEDED_ALWAYS},
    [CMD_vkCmdBindDescriptorSets2KHR] = {(PFN_vkVoidFunction)entry_vkCmdBindDescriptorSets2KHR, NEEDED_ALWAYS},
    [CMD_vkCmdBindIndexBuffer] = {(PFN_vkVoidFunction)entry_vkCmdBindIndexBuffer, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindIndexBuffer2] = {(PFN_vkVoidFunction)entry_vkCmdBindIndexBuffer2, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindIndexBuffer2KHR] = {(PFN_vkVoidFunction)entry_vkCmdBindIndexBuffer2KHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindIndexBuffer3KHR] = {(PFN_vkVoidFunction)entry_vkCmdBindIndexBuffer3KHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindInvocationMaskHUAWEI] = {(PFN_vkVoidFunction)entry_vkCmdBindInvocationMaskHUAWEI, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindPipeline] = {(PFN_vkVoidFunction)hook_vkCmdBindPipeline, NEEDED_FOR_DRAWS},
    [CMD_vkCmdBindPipelineShaderGroupNV] = {(PFN_vkVoidFunction)hook_vkCmdBindPipelineShaderGroupNV, NEEDED_FOR_DRAWS},
    [CMD_vkCmdBindResourceHeapEXT] = {(PFN_vkVoidFunction)hook_vkCmdBindResourceHeapEXT, NEEDED_ALWAYS},
    [CMD_vkCmdBindSamplerHeapEXT] = {(PFN_vkVoidFunction)hook_vkCmdBindSamplerHeapEXT, NEEDED_ALWAYS},
    [CMD_vkCmdBindShadersEXT] = {(PFN_vkVoidFunction)hook_vkCmdBindShadersEXT, NEEDED_FOR_DRAWS},
    [CMD_vkCmdBindShadingRateImageNV] = {(PFN_vkVoidFunction)entry_vkCmdBindShadingRateImageNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindTileMemoryQCOM] = {(PFN_vkVoidFunction)entry_vkCmdBindTileMemoryQCOM, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindTransformFeedbackBuffers2EXT] = {(PFN_vkVoidFunction)entry_vkCmdBindTransformFeedbackBuffers2EXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindTransformFeedbackBuffersEXT] = {(PFN_vkVoidFunction)entry_vkCmdBindTransformFeedbackBuffersEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindVertexBuffers] = {(PFN_vkVoidFunction)entry_vkCmdBindVertexBuffers, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindVertexBuffers2] = {(PFN_vkVoidFunction)entry_vkCmdBindVertexBuffers2, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindVertexBuffers2EXT] = {(PFN_vkVoidFunction)entry_vkCmdBindVertexBuffers2EXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBindVertexBuffers3KHR] = {(PFN_vkVoidFunction)entry_vkCmdBindVertexBuffers3KHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBlitImage] = {(PFN_vkVoidFunction)entry_vkCmdBlitImage, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBlitImage2] = {(PFN_vkVoidFunction)entry_vkCmdBlitImage2, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBlitImage2KHR] = {(PFN_vkVoidFunction)entry_vkCmdBlitImage2KHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBuildAccelerationStructureNV] = {(PFN_vkVoidFunction)hook_vkCmdBuildAccelerationStructureNV, NEEDED_ALWAYS},
    [CMD_vkCmdBuildAccelerationStructuresIndirectKHR] = {(PFN_vkVoidFunction)hook_vkCmdBuildAccelerationStructuresIndirectKHR, NEEDED_ALWAYS},
    [CMD_vkCmdBuildAccelerationStructuresKHR] = {(PFN_vkVoidFunction)hook_vkCmdBuildAccelerationStructuresKHR, NEEDED_ALWAYS},
    [CMD_vkCmdBuildClusterAccelerationStructureIndirectNV] = {(PFN_vkVoidFunction)entry_vkCmdBuildClusterAccelerationStructureIndirectNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdBuildMicromapsEXT] = {(PFN_vkVoidFunction)hook_vkCmdBuildMicromapsEXT, NEEDED_ALWAYS},
    [CMD_vkCmdBuildPartitionedAccelerationStructuresNV] = {(PFN_vkVoidFunction)entry_vkCmdBuildPartitionedAccelerationStructuresNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdClearAttachments] = {(PFN_vkVoidFunction)entry_vkCmdClearAttachments, NEEDED_FOR_COUNTING},
    [CMD_vkCmdClearColorImage] = {(PFN_vkVoidFunction)entry_vkCmdClearColorImage, NEEDED_FOR_COUNTING},
    [CMD_vkCmdClearDepthStencilImage] = {(PFN_vkVoidFunction)entry_vkCmdClearDepthStencilImage, NEEDED_FOR_COUNTING},
    [CMD_vkCmdControlVideoCodingKHR] = {(PFN_vkVoidFunction)entry_vkCmdControlVideoCodingKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdConvertCooperativeVectorMatrixNV] = {(PFN_vkVoidFunction)entry_vkCmdConvertCooperativeVectorMatrixNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyAccelerationStructureKHR] = {(PFN_vkVoidFunction)hook_vkCmdCopyAccelerationStructureKHR, NEEDED_ALWAYS},
    [CMD_vkCmdCopyAccelerationStructureNV] = {(PFN_vkVoidFunction)hook_vkCmdCopyAccelerationStructureNV, NEEDED_ALWAYS},
    [CMD_vkCmdCopyAccelerationStructureToMemoryKHR] = {(PFN_vkVoidFunction)hook_vkCmdCopyAccelerationStructureToMemoryKHR, NEEDED_ALWAYS},
    [CMD_vkCmdCopyBuffer] = {(PFN_vkVoidFunction)entry_vkCmdCopyBuffer, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyBuffer2] = {(PFN_vkVoidFunction)entry_vkCmdCopyBuffer2, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyBuffer2KHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyBuffer2KHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyBufferToImage] = {(PFN_vkVoidFunction)entry_vkCmdCopyBufferToImage, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyBufferToImage2] = {(PFN_vkVoidFunction)entry_vkCmdCopyBufferToImage2, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyBufferToImage2KHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyBufferToImage2KHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyGpaSessionResultsAMD] = {(PFN_vkVoidFunction)entry_vkCmdCopyGpaSessionResultsAMD, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyImage] = {(PFN_vkVoidFunction)entry_vkCmdCopyImage, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyImage2] = {(PFN_vkVoidFunction)entry_vkCmdCopyImage2, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyImage2KHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyImage2KHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyImageToBuffer] = {(PFN_vkVoidFunction)entry_vkCmdCopyImageToBuffer, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyImageToBuffer2] = {(PFN_vkVoidFunction)entry_vkCmdCopyImageToBuffer2, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyImageToBuffer2KHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyImageToBuffer2KHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyImageToMemoryKHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyImageToMemoryKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyMemoryIndirectKHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyMemoryIndirectKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyMemoryIndirectNV] = {(PFN_vkVoidFunction)entry_vkCmdCopyMemoryIndirectNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyMemoryKHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyMemoryKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyMemoryToAccelerationStructureKHR] = {(PFN_vkVoidFunction)hook_vkCmdCopyMemoryToAccelerationStructureKHR, NEEDED_ALWAYS},
    [CMD_vkCmdCopyMemoryToImageIndirectKHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyMemoryToImageIndirectKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyMemoryToImageIndirectNV] = {(PFN_vkVoidFunction)entry_vkCmdCopyMemoryToImageIndirectNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyMemoryToImageKHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyMemoryToImageKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyMemoryToMicromapEXT] = {(PFN_vkVoidFunction)hook_vkCmdCopyMemoryToMicromapEXT, NEEDED_ALWAYS},
    [CMD_vkCmdCopyMicromapEXT] = {(PFN_vkVoidFunction)hook_vkCmdCopyMicromapEXT, NEEDED_ALWAYS},
    [CMD_vkCmdCopyMicromapToMemoryEXT] = {(PFN_vkVoidFunction)entry_vkCmdCopyMicromapToMemoryEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCopyQueryPoolResults] = {(PFN_vkVoidFunction)hook_vkCmdCopyQueryPoolResults, NEEDED_ALWAYS},
    [CMD_vkCmdCopyQueryPoolResultsToMemoryKHR] = {(PFN_vkVoidFunction)hook_vkCmdCopyQueryPoolResultsToMemoryKHR, NEEDED_ALWAYS},
    [CMD_vkCmdCopyTensorARM] = {(PFN_vkVoidFunction)entry_vkCmdCopyTensorARM, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCuLaunchKernelNVX] = {(PFN_vkVoidFunction)entry_vkCmdCuLaunchKernelNVX, NEEDED_FOR_COUNTING},
    [CMD_vkCmdCudaLaunchKernelNV] = {(PFN_vkVoidFunction)entry_vkCmdCudaLaunchKernelNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDebugMarkerBeginEXT] = {(PFN_vkVoidFunction)hook_vkCmdDebugMarkerBeginEXT, NEEDED_ALWAYS},
    [CMD_vkCmdDebugMarkerEndEXT] = {(PFN_vkVoidFunction)hook_vkCmdDebugMarkerEndEXT, NEEDED_ALWAYS},
    [CMD_vkCmdDebugMarkerInsertEXT] = {(PFN_vkVoidFunction)entry_vkCmdDebugMarkerInsertEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDecodeVideoKHR] = {(PFN_vkVoidFunction)hook_vkCmdDecodeVideoKHR, NEEDED_ALWAYS},
    [CMD_vkCmdDecompressMemoryEXT] = {(PFN_vkVoidFunction)entry_vkCmdDecompressMemoryEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDecompressMemoryIndirectCountEXT] = {(PFN_vkVoidFunction)entry_vkCmdDecompressMemoryIndirectCountEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDecompressMemoryIndirectCountNV] = {(PFN_vkVoidFunction)entry_vkCmdDecompressMemoryIndirectCountNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDecompressMemoryNV] = {(PFN_vkVoidFunction)entry_vkCmdDecompressMemoryNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDispatch] = {(PFN_vkVoidFunction)entry_vkCmdDispatch, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDispatchBase] = {(PFN_vkVoidFunction)entry_vkCmdDispatchBase, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDispatchBaseKHR] = {(PFN_vkVoidFunction)entry_vkCmdDispatchBaseKHR, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDispatchDataGraphARM] = {(PFN_vkVoidFunction)entry_vkCmdDispatchDataGraphARM, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDispatchGraphAMDX] = {(PFN_vkVoidFunction)entry_vkCmdDispatchGraphAMDX, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDispatchGraphIndirectAMDX] = {(PFN_vkVoidFunction)entry_vkCmdDispatchGraphIndirectAMDX, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDispatchGraphIndirectCountAMDX] = {(PFN_vkVoidFunction)entry_vkCmdDispatchGraphIndirectCountAMDX, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDispatchIndirect] = {(PFN_vkVoidFunction)entry_vkCmdDispatchIndirect, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDispatchIndirect2KHR] = {(PFN_vkVoidFunction)entry_vkCmdDispatchIndirect2KHR, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDispatchTileQCOM] = {(PFN_vkVoidFunction)entry_vkCmdDispatchTileQCOM, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDraw] = {(PFN_vkVoidFunction)entry_vkCmdDraw, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawClusterHUAWEI] = {(PFN_vkVoidFunction)entry_vkCmdDrawClusterHUAWEI, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDrawClusterIndirectHUAWEI] = {(PFN_vkVoidFunction)entry_vkCmdDrawClusterIndirectHUAWEI, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDrawIndexed] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexed, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndexedIndirect] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexedIndirect, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndexedIndirect2KHR] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexedIndirect2KHR, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndexedIndirectCount] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexedIndirectCount, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndexedIndirectCount2KHR] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexedIndirectCount2KHR, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndexedIndirectCountAMD] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexedIndirectCountAMD, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndexedIndirectCountKHR] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexedIndirectCountKHR, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndirect] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirect, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndirect2KHR] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirect2KHR, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndirectByteCount2EXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirectByteCount2EXT, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndirectByteCountEXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirectByteCountEXT, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndirectCount] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirectCount, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndirectCount2KHR] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirectCount2KHR, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndirectCountAMD] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirectCountAMD, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawIndirectCountKHR] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirectCountKHR, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawMeshTasksEXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksEXT, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawMeshTasksIndirect2EXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksIndirect2EXT, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawMeshTasksIndirectCount2EXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksIndirectCount2EXT, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawMeshTasksIndirectCountEXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksIndirectCountEXT, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawMeshTasksIndirectCountNV] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksIndirectCountNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDrawMeshTasksIndirectEXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksIndirectEXT, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawMeshTasksIndirectNV] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksIndirectNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDrawMeshTasksNV] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdDrawMultiEXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMultiEXT, NEEDED_FOR_DRAWS},
    [CMD_vkCmdDrawMultiIndexedEXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMultiIndexedEXT, NEEDED_FOR_DRAWS},
    [CMD_vkCmdEncodeVideoKHR] = {(PFN_vkVoidFunction)hook_vkCmdEncodeVideoKHR, NEEDED_ALWAYS},
    [CMD_vkCmdEndConditionalRenderingEXT] = {(PFN_vkVoidFunction)hook_vkCmdEndConditionalRenderingEXT, NEEDED_ALWAYS},
    [CMD_vkCmdEndDebugUtilsLabelEXT] = {(PFN_vkVoidFunction)hook_vkCmdEndDebugUtilsLabelEXT, NEEDED_ALWAYS},
    [CMD_vkCmdEndGpaSampleAMD] = {(PFN_vkVoidFunction)entry_vkCmdEndGpaSampleAMD, NEEDED_FOR_COUNTING},
    [CMD_vkCmdEndGpaSessionAMD] = {(PFN_vkVoidFunction)entry_vkCmdEndGpaSessionAMD, NEEDED_FOR_COUNTING},
    [CMD_vkCmdEndPerTileExecutionQCOM] = {(PFN_vkVoidFunction)hook_vkCmdEndPerTileExecutionQCOM, NEEDED_ALWAYS},
    [CMD_vkCmdEndQuery] = {(PFN_vkVoidFunction)hook_vkCmdEndQuery, NEEDED_ALWAYS},
    [CMD_vkCmdEndQueryIndexedEXT] = {(PFN_vkVoidFunction)hook_vkCmdEndQueryIndexedEXT, NEEDED_ALWAYS},
    [CMD_vkCmdEndRenderPass] = {(PFN_vkVoidFunction)hook_vkCmdEndRenderPass, NEEDED_ALWAYS},
    [CMD_vkCmdEndRenderPass2] = {(PFN_vkVoidFunction)entry_vkCmdEndRenderPass2, NEEDED_ALWAYS},
    [CMD_vkCmdEndRenderPass2KHR] = {(PFN_vkVoidFunction)entry_vkCmdEndRenderPass2KHR, NEEDED_ALWAYS},
    [CMD_vkCmdEndRendering] = {(PFN_vkVoidFunction)entry_vkCmdEndRendering, NEEDED_ALWAYS},
    [CMD_vkCmdEndRendering2EXT] = {(PFN_vkVoidFunction)entry_vkCmdEndRendering2EXT, NEEDED_ALWAYS},
    [CMD_vkCmdEndRendering2KHR] = {(PFN_vkVoidFunction)entry_vkCmdEndRendering2KHR, NEEDED_ALWAYS},
    [CMD_vkCmdEndRenderingKHR] = {(PFN_vkVoidFunction)entry_vkCmdEndRenderingKHR, NEEDED_ALWAYS},
    [CMD_vkCmdEndShaderInstrumentationARM] = {(PFN_vkVoidFunction)entry_vkCmdEndShaderInstrumentationARM, NEEDED_FOR_COUNTING},
    [CMD_vkCmdEndTransformFeedback2EXT] = {(PFN_vkVoidFunction)entry_vkCmdEndTransformFeedback2EXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdEndTransformFeedbackEXT] = {(PFN_vkVoidFunction)entry_vkCmdEndTransformFeedbackEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdEndVideoCodingKHR] = {(PFN_vkVoidFunction)hook_vkCmdEndVideoCodingKHR, NEEDED_ALWAYS},
    [CMD_vkCmdExecuteCommands] = {(PFN_vkVoidFunction)hook_vkCmdExecuteCommands, NEEDED_ALWAYS},
    [CMD_vkCmdExecuteGeneratedCommandsEXT] = {(PFN_vkVoidFunction)hook_vkCmdExecuteGeneratedCommandsEXT, NEEDED_ALWAYS},
    [CMD_vkCmdExecuteGeneratedCommandsNV] = {(PFN_vkVoidFunction)hook_vkCmdExecuteGeneratedCommandsNV, NEEDED_ALWAYS},
    [CMD_vkCmdFillBuffer] = {(PFN_vkVoidFunction)entry_vkCmdFillBuffer, NEEDED_FOR_COUNTING},
    [CMD_vkCmdFillMemoryKHR] = {(PFN_vkVoidFunction)entry_vkCmdFillMemoryKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdInitializeGraphScratchMemoryAMDX] = {(PFN_vkVoidFunction)entry_vkCmdInitializeGraphScratchMemoryAMDX, NEEDED_FOR_COUNTING},
    [CMD_vkCmdInsertDebugUtilsLabelEXT] = {(PFN_vkVoidFunction)entry_vkCmdInsertDebugUtilsLabelEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdNextSubpass] = {(PFN_vkVoidFunction)hook_vkCmdNextSubpass, NEEDED_ALWAYS},
    [CMD_vkCmdNextSubpass2] = {(PFN_vkVoidFunction)entry_vkCmdNextSubpass2, NEEDED_ALWAYS},
    [CMD_vkCmdNextSubpass2KHR] = {(PFN_vkVoidFunction)entry_vkCmdNextSubpass2KHR, NEEDED_ALWAYS},
    [CMD_vkCmdOpticalFlowExecuteNV] = {(PFN_vkVoidFunction)entry_vkCmdOpticalFlowExecuteNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdPipelineBarrier] = {(PFN_vkVoidFunction)hook_vkCmdPipelineBarrier, NEEDED_ALWAYS},
    [CMD_vkCmdPipelineBarrier2] = {(PFN_vkVoidFunction)entry_vkCmdPipelineBarrier2, NEEDED_ALWAYS},
    [CMD_vkCmdPipelineBarrier2KHR] = {(PFN_vkVoidFunction)entry_vkCmdPipelineBarrier2KHR, NEEDED_ALWAYS},
    [CMD_vkCmdPreprocessGeneratedCommandsEXT] = {(PFN_vkVoidFunction)entry_vkCmdPreprocessGeneratedCommandsEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdPreprocessGeneratedCommandsNV] = {(PFN_vkVoidFunction)entry_vkCmdPreprocessGeneratedCommandsNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdPushConstants] = {(PFN_vkVoidFunction)hook_vkCmdPushConstants, NEEDED_FOR_DRAWS},
    [CMD_vkCmdPushConstants2] = {(PFN_vkVoidFunction)entry_vkCmdPushConstants2, NEEDED_FOR_DRAWS},
    [CMD_vkCmdPushConstants2KHR] = {(PFN_vkVoidFunction)entry_vkCmdPushConstants2KHR, NEEDED_FOR_DRAWS},
    [CMD_vkCmdPushDataEXT] = {(PFN_vkVoidFunction)hook_vkCmdPushDataEXT, NEEDED_ALWAYS},
    [CMD_vkCmdPushDescriptorSet] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSet, NEEDED_ALWAYS},
    [CMD_vkCmdPushDescriptorSet2] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSet2, NEEDED_ALWAYS},
    [CMD_vkCmdPushDescriptorSet2KHR] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSet2KHR, NEEDED_ALWAYS},
    [CMD_vkCmdPushDescriptorSetKHR] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSetKHR, NEEDED_ALWAYS},
    [CMD_vkCmdPushDescriptorSetWithTemplate] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSetWithTemplate, NEEDED_ALWAYS},
    [CMD_vkCmdPushDescriptorSetWithTemplate2] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSetWithTemplate2, NEEDED_ALWAYS},
    [CMD_vkCmdPushDescriptorSetWithTemplate2KHR] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSetWithTemplate2KHR, NEEDED_ALWAYS},
    [CMD_vkCmdPushDescriptorSetWithTemplateKHR] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSetWithTemplateKHR, NEEDED_ALWAYS},
    [CMD_vkCmdResetEvent] = {(PFN_vkVoidFunction)hook_vkCmdResetEvent, NEEDED_ALWAYS},
    [CMD_vkCmdResetEvent2] = {(PFN_vkVoidFunction)entry_vkCmdResetEvent2, NEEDED_ALWAYS},
    [CMD_vkCmdResetEvent2KHR] = {(PFN_vkVoidFunction)entry_vkCmdResetEvent2KHR, NEEDED_ALWAYS},
    [CMD_vkCmdResetQueryPool] = {(PFN_vkVoidFunction)hook_vkCmdResetQueryPool, NEEDED_ALWAYS},
    [CMD_vkCmdResolveImage] = {(PFN_vkVoidFunction)entry_vkCmdResolveImage, NEEDED_FOR_COUNTING},
    [CMD_vkCmdResolveImage2] = {(PFN_vkVoidFunction)entry_vkCmdResolveImage2, NEEDED_FOR_COUNTING},
    [CMD_vkCmdResolveImage2KHR] = {(PFN_vkVoidFunction)entry_vkCmdResolveImage2KHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetAlphaToCoverageEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetAlphaToCoverageEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetAlphaToOneEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetAlphaToOneEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetAttachmentFeedbackLoopEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetAttachmentFeedbackLoopEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetBlendConstants] = {(PFN_vkVoidFunction)entry_vkCmdSetBlendConstants, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetCheckpointNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCheckpointNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetCoarseSampleOrderNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoarseSampleOrderNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetColorBlendAdvancedEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetColorBlendAdvancedEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetColorBlendEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetColorBlendEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetColorBlendEquationEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetColorBlendEquationEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetColorWriteEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetColorWriteEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetColorWriteMaskEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetColorWriteMaskEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetComputeOccupancyPriorityNV] = {(PFN_vkVoidFunction)entry_vkCmdSetComputeOccupancyPriorityNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetConservativeRasterizationModeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetConservativeRasterizationModeEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetCoverageModulationModeNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoverageModulationModeNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetCoverageModulationTableEnableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoverageModulationTableEnableNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetCoverageModulationTableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoverageModulationTableNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetCoverageReductionModeNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoverageReductionModeNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetCoverageToColorEnableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoverageToColorEnableNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetCoverageToColorLocationNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoverageToColorLocationNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetCullMode] = {(PFN_vkVoidFunction)entry_vkCmdSetCullMode, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetCullModeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetCullModeEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthBias] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBias, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthBias2EXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBias2EXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthBiasEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBiasEnable, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthBiasEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBiasEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthBounds] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBounds, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthBoundsTestEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBoundsTestEnable, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthBoundsTestEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBoundsTestEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthClampEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthClampEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthClampRangeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthClampRangeEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthClipEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthClipEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthClipNegativeOneToOneEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthClipNegativeOneToOneEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthCompareOp] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthCompareOp, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthCompareOpEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthCompareOpEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthTestEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthTestEnable, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthTestEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthTestEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthWriteEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthWriteEnable, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDepthWriteEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthWriteEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDescriptorBufferOffsets2EXT] = {(PFN_vkVoidFunction)hook_vkCmdSetDescriptorBufferOffsets2EXT, NEEDED_ALWAYS},
    [CMD_vkCmdSetDescriptorBufferOffsetsEXT] = {(PFN_vkVoidFunction)hook_vkCmdSetDescriptorBufferOffsetsEXT, NEEDED_ALWAYS},
    [CMD_vkCmdSetDeviceMask] = {(PFN_vkVoidFunction)entry_vkCmdSetDeviceMask, NEEDED_ALWAYS},
    [CMD_vkCmdSetDeviceMaskKHR] = {(PFN_vkVoidFunction)entry_vkCmdSetDeviceMaskKHR, NEEDED_ALWAYS},
    [CMD_vkCmdSetDiscardRectangleEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDiscardRectangleEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDiscardRectangleEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDiscardRectangleEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDiscardRectangleModeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDiscardRectangleModeEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetDispatchParametersARM] = {(PFN_vkVoidFunction)entry_vkCmdSetDispatchParametersARM, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetEvent] = {(PFN_vkVoidFunction)hook_vkCmdSetEvent, NEEDED_ALWAYS},
    [CMD_vkCmdSetEvent2] = {(PFN_vkVoidFunction)entry_vkCmdSetEvent2, NEEDED_ALWAYS},
    [CMD_vkCmdSetEvent2KHR] = {(PFN_vkVoidFunction)entry_vkCmdSetEvent2KHR, NEEDED_ALWAYS},
    [CMD_vkCmdSetExclusiveScissorEnableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetExclusiveScissorEnableNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetExclusiveScissorNV] = {(PFN_vkVoidFunction)entry_vkCmdSetExclusiveScissorNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetExtraPrimitiveOverestimationSizeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetExtraPrimitiveOverestimationSizeEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetFragmentShadingRateEnumNV] = {(PFN_vkVoidFunction)entry_vkCmdSetFragmentShadingRateEnumNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetFragmentShadingRateKHR] = {(PFN_vkVoidFunction)entry_vkCmdSetFragmentShadingRateKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetFrontFace] = {(PFN_vkVoidFunction)entry_vkCmdSetFrontFace, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetFrontFaceEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetFrontFaceEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetLineRasterizationModeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetLineRasterizationModeEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetLineStipple] = {(PFN_vkVoidFunction)entry_vkCmdSetLineStipple, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetLineStippleEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetLineStippleEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetLineStippleEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetLineStippleEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetLineStippleKHR] = {(PFN_vkVoidFunction)entry_vkCmdSetLineStippleKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetLineWidth] = {(PFN_vkVoidFunction)entry_vkCmdSetLineWidth, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetLogicOpEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetLogicOpEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetLogicOpEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetLogicOpEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetPatchControlPointsEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetPatchControlPointsEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetPerformanceMarkerINTEL] = {(PFN_vkVoidFunction)entry_vkCmdSetPerformanceMarkerINTEL, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetPerformanceOverrideINTEL] = {(PFN_vkVoidFunction)entry_vkCmdSetPerformanceOverrideINTEL, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetPerformanceStreamMarkerINTEL] = {(PFN_vkVoidFunction)entry_vkCmdSetPerformanceStreamMarkerINTEL, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetPolygonModeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetPolygonModeEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetPrimitiveRestartEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetPrimitiveRestartEnable, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetPrimitiveRestartEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetPrimitiveRestartEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetPrimitiveRestartIndexEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetPrimitiveRestartIndexEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetPrimitiveTopology] = {(PFN_vkVoidFunction)entry_vkCmdSetPrimitiveTopology, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetPrimitiveTopologyEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetPrimitiveTopologyEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetProvokingVertexModeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetProvokingVertexModeEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetRasterizationSamplesEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetRasterizationSamplesEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetRasterizationStreamEXT] = {(PFN_vkVoidFunction)hook_vkCmdSetRasterizationStreamEXT, NEEDED_ALWAYS},
    [CMD_vkCmdSetRasterizerDiscardEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetRasterizerDiscardEnable, NEEDED_ALWAYS},
    [CMD_vkCmdSetRasterizerDiscardEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetRasterizerDiscardEnableEXT, NEEDED_ALWAYS},
    [CMD_vkCmdSetRayTracingPipelineStackSizeKHR] = {(PFN_vkVoidFunction)entry_vkCmdSetRayTracingPipelineStackSizeKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetRenderingAttachmentLocations] = {(PFN_vkVoidFunction)entry_vkCmdSetRenderingAttachmentLocations, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetRenderingAttachmentLocationsKHR] = {(PFN_vkVoidFunction)entry_vkCmdSetRenderingAttachmentLocationsKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetRenderingInputAttachmentIndices] = {(PFN_vkVoidFunction)entry_vkCmdSetRenderingInputAttachmentIndices, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetRenderingInputAttachmentIndicesKHR] = {(PFN_vkVoidFunction)entry_vkCmdSetRenderingInputAttachmentIndicesKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetRepresentativeFragmentTestEnableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetRepresentativeFragmentTestEnableNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetSampleLocationsEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetSampleLocationsEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetSampleLocationsEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetSampleLocationsEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetSampleMaskEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetSampleMaskEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetScissor] = {(PFN_vkVoidFunction)entry_vkCmdSetScissor, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetScissorWithCount] = {(PFN_vkVoidFunction)entry_vkCmdSetScissorWithCount, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetScissorWithCountEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetScissorWithCountEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetShadingRateImageEnableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetShadingRateImageEnableNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetStencilCompareMask] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilCompareMask, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetStencilOp] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilOp, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetStencilOpEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilOpEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetStencilReference] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilReference, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetStencilTestEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilTestEnable, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetStencilTestEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilTestEnableEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetStencilWriteMask] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilWriteMask, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetTessellationDomainOriginEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetTessellationDomainOriginEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetVertexInputEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetVertexInputEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetViewport] = {(PFN_vkVoidFunction)entry_vkCmdSetViewport, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetViewportShadingRatePaletteNV] = {(PFN_vkVoidFunction)entry_vkCmdSetViewportShadingRatePaletteNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetViewportSwizzleNV] = {(PFN_vkVoidFunction)entry_vkCmdSetViewportSwizzleNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetViewportWScalingEnableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetViewportWScalingEnableNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetViewportWScalingNV] = {(PFN_vkVoidFunction)entry_vkCmdSetViewportWScalingNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetViewportWithCount] = {(PFN_vkVoidFunction)entry_vkCmdSetViewportWithCount, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSetViewportWithCountEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetViewportWithCountEXT, NEEDED_FOR_COUNTING},
    [CMD_vkCmdSubpassShadingHUAWEI] = {(PFN_vkVoidFunction)entry_vkCmdSubpassShadingHUAWEI, NEEDED_FOR_COUNTING},
    [CMD_vkCmdTraceRaysIndirect2KHR] = {(PFN_vkVoidFunction)entry_vkCmdTraceRaysIndirect2KHR, NEEDED_FOR_DRAWS},
    [CMD_vkCmdTraceRaysIndirectKHR] = {(PFN_vkVoidFunction)entry_vkCmdTraceRaysIndirectKHR, NEEDED_FOR_DRAWS},
    [CMD_vkCmdTraceRaysKHR] = {(PFN_vkVoidFunction)entry_vkCmdTraceRaysKHR, NEEDED_FOR_DRAWS},
    [CMD_vkCmdTraceRaysNV] = {(PFN_vkVoidFunction)entry_vkCmdTraceRaysNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdUpdateBuffer] = {(PFN_vkVoidFunction)entry_vkCmdUpdateBuffer, NEEDED_FOR_COUNTING},
    [CMD_vkCmdUpdateMemoryKHR] = {(PFN_vkVoidFunction)entry_vkCmdUpdateMemoryKHR, NEEDED_FOR_COUNTING},
    [CMD_vkCmdUpdatePipelineIndirectBufferNV] = {(PFN_vkVoidFunction)entry_vkCmdUpdatePipelineIndirectBufferNV, NEEDED_FOR_COUNTING},
    [CMD_vkCmdWaitEvents] = {(PFN_vkVoidFunction)hook_vkCmdWaitEvents, NEEDED_ALWAYS},
    [CMD_vkCmdWaitEvents2] = {(PFN_vkVoidFunction)entry_vkCmdWaitEvents2, NEEDED_ALWAYS},
    [CMD_vkCmdWaitEvents2KHR] = {(PFN_vkVoidFunction)entry_vkCmdWaitEvents2KHR, NEEDED_ALWAYS},
    [CMD_vkCmdWriteAccelerationStructuresPropertiesKHR] = {(PFN_vkVoidFunction)hook_vkCmdWriteAccelerationStructuresPropertiesKHR, NEEDED_ALWAYS},
    [CMD_vkCmdWriteAccelerationStructuresPropertiesNV] = {(PFN_vkVoidFunction)hook_vkCmdWriteAccelerationStructuresPropertiesNV, NEEDED_ALWAYS},
    [CMD_vkCmdWriteBufferMarker2AMD] = {(PFN_vkVoidFunction)entry_vkCmdWriteBufferMarker2AMD, NEEDED_FOR_COUNTING},
    [CMD_vkCmdWriteBufferMarkerAMD] = {(PFN_vkVoidFunction)entry_vkCmdWriteBufferMarkerAMD, NEEDED_FOR_COUNTING},
    [CMD_vkCmdWriteMarkerToMemoryAMD] = {(PFN_vkVoidFunction)entry_vkCmdWriteMarkerToMemoryAMD, NEEDED_FOR_COUNTING},
    [CMD_vkCmdWriteMicromapsPropertiesEXT] = {(PFN_vkVoidFunction)hook_vkCmdWriteMicromapsPropertiesEXT, NEEDED_ALWAYS},
    [CMD_vkCmdWriteTimestamp] = {(PFN_vkVoidFunction)hook_vkCmdWriteTimestamp, NEEDED_ALWAYS},
    [CMD_vkCmdWriteTimestamp2] = {(PFN_vkVoidFunction)entry_vkCmdWriteTimestamp2, NEEDED_ALWAYS},
    [CMD_vkCmdWriteTimestamp2KHR] = {(PFN_vkVoidFunction)entry_vkCmdWriteTimestamp2KHR, NEEDED_ALWAYS},
    [CMD_vkCopyAccelerationStructureKHR] = {(PFN_vkVoidFunction)hook_vkCopyAccelerationStructureKHR, NEEDED_ALWAYS},
    [CMD_vkCopyMemoryToAccelerationStructureKHR] = {(PFN_vkVoidFunction)hook_vkCopyMemoryToAccelerationStructureKHR, NEEDED_ALWAYS},
    [CMD_vkCopyMemoryToMicromapEXT] = {(PFN_vkVoidFunction)hook_vkCopyMemoryToMicromapEXT, NEEDED_ALWAYS},
    [CMD_vkCopyMicromapEXT] = {(PFN_vkVoidFunction)hook_vkCopyMicromapEXT, NEEDED_ALWAYS},
    [CMD_vkCreateAccelerationStructure2KHR] = {(PFN_vkVoidFunction)hook_vkCreateAccelerationStructure2KHR, NEEDED_ALWAYS},
    [CMD_vkCreateAccelerationStructureKHR] = {(PFN_vkVoidFunction)hook_vkCreateAccelerationStructureKHR, NEEDED_ALWAYS},
    [CMD_vkCreateBuffer] = {(PFN_vkVoidFunction)hook_vkCreateBuffer, NEEDED_ALWAYS},
    [CMD_vkCreateBufferView] = {(PFN_vkVoidFunction)hook_vkCreateBufferView, NEEDED_ALWAYS},
    [CMD_vkCreateCommandPool] = {(PFN_vkVoidFunction)hook_vkCreateCommandPool, NEEDED_ALWAYS},
    [CMD_vkCreateComputePipelines] = {(PFN_vkVoidFunction)hook_vkCreateComputePipelines, NEEDED_ALWAYS},
    [CMD_vkCreateDebugReportCallbackEXT] = {(PFN_vkVoidFunction)hook_vkCreateDebugReportCallbackEXT, NEEDED_ALWAYS},
    [CMD_vkCreateDebugUtilsMessengerEXT] = {(PFN_vkVoidFunction)hook_vkCreateDebugUtilsMessengerEXT, NEEDED_ALWAYS},
    [CMD_vkCreateDescriptorPool] = {(PFN_vkVoidFunction)hook_vkCreateDescriptorPool, NEEDED_ALWAYS},
    [CMD_vkCreateDescriptorSetLayout] = {(PFN_vkVoidFunction)hook_vkCreateDescriptorSetLayout, NEEDED_ALWAYS},
    [CMD_vkCreateDescriptorUpdateTemplate] = {(PFN_vkVoidFunction)entry_vkCreateDescriptorUpdateTemplate, NEEDED_ALWAYS},
    [CMD_vkCreateDescriptorUpdateTemplateKHR] = {(PFN_vkVoidFunction)entry_vkCreateDescriptorUpdateTemplateKHR, NEEDED_ALWAYS},
    [CMD_vkCreateDevice] = {(PFN_vkVoidFunction)hook_vkCreateDevice, NEEDED_ALWAYS},
    [CMD_vkCreateFence] = {(PFN_vkVoidFunction)hook_vkCreateFence, NEEDED_ALWAYS},
    [CMD_vkCreateFramebuffer] = {(PFN_vkVoidFunction)hook_vkCreateFramebuffer, NEEDED_ALWAYS},
    [CMD_vkCreateGraphicsPipelines] = {(PFN_vkVoidFunction)hook_vkCreateGraphicsPipelines, NEEDED_ALWAYS},
    [CMD_vkCreateImage] = {(PFN_vkVoidFunction)hook_vkCreateImage, NEEDED_ALWAYS},
    [CMD_vkCreateImageView] = {(PFN_vkVoidFunction)hook_vkCreateImageView, NEEDED_ALWAYS},
    [CMD_vkCreateInstance] = {(PFN_vkVoidFunction)hook_vkCreateInstance, NEEDED_ALWAYS},
    [CMD_vkCreatePipelineLayout] = {(PFN_vkVoidFunction)hook_vkCreatePipelineLayout, NEEDED_ALWAYS},
    [CMD_vkCreateQueryPool] = {(PFN_vkVoidFunction)hook_vkCreateQueryPool, NEEDED_ALWAYS},
    [CMD_vkCreateRayTracingPipelinesKHR] = {(PFN_vkVoidFunction)hook_vkCreateRayTracingPipelinesKHR, NEEDED_ALWAYS},
    [CMD_vkCreateRenderPass] = {(PFN_vkVoidFunction)hook_vkCreateRenderPass, NEEDED_ALWAYS},
    [CMD_vkCreateRenderPass2] = {(PFN_vkVoidFunction)entry_vkCreateRenderPass2, NEEDED_ALWAYS},
    [CMD_vkCreateRenderPass2KHR] = {(PFN_vkVoidFunction)entry_vkCreateRenderPass2KHR, NEEDED_ALWAYS},
    [CMD_vkCreateSampler] = {(PFN_vkVoidFunction)hook_vkCreateSampler, NEEDED_ALWAYS},
    [CMD_vkCreateSamplerYcbcrConversion] = {(PFN_vkVoidFunction)entry_vkCreateSamplerYcbcrConversion, NEEDED_ALWAYS},
    [CMD_vkCreateSamplerYcbcrConversionKHR] = {(PFN_vkVoidFunction)entry_vkCreateSamplerYcbcrConversionKHR, NEEDED_ALWAYS},
    [CMD_vkCreateSemaphore] = {(PFN_vkVoidFunction)hook_vkCreateSemaphore, NEEDED_ALWAYS},
    [CMD_vkCreateShaderModule] = {(PFN_vkVoidFunction)hook_vkCreateShaderModule, NEEDED_ALWAYS},
    [CMD_vkCreateShadersEXT] = {(PFN_vkVoidFunction)hook_vkCreateShadersEXT, NEEDED_ALWAYS},
    [CMD_vkCreateSharedSwapchainsKHR] = {(PFN_vkVoidFunction)entry_vkCreateSharedSwapchainsKHR, NEEDED_ALWAYS},
    [CMD_vkCreateSwapchainKHR] = {(PFN_vkVoidFunction)hook_vkCreateSwapchainKHR, NEEDED_ALWAYS},
    [CMD_vkCreateVideoSessionKHR] = {(PFN_vkVoidFunction)hook_vkCreateVideoSessionKHR, NEEDED_ALWAYS},
    [CMD_vkDebugMarkerSetObjectNameEXT] = {(PFN_vkVoidFunction)hook_vkDebugMarkerSetObjectNameEXT, NEEDED_ALWAYS},
    [CMD_vkDebugMarkerSetObjectTagEXT] = {(PFN_vkVoidFunction)hook_vkDebugMarkerSetObjectTagEXT, NEEDED_ALWAYS},
    [CMD_vkDestroyAccelerationStructureKHR] = {(PFN_vkVoidFunction)hook_vkDestroyAccelerationStructureKHR, NEEDED_ALWAYS},
    [CMD_vkDestroyAccelerationStructureNV] = {(PFN_vkVoidFunction)hook_vkDestroyAccelerationStructureNV, NEEDED_ALWAYS},
    [CMD_vkDestroyBuffer] = {(PFN_vkVoidFunction)hook_vkDestroyBuffer, NEEDED_ALWAYS},
    [CMD_vkDestroyBufferView] = {(PFN_vkVoidFunction)hook_vkDestroyBufferView, NEEDED_ALWAYS},
    [CMD_vkDestroyCommandPool] = {(PFN_vkVoidFunction)hook_vkDestroyCommandPool, NEEDED_ALWAYS},
    [CMD_vkDestroyDebugReportCallbackEXT] = {(PFN_vkVoidFunction)hook_vkDestroyDebugReportCallbackEXT, NEEDED_ALWAYS},
    [CMD_vkDestroyDebugUtilsMessengerEXT] = {(PFN_vkVoidFunction)hook_vkDestroyDebugUtilsMessengerEXT, NEEDED_ALWAYS},
    [CMD_vkDestroyDescriptorPool] = {(PFN_vkVoidFunction)hook_vkDestroyDescriptorPool, NEEDED_ALWAYS},
    [CMD_vkDestroyDescriptorSetLayout] = {(PFN_vkVoidFunction)hook_vkDestroyDescriptorSetLayout, NEEDED_ALWAYS},
    [CMD_vkDestroyDescriptorUpdateTemplate] = {(PFN_vkVoidFunction)entry_vkDestroyDescriptorUpdateTemplate, NEEDED_ALWAYS},
    [CMD_vkDestroyDescriptorUpdateTemplateKHR] = {(PFN_vkVoidFunction)entry_vkDestroyDescriptorUpdateTemplateKHR, NEEDED_ALWAYS},
    [CMD_vkDestroyDevice] = {(PFN_vkVoidFunction)hook_vkDestroyDevice, NEEDED_ALWAYS},
    [CMD_vkDestroyEvent] = {(PFN_vkVoidFunction)hook_vkDestroyEvent, NEEDED_ALWAYS},
    [CMD_vkDestroyFence] = {(PFN_vkVoidFunction)hook_vkDestroyFence, NEEDED_ALWAYS},
    [CMD_vkDestroyFramebuffer] = {(PFN_vkVoidFunction)hook_vkDestroyFramebuffer, NEEDED_ALWAYS},
    [CMD_vkDestroyImage] = {(PFN_vkVoidFunction)hook_vkDestroyImage, NEEDED_ALWAYS},
    [CMD_vkDestroyImageView] = {(PFN_vkVoidFunction)hook_vkDestroyImageView, NEEDED_ALWAYS},
    [CMD_vkDestroyInstance] = {(PFN_vkVoidFunction)hook_vkDestroyInstance, NEEDED_ALWAYS},
    [CMD_vkDestroyMicromapEXT] = {(PFN_vkVoidFunction)hook_vkDestroyMicromapEXT, NEEDED_ALWAYS},
    [CMD_vkDestroyPipeline] = {(PFN_vkVoidFunction)hook_vkDestroyPipeline, NEEDED_ALWAYS},
    [CMD_vkDestroyPipelineLayout] = {(PFN_vkVoidFunction)hook_vkDestroyPipelineLayout, NEEDED_ALWAYS},
    [CMD_vkDestroyQueryPool] = {(PFN_vkVoidFunction)hook_vkDestroyQueryPool, NEEDED_ALWAYS},
    [CMD_vkDestroyRenderPass] = {(PFN_vkVoidFunction)hook_vkDestroyRenderPass, NEEDED_ALWAYS},
    [CMD_vkDestroySampler] = {(PFN_vkVoidFunction)hook_vkDestroySampler, NEEDED_ALWAYS},
    [CMD_vkDestroySamplerYcbcrConversion] = {(PFN_vkVoidFunction)entry_vkDestroySamplerYcbcrConversion, NEEDED_ALWAYS},
    [CMD_vkDestroySamplerYcbcrConversionKHR] = {(PFN_vkVoidFunction)entry_vkDestroySamplerYcbcrConversionKHR, NEEDED_ALWAYS},
    [CMD_vkDestroySemaphore] = {(PFN_vkVoidFunction)hook_vkDestroySemaphore, NEEDED_ALWAYS},
    [CMD_vkDestroyShaderEXT] = {(PFN_vkVoidFunction)hook_vkDestroyShaderEXT, NEEDED_ALWAYS},
    [CMD_vkDestroyShaderModule] = {(PFN_vkVoidFunction)hook_vkDestroyShaderModule, NEEDED_ALWAYS},
    [CMD_vkDestroySwapchainKHR] = {(PFN_vkVoidFunction)hook_vkDestroySwapchainKHR, NEEDED_ALWAYS},
    [CMD_vkDestroyVideoSessionKHR] = {(PFN_vkVoidFunction)hook_vkDestroyVideoSessionKHR, NEEDED_ALWAYS},
    [CMD_vkDeviceWaitIdle] = {(PFN_vkVoidFunction)hook_vkDeviceWaitIdle, NEEDED_ALWAYS},
    [CMD_vkEndCommandBuffer] = {(PFN_vkVoidFunction)hook_vkEndCommandBuffer, NEEDED_ALWAYS},
    [CMD_vkEnumerateDeviceExtensionProperties] = {(PFN_vkVoidFunction)hook_vkEnumerateDeviceExtensionProperties, NEEDED_ALWAYS},
    [CMD_vkEnumerateInstanceExtensionProperties] = {(PFN_vkVoidFunction)hook_vkEnumerateInstanceExtensionProperties, NEEDED_ALWAYS},
    [CMD_vkFreeCommandBuffers] = {(PFN_vkVoidFunction)hook_vkFreeCommandBuffers, NEEDED_ALWAYS},
    [CMD_vkFreeDescriptorSets] = {(PFN_vkVoidFunction)hook_vkFreeDescriptorSets, NEEDED_ALWAYS},
    [CMD_vkFreeMemory] = {(PFN_vkVoidFunction)hook_vkFreeMemory, NEEDED_ALWAYS},
    [CMD_vkGetDescriptorSetHostMappingVALVE] = {(PFN_vkVoidFunction)hook_vkGetDescriptorSetHostMappingVALVE, NEEDED_ALWAYS},
    [CMD_vkGetDescriptorSetLayoutSupport] = {(PFN_vkVoidFunction)entry_vkGetDescriptorSetLayoutSupport, NEEDED_ALWAYS},
    [CMD_vkGetDescriptorSetLayoutSupportKHR] = {(PFN_vkVoidFunction)entry_vkGetDescriptorSetLayoutSupportKHR, NEEDED_ALWAYS},
    [CMD_vkGetDeviceProcAddr] = {(PFN_vkVoidFunction)hook_vkGetDeviceProcAddr, NEEDED_ALWAYS},
    [CMD_vkGetDeviceQueue] = {(PFN_vkVoidFunction)hook_vkGetDeviceQueue, NEEDED_ALWAYS},
    [CMD_vkGetDeviceQueue2] = {(PFN_vkVoidFunction)hook_vkGetDeviceQueue2, NEEDED_ALWAYS},
    [CMD_vkGetEventStatus] = {(PFN_vkVoidFunction)hook_vkGetEventStatus, NEEDED_ALWAYS},
    [CMD_vkGetFenceFdKHR] = {(PFN_vkVoidFunction)hook_vkGetFenceFdKHR, NEEDED_ALWAYS},
    [CMD_vkGetFenceStatus] = {(PFN_vkVoidFunction)hook_vkGetFenceStatus, NEEDED_ALWAYS},
    [CMD_vkGetFenceWin32HandleKHR] = {(PFN_vkVoidFunction)hook_vkGetFenceWin32HandleKHR, NEEDED_ALWAYS},
    [CMD_vkGetInstanceProcAddr] = {(PFN_vkVoidFunction)hook_vkGetInstanceProcAddr, NEEDED_ALWAYS},
    [CMD_vkGetPastPresentationTimingEXT] = {(PFN_vkVoidFunction)entry_vkGetPastPresentationTimingEXT, NEEDED_ALWAYS},
    [CMD_vkGetPastPresentationTimingGOOGLE] = {(PFN_vkVoidFunction)entry_vkGetPastPresentationTimingGOOGLE, NEEDED_ALWAYS},
    [CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR] = {(PFN_vkVoidFunction)hook_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, NEEDED_ALWAYS},
    [CMD_vkGetPhysicalDeviceToolProperties] = {(PFN_vkVoidFunction)entry_vkGetPhysicalDeviceToolProperties, NEEDED_ALWAYS},
    [CMD_vkGetPhysicalDeviceToolPropertiesEXT] = {(PFN_vkVoidFunction)entry_vkGetPhysicalDeviceToolPropertiesEXT, NEEDED_ALWAYS},
    [CMD_vkGetQueryPoolResults] = {(PFN_vkVoidFunction)hook_vkGetQueryPoolResults, NEEDED_ALWAYS},
    [CMD_vkGetRefreshCycleDurationGOOGLE] = {(PFN_vkVoidFunction)entry_vkGetRefreshCycleDurationGOOGLE, NEEDED_ALWAYS},
    [CMD_vkGetSemaphoreCounterValue] = {(PFN_vkVoidFunction)entry_vkGetSemaphoreCounterValue, NEEDED_ALWAYS},
    [CMD_vkGetSemaphoreCounterValueKHR] = {(PFN_vkVoidFunction)entry_vkGetSemaphoreCounterValueKHR, NEEDED_ALWAYS},
    [CMD_vkGetSemaphoreFdKHR] = {(PFN_vkVoidFunction)hook_vkGetSemaphoreFdKHR, NEEDED_ALWAYS},
    [CMD_vkGetSemaphoreWin32HandleKHR] = {(PFN_vkVoidFunction)hook_vkGetSemaphoreWin32HandleKHR, NEEDED_ALWAYS},
    [CMD_vkGetSwapchainCounterEXT] = {(PFN_vkVoidFunction)entry_vkGetSwapchainCounterEXT, NEEDED_ALWAYS},
    [CMD_vkGetSwapchainImagesKHR] = {(PFN_vkVoidFunction)hook_vkGetSwapchainImagesKHR, NEEDED_ALWAYS},
    [CMD_vkGetSwapchainStatusKHR] = {(PFN_vkVoidFunction)entry_vkGetSwapchainStatusKHR, NEEDED_ALWAYS},
    [CMD_vkImportFenceFdKHR] = {(PFN_vkVoidFunction)hook_vkImportFenceFdKHR, NEEDED_ALWAYS},
    [CMD_vkImportFenceWin32HandleKHR] = {(PFN_vkVoidFunction)hook_vkImportFenceWin32HandleKHR, NEEDED_ALWAYS},
    [CMD_vkImportSemaphoreFdKHR] = {(PFN_vkVoidFunction)hook_vkImportSemaphoreFdKHR, NEEDED_ALWAYS},
    [CMD_vkImportSemaphoreWin32HandleKHR] = {(PFN_vkVoidFunction)hook_vkImportSemaphoreWin32HandleKHR, NEEDED_ALWAYS},
    [CMD_vkLatencySleepLegacyNV] = {(PFN_vkVoidFunction)hook_vkLatencySleepLegacyNV, NEEDED_ALWAYS},
    [CMD_vkLatencySleepNV] = {(PFN_vkVoidFunction)hook_vkLatencySleepNV, NEEDED_ALWAYS},
    [CMD_vkQueueBindSparse] = {(PFN_vkVoidFunction)hook_vkQueueBindSparse, NEEDED_ALWAYS},
    [CMD_vkQueuePresentKHR] = {(PFN_vkVoidFunction)hook_vkQueuePresentKHR, NEEDED_ALWAYS},
    [CMD_vkQueueSetPerfHintQCOM] = {(PFN_vkVoidFunction)entry_vkQueueSetPerfHintQCOM, NEEDED_ALWAYS},
    [CMD_vkQueueSubmit] = {(PFN_vkVoidFunction)hook_vkQueueSubmit, NEEDED_ALWAYS},
    [CMD_vkQueueSubmit2] = {(PFN_vkVoidFunction)entry_vkQueueSubmit2, NEEDED_ALWAYS},
    [CMD_vkQueueSubmit2KHR] = {(PFN_vkVoidFunction)entry_vkQueueSubmit2KHR, NEEDED_ALWAYS},
    [CMD_vkQueueWaitIdle] = {(PFN_vkVoidFunction)hook_vkQueueWaitIdle, NEEDED_ALWAYS},
    [CMD_vkReleaseProfilingLockKHR] = {(PFN_vkVoidFunction)hook_vkReleaseProfilingLockKHR, NEEDED_ALWAYS},
    [CMD_vkResetCommandBuffer] = {(PFN_vkVoidFunction)hook_vkResetCommandBuffer, NEEDED_ALWAYS},
    [CMD_vkResetCommandPool] = {(PFN_vkVoidFunction)hook_vkResetCommandPool, NEEDED_ALWAYS},
    [CMD_vkResetDescriptorPool] = {(PFN_vkVoidFunction)hook_vkResetDescriptorPool, NEEDED_ALWAYS},
    [CMD_vkResetEvent] = {(PFN_vkVoidFunction)hook_vkResetEvent, NEEDED_ALWAYS},
    [CMD_vkResetFences] = {(PFN_vkVoidFunction)hook_vkResetFences, NEEDED_ALWAYS},
    [CMD_vkResetQueryPool] = {(PFN_vkVoidFunction)entry_vkResetQueryPool, NEEDED_ALWAYS},
    [CMD_vkResetQueryPoolEXT] = {(PFN_vkVoidFunction)entry_vkResetQueryPoolEXT, NEEDED_ALWAYS},
    [CMD_vkSetDebugUtilsObjectNameEXT] = {(PFN_vkVoidFunction)hook_vkSetDebugUtilsObjectNameEXT, NEEDED_ALWAYS},
    [CMD_vkSetDebugUtilsObjectTagEXT] = {(PFN_vkVoidFunction)hook_vkSetDebugUtilsObjectTagEXT, NEEDED_ALWAYS},
    [CMD_vkSetEvent] = {(PFN_vkVoidFunction)hook_vkSetEvent, NEEDED_ALWAYS},
    [CMD_vkSignalSemaphore] = {(PFN_vkVoidFunction)entry_vkSignalSemaphore, NEEDED_ALWAYS},
    [CMD_vkSignalSemaphoreKHR] = {(PFN_vkVoidFunction)entry_vkSignalSemaphoreKHR, NEEDED_ALWAYS},
    [CMD_vkTransitionImageLayout] = {(PFN_vkVoidFunction)entry_vkTransitionImageLayout, NEEDED_ALWAYS},
    [CMD_vkTransitionImageLayoutEXT] = {(PFN_vkVoidFunction)entry_vkTransitionImageLayoutEXT, NEEDED_ALWAYS},
    [CMD_vkUpdateDescriptorSetWithTemplate] = {(PFN_vkVoidFunction)entry_vkUpdateDescriptorSetWithTemplate, NEEDED_ALWAYS},
    [CMD_vkUpdateDescriptorSetWithTemplateKHR] = {(PFN_vkVoidFunction)entry_vkUpdateDescriptorSetWithTemplateKHR, NEEDED_ALWAYS},
    [CMD_vkUpdateDescriptorSets] = {(PFN_vkVoidFunction)hook_vkUpdateDescriptorSets, NEEDED_ALWAYS},
    [CMD_vkWaitForFences] = {(PFN_vkVoidFunction)hook_vkWaitForFences, NEEDED_ALWAYS},
    [CMD_vkWaitForPresent2KHR] = {(PFN_vkVoidFunction)hook_vkWaitForPresent2KHR, NEEDED_ALWAYS},
    [CMD_vkWaitForPresentKHR] = {(PFN_vkVoidFunction)hook_vkWaitForPresentKHR, NEEDED_ALWAYS},
    [CMD_vkWaitSemaphores] = {(PFN_vkVoidFunction)entry_vkWaitSemaphores, NEEDED_ALWAYS},
    [CMD_vkWaitSemaphoresKHR] = {(PFN_vkVoidFunction)entry_vkWaitSemaphoresKHR, NEEDED_ALWAYS},
};
