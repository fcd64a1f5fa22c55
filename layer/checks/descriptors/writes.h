// The rules on writing descriptors, whether to a set or by a push, and directly or by template.
#pragma once

#include "checks/common/call.h"
#include "state/descriptors/storing.h"

// Whether its sets are in use is left to check_idle.
void check_writes(Call *call, SetUpdate *update);
// For a call that goes down. What a faulty one writes is not known.
void store_writes(const Call *call, const SetUpdate *update, Storage *storage, bool is_faulty);
// Fills in the update, which has only its room for staging.
void check_update_sets(Call *call, SetUpdate *update, const VkWriteDescriptorSet *writes, uint32_t write_count,
                       const VkCopyDescriptorSet *copies, uint32_t copy_count);
COLD void check_no_other_updater(Call *call, const SetUpdate *update);

// Among the sets that the update needs to itself.
typedef struct {
    const SetUpdate *update;
    uint64_t busy_count; // these three are what was found
    Destination first_busy;
    Stamp use;
} DestinationSearch;

// The steps of check_idle, with a DestinationSearch.
COLD Stamp find_busy_destinations(const Call *call, void *destination_search, Watermarks marks);
COLD void report_update_in_flight(Call *call, const void *destination_search);
COLD void warn_of_lucky_update(Call *call, const void *destination_search);
