// Feeds the settings parser any bytes, as a settings file.
#include "report/settings_sources.h"

#include <stdlib.h>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Settings settings;
    settings_init(&settings);
    settings_load_bytes(&settings, bytes, length);
    // Each problem is one line of printable text, whatever the file held.
    uint32_t lines = 0;
    for (const char *letter = text_string(&settings.problems); *letter; letter++) {
        lines += *letter == '\n';
        if ((uint8_t)*letter < ' ' && *letter != '\n')
            abort();
    }
    if (lines > settings.problem_count || (settings.problem_count && !lines))
        abort();
    settings_finish(&settings);
    return 0;
}
