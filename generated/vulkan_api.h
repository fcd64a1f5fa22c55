// Written by scripts/generate.py. Do not edit.
#pragma once

// The system's Vulkan headers, and what they may be too old to have.
#ifndef VK_NO_PROTOTYPES
#define VK_NO_PROTOTYPES
#endif
#include <vulkan/vulkan_core.h>

#ifndef VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR
#define VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR 1
#endif
#ifndef VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR
#define VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR 4
#endif
#ifndef VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR
#define VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR 16
#endif
#ifndef VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR
#define VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR 8
#endif
#ifndef VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR
#define VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR 32
#endif
#ifndef VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_POOLS_BIT_NV
#define VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_POOLS_BIT_NV 16
#endif
#ifndef VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_SETS_BIT_NV
#define VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_SETS_BIT_NV 8
#endif
#ifndef VK_DESCRIPTOR_SET_LAYOUT_CREATE_PER_STAGE_BIT_NV
#define VK_DESCRIPTOR_SET_LAYOUT_CREATE_PER_STAGE_BIT_NV 64
#endif
#ifndef VK_DESCRIPTOR_TYPE_PARTITIONED_ACCELERATION_STRUCTURE_NV
#define VK_DESCRIPTOR_TYPE_PARTITIONED_ACCELERATION_STRUCTURE_NV 1000570000
#endif
#ifndef VK_DESCRIPTOR_TYPE_TENSOR_ARM
#define VK_DESCRIPTOR_TYPE_TENSOR_ARM 1000460000
#endif
#ifndef VK_FORMAT_A8_UNORM
#define VK_FORMAT_A8_UNORM 1000470001
#endif
#ifndef VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR
#define VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR 4194304
#endif
#ifndef VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ
#define VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ 1000232000
#endif
#ifndef VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM
#define VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM 1000460000
#endif
#ifndef VK_IMAGE_LAYOUT_VIDEO_ENCODE_DPB_KHR
#define VK_IMAGE_LAYOUT_VIDEO_ENCODE_DPB_KHR 1000299002
#endif
#ifndef VK_IMAGE_LAYOUT_VIDEO_ENCODE_DST_KHR
#define VK_IMAGE_LAYOUT_VIDEO_ENCODE_DST_KHR 1000299000
#endif
#ifndef VK_IMAGE_LAYOUT_VIDEO_ENCODE_QUANTIZATION_MAP_KHR
#define VK_IMAGE_LAYOUT_VIDEO_ENCODE_QUANTIZATION_MAP_KHR 1000553000
#endif
#ifndef VK_IMAGE_LAYOUT_VIDEO_ENCODE_SRC_KHR
#define VK_IMAGE_LAYOUT_VIDEO_ENCODE_SRC_KHR 1000299001
#endif
#ifndef VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT
#define VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT 1000620000
#endif
#ifndef VK_IMAGE_USAGE_HOST_TRANSFER_BIT
#define VK_IMAGE_USAGE_HOST_TRANSFER_BIT 4194304
#endif
#ifndef VK_LAYER_SETTING_TYPE_BOOL32_EXT
#define VK_LAYER_SETTING_TYPE_BOOL32_EXT 0
#endif
#ifndef VK_LAYER_SETTING_TYPE_INT32_EXT
#define VK_LAYER_SETTING_TYPE_INT32_EXT 1
#endif
#ifndef VK_LAYER_SETTING_TYPE_INT64_EXT
#define VK_LAYER_SETTING_TYPE_INT64_EXT 2
#endif
#ifndef VK_LAYER_SETTING_TYPE_STRING_EXT
#define VK_LAYER_SETTING_TYPE_STRING_EXT 7
#endif
#ifndef VK_LAYER_SETTING_TYPE_UINT32_EXT
#define VK_LAYER_SETTING_TYPE_UINT32_EXT 3
#endif
#ifndef VK_LAYER_SETTING_TYPE_UINT64_EXT
#define VK_LAYER_SETTING_TYPE_UINT64_EXT 4
#endif
#ifndef VK_OBJECT_TYPE_SHADER_EXT
#define VK_OBJECT_TYPE_SHADER_EXT 1000482000
#endif
#ifndef VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT
#define VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT 68719476736
#endif
#ifndef VK_PIPELINE_LAYOUT_CREATE_NO_TASK_SHADER_BIT_KHR
#define VK_PIPELINE_LAYOUT_CREATE_NO_TASK_SHADER_BIT_KHR 4
#endif
#ifndef VK_QUERY_POOL_CREATE_RESET_BIT_KHR
#define VK_QUERY_POOL_CREATE_RESET_BIT_KHR 1
#endif
#ifndef VK_QUERY_TYPE_TIME_ELAPSED_QCOM
#define VK_QUERY_TYPE_TIME_ELAPSED_QCOM 1000173000
#endif
#ifndef VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR
#define VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR 1000299000
#endif
#ifndef VK_QUEUE_VIDEO_ENCODE_BIT_KHR
#define VK_QUEUE_VIDEO_ENCODE_BIT_KHR 64
#endif
#ifndef VK_SHADER_CODE_TYPE_BINARY_EXT
#define VK_SHADER_CODE_TYPE_BINARY_EXT 0
#endif
#ifndef VK_SHADER_CODE_TYPE_SPIRV_EXT
#define VK_SHADER_CODE_TYPE_SPIRV_EXT 1
#endif
#ifndef VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT
#define VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT 1024
#endif
#ifndef VK_STRUCTURE_TYPE_BIND_DESCRIPTOR_SETS_INFO
#define VK_STRUCTURE_TYPE_BIND_DESCRIPTOR_SETS_INFO 1000545003
#endif
#ifndef VK_STRUCTURE_TYPE_BIND_MEMORY_STATUS
#define VK_STRUCTURE_TYPE_BIND_MEMORY_STATUS 1000545002
#endif
#ifndef VK_STRUCTURE_TYPE_BUFFER_USAGE_FLAGS_2_CREATE_INFO
#define VK_STRUCTURE_TYPE_BUFFER_USAGE_FLAGS_2_CREATE_INFO 1000470006
#endif
#ifndef VK_STRUCTURE_TYPE_DATA_GRAPH_PROCESSING_ENGINE_CREATE_INFO_ARM
#define VK_STRUCTURE_TYPE_DATA_GRAPH_PROCESSING_ENGINE_CREATE_INFO_ARM 1000507016
#endif
#ifndef VK_STRUCTURE_TYPE_HOST_IMAGE_LAYOUT_TRANSITION_INFO
#define VK_STRUCTURE_TYPE_HOST_IMAGE_LAYOUT_TRANSITION_INFO 1000270006
#endif
#ifndef VK_STRUCTURE_TYPE_IMAGE_CREATE_FLAGS_2_CREATE_INFO_KHR
#define VK_STRUCTURE_TYPE_IMAGE_CREATE_FLAGS_2_CREATE_INFO_KHR 1000668001
#endif
#ifndef VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_2_CREATE_INFO_KHR
#define VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_2_CREATE_INFO_KHR 1000668005
#endif
#ifndef VK_STRUCTURE_TYPE_IMAGE_USAGE_FLAGS_2_CREATE_INFO_KHR
#define VK_STRUCTURE_TYPE_IMAGE_USAGE_FLAGS_2_CREATE_INFO_KHR 1000668002
#endif
#ifndef VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_2_CREATE_INFO_KHR
#define VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_2_CREATE_INFO_KHR 1000668003
#endif
#ifndef VK_STRUCTURE_TYPE_LATENCY_SLEEP_INFO_NV
#define VK_STRUCTURE_TYPE_LATENCY_SLEEP_INFO_NV 1000505001
#endif
#ifndef VK_STRUCTURE_TYPE_LAYER_SETTINGS_CREATE_INFO_EXT
#define VK_STRUCTURE_TYPE_LAYER_SETTINGS_CREATE_INFO_EXT 1000496000
#endif
#ifndef VK_STRUCTURE_TYPE_MEMORY_RANGE_BARRIERS_INFO_KHR
#define VK_STRUCTURE_TYPE_MEMORY_RANGE_BARRIERS_INFO_KHR 1000318004
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_POOL_OVERALLOCATION_FEATURES_NV
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DESCRIPTOR_POOL_OVERALLOCATION_FEATURES_NV 1000546000
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_ADDRESS_COMMANDS_FEATURES_KHR
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DEVICE_ADDRESS_COMMANDS_FEATURES_KHR 1000318006
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ELAPSED_TIMER_QUERY_FEATURES_QCOM
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_ELAPSED_TIMER_QUERY_FEATURES_QCOM 1000173000
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HOST_IMAGE_COPY_FEATURES
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HOST_IMAGE_COPY_FEATURES 1000270000
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_7_FEATURES_KHR
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_7_FEATURES_KHR 1000562000
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_7_PROPERTIES_KHR
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_7_PROPERTIES_KHR 1000562001
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_9_FEATURES_KHR
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_9_FEATURES_KHR 1000584000
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_FEATURES_EXT
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_FEATURES_EXT 1000451000
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PER_STAGE_DESCRIPTOR_SET_FEATURES_NV
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PER_STAGE_DESCRIPTOR_SET_FEATURES_NV 1000516000
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_DECODE_VP9_FEATURES_KHR
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_DECODE_VP9_FEATURES_KHR 1000514000
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_AV1_FEATURES_KHR
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_AV1_FEATURES_KHR 1000513004
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_FEEDBACK_2_FEATURES_KHR
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_FEEDBACK_2_FEATURES_KHR 1000598000
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_RGB_CONVERSION_FEATURES_VALVE
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VIDEO_ENCODE_RGB_CONVERSION_FEATURES_VALVE 1000390000
#endif
#ifndef VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_4_FEATURES
#define VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_4_FEATURES 55
#endif
#ifndef VK_STRUCTURE_TYPE_PIPELINE_BINARY_INFO_KHR
#define VK_STRUCTURE_TYPE_PIPELINE_BINARY_INFO_KHR 1000483002
#endif
#ifndef VK_STRUCTURE_TYPE_PIPELINE_CREATE_FLAGS_2_CREATE_INFO
#define VK_STRUCTURE_TYPE_PIPELINE_CREATE_FLAGS_2_CREATE_INFO 1000470005
#endif
#ifndef VK_STRUCTURE_TYPE_PRESENT_ID_2_KHR
#define VK_STRUCTURE_TYPE_PRESENT_ID_2_KHR 1000479001
#endif
#ifndef VK_STRUCTURE_TYPE_PRESENT_WAIT_2_INFO_KHR
#define VK_STRUCTURE_TYPE_PRESENT_WAIT_2_INFO_KHR 1000480002
#endif
#ifndef VK_STRUCTURE_TYPE_PUSH_CONSTANTS_INFO
#define VK_STRUCTURE_TYPE_PUSH_CONSTANTS_INFO 1000545004
#endif
#ifndef VK_STRUCTURE_TYPE_PUSH_CONSTANT_BANK_INFO_NV
#define VK_STRUCTURE_TYPE_PUSH_CONSTANT_BANK_INFO_NV 1000580000
#endif
#ifndef VK_STRUCTURE_TYPE_PUSH_DESCRIPTOR_SET_INFO
#define VK_STRUCTURE_TYPE_PUSH_DESCRIPTOR_SET_INFO 1000545005
#endif
#ifndef VK_STRUCTURE_TYPE_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE_INFO
#define VK_STRUCTURE_TYPE_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE_INFO 1000545006
#endif
#ifndef VK_STRUCTURE_TYPE_QUERY_POOL_VIDEO_ENCODE_FEEDBACK_CREATE_INFO_KHR
#define VK_STRUCTURE_TYPE_QUERY_POOL_VIDEO_ENCODE_FEEDBACK_CREATE_INFO_KHR 1000299005
#endif
#ifndef VK_STRUCTURE_TYPE_QUERY_POOL_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_CREATE_INFO_KHR
#define VK_STRUCTURE_TYPE_QUERY_POOL_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_CREATE_INFO_KHR 1000598002
#endif
#ifndef VK_STRUCTURE_TYPE_QUEUE_FAMILY_DATA_GRAPH_PROPERTIES_ARM
#define VK_STRUCTURE_TYPE_QUEUE_FAMILY_DATA_GRAPH_PROPERTIES_ARM 1000507018
#endif
#ifndef VK_STRUCTURE_TYPE_SHADER_CREATE_INFO_EXT
#define VK_STRUCTURE_TYPE_SHADER_CREATE_INFO_EXT 1000482002
#endif
#ifndef VK_STRUCTURE_TYPE_SWAPCHAIN_PRESENT_FENCE_INFO_KHR
#define VK_STRUCTURE_TYPE_SWAPCHAIN_PRESENT_FENCE_INFO_KHR 1000275001
#endif
#ifndef VK_STRUCTURE_TYPE_TENSOR_DEPENDENCY_INFO_ARM
#define VK_STRUCTURE_TYPE_TENSOR_DEPENDENCY_INFO_ARM 1000460013
#endif
#ifndef VK_STRUCTURE_TYPE_TENSOR_MEMORY_BARRIER_ARM
#define VK_STRUCTURE_TYPE_TENSOR_MEMORY_BARRIER_ARM 1000460008
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_DECODE_AV1_PROFILE_INFO_KHR
#define VK_STRUCTURE_TYPE_VIDEO_DECODE_AV1_PROFILE_INFO_KHR 1000512003
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_DECODE_VP9_PROFILE_INFO_KHR
#define VK_STRUCTURE_TYPE_VIDEO_DECODE_VP9_PROFILE_INFO_KHR 1000514003
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_ENCODE_AV1_CAPABILITIES_KHR
#define VK_STRUCTURE_TYPE_VIDEO_ENCODE_AV1_CAPABILITIES_KHR 1000513000
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_ENCODE_AV1_PROFILE_INFO_KHR
#define VK_STRUCTURE_TYPE_VIDEO_ENCODE_AV1_PROFILE_INFO_KHR 1000513005
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_ENCODE_CAPABILITIES_KHR
#define VK_STRUCTURE_TYPE_VIDEO_ENCODE_CAPABILITIES_KHR 1000299003
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_ENCODE_FEEDBACK_2_CAPABILITIES_KHR
#define VK_STRUCTURE_TYPE_VIDEO_ENCODE_FEEDBACK_2_CAPABILITIES_KHR 1000598001
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_ENCODE_H264_CAPABILITIES_KHR
#define VK_STRUCTURE_TYPE_VIDEO_ENCODE_H264_CAPABILITIES_KHR 1000038000
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_ENCODE_H264_PROFILE_INFO_KHR
#define VK_STRUCTURE_TYPE_VIDEO_ENCODE_H264_PROFILE_INFO_KHR 1000038007
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_ENCODE_H265_CAPABILITIES_KHR
#define VK_STRUCTURE_TYPE_VIDEO_ENCODE_H265_CAPABILITIES_KHR 1000039000
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_ENCODE_H265_PROFILE_INFO_KHR
#define VK_STRUCTURE_TYPE_VIDEO_ENCODE_H265_PROFILE_INFO_KHR 1000039007
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_ENCODE_INFO_KHR
#define VK_STRUCTURE_TYPE_VIDEO_ENCODE_INFO_KHR 1000299000
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_ENCODE_PROFILE_RGB_CONVERSION_INFO_VALVE
#define VK_STRUCTURE_TYPE_VIDEO_ENCODE_PROFILE_RGB_CONVERSION_INFO_VALVE 1000390002
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_ENCODE_USAGE_INFO_KHR
#define VK_STRUCTURE_TYPE_VIDEO_ENCODE_USAGE_INFO_KHR 1000299004
#endif
#ifndef VK_STRUCTURE_TYPE_VIDEO_INLINE_QUERY_INFO_KHR
#define VK_STRUCTURE_TYPE_VIDEO_INLINE_QUERY_INFO_KHR 1000515001
#endif
#ifndef VK_STRUCTURE_TYPE_WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_KHR
#define VK_STRUCTURE_TYPE_WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_KHR 1000075000
#endif
#ifndef VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM
#define VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM 1000460003
#endif
#ifndef VK_VIDEO_CODEC_OPERATION_DECODE_VP9_BIT_KHR
#define VK_VIDEO_CODEC_OPERATION_DECODE_VP9_BIT_KHR 8
#endif
#ifndef VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR
#define VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR 262144
#endif
#ifndef VK_VIDEO_CODEC_OPERATION_ENCODE_H264_BIT_KHR
#define VK_VIDEO_CODEC_OPERATION_ENCODE_H264_BIT_KHR 65536
#endif
#ifndef VK_VIDEO_CODEC_OPERATION_ENCODE_H265_BIT_KHR
#define VK_VIDEO_CODEC_OPERATION_ENCODE_H265_BIT_KHR 131072
#endif
#ifndef VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_BUFFER_OFFSET_BIT_KHR
#define VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_BUFFER_OFFSET_BIT_KHR 1
#endif
#ifndef VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_BYTES_WRITTEN_BIT_KHR
#define VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_BYTES_WRITTEN_BIT_KHR 2
#endif
#ifndef VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_HAS_OVERRIDES_BIT_KHR
#define VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_HAS_OVERRIDES_BIT_KHR 4
#endif
#ifndef VK_VIDEO_SESSION_CREATE_INLINE_QUERIES_BIT_KHR
#define VK_VIDEO_SESSION_CREATE_INLINE_QUERIES_BIT_KHR 4
#endif
#if !defined(VK_KHR_device_address_commands)
typedef struct VkDeviceAddressRangeKHR {
    VkDeviceAddress address;
    VkDeviceSize size;
} VkDeviceAddressRangeKHR;
#endif
#if !defined(VK_KHR_device_address_commands)
typedef uint32_t VkAddressCommandFlagsKHR;
#endif
#if !defined(VK_KHR_device_address_commands)
typedef struct VkAccelerationStructureCreateInfo2KHR {
    VkStructureType sType;
    const void* pNext;
    VkAccelerationStructureCreateFlagsKHR createFlags;
    VkDeviceAddressRangeKHR addressRange;
    VkAddressCommandFlagsKHR addressFlags;
    VkAccelerationStructureTypeKHR type;
} VkAccelerationStructureCreateInfo2KHR;
#endif
#if !defined(VK_KHR_device_address_commands)
typedef int32_t VkAddressCommandFlagBitsKHR;
#endif
#if !defined(VK_KHR_maintenance6)
typedef struct VkBindDescriptorBufferEmbeddedSamplersInfoEXT {
    VkStructureType sType;
    const void* pNext;
    VkShaderStageFlags stageFlags;
    VkPipelineLayout layout;
    uint32_t set;
} VkBindDescriptorBufferEmbeddedSamplersInfoEXT;
#endif
#if !defined(VK_VERSION_1_4)
typedef struct VkBindDescriptorSetsInfo {
    VkStructureType sType;
    const void* pNext;
    VkShaderStageFlags stageFlags;
    VkPipelineLayout layout;
    uint32_t firstSet;
    uint32_t descriptorSetCount;
    const VkDescriptorSet* pDescriptorSets;
    uint32_t dynamicOffsetCount;
    const uint32_t* pDynamicOffsets;
} VkBindDescriptorSetsInfo;
#endif
#if !defined(VK_EXT_descriptor_heap)
typedef struct VkDeviceAddressRangeEXT {
    VkDeviceAddress address;
    VkDeviceSize size;
} VkDeviceAddressRangeEXT;
#endif
#if !defined(VK_EXT_descriptor_heap)
typedef struct VkBindHeapInfoEXT {
    VkStructureType sType;
    const void* pNext;
    VkDeviceAddressRangeEXT heapRange;
    VkDeviceSize reservedRangeOffset;
    VkDeviceSize reservedRangeSize;
} VkBindHeapInfoEXT;
#endif
#if !defined(VK_VERSION_1_4)
typedef uint64_t VkBufferUsageFlags2;
#endif
#if !defined(VK_VERSION_1_4)
typedef struct VkBufferUsageFlags2CreateInfo {
    VkStructureType sType;
    const void* pNext;
    VkBufferUsageFlags2 usage;
} VkBufferUsageFlags2CreateInfo;
#endif
#if !defined(VK_KHR_device_address_commands)
typedef struct VkConditionalRenderingBeginInfo2EXT {
    VkStructureType sType;
    const void* pNext;
    VkDeviceAddressRangeKHR addressRange;
    VkAddressCommandFlagsKHR addressFlags;
    VkConditionalRenderingFlagsEXT flags;
} VkConditionalRenderingBeginInfo2EXT;
#endif
#if !defined(VK_ARM_data_graph)
typedef int32_t VkPhysicalDeviceDataGraphProcessingEngineTypeARM;
#endif
#if !defined(VK_ARM_data_graph)
typedef struct VkPhysicalDeviceDataGraphProcessingEngineARM {
    VkPhysicalDeviceDataGraphProcessingEngineTypeARM type;
    VkBool32 isForeign;
} VkPhysicalDeviceDataGraphProcessingEngineARM;
#endif
#if !defined(VK_ARM_data_graph)
typedef struct VkDataGraphProcessingEngineCreateInfoARM {
    VkStructureType sType;
    const void* pNext;
    uint32_t processingEngineCount;
    VkPhysicalDeviceDataGraphProcessingEngineARM* pProcessingEngines;
} VkDataGraphProcessingEngineCreateInfoARM;
#endif
#if !defined(VK_KHR_external_fence_win32)
typedef struct VkFenceGetWin32HandleInfoKHR {
    VkStructureType sType;
    const void* pNext;
    VkFence fence;
    VkExternalFenceHandleTypeFlagBits handleType;
} VkFenceGetWin32HandleInfoKHR;
#endif
#if !defined(VK_EXT_device_generated_commands)
typedef uint64_t VkIndirectExecutionSetEXT;
#endif
#if !defined(VK_EXT_device_generated_commands)
typedef uint64_t VkIndirectCommandsLayoutEXT;
#endif
#if !defined(VK_EXT_device_generated_commands)
typedef struct VkGeneratedCommandsInfoEXT {
    VkStructureType sType;
    const void* pNext;
    VkShaderStageFlags shaderStages;
    VkIndirectExecutionSetEXT indirectExecutionSet;
    VkIndirectCommandsLayoutEXT indirectCommandsLayout;
    VkDeviceAddress indirectAddress;
    VkDeviceSize indirectAddressSize;
    VkDeviceAddress preprocessAddress;
    VkDeviceSize preprocessSize;
    uint32_t maxSequenceCount;
    VkDeviceAddress sequenceCountAddress;
    uint32_t maxDrawCount;
} VkGeneratedCommandsInfoEXT;
#endif
#if !defined(VK_VERSION_1_4)
typedef struct VkHostImageLayoutTransitionInfo {
    VkStructureType sType;
    const void* pNext;
    VkImage image;
    VkImageLayout oldLayout;
    VkImageLayout newLayout;
    VkImageSubresourceRange subresourceRange;
} VkHostImageLayoutTransitionInfo;
#endif
#if !defined(VK_KHR_extended_flags)
typedef uint64_t VkImageCreateFlags2KHR;
#endif
#if !defined(VK_KHR_extended_flags)
typedef struct VkImageCreateFlags2CreateInfoKHR {
    VkStructureType sType;
    void* pNext;
    VkImageCreateFlags2KHR flags;
} VkImageCreateFlags2CreateInfoKHR;
#endif
#if !defined(VK_KHR_extended_flags)
typedef uint64_t VkImageUsageFlags2KHR;
#endif
#if !defined(VK_KHR_extended_flags)
typedef struct VkImageUsageFlags2CreateInfoKHR {
    VkStructureType sType;
    void* pNext;
    VkImageUsageFlags2KHR usage;
} VkImageUsageFlags2CreateInfoKHR;
#endif
#if !defined(VK_KHR_extended_flags)
typedef struct VkImageViewUsage2CreateInfoKHR {
    VkStructureType sType;
    void* pNext;
    VkImageUsageFlags2KHR usage;
} VkImageViewUsage2CreateInfoKHR;
#endif
#if !defined(VK_KHR_external_fence_win32)
typedef struct VkImportFenceWin32HandleInfoKHR {
    VkStructureType sType;
    const void* pNext;
    VkFence fence;
    VkFenceImportFlags flags;
    VkExternalFenceHandleTypeFlagBits handleType;
    void * handle;
    const void * name;
} VkImportFenceWin32HandleInfoKHR;
#endif
#if !defined(VK_KHR_external_semaphore_win32)
typedef struct VkImportSemaphoreWin32HandleInfoKHR {
    VkStructureType sType;
    const void* pNext;
    VkSemaphore semaphore;
    VkSemaphoreImportFlags flags;
    VkExternalSemaphoreHandleTypeFlagBits handleType;
    void * handle;
    const void * name;
} VkImportSemaphoreWin32HandleInfoKHR;
#endif
#if !defined(VK_NV_low_latency2)
typedef struct VkLatencySleepInfoNV {
    VkStructureType sType;
    const void* pNext;
    VkSemaphore signalSemaphore;
    uint64_t value;
} VkLatencySleepInfoNV;
#endif
#if !defined(VK_EXT_layer_settings)
typedef int32_t VkLayerSettingTypeEXT;
#endif
#if !defined(VK_EXT_layer_settings)
typedef struct VkLayerSettingEXT {
    const char* pLayerName;
    const char* pSettingName;
    VkLayerSettingTypeEXT type;
    uint32_t valueCount;
    const void* pValues;
} VkLayerSettingEXT;
#endif
#if !defined(VK_EXT_layer_settings)
typedef struct VkLayerSettingsCreateInfoEXT {
    VkStructureType sType;
    const void* pNext;
    uint32_t settingCount;
    const VkLayerSettingEXT* pSettings;
} VkLayerSettingsCreateInfoEXT;
#endif
#if !defined(VK_KHR_device_address_commands)
typedef struct VkMemoryRangeBarrierKHR {
    VkStructureType sType;
    const void* pNext;
    VkPipelineStageFlags2 srcStageMask;
    VkAccessFlags2 srcAccessMask;
    VkPipelineStageFlags2 dstStageMask;
    VkAccessFlags2 dstAccessMask;
    uint32_t srcQueueFamilyIndex;
    uint32_t dstQueueFamilyIndex;
    VkDeviceAddressRangeKHR addressRange;
    VkAddressCommandFlagsKHR addressFlags;
} VkMemoryRangeBarrierKHR;
#endif
#if !defined(VK_KHR_device_address_commands)
typedef struct VkMemoryRangeBarriersInfoKHR {
    VkStructureType sType;
    const void* pNext;
    uint32_t memoryRangeBarrierCount;
    const VkMemoryRangeBarrierKHR* pMemoryRangeBarriers;
} VkMemoryRangeBarriersInfoKHR;
#endif
#if !defined(VK_QCOM_tile_shading)
typedef struct VkPerTileBeginInfoQCOM {
    VkStructureType sType;
    const void* pNext;
} VkPerTileBeginInfoQCOM;
#endif
#if !defined(VK_QCOM_tile_shading)
typedef struct VkPerTileEndInfoQCOM {
    VkStructureType sType;
    const void* pNext;
} VkPerTileEndInfoQCOM;
#endif
#if !defined(VK_NV_descriptor_pool_overallocation)
typedef struct VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV {
    VkStructureType sType;
    void* pNext;
    VkBool32 descriptorPoolOverallocation;
} VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV;
#endif
#if !defined(VK_KHR_device_address_commands)
typedef struct VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR {
    VkStructureType sType;
    void* pNext;
    VkBool32 deviceAddressCommands;
} VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR;
#endif
#if !defined(VK_QCOM_elapsed_timer_query)
typedef struct VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM {
    VkStructureType sType;
    void* pNext;
    VkBool32 elapsedTimerQuery;
} VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM;
#endif
#if !defined(VK_VERSION_1_4)
typedef struct VkPhysicalDeviceHostImageCopyFeatures {
    VkStructureType sType;
    void* pNext;
    VkBool32 hostImageCopy;
} VkPhysicalDeviceHostImageCopyFeatures;
#endif
#if !defined(VK_KHR_maintenance7)
typedef struct VkPhysicalDeviceMaintenance7FeaturesKHR {
    VkStructureType sType;
    void* pNext;
    VkBool32 maintenance7;
} VkPhysicalDeviceMaintenance7FeaturesKHR;
#endif
#if !defined(VK_KHR_maintenance7)
typedef struct VkPhysicalDeviceMaintenance7PropertiesKHR {
    VkStructureType sType;
    void* pNext;
    VkBool32 robustFragmentShadingRateAttachmentAccess;
    VkBool32 separateDepthStencilAttachmentAccess;
    uint32_t maxDescriptorSetTotalUniformBuffersDynamic;
    uint32_t maxDescriptorSetTotalStorageBuffersDynamic;
    uint32_t maxDescriptorSetTotalBuffersDynamic;
    uint32_t maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic;
    uint32_t maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic;
    uint32_t maxDescriptorSetUpdateAfterBindTotalBuffersDynamic;
} VkPhysicalDeviceMaintenance7PropertiesKHR;
#endif
#if !defined(VK_KHR_maintenance9)
typedef struct VkPhysicalDeviceMaintenance9FeaturesKHR {
    VkStructureType sType;
    void* pNext;
    VkBool32 maintenance9;
} VkPhysicalDeviceMaintenance9FeaturesKHR;
#endif
#if !defined(VK_EXT_nested_command_buffer)
typedef struct VkPhysicalDeviceNestedCommandBufferFeaturesEXT {
    VkStructureType sType;
    void* pNext;
    VkBool32 nestedCommandBuffer;
    VkBool32 nestedCommandBufferRendering;
    VkBool32 nestedCommandBufferSimultaneousUse;
} VkPhysicalDeviceNestedCommandBufferFeaturesEXT;
#endif
#if !defined(VK_NV_per_stage_descriptor_set)
typedef struct VkPhysicalDevicePerStageDescriptorSetFeaturesNV {
    VkStructureType sType;
    void* pNext;
    VkBool32 perStageDescriptorSet;
    VkBool32 dynamicPipelineLayout;
} VkPhysicalDevicePerStageDescriptorSetFeaturesNV;
#endif
#if !defined(VK_KHR_video_decode_vp9)
typedef struct VkPhysicalDeviceVideoDecodeVP9FeaturesKHR {
    VkStructureType sType;
    void* pNext;
    VkBool32 videoDecodeVP9;
} VkPhysicalDeviceVideoDecodeVP9FeaturesKHR;
#endif
#if !defined(VK_KHR_video_encode_av1)
typedef struct VkPhysicalDeviceVideoEncodeAV1FeaturesKHR {
    VkStructureType sType;
    void* pNext;
    VkBool32 videoEncodeAV1;
} VkPhysicalDeviceVideoEncodeAV1FeaturesKHR;
#endif
#if !defined(VK_KHR_video_encode_feedback2)
typedef struct VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR {
    VkStructureType sType;
    void* pNext;
    VkBool32 videoEncodeFeedback2;
} VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR;
#endif
#if !defined(VK_VALVE_video_encode_rgb_conversion)
typedef struct VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE {
    VkStructureType sType;
    void* pNext;
    VkBool32 videoEncodeRgbConversion;
} VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE;
#endif
#if !defined(VK_VERSION_1_4)
typedef struct VkPhysicalDeviceVulkan14Features {
    VkStructureType sType;
    void* pNext;
    VkBool32 globalPriorityQuery;
    VkBool32 shaderSubgroupRotate;
    VkBool32 shaderSubgroupRotateClustered;
    VkBool32 shaderFloatControls2;
    VkBool32 shaderExpectAssume;
    VkBool32 rectangularLines;
    VkBool32 bresenhamLines;
    VkBool32 smoothLines;
    VkBool32 stippledRectangularLines;
    VkBool32 stippledBresenhamLines;
    VkBool32 stippledSmoothLines;
    VkBool32 vertexAttributeInstanceRateDivisor;
    VkBool32 vertexAttributeInstanceRateZeroDivisor;
    VkBool32 indexTypeUint8;
    VkBool32 dynamicRenderingLocalRead;
    VkBool32 maintenance5;
    VkBool32 maintenance6;
    VkBool32 pipelineProtectedAccess;
    VkBool32 pipelineRobustness;
    VkBool32 hostImageCopy;
    VkBool32 pushDescriptor;
} VkPhysicalDeviceVulkan14Features;
#endif
#if !defined(VK_KHR_pipeline_binary)
typedef uint64_t VkPipelineBinaryKHR;
#endif
#if !defined(VK_KHR_pipeline_binary)
typedef struct VkPipelineBinaryInfoKHR {
    VkStructureType sType;
    const void* pNext;
    uint32_t binaryCount;
    const VkPipelineBinaryKHR* pPipelineBinaries;
} VkPipelineBinaryInfoKHR;
#endif
#if !defined(VK_VERSION_1_4)
typedef uint64_t VkPipelineCreateFlags2;
#endif
#if !defined(VK_VERSION_1_4)
typedef struct VkPipelineCreateFlags2CreateInfo {
    VkStructureType sType;
    const void* pNext;
    VkPipelineCreateFlags2 flags;
} VkPipelineCreateFlags2CreateInfo;
#endif
#if !defined(VK_KHR_present_id2)
typedef struct VkPresentId2KHR {
    VkStructureType sType;
    const void* pNext;
    uint32_t swapchainCount;
    const uint64_t* pPresentIds;
} VkPresentId2KHR;
#endif
#if !defined(VK_KHR_present_wait2)
typedef struct VkPresentWait2InfoKHR {
    VkStructureType sType;
    const void* pNext;
    uint64_t presentId;
    uint64_t timeout;
} VkPresentWait2InfoKHR;
#endif
#if !defined(VK_VERSION_1_4)
typedef struct VkPushConstantsInfo {
    VkStructureType sType;
    const void* pNext;
    VkPipelineLayout layout;
    VkShaderStageFlags stageFlags;
    uint32_t offset;
    uint32_t size;
    const void* pValues;
} VkPushConstantsInfo;
#endif
#if !defined(VK_EXT_descriptor_heap)
typedef struct VkHostAddressRangeConstEXT {
    const void* address;
    size_t size;
} VkHostAddressRangeConstEXT;
#endif
#if !defined(VK_EXT_descriptor_heap)
typedef struct VkPushDataInfoEXT {
    VkStructureType sType;
    const void* pNext;
    uint32_t offset;
    VkHostAddressRangeConstEXT data;
} VkPushDataInfoEXT;
#endif
#if !defined(VK_VERSION_1_4)
typedef struct VkPushDescriptorSetInfo {
    VkStructureType sType;
    const void* pNext;
    VkShaderStageFlags stageFlags;
    VkPipelineLayout layout;
    uint32_t set;
    uint32_t descriptorWriteCount;
    const VkWriteDescriptorSet* pDescriptorWrites;
} VkPushDescriptorSetInfo;
#endif
#if !defined(VK_VERSION_1_4)
typedef struct VkPushDescriptorSetWithTemplateInfo {
    VkStructureType sType;
    const void* pNext;
    VkDescriptorUpdateTemplate descriptorUpdateTemplate;
    VkPipelineLayout layout;
    uint32_t set;
    const void* pData;
} VkPushDescriptorSetWithTemplateInfo;
#endif
#if !defined(VK_KHR_video_encode_queue)
typedef uint32_t VkVideoEncodeFeedbackFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_queue)
typedef struct VkQueryPoolVideoEncodeFeedbackCreateInfoKHR {
    VkStructureType sType;
    const void* pNext;
    VkVideoEncodeFeedbackFlagsKHR encodeFeedbackFlags;
} VkQueryPoolVideoEncodeFeedbackCreateInfoKHR;
#endif
#if !defined(VK_KHR_video_encode_feedback2)
typedef uint32_t VkVideoEncodePerPartitionFeedbackFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_feedback2)
typedef struct VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR {
    VkStructureType sType;
    const void* pNext;
    uint32_t maxPerPartitionFeedbackEntries;
    VkVideoEncodePerPartitionFeedbackFlagsKHR perPartitionEncodeFeedbackFlags;
} VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR;
#endif
#if !defined(VK_ARM_data_graph)
typedef int32_t VkPhysicalDeviceDataGraphOperationTypeARM;
#endif
#if !defined(VK_ARM_data_graph)
typedef struct VkPhysicalDeviceDataGraphOperationSupportARM {
    VkPhysicalDeviceDataGraphOperationTypeARM operationType;
    char name[128];
    uint32_t version;
} VkPhysicalDeviceDataGraphOperationSupportARM;
#endif
#if !defined(VK_ARM_data_graph)
typedef struct VkQueueFamilyDataGraphPropertiesARM {
    VkStructureType sType;
    void* pNext;
    VkPhysicalDeviceDataGraphProcessingEngineARM engine;
    VkPhysicalDeviceDataGraphOperationSupportARM operation;
} VkQueueFamilyDataGraphPropertiesARM;
#endif
#if !defined(VK_KHR_maintenance10)
typedef struct VkRenderingEndInfoKHR {
    VkStructureType sType;
    const void* pNext;
} VkRenderingEndInfoKHR;
#endif
#if !defined(VK_KHR_external_semaphore_win32)
typedef struct VkSemaphoreGetWin32HandleInfoKHR {
    VkStructureType sType;
    const void* pNext;
    VkSemaphore semaphore;
    VkExternalSemaphoreHandleTypeFlagBits handleType;
} VkSemaphoreGetWin32HandleInfoKHR;
#endif
#if !defined(VK_KHR_maintenance6)
typedef struct VkSetDescriptorBufferOffsetsInfoEXT {
    VkStructureType sType;
    const void* pNext;
    VkShaderStageFlags stageFlags;
    VkPipelineLayout layout;
    uint32_t firstSet;
    uint32_t setCount;
    const uint32_t* pBufferIndices;
    const VkDeviceSize* pOffsets;
} VkSetDescriptorBufferOffsetsInfoEXT;
#endif
#if !defined(VK_EXT_shader_object)
typedef uint32_t VkShaderCreateFlagsEXT;
#endif
#if !defined(VK_EXT_shader_object)
typedef int32_t VkShaderCodeTypeEXT;
#endif
#if !defined(VK_EXT_shader_object)
typedef struct VkShaderCreateInfoEXT {
    VkStructureType sType;
    const void* pNext;
    VkShaderCreateFlagsEXT flags;
    VkShaderStageFlagBits stage;
    VkShaderStageFlags nextStage;
    VkShaderCodeTypeEXT codeType;
    size_t codeSize;
    const void* pCode;
    const char* pName;
    uint32_t setLayoutCount;
    const VkDescriptorSetLayout* pSetLayouts;
    uint32_t pushConstantRangeCount;
    const VkPushConstantRange* pPushConstantRanges;
    const VkSpecializationInfo* pSpecializationInfo;
} VkShaderCreateInfoEXT;
#endif
#if !defined(VK_EXT_shader_object)
typedef uint64_t VkShaderEXT;
#endif
#if !defined(VK_KHR_copy_memory_indirect) && !defined(VK_KHR_device_address_commands)
typedef struct VkStridedDeviceAddressRangeKHR {
    VkDeviceAddress address;
    VkDeviceSize size;
    VkDeviceSize stride;
} VkStridedDeviceAddressRangeKHR;
#endif
#if !defined(VK_KHR_swapchain_maintenance1)
typedef struct VkSwapchainPresentFenceInfoKHR {
    VkStructureType sType;
    const void* pNext;
    uint32_t swapchainCount;
    const VkFence* pFences;
} VkSwapchainPresentFenceInfoKHR;
#endif
#if !defined(VK_ARM_tensors) && !defined(VK_EXT_descriptor_heap)
typedef uint64_t VkTensorARM;
#endif
#if !defined(VK_ARM_tensors)
typedef struct VkTensorMemoryBarrierARM {
    VkStructureType sType;
    const void* pNext;
    VkPipelineStageFlags2 srcStageMask;
    VkAccessFlags2 srcAccessMask;
    VkPipelineStageFlags2 dstStageMask;
    VkAccessFlags2 dstAccessMask;
    uint32_t srcQueueFamilyIndex;
    uint32_t dstQueueFamilyIndex;
    VkTensorARM tensor;
} VkTensorMemoryBarrierARM;
#endif
#if !defined(VK_ARM_tensors)
typedef struct VkTensorDependencyInfoARM {
    VkStructureType sType;
    const void* pNext;
    uint32_t tensorMemoryBarrierCount;
    const VkTensorMemoryBarrierARM* pTensorMemoryBarriers;
} VkTensorDependencyInfoARM;
#endif
#if !defined(VK_KHR_video_encode_av1)
typedef uint32_t VkVideoEncodeAV1CapabilityFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_av1)
typedef uint32_t VkVideoEncodeAV1SuperblockSizeFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_av1)
typedef uint32_t VkVideoEncodeAV1StdFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_av1)
typedef struct VkVideoEncodeAV1CapabilitiesKHR {
    VkStructureType sType;
    void* pNext;
    VkVideoEncodeAV1CapabilityFlagsKHR flags;
    int32_t maxLevel;
    VkExtent2D codedPictureAlignment;
    VkExtent2D maxTiles;
    VkExtent2D minTileSize;
    VkExtent2D maxTileSize;
    VkVideoEncodeAV1SuperblockSizeFlagsKHR superblockSizes;
    uint32_t maxSingleReferenceCount;
    uint32_t singleReferenceNameMask;
    uint32_t maxUnidirectionalCompoundReferenceCount;
    uint32_t maxUnidirectionalCompoundGroup1ReferenceCount;
    uint32_t unidirectionalCompoundReferenceNameMask;
    uint32_t maxBidirectionalCompoundReferenceCount;
    uint32_t maxBidirectionalCompoundGroup1ReferenceCount;
    uint32_t maxBidirectionalCompoundGroup2ReferenceCount;
    uint32_t bidirectionalCompoundReferenceNameMask;
    uint32_t maxTemporalLayerCount;
    uint32_t maxSpatialLayerCount;
    uint32_t maxOperatingPoints;
    uint32_t minQIndex;
    uint32_t maxQIndex;
    VkBool32 prefersGopRemainingFrames;
    VkBool32 requiresGopRemainingFrames;
    VkVideoEncodeAV1StdFlagsKHR stdSyntaxFlags;
} VkVideoEncodeAV1CapabilitiesKHR;
#endif
#if !defined(VK_KHR_video_encode_queue)
typedef uint32_t VkVideoEncodeCapabilityFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_queue)
typedef uint32_t VkVideoEncodeRateControlModeFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_queue)
typedef struct VkVideoEncodeCapabilitiesKHR {
    VkStructureType sType;
    void* pNext;
    VkVideoEncodeCapabilityFlagsKHR flags;
    VkVideoEncodeRateControlModeFlagsKHR rateControlModes;
    uint32_t maxRateControlLayers;
    uint64_t maxBitrate;
    uint32_t maxQualityLevels;
    VkExtent2D encodeInputPictureGranularity;
    VkVideoEncodeFeedbackFlagsKHR supportedEncodeFeedbackFlags;
} VkVideoEncodeCapabilitiesKHR;
#endif
#if !defined(VK_KHR_video_encode_feedback2)
typedef struct VkVideoEncodeFeedback2CapabilitiesKHR {
    VkStructureType sType;
    void* pNext;
    uint32_t maxPerPartitionFeedbackEntries;
    VkVideoEncodePerPartitionFeedbackFlagsKHR supportedPerPartitionEncodeFeedbackFlags;
} VkVideoEncodeFeedback2CapabilitiesKHR;
#endif
#if !defined(VK_KHR_video_encode_queue)
typedef int32_t VkVideoEncodeFeedbackFlagBitsKHR;
#endif
#if !defined(VK_KHR_video_encode_h264)
typedef uint32_t VkVideoEncodeH264CapabilityFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_h264)
typedef uint32_t VkVideoEncodeH264StdFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_h264)
typedef struct VkVideoEncodeH264CapabilitiesKHR {
    VkStructureType sType;
    void* pNext;
    VkVideoEncodeH264CapabilityFlagsKHR flags;
    int32_t maxLevelIdc;
    uint32_t maxSliceCount;
    uint32_t maxPPictureL0ReferenceCount;
    uint32_t maxBPictureL0ReferenceCount;
    uint32_t maxL1ReferenceCount;
    uint32_t maxTemporalLayerCount;
    VkBool32 expectDyadicTemporalLayerPattern;
    int32_t minQp;
    int32_t maxQp;
    VkBool32 prefersGopRemainingFrames;
    VkBool32 requiresGopRemainingFrames;
    VkVideoEncodeH264StdFlagsKHR stdSyntaxFlags;
} VkVideoEncodeH264CapabilitiesKHR;
#endif
#if !defined(VK_KHR_video_encode_h265)
typedef uint32_t VkVideoEncodeH265CapabilityFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_h265)
typedef uint32_t VkVideoEncodeH265CtbSizeFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_h265)
typedef uint32_t VkVideoEncodeH265TransformBlockSizeFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_h265)
typedef uint32_t VkVideoEncodeH265StdFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_h265)
typedef struct VkVideoEncodeH265CapabilitiesKHR {
    VkStructureType sType;
    void* pNext;
    VkVideoEncodeH265CapabilityFlagsKHR flags;
    int32_t maxLevelIdc;
    uint32_t maxSliceSegmentCount;
    VkExtent2D maxTiles;
    VkVideoEncodeH265CtbSizeFlagsKHR ctbSizes;
    VkVideoEncodeH265TransformBlockSizeFlagsKHR transformBlockSizes;
    uint32_t maxPPictureL0ReferenceCount;
    uint32_t maxBPictureL0ReferenceCount;
    uint32_t maxL1ReferenceCount;
    uint32_t maxSubLayerCount;
    VkBool32 expectDyadicTemporalSubLayerPattern;
    int32_t minQp;
    int32_t maxQp;
    VkBool32 prefersGopRemainingFrames;
    VkBool32 requiresGopRemainingFrames;
    VkVideoEncodeH265StdFlagsKHR stdSyntaxFlags;
} VkVideoEncodeH265CapabilitiesKHR;
#endif
#if !defined(VK_KHR_video_encode_queue)
typedef uint32_t VkVideoEncodeFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_queue)
typedef struct VkVideoEncodeInfoKHR {
    VkStructureType sType;
    const void* pNext;
    VkVideoEncodeFlagsKHR flags;
    VkBuffer dstBuffer;
    VkDeviceSize dstBufferOffset;
    VkDeviceSize dstBufferRange;
    VkVideoPictureResourceInfoKHR srcPictureResource;
    const VkVideoReferenceSlotInfoKHR* pSetupReferenceSlot;
    uint32_t referenceSlotCount;
    const VkVideoReferenceSlotInfoKHR* pReferenceSlots;
    uint32_t precedingExternallyEncodedBytes;
} VkVideoEncodeInfoKHR;
#endif
#if !defined(VK_KHR_video_encode_feedback2)
typedef int32_t VkVideoEncodePerPartitionFeedbackFlagBitsKHR;
#endif
#if !defined(VK_VALVE_video_encode_rgb_conversion)
typedef struct VkVideoEncodeProfileRgbConversionInfoVALVE {
    VkStructureType sType;
    const void* pNext;
    VkBool32 performEncodeRgbConversion;
} VkVideoEncodeProfileRgbConversionInfoVALVE;
#endif
#if !defined(VK_KHR_video_encode_queue)
typedef uint32_t VkVideoEncodeUsageFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_queue)
typedef uint32_t VkVideoEncodeContentFlagsKHR;
#endif
#if !defined(VK_KHR_video_encode_queue)
typedef int32_t VkVideoEncodeTuningModeKHR;
#endif
#if !defined(VK_KHR_video_encode_queue)
typedef struct VkVideoEncodeUsageInfoKHR {
    VkStructureType sType;
    const void* pNext;
    VkVideoEncodeUsageFlagsKHR videoUsageHints;
    VkVideoEncodeContentFlagsKHR videoContentHints;
    VkVideoEncodeTuningModeKHR tuningMode;
} VkVideoEncodeUsageInfoKHR;
#endif
#if !defined(VK_KHR_video_maintenance1)
typedef struct VkVideoInlineQueryInfoKHR {
    VkStructureType sType;
    const void* pNext;
    VkQueryPool queryPool;
    uint32_t firstQuery;
    uint32_t queryCount;
} VkVideoInlineQueryInfoKHR;
#endif
#if !defined(VK_KHR_win32_keyed_mutex)
typedef struct VkWin32KeyedMutexAcquireReleaseInfoKHR {
    VkStructureType sType;
    const void* pNext;
    uint32_t acquireCount;
    const VkDeviceMemory* pAcquireSyncs;
    const uint64_t* pAcquireKeys;
    const uint32_t* pAcquireTimeouts;
    uint32_t releaseCount;
    const VkDeviceMemory* pReleaseSyncs;
    const uint64_t* pReleaseKeys;
} VkWin32KeyedMutexAcquireReleaseInfoKHR;
#endif
#if !defined(VK_ARM_tensors)
typedef uint64_t VkTensorViewARM;
#endif
#if !defined(VK_ARM_tensors)
typedef struct VkWriteDescriptorSetTensorARM {
    VkStructureType sType;
    const void* pNext;
    uint32_t tensorViewCount;
    const VkTensorViewARM* pTensorViews;
} VkWriteDescriptorSetTensorARM;
#endif
typedef struct VkConditionalRenderingBeginInfo2EXT VkConditionalRenderingBeginInfo2EXT;
typedef void (VKAPI_PTR *PFN_vkCmdBeginConditionalRendering2EXT)(VkCommandBuffer commandBuffer, const VkConditionalRenderingBeginInfo2EXT* pConditionalRenderingBegin);
typedef struct VkPerTileBeginInfoQCOM VkPerTileBeginInfoQCOM;
typedef void (VKAPI_PTR *PFN_vkCmdBeginPerTileExecutionQCOM)(VkCommandBuffer commandBuffer, const VkPerTileBeginInfoQCOM* pPerTileBeginInfo);
typedef struct VkBindDescriptorBufferEmbeddedSamplersInfoEXT VkBindDescriptorBufferEmbeddedSamplersInfoEXT;
typedef void (VKAPI_PTR *PFN_vkCmdBindDescriptorBufferEmbeddedSamplers2EXT)(VkCommandBuffer commandBuffer, const VkBindDescriptorBufferEmbeddedSamplersInfoEXT* pBindDescriptorBufferEmbeddedSamplersInfo);
typedef struct VkBindDescriptorSetsInfo VkBindDescriptorSetsInfo;
typedef void (VKAPI_PTR *PFN_vkCmdBindDescriptorSets2)(VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo* pBindDescriptorSetsInfo);
typedef void (VKAPI_PTR *PFN_vkCmdBindDescriptorSets2KHR)(VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo* pBindDescriptorSetsInfo);
typedef struct VkBindHeapInfoEXT VkBindHeapInfoEXT;
typedef void (VKAPI_PTR *PFN_vkCmdBindResourceHeapEXT)(VkCommandBuffer commandBuffer, const VkBindHeapInfoEXT* pBindInfo);
typedef void (VKAPI_PTR *PFN_vkCmdBindSamplerHeapEXT)(VkCommandBuffer commandBuffer, const VkBindHeapInfoEXT* pBindInfo);
typedef void (VKAPI_PTR *PFN_vkCmdBindShadersEXT)(VkCommandBuffer commandBuffer, uint32_t stageCount, const VkShaderStageFlagBits* pStages, const VkShaderEXT* pShaders);
typedef struct VkStridedDeviceAddressRangeKHR VkStridedDeviceAddressRangeKHR;
typedef void (VKAPI_PTR *PFN_vkCmdCopyQueryPoolResultsToMemoryKHR)(VkCommandBuffer commandBuffer, VkQueryPool queryPool, uint32_t firstQuery, uint32_t queryCount, const VkStridedDeviceAddressRangeKHR* pDstRange, VkAddressCommandFlagsKHR dstFlags, VkQueryResultFlags queryResultFlags);
typedef struct VkDispatchIndirect2InfoKHR VkDispatchIndirect2InfoKHR;
typedef void (VKAPI_PTR *PFN_vkCmdDispatchIndirect2KHR)(VkCommandBuffer commandBuffer, const VkDispatchIndirect2InfoKHR* pInfo);
typedef struct VkDrawIndirect2InfoKHR VkDrawIndirect2InfoKHR;
typedef void (VKAPI_PTR *PFN_vkCmdDrawIndexedIndirect2KHR)(VkCommandBuffer commandBuffer, const VkDrawIndirect2InfoKHR* pInfo);
typedef struct VkDrawIndirectCount2InfoKHR VkDrawIndirectCount2InfoKHR;
typedef void (VKAPI_PTR *PFN_vkCmdDrawIndexedIndirectCount2KHR)(VkCommandBuffer commandBuffer, const VkDrawIndirectCount2InfoKHR* pInfo);
typedef void (VKAPI_PTR *PFN_vkCmdDrawIndirect2KHR)(VkCommandBuffer commandBuffer, const VkDrawIndirect2InfoKHR* pInfo);
typedef struct VkBindTransformFeedbackBuffer2InfoEXT VkBindTransformFeedbackBuffer2InfoEXT;
typedef void (VKAPI_PTR *PFN_vkCmdDrawIndirectByteCount2EXT)(VkCommandBuffer commandBuffer, uint32_t instanceCount, uint32_t firstInstance, const VkBindTransformFeedbackBuffer2InfoEXT* pCounterInfo, uint32_t counterOffset, uint32_t vertexStride);
typedef void (VKAPI_PTR *PFN_vkCmdDrawIndirectCount2KHR)(VkCommandBuffer commandBuffer, const VkDrawIndirectCount2InfoKHR* pInfo);
typedef void (VKAPI_PTR *PFN_vkCmdDrawMeshTasksIndirect2EXT)(VkCommandBuffer commandBuffer, const VkDrawIndirect2InfoKHR* pInfo);
typedef void (VKAPI_PTR *PFN_vkCmdDrawMeshTasksIndirectCount2EXT)(VkCommandBuffer commandBuffer, const VkDrawIndirectCount2InfoKHR* pInfo);
typedef struct VkVideoEncodeInfoKHR VkVideoEncodeInfoKHR;
typedef void (VKAPI_PTR *PFN_vkCmdEncodeVideoKHR)(VkCommandBuffer commandBuffer, const VkVideoEncodeInfoKHR* pEncodeInfo);
typedef struct VkPerTileEndInfoQCOM VkPerTileEndInfoQCOM;
typedef void (VKAPI_PTR *PFN_vkCmdEndPerTileExecutionQCOM)(VkCommandBuffer commandBuffer, const VkPerTileEndInfoQCOM* pPerTileEndInfo);
typedef struct VkRenderingEndInfoKHR VkRenderingEndInfoKHR;
typedef void (VKAPI_PTR *PFN_vkCmdEndRendering2KHR)(VkCommandBuffer commandBuffer, const VkRenderingEndInfoKHR* pRenderingEndInfo);
typedef struct VkGeneratedCommandsInfoEXT VkGeneratedCommandsInfoEXT;
typedef void (VKAPI_PTR *PFN_vkCmdExecuteGeneratedCommandsEXT)(VkCommandBuffer commandBuffer, VkBool32 isPreprocessed, const VkGeneratedCommandsInfoEXT* pGeneratedCommandsInfo);
typedef struct VkPushConstantsInfo VkPushConstantsInfo;
typedef void (VKAPI_PTR *PFN_vkCmdPushConstants2)(VkCommandBuffer commandBuffer, const VkPushConstantsInfo* pPushConstantsInfo);
typedef void (VKAPI_PTR *PFN_vkCmdPushConstants2KHR)(VkCommandBuffer commandBuffer, const VkPushConstantsInfo* pPushConstantsInfo);
typedef struct VkPushDataInfoEXT VkPushDataInfoEXT;
typedef void (VKAPI_PTR *PFN_vkCmdPushDataEXT)(VkCommandBuffer commandBuffer, const VkPushDataInfoEXT* pPushDataInfo);
typedef void (VKAPI_PTR *PFN_vkCmdPushDescriptorSet)(VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t set, uint32_t descriptorWriteCount, const VkWriteDescriptorSet* pDescriptorWrites);
typedef struct VkPushDescriptorSetInfo VkPushDescriptorSetInfo;
typedef void (VKAPI_PTR *PFN_vkCmdPushDescriptorSet2)(VkCommandBuffer commandBuffer, const VkPushDescriptorSetInfo* pPushDescriptorSetInfo);
typedef void (VKAPI_PTR *PFN_vkCmdPushDescriptorSetWithTemplate)(VkCommandBuffer commandBuffer, VkDescriptorUpdateTemplate descriptorUpdateTemplate, VkPipelineLayout layout, uint32_t set, const void* pData);
typedef struct VkPushDescriptorSetWithTemplateInfo VkPushDescriptorSetWithTemplateInfo;
typedef void (VKAPI_PTR *PFN_vkCmdPushDescriptorSetWithTemplate2)(VkCommandBuffer commandBuffer, const VkPushDescriptorSetWithTemplateInfo* pPushDescriptorSetWithTemplateInfo);
typedef struct VkSetDescriptorBufferOffsetsInfoEXT VkSetDescriptorBufferOffsetsInfoEXT;
typedef void (VKAPI_PTR *PFN_vkCmdSetDescriptorBufferOffsets2EXT)(VkCommandBuffer commandBuffer, const VkSetDescriptorBufferOffsetsInfoEXT* pSetDescriptorBufferOffsetsInfo);
typedef struct VkAccelerationStructureCreateInfo2KHR VkAccelerationStructureCreateInfo2KHR;
typedef VkResult (VKAPI_PTR *PFN_vkCreateAccelerationStructure2KHR)(VkDevice device, const VkAccelerationStructureCreateInfo2KHR* pCreateInfo, const VkAllocationCallbacks* pAllocator, VkAccelerationStructureKHR* pAccelerationStructure);
typedef struct VkShaderCreateInfoEXT VkShaderCreateInfoEXT;
typedef VkResult (VKAPI_PTR *PFN_vkCreateShadersEXT)(VkDevice device, uint32_t createInfoCount, const VkShaderCreateInfoEXT* pCreateInfos, const VkAllocationCallbacks* pAllocator, VkShaderEXT* pShaders);
typedef void (VKAPI_PTR *PFN_vkDestroyShaderEXT)(VkDevice device, VkShaderEXT shader, const VkAllocationCallbacks* pAllocator);
typedef struct VkFenceGetWin32HandleInfoKHR VkFenceGetWin32HandleInfoKHR;
typedef VkResult (VKAPI_PTR *PFN_vkGetFenceWin32HandleKHR)(VkDevice device, const VkFenceGetWin32HandleInfoKHR* pGetWin32HandleInfo, void ** pHandle);
typedef struct VkQueueFamilyDataGraphPropertiesARM VkQueueFamilyDataGraphPropertiesARM;
typedef VkResult (VKAPI_PTR *PFN_vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM)(VkPhysicalDevice physicalDevice, uint32_t queueFamilyIndex, uint32_t* pQueueFamilyDataGraphPropertyCount, VkQueueFamilyDataGraphPropertiesARM* pQueueFamilyDataGraphProperties);
typedef struct VkSemaphoreGetWin32HandleInfoKHR VkSemaphoreGetWin32HandleInfoKHR;
typedef VkResult (VKAPI_PTR *PFN_vkGetSemaphoreWin32HandleKHR)(VkDevice device, const VkSemaphoreGetWin32HandleInfoKHR* pGetWin32HandleInfo, void ** pHandle);
typedef struct VkImportFenceWin32HandleInfoKHR VkImportFenceWin32HandleInfoKHR;
typedef VkResult (VKAPI_PTR *PFN_vkImportFenceWin32HandleKHR)(VkDevice device, const VkImportFenceWin32HandleInfoKHR* pImportFenceWin32HandleInfo);
typedef struct VkImportSemaphoreWin32HandleInfoKHR VkImportSemaphoreWin32HandleInfoKHR;
typedef VkResult (VKAPI_PTR *PFN_vkImportSemaphoreWin32HandleKHR)(VkDevice device, const VkImportSemaphoreWin32HandleInfoKHR* pImportSemaphoreWin32HandleInfo);
typedef void (VKAPI_PTR *PFN_vkLatencySleepLegacyNV)(VkDevice device, VkSemaphore signalSemaphore, uint64_t value);
typedef struct VkLatencySleepInfoNV VkLatencySleepInfoNV;
typedef VkResult (VKAPI_PTR *PFN_vkLatencySleepNV)(VkDevice device, VkSwapchainKHR swapchain, const VkLatencySleepInfoNV* pSleepInfo);
typedef struct VkHostImageLayoutTransitionInfo VkHostImageLayoutTransitionInfo;
typedef VkResult (VKAPI_PTR *PFN_vkTransitionImageLayout)(VkDevice device, uint32_t transitionCount, const VkHostImageLayoutTransitionInfo* pTransitions);
typedef VkResult (VKAPI_PTR *PFN_vkTransitionImageLayoutEXT)(VkDevice device, uint32_t transitionCount, const VkHostImageLayoutTransitionInfo* pTransitions);
typedef struct VkPresentWait2InfoKHR VkPresentWait2InfoKHR;
typedef VkResult (VKAPI_PTR *PFN_vkWaitForPresent2KHR)(VkDevice device, VkSwapchainKHR swapchain, const VkPresentWait2InfoKHR* pPresentWait2Info);
