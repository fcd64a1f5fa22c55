#include "report/outputs.h"

#include "base/layer_name.h"
#include "report/launcher_protocol.h"

#include <errno.h>
#include <string.h>

static void complain_once(Outputs *outputs, OutputId id) {
    static const char *const names[OUTPUT_COUNT] = {"the log", "the JSON log", "the launcher", "the log"};
    char line[192];
    int error = errno;
    if (error == EPIPE || atomic_exchange(&outputs->told_of_failed_write, true) || !outputs->errors ||
        !platform_stream_is_standard(outputs->errors))
        return;
    (void)snprintf(line, sizeof(line), LAYER_NAME ": cannot write to %s: %s. Messages are being lost.\n", names[id],
                   strerror(error));
    (void)platform_write(outputs->errors, line, strlen(line));
}

// Standard error stands in for a stream that the program has closed. NULL if that is gone too.
static FILE *usable_stream(const Outputs *outputs, FILE *stream) {
    if (platform_stream_is_standard(stream))
        return stream;
    return outputs->errors && platform_stream_is_standard(outputs->errors) ? outputs->errors : NULL;
}

void output_write(Outputs *outputs, OutputId id, const char *text) {
    Output *output = &outputs->of[id];
    FILE *stream = output->stream ? usable_stream(outputs, output->stream) : NULL;
    if (stream ? !platform_write(stream, text, strlen(text))
               : output->file.is_open && !log_file_write(&output->file, text, strlen(text)))
        complain_once(outputs, id);
}

void outputs_tell_launcher(Outputs *outputs, const char *format, ...) {
    char line[128];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(line, sizeof(line), format, arguments); // NOLINT(clang-analyzer-valist.Uninitialized): it is
    va_end(arguments);
    output_write(outputs, OUTPUT_LAUNCHER, line);
}

// True if an earlier instance, of any process, has been there.
static bool greet_launcher(Outputs *outputs) {
    LogFile *file = &outputs->of[OUTPUT_LAUNCHER].file;
    Text path = {0};
    if (platform_variable(LAUNCHER_STATUS_VARIABLE, &path) && !log_file_open(file, text_string(&path), true))
        complain_once(outputs, OUTPUT_LAUNCHER);
    text_finish(&path);
    bool is_later = file->is_open && !log_file_is_empty(file);
    outputs_tell_launcher(outputs, "%c\n", TOLD_LOADED);
    return is_later;
}

// False, with errno set, on failure.
static bool open_output(Outputs *outputs, OutputId id, const char *path, bool keep) {
    if (text_equal_ignoring_case(path, "stdout"))
        outputs->of[id].stream = usable_stream(outputs, stdout);
    else if (text_equal_ignoring_case(path, "stderr"))
        outputs->of[id].stream = outputs->errors;
    else if (*path)
        return log_file_open(&outputs->of[id].file, path, keep);
    return true;
}

void outputs_open(Outputs *outputs, Settings *settings) {
    // The descriptor of a stream that is closed now will go to some file of the program's.
    outputs->errors = platform_stream_is_standard(stderr) ? stderr : NULL;
    outputs->of[OUTPUT_STANDARD].stream = usable_stream(outputs, stdout);
    // Under the launcher only the first instance empties the logs, so that every process of the run adds to them.
    bool keep = greet_launcher(outputs);
    const char *log = text_string(&settings->log_filename);
    const char *json = text_string(&settings->json_filename);
    if (!open_output(outputs, OUTPUT_LOG, log, keep))
        settings_add_problem(settings, "log_filename: cannot write to '%s': %s. Messages go to standard output.", log,
                             strerror(errno));
    if (!open_output(outputs, OUTPUT_JSON, json, keep))
        settings_add_problem(settings, "json_filename: cannot write to '%s': %s. No JSON is written.", json,
                             strerror(errno));
}

void outputs_close(Outputs *outputs) {
    for (size_t id = 0; id < OUTPUT_COUNT; id++)
        log_file_close(&outputs->of[id].file);
}
