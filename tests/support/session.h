// An instance with layers, a device and its queues, on the test driver or on a real one. There is one at a time.
#pragma once

#include "base/atomics.h"
#include "base/compiler.h"
#include "base/handle_key.h"
#include "base/numbers.h"
#include "driver/driver.h"
#include "support/posix.h"
#include "support/vk.h"

#define OUR_LAYER "VK_LAYER_QUERY_checks"
#define KHRONOS_LAYER "VK_LAYER_KHRONOS_validation"

enum { SESSION_QUEUES = 4 };

// All zero is our layer, Vulkan 1.3, and every feature that the tests use.
typedef struct {
    const char *layers[2];
    bool no_layers;
    const char *layer_root; // the tree that our layer is taken from
    bool current_khronos;   // in place of the system's Khronos layer
    const void *instance_chain;
    uint32_t api_version;
    const char *without;   // features and extensions to leave off, separated by spaces
    const char *extension; // one more to enable
    void *more_features;   // one more structure for the device's chain
    bool core_features_only;
    bool presents; // on the test driver: with a surface, and the extension for swapchains
    bool no_queues;
    uint32_t queue_count;
} SessionOptions;

typedef struct {
    TestDriver *driver; // NULL on a real one
    VkInstance instance;
    VkPhysicalDevice physical_device;
    VkSurfaceKHR surface; // if it presents, and the loader has surfaces
    VkDevice device;
    VkQueue queues[SESSION_QUEUES]; // on a real driver they are all the same one
} Session;

extern Session session;

// How all sessions of a process are set up. All zero is the layer, on the test driver.
typedef struct {
    const char *real_driver;                                      // its manifest
    PFN_vkGetInstanceProcAddr (*wrap)(PFN_vkGetInstanceProcAddr); // links the checks in, in place of the layer
    const char *layer_root;                                       // in place of this build's
    bool above_khronos; // the current Khronos layer then judges every call that the checks let through or add
} Harness;

extern Harness harness;

// Comes first. It also keeps the machine's own layers and settings out of the way.
void session_set_up(Harness chosen);

// Each returns the first failure, and leaves no instance behind then.
VkResult session_try_start(const SessionOptions *options);
void session_end(void);

// Of features and extensions, separated by spaces. The test driver has everything.
bool session_has(const char *names);
// Skips the test unless the session has them all.
void session_need(const char *names);
// Each executable defines it.
void cannot_host(const char *names);

// These leave the session alone, and the commands as they were loaded for it.
VkResult create_instance(const SessionOptions *options, VkInstance *instance);
VkResult create_device(VkPhysicalDevice physical_device, const SessionOptions *options, VkDevice *device);
