#include "state/device.h"

#include "state/command_pool.h"
#include "state/descriptor_pool.h"
#include "state/query_pool.h"
#include "state/queue.h"
#include "state/resources.h"
#include "state/sync_objects.h"

// Held while looking at a device that the caller was not given, and while a device's life ends.
static Lock search_lock;

static const ObjectKind *const child_kinds[TABLE_COUNT] = {
    [TABLE_QUERY_POOLS] = &query_pool_kind,
    [TABLE_DESCRIPTOR_POOLS] = &descriptor_pool_kind,
    [TABLE_SET_LAYOUTS] = &set_layout_kind,
    [TABLE_COMMAND_POOLS] = &command_pool_kind,
    [TABLE_FENCES] = &fence_kind,
    [TABLE_SEMAPHORES] = &semaphore_kind,
    [TABLE_EVENTS] = &event_kind,
    [TABLE_SWAPCHAINS] = &swapchain_kind,
    [TABLE_BUFFERS] = &buffer_kind,
    [TABLE_MEMORY] = &memory_kind,
    [TABLE_RENDER_PASSES] = &render_pass_kind,
    [TABLE_VIDEO_SESSIONS] = &video_session_kind,
    [TABLE_STRUCTURES] = &structure_kind,
    [TABLE_NV_STRUCTURES] = &nv_structure_kind,
    [TABLE_MICROMAPS] = &micromap_kind,
};

// Copes with a device that is half built, or already finished.
static void finish(Object *object) {
    Device *device = (Device *)object;
    for (size_t i = 0; i < TABLE_COUNT; i++)
        object_table_finish(&device->tables[i]);
    set_store_destroy(device->sets);
    shape_store_destroy(device->shapes);
    progress_finish(&device->progress);
    capabilities_finish(&device->capabilities);
    text_finish(&device->pool_summaries);
    memory_free(device->untracked_command_buffer);
    memory_free(device->untracked_queue);
    device->sets = NULL;
    device->shapes = NULL;
    device->untracked_command_buffer = NULL;
    device->untracked_queue = NULL;
}

const ObjectKind device_kind = {.type = VK_OBJECT_TYPE_DEVICE, .size = sizeof(Device), .finish = finish};

Device *device_create(Instance *instance, VkPhysicalDevice physical_device, const VkDeviceCreateInfo *info) {
    Device *device = object_table_take(&all_devices);
    if (!device)
        return NULL;
    device->instance = instance;
    device->physical_device = physical_device;
    for (size_t i = 0; i < TABLE_COUNT; i++)
        device->tables[i].kind = child_kinds[i];
    features_read(&device->features, info);
    device->sets = set_store_create();
    device->shapes = memory_allocate(1, sizeof(*device->shapes));
    device->untracked_command_buffer = memory_allocate_lines(sizeof(CommandBuffer));
    device->untracked_queue = memory_allocate_lines(sizeof(Queue));
    if (!device->sets || !device->shapes || !device->untracked_command_buffer || !device->untracked_queue ||
        !capabilities_init(&device->capabilities, instance, physical_device, info)) {
        device_discard(device);
        return NULL;
    }
    command_buffer_init(device->untracked_command_buffer, device, NULL, VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    device->untracked_queue->device = device;
    device->progress.queue_capacity = min_u32(device->capabilities.queue_count, QUEUE_LIMIT);
    return device;
}

void device_connect(Device *device, VkDevice handle, PFN_vkGetDeviceProcAddr next_address) {
    device->handle = handle;
    device->dispatch_key = dispatch_key_of(handle);
    device->next_address = next_address;
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        if (command_info[i].on_device)
            device->next[i] = next_address(handle, command_info[i].name);
        if (!device->next[i])
            device->next[i] = device->instance->next[i];
    }
    dispatch_fill_aliases(device->next);
    object_table_publish(&all_devices, &device->object, POINTER_KEY(handle));
}

void device_discard(Device *device) {
    finish(&device->object);
    object_table_give_back(&all_devices, &device->object);
}

void device_destroy(Device *device) {
    for (Object *pool = object_table_first(&device->tables[TABLE_COMMAND_POOLS]); pool; pool = pool->next_record)
        command_pool_free_all((CommandPool *)pool);
    queue_retire_all(device);
    // Finishing comes first: once retired, the record may go to another device.
    lock_acquire(&search_lock);
    finish(&device->object);
    object_table_retire(&all_devices, POINTER_KEY(device->handle));
    lock_release(&search_lock);
}

Device *device_search(const Device *except, bool (*test)(Device *device, const void *context), const void *context) {
    lock_acquire(&search_lock);
    Object *object = object_table_first(&all_devices);
    while (object && !(object_is_alive(object) && (Device *)object != except && test((Device *)object, context)))
        object = object->next_record;
    lock_release(&search_lock);
    return (Device *)object;
}

// The handle is only followed once memory has run out, since before that it must be garbage.
static bool may_own_untracked(Device *device, const void *dispatchable) {
    return LOAD(device->out_of_memory) && dispatch_key_of(dispatchable) == device->dispatch_key;
}

Device *device_of_untracked(const void *dispatchable) {
    return dispatchable ? device_search(NULL, may_own_untracked, dispatchable) : NULL;
}

void *device_add_child(Device *device, TableId table, uint64_t handle, Command command) {
    ObjectOutcome outcome;
    void *child = object_table_obtain(&device->tables[table], handle, true, &outcome);
    if (outcome == OBJECT_NO_MEMORY)
        device_ran_out_of_memory(device);
    device_tell_of_no_memory(device, command);
    return outcome == OBJECT_NEW ? child : NULL;
}

void *device_obtain_child(Device *device, TableId table, uint64_t handle) {
    void *child = device_child(device, table, handle);
    if (child || !handle)
        return child;
    ObjectOutcome outcome;
    child = object_table_obtain(&device->tables[table], handle, false, &outcome);
    if (!child)
        device_ran_out_of_memory(device);
    return child;
}

bool device_ran_out_of_memory(Device *device) {
    atomic_store(&device->lost_track, true);
    atomic_store(&device->out_of_memory, true);
    return false;
}

void device_pass_limit(Device *device, Command command, const char *what) {
    if (!atomic_exchange(&device->lost_track, true))
        reporter_notice(&device->instance->reporter, RULE_NOT_TRACKED, command_info[command].name, what);
}

void device_change_profiling_lock(Device *device, bool acquired) {
    lock_acquire(&device->object.lock);
    if (acquired ? device->profiling_holds++ == 0 : device->profiling_holds && --device->profiling_holds == 0)
        atomic_fetch_add(&device->profiling_spell, 1);
    lock_release(&device->object.lock);
}
