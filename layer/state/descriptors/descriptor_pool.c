#include "state/descriptors/descriptor_pool.h"

static void finish_descriptor_pool(Object *object) {
    ARRAY_FINISH(((DescriptorPool *)object)->misfits);
}

const ObjectKind descriptor_pool_kind = {VK_OBJECT_TYPE_DESCRIPTOR_POOL, sizeof(DescriptorPool),
                                         offsetof(DescriptorPool, flags), finish_descriptor_pool};

void descriptor_pool_init(DescriptorPool *pool, const Device *device, const VkDescriptorPoolCreateInfo *info,
                          bool has_allocator, bool is_faulty) {
    lock_acquire(&pool->object.lock);
    STORE(pool->active_call, 0);
    pool->misfits.count = 0;
    pool->flags = info->flags;
    pool->has_allocator = has_allocator;
    pool->runs_at_birth = LOAD(device->sets->pending.runs_ever);
    STORE(pool->advised_of_budget, is_faulty); // its sizes may be what was wrong
    budget_init(&pool->budget, info);
    lock_release(&pool->object.lock);
}

BusySets descriptor_pool_busy_sets(DescriptorPool *pool, Device *device) {
    const Progress *progress = device->progress;
    BusySets busy = {0};
    set_store_write_out_uses(device, UINT64_C(1) << LOAD(pool->group));
    if (progress_has_no_set_in_flight(progress))
        return busy;
    lock_acquire(&pool->object.lock);
    for (const SetChunk *chunk = pool->chunks; chunk; chunk = chunk->next) {
        for (uint32_t live = LOAD(chunk->live); live; live &= live - 1) {
            const DescriptorSet *set = &chunk->sets[lowest_bit(live)];
            busy_sets_add(&busy, set, last_uses_in_flight(&set->uses, progress));
        }
    }
    lock_release(&pool->object.lock);
    return busy;
}
