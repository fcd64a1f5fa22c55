#include "report/settings.h"
#include "base/kept_stack.h"
#include "base/platform.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { DEFAULT_MESSAGE_LIMIT = 10, PROBLEM_LIMIT = 32 };

typedef struct {
    const char *word;
    uint32_t bits;
} Word;

#define ACTION(name) "VK_DBG_LAYER_ACTION_" name
static const Word action_words[] = {
    {"log", ACTION_LOG},
    {"break", ACTION_BREAK},
    {"fail", ACTION_FAIL},
    {ACTION("LOG_MSG"), ACTION_LOG},
    {ACTION("BREAK"), ACTION_BREAK},
    {ACTION("FAIL"), ACTION_FAIL},
    {ACTION("DEFAULT"), ACTION_YIELD_TO_CALLBACKS},
    {ACTION("DEBUG_OUTPUT"), ACTION_DEBUG_OUTPUT},
    {ACTION("CALLBACK"), 0},
    {ACTION("IGNORE"), 0},
    {NULL, 0},
};
static const Word severity_words[] = {
    {"error", SEVERITY_ERROR},
    {"warn", SEVERITY_WARNING},
    {"info", SEVERITY_INFO},
    {"none", 0},
    {"perf", 0},
    {"verbose", 0},
    {"debug", 0},
    {NULL, 0},
};
static const Word boolean_words[] = {{"true", 1}, {"on", 1}, {"false", 0}, {"off", 0}, {NULL, 0}};

static const Word *find_word(const Word *words, const char *text) {
    while (words->word && !text_equal_ignoring_case(words->word, text))
        words++;
    return words->word ? words : NULL;
}

static bool read_integer(const char *text, long long *value) {
    bool hexadecimal = text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
    char *end;
    errno = 0;
    *value = strtoll(text, &end, hexadecimal ? 16 : 10);
    return end != text && !*end && errno == 0;
}

// Cuts the next item, which is never empty, from a list; NULL at its end.
static char *next_item(char **rest, char separator) {
    while (*rest) {
        char *item = *rest;
        *rest = strchr(item, separator);
        if (*rest)
            *(*rest)++ = '\0';
        item = text_trim(item);
        if (*item)
            return item;
    }
    return NULL;
}

static char separator_of(const char *list) {
    return strchr(list, ',') ? ',' : PLATFORM_LIST_SEPARATOR;
}

// Each reader may cut up `value`, and returns NULL or what it expected instead.

static const char *read_boolean(char *value, bool *setting) {
    const Word *word = find_word(boolean_words, value);
    long long number = 0;
    if (!word && !read_integer(value, &number))
        return "true or false";
    *setting = word ? word->bits != 0 : number != 0;
    return NULL;
}

static bool read_words(char *list, const Word *words, uint32_t *setting) {
    uint32_t bits = 0;
    char separator = separator_of(list);
    for (char *item; (item = next_item(&list, separator));) {
        const Word *word = find_word(words, item);
        if (!word)
            return false;
        bits |= word->bits;
    }
    *setting = bits;
    return true;
}

static const char *read_actions(Settings *settings, char *value) {
    return read_words(value, action_words, &settings->actions) ? NULL : "a list of log, break and fail";
}

static const char *read_severities(Settings *settings, char *value) {
    return read_words(value, severity_words, &settings->severities) ? NULL : "a list of error, warn and info";
}

// No shell has seen a path in the settings file.
static void read_path(Text *path, const char *value) {
    bool is_from_home =
        value[0] == '~' && (value[1] == '/' || value[1] == '\\') && platform_variable(PLATFORM_HOME_VARIABLE, path);
    text_add(path, value + is_from_home);
}

static const char *read_log_filename(Settings *settings, char *value) {
    read_path(&settings->log_filename, text_equal_ignoring_case(value, "stdout") ? "" : value);
    return NULL;
}

static const char *read_json_filename(Settings *settings, char *value) {
    read_path(&settings->json_filename, value);
    return NULL;
}

static const char *read_limit_messages(Settings *settings, char *value) {
    return read_boolean(value, &settings->limit_messages);
}

static const char *read_summary(Settings *settings, char *value) {
    return read_boolean(value, &settings->summary);
}

static const char *read_strict_pools(Settings *settings, char *value) {
    return read_boolean(value, &settings->strict_descriptor_pools);
}

static const char *read_ask_driver(Settings *settings, char *value) {
    return read_boolean(value, &settings->ask_driver);
}

static const char *read_check_draws(Settings *settings, char *value) {
    return read_boolean(value, &settings->check_draws);
}

static const char *read_check_image_layouts(Settings *settings, char *value) {
    return read_boolean(value, &settings->check_image_layouts);
}

static const char *read_message_limit(Settings *settings, char *value) {
    long long number;
    if (!read_integer(value, &number) || number < 0 || number > UINT32_MAX)
        return "a whole number from 0 to 4294967295";
    settings->message_limit = (uint32_t)number;
    return NULL;
}

// A number is an id's hash, or the digits at its end, from which vkconfig drops the zeros in front.
static bool number_names(long long number, const MessageInfo *message) {
    long long digits;
    return (uint32_t)number == message->number ||
           (read_integer(strrchr(message->id, '-') + 1, &digits) && digits == number);
}

