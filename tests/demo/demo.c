// A small frame loop with six classic mistakes, then the same loop without them. It runs on any Vulkan 1.2 driver,
// under vk-query-checks. Its callback stops each faulty call, so that none of them reaches the driver.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <vulkan/vulkan.h>

// It needs uint32_t.
#include "shaders/demo_comp.h"

typedef enum {
    FORGETS_RESET,
    RESETS_QUERIES_EARLY,
    RESETS_SETS_EARLY,
    OVERFILLS_POOL,
    FORGETS_WRITE,
    FORGETS_LAYER,
    MISTAKE_COUNT,
    NO_MISTAKE
} Mistake;

static const char *const stories[MISTAKE_COUNT] = {
    "writes timestamps without resetting them",
    "resets its queries before waiting for the GPU",
    "resets its descriptor pool before waiting for the GPU",
    "takes more descriptors than its pool was made for",
    "dispatches a shader with a set that it never wrote",
    "samples a shadow map with a layer that its barrier left out",
};

enum { CASCADES = 2 };
static const VkImageSubresourceRange all_cascades = {VK_IMAGE_ASPECT_DEPTH_BIT, 0, 1, 0, CASCADES};

static VkInstance instance;
static VkDebugUtilsMessengerEXT messenger;
static VkDevice device;
static VkQueue queue;
static VkCommandPool command_pool;
static VkCommandBuffer commands;
static VkQueryPool timers;
static VkDescriptorPool descriptors;
static VkDescriptorSetLayout set_layout;
static VkPipelineLayout pipeline_layout;
static VkPipeline pipeline;
static VkBuffer lighting;
static VkDeviceMemory lighting_memory;
static VkImage shadow_map;
static VkDeviceMemory shadow_memory;
static VkImageView shadow_view;
static VkSampler sampler;
static VkFence frame_done;
static int message_count;

#define MUST(call) must(call, #call)
#define INSTANCE_FUNCTION(name) ((PFN_##name)vkGetInstanceProcAddr(instance, #name))

static void must(VkResult result, const char *call) {
    if (result < 0) {
        (void)fprintf(stderr, "The demo cannot go on: %s returned %d.\n", call, result);
        exit(EXIT_FAILURE);
    }
}

static VKAPI_ATTR VkBool32 VKAPI_CALL show(VkDebugUtilsMessageSeverityFlagBitsEXT severity,
                                           VkDebugUtilsMessageTypeFlagsEXT types,
                                           const VkDebugUtilsMessengerCallbackDataEXT *data, void *user_data) {
    message_count++;
    printf("[ %s ]\n%s\n", data->pMessageIdName, data->pMessage);
    return severity == VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
}

static void name(VkObjectType type, uint64_t handle, const char *text) {
    VkDebugUtilsObjectNameInfoEXT info = {VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT, NULL, type, handle, text};
    MUST(INSTANCE_FUNCTION(vkSetDebugUtilsObjectNameEXT)(device, &info));
}

static void create_device(void) {
    VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_2};
    VkInstanceCreateInfo instance_info = {.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                          .pApplicationInfo = &application,
                                          .enabledExtensionCount = 1,
                                          .ppEnabledExtensionNames = (const char *[]){"VK_EXT_debug_utils"}};
    MUST(vkCreateInstance(&instance_info, NULL, &instance));
    VkDebugUtilsMessengerCreateInfoEXT listener = {
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
        .messageSeverity =
            VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT | VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT,
        .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
        .pfnUserCallback = show,
    };
    MUST(INSTANCE_FUNCTION(vkCreateDebugUtilsMessengerEXT)(instance, &listener, NULL, &messenger));

    uint32_t count = 1;
    VkPhysicalDevice physical_device;
    VkPhysicalDeviceProperties properties;
    MUST(vkEnumeratePhysicalDevices(instance, &count, &physical_device));
    must(count ? VK_SUCCESS : VK_ERROR_INITIALIZATION_FAILED, "the search for a device");
    vkGetPhysicalDeviceProperties(physical_device, &properties);
    printf("Running on %s.\n", properties.deviceName);
    VkPhysicalDeviceVulkan12Features features = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
                                                 .hostQueryReset = VK_TRUE};
    VkDeviceQueueCreateInfo queues = {
        .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &(float){1}};
    VkDeviceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                               .pNext = &features,
                               .queueCreateInfoCount = 1,
                               .pQueueCreateInfos = &queues};
    MUST(vkCreateDevice(physical_device, &info, NULL, &device));
    vkGetDeviceQueue(device, 0, 0, &queue);
}

