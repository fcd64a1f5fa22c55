#include "benchmark/game.h"

#include "support/random.h"

#include <pthread.h>

static _Thread_local uint32_t thread_number;

// The first draw of a pass reads the target of the pass before.
void record_draw(Part *part, uint32_t draw) {
    VkCommandBuffer cb = part->cb;
    uint32_t pass = draw / DRAWS_EACH_PASS;
    bool is_first = draw % DRAWS_EACH_PASS == 0;
    if (is_first)
        begin_pass(cb, pass);
    if (draw % DRAWS_EACH_PIPELINE == 0) {
        vkCmdBindPipeline(cb, GRAPHICS, level.pipelines[draw / DRAWS_EACH_PIPELINE % PIPELINES]);
        vkCmdWriteTimestamp(cb, BOTTOM, part->timers, draw / DRAWS_EACH_PIPELINE);
    }
    bind_object(cb, draw);
    if (draw % DRAWS_EACH_TRANSIENT == 0) {
        uint32_t transient = draw / DRAWS_EACH_TRANSIENT;
        if (transient % part->batch == 0)
            allocate_materials(part->pool, part->batch, part->fresh);
        write_material(part->fresh[transient % part->batch], part->images[transient]);
        bind_material(cb, part->fresh[transient % part->batch]);
    } else if (draw % 2 == 0) {
        bind_material(cb, part->chosen[draw / 2]);
    }
    push_decal(cb, is_first ? (pass + PASSES - 1) % PASSES : PASSES + draw % (TABLE_SIZE / 2));
    vkCmdDraw(cb, 3, 1, 0, 0);
    if ((draw + 1) % DRAWS_EACH_PASS == 0)
        end_pass(cb, pass);
}

static void record_part(Part *part) {
    begin(part->cb);
    for (uint32_t draw = 0; draw < part->draws; draw++)
        record_draw(part, draw);
    finish(part->cb);
}

static void retire_part(const Part *part) {
    read_slots(part->timers, 0, part->draws / DRAWS_EACH_PIPELINE);
    vkResetQueryPool(session.device, part->timers, 0, part->draws / DRAWS_EACH_PIPELINE);
    MUST(reset_descriptor_pool(part->pool));
}

double time_game_frame(void (*record_frame)(Part *part)) {
    choose(first_part);
    double start = now();
    replace_views(first_part);
    record_frame(first_part);
    MUST(SUBMIT(.run = {first_part->cb}, .fence = level.fences[0]));
    wait_and_reset(level.fences[0]);
    retire_part(first_part);
    level.frame++;
    return now() - start;
}

double run_game_frame(void) {
    return time_game_frame(record_part);
}

// Each call moves on through the thread's own memory, of which a frame covers many times the L2 cache.
static VkResult evict_caches(const char *command) {
    enum { LINE = 64, LINES_EACH_CALL = 8, BYTES = 32 << 20 };
    static volatile char memory[WORKER_COUNT][BYTES];
    static struct { _Alignas(128) size_t next; } places[WORKER_COUNT];
    for (size_t i = 0; i < LINES_EACH_CALL; i++)
        memory[thread_number][places[thread_number].next++ * LINE % BYTES]++;
    return VK_SUCCESS;
}

void prepare_busy_level(uint32_t materials) {
    prepare_level(materials);
    for (size_t frame = 0; frame < IN_FLIGHT; frame++) {
        for (size_t i = 0; i < WORKER_COUNT; i++) {
            level.parts[frame][i].draws = (i ? PASSES / 2 : PASSES - PASSES / 2) * DRAWS_EACH_PASS;
            level.parts[frame][i].batch = BATCH;
        }
    }
    session.driver->intercept = evict_caches;
    for (size_t i = 0; i < IN_FLIGHT; i++)
        run_busy_game_frame();
}

static void *record_beside(void *argument) {
    Part *part = argument;
    thread_number = 1;
    double start = now();
    record_part(part);
    part->time = now() - start;
    return NULL;
}

// The time is that of both threads together.
double run_busy_game_frame(void) {
    Part *parts = level.parts[level.frame % IN_FLIGHT];
    VkFence fence = level.fences[level.frame % IN_FLIGHT];
    choose(&parts[0]);
    choose(&parts[1]);
    double start = now();
    if (level.frame >= IN_FLIGHT) {
        wait_and_reset(fence);
        retire_part(&parts[0]);
        retire_part(&parts[1]);
    }
    for (uint32_t i = 0; i < REWRITTEN; i++)
        write_material(level.materials[first_rewritten(level.frame) + i], parts[1].images[TRANSIENTS + i]);
    replace_views(&parts[0]);
    pthread_t helper;
    if (pthread_create(&helper, NULL, record_beside, &parts[1]) != 0)
        give_up("cannot start a thread");
    record_part(&parts[0]);
    pthread_join(helper, NULL);
    MUST(SUBMIT(.run = {parts[0].cb, parts[1].cb}, .fence = fence));
    level.frame++;
    return now() - start + parts[1].time;
}

void begin_draws(VkCommandBuffer cb) {
    begin(cb);
    begin_pass(cb, 0);
    vkCmdBindPipeline(cb, GRAPHICS, level.pipelines[0]);
    bind_object(cb, 0);
    bind_material(cb, level.materials[0]);
    push_decal(cb, PASSES);
}

void submit_draws(VkCommandBuffer cb) {
    end_pass(cb, 0);
    submit_and_wait(cb, level.fences[0]);
}

