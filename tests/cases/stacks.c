// What a message needs of the caller's stack: little room, and nothing of the frames further up.
#include "support/test.h"

#include "support/random.h"

enum { MOST_STACK_BYTES = 6144, PAINTED_BYTES = 32768, PAINT = 0xA5 };

static struct {
    VkQueryPool queries;
    VkDescriptorPool descriptors;
    VkDescriptorSet set;
    VkDescriptorSetLayout large_layout;
    VkPipelineLayout other_layout;
    VkCommandBuffer in_flight;
    VkCommandBuffer stale;
    VkCommandBuffer recording;
    VkWriteDescriptorSet write;
    VkCopyDescriptorSet copy;
    VkQueue queue;
} scene;

static void reset_busy_queries(void) {
    vkResetQueryPool(session.device, scene.queries, 0, 1);
}

static void read_new_queries(void) {
    uint32_t result;
    vkGetQueryPoolResults(session.device, scene.queries, 1, 1, sizeof(result), &result, sizeof(result), 0);
}

static void submit_directly(VkCommandBuffer cb) {
    VkSubmitInfo info = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &cb};
    vkQueueSubmit(scene.queue, 1, &info, VK_NULL_HANDLE);
}

static void submit_again(void) {
    submit_directly(scene.in_flight);
}

static void submit_stale_binds(void) {
    submit_directly(scene.stale);
}

static void update_busy_set(void) {
    vkUpdateDescriptorSets(session.device, 1, &scene.write, 0, NULL);
}

static void copy_past_the_end(void) {
    vkUpdateDescriptorSets(session.device, 0, NULL, 1, &scene.copy);
}

static void reset_busy_pool(void) {
    vkResetDescriptorPool(session.device, scene.descriptors, 0);
}

static void bind_unlike_set(void) {
    bind_with(scene.recording, scene.set, scene.other_layout);
}

static void allocate_too_much(void) {
    VkDescriptorSet set;
    try_set(scene.descriptors, scene.large_layout, NULL, &set);
}

static void set_the_scene(void) {
    scene.queue = queue_at(0);
    scene.queries = new_query_pool(TIMESTAMP, 2);
    host_reset(scene.queries, 0, 1);
    scene.descriptors = new_descriptor_pool(3, 0);
    scene.set = new_set(scene.descriptors);
    name_object(VK_OBJECT_TYPE_DESCRIPTOR_SET, HANDLE_KEY(scene.set), "rock");
    VkDescriptorSet other = new_set(scene.descriptors);
    scene.stale = bind_work(other);
    write_set(other);
    scene.in_flight = record();
    scene.recording = record();
    for (int i = 0; i < 64; i++) {
        push_label(scene.in_flight, "a");
        push_label(scene.recording, "b");
    }
    bind_set(scene.in_flight, scene.set);
    timestamp(scene.in_flight, scene.queries, 0);
    SUBMIT(.run = {finish(scene.in_flight)}, .fence = new_fence());
    scene.large_layout = LAYOUT({0, STORAGE, 4});
    scene.other_layout = new_pipeline_layout(&scene.large_layout, 1);
    scene.copy = copy_of(scene.set, 0, other, 0, 2);
    scene.write = write_to(scene.set, 0, 0, 1, UNIFORM);
}

// Paints the stack below its caller, or else tells how much of that paint is gone.
__attribute__((noinline)) static size_t paint_or_measure(bool paints) {
    char area[PAINTED_BYTES];
    volatile char *volatile bytes = area;
    size_t intact = 0;
    for (size_t i = 0; paints && i < PAINTED_BYTES; i++)
        bytes[i] = (char)PAINT;
    // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): the earlier call has left the paint
    while (intact < PAINTED_BYTES && bytes[intact] == (char)PAINT)
        intact++;
    return PAINTED_BYTES - intact;
}

static uint32_t heard;

static VKAPI_ATTR VkBool32 VKAPI_CALL hear(VkDebugUtilsMessageSeverityFlagBitsEXT severity,
                                           VkDebugUtilsMessageTypeFlagsEXT types,
                                           const VkDebugUtilsMessengerCallbackDataEXT *data, void *context) {
    heard += data->messageIdNumber != 0;
    return VK_TRUE;
}

static void measure_messages(void) {
    static void (*const volatile faults[])(void) = {
        reset_busy_queries, read_new_queries, submit_again,    submit_stale_binds, update_busy_set,
        copy_past_the_end,  reset_busy_pool,  bind_unlike_set, allocate_too_much,
    };
    for (size_t i = 0; i < LENGTH_OF(faults); i++) {
        heard = 0;
        paint_or_measure(true);
        faults[i]();
        size_t used = paint_or_measure(false);
        if (inbox.print)
            (void)fprintf(stderr, "fault %zu: %zu bytes of stack\n", i, used);
        assert_true(heard > 0);
        assert_in_range(used, 1024, MOST_STACK_BYTES);
    }
}

