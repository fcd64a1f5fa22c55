#include "base/text.h"

#include <stdio.h>
#include <string.h>

#define REPLACEMENT_CHARACTER "\xEF\xBF\xBD"

static bool make_room(Text *text, size_t length) {
    text->incomplete |= length >= INT32_MAX || !ARRAY_RESERVE(text->bytes, (uint32_t)length + 1);
    return !text->incomplete;
}

void text_append(Text *text, const char *bytes, size_t length) {
    if (!make_room(text, length))
        return;
    memcpy(text->bytes.items + text->bytes.count, bytes, length);
    text->bytes.count += (uint32_t)length;
    text->bytes.items[text->bytes.count] = '\0';
}

void text_add(Text *text, const char *string) {
    text_append(text, string, strlen(string));
}

void text_format_list(Text *text, const char *format, va_list arguments) {
    va_list measured;
    va_copy(measured, arguments);
    // NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): the analyser loses track through va_copy
    int length = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    if (length >= 0 && make_room(text, (size_t)length))
        text->bytes.count +=
            (uint32_t)vsnprintf(text->bytes.items + text->bytes.count, (size_t)length + 1, format, arguments);
}

void text_format(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_format_list(text, format, arguments);
    va_end(arguments);
}

// The length of the UTF-8 sequence at the start of `string`, or 0 if it is not valid.
static size_t decode_utf8(const char *string, uint32_t *code_point) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t *bytes = (const uint8_t *)string;
    *code_point = bytes[0];
    if (bytes[0] < 0x80)
        return 1;
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8)
        return 0;
    size_t length = 2U + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    *code_point &= 0x7FU >> length;
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        *code_point = *code_point << 6 | (bytes[i] & 0x3FU);
    }
    bool surrogate = *code_point >= 0xD800 && *code_point <= 0xDFFF;
    return *code_point >= smallest[length] && *code_point <= 0x10FFFF && !surrogate ? length : 0;
}

static bool is_control(uint32_t code_point) {
    return code_point < 0x20 || (code_point >= 0x7F && code_point < 0xA0) || code_point == 0x2028 ||
           code_point == 0x2029;
}

bool text_starts_ci_command(const char *string) {
    if (string[0] != '#' || string[1] != '#')
        return false;
    for (string += 2; (*string | 0x20) >= 'a' && (*string | 0x20) <= 'z';)
        string++;
    return *string == '[';
}

size_t text_cut_length(const char *string, size_t most) {
    size_t length = 0;
    while (length < most && string[length])
        length++;
    for (int back = 0; back < 3 && length && (string[length] & 0xC0) == 0x80; back++)
        length--;
    return length;
}

void text_add_printable(Text *text, const char *string) {
    while (*string) {
        uint32_t code_point;
        size_t length = decode_utf8(string, &code_point);
        if (length && !is_control(code_point) && !text_starts_ci_command(string)) {
            text_append(text, string, length);
            string += length;
        } else {
            text_format(text, "\\x%02x", (uint8_t)*string++);
        }
    }
}

void text_add_valid_utf8(Text *text, const char *string) {
    while (*string) {
        uint32_t code_point;
        size_t length = decode_utf8(string, &code_point);
        if (length)
            text_append(text, string, length);
        else
            text_add(text, REPLACEMENT_CHARACTER);
        string += length ? length : 1;
    }
}

const char *text_string(const Text *text) {
    return text->bytes.count ? text->bytes.items : "";
}

void text_clear(Text *text) {
    text->bytes.count = 0;
}

void text_finish(Text *text) {
    ARRAY_FINISH(text->bytes);
    text->incomplete = false;
}

static int lower_case(char letter) {
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

bool text_equal_ignoring_case(const char *a, const char *b) {
    for (; *a && lower_case(*a) == lower_case(*b); a++)
        b++;
    return !*a && !*b;
}

uint64_t text_hash(const char *string) {
    uint64_t hash = UINT64_C(0xCBF29CE484222325); // FNV-1a
    for (; *string; string++)
        hash = (hash ^ (uint8_t)*string) * UINT64_C(0x100000001B3);
    return hash;
}

// The length of the space at the start of `string`: ASCII, or the no-break space that pasting from a web page brings.
static size_t space_length(const char *string) {
    if (*string && strchr(" \t\r\n\v\f", *string))
        return 1;
    return strncmp(string, "\xC2\xA0", 2) == 0 ? 2 : 0;
}

char *text_trim(char *string) {
    while (space_length(string))
        string += space_length(string);
    char *end = string;
    for (char *at = string; *at;) {
        size_t space = space_length(at);
        at += space ? space : 1;
        if (!space)
            end = at;
    }
    *end = '\0';
    return string;
}

const char *path_file_name(const char *path) {
    for (const char *slash; (slash = strpbrk(path, "/\\"));)
        path = slash + 1;
    return path;
}
