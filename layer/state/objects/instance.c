#include "state/objects/instance.h"

#include <string.h>

#include "state/objects/extensions.h"

static Lock instances_lock;
static Instance *newest;

Instance *instance_create(const VkInstanceCreateInfo *info, bool is_linked_in) {
    Instance *instance = memory_allocate(1, sizeof(*instance));
    if (!instance)
        return NULL;
    const VkApplicationInfo *application = info->pApplicationInfo;
    instance->api_version = application && application->apiVersion ? application->apiVersion : VK_API_VERSION_1_0;
    ExtensionList extensions = {info->ppEnabledExtensionNames, info->enabledExtensionCount};
    instance->has_properties2_extension = extension_list_has(extensions, "VK_KHR_get_physical_device_properties2");
    instance->beyond_registry = !extension_list_is_known(extensions);
    instance->is_linked_in = is_linked_in;
    if (!reporter_init(&instance->reporter, info, is_linked_in))
        instance_tell_of_no_memory(instance, CMD_vkCreateInstance);
    return instance;
}

void dispatch_fill_aliases(PFN_vkVoidFunction next[COMMAND_COUNT]) {
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        if (!next[command_info[i].canonical])
            next[command_info[i].canonical] = next[i];
    }
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        if (!next[i])
            next[i] = next[command_info[i].canonical];
    }
}

void instance_connect(Instance *instance, VkInstance handle, const VkLayerInstanceLink *link) {
    instance->handle = handle;
    instance->dispatch_key = dispatch_key_of(handle);
    instance->next_address = link->pfnNextGetInstanceProcAddr;
    instance->next_physical_device_address = link->pfnNextGetPhysicalDeviceProcAddr;
    // Asked any later, the loader could answer with our own hooks. It files all of debug utils under the instance.
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        if (!command_info[i].on_device || strstr(command_info[i].name, "DebugUtils"))
            instance->next[i] = instance->next_address(handle, command_info[i].name);
        // This is the only way to a command that is newer than the loader.
        if (!instance->next[i] && instance->next_physical_device_address &&
            strstr(command_info[i].name, "PhysicalDevice"))
            instance->next[i] = instance->next_physical_device_address(handle, command_info[i].name);
    }
    dispatch_fill_aliases(instance->next);
    lock_acquire(&instances_lock);
    kept_stacks_deepen(instance->reporter.settings.stack_depth);
    instance->older = newest;
    newest = instance;
    lock_release(&instances_lock);
}

void instance_destroy(Instance *instance, void (*after_the_last)(void)) {
    lock_acquire(&instances_lock);
    Instance **link = &newest;
    while (*link && *link != instance)
        link = &(*link)->older;
    if (*link)
        *link = instance->older;
    if (!newest)
        after_the_last();
    lock_release(&instances_lock);
    reporter_finish(&instance->reporter);
    memory_free(instance);
}

Instance *instance_find(const void *dispatchable) {
    if (!dispatchable)
        return NULL;
    void *key = dispatch_key_of(dispatchable);
    lock_acquire(&instances_lock);
    // Where there is no loader, as under Wine, all instances may have one key.
    Instance *instance = newest;
    while (instance && (const void *)instance->handle != dispatchable)
        instance = instance->older;
    for (Instance *other = newest; other && !instance; other = other->older)
        instance = other->dispatch_key == key ? other : NULL;
    lock_release(&instances_lock);
    return instance;
}

Instance *instance_newest(void) {
    lock_acquire(&instances_lock);
    Instance *instance = newest;
    lock_release(&instances_lock);
    return instance;
}

void instance_tell_of_no_memory(Instance *instance, Command command) {
    if (!atomic_exchange(&instance->told_of_no_memory, true))
        reporter_notice(&instance->reporter, RULE_OUT_OF_MEMORY, command_info[command].name,
                        "The layer ran out of memory. It no longer judges what it could not keep track of.");
}
