#include "state/commands/command_pool.h"

const ObjectKind command_pool_kind = {.type = VK_OBJECT_TYPE_COMMAND_POOL, .size = sizeof(CommandPool)};

void command_pool_init(CommandPool *pool, const Device *device, const VkCommandPoolCreateInfo *info) {
    const Capabilities *capabilities = &device->capabilities;
    // A family that does not exist is not a fault of queries, so it is let do everything.
    Family any = {UINT32_MAX, info->queueFamilyIndex, true, true};
    pool->family =
        info->queueFamilyIndex < capabilities->family_count ? capabilities->families[info->queueFamilyIndex] : any;
    pool->is_protected = info->flags & VK_COMMAND_POOL_CREATE_PROTECTED_BIT;
}

void command_pool_add(CommandPool *pool, Device *device, VkCommandBuffer handle, VkCommandBufferLevel level) {
    command_pool_free(handle);
    CommandBuffer *cb = pool ? object_table_take(&all_command_buffers) : NULL;
    if (!cb) {
        device_ran_out_of_memory(device);
        return;
    }
    cb->pool = pool;
    cb->family = pool->family;
    cb->is_protected = pool->is_protected;
    command_buffer_init(cb, device, level);
    lock_acquire(&pool->object.lock);
    cb->next = pool->first;
    if (cb->next)
        cb->next->previous = cb;
    pool->first = cb;
    object_table_publish(&all_command_buffers, &cb->object, POINTER_KEY(handle));
    lock_release(&pool->object.lock);
}

static void free_locked(CommandPool *pool, CommandBuffer *cb) {
    command_buffer_prepare_to_free(cb);
    *(cb->previous ? &cb->previous->next : &pool->first) = cb->next;
    if (cb->next)
        cb->next->previous = cb->previous;
    object_table_retire(&all_command_buffers, LOAD(cb->object.entry.key));
}

void command_pool_free(VkCommandBuffer handle) {
    CommandBuffer *cb = object_table_find(&all_command_buffers, POINTER_KEY(handle));
    if (!cb)
        return;
    CommandPool *pool = cb->pool;
    lock_acquire(&pool->object.lock);
    if (object_is_alive(&cb->object) && cb->pool == pool)
        free_locked(pool, cb);
    lock_release(&pool->object.lock);
}

void command_pool_free_all(CommandPool *pool) {
    if (!pool)
        return;
    lock_acquire(&pool->object.lock);
    while (pool->first)
        free_locked(pool, pool->first);
    lock_release(&pool->object.lock);
}

void command_pool_reset(CommandPool *pool) {
    if (!pool)
        return;
    lock_acquire(&pool->object.lock);
    for (CommandBuffer *cb = pool->first; cb; cb = cb->next)
        command_buffer_reset(cb);
    lock_release(&pool->object.lock);
}
