#include "state/descriptors/set_contents.h"

_Static_assert(sizeof(Descriptor) <= 32, "a draw reads two in a cache line");

enum {
    SPARE_DESCRIPTORS = 16, // a record may keep so many beyond twice its need, as a pool's layouts come in any order
};

typedef struct {
    Descriptor descriptors[DESCRIPTORS_PER_PAGE];
    LastUses reads[];
} DescriptorPage;

static const Descriptor unwritten_descriptor = {.type = ACTIVE_UNWRITTEN};
static const Descriptor unknown_descriptor = {.type = ACTIVE_UNKNOWN};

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

static size_t word_bytes(uint32_t word_count) {
    return ((size_t)word_count + word_count % 2) * sizeof(uint32_t);
}

static LastUses *first_reads(SetContents *contents) {
    return (LastUses *)((char *)contents_words(contents) + word_bytes(contents->word_count));
}

static uint32_t first_read_count(const SetContents *contents) {
    return contents->has_reads ? min_u32(contents->capacity, DESCRIPTORS_PER_PAGE) : 0;
}

static _Atomic(DescriptorPage *) *pages_of(SetContents *contents) {
    return (_Atomic(DescriptorPage *) *)(first_reads(contents) + first_read_count(contents));
}

// The index is beyond the first page. NULL if nothing has been written there.
static DescriptorPage *page_at(SetContents *contents, uint32_t index) {
    return ACQUIRE(pages_of(contents)[index / DESCRIPTORS_PER_PAGE - 1]);
}

bool contents_suit(const SetContents *contents, const SetLayoutInfo *info, uint32_t variable_count) {
    if (!contents)
        return !layout_info_needs_contents(info);
    uint32_t count = stored_descriptors(info, variable_count);
    return count <= contents->capacity && contents->capacity <= 2 * count + SPARE_DESCRIPTORS &&
           info->word_count <= contents->word_count && info->has_rewritable <= contents->has_reads;
}

SetContents *contents_create(const SetLayoutInfo *info, uint32_t variable_count) {
    uint32_t count = stored_descriptors(info, variable_count);
    size_t each = sizeof(Descriptor) + (info->has_rewritable ? sizeof(LastUses) : 0);
    SetContents *contents =
        memory_allocate(1, sizeof(*contents) + min_u32(count, DESCRIPTORS_PER_PAGE) * each +
                               word_bytes(info->word_count) + further_pages(count) * sizeof(DescriptorPage *));
    if (contents) {
        contents->capacity = count;
        contents->word_count = info->word_count;
        contents->has_reads = info->has_rewritable;
    }
    return contents;
}

void contents_destroy(SetContents *contents, Progress *progress) {
    if (!contents)
        return;
    last_uses_finish(first_reads(contents), first_read_count(contents), progress);
    for (uint32_t i = 0; i < further_pages(contents->capacity); i++) {
        DescriptorPage *page = LOAD(pages_of(contents)[i]);
        if (page && contents->has_reads)
            last_uses_finish(page->reads, DESCRIPTORS_PER_PAGE, progress);
        memory_free(page);
    }
    memory_free(contents);
}

static void clear_descriptors(Descriptor *descriptors, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        STORE(descriptors[i].type, ACTIVE_UNWRITTEN);
}

static void clear_reads(LastUses *reads, uint32_t count, const Progress *progress) {
    for (uint32_t i = 0; i < count; i++)
        last_uses_clear(&reads[i], progress);
}

NOINLINE static void clear_beyond_descriptors(SetContents *contents, const Progress *progress,
                                              const SetLayoutInfo *info) {
    for (uint32_t i = 0; i < info->word_count; i++)
        STORE(contents_words(contents)[i], i < info->dynamic_count && i < STORED_DYNAMIC_LIMIT ? NO_BAD_OFFSET : 0);
    clear_reads(first_reads(contents), first_read_count(contents), progress);
    for (uint32_t i = 0; i < further_pages(contents->capacity); i++) {
        DescriptorPage *page = LOAD(pages_of(contents)[i]);
        if (!page)
            continue;
        clear_descriptors(page->descriptors, DESCRIPTORS_PER_PAGE);
        clear_reads(page->reads, contents->has_reads ? DESCRIPTORS_PER_PAGE : 0, progress);
    }
}

void contents_clear(SetContents *contents, const Progress *progress, const SetLayoutInfo *info,
                    uint32_t variable_count) {
    uint32_t count = stored_descriptors(info, variable_count);
    INVARIANT(count <= contents->capacity && info->word_count <= contents->word_count);
    STORE(contents->count, count);
    STORE(contents->variable_count, variable_count);
    clear_descriptors(contents->descriptors, min_u32(count, DESCRIPTORS_PER_PAGE));
    if (info->word_count || contents->has_reads || count > DESCRIPTORS_PER_PAGE)
        clear_beyond_descriptors(contents, progress, info);
}

static bool contents_know(const SetContents *contents, uint32_t index) {
    return contents && index < LOAD(contents->count);
}

const Descriptor *contents_paged_descriptor(SetContents *contents, uint32_t index) {
    if (UNLIKELY(!contents_know(contents, index) || index < DESCRIPTORS_PER_PAGE))
        return &unknown_descriptor;
    const DescriptorPage *page = page_at(contents, index);
    return LIKELY(page) ? &page->descriptors[index % DESCRIPTORS_PER_PAGE] : &unwritten_descriptor;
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

LastUses *contents_reads(SetContents *contents, uint32_t index) {
    if (!contents_know(contents, index) || !contents->has_reads)
        return NULL;
    if (index < DESCRIPTORS_PER_PAGE)
        return &first_reads(contents)[index];
    DescriptorPage *page = page_at(contents, index);
    return page ? &page->reads[index % DESCRIPTORS_PER_PAGE] : NULL;
}

uint8_t contents_active_type(SetContents *contents, const Binding *binding, uint64_t element) {
    Descriptors descriptors = contents_descriptors(contents);
    return binding->mutable_types ? LOAD(descriptors_element(&descriptors, binding, element)->type) % ACTIVE_TYPE_ALONE
                                  : active_type_of(binding->type);
}

// Two threads may write to one new page. NULL when out of memory.
NOINLINE static DescriptorPage *make_page(SetContents *contents, uint32_t index) {
    DescriptorPage *page =
        memory_allocate(1, sizeof(*page) + (contents->has_reads ? DESCRIPTORS_PER_PAGE * sizeof(LastUses) : 0));
    DescriptorPage *other = NULL;
    if (page && !atomic_compare_exchange_strong(&pages_of(contents)[index / DESCRIPTORS_PER_PAGE - 1], &other, page))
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
        DescriptorPage *page = page_at(contents, index);
        if (UNLIKELY(!page) && (value->type == ACTIVE_UNWRITTEN || !(page = make_page(contents, index))))
            return value->type == ACTIVE_UNWRITTEN;
        descriptors = page->descriptors;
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
