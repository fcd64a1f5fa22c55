// Whole programs that draw: seeded ones against a naive model, on several threads, and short of memory.
#include "support/draws.h"
#include "support/heap.h"
#include "support/random.h"
#include "support/test.h"

#include <pthread.h>

// Bit n of a scene's number chooses the layout of its set n. Those with the wider set 0 use its element 1.
enum { SCENES = 4, VIEWS = 3, BUFFERS = 2, NONE = -1 };

typedef struct {
    VkCommandBuffer handle;
    bool is_ended, is_pending, is_invalid;
    int pipeline;
    struct {
        int set;    // a scene's number; NONE if it is empty or disturbed
        int layout; // NONE if it is empty
    } slots[2];
    bool binds[SCENES]; // of set 0
    bool uses[VIEWS];
} ModelBuffer;

static struct {
    uint64_t random;
    Scene scenes[SCENES];
    VkImageView views[VIEWS];
    int held[SCENES][2]; // the view in each element of binding 0; NONE if it is not valid
    ModelBuffer buffers[BUFFERS];
    uint32_t outcomes[8]; // how often each way of a step was taken
} model;

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is declared
#define FOR_EACH_BUFFER(buffer) \
    for (ModelBuffer *buffer = model.buffers; (buffer) < model.buffers + BUFFERS; (buffer)++)
// NOLINTEND(bugprone-macro-parentheses)

static int pick(uint32_t limit) {
    return (int)random_below(&model.random, limit);
}

static bool are_compatible(int a, int b, int number) {
    return (a ^ b) % (2 << number) == 0;
}

static void begin_again(ModelBuffer *buffer) {
    *buffer = (ModelBuffer){buffer->handle, .pipeline = pick(SCENES), .slots = {{NONE, NONE}, {NONE, NONE}}};
    MUST(vkResetCommandBuffer(buffer->handle, 0));
    MUST(try_begin(buffer->handle, 0, NULL));
    vkCmdBindPipeline(buffer->handle, VK_PIPELINE_BIND_POINT_COMPUTE, model.scenes[buffer->pipeline].pipeline);
}

static void step_bind(ModelBuffer *buffer, int number) {
    int layout = pick(4) ? buffer->pipeline : pick(SCENES);
    int set = layout ^ pick(2) << (1 - number);
    vkCmdBindDescriptorSets(buffer->handle, VK_PIPELINE_BIND_POINT_COMPUTE, model.scenes[layout].layout,
                            (uint32_t)number, 1, &model.scenes[set].sets[number], 0, NULL);
    // Whichever of the two is bound, the layout that set 0 had decides.
    int old = buffer->slots[0].layout;
    if (old != NONE && !are_compatible(old, layout, 0) && buffer->slots[1 - number].layout != NONE) {
        buffer->slots[1 - number].set = NONE;
        buffer->slots[1 - number].layout = layout;
    }
    buffer->slots[number].set = set;
    buffer->slots[number].layout = layout;
    buffer->binds[set] |= number == 0;
}

static void step_dispatch(ModelBuffer *buffer) {
    bool is_bound[2];
    for (int i = 0; i < 2; i++)
        is_bound[i] = buffer->slots[i].set != NONE && are_compatible(buffer->slots[i].layout, buffer->pipeline, i);
    int view = is_bound[0] ? model.held[buffer->slots[0].set][buffer->pipeline % 2] : NONE;
    bool lacks_set = !is_bound[0] || !is_bound[1];
    vkCmdDispatch(buffer->handle, 1, 1, 1);
    if (is_bound[0] && view == NONE)
        TAKE_MESSAGE(lacks_set, "vkCmdDispatch-None-08114");
    if (lacks_set)
        TAKE_MESSAGE(0, "vkCmdDispatch-None-08600");
    else if (view != NONE)
        buffer->uses[view] = true;
    model.outcomes[lacks_set ? 0 : view == NONE ? 1 : 2]++;
}

static void step_write(int set, int element, int view) {
    bool is_in_flight = false;
    FOR_EACH_BUFFER (buffer)
        is_in_flight |= buffer->is_pending && buffer->binds[set];
    scene_write(&model.scenes[set], 0, (uint32_t)element, model.views[view], usual_sampler());
    if (is_in_flight) {
        TAKE_MESSAGE(0, UPDATE_IN_FLIGHT);
        model.outcomes[3]++;
        return;
    }
    model.held[set][element] = view;
    FOR_EACH_BUFFER (buffer) {
        buffer->is_invalid |= buffer->binds[set];
        if (buffer->binds[set] && !buffer->is_ended)
            begin_again(buffer);
    }
}

