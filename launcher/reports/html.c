#include "reports/html.h"

#include "common/failure.h"
#include "reports/html_drawings.h"
#include "reports/html_text.h"
#include "reports/output_files.h"
#include "reports/source_files.h"
#include "reports/totals.h"

#include <inttypes.h>
#include <string.h>

enum { LINES_AROUND = 2, LONGEST_SOURCE_LINE = 240 };

static const char head[] =
    "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>vk-query-checks</title><style>\n"
    ":root{color-scheme:light dark;--page:#f5f6f8;--card:#fff;--ink:#1c2128;--dim:#59636e;--rule:#d5dae0;"
    "--error:#c4262e;--warning:#9a6700;--good:#1a7f37;--mark:#ffebe9}\n"
    "@media(prefers-color-scheme:dark){:root{--page:#101418;--card:#1a2027;--ink:#e6eaef;--dim:#9aa5b1;--rule:#39424d;"
    "--error:#ff7b72;--warning:#e3b341;--good:#56d364;--mark:#44242a}}\n"
    "body{font:15px/1.45 system-ui,sans-serif;background:var(--page);color:var(--ink);max-width:60em;margin:auto;"
    "padding:1em;overflow-wrap:anywhere}\n"
    "h1{font-size:1.4em;margin:0}h2{font-size:1.15em}h3{font-size:1em;margin:0}p{margin:.5em 0}\n"
    "small{color:var(--dim);font-weight:400;font-size:.85em}header p::first-letter{text-transform:uppercase}\n"
    "article{background:var(--card);border:1px solid var(--rule);border-radius:8px;padding:.8em 1em;margin:.8em 0}\n"
    ".error,.warning{border-left:4px solid var(--tone)}.error{--tone:var(--error)}.warning{--tone:var(--warning)}\n"
    "h3 span{color:var(--tone)}.place{margin:.8em 0 .2em;font-size:.9em}\n"
    "pre{margin:0;padding:.3em 0;background:var(--page);border-radius:6px;overflow-x:auto;font-size:.85em}\n"
    "pre>*{display:block;min-width:max-content;padding:0 .6em}mark{background:var(--mark);color:inherit}\n"
    "pre i{color:var(--dim);font-style:normal;user-select:none}\n";

static void add_source(Text *page, const char *root, const Place *place) {
    if (!source_line(root, place->file, place->line))
        return;
    text_add(page, "<pre>");
    uint32_t first = place->line > LINES_AROUND ? place->line - LINES_AROUND : 1;
    for (uint32_t number = first; number <= place->line + LINES_AROUND; number++) {
        const char *line = source_line(root, place->file, number);
        if (!line)
            break;
        Text spaced = {0};
        for (size_t i = 0, length = text_cut_length(line, LONGEST_SOURCE_LINE); i < length; i++)
            text_append(&spaced, line[i] == '\t' ? "    " : &line[i], line[i] == '\t' ? 4 : 1);
        const char *element = number == place->line ? "mark" : "span";
        text_format(page, "<%s><i>%4" PRIu32 "</i>  %s</%s>", element, number, html_escaped(string_from(&spaced)),
                    element);
    }
    text_add(page, "</pre>\n");
}

static void add_position(Text *page, const char *root, const Place *place, const char *what) {
    Place shown = *place;
    const char *relative = source_relative_path(root, place->file);
    shown.file = relative ? relative : place->file;
    text_format(page, "<p class=\"place\"><code>%s:</code> %s <small>%s%s</small></p>\n",
                html_escaped(place_position(&shown)), html_escaped(what), *place->function ? "in " : "",
                html_escaped(place_function(place)));
}

static void add_place(Text *page, const char *root, const Place *place, const char *what) {
    add_position(page, root, place, what);
    add_source(page, root, place);
}

static void add_fault(Text *page, const char *root, const Fault *fault) {
    static const char specification[] =
        "https://docs.vulkan.org/"; // a log may have been edited, so no other link is made
    text_format(page, "<article class=\"%s\"><h3><span>%s</span> %s <small>%s</small></h3>\n<p>%s</p>\n",
                fault->is_error ? "error" : "warning", fault->is_error ? "Error" : "Warning", html_escaped(fault->id),
                counted(fault->count, "time"), html_escaped(fault->what));
    text_format(page, "<p>%s%s", *fault->fix ? "<b>To fix:</b> " : "", html_escaped(fault->fix));
    if (strncmp(fault->url, specification, strlen(specification)) == 0)
        text_format(page, " <a href=\"%s\">Specification</a>", html_escaped(fault->url));
    text_add(page, "</p>\n");
    html_draw_work(page, fault);
    if (fault_place(fault))
        add_place(page, root, fault_place(fault), "the fault is here");
    for (uint32_t i = 1; i < fault->calls.count; i++)
        add_position(page, root, fault->calls.places[i], "called from here");
    for (const RelatedPlace *related = fault_related_places(fault); related->place; related++)
        add_place(page, root, related->place, related->what);
    text_add(page, "</article>\n");
}

// Errors come before warnings.
static void add_faults(Text *page, const char *root, const Faults *faults, bool are_known, const char *heading) {
    for (int are_errors = 1; are_errors >= 0; are_errors--) {
        ARRAY_FOR_EACH (const Fault, fault, *faults) {
            if (fault->is_known != are_known || fault->is_error != are_errors)
                continue;
            if (heading)
                text_format(page, "<h2>%s</h2>\n", heading);
            heading = NULL;
            add_fault(page, root, fault);
        }
    }
}

static void add_summary(Text *page, const char *root, const Summary *summary) {
    text_add(page, summary->pools.count ? "<h2>Peak use of descriptor pools</h2>\n" : "");
    ARRAY_FOR_EACH (const PoolGroup, group, summary->pools) {
        html_draw_pools(page, group);
    }
    if (!summary->live_sets.count)
        return;
    text_add(page, "<h2>Sets still alive</h2>\n<article>");
    ARRAY_FOR_EACH (const LiveSets, sets, summary->live_sets) {
        if (sets->place)
            add_place(page, root, sets->place, live_sets_describe(sets));
        else
            text_format(page, "<p>%s</p>\n", live_sets_describe(sets));
    }
    text_add(page, "</article>\n");
}

void html_write(const Options *options, const Findings *findings) {
    Text page = {0};
    text_format(&page, "%s%s</style></head><body>\n<header><h1>vk-query-checks <small>%s</small></h1>\n", head,
                html_drawing_style,
                html_escaped(path_file_name(options->report ? options->report : options->program[0])));
    for (const char *const *sentence = totals_sentences(options, findings); *sentence; sentence++)
        text_format(&page, "<p>%s</p>\n", html_escaped(*sentence));
    if (findings->run.status)
        text_format(&page, "<p>The program ended with status %d.</p>\n", findings->run.status);
    if (findings->lost_error || findings->run.is_incomplete || findings->run.left_processes)
        text_add(&page, "<p>Not all that the layer reported could be read, so errors may be missing.</p>\n");
    text_add(&page, "</header>\n");
    add_faults(&page, options->source_root, &findings->faults, false, options->baseline ? "New faults" : "Faults");
    add_faults(&page, options->source_root, &findings->faults, true, "In the baseline");
    add_summary(&page, options->source_root, &findings->summary);
    text_add(&page, "</body></html>\n");
    output_file_write(options->html, string_from(&page));
}
