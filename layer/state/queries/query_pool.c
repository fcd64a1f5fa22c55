#include "state/queries/query_pool.h"

#include "base/chain.h"
#include "base/enum_names.h"

static void finish_query_pool(Object *object) {
    query_slots_finish(&((QueryPool *)object)->slots);
}

const ObjectKind query_pool_kind = {.type = VK_OBJECT_TYPE_QUERY_POOL,
                                    .size = sizeof(QueryPool),
                                    .kept = offsetof(QueryPool, type),
                                    .finish = finish_query_pool,
                                    .keeps_memory = true};

static void read_counters(QueryPool *pool, Device *device, const VkQueryPoolCreateInfo *info, bool are_valid) {
    const VkQueryPoolPerformanceCreateInfoKHR *chained =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_QUERY_POOL_PERFORMANCE_CREATE_INFO_KHR);
    pool->has_known_layout = chained != NULL;
    pool->value_count = chained ? chained->counterIndexCount : 0;
    pool->family = chained && are_valid ? chained->queueFamilyIndex : VK_QUEUE_FAMILY_IGNORED;
    pool->passes = 0;
    PFN_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR get_passes =
        NEXT(device->instance, vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR);
    if (!chained || !are_valid || !get_passes)
        return;
    VkQueryPoolPerformanceCreateInfoKHR alone = *chained;
    alone.pNext = NULL;
    get_passes(device->physical_device, &alone, &pool->passes);
    pool->counter_scopes = physical_device_counters(device->instance, device->physical_device, &alone).scopes;
}

static void read_encode_feedback(QueryPool *pool, const VkQueryPoolCreateInfo *info) {
    const VkQueryPoolVideoEncodeFeedbackCreateInfoKHR *feedback =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_QUERY_POOL_VIDEO_ENCODE_FEEDBACK_CREATE_INFO_KHR);
    const VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR *partitions =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_QUERY_POOL_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_CREATE_INFO_KHR);
    pool->has_known_layout = feedback != NULL;
    pool->value_count = feedback ? bit_count(feedback->encodeFeedbackFlags) : 0;
    if (partitions)
        pool->trailing_value_count = (uint64_t)partitions->maxPerPartitionFeedbackEntries *
                                     bit_count(partitions->perPartitionEncodeFeedbackFlags);
}

bool query_pool_init(QueryPool *pool, Device *device, const VkQueryPoolCreateInfo *info, bool has_allocator,
                     bool counters_are_valid, KeptStack caller) {
    pool->created_at = caller;
    pool->type = info->queryType;
    pool->count = info->queryCount;
    pool->has_allocator = has_allocator;
    pool->profile = video_profile_read(info->pNext);
    pool->passes = 1;
    pool->value_count = 1;
    pool->has_known_layout = pool->has_known_type = enum_name(names_of_VkQueryType, info->queryType) != NULL;
    switch ((int32_t)info->queryType) {
    case VK_QUERY_TYPE_PIPELINE_STATISTICS:
        pool->statistics = info->pipelineStatistics;
        pool->value_count = bit_count(info->pipelineStatistics);
        break;
    case VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT:
        pool->value_count = 2;
        break;
    case VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR:
        pool->value_count = 0;
        break;
    case VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR:
        read_counters(pool, device, info, counters_are_valid);
        break;
    case VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR:
        read_encode_feedback(pool, info);
        break;
    case VK_QUERY_TYPE_PERFORMANCE_QUERY_INTEL: // its results have a layout of the vendor's own
        pool->has_known_layout = false;
        break;
    default:
        break;
    }

    uint64_t cells = (uint64_t)pool->count * pool->passes;
    // Commands that the layer does not know would write the queries of a type that it does not know.
    bool trackable = cells && cells <= CELL_LIMIT && pool->has_known_type;
    last_uses_clear(&pool->uses, device->progress);
    lock_acquire(&pool->object.lock);
    pool->first_version = ++pool->version;
    if (trackable &&
        !query_slots_init(&pool->slots, pool->count, pool->passes, info->flags & VK_QUERY_POOL_CREATE_RESET_BIT_KHR))
        atomic_store(&device->out_of_memory, true); // only this pool goes unjudged
    lock_release(&pool->object.lock);
    return cells <= CELL_LIMIT;
}

void query_pool_destroy(Device *device, VkQueryPool handle) {
    QueryPool *pool = device_child(device, TABLE_QUERY_POOLS, HANDLE_KEY(handle));
    if (!pool)
        return;
    lock_acquire(&pool->object.lock);
    if (device_retire_child(device, TABLE_QUERY_POOLS, HANDLE_KEY(handle)) == pool)
        query_slots_finish(&pool->slots);
    lock_release(&pool->object.lock);
}

const HostAccess *query_pool_find_rival(const QueryPool *pool, AccessKind kind, Range range) {
    for (const HostAccess *access = pool->accesses; access < pool->accesses + pool->access_count; access++) {
        uint32_t other = ACQUIRE(access->kind);
        if (UNLIKELY(other != ACCESS_NONE) && (kind == ACCESS_RESET || other == ACCESS_RESET) &&
            range_overlap(range, access->range).count)
            return access;
    }
    return NULL;
}

HostAccess *query_pool_begin_access(QueryPool *pool, AccessKind kind, Range range) {
    uint32_t index = 0;
    while (UNLIKELY(ACQUIRE(pool->accesses[index].kind) != ACCESS_NONE)) {
        if (++index == HOST_ACCESS_LIMIT)
            return NULL;
    }
    if (UNLIKELY(index >= pool->access_count))
        pool->access_count = index + 1;
    pool->accesses[index].range = range;
    STORE(pool->accesses[index].kind, kind);
    return &pool->accesses[index];
}
