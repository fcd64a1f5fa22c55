// The rules on the descriptors that a draw uses: each is valid, and its view suits the shader and is in its layout.
#pragma once

#include "checks/common/call.h"
#include "state/commands/drawn_set.h"
#include "state/submission/image_reads.h"

enum { TOLD_DESCRIPTOR_LIMIT = 16 };

// Those that have had a message in this call, as several shaders and draws may stumble on one. Beyond the limit, a
// fault is told again. Only the count needs to be cleared.
typedef struct {
    uint32_t count;
    struct {
        const Descriptor *first_page; // of its set
        uint32_t binding;
        uint32_t element; // 0 stands for all of them, but for a pushed index
        uint16_t rule;
    } items[TOLD_DESCRIPTOR_LIMIT];
} ToldDescriptors;

// For a descriptor that may not meet the need, at the draw itself or, if it could not be judged then, at the submit.
// True if it breaks a rule.
COLD bool check_descriptor_use(Call *call, ToldDescriptors *told, const DrawnSet *drawn, const Need *need,
                               Choice choice);
// For a use that was in order at its draw, when its command buffer is executed or submitted. False if something that it
// names has been destroyed since.
bool check_nothing_is_lost(Call *call, CommandBuffer *cb, const SetUse *use);
// Turns them into findings, and frees the array. Their batches are in the history.
COLD void report_read_faults(Call *call, ReadFaults *faults);
