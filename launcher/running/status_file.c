#include "running/status_file.h"

#include "common/failure.h"
#include "logs/json_message.h"
#include "platform/system.h"
#include "report/launcher_protocol.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const char *status_path;
static FILE *status_file;

// The layer tells of repeats by the key of their place. The maps hold indices plus 1.
typedef struct {
    Findings *findings;
    LoggedMessages *messages;
    StringMap fault_of_key;
    StringMap message_of_key;
    StringMap mutings;
    bool told_of_error;
    bool has_error;
} Hearing;

void status_file_create(void) {
    status_path = system_create_status_file();
    system_set_variable(LAUNCHER_STATUS_VARIABLE, status_path);
    status_file = platform_open_input(status_path);
}

static void hear_message(Hearing *hearing, const char *key, const char *json, bool is_logged) {
    uint32_t index;
    cJSON *message = cJSON_ParseWithOpts(json, NULL, true);
    bool is_message = json_message_add(hearing->findings, message, &index);
    cJSON_Delete(message);
    if (!is_message) {
        hearing->findings->run.is_incomplete = true;
        return;
    }
    need_memory(!is_logged || ARRAY_PUSH(*hearing->messages, (LoggedMessage){string_of("%s", json), 0}));
    if (index == NOT_A_FAULT)
        return;
    hearing->has_error |= hearing->findings->faults.items[index].is_error;
    if (!map_get(&hearing->fault_of_key, key)) {
        *map_at(&hearing->fault_of_key, key) = index + 1;
        *map_at(&hearing->message_of_key, key) = is_logged ? hearing->messages->count : 0;
    }
}

static void hear_repeats(Hearing *hearing, const char *key, uint64_t unshown) {
    uint32_t fault = map_get(&hearing->fault_of_key, key);
    uint32_t message = map_get(&hearing->message_of_key, key);
    if (fault)
        hearing->findings->faults.items[fault - 1].count += unshown;
    if (message)
        hearing->messages->items[message - 1].unshown_repeats += unshown;
}

static void hear_totals(Run *run, char *numbers) {
    uint64_t *totals[] = {&run->submissions, &run->query_pools, &run->descriptor_pools, &run->pipelines, &run->draws};
    run->ended_devices++;
    for (size_t i = 0; i < LENGTH_OF(totals); i++)
        *totals[i] += strtoull(numbers, &numbers, 10);
}

static void hear_coverage(Coverage *coverage, const char *key, uint64_t count) {
    for (uint32_t i = 0; i < COVERAGE_COUNT; i++)
        coverage->counts[i] += strcmp(key, coverage_key(i)) == 0 ? count : 0;
}

static void hear_muting(Hearing *hearing, const char *id, const char *file) {
    const char *sentence = string_of("the error %s occurred, but the settings file '%s' mutes it.", id, file);
    if (!(*map_at(&hearing->mutings, sentence))++)
        need_memory(ARRAY_PUSH(hearing->findings->mutings, sentence));
}

static void hear_line(Hearing *hearing, char *line) {
    Run *run = &hearing->findings->run;
    char kind = *line++;
    run->instances += kind == TOLD_LOADED;
    run->devices += kind == TOLD_DEVICE;
    hearing->told_of_error |= kind == TOLD_ERROR;
    if (kind == TOLD_TOTALS)
        hear_totals(run, line);
    if (kind == TOLD_WRAPPER)
        stacks_add_wrapper(string_of("%s", line));
    char *rest = line + strcspn(line, " ");
    if (*rest)
        *rest++ = '\0';
    if (kind == TOLD_MESSAGE || kind == TOLD_FILTERED_MESSAGE)
        hear_message(hearing, line, rest, kind == TOLD_MESSAGE);
    else if (kind == TOLD_REPEATS)
        hear_repeats(hearing, line, strtoull(rest, NULL, 10));
    else if (kind == TOLD_COVERAGE)
        hear_coverage(&hearing->findings->coverage, line, strtoull(rest, NULL, 10));
    else if (kind == TOLD_MUTED)
        hear_muting(hearing, line, rest);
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

// Without its line feed.
static bool read_line(FILE *file, Text *line) {
    char chunk[4096];
    text_clear(line);
    while (fgets(chunk, sizeof(chunk), file)) {
        size_t length = strcspn(chunk, "\n");
        text_append(line, chunk, length);
        need_memory(!line->incomplete);
        if (length < sizeof(chunk) - 1)
            return true;
    }
    return line->bytes.count != 0;
}

void status_file_read(Findings *findings, LoggedMessages *messages) {
    findings->run.is_incomplete =
        !status_file || platform_examine(status_path, NULL) != PATH_FILE || !can_still_grow(status_path);
    if (findings->run.is_incomplete)
        say("the layer reports through %s, which was removed or is on a full disk, so errors may have been lost.",
            status_path);
    system_remove_status_file(status_path);
    if (!status_file)
        return;
    Hearing hearing = {.findings = findings, .messages = messages};
    Text line = {0};
    while (read_line(status_file, &line)) {
        if (line.bytes.count)
            hear_line(&hearing, line.bytes.items);
    }
    findings->lost_error = hearing.told_of_error && !hearing.has_error;
    (void)fclose(status_file);
    text_finish(&line);
}
