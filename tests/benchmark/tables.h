// The tables of times, in Markdown. Each time is what a setup adds to the test driver alone.
#pragma once

#include "benchmark/workloads.h"

// One workload's row, of the kind that it has in its table.
void print_row(const Workload *workload);

void print_game(void);
void print_engine(void);
void print_details(void);
void print_shapes(void);
void print_stacks(void);
void print_settings(void);
void print_faults(void);
void print_scaling(void);
void print_destroys(void);
void print_arrays(void);
void print_layouts(void);
