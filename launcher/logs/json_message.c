#include "logs/json_message.h"

#include "common/failure.h"
#include "logs/baseline_entries.h"
#include "logs/json_fields.h"
#include "logs/json_places.h"

#include <inttypes.h>
#include <string.h>

enum { LONGEST_SENTENCE = 2000, FIELDS_WITH_A_PARTY = 4 };

static void add_party(Fault *fault, const char *role, const char *command, const cJSON *places) {
    Stack stack = json_read_stack(places);
    if (stack.count)
        fault->parties[fault->party_count++] = (Party){*role ? role : "used", command, stack};
}

static void read_parties(const cJSON *message, Fault *fault) {
    const cJSON *parties = member(message, "parties");
    const cJSON *party;
    fault->parties = lasting_memory((size_t)cJSON_GetArraySize(parties) + FIELDS_WITH_A_PARTY, sizeof(Party));
    cJSON_ArrayForEach(party, parties) {
        add_party(fault, name_at(party, "role"), name_at(party, "command"), member(party, "stack"));
    }
    if (cJSON_IsArray(parties))
        return;
    // The second format had a field for each.
    const cJSON *history = member(message, "history");
    add_party(fault, "recorded", "", member(message, "recorded_at"));
    add_party(fault, "called", name_at(history, "command"), member(history, "recorded_at"));
    add_party(fault, "submitted", name_at(history, "command"), member(history, "submitted_at"));
    add_party(fault, "written", "", member(history, "updated_at"));
}

static const char *first_line(const char *text) {
    size_t length = strcspn(text, "\n");
    size_t kept = text_cut_length(text, length < LONGEST_SENTENCE ? length : LONGEST_SENTENCE);
    return string_of("%.*s%s", (int)kept, text, kept < length ? "..." : "");
}

static void read_words(const cJSON *message, Fault *fault) {
    if (*string_at(message, "what")) {
        fault->what = string_of("%s(): %s", fault->function, first_line(string_at(message, "what")));
        fault->fix = first_line(string_at(message, "fix"));
        return;
    }
    // Earlier releases wrote only the whole text.
    const char *text = string_at(message, "message");
    const char *fix = strstr(text, "\nTo fix: ");
    fault->what = *text ? first_line(text) : string_of("%s()", fault->function);
    fault->fix = fix ? first_line(fix + strlen("\nTo fix: ")) : "";
    const char *link = strstr(fault->fix, " (https://");
    if (link)
        fault->fix = string_of("%.*s", (int)(link - fault->fix), fault->fix);
}

// Digits are left out, as engines number their frames and pools.
static void add_to_subject(Text *subject, const char *name) {
    for (const char *letter = name; *letter; letter++) {
        if (*letter < '0' || *letter > '9')
            text_append(subject, letter, 1);
    }
    text_add(subject, *name ? "\n" : "");
}

static const char *read_subject(const cJSON *message) {
    Text subject = {0};
    const cJSON *label;
    cJSON_ArrayForEach(label, member(message, "labels")) {
        add_to_subject(&subject, cJSON_IsString(label) ? label->valuestring : "");
    }
    // The object at fault comes first. Which others a message names can change with the release.
    add_to_subject(&subject, string_at(cJSON_GetArrayItem(member(message, "objects"), 0), "name"));
    if (strcmp(string_at(message, "function"), "vkCreateInstance") == 0)
        text_add(&subject, string_at(message, "message"));
    return string_from(&subject);
}

static const char *describe_object(const cJSON *object) {
    if (!*string_at(object, "type"))
        return "";
    return *string_at(object, "name") ? string_of("%s '%s'", name_at(object, "type"), name_at(object, "name"))
                                      : string_of("%s %s", name_at(object, "type"), name_at(object, "handle"));
}

static WorkInFlight read_work(const cJSON *history) {
    WorkInFlight work = {.submission = count_at(history, "submission"),
                         .last_finished = count_at(history, "last_finished_submission"),
                         .latest = count_at(history, "latest_submission"),
                         .queue = describe_object(member(history, "queue")),
                         .wait_for = describe_object(member(history, "fence"))};
    work.knows_progress = work.latest != 0;
    const char *semaphore = describe_object(member(history, "semaphore"));
    if (!*work.wait_for && *semaphore)
        work.wait_for = string_of("%s to reach %" PRIu64, semaphore, count_at(history, "semaphore_value"));
    return work;
}

// Adds what the message has of it, which may be nothing.
static void read_summary(Summary *summary, const cJSON *message) {
    const cJSON *item;
    cJSON_ArrayForEach(item, member(message, "pools")) {
        PoolGroup group = {.name = name_at(item, "name"), .count = count_at(item, "count")};
        const cJSON *counter;
        cJSON_ArrayForEach(counter, member(item, "counters")) {
            PoolCounter read = {name_at(counter, "name"), count_at(counter, "peak"), count_at(counter, "limit")};
            need_memory(ARRAY_PUSH(group.counters, read));
        }
        need_memory(ARRAY_PUSH(summary->pools, group));
    }
    cJSON_ArrayForEach(item, member(message, "live_sets")) {
        LiveSets sets = {json_read_stack(member(item, "stack")), NULL, count_at(item, "count"),
                         cJSON_IsTrue(member(item, "only_grew"))};
        need_memory(!sets.count || ARRAY_PUSH(summary->live_sets, sets));
    }
}

bool json_message_add(Findings *findings, const cJSON *message, uint32_t *index) {
    const char *severity = string_at(message, "severity");
    bool is_error = strcmp(severity, "error") == 0;
    bool is_fault = is_error || strcmp(severity, "warning") == 0;
    if (!*string_at(message, "id") || !*string_at(message, "function") || (!is_fault && strcmp(severity, "info") != 0))
        return false;
    json_read_symbols(message);
    read_summary(&findings->summary, message);
    // A running layer tells it apart, summary or not.
    for (uint32_t i = 0; i < COVERAGE_COUNT && !findings->was_run; i++)
        findings->coverage.counts[i] += count_at(member(message, "coverage"), coverage_key(i));
    Fault fault = {
        .id = name_at(message, "id"),
        .function = name_at(message, "function"),
        .url = name_at(message, "spec_url"),
        .subject = read_subject(message),
        .is_error = is_error,
        .count = 1 + count_at(message, "unshown_repeats"),
        .stack = json_read_stack(member(message, "stack")),
        .work = read_work(member(message, "history")),
    };
    read_words(message, &fault);
    read_parties(message, &fault);
    baseline_entry_read(message, &fault);
    *index = is_fault ? faults_add(&findings->faults, &fault) : NOT_A_FAULT;
    return true;
}
