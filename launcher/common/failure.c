#include "common/failure.h"

#include "platform/system.h"

#include <inttypes.h>
#include <stdlib.h>

static ARRAY(void *) kept;

static void say_list(const char *format, va_list arguments) {
    Text words = {0};
    Text line = {0};
    text_format_list(&words, format, arguments);
    text_add(&line, "vk-query-checks: ");
    text_add_printable(&line, text_string(&words));
    text_add(&line, "\n");
    system_write_error(line.incomplete ? "vk-query-checks: out of memory\n" : text_string(&line));
    text_finish(&words);
    text_finish(&line);
}

void say(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say_list(format, arguments);
    va_end(arguments);
}

void fail(int status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say_list(format, arguments);
    va_end(arguments);
    if (status == EXIT_USAGE)
        system_write_error("Usage: vk-query-checks [OPTIONS] -- PROGRAM [ARGS...]; --help lists the options.\n");
    exit(status);
}

void need_memory(bool has_it) {
    if (!has_it)
        fail(EXIT_OWN_FAILURE, "out of memory");
}

char *string_of(const char *format, ...) {
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);
    text_append(&text, "", 1); // so that an empty string has memory too
    need_memory(!text.incomplete && ARRAY_PUSH(kept, text.bytes.items));
    return text.bytes.items;
}

void *lasting_memory(size_t count, size_t size) {
    void *block = memory_allocate(count ? count : 1, size);
    if (!block || !ARRAY_PUSH(kept, block))
        fail(EXIT_OWN_FAILURE, "out of memory");
    return block;
}

const char *string_from(Text *text) {
    need_memory(!text->incomplete);
    const char *string = string_of("%s", text_string(text));
    text_finish(text);
    return string;
}

const char *counted(uint64_t count, const char *noun) {
    return string_of("%" PRIu64 " %s%s", count, noun, count == 1 ? "" : "s");
}
