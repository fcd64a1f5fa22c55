// The rules on recording a reset of queries, a copy of their results, or a write of a structure's properties.
#pragma once

#include "checks/common/call.h"
#include "checks/queries/results.h"
#include "state/resources/buffer.h"

// The acceleration structures or micromaps whose properties a command writes.
typedef struct {
    TableId table;
    const void *handles; // may be NULL
    uint32_t count;
    VkQueryType type;
} PropertyRequest;

void check_record_reset(Call *call, QueryPool *pool, Range range);
// The pool and the buffer may be NULL. The request's room is filled in here.
void check_record_copy(Call *call, QueryPool *pool, Buffer *buffer, ResultRequest *request);
// The pool may be NULL. The request's start, stride and room are filled in here.
void check_record_copy_to_memory(Call *call, QueryPool *pool, const VkStridedDeviceAddressRangeKHR *destination,
                                 VkAddressCommandFlagsKHR flags, ResultRequest *request);
void check_write_properties(Call *call, QueryPool *pool, uint32_t first_query, const PropertyRequest *request);

// NULL if it is not known.
AccelerationStructure *property_request_structure(Device *device, const PropertyRequest *request, uint32_t index);
// The BUILT_ bits that a structure must not have for that property.
uint32_t property_forbidden_builds(VkQueryType type);
// `stamp` is 0 while the command is being recorded.
COLD void report_bad_build(Call *call, const Op *measure, Stamp stamp);
