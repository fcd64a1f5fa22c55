#include "state/descriptors/descriptor.h"

enum {
    DESCRIPTOR_LIMIT = 1 << 20, // of one set
    SPARE_DESCRIPTORS = 16, // a record may keep so many beyond twice its need, as a pool's layouts come in any order
};

typedef struct {
    uint32_t descriptors;
    uint32_t types;
    uint16_t approvals;
} ContentCounts;

// The variable binding is the last, unless the layout is faulty.
static uint32_t without_unallocated(uint32_t total, uint32_t first, uint32_t variable_count) {
    return first == NOT_STORED ? total : (uint32_t)min_u64(total, (uint64_t)first + variable_count);
}

static ContentCounts content_counts(const SetLayoutInfo *info, uint32_t variable_count) {
    // A lone descriptor needs no approval, as it is judged again as quickly.
    ContentCounts counts = {info->descriptor_count, info->type_count,
                            info->descriptor_count > 1 ? (uint16_t)min_u32(info->binding_count, UINT16_MAX) : 0};
    if (UNLIKELY(info->variable.count) && binding_is_variable(&info->bindings[info->binding_count - 1])) {
        const Binding *last = &info->bindings[info->binding_count - 1];
        counts.descriptors = without_unallocated(counts.descriptors, last->first_descriptor, variable_count);
        counts.types = without_unallocated(counts.types, last->first_type, variable_count);
    }
    counts.descriptors = min_u32(counts.descriptors, DESCRIPTOR_LIMIT);
    return counts;
}

static size_t size_for(ContentCounts counts) {
    return sizeof(SetContents) + counts.descriptors * sizeof(Descriptor) + counts.approvals * sizeof(uint32_t) +
           (counts.types ? sizeof(ActiveTypes) + counts.types : 0);
}

// NULL if there are none.
static ActiveTypes *active_types(SetContents *contents) {
    char *approvals = (char *)(contents->descriptors + contents->capacity);
    return UNLIKELY(contents->has_active_types)
               ? (ActiveTypes *)(approvals + contents->approval_capacity * sizeof(uint32_t))
               : NULL;
}

static ContentCounts capacities_of(SetContents *contents) {
    const ActiveTypes *types = active_types(contents);
    return (ContentCounts){contents->capacity, types ? types->capacity : 0, contents->approval_capacity};
}

size_t contents_size(SetContents *contents) {
    return size_for(capacities_of(contents));
}

bool contents_suit(SetContents *contents, const SetLayoutInfo *info, uint32_t variable_count) {
    if (!contents)
        return !layout_info_needs_contents(info);
    ContentCounts counts = content_counts(info, variable_count);
    ContentCounts room = capacities_of(contents);
    // A binding with no approval is only looked at more often.
    if (LIKELY(counts.descriptors == room.descriptors && counts.types == room.types))
        return true;
    return counts.descriptors <= room.descriptors && counts.types <= room.types &&
           size_for(room) <= 2 * size_for(counts) + SPARE_DESCRIPTORS * sizeof(Descriptor);
}

SetContents *contents_create(const SetLayoutInfo *info, uint32_t variable_count) {
    ContentCounts counts = content_counts(info, variable_count);
    SetContents *contents = memory_allocate(1, size_for(counts));
    if (!contents)
        return NULL;
    contents->capacity = counts.descriptors;
    contents->approval_capacity = counts.approvals;
    contents->has_active_types = counts.types != 0;
    ActiveTypes *types = active_types(contents);
    if (types)
        types->capacity = counts.types;
    return contents;
}

void contents_clear(SetContents *contents, const SetLayoutInfo *info, uint32_t variable_count) {
    ContentCounts counts = content_counts(info, variable_count);
    INVARIANT(counts.descriptors <= contents->capacity && counts.types <= capacities_of(contents).types);
    STORE(contents->count, counts.descriptors);
    STORE(contents->variable_count, variable_count);
    STORE(contents->losses, LOAD(contents->losses) + 1); // which ends every approval
    STORE(contents->has_approvals, false);
    for (Descriptor *descriptor = contents->descriptors; descriptor < contents->descriptors + counts.descriptors;
         descriptor++)
        descriptor_store(descriptor, (DescriptorValue){0});
    ActiveTypes *types = active_types(contents);
    if (!types)
        return;
    STORE(types->count, counts.types);
    for (uint32_t i = 0; i < counts.types; i++)
        STORE(types->items[i], ACTIVE_UNWRITTEN);
}

void contents_forget(SetContents *contents) {
    ActiveTypes *types = active_types(contents);
    STORE(contents->count, 0);
    if (types)
        STORE(types->count, 0);
}

uint32_t contents_active_type_count(SetContents *contents) {
    const ActiveTypes *types = active_types(contents);
    return types ? LOAD(types->count) : 0;
}

uint8_t contents_active_type(SetContents *contents, const Binding *binding, uint64_t element) {
    if (!binding->mutable_types)
        return active_type_of(binding->type);
    uint64_t index = binding->first_type + element;
    return contents && index < contents_active_type_count(contents) ? LOAD(active_types(contents)->items[index])
                                                                    : ACTIVE_UNKNOWN;
}

void contents_set_active_type(SetContents *contents, const Binding *binding, uint64_t element, uint8_t type) {
    uint64_t index = binding->first_type + element;
    if (index < contents_active_type_count(contents))
        STORE(active_types(contents)->items[index], type);
}
