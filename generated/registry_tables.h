// Written by scripts/generate.py. Do not edit.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Lists end with a NULL name, or a structure type of 0.
typedef struct {
    int64_t value;
    const char *name;
} EnumName;

typedef struct {
    int32_t structure_type;
    uint16_t index;  // among the structure's VkBool32 members
    uint16_t offset; // in Features
} FeatureSource;

enum {
    FORMAT_FLOAT = 1, FORMAT_SIGNED = 2, FORMAT_UNSIGNED = 4, FORMAT_DEPTH = 8, FORMAT_STENCIL = 16, FORMAT_PLANES = 32,
    FORMAT_64_BITS = 64, // in each component
    FORMAT_ONE_COMPONENT = 128, // the bits from here on count them
};

// Consecutive formats that are alike. The list is in order, and ends with no facts.
typedef struct {
    uint32_t first;
    uint32_t last;
    uint32_t facts; // the numeric type is that of the first component
} FormatRange;

extern const FormatRange format_ranges[];
extern const FeatureSource feature_sources[];
extern const char *const known_extensions[];
extern const EnumName object_type_names[]; // such as "VkBuffer", by VkObjectType
// By bit position: the queue flags, any of which has the stage; 0 for every queue.
extern const uint32_t stage_queues[64];

typedef struct {
    bool accelerationStructure;
    bool attachmentFragmentShadingRate;
    bool commandBufferInheritance;
    bool conditionalRendering;
    bool descriptorBindingAccelerationStructureUpdateAfterBind;
    bool descriptorBindingInlineUniformBlockUpdateAfterBind;
    bool descriptorBindingPartiallyBound;
    bool descriptorBindingSampledImageUpdateAfterBind;
    bool descriptorBindingStorageBufferUpdateAfterBind;
    bool descriptorBindingStorageImageUpdateAfterBind;
    bool descriptorBindingStorageTexelBufferUpdateAfterBind;
    bool descriptorBindingUniformBufferUpdateAfterBind;
    bool descriptorBindingUniformTexelBufferUpdateAfterBind;
    bool descriptorBindingUpdateUnusedWhilePending;
    bool descriptorBindingVariableDescriptorCount;
    bool descriptorPoolOverallocation;
    bool dynamicPipelineLayout;
    bool elapsedTimerQuery;
    bool fragmentDensityMap;
    bool geometryShader;
    bool graphicsPipelineLibrary;
    bool hostQueryReset;
    bool image2DViewOf3D;
    bool inheritedQueries;
    bool inlineUniformBlock;
    bool invocationMask;
    bool maintenance7;
    bool maintenance9;
    bool meshShader;
    bool meshShaderQueries;
    bool micromap;
    bool mutableComparisonSamplers;
    bool mutableDescriptorType;
    bool nullDescriptor;
    bool occlusionQueryPrecise;
    bool perStageDescriptorSet;
    bool performanceCounterMultipleQueryPools;
    bool performanceCounterQueryPools;
    bool pipelineStatisticsQuery;
    bool primitivesGeneratedQuery;
    bool primitivesGeneratedQueryWithNonZeroStreams;
    bool primitivesGeneratedQueryWithRasterizerDiscard;
    bool pushDescriptor;
    bool rayTracingMaintenance1;
    bool rayTracingPipeline;
    bool sampler2DViewOf3D;
    bool separateDepthStencilLayouts;
    bool shader64BitIndexing;
    bool shaderStorageImageReadWithoutFormat;
    bool shaderStorageImageWriteWithoutFormat;
    bool shadingRateImage;
    bool subpassShading;
    bool synchronization2;
    bool taskShader;
    bool tessellationShader;
    bool tileShading;
    bool transformFeedback;
    bool videoDecodeVP9;
    bool videoEncodeAV1;
    bool videoEncodeFeedback2;
    bool videoEncodeRgbConversion;
} Features;

