#include "report/stack_text.h"

#include <inttypes.h>
#include <string.h>

enum { LONGEST_FUNCTION_NAME = 400 };

typedef enum { HIDE_WRAPPERS_AND_SYSTEM, HIDE_SYSTEM, HIDE_NOTHING } Hiding;

// One function of a stack, which may have been inlined.
typedef struct {
    const CodePlace *code;
    const SourceFrame *source; // never NULL
} ShownFrame;

typedef struct {
    const Stack *stack;
    const Settings *settings;
    Hiding hiding;
    uint32_t frame;
    uint32_t inlined; // how many of that frame's functions are done
} FrameCursor;

static const char *function_of_frame(ShownFrame frame) {
    return text_string(frame.source->function.bytes.count ? &frame.source->function : &frame.code->function);
}

// The last of these stands for main in a program without symbols.
static bool is_outermost_function(const char *function) {
    static const char *const names[] = {"main", "wmain", "WinMain", "wWinMain", "__libc_start_main"};
    for (size_t i = 0; i < LENGTH_OF(names); i++) {
        if (strcmp(function, names[i]) == 0)
            return true;
    }
    return false;
}

static bool is_hidden_frame(const FrameCursor *cursor, ShownFrame frame) {
    const char *file = text_string(&frame.source->file);
    ARRAY_FOR_EACH (Text, pattern, cursor->settings->wrapper_files) {
        if (cursor->hiding == HIDE_WRAPPERS_AND_SYSTEM && *file && path_matches(text_string(pattern), file))
            return true;
    }
    return cursor->hiding != HIDE_NOTHING &&
           (is_system_source(file) || is_system_module(text_string(&frame.code->module)));
}

// Its code is NULL at the end.
static ShownFrame next_shown_frame(FrameCursor *cursor) {
    static const SourceFrame no_source;
    while (cursor->frame < cursor->stack->count) {
        const StackFrame *at = &cursor->stack->frames[cursor->frame];
        uint32_t left = at->source ? at->source->frames.count - cursor->inlined : 0;
        ShownFrame frame = {&at->code, left ? &at->source->frames.items[left - 1] : &no_source};
        cursor->inlined = left > 1 ? cursor->inlined + 1 : 0;
        cursor->frame = is_outermost_function(function_of_frame(frame)) ? STACK_LIMIT : cursor->frame + (left <= 1);
        if (!is_hidden_frame(cursor, frame))
            return frame;
    }
    return (ShownFrame){0};
}

static ShownFrame first_shown_frame(FrameCursor *cursor, const Stack *stack, const Settings *settings) {
    ShownFrame frame = {0};
    for (int hiding = HIDE_WRAPPERS_AND_SYSTEM; !frame.code && hiding <= HIDE_NOTHING; hiding++) {
        *cursor = (FrameCursor){.stack = stack, .settings = settings, .hiding = (Hiding)hiding};
        frame = next_shown_frame(cursor);
    }
    return frame;
}

static void text_add_frame(Text *text, ShownFrame frame) {
    const char *function = function_of_frame(frame);
    Text words = {0};
    text_format(&words, "%.*s%s%s", AT_MOST(LONGEST_FUNCTION_NAME, function),
                strlen(function) > LONGEST_FUNCTION_NAME ? "..." : "", *function ? " (" : "");
    if (frame.source->line)
        text_format(&words, "%s:%" PRIu32, text_string(&frame.source->file), frame.source->line);
    else
        text_format(&words, "%s+0x%" PRIx64, text_string(&frame.code->module), frame.code->offset);
    text_add(&words, *function ? ")" : "");
    text_add_printable(text, text_string(&words));
    text_finish(&words);
}

void text_add_stack(Text *text, const Stack *stack, const char *separator, uint32_t limit, const Settings *settings) {
    FrameCursor cursor;
    ShownFrame frame = first_shown_frame(&cursor, stack, settings);
    for (uint32_t i = 0; frame.code && i < limit; i++, frame = next_shown_frame(&cursor)) {
        text_add(text, i ? separator : "");
        text_add_frame(text, frame);
    }
}

const SourceFrame *stack_first_line(const Stack *stack, const Settings *settings) {
    ShownFrame frame = first_shown_frame(&(FrameCursor){0}, stack, settings);
    return frame.code && frame.source->line ? frame.source : NULL;
}