static void create_objects(void) {
    MUST(vkCreateCommandPool(device, &(VkCommandPoolCreateInfo){.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO},
                             NULL, &command_pool));
    MUST(vkAllocateCommandBuffers(
        device,
        &(VkCommandBufferAllocateInfo){VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, NULL, command_pool, 0, 1},
        &commands));
    MUST(vkCreateQueryPool(
        device, &(VkQueryPoolCreateInfo){VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO, NULL, 0, VK_QUERY_TYPE_TIMESTAMP, 2},
        NULL, &timers));
    VkDescriptorPoolSize sizes[] = {{VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1},
                                    {VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 4}};
    VkDescriptorSetLayoutBinding bindings[] = {
        {0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1, VK_SHADER_STAGE_COMPUTE_BIT},
        {1, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_COMPUTE_BIT}};
    MUST(vkCreateDescriptorPool(
        device, &(VkDescriptorPoolCreateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, 0, 4, 2, sizes},
        NULL, &descriptors));
    MUST(vkCreateDescriptorSetLayout(
        device,
        &(VkDescriptorSetLayoutCreateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, NULL, 0, 2, bindings},
        NULL, &set_layout));
    MUST(vkCreatePipelineLayout(
        device, &(VkPipelineLayoutCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, NULL, 0, 1, &set_layout},
        NULL, &pipeline_layout));
    MUST(vkCreateFence(device, &(VkFenceCreateInfo){.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO}, NULL, &frame_done));
    name(VK_OBJECT_TYPE_QUEUE, (uintptr_t)queue, "graphics");
    name(VK_OBJECT_TYPE_COMMAND_BUFFER, (uintptr_t)commands, "frame");
    name(VK_OBJECT_TYPE_QUERY_POOL, (uint64_t)timers, "gpu timers");
    name(VK_OBJECT_TYPE_DESCRIPTOR_POOL, (uint64_t)descriptors, "per-frame sets");
    name(VK_OBJECT_TYPE_FENCE, (uint64_t)frame_done, "frame done");
}

static VkDeviceMemory allocate(VkMemoryRequirements needs) {
    VkMemoryAllocateInfo allocation = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, NULL, needs.size, 0};
    while (!(needs.memoryTypeBits >> allocation.memoryTypeIndex & 1))
        allocation.memoryTypeIndex++;
    VkDeviceMemory memory;
    MUST(vkAllocateMemory(device, &allocation, NULL, &memory));
    return memory;
}