#define NEWEST_KNOWN_MINOR_VERSION 4
#define KNOWN_VkAddressCommandFlagBitsKHR UINT64_C(0x3f)
#define KNOWN_VkDescriptorBindingFlagBits UINT64_C(0xf)
#define KNOWN_VkDescriptorPoolCreateFlagBits UINT64_C(0x1f)
#define KNOWN_VkDescriptorSetLayoutCreateFlagBits UINT64_C(0xf7)
#define KNOWN_VkPipelineLayoutCreateFlagBits UINT64_C(0x6)
#define KNOWN_VkPipelineStageFlagBits UINT64_C(0x3ffffff)
#define KNOWN_VkPipelineStageFlagBits2 UINT64_C(0x77ff7fffffff)
#define KNOWN_VkQueryControlFlagBits UINT64_C(0x1)
#define KNOWN_VkQueryPipelineStatisticFlagBits UINT64_C(0x3fff)
#define KNOWN_VkQueryPoolCreateFlagBits UINT64_C(0x1)
#define KNOWN_VkQueryResultFlagBits UINT64_C(0x1f)
#define KNOWN_VkShaderStageFlagBits UINT64_C(0x87fff)
#define KNOWN_VkVideoEncodeFeedbackFlagBitsKHR UINT64_C(0x3ff)
#define COUNT_OF_VkBufferUsageFlagBits 28
extern const EnumName names_of_VkBufferUsageFlagBits[];
#define COUNT_OF_VkDescriptorBindingFlagBits 4
extern const EnumName names_of_VkDescriptorBindingFlagBits[];
#define COUNT_OF_VkDescriptorPoolCreateFlagBits 5
extern const EnumName names_of_VkDescriptorPoolCreateFlagBits[];
#define COUNT_OF_VkDescriptorSetLayoutCreateFlagBits 7
extern const EnumName names_of_VkDescriptorSetLayoutCreateFlagBits[];
#define COUNT_OF_VkDescriptorType 19
extern const EnumName names_of_VkDescriptorType[];
#define COUNT_OF_VkDescriptorUpdateTemplateType 2
extern const EnumName names_of_VkDescriptorUpdateTemplateType[];
#define COUNT_OF_VkFormat 298
extern const EnumName names_of_VkFormat[];
#define COUNT_OF_VkImageLayout 32
extern const EnumName names_of_VkImageLayout[];
#define COUNT_OF_VkImageUsageFlagBits 25
extern const EnumName names_of_VkImageUsageFlagBits[];
#define COUNT_OF_VkPipelineBindPoint 6
extern const EnumName names_of_VkPipelineBindPoint[];
#define COUNT_OF_VkPipelineStageFlagBits2 46
extern const EnumName names_of_VkPipelineStageFlagBits2[];
#define COUNT_OF_VkQueryControlFlagBits 1
extern const EnumName names_of_VkQueryControlFlagBits[];
#define COUNT_OF_VkQueryPipelineStatisticFlagBits 14
extern const EnumName names_of_VkQueryPipelineStatisticFlagBits[];
#define COUNT_OF_VkQueryResultFlagBits 5
extern const EnumName names_of_VkQueryResultFlagBits[];
#define COUNT_OF_VkQueryType 18
extern const EnumName names_of_VkQueryType[];
#define COUNT_OF_VkQueueFlagBits 9
extern const EnumName names_of_VkQueueFlagBits[];
#define COUNT_OF_VkShaderStageFlagBits 18
extern const EnumName names_of_VkShaderStageFlagBits[];
#define COUNT_OF_VkVideoEncodeFeedbackFlagBitsKHR 10
extern const EnumName names_of_VkVideoEncodeFeedbackFlagBitsKHR[];
#define COUNT_OF_VkVideoEncodePerPartitionFeedbackFlagBitsKHR 3
extern const EnumName names_of_VkVideoEncodePerPartitionFeedbackFlagBitsKHR[];
extern const EnumName chain_of_VkAcquireProfilingLockInfoKHR[];
extern const EnumName chain_of_VkBindDescriptorSetsInfo[];
extern const EnumName chain_of_VkDescriptorPoolCreateInfo[];
extern const EnumName chain_of_VkDescriptorSetAllocateInfo[];
extern const EnumName chain_of_VkDescriptorSetLayoutCreateInfo[];
extern const EnumName chain_of_VkDescriptorUpdateTemplateCreateInfo[];
extern const EnumName chain_of_VkPipelineLayoutCreateInfo[];
extern const EnumName chain_of_VkPushConstantsInfo[];
extern const EnumName chain_of_VkPushDescriptorSetInfo[];
extern const EnumName chain_of_VkPushDescriptorSetWithTemplateInfo[];
extern const EnumName chain_of_VkQueryPoolCreateInfo[];
extern const EnumName chain_of_VkWriteDescriptorSet[];
