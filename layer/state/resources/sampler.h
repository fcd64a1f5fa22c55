// A VkSampler, and a VkSamplerYcbcrConversion. Two that were created alike count as the same, so each keeps a hash of
// what it was created with.
#pragma once

#include "state/resources/resource.h"

// In place of a conversion's hash.
enum { NO_CONVERSION = 0, UNKNOWN_CONVERSION = 2 };

// All that a layout keeps of an immutable sampler. All zero if it is not known.
typedef struct {
    uint64_t hash;
    uint64_t conversion;
    Traits traits;
    bool compares;
    bool has_custom_border;
    bool is_subsampled;
} SamplerInfo;

typedef struct {
    Resource resource;
    SamplerInfo info;
} Sampler;

typedef struct {
    Object object;
    uint64_t hash;
} YcbcrConversion;

extern const ObjectKind sampler_kind;
extern const ObjectKind ycbcr_conversion_kind;

void sampler_init(Sampler *sampler, Device *device, const VkSamplerCreateInfo *info);
void ycbcr_conversion_init(YcbcrConversion *conversion, const VkSamplerYcbcrConversionCreateInfo *info);
// The hash of the conversion that the chain names.
uint64_t ycbcr_conversion_in(Device *device, const void *chain);
