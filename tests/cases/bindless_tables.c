// Partially bound bindings, in which only an element that is known and surely read is judged.
#include "support/compute.h"
#include "support/test.h"

#include "shaders/bindless_chosen_comp.h"
#include "shaders/bindless_guarded_comp.h"
#include "shaders/bindless_lone_comp.h"
#include "shaders/bindless_mended_by_callee_comp.h"
#include "shaders/bindless_mended_comp.h"
#include "shaders/bindless_pushed_comp.h"
#include "shaders/bindless_samplers_comp.h"

#include <pthread.h>
#include <sched.h>

#define PARTIALLY_BOUND VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT
#define BINDLESS (PARTIALLY_BOUND | AFTER_BIND)
#define GENERAL VK_IMAGE_LAYOUT_GENERAL
#define INVALID "vkCmdDispatch-None-08114"
#define VIEW_IN_FLIGHT "vkDestroyImageView-imageView-01026"
#define REWRITTEN "QueryChecks-descriptor-rewritten-in-flight"

static const DrawCode pushed_code = DRAW_CODE(bindless_pushed_comp);
static const DrawCode chosen_code = DRAW_CODE(bindless_chosen_comp);
static const DrawCode lone_code = DRAW_CODE(bindless_lone_comp);

static VkImageView readable(TextureOptions options) {
    return texture_in(GENERAL, new_texture(options)).view;
}

// Nothing is written. The albedo can be read.
static Scene blank_scene(SceneOptions options) {
    DrawCode code = options.code;
    options.code = chosen_code; // until there is a layout with push constants
    if (options.slots[1].type != COMBINED || options.slots[1].count == 1)
        options.code = code;
    options.is_blank = true;
    Scene scene = new_scene(options);
    scene.layout = layout_with_constants(scene.set_layouts, 2, VK_SHADER_STAGE_COMPUTE_BIT, sizeof(uint32_t));
    scene.pipeline = compute_pipeline_of(scene.layout, code, 0);
    texture_in(GENERAL, scene.albedo);
    return scene;
}

static void write_element(const Scene *table, uint32_t element, VkImageView view) {
    scene_write(table, 1, element, view, table->sampler);
}

// Half of it is allocated, and only element 2 is written, with the albedo.
static Scene table_of(DrawCode code, uint32_t count, VkDescriptorBindingFlags flags) {
    Scene table = blank_scene((SceneOptions){
        .code = code, .slots = {{0}, {1, COMBINED, 2 * count, flags | VARIABLE}}, .variable_count = count});
    write_element(&table, 2, table.albedo.view);
    return table;
}

static Scene usual_table(void) {
    return table_of(pushed_code, 8, BINDLESS);
}

static void dispatch_at(const Scene *table, VkCommandBuffer cb, uint32_t index) {
    vkCmdPushConstants(cb, table->layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof(index), &index);
    vkCmdDispatch(cb, 1, 1, 1);
}

static VkCommandBuffer reading(const Scene *table, uint32_t index) {
    VkCommandBuffer cb = scene_bind(table, work());
    dispatch_at(table, cb, index);
    return done(cb);
}

TEST(a_blank_a_missing_and_a_dead_element, RULES | VARIANTS) {
    Scene table = usual_table();
    VkCommandBuffer blank = reading(&table, 3);
    VkCommandBuffer missing = reading(&table, 8);
    VkCommandBuffer dead = reading(&table, 2);
    MUST(submit(dead));
    wait_idle();
    DESTROY(ImageView, table.albedo.view);
    EXPECT(submit(blank), INVALID);
    EXPECT_TEXT("push constant");
    EXPECT(submit(missing), "vkCmdDispatch-None-10068");
    EXPECT_TEXT("push constant");
    EXPECT(submit(dead), INVALID);
    EXPECT_TEXT("destroyed");
}

TEST(each_draw_has_its_own_index, RULES | VARIANTS) {
    Scene table = usual_table();
    for (uint32_t faulty = 0; faulty < 3; faulty++) {
        VkCommandBuffer cb = scene_bind(&table, work());
        for (uint32_t draw = 0; draw < 3; draw++)
            dispatch_at(&table, cb, draw == faulty ? 5 : 2);
        EXPECT(submit(done(cb)), INVALID);
        EXPECT_TEXT("lement 5 ");
    }
}

TEST(an_element_may_be_written_until_the_submit, VARIANTS) {
    Scene table = usual_table();
    VkCommandBuffer cb = reading(&table, 3);
    write_element(&table, 3, table.albedo.view);
    MUST(submit(cb));
}

