#include "state/descriptors/descriptor_pool.h"

static void finish(Object *object) {
    ARRAY_FINISH(((DescriptorPool *)object)->freed);
}

const ObjectKind descriptor_pool_kind = {VK_OBJECT_TYPE_DESCRIPTOR_POOL, sizeof(DescriptorPool),
                                         offsetof(DescriptorPool, flags), finish};

Command descriptor_pool_cause_of_death(const DescriptorPool *pool, uint64_t serial) {
    if (!serial || descriptor_pool_serial_is_live(pool, serial))
        return CMD_vkFreeDescriptorSets;
    return serial < LOAD(pool->first_ever) ? CMD_vkDestroyDescriptorPool : CMD_vkResetDescriptorPool;
}

void descriptor_pool_init(DescriptorPool *pool, const VkDescriptorPoolCreateInfo *info, bool has_allocator,
                          bool is_faulty) {
    lock_acquire(&pool->object.lock);
    STORE(pool->first_live, ++pool->next_serial);
    pool->flags = info->flags;
    pool->has_allocator = has_allocator;
    pool->advised_of_budget = is_faulty; // its sizes may be what was wrong
    budget_init(&pool->budget, info);
    lock_release(&pool->object.lock);
}

void descriptor_pool_summarise(DescriptorPool *pool, Text *text) {
    NamedObject named = object_describe(object_ref(&pool->object));
    text_add(text, "\n    ");
    text_add_object(text, &named);
    text_add(text, ": ");
    lock_acquire(&pool->object.lock);
    budget_write_peaks(&pool->budget, text);
    lock_release(&pool->object.lock);
    text_finish(&named.name);
}