typedef enum { NOTHING_NEW, NEW_OFFSET, NEW_MATERIAL, NEW_PIPELINE, NEW_INDEX, NEW_LABEL, LABEL_ALONE } Change;

static double time_draws(Change change) {
    VkCommandBuffer cb = first_part->cb;
    choose(first_part);
    double start = now();
    begin_draws(cb);
    for (uint32_t draw = 0; draw < CALLS; draw++) {
        if (change == NEW_OFFSET)
            bind_object(cb, draw);
        else if (change == NEW_MATERIAL)
            bind_material(cb, first_part->chosen[draw]);
        else if (change == NEW_PIPELINE)
            vkCmdBindPipeline(cb, GRAPHICS, level.pipelines[draw % PIPELINES]);
        else if (change == NEW_INDEX)
            push_decal(cb, PASSES + draw);
        else if (change >= NEW_LABEL)
            push_label(cb, "A crate by the door");
        if (change != LABEL_ALONE)
            vkCmdDraw(cb, 3, 1, 0, 0);
        if (change >= NEW_LABEL)
            vkCmdEndDebugUtilsLabelEXT(cb);
    }
    submit_draws(cb);
    return (now() - start) / CALLS;
}

double run_same_draws(void) {
    return time_draws(NOTHING_NEW);
}

double run_index_draws(void) {
    return time_draws(NEW_INDEX);
}

double run_labels(void) {
    return time_draws(LABEL_ALONE);
}

double run_labelled_draws(void) {
    return time_draws(NEW_LABEL);
}

double run_offset_draws(void) {
    return time_draws(NEW_OFFSET);
}

double run_material_draws(void) {
    return time_draws(NEW_MATERIAL);
}

double run_pipeline_draws(void) {
    return time_draws(NEW_PIPELINE);
}

double run_material_rewrites(void) {
    choose(first_part);
    double start = now();
    for (size_t i = 0; i < CALLS; i++)
        write_material(first_part->chosen[i], first_part->images[i]);
    return (now() - start) / CALLS;
}

double run_pushes(void) {
    choose(first_part);
    double start = now();
    begin(first_part->cb);
    for (size_t i = 0; i < CALLS; i++) {
        VkWriteDescriptorSet writes[MATERIAL_BINDINGS];
        describe_material(VK_NULL_HANDLE, first_part->images[i], writes);
        vkCmdPushDescriptorSetKHR(first_part->cb, GRAPHICS, level.push_layout, 0, MATERIAL_BINDINGS, writes);
    }
    submit_and_wait(first_part->cb, level.fences[0]);
    return (now() - start) / CALLS;
}

double run_table_writes(void) {
    uint32_t elements[CALLS];
    choose(first_part);
    for (size_t i = 0; i < CALLS; i++)
        elements[i] = PASSES + random_below(&first_part->random, TABLE_SIZE - PASSES - STREAMED_VIEWS);
    double start = now();
    for (size_t i = 0; i < CALLS; i++)
        write_combined(level.table, 0, elements[i], first_part->images[i][0]);
    return (now() - start) / CALLS;
}

double run_barriers(void) {
    const VkImageLayout layouts[] = {READ_ONLY, VK_IMAGE_LAYOUT_GENERAL};
    double start = now();
    begin(first_part->cb);
    for (uint32_t way = 0; way < 2; way++) {
        for (size_t i = 0; i < CALLS / 2; i++)
            record_transition(first_part->cb, level.textures[i].image, layouts[way], layouts[1 - way]);
    }
    submit_and_wait(first_part->cb, level.fences[0]);
    return (now() - start) / CALLS;
}

double run_layout_creations(void) {
    VkDescriptorSetLayoutCreateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, NULL, 0,
                                            MATERIAL_BINDINGS, material_bindings};
    double start = now();
    for (size_t i = 0; i < CALLS; i++) {
        VkDescriptorSetLayout layout;
        MUST(vkCreateDescriptorSetLayout(session.device, &info, NULL, &layout));
        vkDestroyDescriptorSetLayout(session.device, layout, NULL);
    }
    return (now() - start) / CALLS;
}

double run_unloading(void) {
    for (uint32_t i = level.texture_count; i-- > 0;) {
        forget(HANDLE_KEY(level.textures[i].view));
        forget(HANDLE_KEY(level.textures[i].image));
        forget(HANDLE_KEY(level.textures[i].memory));
    }
    double start = now();
    for (uint32_t i = 0; i < level.texture_count; i++) {
        vkDestroyImageView(session.device, level.textures[i].view, NULL);
        vkDestroyImage(session.device, level.textures[i].image, NULL);
        vkFreeMemory(session.device, level.textures[i].memory, NULL);
    }
    double time = (now() - start) / level.texture_count;
    load_textures();
    return time;
}

static void prepare_game_threads(void) {
    prepare_level(USUAL_MATERIALS);
}

static double run_game_thread(uint32_t worker) {
    Part *part = &level.parts[0][worker];
    choose(part);
    double start = now();
    for (size_t i = 0; i < TRANSIENTS; i++) {
        VkDescriptorSet set;
        allocate_materials(part->pool, 1, &set);
        write_material(set, part->images[i]);
    }
    MUST(reset_descriptor_pool(part->pool));
    return now() - start;
}

const ThreadWork game_threads = {"Writing materials that share resources", prepare_game_threads, run_game_thread};
