#include "hooks/objects/addresses.h"

#include <stdlib.h>
#include <string.h>

static int compare_with_command(const void *name, const void *info) {
    return strcmp(name, ((const CommandInfo *)info)->name);
}

// COMMAND_COUNT unless the command has an entry point.
static Command find_hooked(const char *name) {
    const CommandInfo *info =
        name ? bsearch(name, command_info, COMMAND_COUNT, sizeof(*info), compare_with_command) : NULL;
    return info && entry_points[info - command_info].function ? (Command)(info - command_info) : COMMAND_COUNT;
}

// The layer answers these itself, whatever lies below it.
static bool is_own(Command command) {
    uint16_t canonical = command_info[command].canonical;
    return canonical == CMD_vkGetInstanceProcAddr || canonical == CMD_vkGetDeviceProcAddr ||
           canonical == CMD_vkCreateInstance || canonical == CMD_vkCreateDevice ||
           canonical == CMD_vkEnumerateInstanceExtensionProperties ||
           canonical == CMD_vkGetPhysicalDeviceToolProperties;
}

// A command that the layer has no use for gets the driver's own pointer. Performance queries need every one counted.
static bool is_needed(Command command, const Instance *instance, bool counts_commands) {
    EntryPointUse use = entry_points[command].use;
    return use == NEEDED_ALWAYS || counts_commands ||
           (use == NEEDED_FOR_DRAWS && instance->reporter.settings.check_draws);
}

VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL get_physical_device_address(VkInstance instance, const char *pName) {
    Command command = find_hooked(pName);
    Instance *owner = instance_find(instance);
    if (command != COMMAND_COUNT) {
        bool is_offered = is_own(command) || (owner && owner->next[command]);
        return is_offered && strstr(pName, "PhysicalDevice") ? entry_points[command].function : NULL;
    }
    return owner && owner->next_physical_device_address ? owner->next_physical_device_address(instance, pName) : NULL;
}

VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL hook_vkGetInstanceProcAddr(VkInstance instance, const char *pName) {
    Command command = find_hooked(pName);
    // The name comes first: for vkCreateInstance the loader passes a handle that is not an instance yet.
    if (command != COMMAND_COUNT && is_own(command))
        return entry_points[command].function;
    if (pName && strcmp(pName, "vk_layerGetPhysicalDeviceProcAddr") == 0)
        return (PFN_vkVoidFunction)get_physical_device_address;

    Instance *owner = pName ? instance_find(instance) : NULL;
    PFN_vkVoidFunction next = owner ? owner->next_address(instance, pName) : NULL;
    return next && command != COMMAND_COUNT && is_needed(command, owner, false) ? entry_points[command].function : next;
}

VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL hook_vkGetDeviceProcAddr(VkDevice device, const char *pName) {
    Command command = find_hooked(pName);
    if (command == CMD_vkGetDeviceProcAddr)
        return entry_points[command].function;
    Device *owner = pName ? device_find(device) : NULL;
    PFN_vkVoidFunction next = owner ? owner->next_address(device, pName) : NULL;
    if (!next || command == COMMAND_COUNT || !command_info[command].on_device)
        return next;
    return is_needed(command, owner->instance, owner->features.performanceCounterQueryPools)
               ? entry_points[command].function
               : next;
}
