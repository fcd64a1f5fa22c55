#include "benchmark/engine.h"

#include "support/actions.h"
#include "support/descriptors.h"
#include "support/random.h"
#include "support/session.h"

enum {
    POOLS_OF_LIVE_SETS = 40,
    MOST_LIVE_SETS = 200000,
    BINDS_EACH_FRAME = 2000,
    TRANSIENT_SETS = 1000,
    ZONES = 128,
    SMALL_SUBMITS = 16,
    CHURNED_SETS = 512,
    MIXED_LAYOUTS = 4,
    LARGEST_ARRAY = 100000,
    MOST_BINDINGS = 1000,
};

// What one recording thread has.
typedef struct {
    _Alignas(128) VkCommandBuffer cb;
    VkDescriptorPool transient;
    uint64_t random;
    VkDescriptorSet chosen[BINDS_EACH_FRAME];
} Recorder;

static struct {
    uint32_t live_count;
    VkDescriptorPool pools[POOLS_OF_LIVE_SETS];
    VkDescriptorSet live[MOST_LIVE_SETS];
    VkDescriptorSetLayout set_layout;
    VkPipelineLayout layout;
    VkDescriptorBufferInfo buffer;
    VkCommandBuffer small[SMALL_SUBMITS];
    VkQueryPool timers;
    VkFence fence;
    Recorder recorders[WORKER_COUNT];
} engine;

static uint32_t pick(Recorder *recorder, uint32_t choices) {
    return random_below(&recorder->random, choices);
}

// Another choice each time, from all the live sets. It is not timed.
static void choose_sets(Recorder *recorder) {
    for (size_t i = 0; i < BINDS_EACH_FRAME; i++)
        recorder->chosen[i] = engine.live[pick(recorder, engine.live_count)];
}

static VkDescriptorSet allocate(VkDescriptorPool pool) {
    VkDescriptorSet set;
    MUST(try_set(pool, engine.set_layout, NULL, &set));
    return set;
}

static void write_one(VkDescriptorSet set) {
    VkWriteDescriptorSet write = {
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, set, 0, 0, 1, UNIFORM, NULL, &engine.buffer};
    vkUpdateDescriptorSets(session.device, 1, &write, 0, NULL);
}

static void bind_one(VkCommandBuffer cb, VkDescriptorSet set) {
    vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_COMPUTE, engine.layout, 0, 1, &set, 0, NULL);
}

static void use_transient_set(const Recorder *recorder) {
    VkDescriptorSet set = allocate(recorder->transient);
    write_one(set);
    bind_one(recorder->cb, set);
}

void prepare_engine(uint32_t live_sets) {
    engine.live_count = live_sets;
    engine.set_layout = usual_set_layout();
    engine.layout = usual_pipeline_layout();
    engine.buffer = (VkDescriptorBufferInfo){usual_buffer(), 0, 16};
    engine.timers = ready_query_pool(TIMESTAMP, 2 * ZONES);
    engine.fence = new_fence();
    for (size_t i = 0; i < POOLS_OF_LIVE_SETS; i++)
        engine.pools[i] = new_descriptor_pool(live_sets / POOLS_OF_LIVE_SETS + 1, FREE_SETS);
    for (uint32_t i = 0; i < live_sets; i++)
        write_one(engine.live[i] = allocate(engine.pools[i % POOLS_OF_LIVE_SETS]));
    for (size_t i = 0; i < SMALL_SUBMITS; i++)
        engine.small[i] = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    for (size_t i = 0; i < WORKER_COUNT; i++)
        engine.recorders[i] = (Recorder){new_command_buffer(new_command_pool(0, 0), VK_COMMAND_BUFFER_LEVEL_PRIMARY),
                                         new_descriptor_pool(TRANSIENT_SETS, 0), i + 1};
    // A program that has run for a while has bound its sets before, and more than once.
    VkCommandBuffer cb = record();
    for (uint32_t i = 0; i < 2 * live_sets; i++)
        bind_one(cb, engine.live[i % live_sets]);
    MUST(vkResetCommandBuffer(finish(cb), 0));
}

// Evenly spaced handles hardly ever collide in the layer's table. Those of a driver that takes each set from the heap
// do.
void prepare_scattered_engine(uint32_t live_sets) {
    session.driver->set_handles = SETS_SCATTERED;
    prepare_engine(live_sets);
}

static void submit_plainly(VkCommandBuffer cb, VkFence fence) {
    VkSubmitInfo info = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &cb};
    MUST(vkEndCommandBuffer(cb));
    MUST(vkQueueSubmit(session.queues[0], 1, &info, fence));
    if (fence)
        wait_and_reset(fence);
}

static void open_zone(VkCommandBuffer cb, uint32_t zone) {
    static const char *const names[] = {"Shadow cascade", "GBuffer", "Lighting", "Post-processing and UI"};
    push_label(cb, names[zone % LENGTH_OF(names)]);
    vkCmdWriteTimestamp(cb, TOP, engine.timers, 2 * zone);
}

