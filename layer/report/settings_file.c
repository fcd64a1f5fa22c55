#include "report/settings_file.h"

#include "base/platform.h"

#include <errno.h>
#include <string.h>

#define UTF8_BYTE_ORDER_MARK "\xEF\xBB\xBF"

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
    const char *refusal = platform_decode(&utf8, bytes, length);
    while (utf8.bytes.count && !utf8.bytes.items[utf8.bytes.count - 1])
        utf8.bytes.count--;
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
    const char *refusal = "there is no memory to read it";
    if (bytes) {
        size_t length = fread(bytes, 1, SETTINGS_FILE_LIMIT + 1, file);
        refusal = ferror(file) ? strerror(errno) : settings_file_parse(bytes, length, handler, context);
    }
    memory_free(bytes);
    (void)fclose(file);
    return refusal;
}
