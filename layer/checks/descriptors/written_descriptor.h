// One descriptor of a write while it is judged, and the wording of its faults.
#pragma once

#include "checks/common/call.h"
#include "state/descriptors/set_update.h"

// "pDescriptorWrites[2]", "pDescriptorUpdateEntries[2]" or "Entry 2 of the template".
COLD const char *say_write(Call *call, const Write *write);

// A template has no ids of its own for most faults, so it reports those of a write.
#define WRITE_FAULT_IF(broken, call, rule, ...) \
    (UNLIKELY(broken) && FAULT_OF(call, CMD_vkUpdateDescriptorSets, rule, __VA_ARGS__))

enum { TOLD_RULE_LIMIT = 16 };

typedef struct {
    Call *call;
    const Write *write;
    const SetLayoutInfo *layout_info; // these two may be NULL
    const Binding *binding;
    uint32_t index;
    uint32_t told_count;
    uint16_t *told; // the first rules that the write has broken
    // A trial reports nothing, so the compiler leaves only the rules' tests. One that is in doubt is done again in
    // full.
    bool is_trial;
    bool is_in_doubt;
    DescriptorValue value; // these two get what the checks find in it
    uint32_t first_bad_offset;
} WrittenDescriptor;

// True in a trial, which is then in doubt.
static inline bool written_gives_up(WrittenDescriptor *written) {
    written->is_in_doubt = true;
    return written->is_trial;
}

// True the first time, while there is room to remember it.
COLD bool written_takes_rule(WrittenDescriptor *written, Rule rule);

// Gives `broken`, whether or not this is the descriptor that the rule is told of.
#define DESCRIPTOR_FAULT(broken, written, rule, problem, ...) \
    (UNLIKELY(broken) && \
     ((void)WRITE_FAULT_IF(!written_gives_up(written) && written_takes_rule(written, rule), (written)->call, rule, \
                           "%s, for binding %u: descriptor %u " problem ".", \
                           say_write((written)->call, (written)->write), (written)->write->binding, (written)->index, \
                           __VA_ARGS__), \
      true))

// As mention, and it names the call that created the resource.
COLD const char *mention_created(Call *call, Resource *resource);
COLD void report_bad_resource(WrittenDescriptor *written, TableId table, uint64_t handle, Rule rule, Rule foreign_rule);

// NULL, perhaps with a finding, unless the resource is live and known.
static inline void *check_resource(WrittenDescriptor *written, TableId table, uint64_t handle, Rule rule,
                                   Rule foreign_rule) {
    Resource *resource = device_child(written->call->device, table, handle);
    if (UNLIKELY(!resource) && !written_gives_up(written))
        report_bad_resource(written, table, handle, rule, foreign_rule);
    return LIKELY(resource && LOAD(resource->is_known)) ? resource : NULL;
}

// The same for the descriptor's view, buffer or acceleration structure.
static inline void *check_written_resource(WrittenDescriptor *written, TableId table, uint64_t handle, Rule rule,
                                           Rule foreign_rule) {
    Resource *resource = written->value.resource = check_resource(written, table, handle, rule, foreign_rule);
    written->value.resource_life = LIKELY(resource) ? LOAD(resource->base.object.life) : 0;
    return resource;
}
