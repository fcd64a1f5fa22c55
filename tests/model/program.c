#include "model/program.h"

#include "support/test.h"

enum { STEPS = 120, FENCES = 3, BINARIES = 2, IMAGES = 2, RECORDINGS = 64, UNUSED = -2 };

#define SWAPCHAIN FAKE(VkSwapchainKHR, 1)

// What the application itself knows, besides the model. It is copied with the model to try an action.
typedef struct {
    Model model;
    uint64_t signalled[MODEL_QUEUES];
    int fences[FENCES]; // the node that each stands for, or UNUSED; likewise the binary semaphores
    int binaries[BINARIES];
    int images[IMAGES]; // the node of each one's present, or UNUSED while the application has it
    int presents[MODEL_BATCHES];
    int present_count;
    int events_used;
} World;

typedef struct {
    ModelBatch batch;
    VkCommandBuffer cb;
} Recording;

static struct {
    uint64_t seed;
    uint64_t random;
    World world;
    World trial;
    unsigned expected;
    int faults_left;
    bool stops_faults;
    bool signals_from_outside;
    bool had_error;
    bool is_over;
    char trace[1 << 15];
    ProgramCounts *counts;

    VkQueryPool pools[MODEL_POOLS];
    VkDescriptorPool descriptor_pools[2];
    VkDescriptorSet sets[MODEL_SETS];
    VkSemaphore timelines[MODEL_TIMELINES];
    VkSemaphore binaries[BINARIES];
    VkFence fences[FENCES];
    VkEvent events[MODEL_EVENTS];
    Recording recordings[RECORDINGS];
    int recording_count;
} run;

static int pick(int choices) {
    run.random = run.random * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (int)((run.random >> 33) % (uint64_t)choices);
}

__attribute__((format(printf, 1, 2))) static void note(const char *format, ...) {
    size_t length = strlen(run.trace);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(run.trace + length, sizeof(run.trace) - length, format, arguments);
    va_end(arguments);
}

static unsigned saying_of(const char *id) {
    const char *const ids[SAYING_COUNT] = {
        TIMESTAMP_NOT_RESET,
        QUERY_NOT_RESET,
        "vkCmdCopyQueryPoolResults-None-09402",
        "vkCmdCopyQueryPoolResults-None-08752",
        "vkCmdCopyQueryPoolResults-queryType-09441",
        NOT_EXECUTABLE,
        "vkGetQueryPoolResults-None-09401",
        "vkGetQueryPoolResults-queryType-09441",
        QUERIES_IN_FLIGHT,
        "vkDestroyQueryPool-queryPool-00793",
        SETS_IN_FLIGHT,
        "vkFreeDescriptorSets-pDescriptorSets-00309",
        "QueryChecks-wait-never-ends",
        "QueryChecks-stale-result",
        "QueryChecks-destroyed-while-copying",
        UPDATE_IN_FLIGHT,
    };
    int index = 0;
    while (index < SAYING_COUNT && strcmp(strchr(id, '-') + 1, ids[index]) != 0)
        index++;
    return 1U << index;
}

// The outside may have put several batches in an order that the layer cannot know, so it does not judge them.
static bool several_wait_for_the_outside(void) {
    int waiters = 0;
    for (const ModelBatch *batch = run.world.model.batches;
         batch < run.world.model.batches + run.world.model.batch_count; batch++)
        waiters += !batch->has_run && batch->wait_timeline == HOST_TIMELINE;
    return run.signals_from_outside && waiters > 1;
}

// Decides whether the action just tried on `run.trial` will be made. `late` is what the batches that it releases are
// told, which cannot stop it.
static bool accept(unsigned said, unsigned late) {
    bool is_fault = (said | late) & ~(unsigned)SAYS_STALE;
    bool is_stopped = said & ~(unsigned)SAYS_STALE;
    if ((said | late) & IS_A_RACE || (late && several_wait_for_the_outside()) ||
        (is_fault && (!run.faults_left || pick(6))))
        return false;
    run.faults_left -= is_fault;
    run.had_error |= is_fault;
    // What a fault that reaches the driver leaves behind is not defined, so the program ends there.
    run.is_over = is_stopped && (!run.stops_faults || said == SAYS_HANG);
    run.expected = is_stopped && run.stops_faults ? said : said | late;
    if (!is_stopped)
        run.world = run.trial;
    return true;
}

