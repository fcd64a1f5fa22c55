#include "state/submission/probes.h"

// The memory that a program polls is written a little before the fence behind it is signalled.
#define GRACE_NANOSECONDS UINT64_C(2000000)
#define LAST_WAIT_NANOSECONDS UINT64_C(1000000000)

// VK_NULL_HANDLE if there is none to be had.
static VkFence take_fence(Probes *probes, Device *device) {
    VkFence fence = VK_NULL_HANDLE;
    lock_acquire(&probes->lock);
    const Probe *oldest = probes->pending.count ? probes->pending.items : NULL;
    if (oldest && !oldest->waiters &&
        CALL_DOWN(device, vkGetFenceStatus, device->handle, oldest->fence) == VK_SUCCESS) {
        fence = oldest->fence;
        probes->finished = oldest->stamp;
        ARRAY_REMOVE(probes->pending, 0, 1);
    }
    bool has_room = probes->pending.count < PROBE_LIMIT && ARRAY_RESERVE(probes->pending, 1);
    lock_release(&probes->lock);
    if (fence && CALL_DOWN(device, vkResetFences, device->handle, 1, &fence) == VK_SUCCESS)
        return fence;
    if (fence)
        CALL_DOWN(device, vkDestroyFence, device->handle, fence, NULL);
    VkFenceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
    return has_room && CALL_DOWN(device, vkCreateFence, device->handle, &info, NULL, &fence) == VK_SUCCESS
               ? fence
               : VK_NULL_HANDLE;
}

void probes_add(Probes *probes, Device *device, VkQueue queue, Stamp stamp) {
    VkFence fence = take_fence(probes, device);
    bool is_submitted = fence && CALL_DOWN(device, vkQueueSubmit, queue, 0, NULL, fence) == VK_SUCCESS;
    if (fence && !is_submitted)
        CALL_DOWN(device, vkDestroyFence, device->handle, fence, NULL);
    lock_acquire(&probes->lock);
    if (!is_submitted || !ARRAY_PUSH(probes->pending, (Probe){fence, stamp, 0}))
        probes->unprobed = stamp;
    lock_release(&probes->lock);
}

static Probe *first_from(const Probes *probes, Stamp stamp) {
    ARRAY_FOR_EACH (Probe, probe, probes->pending) {
        if (probe->stamp >= stamp)
            return probe;
    }
    return NULL;
}

Stamp probes_ask(Probes *probes, Device *device, Stamp use) {
    lock_acquire(&probes->lock);
    Probe *found = use > probes->finished ? first_from(probes, use) : NULL;
    Probe probe = found ? *found : (Probe){0};
    // Work that the driver cannot be asked about is taken as finished.
    Stamp finished = !found && use <= probes->unprobed ? use : probes->finished;
    if (found)
        found->waiters++;
    lock_release(&probes->lock);
    if (!found)
        return finished;
    VkResult result = CALL_DOWN(device, vkWaitForFences, device->handle, 1, &probe.fence, VK_TRUE, GRACE_NANOSECONDS);
    lock_acquire(&probes->lock);
    ARRAY_FOR_EACH (Probe, same, probes->pending)
        same->waiters -= same->fence == probe.fence;
    lock_release(&probes->lock);
    return result == VK_TIMEOUT ? finished : probe.stamp;
}

void probes_destroy_fences(Probes *probes, Device *device) {
    // The program has waited for its own work, but not for the fence behind it.
    if (probes->pending.count)
        (void)CALL_DOWN(device, vkWaitForFences, device->handle, 1,
                        &probes->pending.items[probes->pending.count - 1].fence, VK_TRUE, LAST_WAIT_NANOSECONDS);
    ARRAY_FOR_EACH (Probe, probe, probes->pending)
        CALL_DOWN(device, vkDestroyFence, device->handle, probe->fence, NULL);
    probes->pending.count = 0;
}