// False if the item is a mistake. One list may serve several layers, so another's id is none.
static bool mute(Settings *settings, const char *item) {
    long long number;
    bool numeric = read_integer(item, &number) && number >= INT32_MIN && number <= UINT32_MAX;
    bool found = false;
    for (size_t i = 0; i < MESSAGE_COUNT; i++) {
        if (numeric ? number_names(number, &message_info[i]) : text_equal_ignoring_case(item, message_info[i].id))
            found = settings->muted[i] = true;
    }
    // Another layer's id may have the same command as ours, but hardly the same number too.
    for (size_t i = 0; i < MESSAGE_COUNT && strchr(item, '-') && !numeric && !found; i++) {
        if (read_integer(strrchr(item, '-') + 1, &number) && number_names(number, &message_info[i]))
            return false;
    }
    return found || (numeric && number) || (strchr(item, '-') && !strstr(item, "QueryChecks"));
}

static const char *read_filter(Settings *settings, char *value) {
    // One VUID has "::" in it, and is no list.
    char separator = separator_of(strstr(value, "::") ? "," : value);
    for (char *item; (item = next_item(&value, separator));) {
        if (!mute(settings, item))
            settings_add_problem(settings,
                                 "message_id_filter: '%.*s' is not a message id of this layer, so it filters nothing.",
                                 AT_MOST(200, item));
    }
    return NULL;
}

static const char *read_stack_depth(Settings *settings, char *value) {
    long long number;
    if (!read_integer(value, &number) || number < 1 || number > DEEPEST_KEPT_STACK)
        return "a whole number from 1 to 32";
    settings->stack_depth = (uint32_t)number;
    return NULL;
}

static const char *read_source_lines(Settings *settings, char *value) {
    return read_boolean(value, &settings->source_lines);
}

static const char *read_wrapper_files(Settings *settings, char *value) {
    char separator = separator_of(value);
    for (char *item; (item = next_item(&value, separator)) && ARRAY_PUSH(settings->wrapper_files, (Text){0});)
        text_add(&settings->wrapper_files.items[settings->wrapper_files.count - 1], item);
    return NULL;
}

static const struct {
    const char *key;
    const char *(*read)(Settings *settings, char *value);
} setting_keys[SETTING_COUNT] = {
    {"debug_action", read_actions},
    {"log_filename", read_log_filename},
    {"json_filename", read_json_filename},
    {"report_flags", read_severities},
    {"message_id_filter", read_filter},
    {"enable_message_limit", read_limit_messages},
    {"duplicate_message_limit", read_message_limit},
    {"summary", read_summary},
    {"strict_descriptor_pools", read_strict_pools},
    {"ask_driver", read_ask_driver},
    {"stack_depth", read_stack_depth},
    {"source_lines", read_source_lines},
    {"wrapper_files", read_wrapper_files},
    {"check_draws", read_check_draws},
    {"check_image_layouts", read_check_image_layouts},
};

void settings_init(Settings *settings) {
    *settings = (Settings){
        .actions = ACTION_LOG | ACTION_YIELD_TO_CALLBACKS | (PLATFORM_HAS_DEBUG_OUTPUT ? ACTION_DEBUG_OUTPUT : 0),
        .severities = SEVERITY_ERROR | SEVERITY_WARNING,
        .limit_messages = true,
        .message_limit = DEFAULT_MESSAGE_LIMIT,
        .stack_depth = DEFAULT_STACK_DEPTH,
        .source_lines = true,
        .check_draws = true,
        .check_image_layouts = true,
    };
}

void settings_finish(Settings *settings) {
    ARRAY_FOR_EACH (Text, pattern, settings->wrapper_files)
        text_finish(pattern);
    ARRAY_FINISH(settings->wrapper_files);
    text_finish(&settings->log_filename);
    text_finish(&settings->json_filename);
    text_finish(&settings->muting_file);
    text_finish(&settings->problems);
}

const char *settings_key(size_t index) {
    return setting_keys[index].key;
}

size_t settings_find(const char *key) {
    size_t index = 0;
    while (index < SETTING_COUNT && !text_equal_ignoring_case(setting_keys[index].key, key))
        index++;
    return index;
}

static char *unquote(char *value) {
    size_t length = strlen(value);
    if (length < 2 || value[0] != '"' || value[length - 1] != '"')
        return value;
    value[length - 1] = '\0';
    return value + 1;
}

void settings_apply(Settings *settings, size_t index, const char *value, const char *origin) {
    Text copy = {0};
    text_add(&copy, value);
    const char *expected =
        copy.incomplete ? NULL : setting_keys[index].read(settings, unquote(text_trim(copy.bytes.items)));
    if (expected)
        settings_add_problem(settings, "%s (%s) is '%.*s', but must be %s. The default applies.",
                             setting_keys[index].key, origin, AT_MOST(200, value), expected);
    text_finish(&copy);
}

void settings_add_problem(Settings *settings, const char *format, ...) {
    if (++settings->problem_count > PROBLEM_LIMIT) {
        if (settings->problem_count == PROBLEM_LIMIT + 1)
            text_add(&settings->problems, "Further problems with the settings are not listed.\n");
        return;
    }
    Text problem = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&problem, format, arguments);
    va_end(arguments);
    text_add_printable(&settings->problems, text_string(&problem));
    text_add(&settings->problems, "\n");
    text_finish(&problem);
}
