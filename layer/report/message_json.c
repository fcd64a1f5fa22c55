#include "report/message.h"

#include <cjson/cJSON.h>
#include <inttypes.h>
#include <stdio.h>

// cJSON's functions accept the NULL that a failed allocation leaves, so running out of memory only loses fields.

static void add(cJSON *parent, const char *key, cJSON *item) {
    if (!(key ? cJSON_AddItemToObjectCS(parent, key, item) : cJSON_AddItemToArray(parent, item)))
        cJSON_Delete(item);
}

// cJSON escapes control characters, but copies invalid UTF-8 as it is.
static cJSON *string_or_null(const char *string) {
    if (!*string)
        return cJSON_CreateNull();
    Text valid = {0};
    text_add_valid_utf8(&valid, string);
    cJSON *item = cJSON_CreateString(text_string(&valid));
    text_finish(&valid);
    return item;
}

// cJSON's own numbers are doubles, too short for a timeline value.
static cJSON *integer_if(bool known, uint64_t value) {
    char digits[24];
    (void)snprintf(digits, sizeof(digits), "%" PRIu64, value);
    return known ? cJSON_CreateRaw(digits) : cJSON_CreateNull();
}

static cJSON *object_or_null(const NamedObject *object) {
    if (!object->handle)
        return cJSON_CreateNull();
    char handle[24];
    (void)snprintf(handle, sizeof(handle), "0x%" PRIx64, object->handle);
    cJSON *json = cJSON_CreateObject();
    add(json, "type", cJSON_CreateString(object_type_name(object->type)));
    add(json, "handle", cJSON_CreateString(handle));
    add(json, "name", string_or_null(text_string(&object->name)));
    return json;
}

static cJSON *label_array(const LabelPath *path) {
    LabelList labels;
    label_list_split(&labels, path);
    cJSON *json = cJSON_CreateArray();
    for (uint32_t i = 0; i < labels.count; i++)
        add(json, NULL, string_or_null(labels.names[i]));
    return json;
}

static cJSON *history_or_null(const History *history) {
    if (!history->command)
        return cJSON_CreateNull();
    cJSON *json = cJSON_CreateObject();
    add(json, "command", cJSON_CreateString(history->command));
    add(json, "command_buffer", object_or_null(&history->command_buffer));
    add(json, "labels", label_array(&history->labels));
    add(json, "queue", object_or_null(&history->queue));
    add(json, "submission", integer_if(history->submission != 0, history->submission));
    add(json, "fence", object_or_null(&history->fence));
    add(json, "semaphore", object_or_null(&history->semaphore));
    add(json, "semaphore_value", integer_if(history->semaphore.handle != 0, history->semaphore_value));
    return json;
}

void message_write_json(const Message *message, const char *body, Text *line) {
    Severity severity = rule_info[message->rule].severity;
    Text url = {0};
    message_write_url(message, &url);
    cJSON *objects = cJSON_CreateArray();
    for (uint32_t i = 0; i < message->object_count; i++)
        add(objects, NULL, object_or_null(&message->objects[i]));

    cJSON *json = cJSON_CreateObject();
    add(json, "id", cJSON_CreateString(message_info[message->id].id));
    add(json, "severity",
        cJSON_CreateString(severity == SEVERITY_ERROR     ? "error"
                           : severity == SEVERITY_WARNING ? "warning"
                                                          : "info"));
    add(json, "function", cJSON_CreateString(message->function));
    add(json, "message", string_or_null(body));
    add(json, "objects", objects);
    add(json, "labels", label_array(&message->labels));
    add(json, "spec_url", string_or_null(text_string(&url)));
    add(json, "history", history_or_null(&message->history));

    char *printed = cJSON_PrintUnformatted(json);
    if (printed)
        text_format(line, "%s\n", printed);
    cJSON_free(printed);
    cJSON_Delete(json);
    text_finish(&url);
}
