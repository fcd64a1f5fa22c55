#include "reports/sarif.h"

#include "common/failure.h"
#include "platform/system.h"
#include "reports/notes.h"
#include "reports/output_files.h"
#include "reports/source_files.h"
#include "reports/totals.h"

#include <cJSON.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const Options *options;
    cJSON *rules;
    cJSON *modules; // the parents of relative addresses
    StringMap rule_numbers;
    StringMap module_numbers;
} Sarif;

// To an object, or with a NULL key to an array.
static cJSON *add(cJSON *parent, const char *key, cJSON *value) {
    need_memory(key ? cJSON_AddItemToObject(parent, key, value) : cJSON_AddItemToArray(parent, value));
    return value;
}

static cJSON *add_object(cJSON *parent, const char *key) {
    return add(parent, key, cJSON_CreateObject());
}

static cJSON *add_array(cJSON *parent, const char *key) {
    return add(parent, key, cJSON_CreateArray());
}

static void add_number(cJSON *parent, const char *key, uint64_t number) {
    add(parent, key, cJSON_CreateRaw(string_of("%" PRIu64, number)));
}

static void add_string(cJSON *parent, const char *key, const char *string) {
    Text valid = {0};
    text_add_valid_utf8(&valid, string);
    need_memory(!valid.incomplete);
    add(parent, key, cJSON_CreateString(text_string(&valid)));
    text_finish(&valid);
}

// SARIF reads braces as placeholders, and "[words](target)" as a link.
static const char *escaped(const char *words) {
    Text text = {0};
    bool could_link = strpbrk(words, "[]") != NULL;
    for (const char *letter = words; *letter; letter++) {
        if (strchr("{}", *letter))
            text_append(&text, letter, 1);
        else if (could_link && strchr("[]\\", *letter))
            text_add(&text, "\\");
        text_append(&text, letter, 1);
    }
    return string_from(&text);
}

static void add_message(cJSON *parent, const char *key, const char *words) {
    add_string(add_object(parent, key), "text", escaped(words));
}

static const char *uri_of(const char *path) {
    bool has_drive = path[0] && path[1] == ':';
    bool is_windows = has_drive || path[0] == '\\';
    Text uri = {0};
    text_add(&uri, has_drive ? "file:///" : path[0] == '/' ? "file://" : is_windows ? "file:" : "");
    for (const char *letter = path; *letter; letter++) {
        bool is_plain = (*letter >= 'a' && *letter <= 'z') || (*letter >= 'A' && *letter <= 'Z') ||
                        strchr("0123456789-._~/", *letter);
        if (is_plain || (has_drive && letter == path + 1))
            text_append(&uri, letter, 1);
        else if (is_windows && *letter == '\\')
            text_add(&uri, "/");
        else
            text_format(&uri, "%%%02X", (unsigned)(uint8_t)*letter);
    }
    return string_from(&uri);
}

static cJSON *add_file(const Sarif *sarif, cJSON *location, const char *path) {
    const char *relative = source_relative_path(sarif->options->source_root, path);
    cJSON *physical = add_object(location, "physicalLocation");
    cJSON *artifact = add_object(physical, "artifactLocation");
    add_string(artifact, "uri", uri_of(relative ? relative : path));
    if (relative)
        add_string(artifact, "uriBaseId", "%SRCROOT%");
    return physical;
}

static void add_address(Sarif *sarif, cJSON *physical, const Place *place) {
    uint32_t *number = map_at(&sarif->module_numbers, place->module->path);
    if (!*number) {
        cJSON *module = add_object(sarif->modules, NULL);
        add_string(module, "kind", "module");
        add_string(module, "name", place->module->path);
        add_number(module, "absoluteAddress", 0);
        *number = sarif->module_numbers.count;
    }
    cJSON *address = add_object(physical, "address");
    add_number(address, "relativeAddress", place->offset);
    add_number(address, "parentIndex", *number - 1);
}

