// The implicit rules on pointers, structures, flags and allocators.
#pragma once

#include "base/enum_names.h"
#include "checks/common/call.h"

// What a structure that the application passes must be like.
typedef struct {
    const char *parameter; // a pointer, or an element such as "pWrites[2]"
    int32_t structure_type;
    const char *structure_type_name;
    const EnumName *chain;
} InfoRules;

#define INFO_RULES(parameter, structure_type, chain) \
    (&(const InfoRules){parameter, structure_type, #structure_type, chain})

NOINLINE bool check_unusual_info(Call *call, const void *info, const InfoRules *rules);

// Whether the chain is one structure that may be there.
static inline bool chain_is_simple(const void *chain, const EnumName *members) {
    const VkBaseInStructure *link = chain;
    return !link->pNext && enum_name(members, (int32_t)link->sType);
}

// False if the pointer is NULL.
static inline bool check_info(Call *call, const void *info, const InfoRules *rules) {
    const VkBaseInStructure *head = info;
    return LIKELY(head && (int32_t)head->sType == rules->structure_type && !head->pNext) ||
           check_unusual_info(call, info, rules);
}

// Whether values that the registry lacks can be called invalid.
static inline bool call_knows_every_value(const Call *call) {
    return !call->device->capabilities.beyond_registry;
}

// False if there is an unknown bit, even where that is no fault.
static inline bool check_flags(Call *call, uint64_t flags, uint64_t known, Rule rule, const char *parameter) {
    REPORT_IF(flags & ~known && call_knows_every_value(call), call, rule,
              "%s contains 0x%" PRIx64 ", which is not among its defined flags.", parameter, flags & ~known);
    return !(flags & ~known);
}

// False if the value is unknown, even where that is no fault.
bool check_enum(Call *call, int64_t value, const EnumName *names, Rule rule, const char *parameter);

static inline void check_output(Call *call, const void *pointer, const char *parameter) {
    REPORT_IF(!pointer, call, RULE_OUTPUT_POINTER, "%s is NULL.", parameter);
}

static inline void check_device_has_queues(Call *call) {
    REPORT_IF(!call->device->capabilities.queue_count, call, RULE_DEVICE_WITHOUT_QUEUES,
              "%s was created without queues.", mention(call, &call->device->object));
}

void check_allocator(Call *call, const VkAllocationCallbacks *allocator);
void check_same_allocator(Call *call, Object *object, bool had_allocator, const VkAllocationCallbacks *allocator);
