#include "benchmark/pools.h"

#include "support/random.h"

enum {
    FRAME_SETS = 2048,
    FRAME_TIMESTAMPS = 256,
    FRAME_OCCLUSIONS = 512,
    FRAMES_IN_FLIGHT = 2,
    MOST_OBJECTS = 1024,
    MOST_UNITS = 1 << 20,
    SLOTS_EACH = 8, // of a pool, command buffer or submission, where their number is what grows
};

typedef struct {
    VkCommandBuffer cb;
    VkFence fence;
    VkQueryPool queries;
    VkDescriptorPool descriptors;
} Group;

static uint32_t size;
static uint64_t turn;
static Group groups[MOST_OBJECTS];
static VkQueryPool occlusions;
static VkSemaphore timeline;
static VkDescriptorSet sets[MOST_UNITS / 16];
static uint32_t order[MOST_UNITS];

static Group new_group(VkCommandPool commands, uint32_t queries, uint32_t set_count,
                       VkDescriptorPoolCreateFlags flags) {
    return (Group){new_command_buffer(commands, VK_COMMAND_BUFFER_LEVEL_PRIMARY), new_fence(),
                   ready_query_pool(TIMESTAMP, queries), new_descriptor_pool(set_count, flags)};
}

static void bind(VkCommandBuffer cb, VkPipelineLayout layout, VkDescriptorSet set) {
    vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0, NULL);
}

// The commands are interleaved, as in a renderer, so that few of them merge into runs.
static void record_frame(const Group *group, VkQueryPool timestamps, VkQueryPool occlusion_pool, uint32_t frame) {
    VkPipelineLayout layout = usual_pipeline_layout();
    VkDescriptorSetAllocateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, group->descriptors, 1,
                                        &(VkDescriptorSetLayout){usual_set_layout()}};
    begin(group->cb);
    for (uint32_t i = 0; i < FRAME_SETS; i++) {
        VkDescriptorSet set;
        MUST(vkAllocateDescriptorSets(session.device, &info, &set));
        bind(group->cb, layout, set);
        if (i % 8 == 0)
            vkCmdWriteTimestamp(group->cb, BOTTOM, timestamps, frame * FRAME_TIMESTAMPS + i / 8);
        if (i % 4 == 0)
            vkCmdBeginQuery(group->cb, occlusion_pool, frame * FRAME_OCCLUSIONS + i / 4, 0);
        if (i % 4 == 3)
            vkCmdEndQuery(group->cb, occlusion_pool, frame * FRAME_OCCLUSIONS + i / 4);
    }
    finish(group->cb);
}

static void reset_frame(const Group *group, VkQueryPool timestamps, VkQueryPool occlusion_pool, uint32_t frame) {
    vkResetQueryPool(session.device, timestamps, frame * FRAME_TIMESTAMPS, FRAME_TIMESTAMPS);
    vkResetQueryPool(session.device, occlusion_pool, frame * FRAME_OCCLUSIONS, FRAME_OCCLUSIONS);
    MUST(reset_descriptor_pool(group->descriptors));
}

static void retire_frame(uint32_t frame) {
    wait_and_reset(groups[frame].fence);
    read_slots(groups[0].queries, frame * FRAME_TIMESTAMPS, FRAME_TIMESTAMPS);
    read_slots(occlusions, frame * FRAME_OCCLUSIONS, FRAME_OCCLUSIONS);
    reset_frame(&groups[frame], groups[0].queries, occlusions, frame);
}

static void submit_frame(uint32_t frame) {
    record_frame(&groups[frame], groups[0].queries, occlusions, frame);
    MUST(SUBMIT(.run = {groups[frame].cb}, .fence = groups[frame].fence));
}

// The frames in flight share the two query pools, a range each.
void prepare_frames(uint32_t frames) {
    size = frames;
    turn = 0;
    for (uint32_t i = 0; i < frames; i++)
        groups[i] = new_group(usual_command_pool(0), frames * FRAME_TIMESTAMPS, FRAME_SETS, 0);
    occlusions = ready_query_pool(OCCLUSION, frames * FRAME_OCCLUSIONS);
    for (; turn + 1 < frames; turn++)
        submit_frame((uint32_t)turn);
}

double run_frame(void) {
    double start = now();
    submit_frame((uint32_t)(turn++ % size));
    retire_frame((uint32_t)(turn % size));
    return now() - start;
}

