// The game's calls from the stacks that engines have, which the layer walks. All take the level.
#pragma once

double run_deep_game_frame(void);
double run_game_frame_on_fibers(void);
double run_game_frame_from_many_callers(void);
double run_draws_from_many_sites(void);
