// An access of one stage, with its variable and the pipeline's specialization.
#pragma once

#include "spirv/shader_interface.h"
#include "vulkan_api.h"

// Up to `name` it has no padding, so those bytes can be compared and hashed.
typedef struct {
    uint32_t set;
    uint32_t binding;
    uint32_t element; // as in ShaderAccess, as are the flags and the pushed indices
    uint32_t flags;
    uint32_t sampler_set; // or NO_VARIABLE, or OWN_SAMPLER
    uint32_t sampler_binding;
    uint32_t sampler_element;
    VkShaderStageFlags stage;
    VariableType type; // a specialized length is a fixed one here
    PushedIndex pushed;
    PushedIndex sampler_pushed;
    uint32_t name; // where it starts among the pipeline's names
    bool is_from_library;
} StageAccess;

typedef ARRAY(StageAccess) StageAccesses;
typedef ARRAY(char) AccessNames; // each ends with a NUL

// Empty if there was no memory for it.
static inline const char *access_name(const AccessNames *names, const StageAccess *access) {
    return access->name < names->count ? &names->items[access->name] : "";
}
