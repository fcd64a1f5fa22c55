// Reading the call frame information of a loaded ELF module, as far as a walk needs it.
#pragma once

#include "base/platform_code.h"

// `header` is the module's .eh_frame_hdr, which is trusted as its code is. False if no entry covers the address, or if
// its frame is described in other terms than the stack pointer and the frame pointer.
bool eh_frame_find_rule(const uint8_t *header, uintptr_t address, FrameRule *rule);
