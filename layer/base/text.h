// Building strings. All zero is an empty text. After a failed allocation it keeps what it had and sets `incomplete`.
#pragma once

#include "base/array.h"

#include <stdarg.h>

typedef struct {
    ARRAY(char) bytes; // followed by a NUL that is not counted
    bool incomplete;
} Text;

void text_append(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *string);
PRINTF_LIKE(2) void text_format(Text *text, const char *format, ...);
VPRINTF_LIKE(2) void text_format_list(Text *text, const char *format, va_list arguments);

// Whether it starts like "##[error]", "##vso[" or "##teamcity[", which CI systems obey wherever they see it.
bool text_starts_ci_command(const char *string);
// The length of the string, or of as many whole characters as fit in `most` bytes.
size_t text_cut_length(const char *string, size_t most);
// For "%.*s".
#define AT_MOST(most, string) (int)text_cut_length(string, most), string
// For text from users: spells out control characters, line separators, invalid UTF-8 and the start of a CI system's
// command as \xNN.
void text_add_printable(Text *text, const char *string);
// For JSON: replaces invalid UTF-8 with U+FFFD.
void text_add_valid_utf8(Text *text, const char *string);

// Never NULL; valid until the text changes.
const char *text_string(const Text *text);
void text_clear(Text *text);
void text_finish(Text *text);

// Compares ASCII letters without regard to case or locale.
bool text_equal_ignoring_case(const char *a, const char *b);
uint64_t text_hash(const char *string);
// What follows the last slash, or backslash.
const char *path_file_name(const char *path);
// Cuts white space from both ends, in place.
char *text_trim(char *string);
