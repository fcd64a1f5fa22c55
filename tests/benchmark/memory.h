// The table of what the layer takes from the heap.
#pragma once

void print_memory(void);
