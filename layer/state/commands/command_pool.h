// A VkCommandPool. The object's lock guards the list of its command buffers; the rest is fixed.
#pragma once

#include "state/commands/command_buffer.h"

typedef struct CommandPool {
    Object object;
    Family family;
    bool is_protected;
    CommandBuffer *first;
} CommandPool;

extern const ObjectKind command_pool_kind;

void command_pool_init(CommandPool *pool, const Device *device, const VkCommandPoolCreateInfo *info);
// Accepts NULL for a pool that there was no memory to track, as do the next two.
void command_pool_add(CommandPool *pool, Device *device, VkCommandBuffer handle, VkCommandBufferLevel level);
void command_pool_reset(CommandPool *pool);
void command_pool_free_all(CommandPool *pool);
void command_pool_free(VkCommandBuffer handle);