static VkImageView new_model_view(void) {
    VkImageViewCreateInfo info = view_info(model.scenes[0].albedo.image, (TextureOptions){0});
    return new_view(&info);
}

static void step_destroy(int view) {
    bool is_in_flight = false;
    FOR_EACH_BUFFER (buffer)
        is_in_flight |= buffer->is_pending && buffer->uses[view];
    vkDestroyImageView(session.device, model.views[view], NULL);
    model.outcomes[4 + is_in_flight]++;
    if (is_in_flight) {
        TAKE_MESSAGE(0, "vkDestroyImageView-imageView-01026");
        return;
    }
    forget(HANDLE_KEY(model.views[view]));
    model.views[view] = new_model_view();
    for (int i = 0; i < 2 * SCENES; i++)
        model.held[i / 2][i % 2] = model.held[i / 2][i % 2] == view ? NONE : model.held[i / 2][i % 2];
    FOR_EACH_BUFFER (buffer)
        buffer->is_invalid |= buffer->uses[view];
}

static void step_submit(ModelBuffer *buffer) {
    if (!buffer->is_ended)
        finish(buffer->handle);
    buffer->is_ended = true;
    buffer->is_pending = !buffer->is_invalid;
    submit(buffer->handle);
    if (buffer->is_invalid)
        TAKE_MESSAGE(0, "%s", NOT_EXECUTABLE);
    model.outcomes[6 + buffer->is_invalid]++;
}

static void step(void) {
    ModelBuffer *buffer = &model.buffers[pick(BUFFERS)];
    int choice = pick(40);
    int set = pick(SCENES);
    if (choice < 5) {
        int element = pick(1 + (uint32_t)set % 2);
        step_write(set, element, pick(VIEWS));
    } else if (choice < 7) {
        step_destroy(pick(VIEWS));
    } else if (choice < 9) {
        wait_idle();
        FOR_EACH_BUFFER (each)
            each->is_pending = false;
    } else if (choice < 11 || (buffer->is_invalid && !buffer->is_ended)) {
        step_submit(buffer);
    } else if (buffer->is_ended) {
        if (!buffer->is_pending && choice < 20)
            begin_again(buffer);
    } else if (choice < 14) {
        buffer->pipeline = set;
        vkCmdBindPipeline(buffer->handle, VK_PIPELINE_BIND_POINT_COMPUTE, model.scenes[set].pipeline);
    } else if (choice < 30) {
        step_bind(buffer, choice % 2);
    } else {
        step_dispatch(buffer);
    }
    EXPECT_SILENCE();
}

static void set_up_model(void) {
    for (int i = 0; i < SCENES; i++) {
        Scene *scene = &model.scenes[i];
        *scene = SCENE(.code = i % 2 ? draw_element_code : (DrawCode){0}, .slots = {{0, COMBINED, 1 + (uint32_t)i % 2}},
                       .is_blank = true);
        scene_write(scene, 1, 0, scene->shadow.view, scene->sampler);
        scene->set_layouts[1] = LAYOUT({0, STORAGE, 1 + (uint32_t)i / 2});
        scene->sets[1] = set_with(scene->set_layouts[1], 0, 0);
        WRITE(scene->sets[1], 0, 0, 1, STORAGE);
        scene->layout = new_pipeline_layout(scene->set_layouts, 2);
        scene->pipeline = scene_pipeline(scene);
        model.held[i][0] = model.held[i][1] = NONE;
    }
    for (int i = 0; i < VIEWS; i++)
        model.views[i] = new_model_view();
    FOR_EACH_BUFFER (buffer) {
        buffer->handle = record();
        begin_again(buffer);
    }
}

TEST(seeded_programs_agree_with_the_model, LENGTHY) {
    memset(model.outcomes, 0, sizeof(model.outcomes));
    for (uint64_t seed = 1; seed <= (long_form ? 1000U : 60U); seed++) {
        session.driver->reuse_handles = false;
        RESTART(0);
        model.random = seed;
        set_up_model();
        session.driver->reuse_handles = seed % 2;
        for (int i = 0; i < 3000; i++)
            step();
    }
    for (size_t i = 0; i < LENGTH_OF(model.outcomes); i++)
        assert_true(model.outcomes[i] > 100);
}

