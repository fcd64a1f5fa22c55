#include "report/settings_sources.h"

#include "base/chain.h"
#include "base/layer_name.h"
#include "base/platform.h"
#include "report/launcher_protocol.h"
#include "report/settings_file.h"

#include <inttypes.h>
#include <string.h>

#define FILE_PREFIX "query_checks."
#define VARIABLE_PREFIX "VK_QUERY_CHECKS_"

enum { LONGEST_NAME = 96 };

// What one source says. An empty value says nothing.
typedef struct {
    Settings *settings;
    const char *path;
    Text values[SETTING_COUNT];
    Text origins[SETTING_COUNT];
} Source;

static void source_finish(Source *source) {
    for (size_t i = 0; i < SETTING_COUNT; i++) {
        text_finish(&source->values[i]);
        text_finish(&source->origins[i]);
    }
}

// Whether a name that is not ours was probably meant to be: it has both words of the layer's name.
static bool is_near_miss(const char *name) {
    char lowered[LONGEST_NAME];
    (void)snprintf(lowered, sizeof(lowered), "%.*s", (int)strcspn(name, "."), name);
    for (char *letter = lowered; *letter; letter++)
        *letter = (char)(*letter | ' ');
    return strstr(lowered, "query") && strstr(lowered, "check");
}

// A '#' starts a comment, except in a folder's name such as C#.
static char *cut_comment(Source *file, size_t index, uint32_t line, char *value) {
    bool is_path = strstr(settings_key(index), "filename") != NULL;
    for (char *mark = value; (mark = strchr(mark, '#')); mark++) {
        bool is_in_word = is_path && mark > value && !strchr(" \t", mark[-1]);
        if (is_in_word && strcspn(mark, "/\\") < strcspn(mark, " \t"))
            continue;
        if (is_in_word && (!strchr(" \t", mark[1]) || strpbrk(mark, "/\\")))
            settings_add_problem(file->settings,
                                 "%s (%s, line %u) is cut at its '#', which starts a comment. For such a path, use the "
                                 "environment variable.",
                                 settings_key(index), file->path, line);
        *mark = '\0';
        break;
    }
    return text_trim(value);
}

static void take_line(void *context, uint32_t line, const char *key, char *value) {
    Source *file = context;
    char prefix[sizeof(FILE_PREFIX)];
    (void)snprintf(prefix, sizeof(prefix), "%s", key);
    if (!text_equal_ignoring_case(prefix, FILE_PREFIX)) {
        if (value && is_near_miss(key))
            settings_add_problem(file->settings,
                                 "'%.200s' (%s, line %u) is ignored: this layer's keys begin with '" FILE_PREFIX "'.",
                                 key, file->path, line);
        return;
    }
    size_t index = settings_find(key + strlen(FILE_PREFIX));
    if (!value || index == SETTING_COUNT) {
        settings_add_problem(file->settings, "'%.200s' (%s, line %u) %s, and is ignored.", key, file->path, line,
                             value ? "is not a setting" : "has no '='");
        return;
    }
    value = cut_comment(file, index, line, value);
    Text decoded = {0};
    text_add_valid_utf8(&decoded, value);
    if (!decoded.incomplete && strcmp(text_string(&decoded), value) != 0)
        settings_add_problem(file->settings,
                             "%s (%s, line %u) is not UTF-8, so its bytes are used as they are: '%.200s'.",
                             settings_key(index), file->path, line, value);
    text_finish(&decoded);
    text_clear(&file->values[index]);
    text_clear(&file->origins[index]);
    // vkconfig writes nothing when no severity is ticked.
    text_add(&file->values[index], !*value && index == settings_find("report_flags") ? "none" : value);
    text_format(&file->origins[index], "%s, line %u", file->path, line);
}

static void note_refusal(const Source *file, const char *refusal) {
    if (refusal)
        settings_add_problem(file->settings, "The settings file %s is ignored: %s.", file->path, refusal);
}

static void variable_name(char name[LONGEST_NAME], const char *prefix, size_t index) {
    (void)snprintf(name, LONGEST_NAME, "%s%s", prefix, settings_key(index));
    for (char *letter = name; *letter; letter++)
        *letter = (char)(*letter >= 'a' && *letter <= 'z' ? *letter - 'a' + 'A' : *letter);
}

static void warn_of_unknown_variables(Settings *settings) {
    Text names = {0};
    platform_variable_names(&names);
    char *end;
    for (char *name = names.bytes.items; name && (end = strchr(name, '\n')); name = end + 1) {
        *end = '\0';
        bool has_prefix = strncmp(name, VARIABLE_PREFIX, strlen(VARIABLE_PREFIX)) == 0;
        char known[LONGEST_NAME] = LAUNCHER_STATUS_VARIABLE;
        size_t index = has_prefix ? settings_find(name + strlen(VARIABLE_PREFIX)) : SETTING_COUNT;
        if (index < SETTING_COUNT)
            variable_name(known, VARIABLE_PREFIX, index);
        if (strncmp(name, "VK_", strlen("VK_")) == 0 && is_near_miss(name) && strcmp(name, known) != 0)
            settings_add_problem(settings, "The environment variable %.200s is not a setting, and is ignored.", name);
    }
    text_finish(&names);
}

