// Vulkan objects on the session's device, made in one line. destroy_objects cleans up whatever is left of them.
// Any thread may make them, but only one may use the default command pools.
#pragma once

#include "support/session.h"

#define UNIFORM VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
#define FREE_SETS VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT
#define FAKE(Type, number) HANDLE_OF(Type, UINT64_C(0x7E5700000) + (number))

// Hands an object over to destroy_objects, or takes it back.
void keep(VkObjectType type, uint64_t handle);
void forget(uint64_t handle);
void destroy_objects(void);

void name_object(VkObjectType type, uint64_t handle, const char *name);

// A statistics pool counts vertices and primitives.
VkQueryPoolCreateInfo query_pool_info(VkQueryType type, uint32_t count);
VkResult try_query_pool(const VkQueryPoolCreateInfo *info, VkQueryPool *pool);
// Its queries have never been reset.
VkQueryPool new_query_pool(VkQueryType type, uint32_t count);
VkQueryPool ready_query_pool(VkQueryType type, uint32_t count);
// With the counters from `first_counter` on, one per pass, and reset.
VkQueryPool counter_pool(uint32_t count, uint32_t first_counter, uint32_t passes);
void destroy_query_pool(VkQueryPool pool);
void acquire_profiling_lock(void);

VkDescriptorSetLayout new_set_layout(const VkDescriptorSetLayoutBinding *bindings, uint32_t count, uint32_t flags,
                                     const void *chain);
// One uniform buffer. The same one is returned each time, as is the pipeline layout that has only it.
VkDescriptorSetLayout usual_set_layout(void);
VkPipelineLayout usual_pipeline_layout(void);
VkPipelineLayout pipeline_layout_from(VkPipelineLayoutCreateInfo info); // it fills in the sType
VkPipelineLayout new_pipeline_layout(const VkDescriptorSetLayout *sets, uint32_t count);
// For descriptors. The same ones are returned each time.
VkBuffer usual_buffer(void);
VkSampler usual_sampler(void);
VkImageView usual_image_view(void); // to sample, to store to, and as an input attachment
VkBufferView usual_buffer_view(void);
VkResult try_descriptor_pool(const VkDescriptorPoolCreateInfo *info, VkDescriptorPool *pool);
// With room for that many sets of the usual layout.
VkDescriptorPool new_descriptor_pool(uint32_t sets, VkDescriptorPoolCreateFlags flags);
void destroy_descriptor_pool(VkDescriptorPool pool);
VkResult try_set(VkDescriptorPool pool, VkDescriptorSetLayout layout, const void *chain, VkDescriptorSet *set);
VkDescriptorSet new_set(VkDescriptorPool pool);

VkFence new_fence(void);
VkSemaphore new_binary_semaphore(void);
VkSemaphore new_timeline(void);
VkEvent new_event(void);
VkBuffer unbound_buffer(VkDeviceSize size, VkBufferUsageFlags usage, VkBufferCreateFlags flags, const void *chain);
VkDeviceMemory new_memory(void);
// Fit to receive query results.
VkBuffer new_buffer(VkDeviceSize size);
// Of 256 bytes that are fit for the same.
VkDeviceAddress new_address(void);

VkCommandPool new_command_pool(uint32_t family, VkCommandPoolCreateFlags flags);
// The same one is returned each time.
VkCommandPool usual_command_pool(uint32_t family);
VkCommandBuffer new_command_buffer(VkCommandPool pool, VkCommandBufferLevel level);
// For simultaneous use, unless for one time. `inheritance` may be NULL.
VkResult try_begin(VkCommandBuffer cb, VkCommandBufferUsageFlags flags,
                   const VkCommandBufferInheritanceInfo *inheritance);
// Each of these three gives a command buffer that is recording.
VkCommandBuffer record_on(uint32_t family);
VkCommandBuffer record(void);
VkCommandBuffer record_secondary(void);
// Ends it, and returns it.
VkCommandBuffer finish(VkCommandBuffer cb);
