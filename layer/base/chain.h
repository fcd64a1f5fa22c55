// Walking pNext chains. Every walk is bounded, so a chain that loops cannot hang the layer.
#pragma once

#include "vulkan_api.h"

#include <stddef.h>

enum { CHAIN_LIMIT = 1024 };

#define CHAIN_FOR_EACH(link, chain) \
    for (unsigned link##_steps = 0; link##_steps == 0; link##_steps = 1) \
        for (const VkBaseInStructure *(link) = (chain); (link) && link##_steps++ < CHAIN_LIMIT; (link) = (link)->pNext)

// The first structure of that type, or NULL.
static inline const void *chain_find(const void *chain, int32_t structure_type) {
    CHAIN_FOR_EACH (link, chain) {
        if ((int32_t)link->sType == structure_type)
            return link;
    }
    return NULL;
}
