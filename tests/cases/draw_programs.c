// Whole programs that draw: seeded ones against a naive model, on several threads, and short of memory.
#include "model/draws/program.h"
#include "support/draws.h"
#include "support/heap.h"
#include "support/test.h"

#include <pthread.h>

// QUERY_CHECKS_SEED=N runs that one program, and prints its calls.
TEST(seeded_programs_agree_with_the_model, LENGTHY) {
    const char *chosen = getenv("QUERY_CHECKS_SEED");
    uint64_t first = chosen ? strtoull(chosen, NULL, 10) : 1;
    uint64_t count = chosen ? 1 : long_form ? LONG_FORM_PROGRAMS / 50 : 200;
    draw_counts = (DrawCounts){0};
    for (uint64_t seed = first; seed < first + count; seed++)
        run_draw_program(seed, 500, chosen);
    printf("%llu calls compared; %llu silent submits with images; required messages:",
           (unsigned long long)draw_counts.calls, (unsigned long long)draw_counts.silent_submits);
    for (Finding finding = 0; finding < FINDING_COUNT; finding++)
        printf(" %s %llu", finding_ids[finding], (unsigned long long)draw_counts.required[finding]);
    printf("\n");
    for (Finding finding = 0; !chosen && finding < FINDING_COUNT; finding++)
        assert_true(draw_counts.required[finding] > 10);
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
