// The rules on one binding of a set layout that is being created. Each is told once for the layout.
#pragma once

#include "checks/common/call.h"

typedef struct {
    Call *call;
    const VkDescriptorSetLayoutCreateInfo *info;
    const VkDescriptorBindingFlags *flags;                     // NULL unless there is one for each binding
    const VkMutableDescriptorTypeCreateInfoEXT *mutable_lists; // may be NULL
    uint32_t highest_number;
    uint32_t index; // of the binding at hand
    bool told[RULE_COUNT];
} LayoutCheck;

static inline bool layout_check_takes_rule(LayoutCheck *check, Rule rule) {
    bool is_first = !check->told[rule];
    check->told[rule] = true;
    return is_first;
}

// Gives `broken`, whether or not this is the binding that the rule is told of.
#define BINDING_FAULT(broken, check, rule, problem, ...) \
    (UNLIKELY(broken) && ((void)FAULT_IF(layout_check_takes_rule(check, rule), (check)->call, rule, \
                                         "pBindings[%u], for binding %u, " problem ".", (check)->index, \
                                         (check)->info->pBindings[(check)->index].binding, __VA_ARGS__), \
                          true))

void check_layout_binding(LayoutCheck *check);
