#include "run.h"

#include "base/layer_name.h"
#include "failure.h"
#include "json_log.h"
#include "report/launcher_protocol.h"
#include "system.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

// The layer tells of repeats by the key of their place.
typedef struct {
    uint64_t key;
    uint32_t fault;
    uint64_t unshown;
} KeyedPlace;

typedef struct {
    Run run;
    Faults *faults;
    ARRAY(KeyedPlace) keys;
    uint64_t logged_messages;
    bool told_of_error;
    bool has_error;
} Hearing;

const char *own_manifest(void) {
    const char *expected = system_manifest();
    const char *manifest = system_real_path(expected);
    if (!manifest)
        fail(EXIT_OWN_FAILURE, "cannot find the layer at %s: %s", expected, strerror(errno));
    return manifest;
}

// Puts the item first, unless it is there already.
static void add_to_list(const char *name, const char *item) {
    const char separator[] = {PLATFORM_LIST_SEPARATOR, '\0'};
    Text list = {0};
    bool has_items = platform_variable(name, &list);
    if (!strstr(string_of("%s%s%s", separator, text_string(&list), separator),
                string_of("%s%s%s", separator, item, separator)))
        system_set_variable(name, string_of("%s%s%s", item, has_items ? separator : "", text_string(&list)));
    text_finish(&list);
}

static void enable_layer(void) {
    const char *manifest = own_manifest();
    if (strchr(manifest, PLATFORM_LIST_SEPARATOR))
        fail(EXIT_OWN_FAILURE, "the Vulkan loader cannot use %s, as the path has a '%c'", manifest,
             PLATFORM_LIST_SEPARATOR);
    system_hide_other_copies(manifest);
    // The loader ignores the second variable when the first is set, even to nothing.
    Text unused = {0};
    add_to_list(getenv("VK_LAYER_PATH") || platform_variable("VK_LAYER_PATH", &unused) ? "VK_LAYER_PATH"
                                                                                       : "VK_ADD_LAYER_PATH",
                manifest);
    add_to_list("VK_INSTANCE_LAYERS", LAYER_NAME);
    text_finish(&unused);
}

static KeyedPlace *find_key(Hearing *hearing, uint64_t key) {
    ARRAY_FOR_EACH (KeyedPlace, place, hearing->keys) {
        if (place->key == key)
            return place;
    }
    return NULL;
}

static void hear_message(Hearing *hearing, uint64_t key, const char *json) {
    uint32_t index;
    if (!json_log_add_message(hearing->faults, json, &index)) {
        hearing->run.is_incomplete = true;
        return;
    }
    if (index == NOT_A_FAULT)
        return;
    hearing->has_error |= hearing->faults->items[index].is_error;
    if (!find_key(hearing, key))
        need_memory(ARRAY_PUSH(hearing->keys, (KeyedPlace){key, index, 0}));
}

static void hear_line(Hearing *hearing, const char *line) {
    Run *run = &hearing->run;
    char *rest;
    uint64_t first = strtoull(*line ? line + 1 : line, &rest, *line == TOLD_TOTALS ? 10 : 16);
    KeyedPlace *place = *line == TOLD_REPEATS ? find_key(hearing, first) : NULL;
    run->instances += *line == TOLD_LOADED;
    run->devices += *line == TOLD_DEVICE;
    hearing->told_of_error |= *line == TOLD_ERROR;
    hearing->logged_messages += *line == TOLD_MESSAGE;
    if (*line == TOLD_MESSAGE || *line == TOLD_FILTERED_MESSAGE) {
        hear_message(hearing, first, rest);
    } else if (place) {
        uint64_t unshown = strtoull(rest, NULL, 10);
        place->unshown += unshown;
        hearing->faults->items[place->fault].count += unshown;
    } else if (*line == TOLD_TOTALS) {
        run->ended_devices++;
        run->submissions += first;
        run->query_pools += strtoull(rest, &rest, 10);
        run->descriptor_pools += strtoull(rest, &rest, 10);
    }
}

