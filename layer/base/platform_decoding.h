// What both implementations of platform_decode share.
#pragma once

#include "base/text.h"

#include <string.h>

static inline bool has_utf16_mark(const uint8_t *bytes, size_t length) {
    return length >= 2 && (memcmp(bytes, "\xFF\xFE", 2) == 0 || memcmp(bytes, "\xFE\xFF", 2) == 0);
}

// UTF-32, and UTF-16 without a mark, leave a NUL among the first bytes of what was appended from `start` on.
static inline const char *decoding_refusal(const Text *text, uint32_t start, bool is_converted) {
    if (text->incomplete)
        return "there is no memory to read it";
    if (!is_converted || memchr(text_string(text) + start, '\0', min_u32(text->bytes.count - start, 4)))
        return "its encoding is not UTF-8, or UTF-16 with a byte order mark";
    return NULL;
}
