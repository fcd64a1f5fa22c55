// Whether a run of descriptors lies in a set's bindings: the part that writes, templates and copies share.
#pragma once

#include "base/numbers.h"
#include "checks/descriptors/contents.h"

// The set may be NULL, for a push, or a template that is being created; a variable binding then has its upper bound.
static ALWAYS_INLINE uint32_t binding_count_in(DescriptorSet *set, const Binding *binding) {
    return UNLIKELY(binding_is_variable(binding)) && set ? min_u32(set_variable_count(set), binding->count)
                                                         : binding->count;
}

// How many descriptors an update from the binding's start can reach, rolling over into like bindings.
static inline uint64_t binding_reach(DescriptorSet *set, const Binding *binding) {
    return binding_is_variable(binding) ? binding_count_in(set, binding) : binding_run_length(binding);
}

// "binding 2 of ..., which has room for 4", with the reason if that is variable.
COLD const char *say_capacity(Call *call, DescriptorSet *set, const Binding *binding);

// The arguments alone. False if the type has no meaning.
bool check_write_arguments(Call *call, const Write *write);
// Returns the binding that it starts in, or NULL. `is_readable` tells whether its descriptors can be looked at: with
// another type than the binding's, the pointer may be the wrong one, and a count past the end may be too large.
const Binding *check_write_placement(Call *call, DescriptorSet *set, const SetLayoutInfo *layout_info,
                                     const Write *write, bool *is_readable);
