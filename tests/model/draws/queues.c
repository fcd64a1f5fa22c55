#include "model/draws/queues.h"

#include "model/draws/layouts.h"
#include "model/draws/reads.h"

enum { HOST = QUEUES };

static bool is_resource(const void *object) {
    return (uintptr_t)object - (uintptr_t)world.resources < sizeof(world.resources);
}

static bool rests_on(const void *used, const void *object) {
    while (used != object && is_resource(used))
        used = ((const Resource *)used)->base;
    return used == object;
}

Usage usage_of(const void *object) {
    Usage usage = NOT_USED;
    FOR_ALL (const ModelBatch, batch, world.batches) {
        FOR_EACH_OF (const Use, use, batch->uses, batch->is_unfinished ? batch->use_count : 0) {
            if (use->position < batch->finished_ops || !rests_on(use->object, object))
                continue;
            // Destroying it has had its message.
            Usage found = is_resource(use->object) && !is_alive(use->object) ? PERHAPS_USED : use->usage;
            usage = found > usage ? found : usage;
        }
    }
    return usage;
}

static ModelBatch *batch_at(uint32_t queue, uint64_t value) {
    FOR_ALL (ModelBatch, batch, world.batches) {
        if (batch->is_unfinished && batch->queue == queue && batch->value == value)
            return batch;
    }
    return NULL;
}

// At most one queue has deferred batches, and only the first of them waits for a signal that is still to come.
static ModelBatch *first_deferred(void) {
    ModelBatch *first = NULL;
    FOR_ALL (ModelBatch, batch, world.batches) {
        if (batch->is_unfinished && batch->is_deferred && (!first || batch->value < first->value))
            first = batch;
    }
    return first;
}

// NULL after the last.
static ModelBatch *next_in_queue(const ModelBatch *batch) {
    return batch_at(batch->queue, batch->value + 1);
}

static ModelBatch *released_by(uint32_t queue) {
    ModelBatch *first = first_deferred();
    return first && first->waited_queue == queue ? first : NULL;
}

static void prove_value(uint32_t queue, uint64_t value) { // NOLINT(misc-no-recursion)
    FOR_ALL (ModelBatch, batch, world.batches) {
        if (batch->is_unfinished && batch->queue == queue && batch->value <= value) {
            batch->is_unfinished = false;
            prove_value(batch->waited_queue, batch->waited_value);
        }
    }
}

void prove_some_batch(void) {
    const ModelBatch *batch = &world.batches[pick(MOST_BATCHES)];
    if (!batch->is_unfinished || batch->is_deferred)
        return;
    NARRATE("wait for batch %llu of queue %u", (unsigned long long)batch->value, batch->queue);
    MUST(wait_for_value(world.timelines[batch->queue], batch->value));
    compare_messages();
    prove_value(batch->queue, batch->value);
}

void see_some_event(void) {
    const Event *event = &world.events[world.event_count - min_u32(world.event_count, 1 + pick(4))];
    ModelBatch *batch = event->runs == 1 ? batch_at(event->queue, event->value) : NULL;
    if (!batch || batch->is_deferred)
        return;
    NARRATE("see event %d", NUMBER_OF(event, world.events));
    see_event(event->handle, true);
    compare_messages();
    if (event->position > batch->finished_ops)
        batch->finished_ops = event->position;
    prove_value(batch->queue, batch->value - 1);
    prove_value(batch->waited_queue, batch->waited_value);
}

static void release(ModelBatch *batch) {
    for (; batch; batch = next_in_queue(batch))
        batch->is_deferred = false;
}

static void run_released(const ModelBatch *batch) {
    for (; batch; batch = next_in_queue(batch))
        run_layout_steps(batch);
}

// As an empty batch does it for a queue.
static void signal_for_deferred(ModelBatch *deferred) {
    uint32_t queue = deferred->waited_queue;
    NARRATE("signal the timeline of queue %u", queue);
    run_released(deferred);
    if (queue == HOST)
        MUST(signal_value(world.timelines[HOST], ++world.values[HOST]));
    else
        MUST(SUBMIT(.queue = queue, .signal = world.timelines[queue], .signal_value = ++world.values[queue]));
    compare_messages();
    release(deferred);
}

void signal_from_host(void) {
    if (released_by(HOST))
        signal_for_deferred(first_deferred());
}

void finish_all_work(void) {
    if (first_deferred())
        signal_for_deferred(first_deferred());
    NARRATE("wait until idle");
    wait_idle();
    compare_messages();
    FOR_ALL (ModelBatch, batch, world.batches)
        batch->is_unfinished = false;
}