// GitHub refuses a whole file for one result without a location, so the program or the log stands in for a NULL place.
static void add_place(Sarif *sarif, cJSON *location, const Place *place) {
    const char *input = sarif->options->report ? sarif->options->report : sarif->options->program[0];
    cJSON *physical = add_file(sarif, location, !place ? input : place->line ? place->file : place->module->path);
    if (place && !place->line)
        add_address(sarif, physical, place);
    else
        add_number(add_object(physical, "region"), "startLine", place ? place->line : 1);
    if (!place || !*place->function)
        return;
    cJSON *function = add_object(add_array(location, "logicalLocations"), NULL);
    add_string(function, "fullyQualifiedName", place_function(place));
    add_string(function, "kind", "function");
}

static void add_stack(Sarif *sarif, cJSON *stacks, Stack stack, const char *what) {
    if (!stack.count)
        return;
    cJSON *object = add_object(stacks, NULL);
    add_message(object, "message", what);
    cJSON *frames = add_array(object, "frames");
    for (uint32_t i = 0; i < stack.count; i++) {
        for (const Place *place = stack.places[i]; place; place = place->inlined_into) {
            cJSON *frame = add_object(frames, NULL);
            add_string(frame, "module", place->module->path);
            add_place(sarif, add_object(frame, "location"), place);
        }
    }
}

// Returns its index.
static uint32_t add_rule(Sarif *sarif, const Fault *fault) {
    uint32_t *number = map_at(&sarif->rule_numbers, fault->id);
    if (*number)
        return *number - 1;
    cJSON *rule = add_object(sarif->rules, NULL);
    const char *title =
        string_of("%s in %s", fault->is_error ? "Invalid use of Vulkan" : "Doubtful use of Vulkan", fault->function);
    add_string(rule, "id", fault->id);
    add_message(rule, "shortDescription", string_of("%s (%s)", title, fault->id));
    add_message(rule, "fullDescription", string_of("%s. For example: %.*s", title, AT_MOST(500, fault->what)));
    add_message(rule, "help", *fault->fix ? fault->fix : fault->what);
    if (*fault->url)
        add_string(rule, "helpUri", fault->url);
    add_string(add_object(rule, "defaultConfiguration"), "level", fault->is_error ? "error" : "warning");
    *number = sarif->rule_numbers.count;
    return *number - 1;
}

static void add_result(Sarif *sarif, cJSON *result, const Fault *fault, const char *fingerprint) {
    add_string(result, "ruleId", fault->id);
    add_number(result, "ruleIndex", add_rule(sarif, fault));
    add_string(result, "level", fault->is_error ? "error" : "warning");
    add_number(result, "occurrenceCount", fault->count);
    if (sarif->options->baseline)
        add_string(result, "baselineState", fault->is_known ? "unchanged" : "new");
    add_string(add_object(result, "partialFingerprints"), "vkQueryChecksFault/v1", fingerprint);
    add_place(sarif, add_object(add_array(result, "locations"), NULL), fault_place(fault));
    Text words = {0};
    text_format(&words, "%s%s%s", escaped(fault->what), *fault->fix ? "\nTo fix: " : "", escaped(fault->fix));
    cJSON *locations = add_array(result, "relatedLocations");
    const Note *related = notes_of_parties(fault);
    for (uint32_t i = 0; related[i].place; i++) {
        cJSON *location = add_object(locations, NULL);
        add_number(location, "id", i + 1);
        add_message(location, "message", related[i].what);
        add_place(sarif, location, related[i].place);
        text_format(&words, "\nRelated: [%s](%" PRIu32 ").", escaped(related[i].what), i + 1);
    }
    add_string(add_object(result, "message"), "text", string_from(&words));
    cJSON *stacks = add_array(result, "stacks");
    add_stack(sarif, stacks, fault->stack, fault->function);
    for (const Party *party = fault->parties; party < fault->parties + fault->party_count; party++)
        add_stack(sarif, stacks, party->stack,
                  string_of("%s%s%s", party->command, *party->command ? " " : "", party->role));
}

static uint64_t position_of(const Fault *fault, uint32_t frame) {
    const Place *place = frame < fault->calls.count ? fault->calls.places[frame] : NULL;
    return !place ? 0 : place->line ? place->line : place->offset;
}