void prepare_ascending(uint32_t count) {
    size = count;
    groups[0] = new_group(usual_command_pool(0), count, 1, 0);
    for (uint32_t i = 0; i < count; i++)
        order[i] = i;
}

void prepare_descending(uint32_t count) {
    prepare_ascending(count);
    for (uint32_t i = 0; i < count; i++)
        order[i] = count - 1 - i;
}

void prepare_scattered(uint32_t count) {
    prepare_ascending(count);
    uint64_t random = 1;
    for (uint32_t i = count; i > 1; i--) {
        uint32_t other = (uint32_t)(next_random(&random) >> 33) % i;
        uint32_t slot = order[i - 1];
        order[i - 1] = order[other];
        order[other] = slot;
    }
}

double run_timestamps(void) {
    const Group group = groups[0];
    vkResetQueryPool(session.device, group.queries, 0, size);
    double start = now();
    begin(group.cb);
    for (uint32_t i = 0; i < size; i++)
        vkCmdWriteTimestamp(group.cb, BOTTOM, group.queries, order[i]);
    submit_and_wait(group.cb, group.fence);
    return (now() - start) / size;
}

double run_slots_through_their_life(void) {
    double start = now();
    run_timestamps();
    read_slots(groups[0].queries, 0, size);
    return (now() - start) / size;
}

void prepare_pairs(uint32_t count) {
    prepare_ascending(count);
    occlusions = new_query_pool(OCCLUSION, count);
}

double run_pairs(void) {
    const Group group = groups[0];
    vkResetQueryPool(session.device, occlusions, 0, size);
    double start = now();
    begin(group.cb);
    for (uint32_t i = 0; i < size; i++) {
        vkCmdBeginQuery(group.cb, occlusions, i, 0);
        vkCmdEndQuery(group.cb, occlusions, i);
    }
    submit_and_wait(group.cb, group.fence);
    return (now() - start) / size;
}

void prepare_written(uint32_t count) {
    prepare_ascending(FRAME_SETS);
    run_timestamps();
    size = count;
}

static uint32_t calls_to_time(void) {
    return size < FRAME_SETS ? FRAME_SETS : 64;
}

double run_host_resets(void) {
    uint32_t calls = calls_to_time();
    double start = now();
    for (uint32_t i = 0; i < calls; i++)
        vkResetQueryPool(session.device, groups[0].queries, i * size % FRAME_SETS, size);
    return (now() - start) / calls;
}

double run_reads(void) {
    uint32_t calls = calls_to_time();
    double start = now();
    for (uint32_t i = 0; i < calls; i++)
        read_slots(groups[0].queries, i * size % FRAME_SETS, size);
    return (now() - start) / calls;
}

// The slots have just been written and waited for, and a later write to the same pool is still in flight.
void prepare_beside_work(uint32_t count) {
    prepare_ascending(count + 1);
    size = count;
    groups[1].cb = record();
    vkCmdResetQueryPool(groups[1].cb, groups[0].queries, count, 1);
    finish(groups[1].cb);
}

static double time_beside_work(bool resets) {
    run_timestamps();
    MUST(submit(groups[1].cb));
    double clock_start = now();
    double start = now();
    if (resets)
        vkResetQueryPool(session.device, groups[0].queries, 0, size);
    else
        read_slots(groups[0].queries, 0, size);
    return (now() - start) - (start - clock_start); // one call is too short to hide the clock's own cost
}

double run_reset_beside_work(void) {
    return time_beside_work(true);
}

double run_read_beside_work(void) {
    return time_beside_work(false);
}

static void allocate_all(void) {
    VkDescriptorSetAllocateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, groups[0].descriptors, 1,
                                        &(VkDescriptorSetLayout){usual_set_layout()}};
    for (uint32_t i = 0; i < size; i++)
        MUST(vkAllocateDescriptorSets(session.device, &info, &sets[i]));
}

static void prepare_sets_with(uint32_t count, VkDescriptorPoolCreateFlags flags) {
    size = count;
    groups[0] = new_group(usual_command_pool(0), 1, count, flags);
    allocate_all();
}

void prepare_sets(uint32_t count) {
    prepare_sets_with(count, 0);
}

void prepare_freeable_sets(uint32_t count) {
    prepare_sets_with(count, FREE_SETS);
}

double run_binds(void) {
    const Group group = groups[0];
    VkPipelineLayout layout = usual_pipeline_layout();
    double start = now();
    begin(group.cb);
    for (uint32_t i = 0; i < size; i++)
        bind(group.cb, layout, sets[i]);
    submit_and_wait(group.cb, group.fence);
    return (now() - start) / size;
}

