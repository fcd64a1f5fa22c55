// The rules on binding descriptor sets.
#pragma once

#include "checks/objects/handles.h"
#include "state/descriptors/set_layout.h"

typedef struct {
    VkPipelineLayout layout;
    uint32_t first;
    uint32_t count;
    const VkDescriptorSet *sets;
    uint32_t offset_count;
    const uint32_t *offsets;
} BindRequest;

enum { PLAIN_BIND_LIMIT = 8 };

// Nearly every bind is plain: it breaks no rule, in a way that is quick to see. If so, `found` has its sets.
static ALWAYS_INLINE bool bind_is_plain(const CommandBuffer *cb, BindRequest bind, Look look,
                                        DescriptorSet *found[PLAIN_BIND_LIMIT]) {
    const PipelineLayout *layout =
        object_table_glance(&cb->device->tables[TABLE_PIPELINE_LAYOUTS], HANDLE_KEY(bind.layout));
    if (UNLIKELY(!layout || !bind.sets || bind.count - 1 >= PLAIN_BIND_LIMIT ||
                 (uint64_t)bind.first + bind.count > layout->plain_count))
        return false;
    uint32_t dynamic_count = 0;
    for (uint32_t i = 0; i < bind.count; i++) {
        DescriptorSet *set = found[i] = set_table_look(&cb->sets->table, HANDLE_KEY(bind.sets[i]), look);
        const Definition *wanted = layout->sets[bind.first + i];
        if (UNLIKELY(!set || LOAD(set->state) & (SET_DEAD | SET_SHARED | SET_HOST_ONLY) ||
                     LOAD(set->definition) != wanted))
            return false;
        dynamic_count += wanted->dynamic_count;
    }
    if (LIKELY(!(dynamic_count | bind.offset_count)))
        return true;
    if (UNLIKELY(dynamic_count != bind.offset_count || !bind.offsets))
        return false;
    uint32_t offset_bits = 0;
    for (uint32_t i = 0; i < dynamic_count; i++)
        offset_bits |= bind.offsets[i];
    return !(offset_bits &
             (cb->device->capabilities.uniform_offset_mask | cb->device->capabilities.storage_offset_mask));
}

void check_bind_sets(Call *call, const BindRequest *bind);
