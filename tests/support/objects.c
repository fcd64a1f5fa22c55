#include "support/objects.h"

#include "support/resources.h"

#include <pthread.h>
#include <stdlib.h>

typedef struct {
    VkObjectType type;
    uint64_t handle;
} Kept;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER; // guards the list
static Kept *kept;
static size_t kept_count;
static size_t kept_capacity;
static struct {
    VkDescriptorSetLayout set_layout;
    VkPipelineLayout pipeline_layout;
    VkBuffer buffer;
    VkSampler sampler;
    VkImageView image_view;
    VkBufferView buffer_view;
    VkCommandPool command_pools[FAMILY_COUNT];
} usual, no_usual;

void keep(VkObjectType type, uint64_t handle) {
    pthread_mutex_lock(&lock);
    if (kept_count == kept_capacity) {
        kept_capacity = kept_capacity * 2 + 64;
        kept =
            realloc(kept, kept_capacity * sizeof(*kept)); // NOLINT(bugprone-suspicious-realloc-usage): failure ends all
        if (!kept)
            abort();
    }
    kept[kept_count++] = (Kept){type, handle};
    pthread_mutex_unlock(&lock);
}

void forget(uint64_t handle) {
    pthread_mutex_lock(&lock);
    for (size_t i = kept_count; i-- > 0;) {
        if (kept[i].handle == handle) {
            kept[i] = kept[--kept_count];
            break;
        }
    }
    pthread_mutex_unlock(&lock);
}

static void destroy(Kept object) {
#define DESTROY_CASE(TYPE, Type, function) \
    case VK_OBJECT_TYPE_##TYPE: \
        function(session.device, HANDLE_OF(Type, object.handle), NULL); \
        break;
    switch ((int)object.type) { // some types are newer than the headers
        DESTROY_CASE(QUERY_POOL, VkQueryPool, vkDestroyQueryPool)
        DESTROY_CASE(DESCRIPTOR_POOL, VkDescriptorPool, vkDestroyDescriptorPool)
        DESTROY_CASE(DESCRIPTOR_SET_LAYOUT, VkDescriptorSetLayout, vkDestroyDescriptorSetLayout)
        DESTROY_CASE(PIPELINE_LAYOUT, VkPipelineLayout, vkDestroyPipelineLayout)
        DESTROY_CASE(COMMAND_POOL, VkCommandPool, vkDestroyCommandPool)
        DESTROY_CASE(DESCRIPTOR_UPDATE_TEMPLATE, VkDescriptorUpdateTemplate, vkDestroyDescriptorUpdateTemplate)
        DESTROY_CASE(SAMPLER, VkSampler, vkDestroySampler)
        DESTROY_CASE(IMAGE, VkImage, vkDestroyImage)
        DESTROY_CASE(IMAGE_VIEW, VkImageView, vkDestroyImageView)
        DESTROY_CASE(BUFFER_VIEW, VkBufferView, vkDestroyBufferView)
        DESTROY_CASE(SHADER_MODULE, VkShaderModule, vkDestroyShaderModule)
        DESTROY_CASE(PIPELINE, VkPipeline, vkDestroyPipeline)
        DESTROY_CASE(SHADER_EXT, VkShaderEXT, vkDestroyShaderEXT)
        DESTROY_CASE(ACCELERATION_STRUCTURE_KHR, VkAccelerationStructureKHR, vkDestroyAccelerationStructureKHR)
        DESTROY_CASE(SWAPCHAIN_KHR, VkSwapchainKHR, vkDestroySwapchainKHR)
        DESTROY_CASE(FENCE, VkFence, vkDestroyFence)
        DESTROY_CASE(SEMAPHORE, VkSemaphore, vkDestroySemaphore)
        DESTROY_CASE(EVENT, VkEvent, vkDestroyEvent)
        DESTROY_CASE(BUFFER, VkBuffer, vkDestroyBuffer)
        DESTROY_CASE(DEVICE_MEMORY, VkDeviceMemory, vkFreeMemory)
        DESTROY_CASE(RENDER_PASS, VkRenderPass, vkDestroyRenderPass)
        DESTROY_CASE(FRAMEBUFFER, VkFramebuffer, vkDestroyFramebuffer)
        DESTROY_CASE(VIDEO_SESSION_KHR, VkVideoSessionKHR, vkDestroyVideoSessionKHR)
    default:
        give_up("cannot destroy an object of type %d", object.type);
    }
}

