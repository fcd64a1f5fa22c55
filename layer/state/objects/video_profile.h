// A video profile, flattened so that two can be compared with memcmp.
#pragma once

#include "state/objects/instance.h"

typedef struct {
    uint32_t words[12]; // all zero when there is no profile
} VideoProfile;

// What a profile's encoder can report. When the driver does not say, everything.
typedef struct {
    uint32_t feedback;
    uint32_t partition_entries;
    uint32_t partition_feedback;
} EncodeSupport;

// `chain` has the VkVideoProfileInfoKHR and the structures that extend it, in any order.
VideoProfile video_profile_read(const void *chain);
bool video_operation_encodes(uint32_t operation);
// `chain` is as above, and describes an encode profile.
EncodeSupport video_encode_support(Instance *instance, VkPhysicalDevice physical_device, const void *chain,
                                   bool with_partitions);
