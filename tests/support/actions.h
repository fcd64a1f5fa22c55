// Recording, submitting and observing in the words of a test. Each action has several spellings in Vulkan, and the
// variant chooses among them, so that one test stands for its whole kind.
#pragma once

#include "support/objects.h"

typedef enum {
    VARIANT_PLAIN,
    VARIANT_SECOND_VERSIONS, // vkQueueSubmit2 and its kin, with the queues in another order
    VARIANT_ALIASES,         // the extensions' spellings, with all work in secondaries
    VARIANT_COUNT,
} Variant;

extern Variant variant;

#define TOP VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT
#define BOTTOM VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT
#define COMPUTE VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT
#define TRANSFER VK_PIPELINE_STAGE_TRANSFER_BIT
#define ALL_COMMANDS VK_PIPELINE_STAGE_ALL_COMMANDS_BIT
#define WAIT VK_QUERY_RESULT_WAIT_BIT
#define WIDE VK_QUERY_RESULT_64_BIT
#define PARTIAL VK_QUERY_RESULT_PARTIAL_BIT
#define AVAILABILITY VK_QUERY_RESULT_WITH_AVAILABILITY_BIT
#define STATUS VK_QUERY_RESULT_WITH_STATUS_BIT_KHR
#define TIMESTAMP VK_QUERY_TYPE_TIMESTAMP
#define OCCLUSION VK_QUERY_TYPE_OCCLUSION
#define STATISTICS VK_QUERY_TYPE_PIPELINE_STATISTICS

// A command buffer to record into, and the primary that runs it once it is done.
VkCommandBuffer work(void);
VkCommandBuffer done(VkCommandBuffer cb);

void timestamp_at(VkCommandBuffer cb, VkPipelineStageFlagBits stage, VkQueryPool pool, uint32_t query);
// At the top of the pipe, where it proves nothing else.
void timestamp(VkCommandBuffer cb, VkQueryPool pool, uint32_t query);
void begin_and_end(VkCommandBuffer cb, VkQueryPool pool, uint32_t query);
// With room for four 64-bit words for each query.
void copy_results(VkCommandBuffer cb, VkQueryPool pool, uint32_t first, uint32_t count, VkQueryResultFlags flags);
void barrier(VkCommandBuffer cb, VkPipelineStageFlags source, VkPipelineStageFlags destination);
// An event's set and its wait take the same two masks.
void set_event(VkCommandBuffer cb, VkEvent event, VkPipelineStageFlags source, VkPipelineStageFlags destination);
void wait_for_event(VkCommandBuffer cb, VkEvent event, VkPipelineStageFlags source, VkPipelineStageFlags destination);
void reset_event(VkCommandBuffer cb, VkEvent event, VkPipelineStageFlags stage);
void bind_set(VkCommandBuffer cb, VkDescriptorSet set);
void push_label(VkCommandBuffer cb, const char *name);
void begin_rendering(VkCommandBuffer cb, uint32_t view_mask, VkRenderingFlags flags);

// Primaries that do one thing.
VkCommandBuffer timestamp_work(VkQueryPool pool, uint32_t query);
VkCommandBuffer reset_work(VkQueryPool pool, uint32_t first, uint32_t count);
VkCommandBuffer query_work(VkQueryPool pool, uint32_t query);
VkCommandBuffer bind_work(VkDescriptorSet set);

typedef struct {
    VkCommandBuffer run[3];
    VkSemaphore wait;
    uint64_t wait_value;
    VkSemaphore signal;
    uint64_t signal_value;
    bool signal_has_no_stage; // not for VARIANT_PLAIN
    uint32_t device_mask;
    uint32_t pass;
    uint32_t queue; // this and the fence are taken from a call's last batch
    VkFence fence;
} Batch;

VkQueue queue_at(uint32_t index);
VkResult submit_batches(const Batch *batches, uint32_t count);
#define SUBMIT(...) submit_batches(&(Batch){__VA_ARGS__}, 1)
VkResult submit(VkCommandBuffer cb);

void host_reset(VkQueryPool pool, uint32_t first, uint32_t count);
// Into memory of its own, with room for four 64-bit words for each query.
VkResult get_results(VkQueryPool pool, uint32_t first, uint32_t count, VkQueryResultFlags flags);
VkResult reset_descriptor_pool(VkDescriptorPool pool);
VkResult free_set(VkDescriptorPool pool, VkDescriptorSet set);
VkResult wait_for_fence(VkFence fence);
VkResult wait_for_value(VkSemaphore timeline, uint64_t value);
VkResult signal_value(VkSemaphore timeline, uint64_t value);
// On the test driver, which reads the given value.
void poll_value(VkSemaphore timeline, uint64_t value);
void wait_idle(void);
// Polls until the event shows that state, which the test driver does at once.
void see_event(VkEvent event, bool is_set);
// On the test driver: exports, or imports, a payload.
void share_fence(VkFence fence, VkExternalFenceHandleTypeFlagBits type, bool imports);
void share_semaphore(VkSemaphore semaphore, VkExternalSemaphoreHandleTypeFlagBits type, bool imports);
// An exported timeline, and what the outside does to it. One at a time can be signalled so.
VkSemaphore shared_timeline(void);
void signal_from_outside(VkSemaphore timeline, uint64_t value);
