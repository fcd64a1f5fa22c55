#include "running/log_writer.h"

#include "base/json.h"
#include "common/failure.h"
#include "logs/json_places.h"
#include "platform/system.h"

#include <errno.h>
#include <string.h>

static const char lost_errors_message[] =
    "{\"id\":\"UNASSIGNED-QueryChecks-log-incomplete\",\"severity\":\"error\",\"function\":\"exit\",\"message\":"
    "\"Not all that the layer reported reached this log, so errors may be missing from it.\"}\n";

// It stays open, so that the reader of a pipe sees no end of file yet.
static FILE *open_log;

void log_begin(const char *path) {
    open_log = system_create_file(path, true);
    if (!open_log)
        fail(EXIT_OWN_FAILURE, "cannot write to '%s': %s", path, strerror(errno));
    system_set_variable("VK_QUERY_CHECKS_JSON_FILENAME", system_absolute_path(path));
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

// The layer's text is kept as it is: cJSON would round its 64-bit numbers.
static bool write_message(FILE *file, const LoggedMessage *logged) {
    cJSON *message = cJSON_Parse(logged->json);
    need_memory(message);
    Text line = {0};
    text_append(&line, logged->json, (size_t)(strrchr(logged->json, '}') - logged->json));
    json_number(&line, "unshown_repeats", logged->unshown_repeats);
    json_write_symbols(&line, message);
    text_add(&line, "}\n");
    need_memory(!line.incomplete);
    bool written = fputs(text_string(&line), file) >= 0;
    text_finish(&line);
    cJSON_Delete(message);
    return written;
}

static bool write_and_close(FILE *file, const LoggedMessages *messages) {
    bool written = file != NULL;
    for (uint32_t i = 0; written && i < messages->count; i++)
        written = write_message(file, &messages->items[i]);
    return file && fclose(file) == 0 && written;
}

// The log gets its symbols while the program is still the one that ran, so that it can serve as a baseline later. It
// also gets what the layer held back, and what a process of another user could not write to it.
static bool rewrite(const char *path, const LoggedMessages *messages) {
    uint64_t lines = count_lines(path);
    if (!messages->count || lines > messages->count)
        return true;
    const char *draft = NULL;
    FILE *file = system_create_draft(path, &draft);
    bool has_draft = file != NULL;
    if (write_and_close(file, messages) && system_replace_file(path, draft))
        return true;
    int error = errno;
    if (has_draft)
        system_remove_file(draft);
    if (lines < messages->count)
        return write_and_close(system_create_file(path, true), messages);
    say("cannot add file names and lines to '%s': %s", path, strerror(error));
    return true;
}

static bool append_lost_errors(const char *path) {
    FILE *file = system_create_file(path, false);
    bool written = file && fputs(lost_errors_message, file) >= 0;
    return file && fclose(file) == 0 && written;
}

bool log_complete(const char *path, const LoggedMessages *messages, bool may_lack_errors) {
    const char *real_path = system_is_plain_file(path) ? system_real_path(path) : NULL;
    if (!real_path && may_lack_errors)
        (void)platform_write(open_log, lost_errors_message, strlen(lost_errors_message));
    (void)fclose(open_log);
    if (!real_path || (rewrite(real_path, messages) && (!may_lack_errors || append_lost_errors(real_path))))
        return true;
    say("cannot write to '%s': %s. It is removed, so that it cannot pass for the log of a clean run.", path,
        strerror(errno));
    system_remove_file(real_path);
    return false;
}
