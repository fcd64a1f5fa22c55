// The rules on binding descriptor sets.
#pragma once

#include "checks/descriptors/layout_use.h"

typedef struct {
    uint32_t count;
    const uint32_t *items;
} DynamicOffsets;

// The bind has its layout. This fills in the sets that were found, if there are handles.
void check_bind_sets(Call *call, const SetBind *bind, const GivenSets *given, DynamicOffsets offsets);