TEST(a_shader_may_guard_or_mend_its_index, VARIANTS) {
    const DrawCode codes[] = {DRAW_CODE(bindless_guarded_comp), DRAW_CODE(bindless_mended_comp),
                              DRAW_CODE(bindless_mended_by_callee_comp)};
    for (size_t i = 0; i < LENGTH_OF(codes); i++) {
        Scene table = table_of(codes[i], 8, BINDLESS);
        MUST(submit(reading(&table, UINT32_MAX)));
    }
}

TEST(only_the_known_element_is_in_flight, VARIANTS) {
    for (int is_known = 0; is_known < 2; is_known++) {
        Scene table = table_of(is_known ? pushed_code : chosen_code, 8, BINDLESS);
        VkImageView other = readable((TextureOptions){0});
        write_element(&table, 3, other);
        MUST(submit(reading(&table, 2)));
        DESTROY(ImageView, other);
        if (is_known) {
            EXPECT(vkDestroyImageView(session.device, table.albedo.view, NULL), VIEW_IN_FLIGHT);
            wait_idle();
        }
        DESTROY(ImageView, table.albedo.view);
    }
}

TEST(other_elements_may_hold_anything, RULES | VARIANTS) {
    set_setting("CHECK_IMAGE_LAYOUTS", "true");
    RESTART(0);
    Scene table = usual_table();
    VkImageView dead = readable((TextureOptions){0});
    Texture target = TEXTURE(.usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);
    write_element(&table, 3, dead);
    write_element(&table, 4, readable((TextureOptions){VK_IMAGE_VIEW_TYPE_3D, true}));
    write_element(&table, 5, texture_in(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, target).view);
    DESTROY(ImageView, dead);
    MUST(submit(reading(&table, 2)));
    EXPECT(submit(reading(&table, 4)), "vkCmdDispatch-viewType-07752");
    EXPECT(submit(reading(&table, 5)), "vkCmdDispatch-imageLayout-00344");
}

TEST(a_lone_descriptor_that_is_always_read, VARIANTS) {
    for (int way = 0; way < 2; way++) {
        VkDescriptorBindingFlags flags = way ? BINDLESS : PARTIALLY_BOUND;
        Scene scene =
            blank_scene((SceneOptions){.code = lone_code, .slots = {{0, UNIFORM, 1, flags}, {.flags = flags}}});
        VkBuffer tint = bound_buffer(64, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, NULL);
        apply_write(write_of_buffer(scene.sets[0], 0, UNIFORM, &(VkDescriptorBufferInfo){tint, 0, VK_WHOLE_SIZE}));
        EXPECT(submit(reading(&scene, 0)), INVALID);
        wait_idle();
        write_element(&scene, 0, scene.albedo.view);
        MUST(submit(reading(&scene, 0)));
        EXPECT(vkDestroyBuffer(session.device, tint, NULL), "vkDestroyBuffer-buffer-00922");
        wait_idle();
        DESTROY(ImageView, scene.albedo.view);
        EXPECT(submit(reading(&scene, 0)), INVALID);
    }
}

TEST(a_constant_sampler_beside_an_unknown_texture, RULES | VARIANTS) {
    Scene table = blank_scene(
        (SceneOptions){.code = DRAW_CODE(bindless_samplers_comp),
                       .slots = {{0, SAMPLER, 4, BINDLESS}, {1, VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, 8, BINDLESS}}});
    scene_write(&table, 0, 0, VK_NULL_HANDLE, table.sampler);
    write_element(&table, 2, table.albedo.view);
    MUST(submit(reading(&table, 0)));
    wait_idle();
    DESTROY(Sampler, table.sampler);
    EXPECT(submit(reading(&table, 0)), INVALID);
    EXPECT_TEXT("'samplers'");
}

TEST(a_table_with_no_element_cannot_be_read_at_any_index, RULES | VARIANTS) {
    for (uint32_t count = 8; count <= 80000; count *= 100) {
        Scene table = blank_scene((SceneOptions){.code = chosen_code, .slots = {{0}, {1, COMBINED, count, BINDLESS}}});
        EXPECT(submit(reading(&table, 0)), INVALID);
        write_element(&table, count - 1, table.albedo.view);
        MUST(submit(reading(&table, 0)));
        wait_idle();
        apply_copy((VkCopyDescriptorSet){VK_STRUCTURE_TYPE_COPY_DESCRIPTOR_SET, NULL, table.sets[0], 1, 0,
                                         table.sets[0], 1, count - 1, 1});
        EXPECT(submit(reading(&table, 0)), INVALID);
    }
}

