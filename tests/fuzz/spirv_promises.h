// What the reader of SPIR-V promises its callers, whatever the bytes were.
#pragma once

#include "spirv/shader_interface.h"

static inline bool index_is_sound(uint32_t element, const PushedIndex *pushed) {
    if (element == PUSHED_ELEMENT)
        return pushed->offset % 4 == 0 && pushed->shift < 32;
    return !pushed->offset && !pushed->shift && !pushed->mask && !pushed->add && !pushed->floor;
}

static inline bool accesses_are_sound(const ShaderInterface *shader) {
    ARRAY_FOR_EACH (const ShaderAccess, access, shader->accesses) {
        if (access->variable >= shader->variables.count || access->flags > ACCESS_EVERY_FLAG ||
            (access->sampler < OWN_SAMPLER && access->sampler >= shader->variables.count) ||
            (access->sampler != NO_VARIABLE && !(access->flags & ACCESS_WITH_SAMPLER)) ||
            access_written_components(access->flags) > 4 || !index_is_sound(access->element, &access->pushed) ||
            !index_is_sound(access->sampler_element, &access->sampler_pushed))
            return false;
    }
    return true;
}

// Every index leads somewhere, and a module that was not read leaves nothing.
static inline bool interface_is_sound(const ShaderInterface *shader, SpirvResult result) {
    if (result != SPIRV_READ)
        return !shader->variables.items && !shader->accesses.items && !shader->entry_points.items &&
               !shader->names.items;
    ARRAY_FOR_EACH (const ShaderVariable, variable, shader->variables) {
        if (variable->name >= shader->names.count || variable->type.kind == VARIABLE_NONE ||
            variable->type.kind >= VARIABLE_KIND_COUNT)
            return false;
    }
    ARRAY_FOR_EACH (const ShaderEntryPoint, entry, shader->entry_points) {
        if (entry->name >= shader->names.count ||
            (uint64_t)entry->accesses.first + entry->accesses.count > shader->accesses.count)
            return false;
    }
    return shader->names.count && !shader->names.items[shader->names.count - 1] && accesses_are_sound(shader);
}
