// The rules on copying descriptors from set to set.
#pragma once

#include "checks/common/call.h"
#include "state/descriptors/set_update.h"

NOINLINE Target check_set_copy(Call *call, SetUpdate *update, uint32_t index);
