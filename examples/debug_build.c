// Turning the layer on from a program's own debug build. It then makes one mistake, to show the message.
#include <stdio.h>
#include <vulkan/vulkan.h>

static VkResult create_instance(VkInstanceCreateInfo info, VkInstance *instance) {
#ifndef NDEBUG
    VkInstanceCreateInfo checked = info;
    checked.enabledLayerCount = 1;
    checked.ppEnabledLayerNames = (const char *[]){"VK_LAYER_QUERY_checks"};
    VkResult result = vkCreateInstance(&checked, NULL, instance);
    if (result != VK_ERROR_LAYER_NOT_PRESENT) // without the layer, the game runs all the same
        return result;
#endif
    return vkCreateInstance(&info, NULL, instance);
}

int main(void) {
    VkInstance instance;
    VkPhysicalDevice physical_device;
    VkDevice device;
    uint32_t count = 1;
    VkDeviceQueueCreateInfo queues = {
        .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &(float){1}};
    VkDeviceCreateInfo device_info = {
        .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, .queueCreateInfoCount = 1, .pQueueCreateInfos = &queues};
    if (create_instance((VkInstanceCreateInfo){.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO}, &instance) !=
            VK_SUCCESS ||
        vkEnumeratePhysicalDevices(instance, &count, &physical_device) < 0 || !count ||
        vkCreateDevice(physical_device, &device_info, NULL, &device) != VK_SUCCESS) {
        (void)fputs("There is no Vulkan device.\n", stderr);
        return 1;
    }

    VkQueryPool pool;
    VkQueryPoolCreateInfo pool_info = {
        .sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO, .queryType = VK_QUERY_TYPE_TIMESTAMP, .queryCount = 1};
    if (vkCreateQueryPool(device, &pool_info, NULL, &pool) == VK_SUCCESS) {
        uint32_t time;
        (void)vkGetQueryPoolResults(device, pool, 0, 1, sizeof(time), &time, 0, 0); // it was never reset
        vkDestroyQueryPool(device, pool, NULL);
    }
    vkDestroyDevice(device, NULL);
    vkDestroyInstance(instance, NULL);
    return 0;
}
