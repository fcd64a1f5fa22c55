// A Vulkan driver for tests, loaded by the real loader. It runs nothing: all work counts as done at once, unless a
// test scripts another answer. It never follows a non-dispatchable handle, so invalid calls can be let through to it.
#pragma once

#include "vulkan_api.h"

#include <stdatomic.h>
#include <stdbool.h>

typedef enum {
    FAMILY_UNIVERSAL,
    FAMILY_COMPUTE,
    FAMILY_TRANSFER,
    FAMILY_VIDEO,
    FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS, // and without compute
    FAMILY_SPARSE,
    FAMILY_COUNT,
} TestFamily;

enum {
    DRIVER_UNIVERSAL_QUEUES = 80,
    DRIVER_STREAMS = 2,
    DRIVER_UNIFORM_ALIGNMENT = 64,
    DRIVER_STORAGE_ALIGNMENT = 16,
    // Each chosen counter takes a pass. Those below the first of these two have the scope of a command.
    DRIVER_RENDER_PASS_COUNTER = 4,
    DRIVER_COMMAND_BUFFER_COUNTER = 5,
    DRIVER_COUNTERS = 6,
    DRIVER_FEEDBACK = 0x0B, // of the basic values, overrides are not supported
    DRIVER_PARTITION_ENTRIES = 4,
    DRIVER_PARTITION_FEEDBACK = 0x3,
};

// Every format has every feature, but that only depth formats can be compared, and this one cannot be filtered.
#define DRIVER_UNFILTERED_FORMAT VK_FORMAT_R32G32B32A32_SFLOAT

#define DRIVER_ENGINE_TYPE 0

typedef enum {
    SETS_REPEAT_AFTER_RESET, // and a freed handle is the next to be handed out, as with most drivers
    SETS_ALWAYS_NEW,
    SETS_SCATTERED, // always new, and with no pattern
    SETS_ALL_EQUAL,
} SetHandles;

// All zero is a capable driver that answers at once. A test changes it while no other thread is in the driver.
typedef struct {
    uint32_t api_version;
    bool only_transfer_queues;
    const char *extension; // one more that the device offers
    bool no_stream_queries;
    bool no_counter_copies;
    bool no_status_queries;
    uint32_t passes; // for every choice of counters

    bool refuses_layouts; // in vkGetDescriptorSetLayoutSupport
    // Sees the properties, with any chain, before they are returned. May be NULL.
    void (*edit_properties)(VkPhysicalDeviceProperties2 *properties);
    // The same for a format's wide features, which the narrow ones are then cut from.
    void (*edit_format)(VkFormat format, VkFormatProperties3 *features);

    bool reuse_handles;     // the next object gets the handle of the one destroyed last
    uint64_t chosen_handle; // if not 0, that of every new object but a descriptor pool or set
    SetHandles set_handles;
    uint64_t chosen_set; // if not 0, the handle of every new set

    uint64_t unavailable_queries; // a bit for each of a pool's first 64
    bool succeeds_when_unavailable;
    uint32_t extra_values;  // in each result, beyond the first
    uint64_t pending_fence; // this one is not signalled
    bool no_fence_is_signalled;
    _Atomic uint64_t polled_fence; // the latest, for `intercept` to see
    struct {
        uint64_t handle;
        uint64_t value;
    } counters[4]; // any other timeline semaphore reads 0
    bool events_are_reset;
    uint32_t next_image;

    // Sees every call that reaches the driver, by the name that it was called by. Any result but VK_SUCCESS is
    // returned at once.
    VkResult (*intercept)(const char *command);
} TestDriver;

// The name under which the library exports its TestDriver.
#define TEST_DRIVER_SYMBOL "test_driver"
