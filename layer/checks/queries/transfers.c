#include "checks/queries/transfers.h"

#include "checks/common/context.h"
#include "checks/common/parameters.h"
#include "checks/common/phrases.h"
#include "checks/queries/counters.h"
#include "checks/queries/ranges.h"
#include "checks/queries/scopes.h"

#include <string.h>

enum {
    TRANSFER_FORBIDDEN = CONTEXT_RENDER_PASS | CONTEXT_VIDEO_CODING | CONTEXT_SUSPENDED,
    BUILD_SEARCH_REACH = 256, // a build further back than this is judged at submit
};

void check_record_reset(Call *call, QueryPool *pool, Range range) {
    bool is_recording = !(check_context(call, TRANSFER_FORBIDDEN) & CONTEXT_NOT_RECORDING);
    if (check_range(call, pool, range) && is_recording && !check_touches_active_query(call, pool, range) &&
        UNLIKELY(query_pool_has_counters(pool)))
        check_reset_counters(call, pool, range);
}

// Returns the room from the offset on.
static uint64_t check_destination(Call *call, Buffer *buffer, VkDeviceSize offset) {
    REPORT_IF(!(buffer->resource.usage & VK_BUFFER_USAGE_TRANSFER_DST_BIT), call, RULE_DESTINATION_USAGE,
              "dstBuffer is %s, which was created without VK_BUFFER_USAGE_TRANSFER_DST_BIT.",
              mention_resource(call, &buffer->resource));
    REPORT_IF(!buffer->is_sparse && !object_ref_is_alive(buffer->memory), call, RULE_DESTINATION_UNBOUND,
              "dstBuffer is %s, %s.", mention_resource(call, &buffer->resource),
              buffer->memory.object ? "whose memory has been freed" : "which has no memory bound");
    if (FAULT_IF(offset >= buffer->resource.size, call, RULE_DESTINATION_OFFSET,
                 "dstOffset is %" PRIu64 ", but %s has only %" PRIu64 " bytes.", offset,
                 mention_resource(call, &buffer->resource), buffer->resource.size))
        return UINT64_MAX;
    return buffer->resource.size - offset;
}

static void check_copy(Call *call, QueryPool *pool, const ResultRequest *request) {
    bool is_recording = !(check_context(call, TRANSFER_FORBIDDEN) & CONTEXT_NOT_RECORDING);
    if (!pool)
        return;
    REPORT_IF(pool->type == VK_QUERY_TYPE_PERFORMANCE_QUERY_INTEL, call, RULE_COPY_INTEL,
              "queryPool is %s, whose results no command can copy.", say_pool_type(call, pool));
    REPORT_IF(query_pool_has_counters(pool) && !call->device->capabilities.counter_copies, call, RULE_COPY_COUNTERS,
              "queryPool is %s, but allowCommandBufferQueryCopies is not supported.", say_pool_type(call, pool));
    if (check_results(call, pool, request) && is_recording)
        check_touches_active_query(call, pool, request->range);
}

void check_record_copy(Call *call, QueryPool *pool, Buffer *buffer, ResultRequest *request) {
    request->room = buffer ? check_destination(call, buffer, request->start) : UINT64_MAX;
    check_copy(call, pool, request);
}

static bool has_all(uint32_t flags, uint32_t bits) {
    return (flags & bits) == bits;
}

void check_record_copy_to_memory(Call *call, QueryPool *pool, const VkStridedDeviceAddressRangeKHR *destination,
                                 VkAddressCommandFlagsKHR flags, ResultRequest *request) {
    if (check_flags(call, flags, KNOWN_VkAddressCommandFlagBitsKHR, RULE_ADDRESS_FLAGS_UNKNOWN, "dstFlags")) {
        REPORT_IF(flags & VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR, call, RULE_ADDRESS_PROTECTED,
                  "dstFlags has VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR.");
        REPORT_IF(has_all(flags, VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR |
                                     VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR),
                  call, RULE_ADDRESS_STORAGE_USAGE,
                  "dstFlags has both VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR and "
                  "VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR.");
        REPORT_IF(has_all(flags, VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR |
                                     VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR),
                  call, RULE_ADDRESS_FEEDBACK_USAGE,
                  "dstFlags has both VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR and "
                  "VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR.");
    }
    REPORT_IF(!destination, call, RULE_INFO_POINTER, "pDstRange is NULL.");
    // Without a range, these suit every pool.
    request->start = destination ? destination->address : 0;
    request->room = destination ? destination->size : UINT64_MAX;
    request->stride = destination ? destination->stride : UINT64_C(1) << 31;
    check_copy(call, pool, request);
}

