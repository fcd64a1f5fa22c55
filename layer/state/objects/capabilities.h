// What a device can do: its enabled features, and what the driver says when asked. Fixed once read.
#pragma once

#include "registry_tables.h"
#include "state/objects/limits.h"

typedef struct {
    VkQueueFlags flags; // with transfer added wherever it is implied
    uint32_t index;
    bool has_timestamps;
    bool has_status_queries;
} Family;

typedef struct {
    Family *families; // owned; those of the physical device
    uint32_t family_count;
    uint32_t queue_count; // as requested at the device's creation
    // The bits that an offset into a uniform, or a storage, buffer must not have.
    uint32_t uniform_offset_mask;
    uint32_t storage_offset_mask;
    uint32_t stream_count;
    bool stream_queries;
    bool counter_copies;
    bool nv_ray_tracing;
    bool push_descriptor_extension;
    bool portability_extension;
    bool has_wide_format_features; // the physical device has VkFormatProperties3, whatever the program asked for
    bool filter_cubic_extension;   // the EXT one
    bool performance_query_extension;
    bool data_graph_extension;
    bool pools_may_run_out;         // Vulkan 1.1 or maintenance1: exhausting a descriptor pool is no fault
    bool beyond_registry;           // unknown flags, values and structures may be valid
    Command get_format_properties2; // COMMAND_COUNT if it cannot be called
    uint32_t limits[LIMIT_COUNT];
} Capabilities;

// What the driver says about a choice of performance counters.
typedef struct {
    bool known;
    uint32_t offered; // by the queue family
    uint32_t scopes;  // a bit for each VkPerformanceCounterScopeKHR among the chosen
} CounterFacts;

void features_read(Features *features, const VkDeviceCreateInfo *info);
// False when out of memory.
bool capabilities_init(Capabilities *capabilities, Instance *instance, VkPhysicalDevice physical_device,
                       const VkDeviceCreateInfo *info);
void capabilities_finish(Capabilities *capabilities);

uint32_t physical_device_family_count(Instance *instance, VkPhysicalDevice physical_device);
// The family must exist. Counters that it does not offer are passed over.
CounterFacts physical_device_counters(Instance *instance, VkPhysicalDevice physical_device,
                                      const VkQueryPoolPerformanceCreateInfoKHR *info);
// True also when the driver cannot tell.
bool physical_device_has_engine(Instance *instance, VkPhysicalDevice physical_device,
                                VkPhysicalDeviceDataGraphProcessingEngineARM engine);
