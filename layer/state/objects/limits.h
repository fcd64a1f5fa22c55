// The device's limits on layouts and descriptors. One that the driver cannot be asked for is UINT32_MAX.
#pragma once

#include "state/objects/extensions.h"
#include "state/objects/instance.h"

// clang-format off
#define CORE_LIMITS(X) \
    X(maxUniformBufferRange) X(maxStorageBufferRange) X(maxPushConstantsSize) X(maxBoundDescriptorSets) \
    X(maxPerStageDescriptorSamplers) X(maxPerStageDescriptorUniformBuffers) X(maxPerStageDescriptorStorageBuffers) \
    X(maxPerStageDescriptorSampledImages) X(maxPerStageDescriptorStorageImages) X(maxPerStageDescriptorInputAttachments) \
    X(maxDescriptorSetSamplers) X(maxDescriptorSetUniformBuffers) X(maxDescriptorSetUniformBuffersDynamic) \
    X(maxDescriptorSetStorageBuffers) X(maxDescriptorSetStorageBuffersDynamic) X(maxDescriptorSetSampledImages) \
    X(maxDescriptorSetStorageImages) X(maxDescriptorSetInputAttachments)
#define INDEXING_LIMITS(X) \
    X(maxPerStageDescriptorUpdateAfterBindSamplers) X(maxPerStageDescriptorUpdateAfterBindUniformBuffers) \
    X(maxPerStageDescriptorUpdateAfterBindStorageBuffers) X(maxPerStageDescriptorUpdateAfterBindSampledImages) \
    X(maxPerStageDescriptorUpdateAfterBindStorageImages) X(maxPerStageDescriptorUpdateAfterBindInputAttachments) \
    X(maxDescriptorSetUpdateAfterBindSamplers) X(maxDescriptorSetUpdateAfterBindUniformBuffers) \
    X(maxDescriptorSetUpdateAfterBindUniformBuffersDynamic) X(maxDescriptorSetUpdateAfterBindStorageBuffers) \
    X(maxDescriptorSetUpdateAfterBindStorageBuffersDynamic) X(maxDescriptorSetUpdateAfterBindSampledImages) \
    X(maxDescriptorSetUpdateAfterBindStorageImages) X(maxDescriptorSetUpdateAfterBindInputAttachments)
#define INLINE_BLOCK_LIMITS(X) \
    X(maxInlineUniformBlockSize) X(maxPerStageDescriptorInlineUniformBlocks) X(maxDescriptorSetInlineUniformBlocks) \
    X(maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks) X(maxDescriptorSetUpdateAfterBindInlineUniformBlocks)
#define ACCELERATION_STRUCTURE_LIMITS(X) \
    X(maxPerStageDescriptorAccelerationStructures) X(maxPerStageDescriptorUpdateAfterBindAccelerationStructures) \
    X(maxDescriptorSetAccelerationStructures) X(maxDescriptorSetUpdateAfterBindAccelerationStructures)
#define DYNAMIC_BUFFER_LIMITS(X) \
    X(maxDescriptorSetTotalUniformBuffersDynamic) X(maxDescriptorSetTotalStorageBuffersDynamic) \
    X(maxDescriptorSetTotalBuffersDynamic) X(maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic) \
    X(maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic) X(maxDescriptorSetUpdateAfterBindTotalBuffersDynamic)
#define SINGLE_LIMITS(X) \
    X(maxPerSetDescriptors) X(maxPushDescriptors) X(maxInlineUniformTotalSize) X(maxDescriptorSetSubsampledSamplers) \
    X(maxDescriptorSetAccelerationStructuresNV)
#define ALL_LIMITS(X) \
    CORE_LIMITS(X) INDEXING_LIMITS(X) INLINE_BLOCK_LIMITS(X) ACCELERATION_STRUCTURE_LIMITS(X) DYNAMIC_BUFFER_LIMITS(X) \
    SINGLE_LIMITS(X)
// clang-format on

#define LIMIT_ENUMERATOR(name) LIMIT_##name,
typedef enum { ALL_LIMITS(LIMIT_ENUMERATOR) LIMIT_COUNT } Limit;

extern const char *const limit_names[LIMIT_COUNT];

// What may be asked of a physical device.
typedef struct {
    Instance *instance;
    VkPhysicalDevice handle;
    uint32_t version;
    ExtensionList extensions;
    Command get_properties2; // COMMAND_COUNT if it cannot be called
} PropertySource;

void limits_read(uint32_t limits[LIMIT_COUNT], const VkPhysicalDeviceLimits *core, const PropertySource *source);
