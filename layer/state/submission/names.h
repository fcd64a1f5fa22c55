// Giving objects the names that the application chooses.
#pragma once

#include "state/objects/device.h"

// Passes over objects that no message names. The caller holds no lock.
void device_name_object(Device *device, VkObjectType type, uint64_t handle, const char *name, Command command);
