#include "common/text_files.h"

#include "base/platform.h"
#include "common/failure.h"

#include <errno.h>
#include <string.h>

enum { LARGEST_FILE = 1 << 30 };

static const char *read_bytes(FILE *file, Text *bytes) {
    static char chunk[1 << 16];
    for (size_t length; (length = fread(chunk, 1, sizeof(chunk), file));) {
        text_append(bytes, chunk, length);
        need_memory(!bytes->incomplete);
        if (bytes->bytes.count > LARGEST_FILE)
            return "it is larger than 1 GiB";
        if (!bytes->bytes.items[0])
            break; // it is no text, and may have no end
    }
    return ferror(file) ? strerror(errno) : NULL;
}

const char *text_file_read(FILE *file, Text *text) {
    Text bytes = {0};
    const char *refusal = read_bytes(file, &bytes);
    (void)fclose(file);
    if (!refusal)
        refusal = platform_decode(text, (const uint8_t *)text_string(&bytes), bytes.bytes.count);
    need_memory(!text->incomplete);
    text_finish(&bytes);
    return refusal;
}

const char *after_byte_order_mark(const char *text) {
    static const char mark[] = "\xEF\xBB\xBF";
    return strncmp(text, mark, strlen(mark)) == 0 ? text + strlen(mark) : text;
}
