#include "support/load.h"

Load start_load(void) {
    Load load = {ready_query_pool(TIMESTAMP, 1), new_descriptor_pool(1, FREE_SETS), VK_NULL_HANDLE, work()};
    load.set = new_set(load.descriptors);
    bind_set(load.cb, load.set);
    timestamp(load.cb, load.queries, 0);
    return load;
}

Load new_load(void) {
    Load load = start_load();
    load.cb = done(load.cb);
    return load;
}

void release_load(const Load *load) {
    host_reset(load->queries, 0, 1);
    destroy_query_pool(load->queries);
    free_set(load->descriptors, load->set);
    reset_descriptor_pool(load->descriptors);
    destroy_descriptor_pool(load->descriptors);
}

Load submitted(Batch batch) {
    Load load = new_load();
    batch.run[0] = load.cb;
    MUST(submit_batches(&batch, 1));
    return load;
}
