#include "logs/baseline_entries.h"

#include "base/json.h"
#include "common/failure.h"
#include "logs/json_fields.h"
#include "symbols/function_names.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

// The object is left open.
static const char *start_of_entry(const Fault *fault) {
    Text json = {0};
    json_open(&json, NULL, '{');
    json_string(&json, "id", fault->id);
    json_string(&json, "severity", fault->is_error ? "error" : "warning");
    json_string(&json, "function", fault->function);
    if (!fault->calls.count) {
        json_string(&json, "subject", fault->subject);
        return string_from(&json);
    }
    json_open(&json, "calls", '[');
    for (uint32_t i = 0; i < fault->calls.count; i++) {
        json_open(&json, NULL, '[');
        json_string(&json, NULL, function_without_suffix(fault->calls.places[i]->function));
        json_string(&json, NULL, path_file_name(fault->calls.places[i]->file));
        json_close(&json, ']');
    }
    json_close(&json, ']');
    return string_from(&json);
}

static int by_bytes(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const char *baseline_entries_text(const Faults *faults) {
    const char **lines = lasting_memory(faults->count, sizeof(*lines));
    StringMap counts = {0};
    for (uint32_t i = 0; i < faults->count; i++) {
        const char *start = start_of_entry(&faults->items[i]);
        uint32_t ordinal = ++*map_at(&counts, start);
        lines[i] =
            ordinal == 1 ? string_of("%s}\n", start) : string_of("%s,\"ordinal\":%" PRIu32 "}\n", start, ordinal);
    }
    qsort(lines, faults->count, sizeof(*lines), by_bytes);
    Text text = {0};
    for (uint32_t i = 0; i < faults->count; i++)
        text_add(&text, lines[i]);
    return string_from(&text);
}

static const char *name_in(const cJSON *call, int index) {
    const char *name = cJSON_GetStringValue(cJSON_GetArrayItem(call, index));
    return string_of("%s", name ? name : "");
}

// A place without a line is known by its module's name, so the file stands for that.
static const Place *read_call(const cJSON *call) {
    Module *module = lasting_memory(1, sizeof(*module));
    Place *place = lasting_memory(1, sizeof(*place));
    *module = (Module){.path = name_in(call, 1), .build_id = ""};
    *place = (Place){.module = module, .function = name_in(call, 0), .file = module->path};
    return place;
}

void baseline_entry_read(const cJSON *message, Fault *fault) {
    if (*string_at(message, "subject"))
        fault->subject = string_of("%s", string_at(message, "subject"));
    const cJSON *calls = member(message, "calls");
    if (!cJSON_IsArray(calls))
        return;
    fault->ordinal = (uint32_t)max_u64(count_at(message, "ordinal"), 1);
    fault->calls.places = lasting_memory(OWN_FRAME_LIMIT, sizeof(Place *));
    for (const cJSON *call = calls->child; call && fault->calls.count < OWN_FRAME_LIMIT; call = call->next)
        fault->calls.places[fault->calls.count++] = read_call(call);
}
