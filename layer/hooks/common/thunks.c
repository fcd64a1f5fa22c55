#include "hooks/common/thunks.h"

#include "state/submission/queue.h"

Device *thunk_count_command(void *command_buffer, Entry entry) {
    return call_on_command_buffer(command_buffer, entry).device;
}

Device *thunk_find_device(void *dispatchable) {
    Device *device = device_find(dispatchable);
    Queue *queue = device ? NULL : queue_find(dispatchable);
    return queue ? queue->device : device;
}