void destroy_objects(void) {
    if (session.device)
        (void)vkDeviceWaitIdle(session.device);
    while (session.device && kept_count)
        destroy(kept[--kept_count]);
    kept_count = 0;
    usual = no_usual;
}

void name_object(VkObjectType type, uint64_t handle, const char *name) {
    VkDebugUtilsObjectNameInfoEXT info = {VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT, NULL, type, handle, name};
    MUST(vkSetDebugUtilsObjectNameEXT(session.device, &info));
}

// Creates, keeps and returns an object.
#define RETURN_NEW(TYPE, Type, function, info) \
    do { \
        Type created; \
        MUST(function(session.device, info, NULL, &created)); \
        keep(VK_OBJECT_TYPE_##TYPE, HANDLE_KEY(created)); \
        return created; \
    } while (0)

VkQueryPoolCreateInfo query_pool_info(VkQueryType type, uint32_t count) {
    return (VkQueryPoolCreateInfo){
        .sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO,
        .queryType = type,
        .queryCount = count,
        .pipelineStatistics = VK_QUERY_PIPELINE_STATISTIC_INPUT_ASSEMBLY_VERTICES_BIT |
                              VK_QUERY_PIPELINE_STATISTIC_INPUT_ASSEMBLY_PRIMITIVES_BIT,
    };
}

VkResult try_query_pool(const VkQueryPoolCreateInfo *info, VkQueryPool *pool) {
    VkQueryPool created = VK_NULL_HANDLE;
    VkResult result = vkCreateQueryPool(session.device, info, NULL, &created);
    if (result == VK_SUCCESS)
        keep(VK_OBJECT_TYPE_QUERY_POOL, HANDLE_KEY(created));
    if (pool)
        *pool = created;
    return result;
}

static const char *needs_of(VkQueryType type) {
    switch (type) {
    case VK_QUERY_TYPE_OCCLUSION:
    case VK_QUERY_TYPE_TIMESTAMP:
        return "hostQueryReset";
    case VK_QUERY_TYPE_PIPELINE_STATISTICS:
        return "pipelineStatisticsQuery";
    case VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT:
        return "transformFeedback";
    case VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT:
        return "primitivesGeneratedQuery";
    case VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT:
        return "meshShaderQueries";
    case VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR:
    case VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR:
        return "accelerationStructure";
    case VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SIZE_KHR:
    case VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_BOTTOM_LEVEL_POINTERS_KHR:
        return "rayTracingMaintenance1";
    default:
        return "the-test-driver";
    }
}

VkQueryPool new_query_pool(VkQueryType type, uint32_t count) {
    session_need(needs_of(type));
    VkQueryPoolCreateInfo info = query_pool_info(type, count);
    RETURN_NEW(QUERY_POOL, VkQueryPool, vkCreateQueryPool, &info);
}

VkQueryPool ready_query_pool(VkQueryType type, uint32_t count) {
    VkQueryPool pool = new_query_pool(type, count);
    vkResetQueryPool(session.device, pool, 0, count);
    return pool;
}

VkQueryPool counter_pool(uint32_t count, uint32_t first_counter, uint32_t passes) {
    static const uint32_t indices[DRIVER_COUNTERS] = {0, 1, 2, 3, 4, 5};
    VkQueryPoolCreateInfo info = query_pool_info(VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR, count);
    info.pNext = &(VkQueryPoolPerformanceCreateInfoKHR){VK_STRUCTURE_TYPE_QUERY_POOL_PERFORMANCE_CREATE_INFO_KHR, NULL,
                                                        0, passes, &indices[first_counter]};
    VkQueryPool pool;
    MUST(try_query_pool(&info, &pool));
    vkResetQueryPool(session.device, pool, 0, count);
    return pool;
}

void destroy_query_pool(VkQueryPool pool) {
    forget(HANDLE_KEY(pool));
    vkDestroyQueryPool(session.device, pool, NULL);
}

void acquire_profiling_lock(void) {
    MUST(vkAcquireProfilingLockKHR(
        session.device, &(VkAcquireProfilingLockInfoKHR){.sType = VK_STRUCTURE_TYPE_ACQUIRE_PROFILING_LOCK_INFO_KHR}));
}

VkDescriptorSetLayout new_set_layout(const VkDescriptorSetLayoutBinding *bindings, uint32_t count, uint32_t flags,
                                     const void *chain) {
    VkDescriptorSetLayoutCreateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, chain, flags, count,
                                            bindings};
    RETURN_NEW(DESCRIPTOR_SET_LAYOUT, VkDescriptorSetLayout, vkCreateDescriptorSetLayout, &info);
}

