// The test driver's device commands.
#include "driver/internal.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { HANDLE_SPACING = 64, POOL_LIMIT = 1 << 16, POOL_SHIFT = 40 };

// Command buffers and queues are handed out from here, so that a stale handle is still safe for the loader to follow.
typedef struct Dispatchable {
    VK_LOADER_DATA loader;
    struct Dispatchable *older;
    struct Dispatchable *next_spare;
} Dispatchable;

typedef struct {
    VK_LOADER_DATA loader;
    VK_LOADER_DATA queues[FAMILY_COUNT][DRIVER_UNIVERSAL_QUEUES];
    Dispatchable *newest;
    Dispatchable *spares;
} Device;

// A descriptor pool's handle is its index here, shifted; its sets' handles follow it.
static struct {
    _Alignas(128) _Atomic uint64_t next_set;
    _Atomic uint64_t freed_set;
    _Atomic uint64_t sets_ever;
} pools[POOL_LIMIT];

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER; // guards each device's lists
static _Atomic uint64_t handle_count;
static _Atomic uint64_t pool_count;
static _Atomic uint64_t destroyed_handle;

#define RETURN_IF_FAILING(command) \
    do { \
        VkResult failure = reached(command); \
        if (failure != VK_SUCCESS) \
            return failure; \
    } while (0)

static VkResult create_device(void *physical_device, const void *info, const void *allocator, Device **device) {
    RETURN_IF_FAILING("vkCreateDevice");
    *device = calloc(1, sizeof(Device));
    if (!*device)
        return VK_ERROR_OUT_OF_HOST_MEMORY;
    set_loader_magic_value(*device);
    return VK_SUCCESS;
}

static void destroy_device(Device *device, const void *allocator) {
    (void)reached("vkDestroyDevice");
    for (Dispatchable *object = device->newest, *older; object; object = older) {
        older = object->older;
        free(object);
    }
    free(device);
}

static void get_queue(Device *device, uint32_t family, uint32_t index, VK_LOADER_DATA **queue) {
    *queue = &device->queues[family][index];
    if (!(*queue)->loaderMagic)
        set_loader_magic_value(*queue);
}

static void get_queue2(Device *device, const VkDeviceQueueInfo2 *info, VK_LOADER_DATA **queue) {
    get_queue(device, info->queueFamilyIndex, info->queueIndex, queue);
}

static VkResult allocate_command_buffers(Device *device, const VkCommandBufferAllocateInfo *info,
                                         Dispatchable **buffers) {
    memset(buffers, 0, info->commandBufferCount * sizeof(VkCommandBuffer));
    RETURN_IF_FAILING("vkAllocateCommandBuffers");
    pthread_mutex_lock(&lock);
    for (uint32_t i = 0; i < info->commandBufferCount; i++) {
        if (device->spares) {
            buffers[i] = device->spares;
            device->spares = buffers[i]->next_spare;
        } else {
            buffers[i] = calloc(1, sizeof(Dispatchable));
            if (!buffers[i])
                abort();
            buffers[i]->older = device->newest;
            device->newest = buffers[i];
        }
        set_loader_magic_value(buffers[i]);
    }
    pthread_mutex_unlock(&lock);
    return VK_SUCCESS;
}

static void free_command_buffers(Device *device, uint64_t pool, uint32_t count, Dispatchable **buffers) {
    pthread_mutex_lock(&lock);
    for (uint32_t i = 0; i < count; i++) {
        if (buffers[i]) {
            buffers[i]->next_spare = device->spares;
            device->spares = buffers[i];
        }
    }
    pthread_mutex_unlock(&lock);
}

static uint64_t take_reusable_handle(void) {
    return test_driver.reuse_handles ? atomic_exchange(&destroyed_handle, 0) : 0;
}

static uint64_t new_handle(void) {
    return (atomic_fetch_add(&handle_count, 1) + 1) * HANDLE_SPACING;
}

static VkResult create_object(const char *command, uint64_t *handle) {
    RETURN_IF_FAILING(command);
    uint64_t reused = test_driver.chosen_handle ? test_driver.chosen_handle : take_reusable_handle();
    if (handle)
        *handle = reused ? reused : new_handle();
    return VK_SUCCESS;
}

static void destroy_object(const char *command, uint64_t handle) {
    (void)reached(command);
    STORE(destroyed_handle, test_driver.reuse_handles ? handle : 0);
}

static size_t pool_index(uint64_t pool) {
    return (size_t)(pool >> POOL_SHIFT) % POOL_LIMIT;
}

static void empty_pool(uint64_t pool) {
    STORE(pools[pool_index(pool)].next_set, 0);
    STORE(pools[pool_index(pool)].freed_set, 0);
}

