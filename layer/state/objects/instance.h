// A VkInstance: the next layer's functions and the outlet for messages. All but the reporter is fixed at creation.
#pragma once

#include "commands.h"
#include "report/reporter.h"

#include <vulkan/vk_layer.h>

// The next layer's function, for an Instance or a Device, and a call to it.
#define NEXT(owner, name) ((PFN_##name)(owner)->next[CMD_##name])
#define CALL_DOWN(owner, name, ...) NEXT(owner, name)(__VA_ARGS__)
// The same, in the alias that the application called.
#define CALL_DOWN_AS(owner, name, command, ...) ((PFN_##name)(owner)->next[command])(__VA_ARGS__)

typedef struct Instance {
    struct Instance *older; // guarded by a lock in instance.c
    VkInstance handle;
    void *dispatch_key;
    uint32_t api_version;
    bool has_properties2_extension;
    bool is_linked_in;
    bool beyond_registry; // the application asked for a version or extension that the generated tables lack
    atomic_bool told_of_no_memory;
    PFN_vkGetInstanceProcAddr next_address;
    PFN_GetPhysicalDeviceProcAddr next_physical_device_address;
    PFN_vkVoidFunction next[COMMAND_COUNT];
    Reporter reporter;
} Instance;

static inline void *dispatch_key_of(const void *dispatchable) {
    return *(void *const *)dispatchable;
}

// NULL when out of memory. The instance can report at once, and can be found after instance_connect.
Instance *instance_create(const VkInstanceCreateInfo *info, bool is_linked_in);
void instance_connect(Instance *instance, VkInstance handle, const VkLayerInstanceLink *link);
// If no other instance is left, the function runs before a new one can be connected.
void instance_destroy(Instance *instance, void (*after_the_last)(void));

// By an instance or one of its physical devices; NULL if unknown.
Instance *instance_find(const void *dispatchable);
// For faults that belong to no known device; NULL if there is no instance.
Instance *instance_newest(void);

// Says it once. The caller holds no lock.
COLD void instance_tell_of_no_memory(Instance *instance, Command command);
// Lets every alias of a command stand in for one that the next layer lacks.
void dispatch_fill_aliases(PFN_vkVoidFunction next[COMMAND_COUNT]);