static void compare(void) {
    unsigned got = 0;
    for (uint32_t i = 0; i < min_u32(inbox.count, INBOX_CAPACITY); i++)
        got |= saying_of(inbox.messages[i].id);
    note(" -> %#x\n", got);
    if (got != run.expected) {
        (void)fputs(run.trace, stderr);
        give_up("seed %llu: the model says %#x, the layer %#x: %s", (unsigned long long)run.seed, run.expected, got,
                inbox.count ? inbox.messages[0].text : "");
    }
    inbox.count = 0;
    run.counts->calls++;
    for (int i = 0; i < SAYING_COUNT; i++)
        run.counts->sayings[i] += got >> i & 1;
}

static bool has_run(int node) {
    return node == NONE || (node != UNUSED && run.trial.model.batches[run.trial.model.batch_of[node]].has_run);
}

// The odd events are set by the host at the start, and reset by their command.
static bool is_set_by_command(int event) {
    return event % 2 == 0;
}

static ModelCommand random_wait(int queue) {
    const Model *model = &run.trial.model;
    int event = pick(MODEL_EVENTS);
    int node = model->event_nodes[event];
    if (node == NONE || !is_set_by_command(event) || model->batches[model->batch_of[node]].queue != queue)
        return (ModelCommand){.deed = DO_BARRIER};
    const ModelBatch *batch = &model->batches[model->batch_of[node]];
    ModelCommand wait = batch->commands[node - batch->begin_node - 1];
    wait.deed = DO_WAIT_FOR_EVENT;
    return wait;
}

static ModelCommand random_command(int queue) {
    static const uint8_t deeds[] = {DO_WRITE,   DO_WRITE,   DO_WRITE,         DO_WRITE, DO_RESET,
                                    DO_RESET,   DO_COPY,    DO_BIND,          DO_BIND,  DO_CHANGE_EVENT,
                                    DO_BARRIER, DO_BARRIER, DO_WAIT_FOR_EVENT};
    ModelCommand command = {.deed = deeds[pick(LENGTH_OF(deeds))],
                            .target = (uint8_t)(pick(2) ? TIMESTAMP_POOL : pick(MODEL_POOLS)),
                            .first = (uint8_t)pick(MODEL_SLOTS)};
    command.count = (uint8_t)(1 + pick(MODEL_SLOTS - command.first));
    if (command.deed == DO_WRITE && (command.target == COUNTER_POOL || command.count > 3 || pick(3)))
        command.count = 1;
    if (command.deed == DO_CHANGE_EVENT && run.trial.events_used == MODEL_EVENTS)
        command.deed = DO_BIND;
    if (command.deed == DO_WAIT_FOR_EVENT)
        return random_wait(queue);
    command.stage = (uint8_t)(pick(4) ? pick(MODEL_STAGES) : AT_BOTTOM);
    command.held_stage = (uint8_t)pick(MODEL_STAGES);
    command.needs_results = command.target == COUNTER_POOL || pick(2);
    if (command.deed == DO_CHANGE_EVENT)
        command.target = (uint8_t)run.trial.events_used++;
    if (command.deed == DO_BIND) {
        command.target = (uint8_t)pick(MODEL_SETS);
        command.generation = run.trial.model.set_generations[command.target];
    }
    return command;
}

static bool does(const ModelBatch *batch, Deed deed, int target) {
    for (int i = 0; i < batch->command_count; i++) {
        if (batch->commands[i].deed == deed && (target == NONE || batch->commands[i].target == target))
            return true;
    }
    return false;
}

