#include "reports/totals.h"

#include "common/failure.h"
#include "platform/system.h"

#include <inttypes.h>
#include <string.h>

Totals totals_count(const Faults *faults) {
    Totals totals = {0};
    ARRAY_FOR_EACH (const Fault, fault, *faults) {
        *(fault->is_error ? &totals.errors : &totals.warnings) += 1;
        *(fault->is_error ? &totals.new_errors : &totals.new_warnings) += !fault->is_known;
    }
    return totals;
}

const char *totals_what_was_checked(const Findings *findings) {
    const Run *run = &findings->run;
    if (!run->instances)
        return string_of("the layer was never loaded, so nothing was checked. The program made no Vulkan instance, or "
                         "its loader passed the layer over; VK_LOADER_DEBUG=layer shows which.%s",
                         system_loader_obstacle());
    if (!run->devices)
        return "the layer was loaded, but the program created no Vulkan device, so nothing was checked.";
    if (!run->ended_devices)
        return string_of("checked %s, until the program ended abruptly.", counted(run->devices, "device"));
    uint64_t unjudged = min_u64(findings->coverage.counts[COVERAGE_DRAWS_WHOLLY_UNJUDGED], run->draws);
    return string_of("checked %s%s%s, %s, %s, %s and %s%s.", counted(run->devices, "device"),
                     run->ended_devices < run->devices ? ", of which those that lasted had " : ", with ",
                     counted(run->submissions, "submission"), counted(run->query_pools, "query pool"),
                     counted(run->descriptor_pools, "descriptor pool"), counted(run->pipelines, "pipeline"),
                     unjudged ? string_of("%" PRIu64 " of ", run->draws - unjudged) : "", counted(run->draws, "draw"));
}

const char *const *totals_gaps(const Coverage *coverage) {
    Text lines = {0};
    coverage_write_gaps(coverage, "\n", &lines);
    const char **gaps = lasting_memory(COVERAGE_COUNT + 1, sizeof(char *));
    const char **next = gaps;
    for (const char *start = strchr(string_from(&lines), '\n'); start; start = strchr(start + 1, '\n'))
        *next++ = string_of("%.*s", (int)strcspn(start + 1, "\n"), start + 1);
    return gaps;
}

static const char *new_ones(bool is_wanted, uint64_t count) {
    return is_wanted ? string_of(" (%" PRIu64 " not in the baseline)", count) : "";
}

const char *const *totals_sentences(const Options *options, const Findings *findings) {
    enum { MOST_OTHER_SENTENCES = 4 + COVERAGE_COUNT };
    const char **sentences = lasting_memory(findings->mutings.count + MOST_OTHER_SENTENCES + 1, sizeof(char *));
    const char **next = sentences;
    for (uint32_t i = 0; i < findings->mutings.count; i++)
        *next++ = findings->mutings.items[i];
    if (findings->weak_matches.without_symbols)
        *next++ =
            string_of("matching is weaker for %s, for want of symbols here or in the baseline: a new fault can pass "
                      "for a known one. Build both with debug information.",
                      counted(findings->weak_matches.without_symbols, "fault"));
    if (findings->weak_matches.with_frames_missing)
        *next++ =
            string_of("matching is weaker for %s, as callers are missing here or in the baseline. A baseline from "
                      "this release and this kind of build has them.",
                      counted(findings->weak_matches.with_frames_missing, "fault"));
    if (!options->report)
        *next++ = totals_what_was_checked(findings);
    for (const char *const *gap = totals_gaps(&findings->coverage); *gap; gap++)
        *next++ = *gap;
    Totals totals = totals_count(&findings->faults);
    if (options->report || findings->run.devices || findings->faults.count)
        *next = string_of("%s%s and %s%s%s.", counted(totals.errors, "distinct error"),
                          new_ones(options->baseline, totals.new_errors), counted(totals.warnings, "warning"),
                          new_ones(options->baseline && options->fail_on_warning, totals.new_warnings),
                          findings->groups.count < findings->faults.count
                              ? string_of(", in %s by id and line", counted(findings->groups.count, "group"))
                              : "");
    return sentences;
}
