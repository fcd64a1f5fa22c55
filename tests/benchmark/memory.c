#include "benchmark/memory.h"

#include "benchmark/setups.h"
#include "benchmark/workloads.h"
#include "support/heap.h"

enum { WARMING_FRAMES = 4 };

TestHeap test_heap;

static void print_figure(const char *title, double figure, int decimals) {
    printf("| %s | %.*f |\n", title, decimals, figure);
}

static void print_sizes(void) {
    enum { SLOTS = 65536, FEWEST_SETS = 2048, MOST_SETS = 65536 };
    start(OURS_COUNTING);
    SUBMIT(.queue = 0); // a queue's history is not the pool's
    int64_t before = test_heap.bytes;
    VkQueryPool queries = new_query_pool(TIMESTAMP, SLOTS);
    VkCommandBuffer cb = record();
    vkCmdResetQueryPool(cb, queries, 0, SLOTS);
    for (uint32_t slot = 0; slot < SLOTS; slot++)
        timestamp(cb, queries, slot);
    SUBMIT(.run = {finish(cb), cb});
    print_figure("Bytes for each slot and pass, in a pool of 65,536 reset and written twice",
                 (double)(test_heap.bytes - before) / SLOTS, 1);
    VkDescriptorPool pool = new_descriptor_pool(MOST_SETS, 0);
    usual_set_layout();
    before = test_heap.bytes;
    double worst = 0;
    for (int count = 1; count <= MOST_SETS; count++) {
        new_set(pool);
        double each = (double)(test_heap.bytes - before) / count;
        worst = count >= FEWEST_SETS && each > worst ? each : worst;
    }
    print_figure("Bytes for each set, at the worst count from 2,048 to 65,536", worst, 1);
    stop();
}

// What a set of one written array takes for each element, with its pool.
static void print_descriptor_size(const char *title, VkDescriptorBindingFlags flags) {
    enum { COUNT = 16384 };
    const VkDescriptorType type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
    start(OURS_COUNTING);
    usual_image_view();
    usual_buffer();
    VkDescriptorSetLayout layout = LAYOUT({0, type, COUNT, flags});
    int64_t before = test_heap.bytes;
    VkDescriptorSet set = set_with(layout, 0, 0);
    for (uint32_t i = 0; i < COUNT; i++)
        WRITE(set, 0, i, 1, type);
    print_figure(title, (double)(test_heap.bytes - before) / COUNT, 1);
    stop();
}

static void print_empty_table_size(void) {
    start(OURS_COUNTING);
    usual_sampler();
    int64_t before = test_heap.bytes;
    SET({0, COMBINED, 1000000, AFTER_BIND | VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT});
    print_figure("Bytes for an empty table of a million, with its layout and pool", (double)(test_heap.bytes - before),
                 0);
    stop();
}

// For each of many images that were moved as a whole.
static double image_size(uint32_t levels, uint32_t layers) {
    enum { IMAGES = 256 };
    start(OURS_COUNTING);
    texture_in(READ_ONLY, TEXTURE(0)); // a queue's history is not the image's
    VkImageCreateInfo info = layered_image_info(levels, layers);
    int64_t before = test_heap.bytes;
    for (int i = 0; i < IMAGES; i++)
        texture_in(READ_ONLY, (Texture){new_image(&info, NULL)});
    double each = (double)(test_heap.bytes - before) / IMAGES;
    stop();
    return each;
}

static uint64_t warm_heap_calls(const Workload *workload, int frames) {
    start(OURS_COUNTING);
    workload->prepare(workload->size);
    uint64_t calls = 0;
    for (int frame = -WARMING_FRAMES; frame < frames; frame++) {
        calls = frame == 0 ? test_heap.allocations + test_heap.frees : calls;
        workload->run();
    }
    calls = test_heap.allocations + test_heap.frees - calls;
    stop();
    return calls;
}

static void print_warm_heap(void) {
    print_figure("Heap calls in 200 warm frames of the game", (double)warm_heap_calls(find_workload("game"), 200), 0);
    uint64_t calls = warm_heap_calls(find_workload("engine"), 1000) + warm_heap_calls(find_workload("pipelined"), 1000);
    session.driver->set_handles = SETS_ALWAYS_NEW;
    calls += warm_heap_calls(find_workload("engine"), 1000);
    print_figure("Heap calls in 3,000 other warm frames, on both drivers", (double)calls, 0);
    start(OURS_COUNTING);
    VkDescriptorPool pool = new_descriptor_pool(8, 0);
    int64_t bytes = 0;
    for (int cycle = -1; cycle < 1000000; cycle++) {
        bytes = cycle == 0 ? test_heap.bytes : bytes;
        calls = cycle == 0 ? test_heap.frees : calls;
        for (int i = 0; i < 8; i++)
            new_set(pool);
        MUST(reset_descriptor_pool(pool));
    }
    print_figure("Bytes of growth over a million allocate-and-reset cycles", (double)(test_heap.bytes - bytes), 0);
    print_figure("Blocks freed by those resets", (double)(test_heap.frees - calls), 0);
    session.driver->set_handles = SETS_REPEAT_AFTER_RESET;
    stop();
}

void print_memory(void) {
    printf("| Memory | Measured |\n|---|--:|\n");
    print_sizes();
    print_descriptor_size("Bytes for each stored descriptor", 0);
    print_descriptor_size("Bytes for each written descriptor that is partially bound",
                          VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT);
    print_empty_table_size();
    print_figure("Bytes for a uniform image of 2,048 layers and 12 levels, beyond one of a single subresource",
                 image_size(12, 2048) - image_size(1, 1), 1);
    print_warm_heap();
    struct stat library;
    if (stat(STRIPPED_LAYER, &library) != 0)
        give_up("cannot find %s", STRIPPED_LAYER);
    print_figure("Kilobytes of the stripped library", (double)library.st_size / 1000, 0);
}
