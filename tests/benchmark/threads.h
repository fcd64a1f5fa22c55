// The tables of what threads cost each other, in real time.
#pragma once

void print_threads(void);
void print_stalls(void);
