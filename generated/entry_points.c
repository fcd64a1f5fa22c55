// Written by scripts/generate.py. Do not edit.
#include "entry_points.h"
#include "hooks/common/thunks.h"

static VKAPI_ATTR VkResult VKAPI_CALL entry_vkBindBufferMemory2(VkDevice device, uint32_t bindInfoCount, const VkBindBufferMemoryInfo* pBindInfos) { return hook_vkBindBufferMemory2(device, bindInfoCount, pBindInfos, CALL_SITE(vkBindBufferMemory2)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkBindBufferMemory2KHR(VkDevice device, uint32_t bindInfoCount, const VkBindBufferMemoryInfo* pBindInfos) { return hook_vkBindBufferMemory2(device, bindInfoCount, pBindInfos, CALL_SITE(vkBindBufferMemory2KHR)); }
COUNTING_THUNK(vkCmdBeginConditionalRendering2EXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdBeginConditionalRenderingEXT, (void * a0, const void * a1), (a0, a1))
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
COUNTING_THUNK(vkCmdBindDescriptorBufferEmbeddedSamplers2EXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdBindDescriptorBufferEmbeddedSamplersEXT, (void * a0, int32_t a1, uint64_t a2, uint32_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdBindDescriptorBuffersEXT, (void * a0, uint32_t a1, const void * a2), (a0, a1, a2))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdBindDescriptorSets2(VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo* pBindDescriptorSetsInfo) { hook_vkCmdBindDescriptorSets2(commandBuffer, pBindDescriptorSetsInfo, CALL_SITE(vkCmdBindDescriptorSets2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdBindDescriptorSets2KHR(VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo* pBindDescriptorSetsInfo) { hook_vkCmdBindDescriptorSets2(commandBuffer, pBindDescriptorSetsInfo, CALL_SITE(vkCmdBindDescriptorSets2KHR)); }
COUNTING_THUNK(vkCmdBindIndexBuffer, (void * a0, uint64_t a1, uint64_t a2, int32_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdBindIndexBuffer2, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, int32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdBindIndexBuffer2KHR, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, int32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdBindIndexBuffer3KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdBindInvocationMaskHUAWEI, (void * a0, uint64_t a1, int32_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdBindPipeline, (void * a0, int32_t a1, uint64_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdBindPipelineShaderGroupNV, (void * a0, int32_t a1, uint64_t a2, uint32_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdBindResourceHeapEXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdBindSamplerHeapEXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdBindShadersEXT, (void * a0, uint32_t a1, const void * a2, const void * a3), (a0, a1, a2, a3))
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
COUNTING_THUNK(vkCmdCopyAccelerationStructureToMemoryKHR, (void * a0, const void * a1), (a0, a1))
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
COUNTING_THUNK(vkCmdDispatch, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdDispatchBase, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3, uint32_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDispatchBaseKHR, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3, uint32_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDispatchDataGraphARM, (void * a0, uint64_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdDispatchGraphAMDX, (void * a0, uint64_t a1, uint64_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdDispatchGraphIndirectAMDX, (void * a0, uint64_t a1, uint64_t a2, const void * a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdDispatchGraphIndirectCountAMDX, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdDispatchIndirect, (void * a0, uint64_t a1, uint64_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdDispatchIndirect2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdDispatchTileQCOM, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdDraw, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdDrawClusterHUAWEI, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdDrawClusterIndirectHUAWEI, (void * a0, uint64_t a1, uint64_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdDrawIndexed, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3, int32_t a4, uint32_t a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdDrawIndexedIndirect, (void * a0, uint64_t a1, uint64_t a2, uint32_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdDrawIndexedIndirect2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdDrawIndexedIndirectCount, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDrawIndexedIndirectCount2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdDrawIndexedIndirectCountAMD, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDrawIndexedIndirectCountKHR, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDrawIndirect, (void * a0, uint64_t a1, uint64_t a2, uint32_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdDrawIndirect2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdDrawIndirectByteCount2EXT, (void * a0, uint32_t a1, uint32_t a2, const void * a3, uint32_t a4, uint32_t a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdDrawIndirectByteCountEXT, (void * a0, uint32_t a1, uint32_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDrawIndirectCount, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDrawIndirectCount2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdDrawIndirectCountAMD, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDrawIndirectCountKHR, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDrawMeshTasksEXT, (void * a0, uint32_t a1, uint32_t a2, uint32_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdDrawMeshTasksIndirect2EXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdDrawMeshTasksIndirectCount2EXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdDrawMeshTasksIndirectCountEXT, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDrawMeshTasksIndirectCountNV, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint64_t a4, uint32_t a5, uint32_t a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdDrawMeshTasksIndirectEXT, (void * a0, uint64_t a1, uint64_t a2, uint32_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdDrawMeshTasksIndirectNV, (void * a0, uint64_t a1, uint64_t a2, uint32_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdDrawMeshTasksNV, (void * a0, uint32_t a1, uint32_t a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdDrawMultiEXT, (void * a0, uint32_t a1, const void * a2, uint32_t a3, uint32_t a4, uint32_t a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdDrawMultiIndexedEXT, (void * a0, uint32_t a1, const void * a2, uint32_t a3, uint32_t a4, uint32_t a5, const void * a6), (a0, a1, a2, a3, a4, a5, a6))
COUNTING_THUNK(vkCmdEndConditionalRenderingEXT, (void * a0), (a0))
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
COUNTING_THUNK(vkCmdExecuteGeneratedCommandsEXT, (void * a0, uint32_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdExecuteGeneratedCommandsNV, (void * a0, uint32_t a1, const void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdFillBuffer, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3, uint32_t a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdFillMemoryKHR, (void * a0, const void * a1, uint32_t a2, uint32_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdInitializeGraphScratchMemoryAMDX, (void * a0, uint64_t a1, uint64_t a2, uint64_t a3), (a0, a1, a2, a3))
COUNTING_THUNK(vkCmdInsertDebugUtilsLabelEXT, (void * a0, const void * a1), (a0, a1))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdNextSubpass2(VkCommandBuffer commandBuffer, const VkSubpassBeginInfo* pSubpassBeginInfo, const VkSubpassEndInfo* pSubpassEndInfo) { hook_vkCmdNextSubpass2(commandBuffer, pSubpassBeginInfo, pSubpassEndInfo, CALL_SITE(vkCmdNextSubpass2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdNextSubpass2KHR(VkCommandBuffer commandBuffer, const VkSubpassBeginInfo* pSubpassBeginInfo, const VkSubpassEndInfo* pSubpassEndInfo) { hook_vkCmdNextSubpass2(commandBuffer, pSubpassBeginInfo, pSubpassEndInfo, CALL_SITE(vkCmdNextSubpass2KHR)); }
COUNTING_THUNK(vkCmdOpticalFlowExecuteNV, (void * a0, uint64_t a1, const void * a2), (a0, a1, a2))
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPipelineBarrier2(VkCommandBuffer commandBuffer, const VkDependencyInfo* pDependencyInfo) { hook_vkCmdPipelineBarrier2(commandBuffer, pDependencyInfo, CALL_SITE(vkCmdPipelineBarrier2)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkCmdPipelineBarrier2KHR(VkCommandBuffer commandBuffer, const VkDependencyInfo* pDependencyInfo) { hook_vkCmdPipelineBarrier2(commandBuffer, pDependencyInfo, CALL_SITE(vkCmdPipelineBarrier2KHR)); }
COUNTING_THUNK(vkCmdPreprocessGeneratedCommandsEXT, (void * a0, const void * a1, void * a2), (a0, a1, a2))
COUNTING_THUNK(vkCmdPreprocessGeneratedCommandsNV, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdPushConstants, (void * a0, uint64_t a1, uint32_t a2, uint32_t a3, uint32_t a4, const void * a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdPushConstants2, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdPushConstants2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdPushDataEXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdPushDescriptorSet, (void * a0, int32_t a1, uint64_t a2, uint32_t a3, uint32_t a4, const void * a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdPushDescriptorSet2, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdPushDescriptorSet2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdPushDescriptorSetKHR, (void * a0, int32_t a1, uint64_t a2, uint32_t a3, uint32_t a4, const void * a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdPushDescriptorSetWithTemplate, (void * a0, uint64_t a1, uint64_t a2, uint32_t a3, const void * a4), (a0, a1, a2, a3, a4))
COUNTING_THUNK(vkCmdPushDescriptorSetWithTemplate2, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdPushDescriptorSetWithTemplate2KHR, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdPushDescriptorSetWithTemplateKHR, (void * a0, uint64_t a1, uint64_t a2, uint32_t a3, const void * a4), (a0, a1, a2, a3, a4))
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
COUNTING_THUNK(vkCmdSetDescriptorBufferOffsets2EXT, (void * a0, const void * a1), (a0, a1))
COUNTING_THUNK(vkCmdSetDescriptorBufferOffsetsEXT, (void * a0, int32_t a1, uint64_t a2, uint32_t a3, uint32_t a4, const void * a5, const void * a6), (a0, a1, a2, a3, a4, a5, a6))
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
COUNTING_THUNK(vkCmdSetRasterizationStreamEXT, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetRasterizerDiscardEnable, (void * a0, uint32_t a1), (a0, a1))
COUNTING_THUNK(vkCmdSetRasterizerDiscardEnableEXT, (void * a0, uint32_t a1), (a0, a1))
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
COUNTING_THUNK(vkCmdTraceRaysIndirect2KHR, (void * a0, uint64_t a1), (a0, a1))
COUNTING_THUNK(vkCmdTraceRaysIndirectKHR, (void * a0, const void * a1, const void * a2, const void * a3, const void * a4, uint64_t a5), (a0, a1, a2, a3, a4, a5))
COUNTING_THUNK(vkCmdTraceRaysKHR, (void * a0, const void * a1, const void * a2, const void * a3, const void * a4, uint32_t a5, uint32_t a6, uint32_t a7), (a0, a1, a2, a3, a4, a5, a6, a7))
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
DEVICE_LOSS_THUNK(vkCreateSharedSwapchainsKHR, (void * a0, uint32_t a1, const void * a2, const void * a3, const void * a4), (a0, a1, a2, a3, a4))
DEVICE_LOSS_THUNK(vkCreateSwapchainKHR, (void * a0, const void * a1, const void * a2, const void * a3), (a0, a1, a2, a3))
static VKAPI_ATTR void VKAPI_CALL entry_vkDestroyDescriptorUpdateTemplate(VkDevice device, VkDescriptorUpdateTemplate descriptorUpdateTemplate, const VkAllocationCallbacks* pAllocator) { hook_vkDestroyDescriptorUpdateTemplate(device, descriptorUpdateTemplate, pAllocator, CALL_SITE(vkDestroyDescriptorUpdateTemplate)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkDestroyDescriptorUpdateTemplateKHR(VkDevice device, VkDescriptorUpdateTemplate descriptorUpdateTemplate, const VkAllocationCallbacks* pAllocator) { hook_vkDestroyDescriptorUpdateTemplate(device, descriptorUpdateTemplate, pAllocator, CALL_SITE(vkDestroyDescriptorUpdateTemplateKHR)); }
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
static VKAPI_ATTR void VKAPI_CALL entry_vkUpdateDescriptorSetWithTemplate(VkDevice device, VkDescriptorSet descriptorSet, VkDescriptorUpdateTemplate descriptorUpdateTemplate, const void* pData) { hook_vkUpdateDescriptorSetWithTemplate(device, descriptorSet, descriptorUpdateTemplate, pData, CALL_SITE(vkUpdateDescriptorSetWithTemplate)); }
static VKAPI_ATTR void VKAPI_CALL entry_vkUpdateDescriptorSetWithTemplateKHR(VkDevice device, VkDescriptorSet descriptorSet, VkDescriptorUpdateTemplate descriptorUpdateTemplate, const void* pData) { hook_vkUpdateDescriptorSetWithTemplate(device, descriptorSet, descriptorUpdateTemplate, pData, CALL_SITE(vkUpdateDescriptorSetWithTemplateKHR)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkWaitSemaphores(VkDevice device, const VkSemaphoreWaitInfo* pWaitInfo, uint64_t timeout) { return hook_vkWaitSemaphores(device, pWaitInfo, timeout, CALL_SITE(vkWaitSemaphores)); }
static VKAPI_ATTR VkResult VKAPI_CALL entry_vkWaitSemaphoresKHR(VkDevice device, const VkSemaphoreWaitInfo* pWaitInfo, uint64_t timeout) { return hook_vkWaitSemaphores(device, pWaitInfo, timeout, CALL_SITE(vkWaitSemaphoresKHR)); }

const EntryPoint entry_points[COMMAND_COUNT] = {
    [CMD_vkAcquireNextImage2KHR] = {(PFN_vkVoidFunction)hook_vkAcquireNextImage2KHR, false},
    [CMD_vkAcquireNextImageKHR] = {(PFN_vkVoidFunction)hook_vkAcquireNextImageKHR, false},
    [CMD_vkAcquireProfilingLockKHR] = {(PFN_vkVoidFunction)hook_vkAcquireProfilingLockKHR, false},
    [CMD_vkAllocateCommandBuffers] = {(PFN_vkVoidFunction)hook_vkAllocateCommandBuffers, false},
    [CMD_vkAllocateDescriptorSets] = {(PFN_vkVoidFunction)hook_vkAllocateDescriptorSets, false},
    [CMD_vkBeginCommandBuffer] = {(PFN_vkVoidFunction)hook_vkBeginCommandBuffer, false},
    [CMD_vkBindBufferMemory] = {(PFN_vkVoidFunction)hook_vkBindBufferMemory, false},
    [CMD_vkBindBufferMemory2] = {(PFN_vkVoidFunction)entry_vkBindBufferMemory2, false},
    [CMD_vkBindBufferMemory2KHR] = {(PFN_vkVoidFunction)entry_vkBindBufferMemory2KHR, false},
    [CMD_vkBuildAccelerationStructuresKHR] = {(PFN_vkVoidFunction)hook_vkBuildAccelerationStructuresKHR, false},
    [CMD_vkBuildMicromapsEXT] = {(PFN_vkVoidFunction)hook_vkBuildMicromapsEXT, false},
    [CMD_vkCmdBeginConditionalRendering2EXT] = {(PFN_vkVoidFunction)entry_vkCmdBeginConditionalRendering2EXT, true},
    [CMD_vkCmdBeginConditionalRenderingEXT] = {(PFN_vkVoidFunction)entry_vkCmdBeginConditionalRenderingEXT, true},
    [CMD_vkCmdBeginCustomResolveEXT] = {(PFN_vkVoidFunction)entry_vkCmdBeginCustomResolveEXT, true},
    [CMD_vkCmdBeginDebugUtilsLabelEXT] = {(PFN_vkVoidFunction)hook_vkCmdBeginDebugUtilsLabelEXT, false},
    [CMD_vkCmdBeginGpaSampleAMD] = {(PFN_vkVoidFunction)entry_vkCmdBeginGpaSampleAMD, true},
    [CMD_vkCmdBeginGpaSessionAMD] = {(PFN_vkVoidFunction)entry_vkCmdBeginGpaSessionAMD, true},
    [CMD_vkCmdBeginPerTileExecutionQCOM] = {(PFN_vkVoidFunction)hook_vkCmdBeginPerTileExecutionQCOM, false},
    [CMD_vkCmdBeginQuery] = {(PFN_vkVoidFunction)hook_vkCmdBeginQuery, false},
    [CMD_vkCmdBeginQueryIndexedEXT] = {(PFN_vkVoidFunction)hook_vkCmdBeginQueryIndexedEXT, false},
    [CMD_vkCmdBeginRenderPass] = {(PFN_vkVoidFunction)hook_vkCmdBeginRenderPass, false},
    [CMD_vkCmdBeginRenderPass2] = {(PFN_vkVoidFunction)entry_vkCmdBeginRenderPass2, false},
    [CMD_vkCmdBeginRenderPass2KHR] = {(PFN_vkVoidFunction)entry_vkCmdBeginRenderPass2KHR, false},
    [CMD_vkCmdBeginRendering] = {(PFN_vkVoidFunction)entry_vkCmdBeginRendering, false},
    [CMD_vkCmdBeginRenderingKHR] = {(PFN_vkVoidFunction)entry_vkCmdBeginRenderingKHR, false},
    [CMD_vkCmdBeginShaderInstrumentationARM] = {(PFN_vkVoidFunction)entry_vkCmdBeginShaderInstrumentationARM, true},
    [CMD_vkCmdBeginTransformFeedback2EXT] = {(PFN_vkVoidFunction)entry_vkCmdBeginTransformFeedback2EXT, true},
    [CMD_vkCmdBeginTransformFeedbackEXT] = {(PFN_vkVoidFunction)entry_vkCmdBeginTransformFeedbackEXT, true},
    [CMD_vkCmdBeginVideoCodingKHR] = {(PFN_vkVoidFunction)hook_vkCmdBeginVideoCodingKHR, false},
    [CMD_vkCmdBindDescriptorBufferEmbeddedSamplers2EXT] = {(PFN_vkVoidFunction)entry_vkCmdBindDescriptorBufferEmbeddedSamplers2EXT, true},
    [CMD_vkCmdBindDescriptorBufferEmbeddedSamplersEXT] = {(PFN_vkVoidFunction)entry_vkCmdBindDescriptorBufferEmbeddedSamplersEXT, true},
    [CMD_vkCmdBindDescriptorBuffersEXT] = {(PFN_vkVoidFunction)entry_vkCmdBindDescriptorBuffersEXT, true},
    [CMD_vkCmdBindDescriptorSets] = {(PFN_vkVoidFunction)hook_vkCmdBindDescriptorSets, false},
    [CMD_vkCmdBindDescriptorSets2] = {(PFN_vkVoidFunction)entry_vkCmdBindDescriptorSets2, false},
    [CMD_vkCmdBindDescriptorSets2KHR] = {(PFN_vkVoidFunction)entry_vkCmdBindDescriptorSets2KHR, false},
    [CMD_vkCmdBindIndexBuffer] = {(PFN_vkVoidFunction)entry_vkCmdBindIndexBuffer, true},
    [CMD_vkCmdBindIndexBuffer2] = {(PFN_vkVoidFunction)entry_vkCmdBindIndexBuffer2, true},
    [CMD_vkCmdBindIndexBuffer2KHR] = {(PFN_vkVoidFunction)entry_vkCmdBindIndexBuffer2KHR, true},
    [CMD_vkCmdBindIndexBuffer3KHR] = {(PFN_vkVoidFunction)entry_vkCmdBindIndexBuffer3KHR, true},
    [CMD_vkCmdBindInvocationMaskHUAWEI] = {(PFN_vkVoidFunction)entry_vkCmdBindInvocationMaskHUAWEI, true},
    [CMD_vkCmdBindPipeline] = {(PFN_vkVoidFunction)entry_vkCmdBindPipeline, true},
    [CMD_vkCmdBindPipelineShaderGroupNV] = {(PFN_vkVoidFunction)entry_vkCmdBindPipelineShaderGroupNV, true},
    [CMD_vkCmdBindResourceHeapEXT] = {(PFN_vkVoidFunction)entry_vkCmdBindResourceHeapEXT, true},
    [CMD_vkCmdBindSamplerHeapEXT] = {(PFN_vkVoidFunction)entry_vkCmdBindSamplerHeapEXT, true},
    [CMD_vkCmdBindShadersEXT] = {(PFN_vkVoidFunction)entry_vkCmdBindShadersEXT, true},
    [CMD_vkCmdBindShadingRateImageNV] = {(PFN_vkVoidFunction)entry_vkCmdBindShadingRateImageNV, true},
    [CMD_vkCmdBindTileMemoryQCOM] = {(PFN_vkVoidFunction)entry_vkCmdBindTileMemoryQCOM, true},
    [CMD_vkCmdBindTransformFeedbackBuffers2EXT] = {(PFN_vkVoidFunction)entry_vkCmdBindTransformFeedbackBuffers2EXT, true},
    [CMD_vkCmdBindTransformFeedbackBuffersEXT] = {(PFN_vkVoidFunction)entry_vkCmdBindTransformFeedbackBuffersEXT, true},
    [CMD_vkCmdBindVertexBuffers] = {(PFN_vkVoidFunction)entry_vkCmdBindVertexBuffers, true},
    [CMD_vkCmdBindVertexBuffers2] = {(PFN_vkVoidFunction)entry_vkCmdBindVertexBuffers2, true},
    [CMD_vkCmdBindVertexBuffers2EXT] = {(PFN_vkVoidFunction)entry_vkCmdBindVertexBuffers2EXT, true},
    [CMD_vkCmdBindVertexBuffers3KHR] = {(PFN_vkVoidFunction)entry_vkCmdBindVertexBuffers3KHR, true},
    [CMD_vkCmdBlitImage] = {(PFN_vkVoidFunction)entry_vkCmdBlitImage, true},
    [CMD_vkCmdBlitImage2] = {(PFN_vkVoidFunction)entry_vkCmdBlitImage2, true},
    [CMD_vkCmdBlitImage2KHR] = {(PFN_vkVoidFunction)entry_vkCmdBlitImage2KHR, true},
    [CMD_vkCmdBuildAccelerationStructureNV] = {(PFN_vkVoidFunction)hook_vkCmdBuildAccelerationStructureNV, false},
    [CMD_vkCmdBuildAccelerationStructuresIndirectKHR] = {(PFN_vkVoidFunction)hook_vkCmdBuildAccelerationStructuresIndirectKHR, false},
    [CMD_vkCmdBuildAccelerationStructuresKHR] = {(PFN_vkVoidFunction)hook_vkCmdBuildAccelerationStructuresKHR, false},
    [CMD_vkCmdBuildClusterAccelerationStructureIndirectNV] = {(PFN_vkVoidFunction)entry_vkCmdBuildClusterAccelerationStructureIndirectNV, true},
    [CMD_vkCmdBuildMicromapsEXT] = {(PFN_vkVoidFunction)hook_vkCmdBuildMicromapsEXT, false},
    [CMD_vkCmdBuildPartitionedAccelerationStructuresNV] = {(PFN_vkVoidFunction)entry_vkCmdBuildPartitionedAccelerationStructuresNV, true},
    [CMD_vkCmdClearAttachments] = {(PFN_vkVoidFunction)entry_vkCmdClearAttachments, true},
    [CMD_vkCmdClearColorImage] = {(PFN_vkVoidFunction)entry_vkCmdClearColorImage, true},
    [CMD_vkCmdClearDepthStencilImage] = {(PFN_vkVoidFunction)entry_vkCmdClearDepthStencilImage, true},
    [CMD_vkCmdControlVideoCodingKHR] = {(PFN_vkVoidFunction)entry_vkCmdControlVideoCodingKHR, true},
    [CMD_vkCmdConvertCooperativeVectorMatrixNV] = {(PFN_vkVoidFunction)entry_vkCmdConvertCooperativeVectorMatrixNV, true},
    [CMD_vkCmdCopyAccelerationStructureKHR] = {(PFN_vkVoidFunction)hook_vkCmdCopyAccelerationStructureKHR, false},
    [CMD_vkCmdCopyAccelerationStructureNV] = {(PFN_vkVoidFunction)hook_vkCmdCopyAccelerationStructureNV, false},
    [CMD_vkCmdCopyAccelerationStructureToMemoryKHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyAccelerationStructureToMemoryKHR, true},
    [CMD_vkCmdCopyBuffer] = {(PFN_vkVoidFunction)entry_vkCmdCopyBuffer, true},
    [CMD_vkCmdCopyBuffer2] = {(PFN_vkVoidFunction)entry_vkCmdCopyBuffer2, true},
    [CMD_vkCmdCopyBuffer2KHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyBuffer2KHR, true},
    [CMD_vkCmdCopyBufferToImage] = {(PFN_vkVoidFunction)entry_vkCmdCopyBufferToImage, true},
    [CMD_vkCmdCopyBufferToImage2] = {(PFN_vkVoidFunction)entry_vkCmdCopyBufferToImage2, true},
    [CMD_vkCmdCopyBufferToImage2KHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyBufferToImage2KHR, true},
    [CMD_vkCmdCopyGpaSessionResultsAMD] = {(PFN_vkVoidFunction)entry_vkCmdCopyGpaSessionResultsAMD, true},
    [CMD_vkCmdCopyImage] = {(PFN_vkVoidFunction)entry_vkCmdCopyImage, true},
    [CMD_vkCmdCopyImage2] = {(PFN_vkVoidFunction)entry_vkCmdCopyImage2, true},
    [CMD_vkCmdCopyImage2KHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyImage2KHR, true},
    [CMD_vkCmdCopyImageToBuffer] = {(PFN_vkVoidFunction)entry_vkCmdCopyImageToBuffer, true},
    [CMD_vkCmdCopyImageToBuffer2] = {(PFN_vkVoidFunction)entry_vkCmdCopyImageToBuffer2, true},
    [CMD_vkCmdCopyImageToBuffer2KHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyImageToBuffer2KHR, true},
    [CMD_vkCmdCopyImageToMemoryKHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyImageToMemoryKHR, true},
    [CMD_vkCmdCopyMemoryIndirectKHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyMemoryIndirectKHR, true},
    [CMD_vkCmdCopyMemoryIndirectNV] = {(PFN_vkVoidFunction)entry_vkCmdCopyMemoryIndirectNV, true},
    [CMD_vkCmdCopyMemoryKHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyMemoryKHR, true},
    [CMD_vkCmdCopyMemoryToAccelerationStructureKHR] = {(PFN_vkVoidFunction)hook_vkCmdCopyMemoryToAccelerationStructureKHR, false},
    [CMD_vkCmdCopyMemoryToImageIndirectKHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyMemoryToImageIndirectKHR, true},
    [CMD_vkCmdCopyMemoryToImageIndirectNV] = {(PFN_vkVoidFunction)entry_vkCmdCopyMemoryToImageIndirectNV, true},
    [CMD_vkCmdCopyMemoryToImageKHR] = {(PFN_vkVoidFunction)entry_vkCmdCopyMemoryToImageKHR, true},
    [CMD_vkCmdCopyMemoryToMicromapEXT] = {(PFN_vkVoidFunction)hook_vkCmdCopyMemoryToMicromapEXT, false},
    [CMD_vkCmdCopyMicromapEXT] = {(PFN_vkVoidFunction)hook_vkCmdCopyMicromapEXT, false},
    [CMD_vkCmdCopyMicromapToMemoryEXT] = {(PFN_vkVoidFunction)entry_vkCmdCopyMicromapToMemoryEXT, true},
    [CMD_vkCmdCopyQueryPoolResults] = {(PFN_vkVoidFunction)hook_vkCmdCopyQueryPoolResults, false},
    [CMD_vkCmdCopyQueryPoolResultsToMemoryKHR] = {(PFN_vkVoidFunction)hook_vkCmdCopyQueryPoolResultsToMemoryKHR, false},
    [CMD_vkCmdCopyTensorARM] = {(PFN_vkVoidFunction)entry_vkCmdCopyTensorARM, true},
    [CMD_vkCmdCuLaunchKernelNVX] = {(PFN_vkVoidFunction)entry_vkCmdCuLaunchKernelNVX, true},
    [CMD_vkCmdCudaLaunchKernelNV] = {(PFN_vkVoidFunction)entry_vkCmdCudaLaunchKernelNV, true},
    [CMD_vkCmdDebugMarkerBeginEXT] = {(PFN_vkVoidFunction)hook_vkCmdDebugMarkerBeginEXT, false},
    [CMD_vkCmdDebugMarkerEndEXT] = {(PFN_vkVoidFunction)hook_vkCmdDebugMarkerEndEXT, false},
    [CMD_vkCmdDebugMarkerInsertEXT] = {(PFN_vkVoidFunction)entry_vkCmdDebugMarkerInsertEXT, true},
    [CMD_vkCmdDecodeVideoKHR] = {(PFN_vkVoidFunction)hook_vkCmdDecodeVideoKHR, false},
    [CMD_vkCmdDecompressMemoryEXT] = {(PFN_vkVoidFunction)entry_vkCmdDecompressMemoryEXT, true},
    [CMD_vkCmdDecompressMemoryIndirectCountEXT] = {(PFN_vkVoidFunction)entry_vkCmdDecompressMemoryIndirectCountEXT, true},
    [CMD_vkCmdDecompressMemoryIndirectCountNV] = {(PFN_vkVoidFunction)entry_vkCmdDecompressMemoryIndirectCountNV, true},
    [CMD_vkCmdDecompressMemoryNV] = {(PFN_vkVoidFunction)entry_vkCmdDecompressMemoryNV, true},
    [CMD_vkCmdDispatch] = {(PFN_vkVoidFunction)entry_vkCmdDispatch, true},
    [CMD_vkCmdDispatchBase] = {(PFN_vkVoidFunction)entry_vkCmdDispatchBase, true},
    [CMD_vkCmdDispatchBaseKHR] = {(PFN_vkVoidFunction)entry_vkCmdDispatchBaseKHR, true},
    [CMD_vkCmdDispatchDataGraphARM] = {(PFN_vkVoidFunction)entry_vkCmdDispatchDataGraphARM, true},
    [CMD_vkCmdDispatchGraphAMDX] = {(PFN_vkVoidFunction)entry_vkCmdDispatchGraphAMDX, true},
    [CMD_vkCmdDispatchGraphIndirectAMDX] = {(PFN_vkVoidFunction)entry_vkCmdDispatchGraphIndirectAMDX, true},
    [CMD_vkCmdDispatchGraphIndirectCountAMDX] = {(PFN_vkVoidFunction)entry_vkCmdDispatchGraphIndirectCountAMDX, true},
    [CMD_vkCmdDispatchIndirect] = {(PFN_vkVoidFunction)entry_vkCmdDispatchIndirect, true},
    [CMD_vkCmdDispatchIndirect2KHR] = {(PFN_vkVoidFunction)entry_vkCmdDispatchIndirect2KHR, true},
    [CMD_vkCmdDispatchTileQCOM] = {(PFN_vkVoidFunction)entry_vkCmdDispatchTileQCOM, true},
    [CMD_vkCmdDraw] = {(PFN_vkVoidFunction)entry_vkCmdDraw, true},
    [CMD_vkCmdDrawClusterHUAWEI] = {(PFN_vkVoidFunction)entry_vkCmdDrawClusterHUAWEI, true},
    [CMD_vkCmdDrawClusterIndirectHUAWEI] = {(PFN_vkVoidFunction)entry_vkCmdDrawClusterIndirectHUAWEI, true},
    [CMD_vkCmdDrawIndexed] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexed, true},
    [CMD_vkCmdDrawIndexedIndirect] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexedIndirect, true},
    [CMD_vkCmdDrawIndexedIndirect2KHR] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexedIndirect2KHR, true},
    [CMD_vkCmdDrawIndexedIndirectCount] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexedIndirectCount, true},
    [CMD_vkCmdDrawIndexedIndirectCount2KHR] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexedIndirectCount2KHR, true},
    [CMD_vkCmdDrawIndexedIndirectCountAMD] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexedIndirectCountAMD, true},
    [CMD_vkCmdDrawIndexedIndirectCountKHR] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndexedIndirectCountKHR, true},
    [CMD_vkCmdDrawIndirect] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirect, true},
    [CMD_vkCmdDrawIndirect2KHR] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirect2KHR, true},
    [CMD_vkCmdDrawIndirectByteCount2EXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirectByteCount2EXT, true},
    [CMD_vkCmdDrawIndirectByteCountEXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirectByteCountEXT, true},
    [CMD_vkCmdDrawIndirectCount] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirectCount, true},
    [CMD_vkCmdDrawIndirectCount2KHR] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirectCount2KHR, true},
    [CMD_vkCmdDrawIndirectCountAMD] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirectCountAMD, true},
    [CMD_vkCmdDrawIndirectCountKHR] = {(PFN_vkVoidFunction)entry_vkCmdDrawIndirectCountKHR, true},
    [CMD_vkCmdDrawMeshTasksEXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksEXT, true},
    [CMD_vkCmdDrawMeshTasksIndirect2EXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksIndirect2EXT, true},
    [CMD_vkCmdDrawMeshTasksIndirectCount2EXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksIndirectCount2EXT, true},
    [CMD_vkCmdDrawMeshTasksIndirectCountEXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksIndirectCountEXT, true},
    [CMD_vkCmdDrawMeshTasksIndirectCountNV] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksIndirectCountNV, true},
    [CMD_vkCmdDrawMeshTasksIndirectEXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksIndirectEXT, true},
    [CMD_vkCmdDrawMeshTasksIndirectNV] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksIndirectNV, true},
    [CMD_vkCmdDrawMeshTasksNV] = {(PFN_vkVoidFunction)entry_vkCmdDrawMeshTasksNV, true},
    [CMD_vkCmdDrawMultiEXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMultiEXT, true},
    [CMD_vkCmdDrawMultiIndexedEXT] = {(PFN_vkVoidFunction)entry_vkCmdDrawMultiIndexedEXT, true},
    [CMD_vkCmdEncodeVideoKHR] = {(PFN_vkVoidFunction)hook_vkCmdEncodeVideoKHR, false},
    [CMD_vkCmdEndConditionalRenderingEXT] = {(PFN_vkVoidFunction)entry_vkCmdEndConditionalRenderingEXT, true},
    [CMD_vkCmdEndDebugUtilsLabelEXT] = {(PFN_vkVoidFunction)hook_vkCmdEndDebugUtilsLabelEXT, false},
    [CMD_vkCmdEndGpaSampleAMD] = {(PFN_vkVoidFunction)entry_vkCmdEndGpaSampleAMD, true},
    [CMD_vkCmdEndGpaSessionAMD] = {(PFN_vkVoidFunction)entry_vkCmdEndGpaSessionAMD, true},
    [CMD_vkCmdEndPerTileExecutionQCOM] = {(PFN_vkVoidFunction)hook_vkCmdEndPerTileExecutionQCOM, false},
    [CMD_vkCmdEndQuery] = {(PFN_vkVoidFunction)hook_vkCmdEndQuery, false},
    [CMD_vkCmdEndQueryIndexedEXT] = {(PFN_vkVoidFunction)hook_vkCmdEndQueryIndexedEXT, false},
    [CMD_vkCmdEndRenderPass] = {(PFN_vkVoidFunction)hook_vkCmdEndRenderPass, false},
    [CMD_vkCmdEndRenderPass2] = {(PFN_vkVoidFunction)entry_vkCmdEndRenderPass2, false},
    [CMD_vkCmdEndRenderPass2KHR] = {(PFN_vkVoidFunction)entry_vkCmdEndRenderPass2KHR, false},
    [CMD_vkCmdEndRendering] = {(PFN_vkVoidFunction)entry_vkCmdEndRendering, false},
    [CMD_vkCmdEndRendering2EXT] = {(PFN_vkVoidFunction)entry_vkCmdEndRendering2EXT, false},
    [CMD_vkCmdEndRendering2KHR] = {(PFN_vkVoidFunction)entry_vkCmdEndRendering2KHR, false},
    [CMD_vkCmdEndRenderingKHR] = {(PFN_vkVoidFunction)entry_vkCmdEndRenderingKHR, false},
    [CMD_vkCmdEndShaderInstrumentationARM] = {(PFN_vkVoidFunction)entry_vkCmdEndShaderInstrumentationARM, true},
    [CMD_vkCmdEndTransformFeedback2EXT] = {(PFN_vkVoidFunction)entry_vkCmdEndTransformFeedback2EXT, true},
    [CMD_vkCmdEndTransformFeedbackEXT] = {(PFN_vkVoidFunction)entry_vkCmdEndTransformFeedbackEXT, true},
    [CMD_vkCmdEndVideoCodingKHR] = {(PFN_vkVoidFunction)hook_vkCmdEndVideoCodingKHR, false},
    [CMD_vkCmdExecuteCommands] = {(PFN_vkVoidFunction)hook_vkCmdExecuteCommands, false},
    [CMD_vkCmdExecuteGeneratedCommandsEXT] = {(PFN_vkVoidFunction)entry_vkCmdExecuteGeneratedCommandsEXT, true},
    [CMD_vkCmdExecuteGeneratedCommandsNV] = {(PFN_vkVoidFunction)entry_vkCmdExecuteGeneratedCommandsNV, true},
    [CMD_vkCmdFillBuffer] = {(PFN_vkVoidFunction)entry_vkCmdFillBuffer, true},
    [CMD_vkCmdFillMemoryKHR] = {(PFN_vkVoidFunction)entry_vkCmdFillMemoryKHR, true},
    [CMD_vkCmdInitializeGraphScratchMemoryAMDX] = {(PFN_vkVoidFunction)entry_vkCmdInitializeGraphScratchMemoryAMDX, true},
    [CMD_vkCmdInsertDebugUtilsLabelEXT] = {(PFN_vkVoidFunction)entry_vkCmdInsertDebugUtilsLabelEXT, true},
    [CMD_vkCmdNextSubpass] = {(PFN_vkVoidFunction)hook_vkCmdNextSubpass, false},
    [CMD_vkCmdNextSubpass2] = {(PFN_vkVoidFunction)entry_vkCmdNextSubpass2, false},
    [CMD_vkCmdNextSubpass2KHR] = {(PFN_vkVoidFunction)entry_vkCmdNextSubpass2KHR, false},
    [CMD_vkCmdOpticalFlowExecuteNV] = {(PFN_vkVoidFunction)entry_vkCmdOpticalFlowExecuteNV, true},
    [CMD_vkCmdPipelineBarrier] = {(PFN_vkVoidFunction)hook_vkCmdPipelineBarrier, false},
    [CMD_vkCmdPipelineBarrier2] = {(PFN_vkVoidFunction)entry_vkCmdPipelineBarrier2, false},
    [CMD_vkCmdPipelineBarrier2KHR] = {(PFN_vkVoidFunction)entry_vkCmdPipelineBarrier2KHR, false},
    [CMD_vkCmdPreprocessGeneratedCommandsEXT] = {(PFN_vkVoidFunction)entry_vkCmdPreprocessGeneratedCommandsEXT, true},
    [CMD_vkCmdPreprocessGeneratedCommandsNV] = {(PFN_vkVoidFunction)entry_vkCmdPreprocessGeneratedCommandsNV, true},
    [CMD_vkCmdPushConstants] = {(PFN_vkVoidFunction)entry_vkCmdPushConstants, true},
    [CMD_vkCmdPushConstants2] = {(PFN_vkVoidFunction)entry_vkCmdPushConstants2, true},
    [CMD_vkCmdPushConstants2KHR] = {(PFN_vkVoidFunction)entry_vkCmdPushConstants2KHR, true},
    [CMD_vkCmdPushDataEXT] = {(PFN_vkVoidFunction)entry_vkCmdPushDataEXT, true},
    [CMD_vkCmdPushDescriptorSet] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSet, true},
    [CMD_vkCmdPushDescriptorSet2] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSet2, true},
    [CMD_vkCmdPushDescriptorSet2KHR] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSet2KHR, true},
    [CMD_vkCmdPushDescriptorSetKHR] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSetKHR, true},
    [CMD_vkCmdPushDescriptorSetWithTemplate] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSetWithTemplate, true},
    [CMD_vkCmdPushDescriptorSetWithTemplate2] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSetWithTemplate2, true},
    [CMD_vkCmdPushDescriptorSetWithTemplate2KHR] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSetWithTemplate2KHR, true},
    [CMD_vkCmdPushDescriptorSetWithTemplateKHR] = {(PFN_vkVoidFunction)entry_vkCmdPushDescriptorSetWithTemplateKHR, true},
    [CMD_vkCmdResetEvent] = {(PFN_vkVoidFunction)hook_vkCmdResetEvent, false},
    [CMD_vkCmdResetEvent2] = {(PFN_vkVoidFunction)entry_vkCmdResetEvent2, false},
    [CMD_vkCmdResetEvent2KHR] = {(PFN_vkVoidFunction)entry_vkCmdResetEvent2KHR, false},
    [CMD_vkCmdResetQueryPool] = {(PFN_vkVoidFunction)hook_vkCmdResetQueryPool, false},
    [CMD_vkCmdResolveImage] = {(PFN_vkVoidFunction)entry_vkCmdResolveImage, true},
    [CMD_vkCmdResolveImage2] = {(PFN_vkVoidFunction)entry_vkCmdResolveImage2, true},
    [CMD_vkCmdResolveImage2KHR] = {(PFN_vkVoidFunction)entry_vkCmdResolveImage2KHR, true},
    [CMD_vkCmdSetAlphaToCoverageEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetAlphaToCoverageEnableEXT, true},
    [CMD_vkCmdSetAlphaToOneEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetAlphaToOneEnableEXT, true},
    [CMD_vkCmdSetAttachmentFeedbackLoopEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetAttachmentFeedbackLoopEnableEXT, true},
    [CMD_vkCmdSetBlendConstants] = {(PFN_vkVoidFunction)entry_vkCmdSetBlendConstants, true},
    [CMD_vkCmdSetCheckpointNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCheckpointNV, true},
    [CMD_vkCmdSetCoarseSampleOrderNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoarseSampleOrderNV, true},
    [CMD_vkCmdSetColorBlendAdvancedEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetColorBlendAdvancedEXT, true},
    [CMD_vkCmdSetColorBlendEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetColorBlendEnableEXT, true},
    [CMD_vkCmdSetColorBlendEquationEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetColorBlendEquationEXT, true},
    [CMD_vkCmdSetColorWriteEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetColorWriteEnableEXT, true},
    [CMD_vkCmdSetColorWriteMaskEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetColorWriteMaskEXT, true},
    [CMD_vkCmdSetComputeOccupancyPriorityNV] = {(PFN_vkVoidFunction)entry_vkCmdSetComputeOccupancyPriorityNV, true},
    [CMD_vkCmdSetConservativeRasterizationModeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetConservativeRasterizationModeEXT, true},
    [CMD_vkCmdSetCoverageModulationModeNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoverageModulationModeNV, true},
    [CMD_vkCmdSetCoverageModulationTableEnableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoverageModulationTableEnableNV, true},
    [CMD_vkCmdSetCoverageModulationTableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoverageModulationTableNV, true},
    [CMD_vkCmdSetCoverageReductionModeNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoverageReductionModeNV, true},
    [CMD_vkCmdSetCoverageToColorEnableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoverageToColorEnableNV, true},
    [CMD_vkCmdSetCoverageToColorLocationNV] = {(PFN_vkVoidFunction)entry_vkCmdSetCoverageToColorLocationNV, true},
    [CMD_vkCmdSetCullMode] = {(PFN_vkVoidFunction)entry_vkCmdSetCullMode, true},
    [CMD_vkCmdSetCullModeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetCullModeEXT, true},
    [CMD_vkCmdSetDepthBias] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBias, true},
    [CMD_vkCmdSetDepthBias2EXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBias2EXT, true},
    [CMD_vkCmdSetDepthBiasEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBiasEnable, true},
    [CMD_vkCmdSetDepthBiasEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBiasEnableEXT, true},
    [CMD_vkCmdSetDepthBounds] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBounds, true},
    [CMD_vkCmdSetDepthBoundsTestEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBoundsTestEnable, true},
    [CMD_vkCmdSetDepthBoundsTestEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthBoundsTestEnableEXT, true},
    [CMD_vkCmdSetDepthClampEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthClampEnableEXT, true},
    [CMD_vkCmdSetDepthClampRangeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthClampRangeEXT, true},
    [CMD_vkCmdSetDepthClipEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthClipEnableEXT, true},
    [CMD_vkCmdSetDepthClipNegativeOneToOneEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthClipNegativeOneToOneEXT, true},
    [CMD_vkCmdSetDepthCompareOp] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthCompareOp, true},
    [CMD_vkCmdSetDepthCompareOpEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthCompareOpEXT, true},
    [CMD_vkCmdSetDepthTestEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthTestEnable, true},
    [CMD_vkCmdSetDepthTestEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthTestEnableEXT, true},
    [CMD_vkCmdSetDepthWriteEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthWriteEnable, true},
    [CMD_vkCmdSetDepthWriteEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDepthWriteEnableEXT, true},
    [CMD_vkCmdSetDescriptorBufferOffsets2EXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDescriptorBufferOffsets2EXT, true},
    [CMD_vkCmdSetDescriptorBufferOffsetsEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDescriptorBufferOffsetsEXT, true},
    [CMD_vkCmdSetDeviceMask] = {(PFN_vkVoidFunction)entry_vkCmdSetDeviceMask, false},
    [CMD_vkCmdSetDeviceMaskKHR] = {(PFN_vkVoidFunction)entry_vkCmdSetDeviceMaskKHR, false},
    [CMD_vkCmdSetDiscardRectangleEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDiscardRectangleEXT, true},
    [CMD_vkCmdSetDiscardRectangleEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDiscardRectangleEnableEXT, true},
    [CMD_vkCmdSetDiscardRectangleModeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetDiscardRectangleModeEXT, true},
    [CMD_vkCmdSetDispatchParametersARM] = {(PFN_vkVoidFunction)entry_vkCmdSetDispatchParametersARM, true},
    [CMD_vkCmdSetEvent] = {(PFN_vkVoidFunction)hook_vkCmdSetEvent, false},
    [CMD_vkCmdSetEvent2] = {(PFN_vkVoidFunction)entry_vkCmdSetEvent2, false},
    [CMD_vkCmdSetEvent2KHR] = {(PFN_vkVoidFunction)entry_vkCmdSetEvent2KHR, false},
    [CMD_vkCmdSetExclusiveScissorEnableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetExclusiveScissorEnableNV, true},
    [CMD_vkCmdSetExclusiveScissorNV] = {(PFN_vkVoidFunction)entry_vkCmdSetExclusiveScissorNV, true},
    [CMD_vkCmdSetExtraPrimitiveOverestimationSizeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetExtraPrimitiveOverestimationSizeEXT, true},
    [CMD_vkCmdSetFragmentShadingRateEnumNV] = {(PFN_vkVoidFunction)entry_vkCmdSetFragmentShadingRateEnumNV, true},
    [CMD_vkCmdSetFragmentShadingRateKHR] = {(PFN_vkVoidFunction)entry_vkCmdSetFragmentShadingRateKHR, true},
    [CMD_vkCmdSetFrontFace] = {(PFN_vkVoidFunction)entry_vkCmdSetFrontFace, true},
    [CMD_vkCmdSetFrontFaceEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetFrontFaceEXT, true},
    [CMD_vkCmdSetLineRasterizationModeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetLineRasterizationModeEXT, true},
    [CMD_vkCmdSetLineStipple] = {(PFN_vkVoidFunction)entry_vkCmdSetLineStipple, true},
    [CMD_vkCmdSetLineStippleEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetLineStippleEXT, true},
    [CMD_vkCmdSetLineStippleEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetLineStippleEnableEXT, true},
    [CMD_vkCmdSetLineStippleKHR] = {(PFN_vkVoidFunction)entry_vkCmdSetLineStippleKHR, true},
    [CMD_vkCmdSetLineWidth] = {(PFN_vkVoidFunction)entry_vkCmdSetLineWidth, true},
    [CMD_vkCmdSetLogicOpEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetLogicOpEXT, true},
    [CMD_vkCmdSetLogicOpEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetLogicOpEnableEXT, true},
    [CMD_vkCmdSetPatchControlPointsEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetPatchControlPointsEXT, true},
    [CMD_vkCmdSetPerformanceMarkerINTEL] = {(PFN_vkVoidFunction)entry_vkCmdSetPerformanceMarkerINTEL, true},
    [CMD_vkCmdSetPerformanceOverrideINTEL] = {(PFN_vkVoidFunction)entry_vkCmdSetPerformanceOverrideINTEL, true},
    [CMD_vkCmdSetPerformanceStreamMarkerINTEL] = {(PFN_vkVoidFunction)entry_vkCmdSetPerformanceStreamMarkerINTEL, true},
    [CMD_vkCmdSetPolygonModeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetPolygonModeEXT, true},
    [CMD_vkCmdSetPrimitiveRestartEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetPrimitiveRestartEnable, true},
    [CMD_vkCmdSetPrimitiveRestartEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetPrimitiveRestartEnableEXT, true},
    [CMD_vkCmdSetPrimitiveRestartIndexEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetPrimitiveRestartIndexEXT, true},
    [CMD_vkCmdSetPrimitiveTopology] = {(PFN_vkVoidFunction)entry_vkCmdSetPrimitiveTopology, true},
    [CMD_vkCmdSetPrimitiveTopologyEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetPrimitiveTopologyEXT, true},
    [CMD_vkCmdSetProvokingVertexModeEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetProvokingVertexModeEXT, true},
    [CMD_vkCmdSetRasterizationSamplesEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetRasterizationSamplesEXT, true},
    [CMD_vkCmdSetRasterizationStreamEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetRasterizationStreamEXT, true},
    [CMD_vkCmdSetRasterizerDiscardEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetRasterizerDiscardEnable, true},
    [CMD_vkCmdSetRasterizerDiscardEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetRasterizerDiscardEnableEXT, true},
    [CMD_vkCmdSetRayTracingPipelineStackSizeKHR] = {(PFN_vkVoidFunction)entry_vkCmdSetRayTracingPipelineStackSizeKHR, true},
    [CMD_vkCmdSetRenderingAttachmentLocations] = {(PFN_vkVoidFunction)entry_vkCmdSetRenderingAttachmentLocations, true},
    [CMD_vkCmdSetRenderingAttachmentLocationsKHR] = {(PFN_vkVoidFunction)entry_vkCmdSetRenderingAttachmentLocationsKHR, true},
    [CMD_vkCmdSetRenderingInputAttachmentIndices] = {(PFN_vkVoidFunction)entry_vkCmdSetRenderingInputAttachmentIndices, true},
    [CMD_vkCmdSetRenderingInputAttachmentIndicesKHR] = {(PFN_vkVoidFunction)entry_vkCmdSetRenderingInputAttachmentIndicesKHR, true},
    [CMD_vkCmdSetRepresentativeFragmentTestEnableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetRepresentativeFragmentTestEnableNV, true},
    [CMD_vkCmdSetSampleLocationsEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetSampleLocationsEXT, true},
    [CMD_vkCmdSetSampleLocationsEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetSampleLocationsEnableEXT, true},
    [CMD_vkCmdSetSampleMaskEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetSampleMaskEXT, true},
    [CMD_vkCmdSetScissor] = {(PFN_vkVoidFunction)entry_vkCmdSetScissor, true},
    [CMD_vkCmdSetScissorWithCount] = {(PFN_vkVoidFunction)entry_vkCmdSetScissorWithCount, true},
    [CMD_vkCmdSetScissorWithCountEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetScissorWithCountEXT, true},
    [CMD_vkCmdSetShadingRateImageEnableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetShadingRateImageEnableNV, true},
    [CMD_vkCmdSetStencilCompareMask] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilCompareMask, true},
    [CMD_vkCmdSetStencilOp] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilOp, true},
    [CMD_vkCmdSetStencilOpEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilOpEXT, true},
    [CMD_vkCmdSetStencilReference] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilReference, true},
    [CMD_vkCmdSetStencilTestEnable] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilTestEnable, true},
    [CMD_vkCmdSetStencilTestEnableEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilTestEnableEXT, true},
    [CMD_vkCmdSetStencilWriteMask] = {(PFN_vkVoidFunction)entry_vkCmdSetStencilWriteMask, true},
    [CMD_vkCmdSetTessellationDomainOriginEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetTessellationDomainOriginEXT, true},
    [CMD_vkCmdSetVertexInputEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetVertexInputEXT, true},
    [CMD_vkCmdSetViewport] = {(PFN_vkVoidFunction)entry_vkCmdSetViewport, true},
    [CMD_vkCmdSetViewportShadingRatePaletteNV] = {(PFN_vkVoidFunction)entry_vkCmdSetViewportShadingRatePaletteNV, true},
    [CMD_vkCmdSetViewportSwizzleNV] = {(PFN_vkVoidFunction)entry_vkCmdSetViewportSwizzleNV, true},
    [CMD_vkCmdSetViewportWScalingEnableNV] = {(PFN_vkVoidFunction)entry_vkCmdSetViewportWScalingEnableNV, true},
    [CMD_vkCmdSetViewportWScalingNV] = {(PFN_vkVoidFunction)entry_vkCmdSetViewportWScalingNV, true},
    [CMD_vkCmdSetViewportWithCount] = {(PFN_vkVoidFunction)entry_vkCmdSetViewportWithCount, true},
    [CMD_vkCmdSetViewportWithCountEXT] = {(PFN_vkVoidFunction)entry_vkCmdSetViewportWithCountEXT, true},
    [CMD_vkCmdSubpassShadingHUAWEI] = {(PFN_vkVoidFunction)entry_vkCmdSubpassShadingHUAWEI, true},
    [CMD_vkCmdTraceRaysIndirect2KHR] = {(PFN_vkVoidFunction)entry_vkCmdTraceRaysIndirect2KHR, true},
    [CMD_vkCmdTraceRaysIndirectKHR] = {(PFN_vkVoidFunction)entry_vkCmdTraceRaysIndirectKHR, true},
    [CMD_vkCmdTraceRaysKHR] = {(PFN_vkVoidFunction)entry_vkCmdTraceRaysKHR, true},
    [CMD_vkCmdTraceRaysNV] = {(PFN_vkVoidFunction)entry_vkCmdTraceRaysNV, true},
    [CMD_vkCmdUpdateBuffer] = {(PFN_vkVoidFunction)entry_vkCmdUpdateBuffer, true},
    [CMD_vkCmdUpdateMemoryKHR] = {(PFN_vkVoidFunction)entry_vkCmdUpdateMemoryKHR, true},
    [CMD_vkCmdUpdatePipelineIndirectBufferNV] = {(PFN_vkVoidFunction)entry_vkCmdUpdatePipelineIndirectBufferNV, true},
    [CMD_vkCmdWaitEvents] = {(PFN_vkVoidFunction)hook_vkCmdWaitEvents, false},
    [CMD_vkCmdWaitEvents2] = {(PFN_vkVoidFunction)entry_vkCmdWaitEvents2, false},
    [CMD_vkCmdWaitEvents2KHR] = {(PFN_vkVoidFunction)entry_vkCmdWaitEvents2KHR, false},
    [CMD_vkCmdWriteAccelerationStructuresPropertiesKHR] = {(PFN_vkVoidFunction)hook_vkCmdWriteAccelerationStructuresPropertiesKHR, false},
    [CMD_vkCmdWriteAccelerationStructuresPropertiesNV] = {(PFN_vkVoidFunction)hook_vkCmdWriteAccelerationStructuresPropertiesNV, false},
    [CMD_vkCmdWriteBufferMarker2AMD] = {(PFN_vkVoidFunction)entry_vkCmdWriteBufferMarker2AMD, true},
    [CMD_vkCmdWriteBufferMarkerAMD] = {(PFN_vkVoidFunction)entry_vkCmdWriteBufferMarkerAMD, true},
    [CMD_vkCmdWriteMarkerToMemoryAMD] = {(PFN_vkVoidFunction)entry_vkCmdWriteMarkerToMemoryAMD, true},
    [CMD_vkCmdWriteMicromapsPropertiesEXT] = {(PFN_vkVoidFunction)hook_vkCmdWriteMicromapsPropertiesEXT, false},
    [CMD_vkCmdWriteTimestamp] = {(PFN_vkVoidFunction)hook_vkCmdWriteTimestamp, false},
    [CMD_vkCmdWriteTimestamp2] = {(PFN_vkVoidFunction)entry_vkCmdWriteTimestamp2, false},
    [CMD_vkCmdWriteTimestamp2KHR] = {(PFN_vkVoidFunction)entry_vkCmdWriteTimestamp2KHR, false},
    [CMD_vkCopyAccelerationStructureKHR] = {(PFN_vkVoidFunction)hook_vkCopyAccelerationStructureKHR, false},
    [CMD_vkCopyMemoryToAccelerationStructureKHR] = {(PFN_vkVoidFunction)hook_vkCopyMemoryToAccelerationStructureKHR, false},
    [CMD_vkCopyMemoryToMicromapEXT] = {(PFN_vkVoidFunction)hook_vkCopyMemoryToMicromapEXT, false},
    [CMD_vkCopyMicromapEXT] = {(PFN_vkVoidFunction)hook_vkCopyMicromapEXT, false},
    [CMD_vkCreateBuffer] = {(PFN_vkVoidFunction)hook_vkCreateBuffer, false},
    [CMD_vkCreateCommandPool] = {(PFN_vkVoidFunction)hook_vkCreateCommandPool, false},
    [CMD_vkCreateDebugReportCallbackEXT] = {(PFN_vkVoidFunction)hook_vkCreateDebugReportCallbackEXT, false},
    [CMD_vkCreateDebugUtilsMessengerEXT] = {(PFN_vkVoidFunction)hook_vkCreateDebugUtilsMessengerEXT, false},
    [CMD_vkCreateDescriptorPool] = {(PFN_vkVoidFunction)hook_vkCreateDescriptorPool, false},
    [CMD_vkCreateDescriptorSetLayout] = {(PFN_vkVoidFunction)hook_vkCreateDescriptorSetLayout, false},
    [CMD_vkCreateDescriptorUpdateTemplate] = {(PFN_vkVoidFunction)entry_vkCreateDescriptorUpdateTemplate, false},
    [CMD_vkCreateDescriptorUpdateTemplateKHR] = {(PFN_vkVoidFunction)entry_vkCreateDescriptorUpdateTemplateKHR, false},
    [CMD_vkCreateDevice] = {(PFN_vkVoidFunction)hook_vkCreateDevice, false},
    [CMD_vkCreateFence] = {(PFN_vkVoidFunction)hook_vkCreateFence, false},
    [CMD_vkCreateInstance] = {(PFN_vkVoidFunction)hook_vkCreateInstance, false},
    [CMD_vkCreatePipelineLayout] = {(PFN_vkVoidFunction)hook_vkCreatePipelineLayout, false},
    [CMD_vkCreateQueryPool] = {(PFN_vkVoidFunction)hook_vkCreateQueryPool, false},
    [CMD_vkCreateRenderPass] = {(PFN_vkVoidFunction)hook_vkCreateRenderPass, false},
    [CMD_vkCreateRenderPass2] = {(PFN_vkVoidFunction)entry_vkCreateRenderPass2, false},
    [CMD_vkCreateRenderPass2KHR] = {(PFN_vkVoidFunction)entry_vkCreateRenderPass2KHR, false},
    [CMD_vkCreateSemaphore] = {(PFN_vkVoidFunction)hook_vkCreateSemaphore, false},
    [CMD_vkCreateSharedSwapchainsKHR] = {(PFN_vkVoidFunction)entry_vkCreateSharedSwapchainsKHR, false},
    [CMD_vkCreateSwapchainKHR] = {(PFN_vkVoidFunction)entry_vkCreateSwapchainKHR, false},
    [CMD_vkCreateVideoSessionKHR] = {(PFN_vkVoidFunction)hook_vkCreateVideoSessionKHR, false},
    [CMD_vkDebugMarkerSetObjectNameEXT] = {(PFN_vkVoidFunction)hook_vkDebugMarkerSetObjectNameEXT, false},
    [CMD_vkDebugMarkerSetObjectTagEXT] = {(PFN_vkVoidFunction)hook_vkDebugMarkerSetObjectTagEXT, false},
    [CMD_vkDestroyAccelerationStructureKHR] = {(PFN_vkVoidFunction)hook_vkDestroyAccelerationStructureKHR, false},
    [CMD_vkDestroyAccelerationStructureNV] = {(PFN_vkVoidFunction)hook_vkDestroyAccelerationStructureNV, false},
    [CMD_vkDestroyBuffer] = {(PFN_vkVoidFunction)hook_vkDestroyBuffer, false},
    [CMD_vkDestroyCommandPool] = {(PFN_vkVoidFunction)hook_vkDestroyCommandPool, false},
    [CMD_vkDestroyDebugReportCallbackEXT] = {(PFN_vkVoidFunction)hook_vkDestroyDebugReportCallbackEXT, false},
    [CMD_vkDestroyDebugUtilsMessengerEXT] = {(PFN_vkVoidFunction)hook_vkDestroyDebugUtilsMessengerEXT, false},
    [CMD_vkDestroyDescriptorPool] = {(PFN_vkVoidFunction)hook_vkDestroyDescriptorPool, false},
    [CMD_vkDestroyDescriptorSetLayout] = {(PFN_vkVoidFunction)hook_vkDestroyDescriptorSetLayout, false},
    [CMD_vkDestroyDescriptorUpdateTemplate] = {(PFN_vkVoidFunction)entry_vkDestroyDescriptorUpdateTemplate, false},
    [CMD_vkDestroyDescriptorUpdateTemplateKHR] = {(PFN_vkVoidFunction)entry_vkDestroyDescriptorUpdateTemplateKHR, false},
    [CMD_vkDestroyDevice] = {(PFN_vkVoidFunction)hook_vkDestroyDevice, false},
    [CMD_vkDestroyEvent] = {(PFN_vkVoidFunction)hook_vkDestroyEvent, false},
    [CMD_vkDestroyFence] = {(PFN_vkVoidFunction)hook_vkDestroyFence, false},
    [CMD_vkDestroyInstance] = {(PFN_vkVoidFunction)hook_vkDestroyInstance, false},
    [CMD_vkDestroyMicromapEXT] = {(PFN_vkVoidFunction)hook_vkDestroyMicromapEXT, false},
    [CMD_vkDestroyPipelineLayout] = {(PFN_vkVoidFunction)hook_vkDestroyPipelineLayout, false},
    [CMD_vkDestroyQueryPool] = {(PFN_vkVoidFunction)hook_vkDestroyQueryPool, false},
    [CMD_vkDestroyRenderPass] = {(PFN_vkVoidFunction)hook_vkDestroyRenderPass, false},
    [CMD_vkDestroySemaphore] = {(PFN_vkVoidFunction)hook_vkDestroySemaphore, false},
    [CMD_vkDestroySwapchainKHR] = {(PFN_vkVoidFunction)hook_vkDestroySwapchainKHR, false},
    [CMD_vkDestroyVideoSessionKHR] = {(PFN_vkVoidFunction)hook_vkDestroyVideoSessionKHR, false},
    [CMD_vkDeviceWaitIdle] = {(PFN_vkVoidFunction)hook_vkDeviceWaitIdle, false},
    [CMD_vkEndCommandBuffer] = {(PFN_vkVoidFunction)hook_vkEndCommandBuffer, false},
    [CMD_vkEnumerateDeviceExtensionProperties] = {(PFN_vkVoidFunction)hook_vkEnumerateDeviceExtensionProperties, false},
    [CMD_vkEnumerateInstanceExtensionProperties] = {(PFN_vkVoidFunction)hook_vkEnumerateInstanceExtensionProperties, false},
    [CMD_vkFreeCommandBuffers] = {(PFN_vkVoidFunction)hook_vkFreeCommandBuffers, false},
    [CMD_vkFreeDescriptorSets] = {(PFN_vkVoidFunction)hook_vkFreeDescriptorSets, false},
    [CMD_vkFreeMemory] = {(PFN_vkVoidFunction)hook_vkFreeMemory, false},
    [CMD_vkGetDescriptorSetHostMappingVALVE] = {(PFN_vkVoidFunction)hook_vkGetDescriptorSetHostMappingVALVE, false},
    [CMD_vkGetDeviceProcAddr] = {(PFN_vkVoidFunction)hook_vkGetDeviceProcAddr, false},
    [CMD_vkGetDeviceQueue] = {(PFN_vkVoidFunction)hook_vkGetDeviceQueue, false},
    [CMD_vkGetDeviceQueue2] = {(PFN_vkVoidFunction)hook_vkGetDeviceQueue2, false},
    [CMD_vkGetEventStatus] = {(PFN_vkVoidFunction)hook_vkGetEventStatus, false},
    [CMD_vkGetFenceFdKHR] = {(PFN_vkVoidFunction)hook_vkGetFenceFdKHR, false},
    [CMD_vkGetFenceStatus] = {(PFN_vkVoidFunction)hook_vkGetFenceStatus, false},
    [CMD_vkGetFenceWin32HandleKHR] = {(PFN_vkVoidFunction)hook_vkGetFenceWin32HandleKHR, false},
    [CMD_vkGetInstanceProcAddr] = {(PFN_vkVoidFunction)hook_vkGetInstanceProcAddr, false},
    [CMD_vkGetPastPresentationTimingEXT] = {(PFN_vkVoidFunction)entry_vkGetPastPresentationTimingEXT, false},
    [CMD_vkGetPastPresentationTimingGOOGLE] = {(PFN_vkVoidFunction)entry_vkGetPastPresentationTimingGOOGLE, false},
    [CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR] = {(PFN_vkVoidFunction)hook_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, false},
    [CMD_vkGetPhysicalDeviceToolProperties] = {(PFN_vkVoidFunction)entry_vkGetPhysicalDeviceToolProperties, false},
    [CMD_vkGetPhysicalDeviceToolPropertiesEXT] = {(PFN_vkVoidFunction)entry_vkGetPhysicalDeviceToolPropertiesEXT, false},
    [CMD_vkGetQueryPoolResults] = {(PFN_vkVoidFunction)hook_vkGetQueryPoolResults, false},
    [CMD_vkGetRefreshCycleDurationGOOGLE] = {(PFN_vkVoidFunction)entry_vkGetRefreshCycleDurationGOOGLE, false},
    [CMD_vkGetSemaphoreCounterValue] = {(PFN_vkVoidFunction)entry_vkGetSemaphoreCounterValue, false},
    [CMD_vkGetSemaphoreCounterValueKHR] = {(PFN_vkVoidFunction)entry_vkGetSemaphoreCounterValueKHR, false},
    [CMD_vkGetSemaphoreFdKHR] = {(PFN_vkVoidFunction)hook_vkGetSemaphoreFdKHR, false},
    [CMD_vkGetSemaphoreWin32HandleKHR] = {(PFN_vkVoidFunction)hook_vkGetSemaphoreWin32HandleKHR, false},
    [CMD_vkGetSwapchainCounterEXT] = {(PFN_vkVoidFunction)entry_vkGetSwapchainCounterEXT, false},
    [CMD_vkGetSwapchainStatusKHR] = {(PFN_vkVoidFunction)entry_vkGetSwapchainStatusKHR, false},
    [CMD_vkImportFenceFdKHR] = {(PFN_vkVoidFunction)hook_vkImportFenceFdKHR, false},
    [CMD_vkImportFenceWin32HandleKHR] = {(PFN_vkVoidFunction)hook_vkImportFenceWin32HandleKHR, false},
    [CMD_vkImportSemaphoreFdKHR] = {(PFN_vkVoidFunction)hook_vkImportSemaphoreFdKHR, false},
    [CMD_vkImportSemaphoreWin32HandleKHR] = {(PFN_vkVoidFunction)hook_vkImportSemaphoreWin32HandleKHR, false},
    [CMD_vkLatencySleepLegacyNV] = {(PFN_vkVoidFunction)hook_vkLatencySleepLegacyNV, false},
    [CMD_vkLatencySleepNV] = {(PFN_vkVoidFunction)hook_vkLatencySleepNV, false},
    [CMD_vkQueueBindSparse] = {(PFN_vkVoidFunction)hook_vkQueueBindSparse, false},
    [CMD_vkQueuePresentKHR] = {(PFN_vkVoidFunction)hook_vkQueuePresentKHR, false},
    [CMD_vkQueueSetPerfHintQCOM] = {(PFN_vkVoidFunction)entry_vkQueueSetPerfHintQCOM, false},
    [CMD_vkQueueSubmit] = {(PFN_vkVoidFunction)hook_vkQueueSubmit, false},
    [CMD_vkQueueSubmit2] = {(PFN_vkVoidFunction)entry_vkQueueSubmit2, false},
    [CMD_vkQueueSubmit2KHR] = {(PFN_vkVoidFunction)entry_vkQueueSubmit2KHR, false},
    [CMD_vkQueueWaitIdle] = {(PFN_vkVoidFunction)hook_vkQueueWaitIdle, false},
    [CMD_vkReleaseProfilingLockKHR] = {(PFN_vkVoidFunction)hook_vkReleaseProfilingLockKHR, false},
    [CMD_vkResetCommandBuffer] = {(PFN_vkVoidFunction)hook_vkResetCommandBuffer, false},
    [CMD_vkResetCommandPool] = {(PFN_vkVoidFunction)hook_vkResetCommandPool, false},
    [CMD_vkResetDescriptorPool] = {(PFN_vkVoidFunction)hook_vkResetDescriptorPool, false},
    [CMD_vkResetEvent] = {(PFN_vkVoidFunction)hook_vkResetEvent, false},
    [CMD_vkResetFences] = {(PFN_vkVoidFunction)hook_vkResetFences, false},
    [CMD_vkResetQueryPool] = {(PFN_vkVoidFunction)entry_vkResetQueryPool, false},
    [CMD_vkResetQueryPoolEXT] = {(PFN_vkVoidFunction)entry_vkResetQueryPoolEXT, false},
    [CMD_vkSetDebugUtilsObjectNameEXT] = {(PFN_vkVoidFunction)hook_vkSetDebugUtilsObjectNameEXT, false},
    [CMD_vkSetDebugUtilsObjectTagEXT] = {(PFN_vkVoidFunction)hook_vkSetDebugUtilsObjectTagEXT, false},
    [CMD_vkSetEvent] = {(PFN_vkVoidFunction)hook_vkSetEvent, false},
    [CMD_vkSignalSemaphore] = {(PFN_vkVoidFunction)entry_vkSignalSemaphore, false},
    [CMD_vkSignalSemaphoreKHR] = {(PFN_vkVoidFunction)entry_vkSignalSemaphoreKHR, false},
    [CMD_vkUpdateDescriptorSetWithTemplate] = {(PFN_vkVoidFunction)entry_vkUpdateDescriptorSetWithTemplate, false},
    [CMD_vkUpdateDescriptorSetWithTemplateKHR] = {(PFN_vkVoidFunction)entry_vkUpdateDescriptorSetWithTemplateKHR, false},
    [CMD_vkUpdateDescriptorSets] = {(PFN_vkVoidFunction)hook_vkUpdateDescriptorSets, false},
    [CMD_vkWaitForFences] = {(PFN_vkVoidFunction)hook_vkWaitForFences, false},
    [CMD_vkWaitForPresent2KHR] = {(PFN_vkVoidFunction)hook_vkWaitForPresent2KHR, false},
    [CMD_vkWaitForPresentKHR] = {(PFN_vkVoidFunction)hook_vkWaitForPresentKHR, false},
    [CMD_vkWaitSemaphores] = {(PFN_vkVoidFunction)entry_vkWaitSemaphores, false},
    [CMD_vkWaitSemaphoresKHR] = {(PFN_vkVoidFunction)entry_vkWaitSemaphoresKHR, false},
};
