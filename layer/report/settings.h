// The user's settings: what each key means, and its default. Fixed once the instance exists, so no lock guards them.
#pragma once

#include "base/text.h"
#include "rules.h"

enum {
    ACTION_LOG = 1,
    ACTION_BREAK = 2,
    ACTION_FAIL = 4,
    ACTION_DEBUG_OUTPUT = 16,
    ACTION_YIELD_TO_CALLBACKS = 8, // standard output falls silent while the application has a callback
};

enum { SETTING_COUNT = 15 };

typedef struct {
    uint32_t actions;
    uint32_t severities; // of the messages that the layer's own outputs take
    bool limit_messages;
    uint32_t message_limit;
    uint32_t stack_depth;
    bool summary;
    bool strict_descriptor_pools;
    bool ask_driver;
    bool check_draws;
    bool check_image_layouts;
    bool source_lines;
    ARRAY(Text) wrapper_files; // patterns
    Text log_filename;         // empty for standard output
    Text json_filename;
    bool muted[MESSAGE_COUNT];
    Text muting_file; // the settings file, if that is where the muted ids come from
    Text problems;    // a line for each thing that could not be used
    uint32_t problem_count;
} Settings;

void settings_init(Settings *settings);
void settings_finish(Settings *settings);

const char *settings_key(size_t index);
// The key's index, whatever its letter case, or SETTING_COUNT.
size_t settings_find(const char *key);
// A value that makes no sense becomes a problem, which names `origin`, and leaves the default.
void settings_apply(Settings *settings, size_t index, const char *value, const char *origin);
// Control characters in the result are made printable.
PRINTF_LIKE(2) void settings_add_problem(Settings *settings, const char *format, ...);
