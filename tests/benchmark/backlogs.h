// Patterns in which the layer has much to remember at once. Each takes the number of queries, batches or resets.
#pragma once

#include "benchmark/work.h"

void prepare_backlog(uint32_t count);
double run_poll_of_deferred_batch(void);
double run_resets_beside_deferred_batch(void);
double run_deferred_batches(void);
double run_split_resets(void);

// Prints how long a submit and a wait take while another thread polls the same pool.
void print_polled_submits(const char *title);
