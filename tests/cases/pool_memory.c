// What descriptor pools leave behind on the layer's heap.
#include "support/compute.h"
#include "support/heap.h"
#include "support/test.h"

enum { LARGE_SETS = 32, ELEMENTS = 1024, WRITTEN_AT_ONCE = 64, ROUNDS = 40 };

// One that holds about a megabyte of descriptors.
static VkDescriptorPool filled_scratch_pool(VkDescriptorSetLayout layout) {
    VkDescriptorPool pool;
    MUST(try_descriptor_pool(&(VkDescriptorPoolCreateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, 0,
                                                           LARGE_SETS, 1,
                                                           &(VkDescriptorPoolSize){UNIFORM, LARGE_SETS * ELEMENTS}},
                             &pool));
    for (int i = 0; i < LARGE_SETS; i++) {
        VkDescriptorSet set;
        MUST(try_set(pool, layout, NULL, &set));
        for (uint32_t first = 0; first < ELEMENTS; first += WRITTEN_AT_ONCE)
            WRITE(set, 0, first, WRITTEN_AT_ONCE, UNIFORM);
    }
    return pool;
}

TEST(a_small_pool_inherits_nothing_large, TEST_DRIVER) {
    enum { MOST_BYTES_EACH = 16 << 10 };
    for (int resets_first = 0; resets_first < 2; resets_first++) {
        RESTART(.layer_root = COUNTING_LAYER_ROOT);
        VkDescriptorSetLayout layout = LAYOUT({0, UNIFORM, ELEMENTS});
        int64_t before = 0;
        for (int round = -2; round < ROUNDS; round++) {
            before = round == 0 ? test_heap.bytes : before;
            VkDescriptorPool scratch = filled_scratch_pool(layout);
            if (resets_first)
                MUST(reset_descriptor_pool(scratch));
            destroy_descriptor_pool(scratch);
            write_set(new_set(new_descriptor_pool(1, 0)));
        }
        assert_true(test_heap.bytes - before < (int64_t)ROUNDS * MOST_BYTES_EACH);
    }
}

TEST(destroyed_pools_keep_no_descriptors, TEST_DRIVER) {
    RESTART(.layer_root = COUNTING_LAYER_ROOT);
    VkDescriptorSetLayout layout = LAYOUT({0, UNIFORM, ELEMENTS});
    VkDescriptorPool pools[ROUNDS];
    int64_t before = test_heap.bytes;
    for (int i = 0; i < ROUNDS; i++)
        pools[i] = filled_scratch_pool(layout);
    int64_t while_alive = test_heap.bytes - before;
    for (int i = 0; i < ROUNDS; i++)
        destroy_descriptor_pool(pools[i]);
    assert_true(test_heap.bytes - before < while_alive / 20);
}