VkDescriptorSetLayout usual_set_layout(void) {
    if (!usual.set_layout)
        usual.set_layout = new_set_layout(
            &(VkDescriptorSetLayoutBinding){0, UNIFORM, 1, VK_SHADER_STAGE_COMPUTE_BIT, NULL}, 1, 0, NULL);
    return usual.set_layout;
}

VkPipelineLayout pipeline_layout_from(VkPipelineLayoutCreateInfo info) {
    info.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO;
    RETURN_NEW(PIPELINE_LAYOUT, VkPipelineLayout, vkCreatePipelineLayout, &info);
}

VkPipelineLayout new_pipeline_layout(const VkDescriptorSetLayout *sets, uint32_t count) {
    return pipeline_layout_from((VkPipelineLayoutCreateInfo){.setLayoutCount = count, .pSetLayouts = sets});
}

VkPipelineLayout usual_pipeline_layout(void) {
    if (!usual.pipeline_layout)
        usual.pipeline_layout = new_pipeline_layout(&(VkDescriptorSetLayout){usual_set_layout()}, 1);
    return usual.pipeline_layout;
}

VkResult try_descriptor_pool(const VkDescriptorPoolCreateInfo *info, VkDescriptorPool *pool) {
    VkDescriptorPool created = VK_NULL_HANDLE;
    VkResult result = vkCreateDescriptorPool(session.device, info, NULL, &created);
    if (result == VK_SUCCESS)
        keep(VK_OBJECT_TYPE_DESCRIPTOR_POOL, HANDLE_KEY(created));
    if (pool)
        *pool = created;
    return result;
}

VkDescriptorPool new_descriptor_pool(uint32_t sets, VkDescriptorPoolCreateFlags flags) {
    VkDescriptorPoolCreateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, flags, sets, 1,
                                       &(VkDescriptorPoolSize){UNIFORM, sets}};
    RETURN_NEW(DESCRIPTOR_POOL, VkDescriptorPool, vkCreateDescriptorPool, &info);
}

void destroy_descriptor_pool(VkDescriptorPool pool) {
    forget(HANDLE_KEY(pool));
    vkDestroyDescriptorPool(session.device, pool, NULL);
}

VkResult try_set(VkDescriptorPool pool, VkDescriptorSetLayout layout, const void *chain, VkDescriptorSet *set) {
    VkDescriptorSetAllocateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, chain, pool, 1, &layout};
    return vkAllocateDescriptorSets(session.device, &info, set ? set : &(VkDescriptorSet){0});
}

VkDescriptorSet new_set(VkDescriptorPool pool) {
    VkDescriptorSet set;
    MUST(try_set(pool, usual_set_layout(), NULL, &set));
    return set;
}

VkFence new_fence(void) {
    RETURN_NEW(FENCE, VkFence, vkCreateFence, &(VkFenceCreateInfo){.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO});
}

static VkSemaphore new_semaphore(VkSemaphoreType type) {
    VkSemaphoreTypeCreateInfo kind = {.sType = VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO, .semaphoreType = type};
    VkSemaphoreCreateInfo info = {.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO, .pNext = &kind};
    RETURN_NEW(SEMAPHORE, VkSemaphore, vkCreateSemaphore, &info);
}

VkSemaphore new_binary_semaphore(void) {
    return new_semaphore(VK_SEMAPHORE_TYPE_BINARY);
}

VkSemaphore new_timeline(void) {
    return new_semaphore(VK_SEMAPHORE_TYPE_TIMELINE);
}

VkEvent new_event(void) {
    RETURN_NEW(EVENT, VkEvent, vkCreateEvent, &(VkEventCreateInfo){.sType = VK_STRUCTURE_TYPE_EVENT_CREATE_INFO});
}

VkBuffer unbound_buffer(VkDeviceSize size, VkBufferUsageFlags usage, VkBufferCreateFlags flags, const void *chain) {
    VkBufferCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .pNext = chain, .flags = flags, .size = size, .usage = usage};
    RETURN_NEW(BUFFER, VkBuffer, vkCreateBuffer, &info);
}

static VkDeviceMemory allocate_memory(const void *chain) {
    VkMemoryAllocateInfo info = {
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, .pNext = chain, .allocationSize = 1 << 16};
    RETURN_NEW(DEVICE_MEMORY, VkDeviceMemory, vkAllocateMemory, &info);
}