static VkResult create_descriptor_pool(Device *device, const void *info, const void *allocator, uint64_t *pool) {
    RETURN_IF_FAILING("vkCreateDescriptorPool");
    uint64_t reused = take_reusable_handle();
    uint64_t handle = reused >> POOL_SHIFT ? reused : (atomic_fetch_add(&pool_count, 1) + 1) << POOL_SHIFT;
    empty_pool(handle);
    if (pool)
        *pool = handle;
    return VK_SUCCESS;
}

static VkResult reset_descriptor_pool(Device *device, uint64_t pool, uint32_t flags) {
    RETURN_IF_FAILING("vkResetDescriptorPool");
    empty_pool(pool);
    return VK_SUCCESS;
}

static uint64_t new_set(uint64_t pool) {
    size_t index = pool_index(pool);
    if (test_driver.chosen_set)
        return test_driver.chosen_set;
    if (test_driver.set_handles == SETS_ALL_EQUAL)
        return 1;
    if (test_driver.set_handles != SETS_REPEAT_AFTER_RESET) {
        uint64_t number = LOAD(pools[index].sets_ever) + 1;
        STORE(pools[index].sets_ever, number);
        uint64_t handle = pool + (UINT64_C(1) << (POOL_SHIFT - 1)) + number * HANDLE_SPACING;
        uint64_t mixed =
            handle * UINT64_C(0xD6E8FEB86659FD93); // both steps can be undone, so the handles stay distinct
        return test_driver.set_handles == SETS_SCATTERED ? mixed ^ mixed >> 32 : handle;
    }
    uint64_t freed = LOAD(pools[index].freed_set);
    if (freed) {
        STORE(pools[index].freed_set, 0);
        return freed;
    }
    uint64_t number = LOAD(pools[index].next_set) + 1;
    STORE(pools[index].next_set, number);
    return pool + number * HANDLE_SPACING;
}

static VkResult allocate_sets(Device *device, const VkDescriptorSetAllocateInfo *info, uint64_t *sets) {
    VkResult result = reached("vkAllocateDescriptorSets");
    for (uint32_t i = 0; info && sets && i < info->descriptorSetCount; i++)
        sets[i] = result == VK_SUCCESS ? new_set(HANDLE_KEY(info->descriptorPool)) : 0;
    return result;
}

static VkResult free_sets(Device *device, uint64_t pool, uint32_t count, const uint64_t *sets) {
    RETURN_IF_FAILING("vkFreeDescriptorSets");
    if (count && sets && sets[0] >> POOL_SHIFT == pool >> POOL_SHIFT)
        STORE(pools[pool_index(pool)].freed_set, sets[0]);
    return VK_SUCCESS;
}

// It writes the availability or status words only, and only those that fit.
static VkResult get_results(Device *device, uint64_t pool, uint32_t first, uint32_t count, size_t size, char *data,
                            uint64_t stride, uint32_t flags) {
    RETURN_IF_FAILING("vkGetQueryPoolResults");
    bool has_word = flags & (VK_QUERY_RESULT_WITH_AVAILABILITY_BIT | VK_QUERY_RESULT_WITH_STATUS_BIT_KHR);
    uint64_t unavailable = flags & VK_QUERY_RESULT_WAIT_BIT ? 0 : test_driver.unavailable_queries;
    size_t width = flags & VK_QUERY_RESULT_64_BIT ? sizeof(uint64_t) : sizeof(uint32_t);
    bool ready = true;
    for (uint64_t i = 0; (has_word || unavailable) && i < min_u32(count, 1 << 16); i++) {
        uint64_t word = first + i >= 64 || !(unavailable >> (first + i) & 1);
        uint64_t offset = i * stride + (1 + test_driver.extra_values) * width;
        if (has_word && data && stride <= size && offset + width <= size)
            memcpy(data + offset, &word, width);
        ready &= word;
    }
    return ready || test_driver.succeeds_when_unavailable || flags & VK_QUERY_RESULT_PARTIAL_BIT ? VK_SUCCESS
                                                                                                 : VK_NOT_READY;
}

static VkResult fence_status(Device *device, uint64_t fence) {
    STORE(test_driver.polled_fence, fence);
    RETURN_IF_FAILING("vkGetFenceStatus");
    return test_driver.no_fence_is_signalled || fence == test_driver.pending_fence ? VK_NOT_READY : VK_SUCCESS;
}

