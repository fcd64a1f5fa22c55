// The table of the longest single calls, in frames of the game while it streams a level in and out.
#pragma once

void print_longest_calls(void);
// Untimed and short, to show that those frames are valid.
void check_streaming(void);
