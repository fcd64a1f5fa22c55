#include "symbols/stacks.h"

#include "base/source_lines.h"
#include "common/failure.h"

#include <string.h>

typedef struct {
    const char *pattern;
    bool has_matched;
} Wrapper;

static ARRAY(Wrapper) wrappers;

void stacks_add_wrapper(const char *pattern) {
    ARRAY_FOR_EACH (Wrapper, wrapper, wrappers) {
        if (strcmp(wrapper->pattern, pattern) == 0)
            return;
    }
    need_memory(ARRAY_PUSH(wrappers, (Wrapper){.pattern = string_of("%s", pattern)}));
}

bool stacks_has_wrappers(void) {
    return wrappers.count != 0;
}

const char *const *stacks_unmatched_wrappers(void) {
    const char **unmatched = lasting_memory(wrappers.count + 1, sizeof(char *));
    uint32_t count = 0;
    ARRAY_FOR_EACH (Wrapper, wrapper, wrappers) {
        if (!wrapper->has_matched)
            unmatched[count++] = wrapper->pattern;
    }
    return unmatched;
}

static bool is_wrapper_place(const Place *place) {
    bool is_wrapper = false;
    ARRAY_FOR_EACH (Wrapper, wrapper, wrappers) {
        bool matches = path_matches(wrapper->pattern, place->file);
        wrapper->has_matched |= matches;
        is_wrapper |= matches;
    }
    return is_wrapper;
}

bool is_system_place(const Place *place) {
    return is_system_source(place->file) || is_system_module(place->module->path);
}

static bool is_same_line(const Place *a, const Place *b) {
    return a == b || (a->line && a->line == b->line && strcmp(a->file, b->file) == 0);
}

static void add_own_frames(Stack *own, Stack stack, bool skips_wrappers) {
    for (uint32_t i = 0; i < stack.count; i++) {
        for (const Place *place = stack.places[i]; place; place = place->inlined_into) {
            bool is_left_out = (skips_wrappers && is_wrapper_place(place)) || is_system_place(place) ||
                               (own->count && is_same_line(place, own->places[own->count - 1]));
            if (!is_left_out)
                own->places[own->count++] = place;
            if (own->count == OWN_FRAME_LIMIT || strcmp(place->function, "main") == 0)
                return;
        }
    }
}

Stack stack_own_frames(Stack stack) {
    Stack own = {lasting_memory(OWN_FRAME_LIMIT, sizeof(Place *)), 0};
    add_own_frames(&own, stack, true);
    if (!own.count)
        add_own_frames(&own, stack, false);
    return own;
}

const Place *stack_own_place(Stack stack) {
    Stack own = stack_own_frames(stack);
    return own.count ? own.places[0] : stack.count ? stack.places[0] : NULL;
}