static VkResult read_counter(const char *command, uint64_t semaphore, uint64_t *value) {
    RETURN_IF_FAILING(command);
    *value = 0;
    for (size_t i = 0; i < LENGTH_OF(test_driver.counters); i++) {
        if (test_driver.counters[i].handle == semaphore)
            *value = test_driver.counters[i].value;
    }
    return VK_SUCCESS;
}

static VkResult counter_value(Device *device, uint64_t semaphore, uint64_t *value) {
    return read_counter("vkGetSemaphoreCounterValue", semaphore, value);
}

static VkResult counter_value_khr(Device *device, uint64_t semaphore, uint64_t *value) {
    return read_counter("vkGetSemaphoreCounterValueKHR", semaphore, value);
}

static VkResult event_status(Device *device, uint64_t event) {
    RETURN_IF_FAILING("vkGetEventStatus");
    return test_driver.events_are_reset ? VK_EVENT_RESET : VK_EVENT_SET;
}

static VkResult acquire_image(Device *device, uint64_t swapchain, uint64_t timeout, uint64_t semaphore, uint64_t fence,
                              uint32_t *image) {
    *image = test_driver.next_image;
    return reached("vkAcquireNextImageKHR");
}

static VkResult acquire_image2(Device *device, const void *info, uint32_t *image) {
    *image = test_driver.next_image;
    return reached("vkAcquireNextImage2KHR");
}

static void layout_support(Device *device, const void *info, VkDescriptorSetLayoutSupport *support) {
    support->supported = !test_driver.refuses_layouts;
}

static void buffer_requirements(Device *device, uint64_t buffer, VkMemoryRequirements *requirements) {
    *requirements = (VkMemoryRequirements){1 << 16, 16, 1};
}

static VkResult create_several(const char *command, uint32_t count, uint64_t *handles) {
    VkResult result = reached(command);
    for (uint32_t i = 0; i < count; i++)
        handles[i] = result != VK_SUCCESS ? 0 : test_driver.chosen_handle ? test_driver.chosen_handle : new_handle();
    return result;
}

static VkResult create_pipelines(Device *device, uint64_t cache, uint32_t count, const void *infos,
                                 const void *allocator, uint64_t *pipelines) {
    return create_several("vkCreatePipelines", count, pipelines);
}

static VkResult create_ray_tracing_pipelines(Device *device, uint64_t operation, uint64_t cache, uint32_t count,
                                             const void *infos, const void *allocator, uint64_t *pipelines) {
    return create_several("vkCreatePipelines", count, pipelines);
}

static VkResult create_shaders(Device *device, uint32_t count, const void *infos, const void *allocator,
                               uint64_t *shaders) {
    return create_several("vkCreateShadersEXT", count, shaders);
}

// A swapchain has two images, whose handles follow its own.
static VkResult swapchain_images(Device *device, uint64_t swapchain, uint32_t *count, uint64_t *images) {
    *count = 2;
    for (uint32_t i = 0; images && i < *count; i++)
        images[i] = swapchain + 1 + i;
    return VK_SUCCESS;
}

// clang-format off
#define OBJECTS(X) \
    X(Buffer) X(CommandPool) X(DescriptorSetLayout) X(DescriptorUpdateTemplate) X(Event) X(Fence) X(Framebuffer) \
    X(PipelineLayout) X(QueryPool) X(RenderPass) X(Sampler) X(Semaphore) X(VideoSessionKHR) X(BufferView) X(Image) X(ImageView) \
    X(ShaderModule) X(SamplerYcbcrConversion) X(AccelerationStructureKHR) X(SwapchainKHR)

// The commands that do nothing but tell the test that they were reached.
#define PLAIN_COMMANDS(X) \
    X(vkAcquireProfilingLockKHR) X(vkReleaseProfilingLockKHR) X(vkBeginCommandBuffer) X(vkEndCommandBuffer) \
    X(vkResetCommandBuffer) X(vkResetCommandPool) X(vkBindBufferMemory) X(vkBindBufferMemory2) X(vkCmdBeginQuery) \
    X(vkCmdBeginQueryIndexedEXT) X(vkCmdEndQuery) X(vkCmdEndQueryIndexedEXT) X(vkCmdResetQueryPool) \
    X(vkCmdCopyQueryPoolResults) X(vkCmdWriteTimestamp) X(vkCmdWriteTimestamp2) X(vkCmdWriteTimestamp2KHR) \
    X(vkCmdBindDescriptorSets) X(vkCmdBindDescriptorSets2) X(vkCmdBindDescriptorSets2KHR) X(vkCmdExecuteCommands) \
    X(vkCmdDraw) X(vkDeviceWaitIdle) X(vkQueueWaitIdle) X(vkQueueSubmit) X(vkQueueSubmit2) X(vkQueueSubmit2KHR) \
    X(vkQueueBindSparse) X(vkQueuePresentKHR) X(vkResetQueryPool) X(vkResetQueryPoolEXT) X(vkResetFences) \
    X(vkWaitForFences) X(vkWaitSemaphores) X(vkWaitSemaphoresKHR) X(vkSignalSemaphore) X(vkSetEvent) X(vkResetEvent) \
    X(vkGetSwapchainStatusKHR) X(vkWaitForPresentKHR) X(vkUpdateDescriptorSets) X(vkGetFenceFdKHR) X(vkGetSemaphoreFdKHR) \
    X(vkImportFenceFdKHR) X(vkImportSemaphoreFdKHR) X(vkDebugMarkerSetObjectNameEXT) X(vkDebugMarkerSetObjectTagEXT) \
    X(vkUpdateDescriptorSetWithTemplate) X(vkCmdDispatch) X(vkCmdPushDescriptorSetKHR) X(vkDestroyPipeline) \
    X(vkTransitionImageLayout)
