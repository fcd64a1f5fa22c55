#include "benchmark/destroys.h"

#include "benchmark/work.h"
#include "shaders/draw_fetch_comp.h"
#include "support/random.h"

#include <pthread.h>
#include <sched.h>

enum { MOST_SETS = 100000, FRESH_SETS = 10000, VIEWS = 32, MOST_TEXTURES = 50000 };

// Each set holds two views, of which the shader reads the first.
static struct {
    uint32_t size;
    uint64_t random;
    Texture texture;
    VkDescriptorSetLayout set_layouts[2];
    VkDescriptorSet result;
    VkPipelineLayout layout;
    VkPipeline pipeline;
    VkDescriptorPool pool;
    VkCommandBuffer cb;
    VkFence fence;
    VkDescriptorSet sets[MOST_SETS];
    VkImageView views[MOST_TEXTURES];
} scene;

static VkDescriptorImageInfo sampled(VkImageView view) {
    return (VkDescriptorImageInfo){usual_sampler(), view, READ_ONLY};
}

void prepare_loaded_sets(uint32_t count) {
    scene.size = count;
    scene.texture = texture_in(READ_ONLY, TEXTURE(0));
    scene.set_layouts[0] = LAYOUT({0, COMBINED, 1}, {1, COMBINED, 1});
    scene.set_layouts[1] = LAYOUT({0, STORAGE, 1});
    scene.result = set_with(scene.set_layouts[1], 0, 0);
    WRITE(scene.result, 0, 0, 1, STORAGE);
    scene.layout = new_pipeline_layout(scene.set_layouts, 2);
    scene.pipeline = compute_pipeline_of(scene.layout, (DrawCode)DRAW_CODE(draw_fetch_comp), 0);
    VkDescriptorPoolCreateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, 0, count, 1,
                                       &(VkDescriptorPoolSize){COMBINED, 2 * count}};
    MUST(try_descriptor_pool(&info, &scene.pool));
    scene.cb = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    scene.fence = new_fence();
}

static void create_views(uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        scene.views[i] = unkept_view(scene.texture.image);
}

// The unread binding takes the first `view_count` views in turn.
static void load_sets(uint32_t count, uint32_t view_count) {
    MUST(reset_descriptor_pool(scene.pool));
    for (uint32_t i = 0; i < count; i++) {
        VkDescriptorImageInfo images[] = {sampled(scene.texture.view), sampled(scene.views[i % view_count])};
        MUST(try_set(scene.pool, scene.set_layouts[0], NULL, &scene.sets[i]));
        apply_write(write_of_images(scene.sets[i], 0, 0, LENGTH_OF(images), COMBINED, images));
    }
}

static void submit_dispatches(uint32_t count) {
    begin(scene.cb);
    vkCmdBindPipeline(scene.cb, DISPATCHES, scene.pipeline);
    vkCmdBindDescriptorSets(scene.cb, DISPATCHES, scene.layout, 1, 1, &scene.result, 0, NULL);
    for (uint32_t i = 0; i < count; i++) {
        bind_with(scene.cb, scene.sets[i], scene.layout);
        vkCmdDispatch(scene.cb, 1, 1, 1);
    }
    MUST(SUBMIT(.run = {finish(scene.cb)}, .fence = scene.fence));
}

// Returns the time of the longest.
static double destroy_views(uint32_t count) {
    double longest = 0;
    for (uint32_t i = 0; i < count; i++) {
        double start = now();
        vkDestroyImageView(session.device, scene.views[i], NULL);
        double time = now() - start;
        longest = time > longest ? time : longest;
    }
    return longest;
}

double run_longest_destroy(void) {
    create_views(VIEWS);
    load_sets(scene.size, VIEWS);
    return destroy_views(VIEWS);
}

static atomic_bool is_beside;
static atomic_bool is_destroying;

// What a renderer does meanwhile: it makes a view and drops it, submits, and waits.
static void *work_beside(void *argument) {
    double *longest = argument;
    do {
        double start = now();
        vkDestroyImageView(session.device, unkept_view(scene.texture.image), NULL);
        MUST(SUBMIT(.fence = scene.fence));
        wait_and_reset(scene.fence);
        double time = now() - start;
        *longest = LOAD(is_beside) && time > *longest ? time : *longest; // the first turn only warms the thread
        STORE(is_beside, true);
    } while (LOAD(is_destroying) || *longest == 0);
    return NULL;
}

double run_wait_beside_destroys(void) {
    create_views(VIEWS);
    load_sets(scene.size, VIEWS);
    double longest = 0;
    pthread_t other;
    uses_real_time = true;
    STORE(is_beside, false);
    STORE(is_destroying, true);
    if (pthread_create(&other, NULL, work_beside, &longest) != 0)
        give_up("cannot start a thread");
    while (!LOAD(is_beside))
        sched_yield();
    destroy_views(VIEWS);
    STORE(is_destroying, false);
    pthread_join(other, NULL);
    uses_real_time = false;
    return longest;
}

double run_destroy_of_held_view(void) {
    create_views(1);
    load_sets(scene.size, 1);
    submit_dispatches(scene.size);
    double time = destroy_views(1);
    wait_and_reset(scene.fence);
    return time;
}

void prepare_fresh_frames(uint32_t destroys) {
    prepare_loaded_sets(FRESH_SETS);
    scene.size = destroys;
    for (uint32_t i = 0; i < VIEWS; i++)
        scene.views[i] = scene.texture.view;
}

double run_fresh_frame(void) {
    create_views(scene.size);
    double start = now();
    load_sets(FRESH_SETS, VIEWS);
    submit_dispatches(FRESH_SETS);
    wait_and_reset(scene.fence);
    for (uint32_t i = 0; i < scene.size; i++)
        vkDestroyImageView(session.device, scene.views[i], NULL);
    return now() - start;
}

static void destroy_table_views(void) {
    destroy_views(scene.size);
}

void prepare_replacements(uint32_t count) {
    scene.size = count;
    scene.random = 1;
    scene.texture = TEXTURE(0);
    scene.sets[0] = SET({0, COMBINED, count, AFTER_BIND | WHILE_PENDING});
    create_views(count);
    for (uint32_t i = 0; i < count; i++)
        write_combined(scene.sets[0], 0, i, sampled(scene.views[i]));
    before_stop(destroy_table_views);
}

double run_replacements(void) {
    double start = now();
    for (uint32_t i = 0; i < VIEWS; i++) {
        uint32_t element = random_below(&scene.random, scene.size);
        vkDestroyImageView(session.device, scene.views[element], NULL);
        scene.views[element] = unkept_view(scene.texture.image);
        write_combined(scene.sets[0], 0, element, sampled(scene.views[element]));
    }
    return (now() - start) / VIEWS;
}
