#include "state/descriptors/active_types.h"

#include <string.h>

static ActiveTypes *types_of(DescriptorSet *set) {
    ActiveTypes *all = ACQUIRE(set_chunk(set)->active_types);
    return all ? &all[set->index] : NULL;
}

bool active_types_init(DescriptorSet *set, const SetLayoutInfo *definition, uint32_t variable_count) {
    if (!types_of(set))
        RELEASE(set_chunk(set)->active_types, memory_allocate(SETS_PER_CHUNK, sizeof(ActiveTypes)));
    ActiveTypes *active = types_of(set);
    if (!active)
        return false;
    const Binding *last = &definition->bindings[definition->binding_count - 1];
    uint64_t count =
        last->place + (binding_is_variable(last) && variable_count < last->count ? variable_count : last->count);
    STORE(active->count, 0);
    if (count > ACTIVE_TYPE_LIMIT)
        return true;
    if (count > active->capacity) {
        memory_free((void *)active->types);
        active->types = memory_allocate((size_t)count, 1);
        active->capacity = active->types ? (uint32_t)count : 0;
        if (!active->types)
            return false;
    } else if (count) {
        memset((void *)active->types, ACTIVE_UNWRITTEN, (size_t)count);
    }
    RELEASE(active->count, (uint32_t)count);
    return true;
}

void active_types_forget(DescriptorSet *set) {
    if (types_of(set))
        STORE(types_of(set)->count, 0);
}

// How many of those descriptors have a known type, and where the first one's is.
static uint32_t known_run(DescriptorSet *set, uint64_t place, uint32_t count, _Atomic uint8_t **first) {
    const ActiveTypes *active = set_is_shared(set) ? NULL : types_of(set);
    uint32_t known = active ? ACQUIRE(active->count) : 0;
    if (place >= known)
        return 0;
    *first = &active->types[place];
    return count < known - place ? count : (uint32_t)(known - place);
}

uint8_t active_type_at(DescriptorSet *set, const Binding *binding, uint64_t place) {
    _Atomic uint8_t *type;
    if (!binding->mutable_types)
        return active_type_of(binding->type);
    return known_run(set, place, 1, &type) ? LOAD(*type) : ACTIVE_UNKNOWN;
}

void active_types_fill(DescriptorSet *set, uint64_t place, uint32_t count, uint8_t type) {
    _Atomic uint8_t *types = NULL;
    for (uint32_t i = known_run(set, place, count, &types); i-- > 0;)
        STORE(types[i], type);
}

void active_types_copy(DescriptorSet *set, uint64_t place, uint32_t count, DescriptorSet *source,
                       uint64_t source_place) {
    _Atomic uint8_t *types = NULL;
    _Atomic uint8_t *sources = NULL;
    uint32_t known = known_run(source, source_place, count, &sources);
    for (uint32_t i = known_run(set, place, count, &types); i-- > 0;)
        STORE(types[i], i < known ? LOAD(sources[i]) : ACTIVE_UNKNOWN);
}
