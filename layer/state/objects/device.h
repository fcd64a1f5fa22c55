// A VkDevice and the tables of its children. What is neither atomic nor has a lock of its own is fixed at creation.
//
// Lock order: a command pool's, progress.lock, a query or descriptor pool's, resource_lock, any other. Only the holder
// of progress.lock holds several pools.
#pragma once

#include "state/objects/call_site.h"
#include "state/objects/capabilities.h"
#include "state/objects/object.h"
#include "state/objects/unjudged.h"

typedef enum {
    TABLE_QUERY_POOLS,
    TABLE_DESCRIPTOR_POOLS,
    TABLE_SET_LAYOUTS,
    TABLE_PIPELINE_LAYOUTS,
    TABLE_UPDATE_TEMPLATES,
    TABLE_COMMAND_POOLS,
    TABLE_BUFFERS,
    TABLE_BUFFER_VIEWS,
    TABLE_IMAGES,
    TABLE_IMAGE_VIEWS,
    TABLE_SWAPCHAIN_IMAGES, // what a swapchain's images are like, by its handle
    TABLE_SAMPLERS,
    TABLE_YCBCR_CONVERSIONS,
    TABLE_SHADER_MODULES,
    TABLE_PIPELINES,
    TABLE_SHADERS,
    TABLE_RENDER_PASSES,
    TABLE_VIDEO_SESSIONS,
    TABLE_FENCES,
    TABLE_FIRST_LAZY = TABLE_FENCES, // from here on an object gets its record when it is first used
    TABLE_SEMAPHORES,
    TABLE_EVENTS,
    TABLE_SWAPCHAINS,
    TABLE_MEMORY,
    TABLE_STRUCTURES,
    TABLE_NV_STRUCTURES,
    TABLE_MICROMAPS,
    TABLE_COUNT,
} TableId;

typedef struct Device {
    Object object; // its lock guards `first_queue`, `profiling_holds` and `summary`
    Instance *instance;
    VkDevice handle;
    VkPhysicalDevice physical_device;
    void *dispatch_key;
    PFN_vkGetDeviceProcAddr next_address;
    Features features;
    Capabilities capabilities;
    bool checks_draws;
    bool may_miss_objects;  // they can be created out of the layer's sight, so an unknown handle may be valid
    atomic_bool lost_track; // some state is missing, so the rules that rest on state are withheld
    atomic_bool out_of_memory;
    atomic_bool has_pushed_indices; // some pipeline has had one
    struct Queue *first_queue;
    uint32_t profiling_holds;
    _Atomic uint32_t profiling_period; // counts each taking and giving up of the profiling lock, so is odd while held
    // Owned. They stand in for the objects that there was no memory to track, and never record anything.
    struct CommandBuffer *untracked_command_buffer;
    struct Queue *untracked_queue;
    struct Progress *progress;            // owned
    struct SetStore *sets;                // owned
    struct LayoutStore *layouts;          // owned
    struct SetCensus *census;             // owned; NULL unless a summary is wanted
    struct Summary *summary;              // owned; NULL unless one is wanted
    struct ImageTracking *image_tracking; // owned; NULL unless image layouts are checked
    PFN_vkVoidFunction next[COMMAND_COUNT];
    // Guards the resources' links, the next, and the freeing of sets' contents and pipelines' needs.
    Lock resource_lock;
    struct LossList *losses; // owned; NULL until something is destroyed
    ObjectTable tables[TABLE_COUNT];
    atomic_bool has_reported_end;
    _Atomic uint64_t query_pools_created;
    _Atomic uint64_t descriptor_pools_created;
    _Atomic uint64_t pipelines_checked; // shader objects too
    _Atomic uint64_t draws_checked;     // in the command buffers that were ended
    // Of those draws. One may have several causes.
    _Atomic uint64_t draws_wholly_unjudged;
    _Atomic uint64_t draws_partly_unjudged;
    _Atomic uint64_t draws_unjudged_for[UNJUDGED_CAUSE_COUNT];
    _Atomic uint64_t image_reads_unjudged; // submitted reads of a view whose image's layout was not known
    _Atomic uint64_t message_counts[MESSAGE_COUNT];
} Device;

// Of the whole process. It lasts until the last instance is destroyed.
extern ObjectTable all_devices;

// Most programs have one device, which is then found without hashing. With none, it is a stand-in that is never alive.
extern Object *_Atomic likely_device;

// Lets the device be found by its handle.
void device_publish(Device *device);
// Runs `finish` and ends the device's life, while no search is looking.
void device_retire(Device *device, void (*finish)(Device *device));

static inline Device *device_find(VkDevice handle) {
    Object *likely = ACQUIRE(likely_device);
    return LIKELY(ACQUIRE(likely->live_handle) == POINTER_KEY(handle))
               ? (Device *)likely
               : object_table_find_slowly(&all_devices, POINTER_KEY(handle));
}

// The device of a queue or command buffer that is in no table, if it is one that ran out of memory; else NULL.
COLD Device *device_of_untracked(const void *dispatchable);
// No device is destroyed meanwhile. It visits none if exit() has interrupted a call that creates or destroys one.
COLD void device_visit_all_at_exit(void (*visit)(Device *device));
// The first live device but `except` for which the test holds. Its record stays readable; its tables may not.
COLD Device *device_find_where(const Device *except, bool (*test)(Device *device, const void *context),
                               const void *context);

static inline void *device_child(Device *device, TableId table, uint64_t handle) {
    return object_table_find(&device->tables[table], handle);
}

// A cleared record for an object that was just created, or NULL when memory ran out. It is filled in and then
// published, since another thread may be given the same handle, and use it at once.
void *device_new_child(Device *device, TableId table);
// Accepts NULL. The caller holds no lock, and must not use the record afterwards.
void device_publish_child(Device *device, TableId table, void *child, uint64_t handle, Command command);
// For kinds that get a record when first used. NULL for a null handle, or when memory ran out.
void *device_obtain_child(Device *device, TableId table, uint64_t handle);

static inline void *device_retire_child(Device *device, TableId table, uint64_t handle) {
    return object_table_retire(&device->tables[table], handle);
}

// Safe under any lock; the user hears of it at the next device_tell_of_no_memory. Returns false, to be passed on.
COLD bool device_ran_out_of_memory(Device *device);

// The caller holds no lock.
static inline void device_tell_of_no_memory(Device *device, Command command) {
    if (UNLIKELY(LOAD(device->out_of_memory)))
        instance_tell_of_no_memory(device->instance, command);
}

// For passing one of the layer's limits that affects the whole device. The caller holds no lock.
COLD void device_pass_limit(Device *device, Command command, const char *what);

// Counts a successful acquire, or a release, of the profiling lock.
void device_change_profiling_lock(Device *device, bool acquired);
