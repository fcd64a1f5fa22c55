// The process-wide tables of devices, queues and command buffers. They last until the last instance is destroyed.
#pragma once

#include "state/object.h"

extern ObjectTable all_devices;
extern ObjectTable all_queues;
extern ObjectTable all_command_buffers;

void dispatchable_finish_tables(void);
