#include "checks/queries/video.h"

#include "base/chain.h"
#include "checks/common/parameters.h"
#include "checks/common/phrases.h"
#include "checks/objects/handles.h"
#include "checks/queries/ranges.h"

#include <string.h>

static void check_feedback(Call *call, const void *chain, const VkVideoProfileInfoKHR *profile) {
    Device *device = call->device;
    const VkQueryPoolVideoEncodeFeedbackCreateInfoKHR *feedback =
        chain_find(chain, VK_STRUCTURE_TYPE_QUERY_POOL_VIDEO_ENCODE_FEEDBACK_CREATE_INFO_KHR);
    const VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR *partitions =
        chain_find(chain, VK_STRUCTURE_TYPE_QUERY_POOL_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_CREATE_INFO_KHR);
    uint32_t flags = feedback ? feedback->encodeFeedbackFlags : 0;
    uint32_t entries = partitions ? partitions->maxPerPartitionFeedbackEntries : 0;
    uint32_t partition_flags = partitions ? partitions->perPartitionEncodeFeedbackFlags : 0;
    uint32_t basic = VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_BUFFER_OFFSET_BIT_KHR |
                     VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_BYTES_WRITTEN_BIT_KHR |
                     VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_HAS_OVERRIDES_BIT_KHR;
    bool has_feature = device->features.videoEncodeFeedback2;

    REPORT_IF(!feedback, call, RULE_FEEDBACK_INFO_MISSING,
              "The pool is for encode feedback, but no feedback values are chosen.");
    REPORT_IF(flags & KNOWN_VkVideoEncodeFeedbackFlagBitsKHR & ~basic && !has_feature, call, RULE_FEEDBACK2_FEATURE,
              "encodeFeedbackFlags has %s, but videoEncodeFeedback2 is not enabled.",
              say_flags(call, names_of_VkVideoEncodeFeedbackFlagBitsKHR, flags & ~basic));
    REPORT_IF(entries && !has_feature, call, RULE_PARTITION_FEATURE,
              "maxPerPartitionFeedbackEntries is %u, but videoEncodeFeedback2 is not enabled.", entries);
    REPORT_IF(entries && !partition_flags, call, RULE_PARTITION_FLAGS_EMPTY,
              "maxPerPartitionFeedbackEntries is %u, but perPartitionEncodeFeedbackFlags is 0.", entries);
    REPORT_IF(!profile || !video_operation_encodes(profile->videoCodecOperation), call, RULE_FEEDBACK_PROFILE,
              "The pool is for encode feedback, but no encode profile is chained.");
    if (call->faulty) // the driver must not be asked about a profile that may be wrong
        return;

    EncodeSupport support =
        video_encode_support(device->instance, device->physical_device, chain, partitions && has_feature);
    REPORT_IF(flags & ~support.feedback, call, RULE_FEEDBACK_UNSUPPORTED,
              "encodeFeedbackFlags has %s, which the profile does not support.",
              say_flags(call, names_of_VkVideoEncodeFeedbackFlagBitsKHR, flags & ~support.feedback));
    REPORT_IF(entries > support.partition_entries, call, RULE_PARTITION_COUNT,
              "maxPerPartitionFeedbackEntries is %u, but the profile supports only %u.", entries,
              support.partition_entries);
    REPORT_IF(partition_flags & ~support.partition_feedback, call, RULE_PARTITION_UNSUPPORTED,
              "perPartitionEncodeFeedbackFlags has %s, which the profile does not support.",
              say_flags(call, names_of_VkVideoEncodePerPartitionFeedbackFlagBitsKHR,
                        partition_flags & ~support.partition_feedback));
}

