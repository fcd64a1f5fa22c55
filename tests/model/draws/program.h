// Seeded programs that draw as a game does, with more or less care. Each call's messages must agree with the model's.
#pragma once

#include "model/draws/expectations.h"

// It restarts the session, and adds to draw_counts.
void run_draw_program(uint64_t seed, uint32_t steps, bool traces);
