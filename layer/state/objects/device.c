#include "state/objects/device.h"

static const ObjectKind device_kind = {.type = VK_OBJECT_TYPE_DEVICE, .size = sizeof(Device)};

ObjectTable all_devices = EMPTY_OBJECT_TABLE(all_devices, &device_kind);

static Object no_device = {.live_handle = NO_LIVE_HANDLE};
Object *_Atomic likely_device = &no_device;

// Held while looking at a device that the caller was not given, while a device's life ends, and while `likely_device`
// changes.
static Lock search_lock;

static void choose_likely_device(void) {
    Object *object = object_table_first(&all_devices);
    while (object && !object_is_alive(object))
        object = object->next_record;
    RELEASE(likely_device, object ? object : &no_device);
}

void device_publish(Device *device) {
    lock_acquire(&search_lock);
    object_table_publish(&all_devices, &device->object, POINTER_KEY(device->handle));
    choose_likely_device();
    lock_release(&search_lock);
}

void device_retire(Device *device, void (*finish)(Device *device)) {
    // Finishing comes first: once retired, the record may go to another device.
    lock_acquire(&search_lock);
    finish(device);
    object_table_retire(&all_devices, POINTER_KEY(device->handle));
    choose_likely_device();
    lock_release(&search_lock);
}

Device *device_find_where(const Device *except, bool (*test)(Device *device, const void *context),
                          const void *context) {
    lock_acquire(&search_lock);
    Object *object = object_table_first(&all_devices);
    while (object && !(object_is_alive(object) && (Device *)object != except && test((Device *)object, context)))
        object = object->next_record;
    lock_release(&search_lock);
    return (Device *)object;
}

void device_visit_all_at_exit(void (*visit)(Device *device)) {
    if (!lock_acquire_within(&search_lock, EXIT_PATIENCE_MILLISECONDS))
        return;
    Object *object = NULL;
    if (lock_acquire_within(&all_devices.handles.lock, EXIT_PATIENCE_MILLISECONDS)) {
        object = all_devices.records;
        lock_release(&all_devices.handles.lock);
    }
    for (; object; object = object->next_record) {
        if (object_is_alive(object))
            visit((Device *)object);
    }
    lock_release(&search_lock);
}

// The handle is only followed once memory has run out, since before that it must be garbage.
static bool may_own_untracked(Device *device, const void *dispatchable) {
    return LOAD(device->out_of_memory) && dispatch_key_of(dispatchable) == device->dispatch_key;
}

Device *device_of_untracked(const void *dispatchable) {
    return dispatchable ? device_find_where(NULL, may_own_untracked, dispatchable) : NULL;
}

void *device_new_child(Device *device, TableId table) {
    void *child = object_table_take(&device->tables[table]);
    if (!child)
        device_ran_out_of_memory(device);
    return child;
}

void device_publish_child(Device *device, TableId table, void *child, uint64_t handle, Command command) {
    if (child)
        object_table_publish_or_alias(&device->tables[table], child, handle);
    device_tell_of_no_memory(device, command);
}

void *device_obtain_child(Device *device, TableId table, uint64_t handle) {
    void *child = device_child(device, table, handle);
    if (child || !handle)
        return child;
    child = object_table_obtain(&device->tables[table], handle);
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
        atomic_fetch_add(&device->profiling_period, 1);
    lock_release(&device->object.lock);
}
