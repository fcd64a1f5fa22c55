#include "support/actions.h"

enum { RESULT_STRIDE = 32, MOST_RESULTS = 1024, MOST_BATCHES = 4 };

Variant variant;

VkCommandBuffer work(void) {
    return variant == VARIANT_ALIASES ? record_secondary() : record();
}

VkCommandBuffer done(VkCommandBuffer cb) {
    finish(cb);
    if (variant != VARIANT_ALIASES)
        return cb;
    VkCommandBuffer primary = record();
    vkCmdExecuteCommands(primary, 1, &cb);
    return finish(primary);
}

void timestamp_at(VkCommandBuffer cb, VkPipelineStageFlagBits stage, VkQueryPool pool, uint32_t query) {
    if (variant == VARIANT_PLAIN)
        vkCmdWriteTimestamp(cb, stage, pool, query);
    else
        (variant == VARIANT_ALIASES ? vkCmdWriteTimestamp2KHR : vkCmdWriteTimestamp2)(cb, stage, pool, query);
}

void timestamp(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    timestamp_at(cb, TOP, pool, query);
}

void begin_and_end(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    if (variant == VARIANT_SECOND_VERSIONS)
        session_need("transformFeedback");
    if (variant == VARIANT_SECOND_VERSIONS) {
        vkCmdBeginQueryIndexedEXT(cb, pool, query, 0, 0);
        vkCmdEndQueryIndexedEXT(cb, pool, query, 0);
    } else {
        vkCmdBeginQuery(cb, pool, query, 0);
        vkCmdEndQuery(cb, pool, query);
    }
}

void copy_results(VkCommandBuffer cb, VkQueryPool pool, uint32_t first, uint32_t count, VkQueryResultFlags flags) {
    vkCmdCopyQueryPoolResults(cb, pool, first, count, new_buffer((VkDeviceSize)RESULT_STRIDE * MOST_RESULTS), 0,
                              RESULT_STRIDE, flags);
}

#define DEPENDENCY(source, destination) \
    (&(VkDependencyInfo){ \
        .sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO, \
        .memoryBarrierCount = 1, \
        .pMemoryBarriers = &(VkMemoryBarrier2){VK_STRUCTURE_TYPE_MEMORY_BARRIER_2, NULL, source, 0, destination, 0}})

void barrier(VkCommandBuffer cb, VkPipelineStageFlags source, VkPipelineStageFlags destination) {
    if (variant == VARIANT_PLAIN)
        vkCmdPipelineBarrier(cb, source, destination, 0, 0, NULL, 0, NULL, 0, NULL);
    else
        vkCmdPipelineBarrier2(cb, DEPENDENCY(source, destination));
}

void set_event(VkCommandBuffer cb, VkEvent event, VkPipelineStageFlags source, VkPipelineStageFlags destination) {
    if (variant == VARIANT_PLAIN)
        vkCmdSetEvent(cb, event, source);
    else
        vkCmdSetEvent2(cb, event, DEPENDENCY(source, destination));
}

void wait_for_event(VkCommandBuffer cb, VkEvent event, VkPipelineStageFlags source, VkPipelineStageFlags destination) {
    if (variant == VARIANT_PLAIN)
        vkCmdWaitEvents(cb, 1, &event, source, destination, 0, NULL, 0, NULL, 0, NULL);
    else
        vkCmdWaitEvents2(cb, 1, &event, DEPENDENCY(source, destination));
}

void reset_event(VkCommandBuffer cb, VkEvent event, VkPipelineStageFlags stage) {
    if (variant == VARIANT_PLAIN)
        vkCmdResetEvent(cb, event, stage);
    else
        vkCmdResetEvent2(cb, event, stage);
}

void bind_set(VkCommandBuffer cb, VkDescriptorSet set) {
    VkBindDescriptorSetsInfo info = {.sType = VK_STRUCTURE_TYPE_BIND_DESCRIPTOR_SETS_INFO,
                                     .stageFlags = VK_SHADER_STAGE_COMPUTE_BIT,
                                     .layout = usual_pipeline_layout(),
                                     .descriptorSetCount = 1,
                                     .pDescriptorSets = &set};
    if (variant == VARIANT_PLAIN || !vkCmdBindDescriptorSets2)
        vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_COMPUTE, info.layout, 0, 1, &set, 0, NULL);
    else
        (variant == VARIANT_ALIASES ? vkCmdBindDescriptorSets2KHR : vkCmdBindDescriptorSets2)(cb, &info);
}

void push_label(VkCommandBuffer cb, const char *name) {
    vkCmdBeginDebugUtilsLabelEXT(
        cb, &(VkDebugUtilsLabelEXT){.sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT, .pLabelName = name});
}

void begin_rendering(VkCommandBuffer cb, uint32_t view_mask, VkRenderingFlags flags) {
    vkCmdBeginRendering(cb, &(VkRenderingInfo){.sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
                                               .flags = flags,
                                               .renderArea.extent = {4, 4},
                                               .layerCount = 1,
                                               .viewMask = view_mask});
}