static void record_command(VkCommandBuffer cb, const ModelCommand *command) {
    VkQueryPool pool = run.pools[command->target % MODEL_POOLS];
    static const VkPipelineStageFlagBits stages[MODEL_STAGES] = {TOP, COMPUTE, TRANSFER, BOTTOM};
    VkPipelineStageFlagBits stage = stages[command->stage];
    VkEvent event = run.events[command->target % MODEL_EVENTS];
    bool has_views = command->deed == DO_WRITE && command->count > 1;
    if (has_views)
        begin_rendering(cb, command->count == 2 ? 0x5 : 0xB, 0);
    if (command->deed == DO_WRITE && command->target == TIMESTAMP_POOL)
        timestamp_at(cb, stage, pool, command->first);
    else if (command->deed == DO_WRITE)
        begin_and_end(cb, pool, command->first);
    else if (command->deed == DO_RESET)
        vkCmdResetQueryPool(cb, pool, command->first, command->count);
    else if (command->deed == DO_COPY)
        copy_results(cb, pool, command->first, command->count, command->needs_results ? WAIT : AVAILABILITY);
    else if (command->deed == DO_BIND)
        bind_set(cb, run.sets[command->target]);
    else if (command->deed == DO_BARRIER)
        barrier(cb, stage, stages[command->held_stage]);
    else if (command->deed == DO_WAIT_FOR_EVENT)
        wait_for_event(cb, event, stage, stages[command->held_stage]);
    else if (is_set_by_command(command->target))
        set_event(cb, event, stage, stages[command->held_stage]);
    else
        reset_event(cb, event, stage);
    if (has_views)
        vkCmdEndRendering(cb);
}

static VkCommandBuffer record_batch(const ModelBatch *batch) {
    VkCommandBuffer cb = work();
    for (int i = 0; i < batch->command_count; i++) {
        VkCommandBuffer secondary = pick(4) ? NULL : record_secondary();
        if (!pick(8))
            push_label(cb, "label");
        record_command(secondary ? secondary : cb, &batch->commands[i]);
        if (secondary)
            vkCmdExecuteCommands(cb, 1, &(VkCommandBuffer){finish(secondary)});
    }
    return done(cb);
}

// A batch's commands: new ones, or those of a command buffer that has been submitted before.
static Recording random_recording(int queue) {
    Recording recording = {0};
    if (run.recording_count && !pick(3))
        recording = run.recordings[pick(run.recording_count)];
    if (recording.cb && !does(&recording.batch, DO_CHANGE_EVENT, NONE) &&
        !does(&recording.batch, DO_WAIT_FOR_EVENT, NONE))
        return recording;
    recording = (Recording){.batch.command_count = pick(MODEL_COMMANDS + 1)};
    for (int i = 0; i < recording.batch.command_count; i++) {
        ModelCommand *command = &recording.batch.commands[i];
        *command = random_command(queue);
        if (i && command[-1].deed == DO_WRITE && command->deed >= DO_COPY && command->deed != DO_CHANGE_EVENT &&
            !pick(4))
            *command = (ModelCommand){DO_COPY, command[-1].target, command[-1].first, command[-1].count,
                                      .needs_results = true};
        if (i && command[-1].deed <= DO_RESET && command->deed == DO_WRITE && pick(2)) { // as real programs go on
            int slot = command[-1].deed == DO_RESET ? command[-1].first
                                                    : (command[-1].first + command[-1].count) % MODEL_SLOTS;
            *command = (ModelCommand){DO_WRITE, command[-1].target, (uint8_t)slot, 1, command[-1].stage};
        }
    }
    if (does(&recording.batch, DO_WRITE, COUNTER_POOL) && does(&recording.batch, DO_RESET, COUNTER_POOL))
        recording.batch.command_count = 0;
    return recording;
}

static void choose_wait(ModelBatch *batch, Batch *real) {
    World *trial = &run.trial;
    int binary = pick(BINARIES);
    batch->wait_node = batch->wait_timeline = NONE;
    if (has_run(trial->binaries[binary]) && pick(2)) {
        batch->wait_node = trial->binaries[binary];
        trial->binaries[binary] = UNUSED;
        real->wait = run.binaries[binary];
    } else if (pick(2)) {
        batch->wait_timeline = (batch->queue + 1 + pick(MODEL_TIMELINES - 1)) % MODEL_TIMELINES;
        uint64_t top =
            batch->wait_timeline == HOST_TIMELINE ? trial->model.host_value : trial->signalled[batch->wait_timeline];
        batch->wait_value = !pick(4) || !top ? top + 1 : pick(2) ? top : 1 + (uint64_t)pick((int)top);
        real->wait = run.timelines[batch->wait_timeline];
        real->wait_value = batch->wait_value;
    }
}