static void close_zone(VkCommandBuffer cb, uint32_t zone) {
    vkCmdWriteTimestamp(cb, BOTTOM, engine.timers, 2 * zone + 1);
    vkCmdEndDebugUtilsLabelEXT(cb);
}

double run_engine_frame(void) {
    Recorder *recorder = &engine.recorders[0];
    choose_sets(recorder);
    double start = now();
    for (size_t i = 0; i < SMALL_SUBMITS; i++) {
        begin(engine.small[i]);
        bind_one(engine.small[i], recorder->chosen[i]);
        submit_plainly(engine.small[i], VK_NULL_HANDLE);
    }
    begin(recorder->cb);
    for (uint32_t zone = 0, next = SMALL_SUBMITS, transients = 0; zone < ZONES; zone++) {
        open_zone(recorder->cb, zone);
        for (; next < (zone + 1) * BINDS_EACH_FRAME / ZONES; next++) {
            bind_one(recorder->cb, recorder->chosen[next]);
            for (; transients <= next * TRANSIENT_SETS / BINDS_EACH_FRAME; transients++)
                use_transient_set(recorder);
        }
        close_zone(recorder->cb, zone);
    }
    submit_plainly(recorder->cb, engine.fence);
    read_slots(engine.timers, 0, 2 * ZONES);
    vkResetQueryPool(session.device, engine.timers, 0, 2 * ZONES);
    MUST(reset_descriptor_pool(recorder->transient));
    return now() - start;
}

double run_random_binds(void) {
    Recorder *recorder = &engine.recorders[0];
    choose_sets(recorder);
    double start = now();
    begin(recorder->cb);
    for (size_t i = 0; i < BINDS_EACH_FRAME; i++)
        bind_one(recorder->cb, recorder->chosen[i]);
    submit_plainly(recorder->cb, engine.fence);
    return (now() - start) / BINDS_EACH_FRAME;
}

double run_single_writes(void) {
    Recorder *recorder = &engine.recorders[0];
    choose_sets(recorder);
    double start = now();
    for (size_t i = 0; i < BINDS_EACH_FRAME; i++)
        write_one(recorder->chosen[i]);
    return (now() - start) / BINDS_EACH_FRAME;
}

// Each set was bound in the frame before, so each write is news to the command buffer that is recording.
double run_updates_between_binds(void) {
    const Recorder *recorder = &engine.recorders[0];
    double start = now();
    begin(recorder->cb);
    for (size_t i = 0; i < BINDS_EACH_FRAME; i++) {
        write_one(engine.live[i]);
        bind_one(recorder->cb, engine.live[i]);
    }
    submit_plainly(recorder->cb, engine.fence);
    return (now() - start) / BINDS_EACH_FRAME;
}

// The same for every live set, all in one recording.
double run_batched_updates(void) {
    enum { BATCH = 512 };
    const Recorder *recorder = &engine.recorders[0];
    double start = now();
    begin(recorder->cb);
    for (size_t first = 0; first + BATCH <= engine.live_count; first += BATCH) {
        for (size_t i = first; i < first + BATCH; i++)
            write_one(engine.live[i]);
        for (size_t i = first; i < first + BATCH; i++)
            bind_one(recorder->cb, engine.live[i]);
    }
    submit_plainly(recorder->cb, engine.fence);
    return (now() - start) / engine.live_count;
}

double run_transient_sets(void) {
    const Recorder *recorder = &engine.recorders[0];
    double start = now();
    begin(recorder->cb);
    for (size_t i = 0; i < TRANSIENT_SETS; i++)
        use_transient_set(recorder);
    submit_plainly(recorder->cb, engine.fence);
    MUST(reset_descriptor_pool(recorder->transient));
    return (now() - start) / TRANSIENT_SETS;
}

double run_churn(void) {
    uint32_t victims[CHURNED_SETS];
    for (size_t i = 0; i < CHURNED_SETS; i++)
        victims[i] = pick(&engine.recorders[0], engine.live_count);
    double start = now();
    for (size_t i = 0; i < CHURNED_SETS; i++) {
        VkDescriptorPool pool = engine.pools[victims[i] % POOLS_OF_LIVE_SETS];
        MUST(free_set(pool, engine.live[victims[i]]));
        engine.live[victims[i]] = allocate(pool);
    }
    return (now() - start) / CHURNED_SETS;
}

static VkDescriptorSetLayout mixed_layouts[MIXED_LAYOUTS];
static VkPipelineLayout mixed_pipeline_layouts[MIXED_LAYOUTS];

void prepare_mixed_pools(uint32_t live_sets) {
    prepare_engine(live_sets);
    for (uint32_t i = 0; i < MIXED_LAYOUTS; i++) {
        mixed_layouts[i] = LAYOUT({i, UNIFORM, 1});
        mixed_pipeline_layouts[i] = new_pipeline_layout(&mixed_layouts[i], 1);
    }
}

