// The rules on binding descriptor sets.
#pragma once

#include "checks/descriptors/layout_use.h"

typedef struct {
    const VkDescriptorSet *sets;
    uint32_t offset_count;
    const uint32_t *offsets;
} BoundSets;

// The bind has its layout.
void check_bind_sets(Call *call, const SetBind *bind, const BoundSets *given);