double run_allocations(void) {
    double start = now();
    MUST(reset_descriptor_pool(groups[0].descriptors));
    allocate_all();
    return (now() - start) / size;
}

double run_sets_through_their_life(void) {
    return run_allocations() + run_binds();
}

void prepare_groups(uint32_t count) {
    size = count;
    for (uint32_t i = 0; i < count; i++)
        groups[i] = new_group(usual_command_pool(0), count * SLOTS_EACH, count, 0);
}

static void use(VkCommandBuffer cb, const Group *pools, uint32_t first_slot) {
    bind(cb, usual_pipeline_layout(), new_set(pools->descriptors));
    for (uint32_t slot = first_slot; slot < first_slot + SLOTS_EACH; slot++)
        vkCmdWriteTimestamp(cb, BOTTOM, pools->queries, slot);
}

static void read_and_reset(const Group *pools, uint32_t slots) {
    read_slots(pools->queries, 0, slots);
    vkResetQueryPool(session.device, pools->queries, 0, slots);
    MUST(reset_descriptor_pool(pools->descriptors));
}

double run_pools(void) {
    double start = now();
    begin(groups[0].cb);
    for (uint32_t i = 0; i < size; i++)
        use(groups[0].cb, &groups[i], 0);
    submit_and_wait(groups[0].cb, groups[0].fence);
    for (uint32_t i = 0; i < size; i++)
        read_and_reset(&groups[i], SLOTS_EACH);
    return (now() - start) / size;
}

static VkCommandBuffer record_share(uint32_t index) {
    begin(groups[index].cb);
    use(groups[index].cb, &groups[0], index * SLOTS_EACH);
    return finish(groups[index].cb);
}

double run_command_buffers(void) {
    static VkCommandBuffer all[MOST_OBJECTS];
    double start = now();
    for (uint32_t i = 0; i < size; i++)
        all[i] = record_share(i);
    VkSubmitInfo info = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = size, .pCommandBuffers = all};
    MUST(vkQueueSubmit(session.queues[0], 1, &info, groups[0].fence));
    wait_and_reset(groups[0].fence);
    read_and_reset(&groups[0], size * SLOTS_EACH);
    return (now() - start) / size;
}

double run_submissions(void) {
    double start = now();
    for (uint32_t i = 0; i < size; i++)
        MUST(SUBMIT(.run = {record_share(i)}, .fence = groups[i].fence));
    for (uint32_t i = 0; i < size; i++)
        wait_and_reset(groups[i].fence);
    read_and_reset(&groups[0], size * SLOTS_EACH);
    return (now() - start) / size;
}

void prepare_never_waits(uint32_t count) {
    prepare_groups(1);
    size = count;
    turn = 0;
    timeline = new_timeline();
    MUST(try_begin(groups[0].cb, 0, NULL));
    vkCmdResetQueryPool(groups[0].cb, groups[0].queries, 0, SLOTS_EACH);
    use(groups[0].cb, &groups[0], 0);
    finish(groups[0].cb);
}

// Two queues take turns, chained by a timeline. The wait that starts the next run afresh is not timed.
double run_never_waits(void) {
    double start = now();
    for (uint32_t i = 0; i < size; i++, turn++)
        MUST(SUBMIT(.run = {groups[0].cb}, .queue = i % 2, .wait = timeline, .wait_value = turn, .signal = timeline,
                    .signal_value = turn + 1));
    double time = (now() - start) / size;
    wait_idle();
    return time;
}

static struct {
    _Alignas(128) Group group;
    VkQueryPool occlusions;
} workers[WORKER_COUNT];

static void prepare_frame_threads(void) {
    usual_pipeline_layout();
    for (size_t i = 0; i < LENGTH_OF(workers); i++) {
        workers[i].group = new_group(new_command_pool(0, 0), FRAME_TIMESTAMPS, FRAME_SETS, 0);
        workers[i].occlusions = ready_query_pool(OCCLUSION, FRAME_OCCLUSIONS);
    }
}

static double run_frame_thread(uint32_t worker) {
    const Group *group = &workers[worker].group;
    double start = now();
    record_frame(group, group->queries, workers[worker].occlusions, 0);
    reset_frame(group, group->queries, workers[worker].occlusions, 0);
    return now() - start;
}

const ThreadWork frame_threads = {"Recording and resetting their own pools", prepare_frame_threads, run_frame_thread};