static void create_shading(void) {
    VkShaderModule module;
    MUST(vkCreateShaderModule(
        device,
        &(VkShaderModuleCreateInfo){VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, NULL, 0, sizeof(demo_comp), demo_comp},
        NULL, &module));
    VkComputePipelineCreateInfo info = {.sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
                                        .stage = {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, NULL, 0,
                                                  VK_SHADER_STAGE_COMPUTE_BIT, module, "main"},
                                        .layout = pipeline_layout};
    MUST(vkCreateComputePipelines(device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    vkDestroyShaderModule(device, module, NULL);
    name(VK_OBJECT_TYPE_PIPELINE, (uint64_t)pipeline, "exposure");

    MUST(vkCreateBuffer(
        device,
        &(VkBufferCreateInfo){VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, NULL, 0, 16, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT},
        NULL, &lighting));
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(device, lighting, &needs);
    lighting_memory = allocate(needs);
    MUST(vkBindBufferMemory(device, lighting, lighting_memory, 0));
}

static void create_shadow_map(void) {
    VkImageCreateInfo image = {.sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
                               .imageType = VK_IMAGE_TYPE_2D,
                               .format = VK_FORMAT_D16_UNORM,
                               .extent = {64, 64, 1},
                               .mipLevels = 1,
                               .arrayLayers = CASCADES,
                               .samples = VK_SAMPLE_COUNT_1_BIT,
                               .usage = VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_SAMPLED_BIT};
    MUST(vkCreateImage(device, &image, NULL, &shadow_map));
    name(VK_OBJECT_TYPE_IMAGE, (uint64_t)shadow_map, "shadow map");
    VkMemoryRequirements needs;
    vkGetImageMemoryRequirements(device, shadow_map, &needs);
    shadow_memory = allocate(needs);
    MUST(vkBindImageMemory(device, shadow_map, shadow_memory, 0));
    VkImageViewCreateInfo view = {.sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
                                  .image = shadow_map,
                                  .viewType = VK_IMAGE_VIEW_TYPE_2D_ARRAY,
                                  .format = image.format,
                                  .subresourceRange = all_cascades};
    MUST(vkCreateImageView(device, &view, NULL, &shadow_view));
    name(VK_OBJECT_TYPE_IMAGE_VIEW, (uint64_t)shadow_view, "all cascades");
    MUST(vkCreateSampler(device, &(VkSamplerCreateInfo){.sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO}, NULL,
                         &sampler));
}

static void clear_shadow_map(Mistake mistake) {
    VkImageMemoryBarrier barrier = {.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                    .dstAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
                                    .oldLayout = VK_IMAGE_LAYOUT_UNDEFINED,
                                    .newLayout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
                                    .image = shadow_map,
                                    .subresourceRange = all_cascades};
    const VkPipelineStageFlags compute = VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT;
    const VkPipelineStageFlags transfer = VK_PIPELINE_STAGE_TRANSFER_BIT;
    vkCmdPipelineBarrier(commands, compute, transfer, 0, 0, NULL, 0, NULL, 1, &barrier);
    vkCmdClearDepthStencilImage(commands, shadow_map, barrier.newLayout, &(VkClearDepthStencilValue){1}, 1,
                                &all_cascades);
    barrier.srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT;
    barrier.dstAccessMask = VK_ACCESS_SHADER_READ_BIT;
    barrier.oldLayout = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
    barrier.newLayout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
    barrier.subresourceRange.layerCount = mistake == FORGETS_LAYER ? 1 : CASCADES;
    vkCmdPipelineBarrier(commands, transfer, compute, 0, 0, NULL, 0, NULL, 1, &barrier);
}

static void record_frame(Mistake mistake) {
    VkDescriptorSet set;
    VkDescriptorSetAllocateInfo allocation = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, descriptors, 1,
                                              &set_layout};
    MUST(vkAllocateDescriptorSets(device, &allocation, &set));
    if (mistake == OVERFILLS_POOL && vkAllocateDescriptorSets(device, &allocation, &(VkDescriptorSet){0}) != VK_SUCCESS)
        printf("This driver refuses the allocation, so the layer has nothing to add.\n");
    VkWriteDescriptorSet write = {.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                  .dstSet = set,
                                  .descriptorCount = 1,
                                  .descriptorType = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
                                  .pBufferInfo = &(VkDescriptorBufferInfo){lighting, 0, VK_WHOLE_SIZE}};
    if (mistake != FORGETS_WRITE)
        vkUpdateDescriptorSets(device, 1, &write, 0, NULL);
    write.dstBinding = 1;
    write.descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
    write.pImageInfo = &(VkDescriptorImageInfo){sampler, shadow_view, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
    vkUpdateDescriptorSets(device, 1, &write, 0, NULL);

    MUST(vkResetCommandPool(device, command_pool, 0));
    MUST(vkBeginCommandBuffer(commands,
                              &(VkCommandBufferBeginInfo){.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO}));
    INSTANCE_FUNCTION(vkCmdBeginDebugUtilsLabelEXT)
    (commands, &(VkDebugUtilsLabelEXT){VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT, NULL, "Shadow pass"});
    vkCmdWriteTimestamp(commands, VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT, timers, 0);
    clear_shadow_map(mistake);
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline_layout, 0, 1, &set, 0, NULL);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
    vkCmdDispatch(commands, 1, 1, 1);
    vkCmdWriteTimestamp(commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, timers, 1);
    INSTANCE_FUNCTION(vkCmdEndDebugUtilsLabelEXT)(commands);
    MUST(vkEndCommandBuffer(commands));
}

static void run_frame(Mistake mistake) {
    if (mistake != FORGETS_RESET)
        vkResetQueryPool(device, timers, 0, 2);
    MUST(vkResetDescriptorPool(device, descriptors, 0));
    record_frame(mistake);
    VkSubmitInfo submit = {
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands};
    if (vkQueueSubmit(queue, 1, &submit, frame_done) == VK_ERROR_VALIDATION_FAILED_EXT)
        return;
    if (mistake == RESETS_QUERIES_EARLY)
        vkResetQueryPool(device, timers, 0, 2);
    if (mistake == RESETS_SETS_EARLY)
        (void)vkResetDescriptorPool(device, descriptors, 0);
    MUST(vkWaitForFences(device, 1, &frame_done, VK_TRUE, UINT64_MAX));
    MUST(vkResetFences(device, 1, &frame_done));
    uint64_t times[2];
    MUST(vkGetQueryPoolResults(device, timers, 0, 2, sizeof(times), times, sizeof(times[0]), VK_QUERY_RESULT_64_BIT));
}

static void destroy_all(void) {
    vkDestroyFence(device, frame_done, NULL);
    vkDestroyCommandPool(device, command_pool, NULL);
    vkDestroyPipeline(device, pipeline, NULL);
    vkDestroyBuffer(device, lighting, NULL);
    vkFreeMemory(device, lighting_memory, NULL);
    vkDestroySampler(device, sampler, NULL);
    vkDestroyImageView(device, shadow_view, NULL);
    vkDestroyImage(device, shadow_map, NULL);
    vkFreeMemory(device, shadow_memory, NULL);
    vkDestroyPipelineLayout(device, pipeline_layout, NULL);
    vkDestroyDescriptorPool(device, descriptors, NULL);
    vkDestroyDescriptorSetLayout(device, set_layout, NULL);
    vkDestroyQueryPool(device, timers, NULL);
    vkDestroyDevice(device, NULL);
    INSTANCE_FUNCTION(vkDestroyDebugUtilsMessengerEXT)(instance, messenger, NULL);
    vkDestroyInstance(instance, NULL);
}

int main(void) {
    enum { CORRECT_FRAMES = 100 };
    create_device();
    create_objects();
    create_shading();
    create_shadow_map();
    for (Mistake mistake = 0; mistake < MISTAKE_COUNT; mistake++) {
        printf("\n--- Frame %d %s\n", mistake + 1, stories[mistake]);
        run_frame(mistake);
        if (!message_count) {
            (void)fprintf(stderr,
                          "Nothing was reported, so the layer is not loaded. Run the demo through scripts/run.\n");
            return EXIT_FAILURE;
        }
    }
    int faulty_messages = message_count;
    printf("\n--- %d frames of the same loop, corrected\n", CORRECT_FRAMES);
    for (int frame = 0; frame < CORRECT_FRAMES; frame++)
        run_frame(NO_MISTAKE);
    destroy_all();
    printf("Messages: %d from the faulty frames, %d from the corrected ones.\n", faulty_messages,
           message_count - faulty_messages);
    return message_count == faulty_messages ? EXIT_SUCCESS : EXIT_FAILURE;
}
