// What the runner needs from the rest of the test support.
#pragma once

#include <stdbool.h>
#include <stdint.h>

void test_begin(bool pass_faults_down, bool needs_stops);
// Also runs after a test that failed.
void test_clean_up(void);
// Returns how many catalogued messages no test has expected and received so far.
uint32_t print_untriggered_rules(void);
void print_triggered_rules(void);