static unsigned try_batch(int queue, Recording *recording, Batch *real) {
    World *trial = &run.trial;
    *recording = random_recording(queue);
    ModelBatch *batch = &recording->batch;
    batch->queue = queue;
    batch->pass = pick(MODEL_PASSES);
    *real = (Batch){.pass = (uint32_t)batch->pass, .queue = (uint32_t)queue};
    choose_wait(batch, real);
    int binary = pick(BINARIES);
    bool signals_binary = trial->binaries[binary] == UNUSED && !pick(3);
    batch->signal_value = !signals_binary && pick(3) ? trial->signalled[queue] += 1 + (uint64_t)pick(2) : 0;
    real->signal = signals_binary ? run.binaries[binary] : batch->signal_value ? run.timelines[queue] : VK_NULL_HANDLE;
    real->signal_value = batch->signal_value;
    real->signal_has_no_stage = batch->signal_has_no_stage = real->signal && variant != VARIANT_PLAIN && !pick(3);
    batch->has_full_signal = real->signal && !batch->signal_has_no_stage;
    unsigned said = model_submit(&trial->model, batch);
    if (signals_binary)
        trial->binaries[binary] = trial->model.batches[trial->model.batch_count - 1].signal_node;
    return said;
}

static bool has_room(int batches) {
    return run.trial.model.batch_count + batches <= MODEL_BATCHES;
}

static void note_batch(const ModelBatch *batch, const Batch *real) {
    note(" [pass %d, wait node %d timeline %d>=%d, signal %d%s:", batch->pass, batch->wait_node, batch->wait_timeline,
         (int)batch->wait_value, (int)batch->signal_value, real->signal && !batch->signal_value ? " binary" : "");
    for (const ModelCommand *command = batch->commands; command < batch->commands + batch->command_count; command++)
        note(" %c%d.%d+%d@%d%d%s", "WRCBE|e"[command->deed], command -> target, command -> first, command -> count,
             command -> stage, command -> held_stage, command -> needs_results ? "!" : "");
    note("]");
}

static bool try_submit(void) {
    Recording recordings[2];
    Batch batches[2];
    int count = pick(4) ? 1 : 2;
    int queue = pick(MODEL_QUEUES);
    int fence = pick(FENCES);
    unsigned said = 0;
    if (!has_room(count))
        return false;
    for (int i = 0; i < count; i++)
        said |= try_batch(queue, &recordings[i], &batches[i]);
    if (run.trial.fences[fence] == UNUSED && pick(2)) {
        ModelBatch *last = &run.trial.model.batches[run.trial.model.batch_count - 1];
        run.trial.fences[fence] = last->end_node;
        last->has_full_signal = true;
        batches[count - 1].fence = run.fences[fence];
    }
    if (!accept(said, model_release(&run.trial.model)))
        return false;
    note("submit to %d, fence %d, last node %d", queue, batches[count - 1].fence ? fence : NONE,
         run.trial.model.node_count - 1);
    for (int i = 0; i < count; i++) {
        if (!recordings[i].cb)
            recordings[i].cb = record_batch(&recordings[i].batch);
        if (run.recording_count < RECORDINGS)
            run.recordings[run.recording_count++] = recordings[i];
        batches[i].run[0] = recordings[i].cb;
        note_batch(&recordings[i].batch, &batches[i]);
    }
    submit_batches(batches, (uint32_t)count);
    return true;
}

static bool try_present(void) {
    World *trial = &run.trial;
    int binary = pick(BINARIES);
    uint32_t image = (uint32_t)pick(IMAGES);
    if (!has_room(1) || !has_run(trial->binaries[binary]) || trial->images[image] != UNUSED)
        return false;
    ModelBatch batch = {.queue = pick(MODEL_QUEUES), .wait_node = trial->binaries[binary], .wait_timeline = NONE};
    model_submit(&trial->model, &batch);
    trial->binaries[binary] = UNUSED;
    trial->images[image] = trial->presents[trial->present_count++] = trial->model.node_count - 2;
    VkPresentIdKHR id = {VK_STRUCTURE_TYPE_PRESENT_ID_KHR, NULL, 1, &(uint64_t){(uint64_t)trial->present_count}};
    note("present on %d, waiting for node %d, node %d", batch.queue, batch.wait_node, trial->images[image]);
    vkQueuePresentKHR(queue_at((uint32_t)batch.queue),
                      &(VkPresentInfoKHR){VK_STRUCTURE_TYPE_PRESENT_INFO_KHR, &id, 1, &run.binaries[binary], 1,
                                          &(VkSwapchainKHR){SWAPCHAIN}, &image, NULL});
    return accept(0, 0);
}

