// Destroying a resource, which unfinished work must not use.
#pragma once

#include "hooks/common/observation.h"

// Returns the device to pass the call down to, or NULL if it is stopped. The record goes before the driver is called,
// since the driver may then give the handle to another thread.
Device *destroy_resource(VkDevice handle, TableId table, uint64_t resource_handle, CallSite site);
