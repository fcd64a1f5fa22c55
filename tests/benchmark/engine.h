// Work in the shape of a game engine's: many long-lived sets bound in no order, and transient ones made each frame.
#pragma once

#include "benchmark/work.h"

enum { USUAL_LIVE_SETS = 20000 };

// Each takes the number of long-lived sets.
void prepare_engine(uint32_t live_sets);
void prepare_scattered_engine(uint32_t live_sets); // it changes the driver's kind of handles
double run_engine_frame(void);
double run_random_binds(void);
double run_single_writes(void);
double run_batched_updates(void);
double run_transient_sets(void);
double run_churn(void);
double run_zones(void);
double run_updates_between_binds(void);
void prepare_mixed_pools(uint32_t live_sets);
double run_batched_churn(void);

// These take the number of descriptors in each write, and that of bindings.
void prepare_array(uint32_t count);
double run_array_writes(void);
void prepare_dense_layout(uint32_t count);
void prepare_sparse_layout(uint32_t count);
double run_binding_writes(void);

// Threads that bind the same long-lived sets in random order, and allocate from their own pools.
extern const ThreadWork engine_threads;