void check_video_pool(Call *call, const VkQueryPoolCreateInfo *info) {
    const Device *device = call->device;
    const VkVideoProfileInfoKHR *profile = chain_find(info->pNext, VK_STRUCTURE_TYPE_VIDEO_PROFILE_INFO_KHR);
    uint32_t operation = profile ? (uint32_t)profile->videoCodecOperation : 0;
    REPORT_IF(operation == VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR && !device->features.videoEncodeAV1, call,
              RULE_AV1_ENCODE_FEATURE, "The chained profile encodes AV1, but videoEncodeAV1 is not enabled.");
    REPORT_IF(operation == VK_VIDEO_CODEC_OPERATION_DECODE_VP9_BIT_KHR && !device->features.videoDecodeVP9, call,
              RULE_VP9_DECODE_FEATURE, "The chained profile decodes VP9, but videoDecodeVP9 is not enabled.");
    REPORT_IF(chain_find(info->pNext, VK_STRUCTURE_TYPE_VIDEO_ENCODE_PROFILE_RGB_CONVERSION_INFO_VALVE) &&
                  !device->features.videoEncodeRgbConversion,
              call, RULE_RGB_CONVERSION_FEATURE,
              "RGB conversion is chained, but videoEncodeRgbConversion is not enabled.");
    if ((int32_t)info->queryType == VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR)
        check_feedback(call, info->pNext, profile);
}

static bool check_profile(Call *call, QueryPool *pool, Rule rule) {
    return FAULT_IF(memcmp(&call->cb->video_session->profile, &pool->profile, sizeof(VideoProfile)) != 0, call, rule,
                    "The video profile of %s is not that of the bound video session.", mention(call, &pool->object));
}

bool check_video_query(Call *call, QueryPool *pool) {
    CommandBuffer *cb = call->cb;
    const VideoSession *session = cb->video_session;
    bool is_status = pool->type == VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR;
    bool is_feedback = (int32_t)pool->type == VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR;
    if (!(cb->context & CONTEXT_VIDEO_CODING))
        return FAULT_IF(is_feedback, call, RULE_FEEDBACK_WITHOUT_SESSION, "No video session is bound for %s.",
                        say_pool_type(call, pool));
    bool broken = FAULT_IF(!is_status && !is_feedback && pool->has_known_type, call, RULE_VIDEO_QUERY_TYPE,
                           "A video session is bound, but the query is from %s.", say_pool_type(call, pool));
    broken |= FAULT_IF(cb->active.count, call, RULE_VIDEO_QUERY_NESTED,
                       "A video session is bound, and %s is still active.", say_active(call, cb->active.items));
    broken |= FAULT_IF(session && session->has_inline_queries, call, RULE_VIDEO_SESSION_INLINE,
                       "The bound video session was created for inline queries.");
    return (session && (is_status || is_feedback) &&
            check_profile(call, pool, is_status ? RULE_STATUS_PROFILE : RULE_FEEDBACK_PROFILE_MISMATCH)) ||
           broken;
}

// Every codec of the registry takes one operation, and so one query, for each command.
void check_video_operation(Call *call) {
    ARRAY_FOR_EACH (ActiveQuery, active, call->cb->active) {
        REPORT_IF(active->has_video_operation && !active->already_reported, call, RULE_VIDEO_QUERY_USED_UP,
                  "%s is active, and already has the result of an earlier video operation.", say_active(call, active));
    }
}

QueryPool *check_inline_queries(Call *call, const VkVideoInlineQueryInfoKHR *queries) {
    QueryPool *pool = queries->queryPool ? check_query_pool(call, queries->queryPool) : NULL;
    if (!pool)
        return NULL;
    bool is_status = pool->type == VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR;
    bool is_feedback =
        (int32_t)pool->type == VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR && call->site.command == CMD_vkCmdEncodeVideoKHR;
    REPORT_IF(queries->queryCount != 1 && call_knows_every_value(call), call, RULE_INLINE_QUERY_COUNT,
              "The inline queryCount is %u, but the command is one video operation.", queries->queryCount);
    check_range(call, pool, (Range){queries->firstQuery, queries->queryCount});
    if (FAULT_IF(!is_status && !is_feedback && pool->has_known_type, call, RULE_INLINE_QUERY_TYPE,
                 "The inline query is from %s, which this command cannot write.", say_pool_type(call, pool)))
        return pool;
    check_profile(call, pool, RULE_STATUS_PROFILE);
    REPORT_IF(is_status && !call->cb->family.has_status_queries, call, RULE_STATUS_QUERIES_UNSUPPORTED,
              "The inline query is from %s, but %s does not support status queries.", say_pool_type(call, pool),
              say_family(call));
    return pool;
}
