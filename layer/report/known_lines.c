#include "report/known_lines.h"

#include "base/platform_symbols.h"

struct KnownCall {
    HandleEntry entry; // keyed by a hash of its module's build and its offset
    KnownCall *older;
    SourceCall source;
};

// Of the whole process, as the libraries for symbols are not thread-safe. Its holder may need the system's loader lock,
// which a thread in a library's constructor has. So nobody waits for it longer than this.
static Lock lookup_lock;
enum { LOOKUP_PATIENCE_MILLISECONDS = 5000 };

void known_lines_init(KnownLines *lines) {
    handle_table_init(&lines->calls);
}

void known_lines_finish(KnownLines *lines) {
    for (KnownCall *older; lines->newest; lines->newest = older) {
        older = lines->newest->older;
        source_call_finish(&lines->newest->source);
        memory_free(lines->newest);
    }
    handle_table_finish(&lines->calls);
}

// A library that is reloaded may be another build at the same address.
static uint64_t key_of_place(const CodePlace *place) {
    uint64_t build = hash_add(text_hash(text_string(&place->module)), text_hash(text_string(&place->build_id)));
    return hash_add(hash_add(build, place->modified), place->offset);
}

typedef struct {
    KnownLines *lines;
    Stack *stacks;
    uint32_t count;
} LineSearch;

// Gives sources to the frames that are known. Returns a place that is not, or NULL.
static const CodePlace *take_known_calls(const LineSearch *search) {
    const CodePlace *unknown = NULL;
    for (const Stack *stack = search->stacks; stack < search->stacks + search->count; stack++) {
        for (uint32_t i = 0; i < stack->count; i++) {
            StackFrame *frame = &stack->frames[i];
            if (frame->source || is_system_module(text_string(&frame->code.module)))
                continue;
            const KnownCall *known = (KnownCall *)handle_table_find(&search->lines->calls, key_of_place(&frame->code));
            frame->source = known ? &known->source : NULL;
            unknown = known ? unknown : &frame->code;
        }
    }
    return unknown;
}

typedef ARRAY(SourceCall *) SourceCalls;

// False when out of memory.
static bool add_unknown_call(KnownLines *lines, SourceCalls *calls, uint64_t offset) {
    for (uint32_t i = 0; i < calls->count; i++) {
        if (calls->items[i]->offset == offset)
            return true;
    }
    KnownCall *added = ARRAY_RESERVE(*calls, 1) ? memory_allocate(1, sizeof(*added)) : NULL;
    if (!added)
        return false;
    *added = (KnownCall){.older = lines->newest, .source.offset = offset};
    lines->newest = added;
    calls->items[calls->count++] = &added->source;
    return true;
}

// Opening a module takes longest, so all its unknown calls are looked up together. False when out of memory.
static bool look_up_module(const LineSearch *search, CodePlace place) {
    SourceCalls calls = {0};
    bool is_complete = true;
    for (const Stack *stack = search->stacks; stack < search->stacks + search->count; stack++) {
        for (uint32_t i = 0; i < stack->count; i++) {
            if (!stack->frames[i].source && stack->frames[i].code.module_base == place.module_base)
                is_complete &= add_unknown_call(search->lines, &calls, stack->frames[i].code.offset);
        }
    }
    if (calls.count && is_file_of_build(text_string(&place.module), text_string(&place.build_id), place.modified)) {
        source_calls_sort(calls.items, calls.count);
        platform_read_symbols(text_string(&place.module), calls.items, calls.count);
    }
    lock_acquire(&search->lines->calls.lock);
    KnownCall *added = search->lines->newest;
    for (uint32_t i = 0; i < calls.count; i++, added = added->older) {
        place.offset = added->source.offset;
        handle_table_insert(&search->lines->calls, &added->entry, key_of_place(&place));
    }
    lock_release(&search->lines->calls.lock);
    ARRAY_FINISH(calls);
    return is_complete;
}

static void look_up_unknown_calls(void *search) {
    for (const CodePlace *unknown; (unknown = take_known_calls(search)) && look_up_module(search, *unknown);)
        continue;
}

void known_lines_add_to(KnownLines *lines, Stack *stacks, uint32_t count) {
    LineSearch search = {lines, stacks, count};
    if (take_known_calls(&search) && lock_acquire_within(&lookup_lock, LOOKUP_PATIENCE_MILLISECONDS)) {
        platform_run_on_large_stack(look_up_unknown_calls, &search);
        lock_release(&lookup_lock);
    }
}
