// What is said when a device is destroyed: the pools left behind, and the summary.
#pragma once

#include "checks/common/call.h"

void check_leaked_pools(Call *call);
// Sends the summary, and tells the launcher how much was checked, unless that is done. The caller holds no lock.
void report_device_end(Device *device, const char *function);
// The same for every device that still lives.
void report_devices_at_exit(void);
