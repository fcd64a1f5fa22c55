// A thin wrapper around Vulkan, as engines have. It has one command buffer, one descriptor set and two timers.
#pragma once

#include <stdint.h>

void rhi_start(void);
void rhi_begin(void);
void rhi_timestamp(uint32_t timer);
void rhi_submit(void);
void rhi_update(void);
void rhi_wait(void);
