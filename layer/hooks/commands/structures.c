// How acceleration structures and micromaps are built, which decides the properties that a query may ask for.
#include "hooks/common/hook.h"
#include "state/commands/bind_points.h"
#include "state/commands/recording.h"
#include "state/resources/buffer.h"

// It must outlast the command, which reads or writes it.
static void use_structure(CommandBuffer *cb, VkAccelerationStructureKHR handle, CallSite site) {
    Resource *structure = device_child(cb->device, TABLE_STRUCTURES, HANDLE_KEY(handle));
    if (structure && command_buffer_is_recording(cb))
        record_object_use(cb, &structure->base, site);
}

static void use_built_structures(CommandBuffer *cb, const VkAccelerationStructureBuildGeometryInfoKHR *infos,
                                 uint32_t count, CallSite site) {
    for (uint32_t i = 0; infos && i < count; i++) {
        use_structure(cb, infos[i].dstAccelerationStructure, site);
        if (infos[i].mode == VK_BUILD_ACCELERATION_STRUCTURE_MODE_UPDATE_KHR)
            use_structure(cb, infos[i].srcAccelerationStructure, site);
    }
}

// `cb` is NULL for a build on the host. `build` has BUILT_ bits.
static void note_build(Device *device, CommandBuffer *cb, TableId table, uint64_t handle, uint32_t build) {
    AccelerationStructure *structure = device_obtain_child(device, table, handle);
    if (cb)
        record_op(cb, (Object *)structure, (OpAction){.kind = OP_BUILD}, build);
    else if (structure)
        STORE(structure->build, build);
}

static uint32_t compaction_bits(bool allows_compaction) {
    return allows_compaction ? 0 : BUILT_WITHOUT_COMPACTION;
}

static void note_structure_builds(Device *device, CommandBuffer *cb,
                                  const VkAccelerationStructureBuildGeometryInfoKHR *infos, uint32_t count) {
    for (uint32_t i = 0; infos && i < count; i++) {
        note_build(device, cb, TABLE_STRUCTURES, HANDLE_KEY(infos[i].dstAccelerationStructure),
                   compaction_bits(infos[i].flags & VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_COMPACTION_BIT_KHR) |
                       (infos[i].type == VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR ? BUILT_BOTTOM_LEVEL : 0));
    }
}