VkDeviceMemory new_memory(void) {
    return allocate_memory(NULL);
}

VkBuffer new_buffer(VkDeviceSize size) {
    VkDeviceMemory memory = new_memory();
    VkBuffer buffer = unbound_buffer(size, VK_BUFFER_USAGE_TRANSFER_DST_BIT, 0, NULL);
    MUST(vkBindBufferMemory(session.device, buffer, memory, 0));
    return buffer;
}

VkBuffer usual_buffer(void) {
    if (usual.buffer)
        return usual.buffer;
    VkDeviceMemory memory = new_memory();
    usual.buffer =
        unbound_buffer(4096, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, 0, NULL);
    MUST(vkBindBufferMemory(session.device, usual.buffer, memory, 0));
    return usual.buffer;
}

VkSampler usual_sampler(void) {
    if (!usual.sampler)
        usual.sampler = new_sampler((VkSamplerCreateInfo){0});
    return usual.sampler;
}

VkImageView usual_image_view(void) {
    const VkImageUsageFlags usage =
        VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_STORAGE_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
    if (!usual.image_view)
        usual.image_view = TEXTURE(.usage = usage).view;
    return usual.image_view;
}

VkBufferView usual_buffer_view(void) {
    const VkBufferUsageFlags usage =
        VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT;
    if (!usual.buffer_view)
        usual.buffer_view = new_buffer_view(bound_buffer(256, usage, NULL), VK_FORMAT_R32_SFLOAT);
    return usual.buffer_view;
}

VkDeviceAddress new_address(void) {
    VkMemoryAllocateFlagsInfo flags = {.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO,
                                       .flags = VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT};
    VkDeviceMemory memory = allocate_memory(&flags);
    VkBuffer buffer =
        unbound_buffer(256, VK_BUFFER_USAGE_TRANSFER_DST_BIT | VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT, 0, NULL);
    MUST(vkBindBufferMemory(session.device, buffer, memory, 0));
    return session.driver ? 256
                          : vkGetBufferDeviceAddress(session.device,
                                                     &(VkBufferDeviceAddressInfo){
                                                         VK_STRUCTURE_TYPE_BUFFER_DEVICE_ADDRESS_INFO, NULL, buffer});
}

VkCommandPool new_command_pool(uint32_t family, VkCommandPoolCreateFlags flags) {
    VkCommandPoolCreateInfo info = {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, NULL,
                                    flags | VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT, family};
    RETURN_NEW(COMMAND_POOL, VkCommandPool, vkCreateCommandPool, &info);
}

VkCommandPool usual_command_pool(uint32_t family) {
    if (!usual.command_pools[family])
        usual.command_pools[family] = new_command_pool(family, 0);
    return usual.command_pools[family];
}

VkCommandBuffer new_command_buffer(VkCommandPool pool, VkCommandBufferLevel level) {
    VkCommandBufferAllocateInfo info = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, NULL, pool, level, 1};
    VkCommandBuffer cb;
    MUST(vkAllocateCommandBuffers(session.device, &info, &cb));
    return cb;
}

VkResult try_begin(VkCommandBuffer cb, VkCommandBufferUsageFlags flags,
                   const VkCommandBufferInheritanceInfo *inheritance) {
    static const VkCommandBufferInheritanceInfo nothing = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO};
    if (!(flags & VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT))
        flags |= VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT;
    return vkBeginCommandBuffer(cb, &(VkCommandBufferBeginInfo){VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO, NULL,
                                                                flags, inheritance ? inheritance : &nothing});
}

static VkCommandBuffer begun(VkCommandBuffer cb) {
    MUST(try_begin(cb, 0, NULL));
    return cb;
}

VkCommandBuffer record_on(uint32_t family) {
    return begun(new_command_buffer(usual_command_pool(family), VK_COMMAND_BUFFER_LEVEL_PRIMARY));
}

VkCommandBuffer record(void) {
    return record_on(FAMILY_UNIVERSAL);
}

VkCommandBuffer record_secondary(void) {
    return begun(new_command_buffer(usual_command_pool(FAMILY_UNIVERSAL), VK_COMMAND_BUFFER_LEVEL_SECONDARY));
}

VkCommandBuffer finish(VkCommandBuffer cb) {
    MUST(vkEndCommandBuffer(cb));
    return cb;
}