// A full disk would have refused the layer's lines as it refuses this one, which is longer than any of them.
static bool can_still_grow(const char *path) {
    static char padding[1 << 16];
    memset(padding, ' ', sizeof(padding) - 1);
    padding[sizeof(padding) - 1] = '\n';
    FILE *file = system_create_file(path, false);
    bool written = file && fwrite(padding, sizeof(padding), 1, file) == 1;
    return file && fclose(file) == 0 && written;
}

static uint64_t count_lines(const char *path) {
    FILE *file = platform_open_input(path);
    uint64_t count = 0;
    for (int letter; file && (letter = fgetc(file)) != EOF;)
        count += letter == '\n';
    if (file)
        (void)fclose(file);
    return count;
}

// The log gets its symbols while the program is still the one that ran, so that it can serve as a baseline later. It
// also gets what a process of another user could not write to it. If this fails, the layer's own log stays.
static void rewrite_log(Hearing *hearing, FILE *status, const char *log) {
    if (!system_is_plain_file(log) || !hearing->logged_messages || count_lines(log) > hearing->logged_messages)
        return;
    const char *path = system_real_path(log);
    const char *draft = string_of("%s.vk-query-checks", path ? path : log);
    FILE *file = system_create_file(draft, true);
    Text line = {0};
    Text enriched = {0};
    bool written = path && file && fseek(status, 0, SEEK_SET) == 0;
    while (written && read_line(status, &line) != LINE_NONE) {
        if (*text_string(&line) != TOLD_MESSAGE)
            continue;
        char *json;
        KeyedPlace *place = find_key(hearing, strtoull(text_string(&line) + 1, &json, 16));
        text_clear(&enriched);
        json_log_enrich(json + (*json == ' '), place ? place->unshown : 0, &enriched);
        written = fputs(text_string(&enriched), file) >= 0;
        if (place)
            place->unshown = 0;
    }
    if (!file || fclose(file) != 0 || !written || !system_replace_file(path, draft)) {
        say("cannot add file names and lines to '%s': %s", log, strerror(errno));
        system_remove_file(draft);
    }
    text_finish(&line);
    text_finish(&enriched);
}

Run run_program(const Options *options, Faults *faults) {
    // Asked before the JSON log is emptied, so that a mistyped name does not cost the last run's.
    if (!system_has_program(options->program[0]))
        fail(EXIT_NOT_FOUND, "cannot find the program '%s'", options->program[0]);
    enable_layer();
    if (options->summary)
        system_set_variable("VK_QUERY_CHECKS_SUMMARY", "true");
    // It stays open, so that the reader of a pipe sees no end of file yet.
    FILE *log = options->json ? system_create_file(options->json, true) : NULL;
    if (options->json && !log)
        fail(EXIT_OWN_FAILURE, "cannot write to '%s': %s", options->json, strerror(errno));
    if (log)
        system_set_variable("VK_QUERY_CHECKS_JSON_FILENAME", system_absolute_path(options->json));
    const char *status_path = system_create_status_file();
    system_set_variable(LAUNCHER_STATUS_VARIABLE, status_path);
    FILE *status = platform_open_input(status_path);

    Hearing hearing = {.run.status = system_run(options->program), .faults = faults};

    hearing.run.is_incomplete =
        !status || platform_examine(status_path, NULL) != PATH_FILE || !can_still_grow(status_path);
    if (hearing.run.is_incomplete)
        say("the layer reports through %s, which was removed or is on a full disk, so errors may have been lost.",
            status_path);
    system_remove_status_file(status_path);
    Text line = {0};
    while (status && read_line(status, &line) != LINE_NONE)
        hear_line(&hearing, text_string(&line));
    hearing.run.lost_error = hearing.told_of_error && !hearing.has_error;
    places_resolve();
    if (log)
        (void)fclose(log);
    if (log && status)
        rewrite_log(&hearing, status, options->json);
    if (status)
        (void)fclose(status);
    text_finish(&line);
    ARRAY_FINISH(hearing.keys);
    return hearing.run;
}
