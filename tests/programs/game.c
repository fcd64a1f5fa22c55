// A small program that does what its arguments say, in their order. The tests find its lines by the marks at their
// ends.
//
// It takes the loader that GAME_LOADER names, or the system's. Like most games, it never destroys its device.
#define VK_NO_PROTOTYPES
#include <vulkan/vulkan.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef LINKED_IN
#include <vk_query_checks.h>
#endif

#ifdef _WIN32
#include <windows.h>
#define SYSTEM_LOADER "vulkan-1.dll"
#define FIND_ENTRY(path) (PFN_vkVoidFunction) GetProcAddress(LoadLibraryA(path), "vkGetInstanceProcAddr")
#else
#include <dlfcn.h>
#include <stdint.h>
#define SYSTEM_LOADER "libvulkan.so.1"
#define FIND_ENTRY(path) (uintptr_t) dlsym(dlopen(path, RTLD_NOW), "vkGetInstanceProcAddr")
#endif

#define VK(command) ((PFN_##command)entry(instance, #command))

static PFN_vkGetInstanceProcAddr entry;
static VkInstance instance;
static VkDevice device;
static VkQueue queue;
static VkCommandPool commands;

static void create_instance(void) {
    const char *loader = getenv("GAME_LOADER") ? getenv("GAME_LOADER") : SYSTEM_LOADER;
    entry = (PFN_vkGetInstanceProcAddr)FIND_ENTRY(loader); // NOLINT(performance-no-int-to-ptr): C has no direct cast
#ifdef LINKED_IN
    entry = query_checks_wrap(entry);
#endif
    VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_2};
    VkInstanceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, .pApplicationInfo = &application};
    if (!entry || VK(vkCreateInstance)(&info, NULL, &instance) != VK_SUCCESS)
        exit(90);
}

static void create_device(void) {
    create_instance();
    VkPhysicalDevice physical_device;
    VK(vkEnumeratePhysicalDevices)(instance, &(uint32_t){1}, &physical_device);
    VkDeviceQueueCreateInfo queues = {
        .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &(float){1}};
    VkPhysicalDeviceVulkan12Features features = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
                                                 .hostQueryReset = VK_TRUE,
                                                 .timelineSemaphore = VK_TRUE};
    VkDeviceCreateInfo info = {VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, &features, 0, 1, &queues};
    if (VK(vkCreateDevice)(physical_device, &info, NULL, &device) != VK_SUCCESS)
        exit(91);
    VK(vkGetDeviceQueue)(device, 0, 0, &queue);
    VkCommandPoolCreateInfo pool = {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO};
    VK(vkCreateCommandPool)(device, &pool, NULL, &commands);
}

static VkQueryPool new_timers(void) {
    VkQueryPool timers;
    VkQueryPoolCreateInfo info = {VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO, NULL, 0, VK_QUERY_TYPE_TIMESTAMP, 1};
    VK(vkCreateQueryPool)(device, &info, NULL, &timers);
    return timers;
}

static VkCommandBuffer record_frame(VkQueryPool timers) {
    VkCommandBuffer cb;
    VkCommandBufferAllocateInfo info = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, NULL, commands, 0, 1};
    VK(vkAllocateCommandBuffers)(device, &info, &cb);
    VK(vkBeginCommandBuffer)(cb, &(VkCommandBufferBeginInfo){VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO});
    VK(vkCmdWriteTimestamp)(cb, VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT, timers, 0); // @timestamp
    VK(vkEndCommandBuffer)(cb);
    return cb;
}

static VkSemaphore new_gate(void) {
    VkSemaphore gate;
    VkSemaphoreTypeCreateInfo type = {VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO, NULL, VK_SEMAPHORE_TYPE_TIMELINE};
    VkSemaphoreCreateInfo info = {VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO, &type};
    VK(vkCreateSemaphore)(device, &info, NULL, &gate);
    return gate;
}

static void open_gate(VkSemaphore gate) {
    VK(vkSignalSemaphore)(device, &(VkSemaphoreSignalInfo){VK_STRUCTURE_TYPE_SEMAPHORE_SIGNAL_INFO, NULL, gate, 1});
}

// With a gate, the frame does not start until the gate is opened.
static void submit_frame(VkCommandBuffer cb, VkSemaphore gate) {
    uint32_t waits = gate != VK_NULL_HANDLE;
    VkPipelineStageFlags stage = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
    VkTimelineSemaphoreSubmitInfo values = {VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO, NULL, waits,
                                            &(uint64_t){1}};
    VkSubmitInfo info = {VK_STRUCTURE_TYPE_SUBMIT_INFO, &values, waits, &gate, &stage, 1, &cb};
    VK(vkQueueSubmit)(queue, 1, &info, VK_NULL_HANDLE); // @submit
}

static void valid_frame(void) {
    VkQueryPool timers = new_timers();
    VK(vkResetQueryPool)(device, timers, 0, 1);
    submit_frame(record_frame(timers), VK_NULL_HANDLE);
    VK(vkDeviceWaitIdle)(device);
}

// The frame is held back, because lavapipe can crash when a query is reset at the moment it is written.
static void reset_early(void) {
    VkQueryPool timers = new_timers();
    VkSemaphore gate = new_gate();
    VK(vkResetQueryPool)(device, timers, 0, 1);
    submit_frame(record_frame(timers), gate);
    VK(vkResetQueryPool)(device, timers, 0, 1); // @early
    open_gate(gate);
    VK(vkDeviceWaitIdle)(device);
}

static void forget_reset(void) {
    submit_frame(record_frame(new_timers()), VK_NULL_HANDLE);
    VK(vkDeviceWaitIdle)(device);
}

static void read_unwritten(void) {
    uint32_t value;
    VK(vkGetQueryPoolResults)(device, new_timers(), 0, 1, sizeof(value), &value, sizeof(value), 0); // @read
}

static void read_unwritten_elsewhere(void) {
    uint32_t value;
    VK(vkGetQueryPoolResults)(device, new_timers(), 0, 1, sizeof(value), &value, 0, 0); // @elsewhere
}

static void wait_for_input(void) {
    (void)puts("waiting");
    (void)fflush(stdout);
    (void)getchar();
}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*function)(void);
    } steps[] = {
        {"instance", create_instance},
        {"device", create_device},
        {"valid", valid_frame},
        {"early", reset_early},
        {"unreset", forget_reset},
        {"read", read_unwritten},
        {"elsewhere", read_unwritten_elsewhere},
        {"wait", wait_for_input},
        {"abort", abort},
    };
    for (int i = 1; i < argc; i++) {
        for (size_t step = 0; step < sizeof(steps) / sizeof(steps[0]); step++) {
            if (strcmp(argv[i], steps[step].name) == 0)
                steps[step].function(); // @main
        }
    }
    return 0;
}
