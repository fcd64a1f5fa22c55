// Which type each mutable descriptor has now. Threads may change different descriptors of one set at once.
#pragma once

#include "state/descriptors/descriptor_set.h"

// A type is held as its resource plus one, or as one of these.
enum { ACTIVE_UNWRITTEN = 0, ACTIVE_UNKNOWN = UINT8_MAX };
enum { ACTIVE_TYPE_LIMIT = 1 << 24 }; // the types of a set with more descriptors are not known

// For a new set with mutable bindings; the caller holds its pool's lock. False when out of memory.
bool active_types_init(DescriptorSet *set, const SetLayoutInfo *definition, uint32_t variable_count);
// From now on the descriptors may change out of sight.
void active_types_forget(DescriptorSet *set);

// These take places in the set, and pass over those that it does not have. The last two are only for sets with mutable
// bindings, since another's record may hold the types of an earlier life.
uint8_t active_type_at(DescriptorSet *set, const Binding *binding, uint64_t place);
void active_types_fill(DescriptorSet *set, uint64_t place, uint32_t count, uint8_t type);
void active_types_copy(DescriptorSet *set, uint64_t place, uint32_t count, DescriptorSet *source,
                       uint64_t source_place);

static inline uint8_t active_type_of(VkDescriptorType type) {
    return (uint8_t)(descriptor_type_resource(type) + 1);
}
