#include "state/submission/names.h"

#include "state/commands/command_buffer.h"
#include "state/submission/queue.h"

static Object *find_object(Device *device, VkObjectType type, uint64_t handle) {
    ObjectTable *const dispatchables[] = {&all_devices, &all_queues, &all_command_buffers};
    for (size_t i = 0; i < LENGTH_OF(dispatchables); i++) {
        if (dispatchables[i]->kind->type == type)
            return object_table_find(dispatchables[i], handle);
    }
    for (TableId table = 0; table < TABLE_COUNT; table++) {
        if (device->tables[table].kind->type == type && table != TABLE_SWAPCHAIN_IMAGES)
            return table >= TABLE_FIRST_LAZY ? device_obtain_child(device, table, handle)
                                             : device_child(device, table, handle);
    }
    return NULL;
}

void device_name_object(Device *device, VkObjectType type, uint64_t handle, const char *name, Command command) {
    bool named = true;
    if (type == VK_OBJECT_TYPE_DESCRIPTOR_SET) {
        DescriptorSet *set = descriptor_set_find(device, HANDLE_OF(VkDescriptorSet, handle));
        named = !set || descriptor_set_set_name(device->sets, set, name);
    } else {
        Object *object = find_object(device, type, handle);
        named = !object || object_set_name(object, name);
    }
    if (!named)
        instance_tell_of_no_memory(device->instance, command);
    device_tell_of_no_memory(device, command);
}