// Engines put off their frees until the frames that used the sets are over.
double run_batched_churn(void) {
    enum { STEP = 197 }; // it has no factor in common with the batch's size, so each stretch of sets gives one victim
    uint32_t stretch = engine.live_count / CHURNED_SETS;
    uint32_t victims[CHURNED_SETS];
    for (uint32_t i = 0; i < CHURNED_SETS; i++)
        victims[i] = i * STEP % CHURNED_SETS * stretch + pick(&engine.recorders[0], stretch);
    double start = now();
    for (size_t i = 0; i < CHURNED_SETS; i++)
        MUST(free_set(engine.pools[victims[i] % POOLS_OF_LIVE_SETS], engine.live[victims[i]]));
    for (size_t i = 0; i < CHURNED_SETS; i++)
        MUST(try_set(engine.pools[victims[i] % POOLS_OF_LIVE_SETS],
                     mixed_layouts[victims[i] / POOLS_OF_LIVE_SETS % MIXED_LAYOUTS], NULL, &engine.live[victims[i]]));
    double time = (now() - start) / CHURNED_SETS;
    // A set that has been in use costs more to free.
    VkCommandBuffer cb = engine.recorders[0].cb;
    begin(cb);
    for (size_t i = 0; i < 2 * LENGTH_OF(victims); i++) {
        uint32_t victim = victims[i % CHURNED_SETS];
        bind_with(cb, engine.live[victim], mixed_pipeline_layouts[victim / POOLS_OF_LIVE_SETS % MIXED_LAYOUTS]);
    }
    submit_plainly(cb, engine.fence);
    return time;
}

double run_zones(void) {
    VkCommandBuffer cb = engine.recorders[0].cb;
    vkResetQueryPool(session.device, engine.timers, 0, 2 * ZONES);
    double start = now();
    begin(cb);
    for (uint32_t zone = 0; zone < ZONES; zone++) {
        open_zone(cb, zone);
        close_zone(cb, zone);
    }
    submit_plainly(cb, engine.fence);
    return (now() - start) / ZONES;
}

static VkDescriptorBufferInfo infos[LARGEST_ARRAY];
static VkWriteDescriptorSet writes[MOST_BINDINGS];
static uint32_t write_count;

void prepare_array(uint32_t count) {
    for (size_t i = 0; i < LARGEST_ARRAY; i++)
        infos[i] = (VkDescriptorBufferInfo){usual_buffer(), 0, 16};
    VkDescriptorSet set = set_with(LAYOUT({0, UNIFORM, LARGEST_ARRAY, AFTER_BIND | VARIABLE}), 0, LARGEST_ARRAY);
    writes[0] = write_to(set, 0, 0, count, UNIFORM);
}

// The whole array, in writes of that size.
double run_array_writes(void) {
    VkWriteDescriptorSet write = writes[0];
    double start = now();
    for (; write.dstArrayElement < LARGEST_ARRAY; write.dstArrayElement += write.descriptorCount) {
        write.pBufferInfo = &infos[write.dstArrayElement];
        vkUpdateDescriptorSets(session.device, 1, &write, 0, NULL);
    }
    return (now() - start) / LARGEST_ARRAY;
}

static void prepare_layout(uint32_t count, uint32_t spacing) {
    static Slot slots[MOST_BINDINGS];
    for (uint32_t i = 0; i < count; i++)
        slots[i] = (Slot){(i + 1) * spacing - 1, UNIFORM, 1};
    VkDescriptorSet set = set_with(layout_of(slots, count, 0), 0, 0);
    for (write_count = 0; write_count < MOST_BINDINGS; write_count++)
        writes[write_count] = write_to(set, slots[pick(&engine.recorders[0], count)].number, 0, 1, UNIFORM);
}

void prepare_dense_layout(uint32_t count) {
    prepare_layout(count, 1);
}

void prepare_sparse_layout(uint32_t count) {
    prepare_layout(count, 997);
}

double run_binding_writes(void) {
    double start = now();
    for (uint32_t i = 0; i < write_count; i++)
        vkUpdateDescriptorSets(session.device, 1, &writes[i], 0, NULL);
    return (now() - start) / write_count;
}

static void prepare_engine_threads(void) {
    prepare_engine(USUAL_LIVE_SETS);
}

static double run_engine_thread(uint32_t worker) {
    Recorder *recorder = &engine.recorders[worker];
    choose_sets(recorder);
    double start = now();
    begin(recorder->cb);
    for (size_t i = 0; i < BINDS_EACH_FRAME; i++) {
        bind_one(recorder->cb, recorder->chosen[i]);
        if (i % (BINDS_EACH_FRAME / TRANSIENT_SETS) == 0)
            use_transient_set(recorder);
    }
    finish(recorder->cb);
    MUST(reset_descriptor_pool(recorder->transient));
    return now() - start;
}

const ThreadWork engine_threads = {"Binding shared sets, allocating their own", prepare_engine_threads,
                                   run_engine_thread};
