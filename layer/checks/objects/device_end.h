// What is said when a device is destroyed: the pools left behind, and the summary.
#pragma once

#include "checks/common/call.h"

void check_leaked_pools(Call *call);
// Sends it at once. The caller holds no lock.
void send_summary(Device *device);
