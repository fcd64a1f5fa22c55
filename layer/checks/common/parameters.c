#include "checks/common/parameters.h"

#include "base/chain.h"
#include "base/enum_names.h"

#include <string.h>

static const char *member_operator(const InfoRules *rules) {
    return strchr(rules->parameter, ']') ? "." : "->";
}

static void check_chain(Call *call, const void *chain, const InfoRules *rules) {
    uint64_t seen = 0;
    CHAIN_FOR_EACH (link, chain) {
        uint32_t index = enum_index(rules->chain, (int32_t)link->sType);
        const char *name = rules->chain[index].name;
        if (FAULT_IF(!name && call_knows_every_value(call), call, RULE_CHAIN_MEMBER,
                     "%s%spNext leads to a structure with sType %d, which is not allowed in that chain.",
                     rules->parameter, member_operator(rules), (int32_t)link->sType) ||
            FAULT_IF(name && seen >> index & 1, call, RULE_CHAIN_DUPLICATE,
                     "%s%spNext leads to a %s twice, or the chain goes round in a loop.", rules->parameter,
                     member_operator(rules), name))
            return;
        seen |= UINT64_C(1) << index;
    }
}

bool check_unusual_info(Call *call, const void *info, const InfoRules *rules) {
    const VkBaseInStructure *head = info;
    if (!head) {
        REPORT(call, RULE_INFO_POINTER, "%s is NULL.", rules->parameter);
        return false;
    }
    REPORT_IF((int32_t)head->sType != rules->structure_type, call, RULE_STRUCTURE_TYPE, "%s%ssType is %d, not %s.",
              rules->parameter, member_operator(rules), (int32_t)head->sType, rules->structure_type_name);
    check_chain(call, head->pNext, rules);
    return true;
}

bool check_enum(Call *call, int64_t value, const EnumName *names, Rule rule, const char *parameter) {
    bool known = enum_name(names, value) != NULL;
    REPORT_IF(!known && call_knows_every_value(call), call, rule, "%s is %" PRId64 ", which has no meaning.", parameter,
              value);
    return known;
}

void check_allocator(Call *call, const VkAllocationCallbacks *allocator) {
    if (!allocator)
        return;
    const char *missing = !allocator->pfnAllocation     ? "pfnAllocation"
                          : !allocator->pfnReallocation ? "pfnReallocation"
                          : !allocator->pfnFree         ? "pfnFree"
                                                        : NULL;
    if (!missing && !allocator->pfnInternalAllocation != !allocator->pfnInternalFree)
        missing = allocator->pfnInternalFree ? "pfnInternalAllocation" : "pfnInternalFree";
    REPORT_IF(missing, call, RULE_ALLOCATOR_INCOMPLETE, "pAllocator->%s is NULL.", missing);
}

void check_same_allocator(Call *call, Object *object, bool had_allocator, const VkAllocationCallbacks *allocator) {
    REPORT_IF(had_allocator && !allocator, call, RULE_ALLOCATOR_MISSING,
              "pAllocator is NULL, but %s was created with an allocator.", mention(call, object));
    REPORT_IF(!had_allocator && allocator, call, RULE_ALLOCATOR_UNEXPECTED,
              "pAllocator is not NULL, but %s was created without an allocator.", mention(call, object));
}