// clang-format on

#define DEFINE_CREATE(command) \
    static VkResult do_##command(Device *device, const void *info, const void *allocator, uint64_t *handle) { \
        return create_object(#command, handle); \
    }
#define DEFINE_DESTROY(command) \
    static void do_##command(Device *device, uint64_t handle, const void *allocator) { \
        destroy_object(#command, handle); \
    }
#define DEFINE_OBJECT(name) DEFINE_CREATE(vkCreate##name) DEFINE_DESTROY(vkDestroy##name)
#define DEFINE_PLAIN(command) \
    static VkResult do_##command(void) { \
        return reached(#command); \
    }

OBJECTS(DEFINE_OBJECT)
DEFINE_CREATE(vkAllocateMemory)
DEFINE_CREATE(vkCreateRenderPass2)
DEFINE_CREATE(vkCreateAccelerationStructure2KHR)
DEFINE_DESTROY(vkDestroyDescriptorPool)
PLAIN_COMMANDS(DEFINE_PLAIN)

#define PLAIN_ENTRY(command) ENTRY(command, do_##command),
#define OBJECT_ENTRIES(name) PLAIN_ENTRY(vkCreate##name) PLAIN_ENTRY(vkDestroy##name)

const DriverEntry device_entries[] = {
    ENTRY(vkCreateDevice, create_device),
    ENTRY(vkDestroyDevice, destroy_device),
    ENTRY(vkGetDeviceQueue, get_queue),
    ENTRY(vkGetDeviceQueue2, get_queue2),
    ENTRY(vkAllocateCommandBuffers, allocate_command_buffers),
    ENTRY(vkFreeCommandBuffers, free_command_buffers),
    ENTRY(vkCreateDescriptorPool, create_descriptor_pool),
    ENTRY(vkDestroyDescriptorPool, do_vkDestroyDescriptorPool),
    ENTRY(vkResetDescriptorPool, reset_descriptor_pool),
    ENTRY(vkAllocateDescriptorSets, allocate_sets),
    ENTRY(vkFreeDescriptorSets, free_sets),
    ENTRY(vkGetQueryPoolResults, get_results),
    ENTRY(vkGetFenceStatus, fence_status),
    ENTRY(vkGetSemaphoreCounterValue, counter_value),
    ENTRY(vkGetSemaphoreCounterValueKHR, counter_value_khr),
    ENTRY(vkGetEventStatus, event_status),
    ENTRY(vkAcquireNextImageKHR, acquire_image),
    ENTRY(vkAcquireNextImage2KHR, acquire_image2),
    ENTRY(vkGetBufferMemoryRequirements, buffer_requirements),
    ENTRY(vkGetDescriptorSetLayoutSupport, layout_support),
    ENTRY(vkGetImageMemoryRequirements, buffer_requirements),
    ENTRY(vkCreateGraphicsPipelines, create_pipelines),
    ENTRY(vkCreateComputePipelines, create_pipelines),
    ENTRY(vkCreateRayTracingPipelinesKHR, create_ray_tracing_pipelines),
    ENTRY(vkCreateShadersEXT, create_shaders),
    ENTRY(vkGetSwapchainImagesKHR, swapchain_images),
    ENTRY(vkCreateAccelerationStructure2KHR, do_vkCreateAccelerationStructure2KHR),
    ENTRY(vkAllocateMemory, do_vkAllocateMemory),
    ENTRY(vkCreateRenderPass2, do_vkCreateRenderPass2),
    OBJECTS(OBJECT_ENTRIES) PLAIN_COMMANDS(PLAIN_ENTRY){NULL, NULL},
};
