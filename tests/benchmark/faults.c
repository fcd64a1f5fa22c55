#include "benchmark/faults.h"

#include "support/descriptors.h"
#include "support/inbox.h"

enum { CALLS = 2000 };

static VkQueryPool pool;
static VkDescriptorSet freed_set;

void prepare_faults(uint32_t size) {
    inbox.on_message = NULL;
    pool = new_query_pool(TIMESTAMP, 1);
    VkDescriptorPool sets = new_descriptor_pool(1, FREE_SETS);
    freed_set = new_set(sets);
    MUST(free_set(sets, freed_set));
}

double run_resets_past_the_end(void) {
    double start = now();
    for (size_t i = 0; i < CALLS; i++)
        vkResetQueryPool(session.device, pool, 0, 2);
    return (now() - start) / CALLS;
}

double run_writes_to_freed_set(void) {
    VkWriteDescriptorSet write = write_to(freed_set, 0, 0, 1, UNIFORM);
    double start = now();
    for (size_t i = 0; i < CALLS; i++)
        vkUpdateDescriptorSets(session.device, 1, &write, 0, NULL);
    return (now() - start) / CALLS;
}