// The inbox's own callback would take more than the layer.
TEST(a_message_takes_at_most_6_kilobytes, TEST_DRIVER) {
    SKIP_IF(UNDER_A_SANITIZER);
    set_setting("JSON_FILENAME", "log.jsonl");
    set_setting("DEBUG_ACTION", "log");
    RESTART(0);
    set_the_scene();
    inbox_close();
    VkDebugUtilsMessengerCreateInfoEXT info = inbox_messenger_info();
    info.pfnUserCallback = hear;
    VkDebugUtilsMessengerEXT messenger;
    MUST(vkCreateDebugUtilsMessengerEXT(session.instance, &info, NULL, &messenger));
    capture_output(measure_messages);
    vkDestroyDebugUtilsMessengerEXT(session.instance, messenger, NULL);
    assert_non_null(strstr(read_file(CAPTURED_OUTPUT), "Call stack:"));
}

static volatile int depth;

EXPORTED void job_on_a_fiber(void);
__attribute__((noinline)) void job_on_a_fiber(void) {
    vkResetQueryPool(session.device, scene.queries, 2, 1);
    depth++;
}

// Runs the job while this frame seems to return to that address, with its saved frame pointer and the words above it
// replaced too.
UNSANITIZED __attribute__((noinline)) static void run_below(uintptr_t return_address, uintptr_t garbage) {
    enum { REPLACED = 8 };
    static uintptr_t saved[REPLACED];
    static volatile uintptr_t *volatile slot;
    volatile uintptr_t marker = 0;
    slot = (volatile uintptr_t *)__builtin_frame_address(0);
    while (*slot != (uintptr_t)__builtin_return_address(0))
        slot++;
    size_t count = &marker > slot ? 2 : REPLACED; // on some processors the variables lie above
    for (size_t i = 0; i < count; i++) {
        saved[i] = (slot - 1)[i];
        (slot - 1)[i] = i == 1 ? return_address : garbage;
    }
    job_on_a_fiber();
    for (size_t i = 0; i < (&marker > slot ? 2 : REPLACED); i++)
        (slot - 1)[i] = saved[i];
    slot = NULL;
}

TEST(a_walk_stops_at_a_frame_that_leads_nowhere, TEST_DRIVER) {
    scene.queries = new_query_pool(TIMESTAMP, 2);
    const uintptr_t dummies[] = {(uintptr_t)UINT64_C(0xDEADDEADDEADDEAD), 0, 1, UINTPTR_MAX, (uintptr_t)&scene};
    for (size_t i = 0; i < LENGTH_OF(dummies); i++) {
        EXPECT(run_below(dummies[i], dummies[i]), "vkResetQueryPool-firstQuery-09436");
        EXPECT_TEXT("Call stack:\n    job_on_a_fiber (");
    }
}

// Each address lies in some real function, whose rules the walk then applies to words that mean nothing.
TEST(a_walk_survives_any_return_address, TEST_DRIVER) {
    scene.queries = new_query_pool(TIMESTAMP, 2);
    const uintptr_t code[] = {(uintptr_t)job_on_a_fiber, (uintptr_t)vkResetQueryPool, (uintptr_t)qsort,
                              (uintptr_t)vkGetInstanceProcAddr};
    uint64_t random = 1;
    for (int round = 0; round < (long_form ? 200000 : 2000); round++) {
        uintptr_t address = code[round % 4] + (uintptr_t)(next_random(&random) >> 47) - 0x10000;
        uintptr_t up_the_stack = (uintptr_t)__builtin_frame_address(0) + (uintptr_t)(next_random(&random) >> 45) * 8;
        EXPECT(run_below(address, round % 3   ? up_the_stack
                                  : round % 2 ? address
                                              : (uintptr_t)next_random(&random)),
               "vkResetQueryPool-firstQuery-09436");
    }
}

#define NESTED(name, inner, ...) \
    EXPORTED void name(void); \
    __attribute__((noinline)) void name(void) { \
        __VA_ARGS__; \
        room[0] = 1; \
        inner(); \
        depth += room[0]; \
    }

NESTED(with_a_large_frame, job_on_a_fiber, volatile char room[70000])
NESTED(with_a_variable_frame, with_a_large_frame, volatile char room[100 + (depth & 15)])
NESTED(with_an_aligned_frame, with_a_variable_frame, _Alignas(128) volatile char room[128])
NESTED(with_both, with_an_aligned_frame, volatile char more[1 + (depth & 15)]; _Alignas(128) volatile char room[128];
       more[0] = 0; depth += more[0])
NESTED(outermost, with_both, volatile char room[1])

TEST(a_walk_passes_every_kind_of_frame, TEST_DRIVER) {
    scene.queries = new_query_pool(TIMESTAMP, 2);
    EXPECT(outermost(), "vkResetQueryPool-firstQuery-09436");
    EXPECT_TEXT(")\n    with_a_large_frame (");
    EXPECT_TEXT(")\n    with_a_variable_frame (");
    EXPECT_TEXT(")\n    with_an_aligned_frame (");
    EXPECT_TEXT(")\n    with_both (");
    EXPECT_TEXT(")\n    outermost (");
}
