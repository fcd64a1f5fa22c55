// Query pools and descriptor pools on their own: single calls, and frames of fresh sets and queries.
#pragma once

#include "benchmark/work.h"

void prepare_frames(uint32_t frames);
double run_frame(void);
void prepare_ascending(uint32_t count);
void prepare_descending(uint32_t count);
void prepare_scattered(uint32_t count);
double run_timestamps(void);
double run_slots_through_their_life(void);
void prepare_pairs(uint32_t count);
double run_pairs(void);
void prepare_written(uint32_t count);
double run_host_resets(void);
double run_reads(void);
void prepare_beside_work(uint32_t count);
double run_reset_beside_work(void);
double run_read_beside_work(void);
void prepare_sets(uint32_t count);
void prepare_freeable_sets(uint32_t count);
double run_binds(void);
double run_allocations(void);
double run_sets_through_their_life(void);
void prepare_groups(uint32_t count);
double run_pools(void);
double run_command_buffers(void);
double run_submissions(void);
void prepare_never_waits(uint32_t count);
double run_never_waits(void);

// Threads that record and reset pools of their own.
extern const ThreadWork frame_threads;