VkCommandBuffer timestamp_work(VkQueryPool pool, uint32_t query) {
    VkCommandBuffer cb = work();
    timestamp(cb, pool, query);
    return done(cb);
}

VkCommandBuffer reset_work(VkQueryPool pool, uint32_t first, uint32_t count) {
    VkCommandBuffer cb = work();
    vkCmdResetQueryPool(cb, pool, first, count);
    return done(cb);
}

VkCommandBuffer query_work(VkQueryPool pool, uint32_t query) {
    VkCommandBuffer cb = work();
    begin_and_end(cb, pool, query);
    return done(cb);
}

VkCommandBuffer bind_work(VkDescriptorSet set) {
    VkCommandBuffer cb = work();
    bind_set(cb, set);
    return done(cb);
}

VkQueue queue_at(uint32_t index) {
    return session.queues[variant == VARIANT_SECOND_VERSIONS ? SESSION_QUEUES - 1 - index : index];
}

static uint32_t run_count(const Batch *batch) {
    uint32_t count = 0;
    while (count < LENGTH_OF(batch->run) && batch->run[count])
        count++;
    return count;
}

static VkResult submit_first_version(const Batch *batches, uint32_t count,
                                     const VkPerformanceQuerySubmitInfoKHR *passes) {
    static const VkPipelineStageFlags stages = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
    VkSubmitInfo infos[MOST_BATCHES];
    VkTimelineSemaphoreSubmitInfo values[MOST_BATCHES];
    VkDeviceGroupSubmitInfo groups[MOST_BATCHES];
    for (uint32_t i = 0; i < count; i++) {
        const Batch *batch = &batches[i];
        uint32_t waits = batch->wait != VK_NULL_HANDLE;
        uint32_t signals = batch->signal != VK_NULL_HANDLE;
        values[i] = (VkTimelineSemaphoreSubmitInfo){VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO,
                                                    batch->pass ? &passes[i] : NULL,
                                                    waits,
                                                    &batch->wait_value,
                                                    signals,
                                                    &batch->signal_value};
        groups[i] = (VkDeviceGroupSubmitInfo){.sType = VK_STRUCTURE_TYPE_DEVICE_GROUP_SUBMIT_INFO,
                                              .pNext = &values[i],
                                              .commandBufferCount = 1,
                                              .pCommandBufferDeviceMasks = &batch->device_mask};
        infos[i] = (VkSubmitInfo){VK_STRUCTURE_TYPE_SUBMIT_INFO,
                                  batch->device_mask ? (void *)&groups[i] : &values[i],
                                  waits,
                                  &batch->wait,
                                  &stages,
                                  run_count(batch),
                                  batch->run,
                                  signals,
                                  &batch->signal};
    }
    return vkQueueSubmit(queue_at(batches[count - 1].queue), count, infos, batches[count - 1].fence);
}

static VkSemaphoreSubmitInfo semaphore_info(VkSemaphore semaphore, uint64_t value) {
    return (VkSemaphoreSubmitInfo){VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO, NULL, semaphore, value,
                                   VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,      0};
}

static VkResult submit_second_version(const Batch *batches, uint32_t count,
                                      const VkPerformanceQuerySubmitInfoKHR *passes) {
    VkSubmitInfo2 infos[MOST_BATCHES];
    VkSemaphoreSubmitInfo waits[MOST_BATCHES];
    VkSemaphoreSubmitInfo signals[MOST_BATCHES];
    VkCommandBufferSubmitInfo runs[MOST_BATCHES][LENGTH_OF(batches->run)];
    for (uint32_t i = 0; i < count; i++) {
        const Batch *batch = &batches[i];
        waits[i] = semaphore_info(batch->wait, batch->wait_value);
        signals[i] = semaphore_info(batch->signal, batch->signal_value);
        if (batch->signal_has_no_stage)
            signals[i].stageMask = VK_PIPELINE_STAGE_2_NONE;
        for (size_t j = 0; j < LENGTH_OF(batch->run); j++)
            runs[i][j] = (VkCommandBufferSubmitInfo){VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO, NULL, batch->run[j],
                                                     batch->device_mask};
        infos[i] = (VkSubmitInfo2){VK_STRUCTURE_TYPE_SUBMIT_INFO_2,
                                   batch->pass ? &passes[i] : NULL,
                                   0,
                                   batch->wait != VK_NULL_HANDLE,
                                   &waits[i],
                                   run_count(batch),
                                   runs[i],
                                   batch->signal != VK_NULL_HANDLE,
                                   &signals[i]};
    }
    return (variant == VARIANT_ALIASES ? vkQueueSubmit2KHR : vkQueueSubmit2)(queue_at(batches[count - 1].queue), count,
                                                                             infos, batches[count - 1].fence);
}

