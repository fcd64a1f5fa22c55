// Timing a workload under several setups, which take turns.
#pragma once

#include "benchmark/setups.h"
#include "benchmark/workloads.h"

// How the benchmark prints one time for another process of its own.
#define TIME_MARK "Nanoseconds, with the driver's share: "

typedef struct {
    uint32_t size;
    Setup setup;
    const char *setting[2]; // a variable and its value, or NULL
    double time;            // of its best round
} Trial;

extern size_t rounds;

// The other build if there is one, or else the Khronos layer.
Setup peer_of(const Workload *workload);
// The median of one round.
double time_workload(const Workload *workload, uint32_t size, Setup setup);
void measure(const Workload *workload, Trial *trials, size_t count);
void keep_best(double *best, double time);
// As a cell of a table.
void print_time(double nanoseconds);
