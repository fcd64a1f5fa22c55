#include "report/settings_file.h"

#include "base/platform.h"

#include <errno.h>
#include <string.h>

#define UTF8_BYTE_ORDER_MARK "\xEF\xBB\xBF"

static const char no_memory[] = "there is no memory to read it";

typedef struct {
    size_t unit_size;
    bool big_endian;
} Encoding;

// A settings file starts with a byte order mark or an ASCII character; either gives the encoding away.
static Encoding detect_encoding(const uint8_t *bytes, size_t length) {
    if (length >= 4 && !bytes[0] && !bytes[1])
        return (Encoding){4, true};
    if (length >= 4 && !bytes[2] && !bytes[3])
        return (Encoding){4, false};
    if (length >= 2 && (!bytes[0] || (bytes[0] == 0xFE && bytes[1] == 0xFF)))
        return (Encoding){2, true};
    if (length >= 2 && (!bytes[1] || (bytes[0] == 0xFF && bytes[1] == 0xFE)))
        return (Encoding){2, false};
    return (Encoding){1, false};
}

static uint32_t unit_at(const uint8_t *bytes, Encoding encoding) {
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.unit_size; i++)
        unit = unit << 8 | bytes[encoding.big_endian ? i : encoding.unit_size - 1 - i];
    return unit;
}

static void decode(const uint8_t *bytes, size_t length, Text *utf8) {
    Encoding encoding = detect_encoding(bytes, length);
    if (encoding.unit_size == 1) {
        text_append(utf8, (const char *)bytes, length);
        return;
    }
    for (size_t at = 0; at + encoding.unit_size <= length; at += encoding.unit_size) {
        uint32_t code_point = unit_at(bytes + at, encoding);
        uint32_t low = encoding.unit_size == 2 && at + 4 <= length ? unit_at(bytes + at + 2, encoding) : 0;
        if (code_point >> 10 == 0xD800 >> 10 && low >> 10 == 0xDC00 >> 10) {
            code_point = 0x10000 + ((code_point & 0x3FF) << 10 | (low & 0x3FF));
            at += 2;
        }
        text_add_code_point(utf8, min_u32(code_point, 0x10FFFF));
    }
}

static void parse_line(char *line, uint32_t number, SettingsLineHandler *handler, void *context) {
    // Joining files leaves marks at the start of later lines too.
    while (strncmp(line, UTF8_BYTE_ORDER_MARK, strlen(UTF8_BYTE_ORDER_MARK)) == 0)
        line += strlen(UTF8_BYTE_ORDER_MARK);
    line[strcspn(line, "\x1A")] = '\0'; // the end-of-file mark of old Windows tools
    char *end = line + strcspn(line, "#=");
    char *value = *end == '=' ? end + 1 : NULL;
    *end = '\0';
    handler(context, number, text_trim(line), value);
}

const char *settings_file_parse(const uint8_t *bytes, size_t length, SettingsLineHandler *handler, void *context) {
    if (length > SETTINGS_FILE_LIMIT)
        return "it is larger than the limit of 1 MiB";
    Text utf8 = {0};
    decode(bytes, length, &utf8);
    while (utf8.bytes.count && !utf8.bytes.items[utf8.bytes.count - 1])
        utf8.bytes.count--;
    const char *refusal = utf8.incomplete ? no_memory : NULL;
    if (!refusal && strlen(text_string(&utf8)) != utf8.bytes.count)
        refusal = "it holds NUL bytes, so it is not text";

    char *line = refusal ? NULL : utf8.bytes.items;
    for (uint32_t number = 1; line && *line; number++) {
        char *end = line + strcspn(line, "\r\n");
        char *next = end + (end[0] == '\r' && end[1] == '\n') + (*end != '\0');
        *end = '\0';
        parse_line(line, number, handler, context);
        line = next;
    }
    text_finish(&utf8);
    return refusal;
}

const char *settings_file_read(const char *path, SettingsLineHandler *handler, void *context) {
    FILE *file = platform_open_input(path);
    if (!file)
        return strerror(errno);
    uint8_t *bytes = memory_allocate(SETTINGS_FILE_LIMIT + 1, 1);
    const char *refusal = no_memory;
    if (bytes) {
        size_t length = fread(bytes, 1, SETTINGS_FILE_LIMIT + 1, file);
        refusal = ferror(file) ? strerror(errno) : settings_file_parse(bytes, length, handler, context);
    }
    memory_free(bytes);
    (void)fclose(file);
    return refusal;
}