static ModelBatch *start_batch(void) {
    ModelBatch *batch = world.batches;
    while (batch < &world.batches[MOST_BATCHES - 1] && batch->is_unfinished)
        batch++;
    if (batch->is_unfinished)
        finish_all_work();
    const ModelBatch *deferred = first_deferred();
    batch->queue = one_in(2) ? 0 : pick(QUEUES);
    batch->value = world.values[batch->queue] + 1;
    batch->is_deferred = deferred ? deferred->queue == batch->queue : one_in(6);
    batch->waited_queue = (batch->queue + 1 + pick(QUEUES - 1)) % QUEUES;
    batch->waited_value = one_in(3) ? 0 : world.values[batch->waited_queue];
    if (deferred && batch->waited_queue == deferred->queue) {
        batch->waited_value = deferred->value - 1;
    } else if (!deferred && batch->is_deferred) {
        batch->waited_queue = one_in(3) ? HOST : batch->waited_queue;
        batch->waited_value = world.values[batch->waited_queue] + 1;
    }
    batch->finished_ops = batch->use_count = batch->step_count = 0;
    return batch;
}

static VkResult refuse_submits(const char *command) {
    return strstr(command, "vkQueueSubmit") ? VK_ERROR_OUT_OF_DEVICE_MEMORY : VK_SUCCESS;
}

static VkResult submit_to_layer(const Recording *recording, const ModelBatch *batch) {
    const Findings of_layouts = ONLY(COMBINED_LAYOUT) | ONLY(SAMPLED_LAYOUT) | ONLY(BARRIER_LAYOUT) |
                                ONLY(PASS_LAYOUT) | ONLY(RENDERING_LAYOUT) | WARNINGS;
    bool fails = one_in(12);
    inbox.stop_on_error = foreseen() & ~of_layouts || one_in(2);
    session.driver->intercept = fails ? refuse_submits : NULL;
    NARRATE("submit %d as batch %llu of queue %u, after %llu of %u%s%s%s", NUMBER_OF(recording, world.recordings),
            (unsigned long long)batch->value, batch->queue, (unsigned long long)batch->waited_value,
            batch->waited_queue, batch->is_deferred ? ", deferred" : "", fails ? ", failing" : "",
            inbox.stop_on_error ? "" : ", unstopped");
    VkResult result = SUBMIT(.run = {recording->handle}, .queue = batch->queue,
                             .wait = batch->waited_value ? world.timelines[batch->waited_queue] : VK_NULL_HANDLE,
                             .wait_value = batch->waited_value, .signal = world.timelines[batch->queue],
                             .signal_value = batch->value);
    inbox.stop_on_error = true;
    session.driver->intercept = NULL;
    return result;
}

static void accept(const Recording *recording, ModelBatch *batch) {
    batch->is_unfinished = true;
    world.values[batch->queue]++;
    for (uint32_t position = 0; position < recording->op_count; position++) {
        Event *event = recording->ops[position].type == EVENT_OP ? recording->ops[position].event : NULL;
        if (event)
            *event = (Event){event->handle, event->runs + 1, batch->queue, batch->value, position};
    }
}

void submit_recording(Recording *recording) {
    ModelBatch *batch = start_batch();
    ModelBatch *released = released_by(batch->queue);
    Layouts before[IMAGES];
    for (uint32_t i = 0; i < IMAGES; i++)
        before[i] = world.images[i]->layouts;
    judge_batch(recording, batch);
    Findings of_descriptors = foreseen();
    if (!batch->is_deferred)
        run_layout_steps(batch);
    Findings own = foreseen();
    run_released(released);
    VkResult result = submit_to_layer(recording, batch);
    // Layouts need not be judged in a batch that is stopped anyway, nor in those that it would have released.
    if (result != VK_SUCCESS && (of_descriptors & ~WARNINGS || released))
        require_only(of_descriptors);
    if (result == STOPPED && !(own & ~WARNINGS))
        give_up("seed %llu: the model says that step %u must not be stopped", (unsigned long long)world.seed,
                world.step);
    draw_counts.silent_submits += !inbox.count && batch->step_count;
    compare_messages();
    if (result == VK_SUCCESS) {
        accept(recording, batch);
        release(released);
        return;
    }
    for (uint32_t i = 0; i < IMAGES; i++)
        world.images[i]->layouts = before[i];
    forget_layouts(batch);
    for (; released; released = next_in_queue(released))
        forget_layouts(released);
}
