#include "rhi.h"

#include <stdlib.h>
#include <vulkan/vulkan.h>

static VkDevice device;
static VkQueue queue;
static VkCommandBuffer commands;
static VkQueryPool timers;
static VkSampler sampler;
static VkDescriptorSet set;
static VkPipelineLayout pipeline_layout;
static VkDescriptorSetLayout layout;
static VkDescriptorPool set_pool;

static void create_set_pool(void) {
    VkDescriptorPoolSize size = {VK_DESCRIPTOR_TYPE_SAMPLER, 1};
    VkDescriptorPoolCreateInfo sizes = {VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, 0, 1, 1, &size};
    vkCreateDescriptorPool(device, &sizes, NULL, &set_pool);
}

static VkResult allocate_set(void) {
    VkDescriptorSetAllocateInfo sets = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, set_pool, 1, &layout};
    return vkAllocateDescriptorSets(device, &sets, &set);
}

void rhi_allocate(void) {
    if (allocate_set() == VK_SUCCESS)
        return;
    create_set_pool();
    if (allocate_set() != VK_SUCCESS)
        exit(92);
}

static void create_set(void) {
    VkDescriptorSetLayoutBinding binding = {0, VK_DESCRIPTOR_TYPE_SAMPLER, 1, VK_SHADER_STAGE_ALL};
    VkDescriptorSetLayoutCreateInfo bindings = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, NULL, 0, 1,
                                                &binding};
    vkCreateDescriptorSetLayout(device, &bindings, NULL, &layout);
    VkPipelineLayoutCreateInfo layouts = {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, NULL, 0, 1, &layout};
    vkCreatePipelineLayout(device, &layouts, NULL, &pipeline_layout);
    create_set_pool();
    rhi_allocate();
    vkCreateSampler(device, &(VkSamplerCreateInfo){VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO}, NULL, &sampler);
    rhi_update();
}

void rhi_start(void) {
    VkInstance instance;
    VkPhysicalDevice physical_device;
    VkCommandPool pool;
    if (vkCreateInstance(&(VkInstanceCreateInfo){VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO}, NULL, &instance) !=
        VK_SUCCESS)
        exit(90);
    vkEnumeratePhysicalDevices(instance, &(uint32_t){1}, &physical_device);
    VkDeviceQueueCreateInfo queues = {VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, NULL, 0, 0, 1, &(float){1}};
    VkDeviceCreateInfo info = {VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, NULL, 0, 1, &queues};
    if (vkCreateDevice(physical_device, &info, NULL, &device) != VK_SUCCESS)
        exit(91);
    vkGetDeviceQueue(device, 0, 0, &queue);
    VkCommandPoolCreateInfo resets = {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, NULL,
                                      VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT};
    vkCreateCommandPool(device, &resets, NULL, &pool);
    VkCommandBufferAllocateInfo buffers = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, NULL, pool, 0, 1};
    vkAllocateCommandBuffers(device, &buffers, &commands);
    VkQueryPoolCreateInfo queries = {VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO, NULL, 0, VK_QUERY_TYPE_TIMESTAMP, 2};
    vkCreateQueryPool(device, &queries, NULL, &timers);
    create_set();
}

void rhi_begin(void) {
    vkBeginCommandBuffer(commands, &(VkCommandBufferBeginInfo){VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO});
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline_layout, 0, 1, &set, 0, NULL);
}

void rhi_timestamp(uint32_t timer) {
    vkCmdWriteTimestamp(commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, timers, timer);
}

void rhi_reset_timers(void) {
    vkCmdResetQueryPool(commands, timers, 0, 2);
}

bool rhi_poll(void) {
    uint32_t time;
    return vkGetQueryPoolResults(device, timers, 0, 1, sizeof(time), &time, sizeof(time), 0) == VK_SUCCESS;
}

void rhi_submit(void) {
    VkSubmitInfo info = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands};
    vkEndCommandBuffer(commands);
    vkQueueSubmit(queue, 1, &info, VK_NULL_HANDLE);
}

void rhi_update(void) {
    VkDescriptorImageInfo image = {sampler};
    VkWriteDescriptorSet write = {
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, set, 0, 0, 1, VK_DESCRIPTOR_TYPE_SAMPLER, &image};
    vkUpdateDescriptorSets(device, 1, &write, 0, NULL);
}

void rhi_wait(void) {
    vkDeviceWaitIdle(device);
}
