// How a device's pools were used, in groups of pools that were created alike. The device's own lock guards it.
// The caller of these holds no lock.
#pragma once

#include "state/descriptors/descriptor_pool.h"
#include "state/objects/coverage.h"
#include "state/queries/query_pool.h"

typedef struct Summary Summary;

// NULL when out of memory.
Summary *summary_create(void);
// Accepts NULL.
void summary_destroy(Summary *summary);

// For pools that are being destroyed. They do nothing unless the device has a summary.
void summary_add_descriptor_pool(Device *device, DescriptorPool *pool);
void summary_add_query_pool(Device *device, QueryPool *pool);

// It needs no summary, and allocates nothing.
Coverage summary_coverage(Device *device);

// These three write the same as text, and as a member of a JSON object.
// Adds the pools that still live, so it comes once, at the device's end.
void summary_write_pools(Device *device, Text *text, Text *json);
void summary_write_live_sets(Device *device, Text *text, Text *json);
void summary_write_coverage(Device *device, Text *text, Text *json);
