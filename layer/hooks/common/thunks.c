#include "hooks/common/thunks.h"

#include "state/submission/queue.h"

Device *thunk_count_command(void *command_buffer, CallSite site) {
    CommandBuffer *cb = count_command(command_buffer, site);
    return cb ? cb->device : NULL;
}

Device *thunk_find_device(void *dispatchable) {
    Device *device = device_find(dispatchable);
    Queue *queue = device ? NULL : queue_find(dispatchable);
    return queue ? queue->device : device;
}