static const struct {
    VkQueryType type;
    TableId table;
    uint32_t forbidden_builds;
} measurable_properties[] = {
    {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR, TABLE_STRUCTURES, BUILT_WITHOUT_COMPACTION},
    {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR, TABLE_STRUCTURES, 0},
    {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SIZE_KHR, TABLE_STRUCTURES, 0},
    {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_BOTTOM_LEVEL_POINTERS_KHR, TABLE_STRUCTURES,
     BUILT_BOTTOM_LEVEL},
    {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_NV, TABLE_NV_STRUCTURES, BUILT_WITHOUT_COMPACTION},
    {VK_QUERY_TYPE_MICROMAP_COMPACTED_SIZE_EXT, TABLE_MICROMAPS, BUILT_WITHOUT_COMPACTION},
    {VK_QUERY_TYPE_MICROMAP_SERIALIZATION_SIZE_EXT, TABLE_MICROMAPS, 0},
};

static size_t property_index(VkQueryType type) {
    size_t index = 0;
    while (index < LENGTH_OF(measurable_properties) && measurable_properties[index].type != type)
        index++;
    return index;
}

uint32_t property_forbidden_builds(VkQueryType type) {
    size_t index = property_index(type);
    return index < LENGTH_OF(measurable_properties) ? measurable_properties[index].forbidden_builds : 0;
}

AccelerationStructure *property_request_structure(Device *device, const PropertyRequest *request, uint32_t index) {
    uint64_t handle = 0; // every such handle is 64 bits wide
    if (request->handles)
        memcpy(&handle, (const char *)request->handles + index * sizeof(handle), sizeof(handle));
    return device_obtain_child(device, request->table, handle);
}

void report_bad_build(Call *call, const Op *measure, Stamp stamp) {
    Command command = (Command)measure->action.command;
    bool is_level = measure->detail == BUILT_BOTTOM_LEVEL;
    blame_submitted(call, (Use){stamp, command});
    (void)FAULT_OF(call, command, is_level ? RULE_NOT_TOP_LEVEL : RULE_BUILT_WITHOUT_COMPACTION,
                   "%s was built %s, but its %s is asked for by %s.", mention(call, measure->object),
                   is_level ? "as a bottom-level structure" : "without the allow-compaction flag",
                   is_level ? "count of bottom-level pointers" : "compacted size",
                   stamp ? say_submitted(call, (Use){stamp, command}) : "this command");
}

// The BUILT_ bits from a recent build in this command buffer, or 0.
static uint32_t recorded_build(const CommandBuffer *cb, const AccelerationStructure *structure) {
    for (uint32_t i = cb->ops.count, reach = BUILD_SEARCH_REACH; i-- > 0 && reach-- > 0;) {
        const Op *op = &cb->ops.items[i];
        if (op->action.kind == OP_BUILD && op->object == &structure->resource.base.object && op_object_is_alive(op))
            return op->detail;
    }
    return 0;
}

void check_write_properties(Call *call, QueryPool *pool, uint32_t first_query, const PropertyRequest *request) {
    size_t index = property_index(request->type);
    bool is_known = check_enum(call, request->type, names_of_VkQueryType, RULE_QUERY_TYPE_UNKNOWN, "queryType");
    bool is_wrong = index == LENGTH_OF(measurable_properties) || measurable_properties[index].table != request->table;
    (void)(call->faulty ||
           FAULT_IF(is_wrong && (is_known || call_knows_every_value(call)), call, RULE_PROPERTY_TYPE,
                    "queryType is %s, which this command cannot write.",
                    say_enum(call, names_of_VkQueryType, request->type)) ||
           FAULT_IF(pool->type != request->type, call, RULE_PROPERTY_POOL_TYPE, "queryType is %s, but queryPool is %s.",
                    say_enum(call, names_of_VkQueryType, request->type), say_pool_type(call, pool)));
    check_range(call, pool, (Range){first_query, request->count});
    if (call->faulty) // the count may be what is wrong, so the handles are not read
        return;
    uint32_t forbidden = property_forbidden_builds(request->type);
    for (uint32_t i = 0; forbidden && i < request->count; i++) {
        AccelerationStructure *structure = property_request_structure(call->device, request, i);
        if (structure && recorded_build(call->cb, structure) & forbidden) {
            report_bad_build(call,
                             &(Op){.object = &structure->resource.base.object,
                                   .action = {.command = call->site.command},
                                   .detail = forbidden},
                             0);
            return;
        }
    }
}
