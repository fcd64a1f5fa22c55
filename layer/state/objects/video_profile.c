#include "state/objects/video_profile.h"

#include "base/chain.h"

#include <string.h>

enum { LONGEST_PART = 4 };

// Every member of these structures, after pNext, is 32 bits wide.
static const struct {
    int32_t structure_type;
    uint8_t first_word;
    uint8_t word_count;
} parts[] = {
    {VK_STRUCTURE_TYPE_VIDEO_PROFILE_INFO_KHR, 0, 4},
    {VK_STRUCTURE_TYPE_VIDEO_DECODE_H264_PROFILE_INFO_KHR, 4, 2},
    {VK_STRUCTURE_TYPE_VIDEO_DECODE_H265_PROFILE_INFO_KHR, 4, 1},
    {VK_STRUCTURE_TYPE_VIDEO_DECODE_AV1_PROFILE_INFO_KHR, 4, 2},
    {VK_STRUCTURE_TYPE_VIDEO_DECODE_VP9_PROFILE_INFO_KHR, 4, 1},
    {VK_STRUCTURE_TYPE_VIDEO_ENCODE_H264_PROFILE_INFO_KHR, 4, 1},
    {VK_STRUCTURE_TYPE_VIDEO_ENCODE_H265_PROFILE_INFO_KHR, 4, 1},
    {VK_STRUCTURE_TYPE_VIDEO_ENCODE_AV1_PROFILE_INFO_KHR, 4, 1},
    {VK_STRUCTURE_TYPE_VIDEO_DECODE_USAGE_INFO_KHR, 6, 1},
    {VK_STRUCTURE_TYPE_VIDEO_ENCODE_USAGE_INFO_KHR, 7, 3},
    {VK_STRUCTURE_TYPE_VIDEO_ENCODE_PROFILE_RGB_CONVERSION_INFO_VALVE, 10, 1},
};

VideoProfile video_profile_read(const void *chain) {
    VideoProfile profile = {0};
    for (size_t i = 0; i < LENGTH_OF(parts); i++) {
        const VkBaseInStructure *part = chain_find(chain, parts[i].structure_type);
        if (part)
            memcpy(&profile.words[parts[i].first_word], part + 1, parts[i].word_count * sizeof(uint32_t));
    }
    return profile;
}

bool video_operation_encodes(uint32_t operation) {
    return operation >= VK_VIDEO_CODEC_OPERATION_ENCODE_H264_BIT_KHR; // the upper half of the bits is for encoders
}

typedef struct {
    VkBaseInStructure head;
    uint32_t words[LONGEST_PART];
} Part;

// The driver must get the profile alone, without the query pool's own structures.
static const VkVideoProfileInfoKHR *copy_profile(Part copies[LENGTH_OF(parts)], const void *chain) {
    const VkBaseInStructure *copied = NULL;
    for (size_t i = LENGTH_OF(parts); i-- > 0;) {
        const VkBaseInStructure *part = chain_find(chain, parts[i].structure_type);
        if (part) {
            copies[i] = (Part){.head = {part->sType, copied}};
            memcpy(copies[i].words, part + 1, parts[i].word_count * sizeof(uint32_t));
            copied = &copies[i].head;
        }
    }
    return (const void *)copied;
}

EncodeSupport video_encode_support(Instance *instance, VkPhysicalDevice physical_device, const void *chain,
                                   bool with_partitions) {
    EncodeSupport everything = {UINT32_MAX, UINT32_MAX, UINT32_MAX};
    union {
        VkVideoEncodeH264CapabilitiesKHR h264;
        VkVideoEncodeH265CapabilitiesKHR h265;
        VkVideoEncodeAV1CapabilitiesKHR av1;
    } codec;
    memset(&codec, 0, sizeof(codec));
    const VkVideoProfileInfoKHR *profile = chain_find(chain, VK_STRUCTURE_TYPE_VIDEO_PROFILE_INFO_KHR);
    switch ((uint32_t)profile->videoCodecOperation) {
    case VK_VIDEO_CODEC_OPERATION_ENCODE_H264_BIT_KHR:
        codec.h264.sType = VK_STRUCTURE_TYPE_VIDEO_ENCODE_H264_CAPABILITIES_KHR;
        break;
    case VK_VIDEO_CODEC_OPERATION_ENCODE_H265_BIT_KHR:
        codec.h265.sType = VK_STRUCTURE_TYPE_VIDEO_ENCODE_H265_CAPABILITIES_KHR;
        break;
    case VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR:
        codec.av1.sType = VK_STRUCTURE_TYPE_VIDEO_ENCODE_AV1_CAPABILITIES_KHR;
        break;
    default:
        return everything;
    }
    VkVideoEncodeFeedback2CapabilitiesKHR partitions = {
        .sType = VK_STRUCTURE_TYPE_VIDEO_ENCODE_FEEDBACK_2_CAPABILITIES_KHR, .pNext = &codec};
    VkVideoEncodeCapabilitiesKHR encode = {.sType = VK_STRUCTURE_TYPE_VIDEO_ENCODE_CAPABILITIES_KHR,
                                           .pNext = with_partitions ? (void *)&partitions : &codec};
    VkVideoCapabilitiesKHR capabilities = {.sType = VK_STRUCTURE_TYPE_VIDEO_CAPABILITIES_KHR, .pNext = &encode};
    Part copies[LENGTH_OF(parts)];
    PFN_vkGetPhysicalDeviceVideoCapabilitiesKHR get = NEXT(instance, vkGetPhysicalDeviceVideoCapabilitiesKHR);
    if (!get || get(physical_device, copy_profile(copies, chain), &capabilities) != VK_SUCCESS)
        return everything;
    if (!with_partitions)
        return (EncodeSupport){encode.supportedEncodeFeedbackFlags, UINT32_MAX, UINT32_MAX};
    return (EncodeSupport){encode.supportedEncodeFeedbackFlags, partitions.maxPerPartitionFeedbackEntries,
                           partitions.supportedPerPartitionEncodeFeedbackFlags};
}
