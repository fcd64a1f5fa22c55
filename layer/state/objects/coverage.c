#include "state/objects/coverage.h"

#include <inttypes.h>

const char *coverage_key(uint32_t count) {
    static const char *const keys[COVERAGE_FIRST_CAUSE] = {
        [COVERAGE_DRAWS] = "draws",
        [COVERAGE_DRAWS_WHOLLY_UNJUDGED] = "draws_wholly_unjudged",
        [COVERAGE_DRAWS_PARTLY_UNJUDGED] = "draws_partly_unjudged",
        [COVERAGE_IMAGE_READS_UNJUDGED] = "image_reads_unjudged",
        [COVERAGE_DEVICES_WITH_DRAWS_OFF] = "devices_with_draws_off",
        [COVERAGE_DEVICES_WITH_LAYOUTS_OFF] = "devices_with_layouts_off",
        [COVERAGE_DEVICES_WITH_UNKNOWN_LAYOUTS] = "devices_with_unknown_layouts",
    };
    return count < COVERAGE_FIRST_CAUSE ? keys[count]
                                        : unjudged_cause_name((UnjudgedCause)(count - COVERAGE_FIRST_CAUSE)).key;
}

bool coverage_judged_no_draw(const Coverage *coverage) {
    uint64_t draws = coverage->counts[COVERAGE_DRAWS];
    return draws && coverage->counts[COVERAGE_DRAWS_WHOLLY_UNJUDGED] >= draws;
}

static const char *plural_s(uint64_t count) {
    return count == 1 ? "" : "s";
}

static void write_unjudged_draws(const Coverage *coverage, const char *prefix, Text *text) {
    uint64_t draws = coverage->counts[COVERAGE_DRAWS];
    uint64_t wholly = coverage->counts[COVERAGE_DRAWS_WHOLLY_UNJUDGED];
    uint64_t partly = coverage->counts[COVERAGE_DRAWS_PARTLY_UNJUDGED];
    if (!wholly && !partly)
        return;
    if (coverage_judged_no_draw(coverage)) {
        text_format(text, "%sno draw's descriptors were judged", prefix);
    } else {
        text_format(text, "%sof %" PRIu64 " draw%s, ", prefix, draws, plural_s(draws));
        if (wholly)
            text_format(text, "%" PRIu64 " had no descriptor judged%s", wholly, partly ? ", and " : "");
        if (partly)
            text_format(text, "%" PRIu64 " had only some descriptors judged", partly);
    }
    const char *separator = ": ";
    for (uint32_t cause = 0; cause < UNJUDGED_CAUSE_COUNT; cause++) {
        uint64_t count = coverage->counts[COVERAGE_FIRST_CAUSE + cause];
        if (!count)
            continue;
        text_format(text, "%s%" PRIu64 " used %s", separator, count, unjudged_cause_name((UnjudgedCause)cause).words);
        separator = "; ";
    }
    text_add(text, ".");
}

void coverage_write_gaps(const Coverage *coverage, const char *prefix, Text *text) {
    const uint64_t *counts = coverage->counts;
    write_unjudged_draws(coverage, prefix, text);
    if (counts[COVERAGE_DEVICES_WITH_DRAWS_OFF])
        text_format(text, "%sshaders and draws were not checked, as check_draws is off.", prefix);
    if (counts[COVERAGE_DEVICES_WITH_LAYOUTS_OFF])
        text_format(text, "%simage layouts were not checked, as check_image_layouts is off.", prefix);
    if (counts[COVERAGE_DEVICES_WITH_UNKNOWN_LAYOUTS])
        text_format(text,
                    "%simage layouts were not checked on a device that is a group, or has an extension or version "
                    "newer than the layer.",
                    prefix);
    uint64_t reads = counts[COVERAGE_IMAGE_READS_UNJUDGED];
    if (reads)
        text_format(text, "%sthe image's layout was not known for %" PRIu64 " submitted read%s.", prefix, reads,
                    plural_s(reads));
}