// The one file that Vulkan layers read, by the Khronos search order. False when there is none.
static bool find_settings_file(Settings *settings, Text *path) {
#define FILE_NAME "vk_layer_settings.txt"
    if (platform_vkconfig_settings(path))
        return true;
    text_clear(path);
    PathKind chosen =
        platform_variable("VK_LAYER_SETTINGS_PATH", path) ? platform_examine(text_string(path), NULL) : PATH_MISSING;
    if (chosen == PATH_MISSING && path->bytes.count)
        settings_add_problem(settings, "VK_LAYER_SETTINGS_PATH is '%.400s', which does not exist, so it is ignored.",
                             text_string(path));
    if (chosen == PATH_MISSING)
        text_clear(path);
    text_add(path, chosen == PATH_MISSING ? FILE_NAME : chosen == PATH_FOLDER ? "/" FILE_NAME : "");
    return platform_examine(text_string(path), NULL) == PATH_FILE;
#undef FILE_NAME
}

static void read_environment(Source *source) {
    // The Khronos utility library also tries the layer's name without its vendor, and no name at all.
    static const char *const prefixes[] = {VARIABLE_PREFIX, "VK_CHECKS_", "VK_"};
    for (size_t index = 0; index < SETTING_COUNT; index++) {
        for (size_t i = 0; i < LENGTH_OF(prefixes) && !source->values[index].bytes.count; i++) {
            char name[LONGEST_NAME];
            variable_name(name, prefixes[i], index);
            if (platform_variable(name, &source->values[index]))
                text_add(&source->origins[index], name);
        }
    }
    warn_of_unknown_variables(source->settings);
}

static void add_typed_value(Text *text, const VkLayerSettingEXT *setting, uint32_t i) {
    switch (setting->type) {
    case VK_LAYER_SETTING_TYPE_BOOL32_EXT:
    case VK_LAYER_SETTING_TYPE_UINT32_EXT:
        text_format(text, "%" PRIu32, ((const uint32_t *)setting->pValues)[i]);
        break;
    case VK_LAYER_SETTING_TYPE_INT32_EXT:
        text_format(text, "%" PRId32, ((const int32_t *)setting->pValues)[i]);
        break;
    case VK_LAYER_SETTING_TYPE_INT64_EXT:
    case VK_LAYER_SETTING_TYPE_UINT64_EXT:
        text_format(text, "%" PRId64, ((const int64_t *)setting->pValues)[i]);
        break;
    case VK_LAYER_SETTING_TYPE_STRING_EXT: {
        const char *string = ((const char *const *)setting->pValues)[i];
        text_add(text, string ? string : "");
        break;
    }
    default:
        text_add(text, "a value of another type");
    }
}

static void take_application_setting(Source *source, const VkLayerSettingEXT *setting) {
    if (!setting->pLayerName || strcmp(setting->pLayerName, LAYER_NAME) != 0 || !setting->pSettingName)
        return;
    size_t index = settings_find(setting->pSettingName);
    if (index == SETTING_COUNT) {
        settings_add_problem(source->settings, "'%.200s' (VkLayerSettingEXT) is not a setting, and is ignored.",
                             setting->pSettingName);
    } else if (!source->origins[index].bytes.count) { // the first one wins
        text_add(&source->origins[index], "VkLayerSettingEXT");
        for (uint32_t i = 0; setting->pValues && i < setting->valueCount; i++) {
            text_add(&source->values[index], i ? "," : "");
            add_typed_value(&source->values[index], setting, i);
        }
    }
}

static void read_application(Source *source, const void *chain) {
    CHAIN_FOR_EACH (link, chain) {
        if (link->sType != VK_STRUCTURE_TYPE_LAYER_SETTINGS_CREATE_INFO_EXT)
            continue;
        const VkLayerSettingsCreateInfoEXT *info = (const void *)link;
        for (uint32_t i = 0; info->pSettings && i < info->settingCount; i++)
            take_application_setting(source, &info->pSettings[i]);
    }
}

// Applies, for each key, the first source that has a value, and finishes the sources.
static void apply_sources(Source *sources, size_t count) {
    for (size_t index = 0; index < SETTING_COUNT; index++) {
        const Source *source = sources;
        while (source < sources + count && !source->values[index].bytes.count)
            source++;
        if (source == sources + count)
            continue;
        settings_apply(source->settings, index, text_string(&source->values[index]),
                       text_string(&source->origins[index]));
        if (source->path && index == settings_find("message_id_filter"))
            text_add(&source->settings->muting_file, source->path);
    }
    for (size_t i = 0; i < count; i++)
        source_finish(&sources[i]);
}

void settings_load(Settings *settings, const void *chain) {
    Text path = {0};
    bool has_file = find_settings_file(settings, &path);
    Source sources[] = {
        {.settings = settings}, {.settings = settings, .path = text_string(&path)}, {.settings = settings}};
    read_environment(&sources[0]);
    if (has_file)
        note_refusal(&sources[1], settings_file_read(text_string(&path), take_line, &sources[1]));
    read_application(&sources[2], chain);
    apply_sources(sources, LENGTH_OF(sources));
    text_finish(&path);
}

void settings_load_bytes(Settings *settings, const uint8_t *bytes, size_t length) {
    Source file = {.settings = settings, .path = "memory"};
    note_refusal(&file, settings_file_parse(bytes, length, take_line, &file));
    apply_sources(&file, 1);
}
