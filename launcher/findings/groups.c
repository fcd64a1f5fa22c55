#include "findings/groups.h"

#include "common/failure.h"

FaultGroups groups_of(const Faults *faults) {
    FaultGroups groups = {.items = lasting_memory(faults->count, sizeof(FaultGroup))};
    StringMap numbers = {0};
    ARRAY_FOR_EACH (const Fault, fault, *faults) {
        const char *line = fault_place(fault) && !fault->ordinal ? place_position(fault_place(fault))
                                                                 : fault_identity(fault, WITH_LINES);
        uint32_t *number =
            map_at(&numbers, string_of("%d %d %s\n%s", fault->is_known, fault->is_error, fault->id, line));
        if (!*number) {
            groups.items[groups.count++].first = fault;
            *number = groups.count;
        }
        FaultGroup *group = &groups.items[*number - 1];
        need_memory(ARRAY_PUSH(group->faults, fault));
        group->count += fault->count;
    }
    return groups;
}

const char *group_describe_count(const FaultGroup *group) {
    const char *times = counted(group->count, "time");
    return group->faults.count == 1
               ? times
               : string_of("%s, through %s of calls", times, counted(group->faults.count, "chain"));
}