static void note_micromap_builds(Device *device, CommandBuffer *cb, const VkMicromapBuildInfoEXT *infos,
                                 uint32_t count) {
    for (uint32_t i = 0; infos && i < count; i++) {
        note_build(device, cb, TABLE_MICROMAPS, HANDLE_KEY(infos[i].dstMicromap),
                   compaction_bits(infos[i].flags & VK_BUILD_MICROMAP_ALLOW_COMPACTION_BIT_EXT));
    }
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBuildAccelerationStructuresKHR(
    VkCommandBuffer commandBuffer, uint32_t infoCount, const VkAccelerationStructureBuildGeometryInfoKHR *pInfos,
    const VkAccelerationStructureBuildRangeInfoKHR *const *ppBuildRangeInfos) {
    CallSite site = CALL_SITE(vkCmdBuildAccelerationStructuresKHR);
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    use_built_structures(cb, pInfos, infoCount, site);
    note_structure_builds(cb->device, cb, pInfos, infoCount);
    CALL_DOWN(cb->device, vkCmdBuildAccelerationStructuresKHR, commandBuffer, infoCount, pInfos, ppBuildRangeInfos);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBuildAccelerationStructuresIndirectKHR(
    VkCommandBuffer commandBuffer, uint32_t infoCount, const VkAccelerationStructureBuildGeometryInfoKHR *pInfos,
    const VkDeviceAddress *pIndirectDeviceAddresses, const uint32_t *pIndirectStrides,
    const uint32_t *const *ppMaxPrimitiveCounts) {
    CallSite site = CALL_SITE(vkCmdBuildAccelerationStructuresIndirectKHR);
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    use_built_structures(cb, pInfos, infoCount, site);
    note_structure_builds(cb->device, cb, pInfos, infoCount);
    CALL_DOWN(cb->device, vkCmdBuildAccelerationStructuresIndirectKHR, commandBuffer, infoCount, pInfos,
              pIndirectDeviceAddresses, pIndirectStrides, ppMaxPrimitiveCounts);
}

VKAPI_ATTR VkResult VKAPI_CALL
hook_vkBuildAccelerationStructuresKHR(VkDevice device, VkDeferredOperationKHR deferredOperation, uint32_t infoCount,
                                      const VkAccelerationStructureBuildGeometryInfoKHR *pInfos,
                                      const VkAccelerationStructureBuildRangeInfoKHR *const *ppBuildRangeInfos) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkBuildAccelerationStructuresKHR, device, deferredOperation, infoCount,
                                        pInfos, ppBuildRangeInfos)
                            : STOPPED;
    if (result >= 0)
        note_structure_builds(owner, NULL, pInfos, infoCount);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBuildAccelerationStructureNV(VkCommandBuffer commandBuffer,
                                                                  const VkAccelerationStructureInfoNV *pInfo,
                                                                  VkBuffer instanceData, VkDeviceSize instanceOffset,
                                                                  VkBool32 update, VkAccelerationStructureNV dst,
                                                                  VkAccelerationStructureNV src, VkBuffer scratch,
                                                                  VkDeviceSize scratchOffset) {
    CommandBuffer *cb = recording_into(commandBuffer, CALL_SITE(vkCmdBuildAccelerationStructureNV));
    if (!cb)
        return;
    note_build(cb->device, cb, TABLE_NV_STRUCTURES, HANDLE_KEY(dst),
               compaction_bits(!pInfo || pInfo->flags & VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_COMPACTION_BIT_NV));
    CALL_DOWN(cb->device, vkCmdBuildAccelerationStructureNV, commandBuffer, pInfo, instanceData, instanceOffset, update,
              dst, src, scratch, scratchOffset);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBuildMicromapsEXT(VkCommandBuffer commandBuffer, uint32_t infoCount,
                                                       const VkMicromapBuildInfoEXT *pInfos) {
    CommandBuffer *cb = recording_into(commandBuffer, CALL_SITE(vkCmdBuildMicromapsEXT));
    if (!cb)
        return;
    note_micromap_builds(cb->device, cb, pInfos, infoCount);
    CALL_DOWN(cb->device, vkCmdBuildMicromapsEXT, commandBuffer, infoCount, pInfos);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkBuildMicromapsEXT(VkDevice device, VkDeferredOperationKHR deferredOperation,
                                                        uint32_t infoCount, const VkMicromapBuildInfoEXT *pInfos) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkBuildMicromapsEXT, device, deferredOperation, infoCount, pInfos) : STOPPED;
    if (result >= 0)
        note_micromap_builds(owner, NULL, pInfos, infoCount);
    return result;
}

// A structure that is copied into is no longer known to have been built in any way.
// Each of these two returns the device to pass the command down to, or NULL.

static Device *record_overwrite(VkCommandBuffer handle, TableId table, uint64_t destination,
                                VkAccelerationStructureKHR source, CallSite site) {
    CommandBuffer *cb = recording_into(handle, site);
    if (!cb)
        return NULL;
    if (table == TABLE_STRUCTURES) {
        use_structure(cb, source, site);
        use_structure(cb, HANDLE_OF(VkAccelerationStructureKHR, destination), site);
    }
    note_build(cb->device, cb, table, destination, 0);
    return cb->device;
}

static Device *overwrite_on_host(VkDevice handle, TableId table, uint64_t destination) {
    Device *device = device_find(handle);
    if (device)
        note_build(device, NULL, table, destination, 0);
    return device;
}

#define DESTINATION_OF(info) ((info) ? HANDLE_KEY((info)->dst) : 0)

VKAPI_ATTR void VKAPI_CALL hook_vkCmdCopyAccelerationStructureKHR(VkCommandBuffer commandBuffer,
                                                                  const VkCopyAccelerationStructureInfoKHR *pInfo) {
    Device *owner = record_overwrite(commandBuffer, TABLE_STRUCTURES, DESTINATION_OF(pInfo),
                                     pInfo ? pInfo->src : VK_NULL_HANDLE, CALL_SITE(vkCmdCopyAccelerationStructureKHR));
    if (owner)
        CALL_DOWN(owner, vkCmdCopyAccelerationStructureKHR, commandBuffer, pInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdCopyMemoryToAccelerationStructureKHR(
    VkCommandBuffer commandBuffer, const VkCopyMemoryToAccelerationStructureInfoKHR *pInfo) {
    Device *owner = record_overwrite(commandBuffer, TABLE_STRUCTURES, DESTINATION_OF(pInfo), VK_NULL_HANDLE,
                                     CALL_SITE(vkCmdCopyMemoryToAccelerationStructureKHR));
    if (owner)
        CALL_DOWN(owner, vkCmdCopyMemoryToAccelerationStructureKHR, commandBuffer, pInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdCopyAccelerationStructureToMemoryKHR(
    VkCommandBuffer commandBuffer, const VkCopyAccelerationStructureToMemoryInfoKHR *pInfo) {
    CallSite site = CALL_SITE(vkCmdCopyAccelerationStructureToMemoryKHR);
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    use_structure(cb, pInfo ? pInfo->src : VK_NULL_HANDLE, site);
    CALL_DOWN(cb->device, vkCmdCopyAccelerationStructureToMemoryKHR, commandBuffer, pInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdCopyAccelerationStructureNV(VkCommandBuffer commandBuffer,
                                                                 VkAccelerationStructureNV dst,
                                                                 VkAccelerationStructureNV src,
                                                                 VkCopyAccelerationStructureModeKHR mode) {
    Device *owner = record_overwrite(commandBuffer, TABLE_NV_STRUCTURES, HANDLE_KEY(dst), VK_NULL_HANDLE,
                                     CALL_SITE(vkCmdCopyAccelerationStructureNV));
    if (owner)
        CALL_DOWN(owner, vkCmdCopyAccelerationStructureNV, commandBuffer, dst, src, mode);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdCopyMicromapEXT(VkCommandBuffer commandBuffer,
                                                     const VkCopyMicromapInfoEXT *pInfo) {
    Device *owner = record_overwrite(commandBuffer, TABLE_MICROMAPS, DESTINATION_OF(pInfo), VK_NULL_HANDLE,
                                     CALL_SITE(vkCmdCopyMicromapEXT));
    if (owner)
        CALL_DOWN(owner, vkCmdCopyMicromapEXT, commandBuffer, pInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdCopyMemoryToMicromapEXT(VkCommandBuffer commandBuffer,
                                                             const VkCopyMemoryToMicromapInfoEXT *pInfo) {
    Device *owner = record_overwrite(commandBuffer, TABLE_MICROMAPS, DESTINATION_OF(pInfo), VK_NULL_HANDLE,
                                     CALL_SITE(vkCmdCopyMemoryToMicromapEXT));
    if (owner)
        CALL_DOWN(owner, vkCmdCopyMemoryToMicromapEXT, commandBuffer, pInfo);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCopyAccelerationStructureKHR(VkDevice device,
                                                                   VkDeferredOperationKHR deferredOperation,
                                                                   const VkCopyAccelerationStructureInfoKHR *pInfo) {
    Device *owner = overwrite_on_host(device, TABLE_STRUCTURES, DESTINATION_OF(pInfo));
    return owner ? CALL_DOWN(owner, vkCopyAccelerationStructureKHR, device, deferredOperation, pInfo) : STOPPED;
}

VKAPI_ATTR VkResult VKAPI_CALL
hook_vkCopyMemoryToAccelerationStructureKHR(VkDevice device, VkDeferredOperationKHR deferredOperation,
                                            const VkCopyMemoryToAccelerationStructureInfoKHR *pInfo) {
    Device *owner = overwrite_on_host(device, TABLE_STRUCTURES, DESTINATION_OF(pInfo));
    return owner ? CALL_DOWN(owner, vkCopyMemoryToAccelerationStructureKHR, device, deferredOperation, pInfo) : STOPPED;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCopyMicromapEXT(VkDevice device, VkDeferredOperationKHR deferredOperation,
                                                      const VkCopyMicromapInfoEXT *pInfo) {
    Device *owner = overwrite_on_host(device, TABLE_MICROMAPS, DESTINATION_OF(pInfo));
    return owner ? CALL_DOWN(owner, vkCopyMicromapEXT, device, deferredOperation, pInfo) : STOPPED;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCopyMemoryToMicromapEXT(VkDevice device, VkDeferredOperationKHR deferredOperation,
                                                              const VkCopyMemoryToMicromapInfoEXT *pInfo) {
    Device *owner = overwrite_on_host(device, TABLE_MICROMAPS, DESTINATION_OF(pInfo));
    return owner ? CALL_DOWN(owner, vkCopyMemoryToMicromapEXT, device, deferredOperation, pInfo) : STOPPED;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyAccelerationStructureNV(VkDevice device,
                                                                 VkAccelerationStructureNV accelerationStructure,
                                                                 const VkAllocationCallbacks *pAllocator) {
    Device *owner = forget_child(device, TABLE_NV_STRUCTURES, HANDLE_KEY(accelerationStructure));
    if (owner)
        CALL_DOWN(owner, vkDestroyAccelerationStructureNV, device, accelerationStructure, pAllocator);
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyMicromapEXT(VkDevice device, VkMicromapEXT micromap,
                                                     const VkAllocationCallbacks *pAllocator) {
    Device *owner = forget_child(device, TABLE_MICROMAPS, HANDLE_KEY(micromap));
    if (owner)
        CALL_DOWN(owner, vkDestroyMicromapEXT, device, micromap, pAllocator);
}
