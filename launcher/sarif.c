#include "sarif.h"

#include "base/json.h"
#include "failure.h"
#include "system.h"

#include <errno.h>
#include <string.h>

// SARIF reads braces as placeholders, and "[words](target)" as a link.
static void add_message(Text *json, const char *words) {
    Text text = {0};
    bool could_link = strstr(words, "](") != NULL;
    for (const char *letter = words; *letter; letter++) {
        if (strchr("{}", *letter))
            text_append(&text, letter, 1);
        else if (could_link && strchr("[]\\", *letter))
            text_add(&text, "\\");
        text_append(&text, letter, 1);
    }
    json_open(json, "message", '{');
    json_string(json, "text", text_string(&text));
    json_close(json, '}');
    text_finish(&text);
}

static void add_uri(Text *json, const char *path) {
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
    json_open(json, "artifactLocation", '{');
    json_string(json, "uri", text_string(&uri));
    json_close(json, '}');
    text_finish(&uri);
}

// The members of a location, in an object that is open.
static void add_place(Text *json, const Place *place) {
    json_open(json, "physicalLocation", '{');
    add_uri(json, place->line ? place->file : place->module);
    json_open(json, place->line ? "region" : "address", '{');
    json_number(json, place->line ? "startLine" : "relativeAddress", place->line ? place->line : place->offset);
    text_add(json, "}}");
    if (!*place->function)
        return;
    json_open(json, "logicalLocations", '[');
    json_open(json, NULL, '{');
    json_string(json, "fullyQualifiedName", place->function);
    json_string(json, "kind", "function");
    text_add(json, "}]");
}

static void add_stack(Text *json, const Fault *fault) {
    json_open(json, "stacks", '[');
    json_open(json, NULL, '{');
    json_open(json, "frames", '[');
    for (uint32_t i = 0; i < fault->depth; i++) {
        json_open(json, NULL, '{');
        json_string(json, "module", fault->stack[i]->module);
        json_open(json, "location", '{');
        add_place(json, fault->stack[i]);
        text_add(json, "}}");
    }
    text_add(json, "]}]");
}

// The lines after the advice repeat the places, without their symbols.
static const char *words_of(const Fault *fault) {
    const char *end = fault->text + strcspn(fault->text, "\n");
    if (strncmp(end, "\nTo fix:", strlen("\nTo fix:")) == 0)
        end += 1 + strcspn(end + 1, "\n");
    return *fault->text && end != fault->text ? string_of("%.*s", (int)(end - fault->text), fault->text) : fault->id;
}

static void add_result(Text *json, const Fault *fault, bool has_baseline) {
    json_open(json, NULL, '{');
    json_string(json, "ruleId", fault->id);
    json_string(json, "level", fault->is_error ? "error" : "warning");
    add_message(json, words_of(fault));
    json_number(json, "occurrenceCount", fault->count);
    if (has_baseline)
        json_string(json, "baselineState", fault->is_known ? "unchanged" : "new");
    json_open(json, "locations", '[');
    if (fault_place(fault)) {
        json_open(json, NULL, '{');
        add_place(json, fault_place(fault));
        json_close(json, '}');
    }
    json_close(json, ']');
    RelatedPlace related[PARTY_COUNT];
    json_open(json, "relatedLocations", '[');
    for (uint32_t i = 0, count = fault_related_places(fault, related); i < count; i++) {
        json_open(json, NULL, '{');
        json_number(json, "id", i + 1);
        add_message(json, related[i].what);
        add_place(json, related[i].place);
        json_close(json, '}');
    }
    json_close(json, ']');
    if (fault->depth)
        add_stack(json, fault);
    json_close(json, '}');
}

static void add_tool(Text *json, const Faults *faults) {
    json_open(json, "tool", '{');
    json_open(json, "driver", '{');
    json_string(json, "name", "vk-query-checks");
    json_string(json, "version", LAYER_VERSION);
    json_open(json, "rules", '[');
    ARRAY_FOR_EACH (const Fault, fault, *faults) {
        const Fault *first = faults->items;
        while (strcmp(first->id, fault->id) != 0)
            first++;
        if (first != fault)
            continue;
        json_open(json, NULL, '{');
        json_string(json, "id", fault->id);
        if (*fault->url)
            json_string(json, "helpUri", fault->url);
        json_close(json, '}');
    }
    text_add(json, "]}}");
}

void sarif_write(const char *path, const Faults *faults, bool has_baseline) {
    Text json = {0};
    json_open(&json, NULL, '{');
    json_string(&json, "$schema",
                "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");
    json_string(&json, "version", "2.1.0");
    json_open(&json, "runs", '[');
    json_open(&json, NULL, '{');
    add_tool(&json, faults);
    json_open(&json, "results", '[');
    ARRAY_FOR_EACH (const Fault, fault, *faults) {
        add_result(&json, fault, has_baseline);
    }
    text_add(&json, "]}]}\n");
    need_memory(!json.incomplete);
    FILE *file = system_create_file(path, true);
    if (!file || !platform_write(file, text_string(&json), json.bytes.count) || fclose(file) != 0)
        fail(EXIT_OWN_FAILURE, "cannot write to '%s': %s", path, strerror(errno));
    text_finish(&json);
}
