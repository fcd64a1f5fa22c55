// Fences, semaphores, events and swapchains: what seeing each one signalled would prove.
// The caller holds the device's progress.lock, which guards them all. Every function accepts a NULL record.
#pragma once

#include "state/objects/device.h"
#include "state/progress/progress.h"
#include "state/progress/timeline.h"

enum { SWAPCHAIN_IMAGE_LIMIT = 64 };

typedef struct {
    Object object;
    _Atomic Stamp stamp;
    bool shared;
} Fence;

typedef struct {
    Object object;
    _Atomic Stamp stamp; // of a binary semaphore's latest signal
    Timeline timeline;
    bool is_timeline;
    bool shared;
} Semaphore;

typedef struct {
    Object object;
    _Atomic uint64_t is_set; // in execution order
    _Atomic Stamp set;       // the command that set it
    _Atomic Stamp reset;     // until this command is proved, seeing the event set proves only `earlier_set`
    _Atomic Stamp earlier_set;
} Event;

typedef struct {
    Object object;
    _Atomic Stamp presents[SWAPCHAIN_IMAGE_LIMIT]; // the latest of each image
    Timeline present_ids;
} Swapchain;

extern const ObjectKind fence_kind;
extern const ObjectKind semaphore_kind;
extern const ObjectKind event_kind;
extern const ObjectKind swapchain_kind;

// How a payload crosses to or from the outside.
typedef enum {
    SHARING_COPY_OUT, // a sync file: this one signal may be waited for out of sight
    SHARING_COPY_IN,
    SHARING_REFERENCE, // every signal from now on may be
} Sharing;

void fence_observe(Device *device, Fence *fence);
void fence_reset(Device *device, Fence *fence);
void fence_share(Device *device, Fence *fence, Sharing sharing);
void fence_destroy(Device *device, Fence *fence);

void semaphore_observe(Device *device, Semaphore *semaphore, uint64_t value, Seen seen);
void semaphore_share(Device *device, Semaphore *semaphore, Sharing sharing);
void semaphore_destroy(Device *device, Semaphore *semaphore);

void event_execute(Event *event, Journal *journal, bool sets, Stamp proof);
void event_change_on_host(Event *event, bool sets);
void event_observe(Device *device, Event *event, bool is_set);

void swapchain_acquire(Swapchain *swapchain, uint32_t image, Semaphore *semaphore, Fence *fence);
void swapchain_destroy(Swapchain *swapchain);

// Asks the driver about shared fences and timeline semaphores. Those calls never block.
void sync_objects_poll_shared(Device *device);
