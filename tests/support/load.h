// Work to test proofs with. It is judged by all five in-flight rules, which must agree.
#pragma once

#include "support/test.h"

// Work that uses a query and a set, and the objects that it keeps busy.
typedef struct {
    VkQueryPool queries;
    VkDescriptorPool descriptors;
    VkDescriptorSet set;
    VkCommandBuffer cb;
} Load;

// It is still recording.
Load start_load(void);
Load new_load(void);
Load submitted(Batch batch);
#define SUBMITTED(...) submitted((Batch){__VA_ARGS__})
void release_load(const Load *load);

#define EXPECT_IN_FLIGHT(load) \
    do { \
        EXPECT(host_reset((load).queries, 0, 1), QUERIES_IN_FLIGHT); \
        EXPECT(vkDestroyQueryPool(session.device, (load).queries, NULL), "vkDestroyQueryPool-queryPool-00793"); \
        EXPECT(free_set((load).descriptors, (load).set), "vkFreeDescriptorSets-pDescriptorSets-00309"); \
        EXPECT(reset_descriptor_pool((load).descriptors), SETS_IN_FLIGHT); \
        EXPECT(vkDestroyDescriptorPool(session.device, (load).descriptors, NULL), \
               "vkDestroyDescriptorPool-descriptorPool-00303"); \
    } while (0)
#define EXPECT_FINISHED(load) (release_load(&(load)), EXPECT_SILENCE())
