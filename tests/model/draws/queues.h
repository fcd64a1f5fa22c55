// Submitting, what is in use, and the proofs that end that.
#pragma once

#include "model/draws/state.h"

// By unfinished work. That of a resource counts for what it rests on.
Usage usage_of(const void *object);

void submit_recording(Recording *recording);
// Each does nothing if there is no chance to.
void prove_some_batch(void);
void see_some_event(void);
void signal_from_host(void);
void finish_all_work(void);
