// The rules on copying descriptors from set to set.
#pragma once

#include "checks/common/call.h"
#include "state/descriptors/set_update.h"

NOINLINE Destination check_set_copy(Call *call, const SetUpdate *update, uint32_t index);
