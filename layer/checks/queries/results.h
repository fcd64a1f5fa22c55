// The rules on the flags, alignment, stride and size of query results, whether they go to the host or to a buffer.
#pragma once

#include "checks/common/call.h"

typedef struct {
    Range range;
    VkQueryResultFlags flags;
    VkDeviceSize stride;
    uint64_t start; // pData, dstOffset or a device address
    uint64_t room;  // the bytes from there on; UINT64_MAX if that has had its own message
} ResultRequest;

// True if the range lies in the pool.
bool check_results(Call *call, QueryPool *pool, const ResultRequest *request);