static bool try_acquire(void) {
    World *trial = &run.trial;
    uint32_t image = (uint32_t)pick(IMAGES);
    bool by_fence = pick(2);
    int index = pick(by_fence ? FENCES : BINARIES);
    int *signal = by_fence ? &trial->fences[index] : &trial->binaries[index];
    if (!has_run(trial->images[image]) || *signal != UNUSED)
        return false;
    *signal = trial->images[image];
    trial->images[image] = UNUSED;
    session.driver->next_image = image;
    note("acquire node %d", *signal);
    MUST(vkAcquireNextImageKHR(session.device, SWAPCHAIN, 0, by_fence ? VK_NULL_HANDLE : run.binaries[index],
                               by_fence ? run.fences[index] : VK_NULL_HANDLE, &image));
    return accept(0, 0);
}

// Only what has had its waits resolved can be seen to finish.
static bool observe(int node, const char *how) {
    if (node == NONE || !has_run(node))
        return false;
    model_prove(&run.trial.model, node);
    note("%s proves node %d", how, node);
    return accept(0, 0);
}

static bool try_fence(void) {
    int index = pick(FENCES);
    int node = run.trial.fences[index];
    VkFence fences[] = {run.fences[(index + 1) % FENCES], run.fences[index]};
    run.trial.fences[index] = UNUSED;
    if (!observe(node, "a fence"))
        return false;
    session.driver->pending_fence = HANDLE_KEY(fences[0]);
    int way = pick(4);
    VkFenceGetFdInfoKHR sync_file = {VK_STRUCTURE_TYPE_FENCE_GET_FD_INFO_KHR, NULL, fences[1],
                                     VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT};
    MUST(way == 0   ? wait_for_fence(fences[1])
         : way == 1 ? vkGetFenceStatus(session.device, fences[1])
         : way == 2 ? vkWaitForFences(session.device, 2, fences, VK_FALSE, UINT64_MAX)
                    : vkGetFenceFdKHR(session.device, &sync_file, &(int){0}));
    MUST(vkResetFences(session.device, 1, &fences[1]));
    return true;
}

static bool try_timeline(void) {
    int queue = pick(MODEL_QUEUES);
    uint64_t value = 1 + (uint64_t)pick((int)run.trial.signalled[queue] + 1);
    int batch = model_signaller(&run.trial.model, queue, value);
    if (batch == NONE || !observe(run.trial.model.batches[batch].signal_node, "a timeline"))
        return false;
    if (pick(2))
        MUST(wait_for_value(run.timelines[queue], value));
    else
        poll_value(run.timelines[queue], run.trial.model.batches[batch].signal_value);
    return true;
}

static bool try_other_proof(void) {
    const Model *model = &run.trial.model;
    int index = pick(MODEL_QUEUES);
    int batch = model_last_batch(model, index);
    int way = pick(3);
    if (way == 0 && batch != NONE && observe(model->batches[batch].end_node, "an idle queue"))
        return vkQueueWaitIdle(queue_at((uint32_t)index)) == VK_SUCCESS;
    int event = index % MODEL_EVENTS;
    if (way == 1 && model->event_nodes[event] != NONE) {
        model_see_command(&run.trial.model, model->event_nodes[event]);
        note("event %d", event);
        see_event(run.events[event], is_set_by_command(event));
        return accept(0, 0);
    }
    if (way != 2 || !run.trial.present_count)
        return false;
    // Presents to one swapchain are seen in order.
    int count = 1 + pick(run.trial.present_count);
    for (int i = 0; i < count; i++) {
        if (!has_run(run.trial.presents[i]))
            return false;
        model_prove(&run.trial.model, run.trial.presents[i]);
    }
    return observe(run.trial.presents[count - 1], "a present wait") &&
           vkWaitForPresentKHR(session.device, SWAPCHAIN, (uint64_t)count, 0) == VK_SUCCESS;
}

static bool try_host_signal(void) {
    Model *model = &run.trial.model;
    model->host_value++;
    unsigned late = model_release(model);
    if (!accept(0, late))
        return false;
    note("host signal, outside %d", run.signals_from_outside);
    if (!run.signals_from_outside)
        return signal_value(run.timelines[HOST_TIMELINE], model->host_value) == VK_SUCCESS;
    signal_from_outside(run.timelines[HOST_TIMELINE], model->host_value);
    // The layer learns of it at the next observation.
    run.trial = run.world;
    if (!try_timeline())
        MUST(wait_for_value(run.timelines[0], 0));
    run.expected = late;
    return true;
}

