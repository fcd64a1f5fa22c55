#include "state/submission/queue.h"
#include "state/commands/marking.h"

static void finish_queue(Object *object) {
    Queue *queue = (Queue *)object;
    ARRAY_FINISH(queue->deferred);
    ARRAY_FINISH(queue->waits);
    ARRAY_FINISH(queue->ops);
    ARRAY_FINISH(queue->signals);
    ARRAY_FINISH(queue->moves);
    ARRAY_FINISH(queue->reads);
    ARRAY_FINISH(queue->movers);
    array_uses_finish(&queue->arrays);
    ARRAY_FINISH(queue->own_fences.pending);
    journal_finish(&queue->journal);
    history_finish(&queue->history);
}

static const ObjectKind queue_kind = {.type = VK_OBJECT_TYPE_QUEUE, .size = sizeof(Queue), .finish = finish_queue};
ObjectTable all_queues = EMPTY_OBJECT_TABLE(all_queues, &queue_kind);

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

uint64_t queue_count_submissions(const Device *device) {
    uint64_t submissions = 0;
    for (size_t i = 0; i < QUEUE_LIMIT && ACQUIRE(device->progress->queues[i]); i++)
        submissions += LOAD(LOAD(device->progress->queues[i])->submission_count);
    return submissions;
}

void queue_retire_all(Device *device) {
    for (Queue *queue = device->first_queue, *next; queue; queue = next) {
        next = queue->sibling;
        finish_queue(&queue->object);
        object_table_retire(&all_queues, LOAD(queue->object.entry.key));
    }
    device->first_queue = NULL;
}

static void find_use(const CommandBuffer *cb, uint32_t position, UseSubject subject, Spot *spot, CallSite *site) {
    const RecordedCall *call = subject.call;
    if (subject.descriptor)
        command_buffer_find_descriptor(cb, position, subject.descriptor);
    if (subject.descriptor && subject.descriptor->is_found)
        call = &subject.descriptor->call;
    ARRAY_FOR_EACH (const SetUse, use, cb->set_uses)
        call = subject.set && use->set == subject.set && use->position == position ? &use->bound : call;
    ARRAY_FOR_EACH (const ObjectUse, use, cb->object_uses)
        call = use->object == subject.object && use->position == position ? &use->call : call;
    const ImageMove *move = subject.object && !call ? image_moves_find_use(&cb->moves, subject.object, position) : NULL;
    if (call)
        *spot = spot_of_mark(call->mark);
    if (call || move)
        *site = call ? recorded_call_site(*call) : image_move_site(move);
}

// The command buffer itself knows more than the history, unless it has been reset since.
static void find_in_command_buffer(Device *device, const PastRun *run, uint32_t position, UseSubject subject,
                                   Whereabouts *where, Command *command) {
    CommandBuffer *cb = (CommandBuffer *)run->command_buffer.object;
    bool is_op = !subject.set && !subject.object && !subject.descriptor && !subject.call;
    CallSite site = subject.call ? recorded_call_site(*subject.call) : (CallSite){*command, 0};
    if (subject.descriptor)
        lock_acquire(&device->resource_lock);
    lock_acquire(&cb->object.lock);
    if (LOAD(cb->recording) == run->recording) {
        Spot spot = spot_of_op(position);
        if (!is_op)
            find_use(cb, position, subject, &spot, &site);
        *where = (Whereabouts){.command_buffer = run->command_buffer};
        label_log_find(cb->label_log.items, cb->label_log.count, spot, where);
    }
    lock_release(&cb->object.lock);
    if (subject.descriptor)
        lock_release(&device->resource_lock);
    where->caller = is_op ? where->caller : site.caller;
    *command = site.command;
}

void queue_describe_use(Device *device, Stamp stamp, Command command, UseSubject subject, History *description) {
    Queue *queue = stamp ? ACQUIRE(device->progress->queues[stamp_queue(stamp)]) : NULL;
    PastRun run;
    Whereabouts where;
    if (queue) {
        description->queue = object_describe(object_ref(&queue->object));
        history_describe_batch(&queue->history, device->progress, stamp, description);
    }
    if (queue && history_find_run(&queue->history, stamp, subject.call ? &subject.call->mark : NULL, &run, &where)) {
        find_in_command_buffer(device, &run, run_position(&run, stamp), subject, &where, &command);
        description->command_buffer = object_describe(where.command_buffer);
        description->labels = where.labels;
        description->recorded_at = where.caller;
    }
    description->command = command < COMMAND_COUNT ? command_info[command].name : "a command";
}

KeptStack queue_find_caller(Device *device, Stamp stamp) {
    Queue *queue = stamp ? ACQUIRE(device->progress->queues[stamp_queue(stamp)]) : NULL;
    PastRun run;
    Whereabouts where;
    if (!queue || !history_find_run(&queue->history, stamp, NULL, &run, &where))
        return 0;
    if (!where.caller)
        find_in_command_buffer(device, &run, run_position(&run, stamp), (UseSubject){0}, &where,
                               &(Command){COMMAND_COUNT});
    return where.caller;
}