static int by_position(const void *a, const void *b) {
    for (uint32_t i = 0; i < OWN_FRAME_LIMIT; i++) {
        uint64_t first = position_of(*(const Fault *const *)a, i);
        uint64_t second = position_of(*(const Fault *const *)b, i);
        if (first != second)
            return first < second ? -1 : 1;
    }
    return 0;
}

// Lines move between commits, so faults that differ only in them are numbered from the top of the file.
static const char **fingerprints_of(const Faults *faults) {
    const char **fingerprints = lasting_memory(faults->count, sizeof(char *));
    const Fault **sorted = lasting_memory(faults->count, sizeof(Fault *));
    for (uint32_t i = 0; i < faults->count; i++)
        sorted[i] = &faults->items[i];
    qsort(sorted, faults->count, sizeof(Fault *), by_position);
    StringMap counts = {0};
    for (uint32_t i = 0; i < faults->count; i++) {
        const char *identity = fault_identity(sorted[i], WITHOUT_LINES);
        fingerprints[sorted[i] - faults->items] =
            string_of("%016" PRIx64 ":%" PRIu32, text_hash(identity), ++*map_at(&counts, identity));
    }
    return fingerprints;
}

static void add_notification(cJSON *notifications, const char *level, const char *words) {
    cJSON *notification = add_object(notifications, NULL);
    add_string(notification, "level", level);
    add_message(notification, "message", words);
}

static void add_invocation(cJSON *invocation, const Findings *findings) {
    const Run *run = &findings->run;
    cJSON *notifications = add_array(invocation, "toolExecutionNotifications");
    if (findings->was_run)
        add(invocation, "exitCode", cJSON_CreateNumber(run->status));
    if (run->status)
        add_notification(notifications, "error", string_of("the program ended with status %d.", run->status));
    if (findings->was_run && !run->ended_devices)
        add_notification(notifications, "error", totals_what_was_checked(findings));
    if (findings_may_lack_errors(findings))
        add_notification(notifications, "error", "not all that the layer reported could be read.");
    bool judged_no_draw = coverage_judged_no_draw(&findings->coverage);
    add(invocation, "executionSuccessful", cJSON_CreateBool(!cJSON_GetArraySize(notifications) && !judged_no_draw));
    const char *const *gaps = totals_gaps(&findings->coverage);
    for (size_t i = 0; gaps[i]; i++)
        add_notification(notifications, judged_no_draw && i == 0 ? "error" : "warning", gaps[i]);
    if (run->ended_devices || *gaps) {
        cJSON *coverage = add_object(add_object(invocation, "properties"), "coverage");
        for (uint32_t i = 0; i < COVERAGE_COUNT; i++)
            add_number(coverage, coverage_key(i), findings->coverage.counts[i]);
    }
    for (uint32_t i = 0; i < findings->mutings.count; i++)
        add_notification(notifications, "warning", findings->mutings.items[i]);
}

void sarif_write(const Options *options, const Findings *findings) {
    cJSON *root = cJSON_CreateObject();
    add_string(root, "$schema",
               "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");
    add_string(root, "version", "2.1.0");
    cJSON *run = add_object(add_array(root, "runs"), NULL);
    cJSON *driver = add_object(add_object(run, "tool"), "driver");
    add_string(driver, "name", "vk-query-checks");
    add_string(driver, "version", LAYER_VERSION);
    add_invocation(add_object(add_array(run, "invocations"), NULL), findings);
    Sarif sarif = {.options = options, .rules = add_array(driver, "rules"), .modules = add_array(run, "addresses")};
    cJSON *results = add_array(run, "results");
    const char **fingerprints = fingerprints_of(&findings->faults);
    for (uint32_t i = 0; i < findings->faults.count; i++)
        add_result(&sarif, add_object(results, NULL), &findings->faults.items[i], fingerprints[i]);
    char *text = cJSON_PrintUnformatted(root);
    cJSON_Delete(root);
    need_memory(text);
    const char *line = string_of("%s\n", text);
    cJSON_free(text);
    output_file_write(options->sarif, line);
}
