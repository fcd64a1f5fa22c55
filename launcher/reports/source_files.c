#include "reports/source_files.h"

#include "common/failure.h"
#include "common/string_map.h"
#include "common/text_files.h"
#include "platform/system.h"

#include <string.h>

static bool has_drive(const char *path) {
    return path[0] && path[1] == ':';
}

static bool is_absolute(const char *path) {
    return *path == '/' || *path == '\\' || has_drive(path);
}

// Each part follows a slash, and "." and ".." are gone. Compilers write "/game/build/../src/main.c".
static const char *normalised(const char *path) {
    char *result = lasting_memory(strlen(path) + 2, 1);
    char *end = result;
    while (*path) {
        size_t length = strcspn(path, "/\\");
        char *last = strrchr(result, '/');
        if (length == 2 && strncmp(path, "..", 2) == 0 && last && strcmp(last, "/..") != 0) {
            end = last;
        } else if (length && !(length == 1 && *path == '.')) {
            *end++ = '/';
            memcpy(end, path, length);
            end += length;
        }
        *end = '\0';
        path += length + (path[length] != '\0');
    }
    return result;
}

static const char *below(const char *root, const char *path) {
    const char *start = string_of("%s/", normalised(root));
    const char *whole = normalised(path);
    const char *part = string_of("%.*s", (int)strlen(start), whole);
    bool is_below = has_drive(path) ? text_equal_ignoring_case(part, start) : strcmp(part, start) == 0;
    return is_below ? whole + strlen(start) : NULL;
}

const char *source_relative_path(const char *root, const char *path) {
    if (!root)
        return NULL;
    if (!is_absolute(path))
        return strncmp(normalised(path), "/../", strlen("/../")) == 0 ? NULL : below("", path);
    // The root need not exist, as a log may come from another machine.
    const char *relative = below(is_absolute(root) ? root : system_absolute_path(root), path);
    const char *real_root = relative ? NULL : system_real_path(root);
    const char *real_path = real_root ? system_real_path(path) : NULL;
    return real_root ? below(real_root, real_path ? real_path : path) : relative;
}

typedef ARRAY(const char *) Lines;

static Lines read_lines(const char *path) {
    Lines lines = {0};
    FILE *file = path && system_is_plain_file(path) ? platform_open_input(path) : NULL;
    if (!file)
        return lines;
    Text text = {0};
    const char *refusal = text_file_read(file, &text);
    if (refusal)
        say("the page does not quote '%s': %s", path, refusal);
    for (char *line = string_of("%s", refusal ? "" : after_byte_order_mark(text_string(&text))); *line;) {
        need_memory(ARRAY_PUSH(lines, line));
        char *end = line + strcspn(line, "\r\n");
        line = end + (*end != '\0') + (end[0] == '\r' && end[1] == '\n');
        *end = '\0';
    }
    text_finish(&text);
    return lines;
}

const char *source_line(const char *root, const char *path, uint32_t line) {
    static ARRAY(Lines) files;
    static StringMap numbers;
    uint32_t *number = map_at(&numbers, path);
    if (!*number) {
        const char *relative = source_relative_path(root, path);
        Lines lines = read_lines(!root ? path : relative ? string_of("%s/%s", root, relative) : NULL);
        need_memory(ARRAY_PUSH(files, lines));
        *number = files.count;
    }
    const Lines *lines = &files.items[*number - 1];
    return line && line <= lines->count ? lines->items[line - 1] : NULL;
}
