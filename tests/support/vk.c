#include "support/vk.h"
#include "support/posix.h"

#include <stddef.h>

#define DEFINE_COMMAND(name) PFN_##name name;
#define DEFINE_ALIAS(name, canonical) PFN_##canonical name;
DEFINE_COMMAND(vkGetInstanceProcAddr)
DEFINE_COMMAND(vkCreateInstance)
INSTANCE_COMMANDS(DEFINE_COMMAND, DEFINE_ALIAS)
DEVICE_COMMANDS(DEFINE_COMMAND, DEFINE_ALIAS)

void load_loader(const char *path, PFN_vkGetInstanceProcAddr (*wrap)(PFN_vkGetInstanceProcAddr)) {
    void *loader = dlopen(path, RTLD_NOW);
    if (!loader)
        give_up("cannot load the Vulkan loader %s", path);
    *(void **)&vkGetInstanceProcAddr = dlsym(loader, "vkGetInstanceProcAddr");
    if (wrap)
        vkGetInstanceProcAddr = wrap(vkGetInstanceProcAddr);
    vkCreateInstance = (PFN_vkCreateInstance)vkGetInstanceProcAddr(NULL, "vkCreateInstance");
}

#define LOAD_ALIAS(name, canonical) name = (PFN_##canonical)address(owner, #name);
#define LOAD_COMMAND(name) LOAD_ALIAS(name, name)

void load_instance_commands(VkInstance instance) {
    PFN_vkGetInstanceProcAddr address = vkGetInstanceProcAddr;
    VkInstance owner = instance;
    INSTANCE_COMMANDS(LOAD_COMMAND, LOAD_ALIAS)
}

void load_device_commands(VkDevice device) {
    PFN_vkGetDeviceProcAddr address = vkGetDeviceProcAddr;
    VkDevice owner = device;
    DEVICE_COMMANDS(LOAD_COMMAND, LOAD_ALIAS)
}
