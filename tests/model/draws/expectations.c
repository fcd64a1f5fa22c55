#include "model/draws/expectations.h"

typedef struct {
    Findings findings;
    bool is_required;
    const void *subject;
} Fault;

#define FINDING_ID(name, id) id,
const char *const finding_ids[FINDING_COUNT] = {FINDINGS(FINDING_ID)};
DrawCounts draw_counts;

static Fault faults[MOST_BATCHES * 4 * MOST_OPS];
static uint32_t fault_count;
static uint32_t allowed[FINDING_COUNT];

void foresee(Findings findings, bool is_required, const void *subject) {
    if (world.mutes_warnings && findings & WARNINGS) {
        findings &= ~WARNINGS;
        is_required = false;
    }
    if (!findings)
        return;
    for (Finding finding = 0; finding < FINDING_COUNT; finding++)
        allowed[finding] += findings >> finding & 1;
    FOR_EACH_OF (Fault, fault, faults, subject ? fault_count : 0) {
        if (fault->subject == subject && !(fault->findings & ~WARNINGS) == !(findings & ~WARNINGS)) {
            *fault = (Fault){fault->findings | findings, fault->is_required || is_required, subject};
            return;
        }
    }
    faults[fault_count++] = (Fault){findings, is_required, subject};
}

Findings foreseen(void) {
    Findings all = 0;
    FOR_EACH_OF (const Fault, fault, faults, fault_count)
        all |= fault->findings;
    return all;
}

bool is_error_required(void) {
    FOR_EACH_OF (const Fault, fault, faults, fault_count) {
        if (fault->is_required && !(fault->findings & WARNINGS))
            return true;
    }
    return false;
}

void require_only(Findings findings) {
    FOR_EACH_OF (Fault, fault, faults, fault_count)
        fault->is_required &= (fault->findings & findings) != 0;
}

void foresee_nothing(void) {
    fault_count = 0;
    memset(allowed, 0, sizeof(allowed));
}

_Noreturn static void disagree(const char *how) {
    FOR_EACH_OF (const Fault, fault, faults, fault_count) {
        print_error("  %s:", fault->is_required ? "required" : "allowed");
        for (Finding finding = 0; finding < FINDING_COUNT; finding++)
            print_error("%s%s", fault->findings & ONLY(finding) ? " " : "",
                        fault->findings & ONLY(finding) ? finding_ids[finding] : "");
        print_error("\n");
    }
    FOR_EACH_OF (const Received, message, inbox.messages, min_u32(inbox.count, INBOX_CAPACITY))
        print_error("  got %s: %.*s\n", message->id, (int)strcspn(message->text, "\n"), message->text);
    foresee_nothing();
    discard_messages();
    give_up("seed %llu: the model says that step %u has %s", (unsigned long long)world.seed, world.step, how);
}

static Finding finding_of(const Received *message) {
    for (Finding finding = 0; finding < FINDING_COUNT; finding++) {
        if (strstr(message->id, finding_ids[finding]))
            return finding;
    }
    disagree("a message of a kind that cannot occur");
}

// As many messages must fit it as there are required faults that only those messages fit.
static bool is_told(const Fault *fault, const uint32_t *came) {
    uint32_t wanted = 0;
    uint32_t fitting = 0;
    FOR_EACH_OF (const Fault, other, faults, fault_count)
        wanted += other->is_required && !(other->findings & ~fault->findings);
    for (Finding finding = 0; finding < FINDING_COUNT; finding++) {
        fitting += fault->findings & ONLY(finding) ? came[finding] : 0;
        draw_counts.required[finding] += fault->findings & ONLY(finding) && came[finding];
    }
    return fitting >= wanted;
}

bool compare_messages(void) {
    uint32_t came[FINDING_COUNT] = {0};
    bool has_error = false;
    FOR_EACH_OF (const Received, message, inbox.messages, min_u32(inbox.count, INBOX_CAPACITY)) {
        Finding finding = finding_of(message);
        NARRATE("    %s", message->id);
        has_error |= message->is_error;
        if (++came[finding] > allowed[finding])
            disagree("a message too many");
    }
    FOR_EACH_OF (const Fault, fault, faults, inbox.count <= INBOX_CAPACITY ? fault_count : 0) {
        // An error may stand in for a warning about the same descriptor.
        bool is_excused = has_error && !(fault->findings & ~WARNINGS);
        if (fault->is_required && !is_excused && !is_told(fault, came))
            disagree("a message too few");
    }
    draw_counts.calls++;
    foresee_nothing();
    discard_messages();
    return has_error;
}