// ---- Threads

enum { THREADS = 4 };

typedef struct {
    pthread_t thread;
    uint32_t index;
    Scene scene; // all share the pipeline, the sampler, the images and set 1
    VkCommandBuffer cb;
    VkFence fence;
} Worker;

// Each frame destroys its view once too early.
static void *run_frames(void *argument) {
    const Worker *worker = argument;
    const Scene *scene = &worker->scene;
    VkImageViewCreateInfo info = view_info(scene->albedo.image, (TextureOptions){0});
    for (int frame = 0; frame < (long_form ? 20000 : 400); frame++) {
        VkImageView view = new_view(&info);
        scene_write(scene, 0, 0, view, scene->sampler);
        MUST(try_begin(worker->cb, 0, NULL));
        MUST(SUBMIT(.run = {finish(scene_draw(scene, worker->cb))}, .queue = worker->index, .fence = worker->fence));
        if (frame % 100 == 0 && frame < 400)
            vkDestroyImageView(session.device, view, NULL);
        MUST(wait_for_fence(worker->fence));
        MUST(vkResetFences(session.device, 1, &worker->fence));
        DESTROY(ImageView, view);
    }
    return NULL;
}

TEST(threads_write_draw_and_destroy, TEST_DRIVER) {
    Scene shared = SCENE(0);
    Worker workers[THREADS];
    for (uint32_t i = 0; i < THREADS; i++) {
        VkCommandPool pool = new_command_pool(0, VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT);
        workers[i] =
            (Worker){.index = i, shared, new_command_buffer(pool, VK_COMMAND_BUFFER_LEVEL_PRIMARY), new_fence()};
        workers[i].scene.sets[0] = SCENE(0).sets[0];
    }
    for (uint32_t i = 0; i < THREADS; i++)
        assert_int_equal(pthread_create(&workers[i].thread, NULL, run_frames, &workers[i]), 0);
    for (uint32_t i = 0; i < THREADS; i++)
        pthread_join(workers[i].thread, NULL);
    for (uint32_t remaining = 4 * THREADS; remaining-- > 0;)
        TAKE_MESSAGE(remaining, "vkDestroyImageView-imageView-01026");
}

// ---- Allocations

static uint32_t notices;

static void count_notice(const Received *message) {
    if (strcmp(message->id, ADVICE("out-of-memory")) != 0)
        give_up("a false message: %s", message->text);
    notices++;
}

static void play_valid_frames(void) {
    for (int way = 0; way < 4; way++) {
        Scene scene = SCENE(&draw_commands[way], .is_pushed = way == VERTEX_DRAW);
        VkCommandBuffer secondary = record_secondary();
        if (way == VERTEX_DRAW) {
            scene_push(&scene, secondary, 0, scene.albedo.view);
            scene_push(&scene, secondary, 1, scene.shadow.view);
        }
        scene_draw(&scene, secondary);
        if (way == DISPATCH)
            vkCmdBindShadersEXT(secondary, 1, &(VkShaderStageFlagBits){VK_SHADER_STAGE_COMPUTE_BIT},
                                &(VkShaderEXT){scene_shader(&scene)});
        scene.options.command->record(secondary);
        finish(secondary);
        VkCommandBuffer cb = record();
        vkCmdExecuteCommands(cb, 1, &secondary);
        MUST(submit(finish(cb)));
        wait_idle();
        DESTROY(Image, scene.albedo.image);
        DESTROY(Sampler, scene.sampler);
        DESTROY(Pipeline, scene.pipeline);
    }
}

TEST(every_allocation_of_a_scene_fails_in_turn, LENGTHY) {
    uint64_t first = 1;
    for (bool any_failed = true; any_failed; first++) {
        for (int from_then_on = 0; from_then_on < 2; from_then_on++) {
            RESTART(.layer_root = COUNTING_LAYER_ROOT);
            inbox.on_message = count_notice;
            notices = 0;
            test_heap.failures = 0;
            test_heap.first_failing = test_heap.allocations + first;
            test_heap.end_of_failing = from_then_on ? UINT64_MAX : test_heap.first_failing + 1;
            play_valid_frames();
            test_heap.end_of_failing = 0;
            end_session();
            discard_messages();
            any_failed = test_heap.failures > 0;
            assert_true(notices <= any_failed && test_heap.bytes == 0);
        }
    }
    assert_true(first > 50);
}