VkResult submit_batches(const Batch *batches, uint32_t count) {
    VkPerformanceQuerySubmitInfoKHR passes[MOST_BATCHES];
    for (uint32_t i = 0; i < count; i++)
        passes[i] = (VkPerformanceQuerySubmitInfoKHR){VK_STRUCTURE_TYPE_PERFORMANCE_QUERY_SUBMIT_INFO_KHR, NULL,
                                                      batches[i].pass};
    return (variant == VARIANT_PLAIN ? submit_first_version : submit_second_version)(batches, count, passes);
}

VkResult submit(VkCommandBuffer cb) {
    return SUBMIT(.run = {cb});
}

void host_reset(VkQueryPool pool, uint32_t first, uint32_t count) {
    (variant == VARIANT_ALIASES ? vkResetQueryPoolEXT : vkResetQueryPool)(session.device, pool, first, count);
}

VkResult get_results(VkQueryPool pool, uint32_t first, uint32_t count, VkQueryResultFlags flags) {
    uint64_t results[RESULT_STRIDE / sizeof(uint64_t) * MOST_RESULTS];
    return vkGetQueryPoolResults(session.device, pool, first, count, sizeof(results), results, RESULT_STRIDE, flags);
}

VkResult reset_descriptor_pool(VkDescriptorPool pool) {
    return vkResetDescriptorPool(session.device, pool, 0);
}

VkResult free_set(VkDescriptorPool pool, VkDescriptorSet set) {
    return vkFreeDescriptorSets(session.device, pool, 1, &set);
}

VkResult wait_for_fence(VkFence fence) {
    return vkWaitForFences(session.device, 1, &fence, VK_TRUE, UINT64_MAX);
}

VkResult wait_for_value(VkSemaphore timeline, uint64_t value) {
    VkSemaphoreWaitInfo info = {VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO, NULL, 0, 1, &timeline, &value};
    return (variant == VARIANT_ALIASES ? vkWaitSemaphoresKHR : vkWaitSemaphores)(session.device, &info, UINT64_MAX);
}

VkResult signal_value(VkSemaphore timeline, uint64_t value) {
    VkSemaphoreSignalInfo info = {VK_STRUCTURE_TYPE_SEMAPHORE_SIGNAL_INFO, NULL, timeline, value};
    return (variant == VARIANT_ALIASES ? vkSignalSemaphoreKHR : vkSignalSemaphore)(session.device, &info);
}

void poll_value(VkSemaphore timeline, uint64_t value) {
    session.driver->counters[0].handle = HANDLE_KEY(timeline);
    session.driver->counters[0].value = value;
    MUST((variant == VARIANT_ALIASES ? vkGetSemaphoreCounterValueKHR : vkGetSemaphoreCounterValue)(session.device,
                                                                                                   timeline, &value));
}

void wait_idle(void) {
    MUST(vkDeviceWaitIdle(session.device));
}

void see_event(VkEvent event, bool is_set) {
    if (session.driver)
        session.driver->events_are_reset = !is_set;
    while (vkGetEventStatus(session.device, event) != (is_set ? VK_EVENT_SET : VK_EVENT_RESET))
        continue;
}

void share_fence(VkFence fence, VkExternalFenceHandleTypeFlagBits type, bool imports) {
    if (imports)
        MUST(vkImportFenceFdKHR(session.device, &(VkImportFenceFdInfoKHR){VK_STRUCTURE_TYPE_IMPORT_FENCE_FD_INFO_KHR,
                                                                          NULL, fence, 0, type, -1}));
    else
        MUST(vkGetFenceFdKHR(session.device,
                             &(VkFenceGetFdInfoKHR){VK_STRUCTURE_TYPE_FENCE_GET_FD_INFO_KHR, NULL, fence, type},
                             &(int){0}));
}

void share_semaphore(VkSemaphore semaphore, VkExternalSemaphoreHandleTypeFlagBits type, bool imports) {
    if (imports)
        MUST(vkImportSemaphoreFdKHR(session.device,
                                    &(VkImportSemaphoreFdInfoKHR){VK_STRUCTURE_TYPE_IMPORT_SEMAPHORE_FD_INFO_KHR, NULL,
                                                                  semaphore, 0, type, -1}));
    else
        MUST(vkGetSemaphoreFdKHR(
            session.device,
            &(VkSemaphoreGetFdInfoKHR){VK_STRUCTURE_TYPE_SEMAPHORE_GET_FD_INFO_KHR, NULL, semaphore, type}, &(int){0}));
}

VkSemaphore shared_timeline(void) {
    VkSemaphore timeline = new_timeline();
    share_semaphore(timeline, VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT, false);
    return timeline;
}

void signal_from_outside(VkSemaphore timeline, uint64_t value) {
    session.driver->counters[1].handle = HANDLE_KEY(timeline);
    session.driver->counters[1].value = value;
}
