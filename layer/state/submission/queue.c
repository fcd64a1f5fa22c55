#include "state/submission/queue.h"

static void finish(Object *object) {
    Queue *queue = (Queue *)object;
    ARRAY_FINISH(queue->deferred);
    ARRAY_FINISH(queue->waits);
    ARRAY_FINISH(queue->ops);
    ARRAY_FINISH(queue->signals);
    journal_finish(&queue->journal);
    history_finish(&queue->history);
}

static const ObjectKind queue_kind = {.type = VK_OBJECT_TYPE_QUEUE, .size = sizeof(Queue), .finish = finish};
ObjectTable all_queues = {.kind = &queue_kind};

void queue_add(Device *device, VkQueue handle) {
    lock_acquire(&device->object.lock);
    if (handle && !object_table_find(&all_queues, POINTER_KEY(handle))) {
        Queue *queue = object_table_take(&all_queues);
        if (queue) {
            queue->device = device;
            queue->sibling = device->first_queue;
            device->first_queue = queue;
            object_table_publish(&all_queues, &queue->object, POINTER_KEY(handle));
        } else {
            device_ran_out_of_memory(device);
        }
    }
    lock_release(&device->object.lock);
}

Queue *queue_find(VkQueue handle) {
    Queue *queue = object_table_find(&all_queues, POINTER_KEY(handle));
    if (LIKELY(queue))
        return queue;
    Device *device = device_of_untracked(handle);
    return device ? device->untracked_queue : NULL;
}

void queue_retire_all(Device *device) {
    for (Queue *queue = device->first_queue, *next; queue; queue = next) {
        next = queue->sibling;
        finish(&queue->object);
        object_table_retire(&all_queues, LOAD(queue->object.entry.key));
    }
    device->first_queue = NULL;
}

void queue_describe_use(Device *device, Stamp stamp, Command command, History *description) {
    Queue *queue = stamp ? ACQUIRE(device->progress->queues[stamp_queue(stamp)]) : NULL;
    if (queue) {
        description->queue = object_describe(object_ref(&queue->object));
        uint16_t bind_command = history_describe(&queue->history, stamp, description);
        if (command == CMD_vkCmdBindDescriptorSets && bind_command)
            command = (Command)bind_command;
    }
    description->command = command_info[command].name;
}