static bool try_host_reset(void) {
    ModelPool pool = (ModelPool)pick(MODEL_POOLS);
    int first = pick(MODEL_SLOTS);
    int count = pick(2) ? 1 : 1 + pick(MODEL_SLOTS - first);
    if (!accept(model_host_reset(&run.trial.model, pool, first, count), 0))
        return false;
    note("host reset %d.%d+%d", pool, first, count);
    host_reset(run.pools[pool], (uint32_t)first, (uint32_t)count);
    return true;
}

static bool try_read(void) {
    ModelRead read = {.pool = (ModelPool)(pick(2) ? TIMESTAMP_POOL : pick(MODEL_POOLS)),
                      .first = pick(MODEL_SLOTS),
                      .waits = !pick(3)};
    read.count = pick(2) ? 1 : 1 + pick(MODEL_SLOTS - read.first);
    read.has_words = read.pool != COUNTER_POOL && pick(2);
    for (int slot = 0; !read.waits && slot < MODEL_SLOTS; slot++) {
        if (!model_may_be_available(&run.trial.model, read.pool, slot) ||
            (model_may_be_unavailable(&run.trial.model, read.pool, slot) && !pick(4)))
            read.unavailable |= 1U << slot;
    }
    if (!accept(model_read(&run.trial.model, &read), 0))
        return false;
    note("read %d.%d+%d, waits %d, words %d, unavailable %#x", read.pool, read.first, read.count, read.waits,
         read.has_words, read.unavailable);
    session.driver->unavailable_queries = read.unavailable;
    session.driver->succeeds_when_unavailable = read.has_words && pick(2);
    get_results(run.pools[read.pool], (uint32_t)read.first, (uint32_t)read.count,
                (read.waits ? WAIT : 0) | (read.has_words ? AVAILABILITY : 0));
    return true;
}

static bool try_end_sets(void) {
    int pool = pick(2);
    bool frees = pool && pick(2);
    int first = pool * MODEL_SETS / 2 + (frees ? pick(MODEL_SETS / 2) : 0);
    int count = frees ? 1 : MODEL_SETS / 2;
    if (!accept(
            model_end_sets(&run.trial.model, first, count, frees ? SAYS_SET_IN_FLIGHT : SAYS_DESCRIPTOR_POOL_IN_FLIGHT),
            0))
        return false;
    note("end sets %d+%d", first, count);
    VkResult result = frees ? free_set(run.descriptor_pools[pool], run.sets[first])
                            : reset_descriptor_pool(run.descriptor_pools[pool]);
    for (int set = first; result == VK_SUCCESS && set < first + count; set++)
        run.sets[set] = new_set(run.descriptor_pools[pool]);
    return true;
}

static bool try_update(void) {
    int set = pick(MODEL_SETS);
    int way = pick(3);
    if (!accept(model_update_set(&run.trial.model, set), 0))
        return false;
    note("update set %d", set);
    if (way == 0)
        write_set(run.sets[set]);
    else if (way == 1)
        COPY_SET(run.sets[(set + 1) % MODEL_SETS], 0, run.sets[set], 0, 1);
    else
        write_by_template(run.sets[set], usual_set_layout(), 0, UNIFORM);
    return true;
}

// Programs end by destroying their query pools, after waiting for the device, losing it, or neither.
static void destroy_pools(void) {
    int way = pick(2000);
    bool all_have_run = true;
    for (int batch = 0; batch < run.world.model.batch_count; batch++)
        all_have_run &= run.world.model.batches[batch].has_run;
    bool is_idle = way == 0 || (way < 400 && all_have_run);
    if (way == 0)
        watch_driver("vkDeviceWaitIdle", VK_ERROR_DEVICE_LOST);
    if (is_idle)
        (void)vkDeviceWaitIdle(session.device);
    for (ModelPool pool = 0; pool < MODEL_POOLS; pool++) {
        run.expected = is_idle ? 0 : model_destroy_pool(&run.world.model, pool);
        if (run.expected == SAYS_QUERY_POOL_IN_FLIGHT && !run.had_error) // a valid program stays valid
            continue;
        note("destroy %d", pool);
        vkDestroyQueryPool(session.device, run.pools[pool], NULL);
        compare();
        if (!run.expected || (run.expected == SAYS_QUERY_POOL_IN_FLIGHT && !run.stops_faults))
            forget(HANDLE_KEY(run.pools[pool]));
    }
    session.driver->intercept = NULL;
    if (way == 0)
        RESTART(0);
}

