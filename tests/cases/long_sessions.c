// Memory must stay flat while a game makes and destroys objects for hours.
#include "support/heap.h"
#include "support/query_commands.h"
#include "support/random.h"
#include "support/test.h"

static uint64_t dice = 1;

static uint32_t below(uint32_t limit) {
    return (uint32_t)(next_random(&dice) >> 33) % limit;
}

// After `warm_up` frames, five times as many may add no more than `slack` bytes.
static void expect_flat(void (*frame)(void), int warm_up, int64_t slack) {
    for (int i = 0; i < warm_up; i++)
        frame();
    int64_t warm = test_heap.bytes;
    for (int i = 0; i < warm_up * (long_form ? 100 : 5); i++)
        frame();
    assert_in_range(test_heap.bytes, 1, warm + slack);
}

enum { MOST_BUFFERS = 100, LONG_JOB = 4000 };

static VkCommandPool commands;
static VkCommandBuffer buffers[MOST_BUFFERS];
static VkDescriptorSet sets[2];

static void record_jobs(uint32_t count) {
    uint32_t long_one = below(count);
    for (uint32_t i = 0; i < count; i++) {
        MUST(try_begin(buffers[i], 0, NULL));
        for (uint32_t j = i == long_one ? LONG_JOB : 2; j-- > 0;) {
            bind_set(buffers[i], sets[j % 2]);
            push_label(buffers[i], "job");
            vkCmdEndDebugUtilsLabelEXT(buffers[i]);
        }
        finish(buffers[i]);
    }
}

static void allocate_buffers(uint32_t count) {
    VkCommandBufferAllocateInfo info = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, NULL, commands, 0, count};
    MUST(vkAllocateCommandBuffers(session.device, &info, buffers));
}

static void frame_of_new_buffers(void) {
    uint32_t count = MOST_BUFFERS - below(10);
    allocate_buffers(count);
    record_jobs(count);
    vkFreeCommandBuffers(session.device, commands, count, buffers);
}

static void frame_of_reset_buffers(void) {
    MUST(vkResetCommandPool(session.device, commands, 0));
    record_jobs(MOST_BUFFERS);
}

static void prepare_jobs(void) {
    RESTART(.layer_root = COUNTING_LAYER_ROOT);
    commands = new_command_pool(0, 0);
    VkDescriptorPool pool = new_descriptor_pool(2, 0);
    sets[0] = new_set(pool);
    sets[1] = new_set(pool);
}

TEST(one_long_command_buffer_among_many_short_ones, TEST_DRIVER) {
    prepare_jobs();
    expect_flat(frame_of_new_buffers, 20, 100000);
    allocate_buffers(MOST_BUFFERS);
    expect_flat(frame_of_reset_buffers, 20, 2000000); // as many long ones as there are in a few frames come and go
    int64_t in_use = test_heap.bytes;
    vkFreeCommandBuffers(session.device, commands, MOST_BUFFERS, buffers);
    assert_in_range(test_heap.bytes, 1, in_use - 1000000);
}

TEST(a_command_buffer_that_is_long_now_and_then_makes_no_heap_call, TEST_DRIVER) {
    prepare_jobs();
    allocate_buffers(1);
    uint64_t calls = 0;
    for (int frame = 0; frame < 100; frame++) {
        calls = frame == 1 ? test_heap.allocations : calls;
        MUST(try_begin(buffers[0], 0, NULL));
        for (uint32_t j = frame % 6 ? 2 : LONG_JOB; j-- > 0;)
            bind_set(buffers[0], sets[j % 2]);
        finish(buffers[0]);
    }
    assert_int_equal(test_heap.allocations, calls);
}

// One object in twenty is large.
static uint32_t some_size(void) {
    return below(20) ? 1 : 1000;
}

static void frame_of_every_kind(void) {
    static VkDescriptorUpdateTemplateEntry entries[1000];
    static uint32_t view_masks[1000];
    for (size_t i = 0; i < LENGTH_OF(entries); i++) {
        entries[i] = (VkDescriptorUpdateTemplateEntry){0, 0, 1, UNIFORM, 0, 0};
        view_masks[i] = 1;
    }
    try_template(template_info(usual_set_layout(), entries, some_size()));
    VkRenderPassMultiviewCreateInfo views = {VK_STRUCTURE_TYPE_RENDER_PASS_MULTIVIEW_CREATE_INFO, NULL, some_size(),
                                             view_masks};
    VkRenderPass pass;
    MUST(vkCreateRenderPass(session.device, &(VkRenderPassCreateInfo){.pNext = &views}, NULL, &pass));
    vkDestroyRenderPass(session.device, pass, NULL);
    uint32_t count = some_size();
    VkQueryPool queries = ready_query_pool(TIMESTAMP, count);
    VkDescriptorPool descriptors = new_descriptor_pool(count, 0);
    VkCommandBuffer cb = record();
    for (uint32_t i = 0; i < count; i++) {
        VkDescriptorSet set = new_set(descriptors);
        name_object(VK_OBJECT_TYPE_DESCRIPTOR_SET, HANDLE_KEY(set), "material");
        bind_set(cb, set);
        timestamp(cb, queries, i);
    }
    copy_results(cb, queries, 0, 1, 0);
    set_event(cb, new_event(), BOTTOM, TOP);
    VkSemaphore gate = new_timeline();
    SUBMIT(.run = {finish(cb)}, .wait = gate, .wait_value = 1, .signal = new_binary_semaphore(), .fence = new_fence());
    SUBMIT(.run = {bind_work(new_set(new_descriptor_pool(1, 0)))}, .queue = 1, .signal = gate, .signal_value = 1);
    wait_idle();
    destroy_objects();
}

TEST(every_kind_of_object_comes_and_goes, TEST_DRIVER) {
    RESTART(.layer_root = COUNTING_LAYER_ROOT);
    expect_flat(frame_of_every_kind, 1400, 300000); // by then, dead resources' records are being reused
}
