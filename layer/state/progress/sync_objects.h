// Fences, semaphores and swapchains: what seeing each one signalled would prove.
// The caller holds the device's progress.lock, which guards them all. Every function accepts a NULL record.
#pragma once

#include "state/objects/device.h"
#include "state/progress/progress.h"
#include "state/progress/timeline.h"

enum { SWAPCHAIN_IMAGE_LIMIT = 64 };

// What fences and semaphores start with.
typedef struct {
    Object object;
    bool shared;
    atomic_bool is_exempt; // a call that needs it to itself has not returned, so the driver must not be asked. Cleared
                           // without the lock
} Signallable;

typedef struct {
    Signallable base;
    _Atomic Stamp stamp;
    bool is_exportable; // so that it can become shared while its work is running
} Fence;

typedef struct {
    Signallable base;
    _Atomic Stamp stamp; // of a binary semaphore's latest signal
    Timeline timeline;
    bool is_timeline;
} Semaphore;

typedef struct {
    Object object;
    _Atomic Stamp presents[SWAPCHAIN_IMAGE_LIMIT]; // the latest of each image
    Timeline present_ids;
} Swapchain;

extern const ObjectKind fence_kind;
extern const ObjectKind semaphore_kind;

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

void swapchain_acquire(Progress *progress, Swapchain *swapchain, uint32_t image, Semaphore *semaphore, Fence *fence);
void swapchain_destroy(Swapchain *swapchain);

// These ask the driver about what is shared, in calls that never block.
void semaphore_poll(Device *device, Semaphore *semaphore);
// Passes over whatever has no unproved work, and stops once the use is proved.
void sync_objects_poll_for(Device *device, Stamp use);
