// What a draw reads, and what is wrong with that at the draw and at a submit.
#pragma once

#include "model/draws/expectations.h"

bool are_compatible_for(const PipelineLayout *a, const PipelineLayout *b, uint32_t number);
bool is_bound_for_pipeline(const Recording *recording, uint32_t number);
// NULL if it names no one descriptor of a live set.
const Descriptor *descriptor_in_set(const Read *read);

// Foresees the faults of a draw, and appends its ops.
void judge_draw(Recording *recording, Running running);
// Foresees that message if the recording is no longer valid. Returns whether it may be invalid.
bool judge_lives(const Recording *recording, Finding finding, bool is_certain);
// Foresees the faults that wait for the submit, and lists the batch's uses and layout steps.
void judge_batch(const Recording *recording, ModelBatch *batch);
