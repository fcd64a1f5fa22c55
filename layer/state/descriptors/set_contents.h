// The descriptors of a set. All bindings are stored alike, one after another. The first page of them lies here, and
// each further one is made when it is first written, so an empty table costs next to nothing.
#pragma once

#include "state/descriptors/descriptor.h"

// Behind the first page's descriptors come its words and the further pages. What is not atomic is fixed.
typedef struct {
    _Atomic uint32_t count; // a descriptor beyond it is not known
    _Atomic uint32_t variable_count;
    uint32_t capacity;
    uint32_t word_count; // as in SetLayoutInfo, but even
    Descriptor descriptors[];
} SetContents;

// Those of a set, or of a push, which has the first page alone.
typedef struct {
    Descriptor *first_page;
    uint32_t first_count;  // so many of them are known
    SetContents *contents; // NULL for a push, and for a set that stores nothing
} Descriptors;

// Whether the memory suits a set of that layout, neither too small nor wasteful. `contents` may be NULL.
bool contents_suit(const SetContents *contents, const SetLayoutInfo *info, uint32_t variable_count);
// NULL when out of memory.
SetContents *contents_create(const SetLayoutInfo *info, uint32_t variable_count);
// Accepts NULL.
void contents_destroy(SetContents *contents, Progress *progress);
// Makes every descriptor unwritten.
void contents_clear(SetContents *contents, const Progress *progress, const SetLayoutInfo *info,
                    uint32_t variable_count);

static inline bool layout_info_needs_contents(const SetLayoutInfo *info) {
    return info->descriptor_count || info->has_variable;
}

// Accepts NULL.
static inline Descriptors contents_descriptors(SetContents *contents) {
    return LIKELY(contents)
               ? (Descriptors){contents->descriptors, min_u32(LOAD(contents->count), DESCRIPTORS_PER_PAGE), contents}
               : (Descriptors){0};
}

// As in SetLayoutInfo. A first bad offset is the smallest that is too large, or 0 with VK_WHOLE_SIZE.
static inline _Atomic uint32_t *contents_words(SetContents *contents) {
    return (_Atomic uint32_t *)(contents->descriptors + min_u32(contents->capacity, DESCRIPTORS_PER_PAGE));
}

// For contents that have more than the first. Each is NULL until something is written to it.
static inline _Atomic(Descriptor *) *contents_further_pages(SetContents *contents) {
    return (_Atomic(Descriptor *) *)((_Atomic uint32_t *)(contents->descriptors + DESCRIPTORS_PER_PAGE) +
                                     contents->word_count);
}

extern const Descriptor unwritten_descriptor;
extern const Descriptor unknown_descriptor;

static inline const Descriptor *contents_paged_descriptor(SetContents *contents, uint32_t index) {
    if (UNLIKELY(!contents || index >= LOAD(contents->count) || index < DESCRIPTORS_PER_PAGE))
        return &unknown_descriptor;
    const Descriptor *page = ACQUIRE(contents_further_pages(contents)[index / DESCRIPTORS_PER_PAGE - 1]);
    return LIKELY(page) ? &page[index % DESCRIPTORS_PER_PAGE] : &unwritten_descriptor;
}

// Any index gives one, if only an unknown one.
static inline const Descriptor *descriptors_at(const Descriptors *descriptors, uint32_t index) {
    return LIKELY(index < descriptors->first_count) ? &descriptors->first_page[index]
                                                    : contents_paged_descriptor(descriptors->contents, index);
}

static inline const Descriptor *descriptors_element(const Descriptors *descriptors, const Binding *binding,
                                                    uint64_t element) {
    return descriptors_at(descriptors, binding_index_of(binding, element));
}

// How many elements the binding was allocated with.
static inline uint32_t descriptors_allocated(const Descriptors *descriptors, const Binding *binding) {
    return UNLIKELY(binding_is_variable(binding)) && descriptors->contents
               ? min_u32(LOAD(descriptors->contents->variable_count), binding->count)
               : binding->count;
}

// How many of the binding's elements are written, or not known.
uint32_t descriptors_written(const Descriptors *descriptors, const Binding *binding);

#define NO_BAD_OFFSET UINT32_MAX

// NO_BAD_OFFSET unless it is a dynamic one, and known. `contents` may be NULL, here and below.
uint32_t contents_first_bad_offset(SetContents *contents, const Binding *binding, uint64_t element);
// For any binding.
uint8_t contents_active_type(SetContents *contents, const Binding *binding, uint64_t element);

// For any descriptor of the binding's own. False when out of memory.
bool contents_store(SetContents *contents, const Binding *binding, uint32_t element, const DescriptorValue *value,
                    uint32_t first_bad_offset);