static void start_program(void) {
    run.trace[0] = '\0';
    run.recording_count = 0;
    run.had_error = run.is_over = false;
    run.faults_left = pick(2) ? 0 : 1 + pick(3);
    inbox.stop_on_error = run.stops_faults = pick(2);
    inbox.stop_on_warning = true; // a read that would hang has no results to compare
    variant = (Variant)pick(VARIANT_COUNT);
    run.signals_from_outside = pick(2);
    *session.driver =
        (TestDriver){.reuse_handles = pick(2), .set_handles = pick(2) ? SETS_ALWAYS_NEW : SETS_REPEAT_AFTER_RESET};
    run.world = (World){.fences = {UNUSED, UNUSED, UNUSED}, .binaries = {UNUSED, UNUSED}, .images = {UNUSED, UNUSED}};
    model_init(&run.world.model);

    acquire_profiling_lock();
    run.pools[TIMESTAMP_POOL] = new_query_pool(TIMESTAMP, MODEL_SLOTS);
    run.pools[OCCLUSION_POOL] = new_query_pool(OCCLUSION, MODEL_SLOTS);
    run.pools[COUNTER_POOL] = counter_pool(MODEL_SLOTS, 0, MODEL_PASSES);
    for (ModelPool pool = 0; pool < MODEL_POOLS; pool++) {
        if (pool == COUNTER_POOL || pick(2)) {
            model_host_reset(&run.world.model, pool, 0, MODEL_SLOTS);
            host_reset(run.pools[pool], 0, MODEL_SLOTS);
        }
    }
    for (int set = 0; set < MODEL_SETS; set++) {
        int pool = set / (MODEL_SETS / 2);
        if (set % (MODEL_SETS / 2) == 0)
            run.descriptor_pools[pool] = new_descriptor_pool(MODEL_SETS, pool ? FREE_SETS : 0);
        run.sets[set] = new_set(run.descriptor_pools[pool]);
    }
    for (int i = 0; i < MODEL_TIMELINES; i++)
        run.timelines[i] = i == HOST_TIMELINE && run.signals_from_outside ? shared_timeline() : new_timeline();
    for (int i = 0; i < BINARIES; i++)
        run.binaries[i] = new_binary_semaphore();
    for (int i = 0; i < FENCES; i++)
        run.fences[i] = new_fence();
    for (int i = 0; i < MODEL_EVENTS; i++) {
        run.events[i] = new_event();
        if (!is_set_by_command(i))
            MUST(vkSetEvent(session.device, run.events[i]));
    }
}

void run_random_program(uint64_t seed, ProgramCounts *counts) {
    static bool (*const actions[])(void) = {
        try_submit,      try_submit,      try_submit,     try_submit,   try_submit, try_submit,
        try_submit,      try_submit,      try_read,       try_read,     try_read,   try_read,
        try_host_reset,  try_host_reset,  try_host_reset, try_end_sets, try_fence,  try_timeline,
        try_other_proof, try_host_signal, try_present,    try_acquire,  try_update,
    };
    run.seed = seed;
    run.random = seed * UINT64_C(0x9E3779B97F4A7C15);
    run.counts = counts;
    start_program();
    for (int steps = 1 + pick(STEPS); steps > 0 && !run.is_over; steps--) {
        run.trial = run.world;
        if (actions[pick(LENGTH_OF(actions))]())
            compare();
    }
    for (int reads = pick(2) * 12; reads > 0 && !run.is_over; reads--) { // as a profiler does before it ends
        run.trial = run.world;
        if (try_read())
            compare();
    }
    if (!run.is_over)
        destroy_pools();
    counts->programs++;
    counts->valid_programs += !run.had_error;
    // Blocked batches are abandoned here, which is no part of the program.
    inbox.stop_on_error = false;
    vkDestroySwapchainKHR(session.device, SWAPCHAIN, NULL);
    destroy_objects();
    inbox.count = 0;
}
