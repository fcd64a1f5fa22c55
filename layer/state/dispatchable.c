#include "state/dispatchable.h"

#include "state/command_buffer.h"
#include "state/queue.h"

ObjectTable all_devices = {.kind = &device_kind};
ObjectTable all_queues = {.kind = &queue_kind};
ObjectTable all_command_buffers = {.kind = &command_buffer_kind};

void dispatchable_finish_tables(void) {
    object_table_finish(&all_devices);
    object_table_finish(&all_queues);
    object_table_finish(&all_command_buffers);
}
