// A thin wrapper around Vulkan, as engines have. It has one command buffer, one descriptor set and two timers.
#pragma once

#include <stdbool.h>
#include <stdint.h>

void rhi_start(void);
void rhi_begin(void);
void rhi_timestamp(uint32_t timer);
void rhi_reset_timers(void);
// Whether the first timer has its result. It does not wait.
bool rhi_poll(void);
// Another set, from a new pool if the last one refuses.
void rhi_allocate(void);
void rhi_submit(void);
void rhi_update(void);
void rhi_wait(void);
