#include "state/descriptors/set_contents.h"

enum {
    SPARE_DESCRIPTORS = 16, // a record may keep so many beyond twice its need, as a pool's layouts come in any order
};

const Descriptor unwritten_descriptor = {.type = ACTIVE_UNWRITTEN};
const Descriptor unknown_descriptor = {.type = ACTIVE_UNKNOWN};

// The variable binding is the last, unless the layout is faulty.
static uint32_t stored_descriptors(const SetLayoutInfo *info, uint32_t variable_count) {
    const Binding *last = UNLIKELY(info->variable.count) ? &info->bindings[info->binding_count - 1] : NULL;
    return last && binding_is_variable(last) && last->stored_count
               ? last->first_descriptor + min_u32(last->stored_count, variable_count)
               : info->descriptor_count;
}

static uint32_t further_pages(uint32_t descriptors) {
    return descriptors ? (descriptors - 1) / DESCRIPTORS_PER_PAGE : 0;
}

bool contents_suit(const SetContents *contents, const SetLayoutInfo *info, uint32_t variable_count) {
    if (!contents)
        return !layout_info_needs_contents(info);
    uint32_t count = stored_descriptors(info, variable_count);
    return count <= contents->capacity && contents->capacity <= 2 * count + SPARE_DESCRIPTORS &&
           info->word_count <= contents->word_count;
}

SetContents *contents_create(const SetLayoutInfo *info, uint32_t variable_count) {
    uint32_t count = stored_descriptors(info, variable_count);
    uint32_t words = info->word_count + info->word_count % 2;
    SetContents *contents =
        memory_allocate(1, sizeof(*contents) + min_u32(count, DESCRIPTORS_PER_PAGE) * sizeof(Descriptor) +
                               words * sizeof(uint32_t) + further_pages(count) * sizeof(Descriptor *));
    if (contents) {
        contents->capacity = count;
        contents->word_count = words;
    }
    return contents;
}

static void finish_descriptors(Descriptor *descriptors, uint32_t count, Progress *progress) {
    for (uint32_t i = 0; descriptors && i < count; i++)
        last_uses_finish(&descriptors[i].reads, progress);
}

void contents_destroy(SetContents *contents, Progress *progress) {
    if (!contents)
        return;
    finish_descriptors(contents->descriptors, min_u32(contents->capacity, DESCRIPTORS_PER_PAGE), progress);
    for (uint32_t i = 0; i < further_pages(contents->capacity); i++) {
        Descriptor *page = LOAD(contents_further_pages(contents)[i]);
        finish_descriptors(page, DESCRIPTORS_PER_PAGE, progress);
        memory_free(page);
    }
    memory_free(contents);
}

static void clear_descriptors(Descriptor *descriptors, uint32_t count, const Progress *progress, bool has_reads) {
    for (Descriptor *descriptor = descriptors; descriptor < descriptors + count; descriptor++)
        STORE(descriptor->type, ACTIVE_UNWRITTEN);
    for (uint32_t i = 0; UNLIKELY(has_reads) && i < count; i++)
        last_uses_clear(&descriptors[i].reads, progress);
}

void contents_clear(SetContents *contents, const Progress *progress, const SetLayoutInfo *info,
                    uint32_t variable_count) {
    uint32_t count = stored_descriptors(info, variable_count);
    INVARIANT(count <= contents->capacity && info->word_count <= contents->word_count);
    STORE(contents->count, count);
    STORE(contents->variable_count, variable_count);
    clear_descriptors(contents->descriptors, min_u32(count, DESCRIPTORS_PER_PAGE), progress, info->has_rewritable);
    for (uint32_t i = 0; i < info->word_count; i++)
        STORE(contents_words(contents)[i], i < info->dynamic_count && i < STORED_DYNAMIC_LIMIT ? NO_BAD_OFFSET : 0);
    for (uint32_t i = 0; i < further_pages(count); i++) {
        Descriptor *page = LOAD(contents_further_pages(contents)[i]);
        if (page)
            clear_descriptors(page, DESCRIPTORS_PER_PAGE, progress, info->has_rewritable);
    }
}

static bool contents_know(const SetContents *contents, uint32_t index) {
    return contents && index < LOAD(contents->count);
}

uint32_t descriptors_written(const Descriptors *descriptors, const Binding *binding) {
    uint32_t count = descriptors_allocated(descriptors, binding);
    if (binding->written_count_word != NOT_STORED)
        return contents_know(descriptors->contents, binding->first_descriptor)
                   ? LOAD(contents_words(descriptors->contents)[binding->written_count_word]) + count -
                         min_u32(count, binding->stored_count)
                   : count;
    uint32_t written = count;
    for (uint32_t i = 0; i < min_u32(count, binding->stored_count); i++)
        written -= LOAD(descriptors_element(descriptors, binding, i)->type) == ACTIVE_UNWRITTEN;
    return written;
}

// NULL unless it is a dynamic descriptor, and has one.
static _Atomic uint32_t *first_bad_offset_of(SetContents *contents, const Binding *binding, uint64_t element) {
    return descriptor_type_is_dynamic(binding->type) && binding->first_dynamic + element < STORED_DYNAMIC_LIMIT &&
                   contents_know(contents, binding_index_of(binding, element))
               ? &contents_words(contents)[binding->first_dynamic + element]
               : NULL;
}

uint32_t contents_first_bad_offset(SetContents *contents, const Binding *binding, uint64_t element) {
    _Atomic uint32_t *offset = first_bad_offset_of(contents, binding, element);
    return offset ? LOAD(*offset) : NO_BAD_OFFSET;
}

uint8_t contents_active_type(SetContents *contents, const Binding *binding, uint64_t element) {
    Descriptors descriptors = contents_descriptors(contents);
    return binding->mutable_types ? LOAD(descriptors_element(&descriptors, binding, element)->type) % ACTIVE_TYPE_ALONE
                                  : active_type_of(binding->type);
}

// Two threads may write to one new page. NULL when out of memory.
NOINLINE static Descriptor *make_page(_Atomic(Descriptor *) *slot) {
    Descriptor *page = memory_allocate(DESCRIPTORS_PER_PAGE, sizeof(*page));
    Descriptor *other = NULL;
    if (page && !atomic_compare_exchange_strong(slot, &other, page))
        memory_free(page);
    return other ? other : page;
}

bool contents_store(SetContents *contents, const Binding *binding, uint32_t element, const DescriptorValue *value,
                    uint32_t first_bad_offset) {
    uint32_t index = binding_index_of(binding, element);
    if (!contents_know(contents, index))
        return true;
    Descriptor *descriptors = contents->descriptors;
    if (index >= DESCRIPTORS_PER_PAGE) {
        _Atomic(Descriptor *) *page = &contents_further_pages(contents)[index / DESCRIPTORS_PER_PAGE - 1];
        descriptors = ACQUIRE(*page);
        if (UNLIKELY(!descriptors) && (value->type == ACTIVE_UNWRITTEN || !(descriptors = make_page(page))))
            return value->type == ACTIVE_UNWRITTEN;
    }
    Descriptor *descriptor = &descriptors[index % DESCRIPTORS_PER_PAGE];
    int change = (value->type != ACTIVE_UNWRITTEN) - (LOAD(descriptor->type) != ACTIVE_UNWRITTEN);
    descriptor_store(descriptor, value);
    if (change && binding->written_count_word != NOT_STORED)
        atomic_fetch_add(&contents_words(contents)[binding->written_count_word], (uint32_t)change);
    _Atomic uint32_t *offset = first_bad_offset_of(contents, binding, element);
    if (offset)
        STORE(*offset, first_bad_offset);
    return true;
}