TEST(an_element_in_flight_is_not_rewritten, RULES | VARIANTS) {
    const VkDescriptorBindingFlags flags[] = {BINDLESS, BINDLESS | WHILE_PENDING, PARTIALLY_BOUND | WHILE_PENDING};
    for (size_t i = 0; i < LENGTH_OF(flags); i++) {
        Scene table = table_of(pushed_code, 8, flags[i]);
        write_element(&table, 3, table.albedo.view);
        MUST(submit(reading(&table, 2)));
        write_element(&table, 3, table.albedo.view); // the same view, but not the element that is read
        EXPECT(write_element(&table, 2, table.albedo.view), REWRITTEN);
        wait_idle();
        write_element(&table, 2, table.albedo.view);
    }
    Scene table = table_of(pushed_code, 8, PARTIALLY_BOUND);
    MUST(submit(reading(&table, 2)));
    EXPECT(write_element(&table, 2, table.albedo.view), UPDATE_IN_FLIGHT);
}

TEST(a_dynamic_offset_is_judged_once_its_buffer_is_written, RULES) {
    VkDescriptorSetLayout set_layout = LAYOUT({0, DYNAMIC_UNIFORM, 1, PARTIALLY_BOUND});
    VkDescriptorSet set = set_with(set_layout, 0, 0);
    VkPipelineLayout layout = new_pipeline_layout(&set_layout, 1);
    const uint32_t offsets[] = {4096 - DRIVER_UNIFORM_ALIGNMENT, 4096};
    vkCmdBindDescriptorSets(record(), VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 1, &offsets[1]);
    WRITE(set, 0, 0, 1, DYNAMIC_UNIFORM);
    VkCommandBuffer cb = record();
    vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 1, &offsets[0]);
    EXPECT(vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 1, &offsets[1]),
           "vkCmdBindDescriptorSets-pDescriptorSets-01979");
}

// ---- Threads

enum { WRITERS = 2, DRAWERS = 2, FIRST_STREAMED = 3 };

typedef struct {
    pthread_t thread;
    uint32_t index;
    const Scene *table;
    uint32_t count;
    VkCommandBuffer cb;
    VkFence fence;
    _Atomic uint32_t latest; // the element that a writer has filled last, and leaves alone from then on
} Worker;

static Worker workers[WRITERS + DRAWERS];
static _Atomic uint32_t writers_left;

// The writers' elements alternate, so both reach each new page of the table at about the same time.
static void *fill_elements(void *argument) {
    Worker *worker = argument;
    VkImageViewCreateInfo info = view_info(worker->table->albedo.image, (TextureOptions){0});
    for (uint32_t element = FIRST_STREAMED + worker->index; element < worker->count; element += WRITERS) {
        VkImageView passing;
        MUST(vkCreateImageView(session.device, &info, NULL, &passing));
        write_element(worker->table, element, passing);
        write_element(worker->table, element, worker->table->albedo.view);
        vkDestroyImageView(session.device, passing, NULL);
        worker->latest = element;
        if (element % 256 < WRITERS)
            sched_yield();
    }
    writers_left--;
    return NULL;
}

static void *draw_latest_elements(void *argument) {
    const Worker *worker = argument;
    do {
        MUST(try_begin(worker->cb, 0, NULL));
        scene_bind(worker->table, worker->cb);
        for (uint32_t i = 0; i < WRITERS; i++)
            dispatch_at(worker->table, worker->cb, workers[i].latest);
        // Only the test's own thread can fail it, and finds any message afterwards.
        (void)SUBMIT(.run = {finish(worker->cb)}, .queue = worker->index, .fence = worker->fence);
        MUST(wait_for_fence(worker->fence));
        MUST(vkResetFences(session.device, 1, &worker->fence));
        sched_yield();
    } while (writers_left);
    return NULL;
}

TEST(threads_fill_a_table_while_others_draw, TEST_DRIVER) {
    for (int round = 0; round < (long_form ? 100 : 2); round++) {
        uint32_t count = 20000;
        Scene table = table_of(round % 2 ? chosen_code : pushed_code, count, BINDLESS | WHILE_PENDING);
        writers_left = WRITERS;
        for (uint32_t i = 0; i < LENGTH_OF(workers); i++)
            workers[i] = (Worker){.index = i,
                                  &table,
                                  count,
                                  new_command_buffer(new_command_pool(0, 0), VK_COMMAND_BUFFER_LEVEL_PRIMARY),
                                  new_fence(),
                                  2};
        for (uint32_t i = LENGTH_OF(workers); i-- > 0;)
            assert_int_equal(pthread_create(&workers[i].thread, NULL,
                                            i < WRITERS ? fill_elements : draw_latest_elements, &workers[i]),
                             0);
        for (uint32_t i = 0; i < LENGTH_OF(workers); i++)
            pthread_join(workers[i].thread, NULL);
        EXPECT_SILENCE();
    }
}
