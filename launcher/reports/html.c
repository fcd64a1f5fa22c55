#include "reports/html.h"

#include "common/failure.h"
#include "reports/html_drawings.h"
#include "reports/html_text.h"
#include "reports/notes.h"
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
    "h3 span,nav span{color:var(--tone)}.place{margin:.8em 0 .2em;font-size:.9em}\n"
    ".caller{margin:.2em 0 0 1.5em;font-size:.9em}a{color:inherit}:target{outline:2px solid var(--dim)}\n"
    "nav ul{list-style:none;padding:0}nav li{padding:.1em .6em;margin:.2em 0}\n"
    "pre{margin:0;padding:.3em 0;background:var(--page);border-radius:6px;overflow-x:auto;font-size:.85em}\n"
    "pre>*{display:block;min-width:max-content;padding:0 .6em}mark{background:var(--mark);color:inherit}\n"
    "pre i{color:var(--dim);font-style:normal;user-select:none}\n";

typedef struct {
    Text text;
    const char *source_root; // or NULL
    StringMap quotations;    // the number of each line whose source is shown, from 1
} Page;

static void add_source(Text *page, const char *root, const Place *place, uint32_t quotation) {
    text_format(page, "<pre id=\"source-%" PRIu32 "\">", quotation);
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

static const char *position_with_file(const Place *place, const char *file) {
    Place shown = *place;
    shown.file = file ? file : place->file;
    return html_escaped(note_position(&shown));
}

// A line's source is quoted once, and later mentions link to that.
static void add_place(Page *page, const Place *place, const char *what, bool is_caller) {
    const char *root = page->source_root;
    const char *position = position_with_file(place, source_relative_path(root, place->file));
    uint32_t quotation = map_get(&page->quotations, position);
    text_format(&page->text, "<p class=\"%s\"><code>%s:</code> %s <small>%s%s</small></p>\n",
                is_caller ? "caller" : "place",
                quotation ? string_of("<a href=\"#source-%" PRIu32 "\">%s</a>", quotation, position) : position,
                html_escaped(what), *place->function ? "in " : "", html_escaped(place_function(place)));
    if (quotation || is_caller || !source_line(root, place->file, place->line))
        return;
    quotation = page->quotations.count + 1;
    *map_at(&page->quotations, position) = quotation;
    add_source(&page->text, root, place, quotation);
}

static const char *severity_class(const Fault *fault) {
    return fault->is_error ? "error" : "warning";
}

static const char *severity_label(const Fault *fault) {
    return fault->is_error ? "<span>Error</span>" : "<span>Warning</span>";
}

typedef void AddGroup(Page *page, const FaultGroup *group, uint32_t number);

static void add_index_entry(Page *page, const FaultGroup *group, uint32_t number) {
    const Fault *fault = group->first;
    const Place *place = fault_place(fault);
    text_format(&page->text,
                "<li class=\"%s\">%s <a href=\"#fault-%" PRIu32 "\">%s</a> <code>%s</code> <small>%s%s</small></li>\n",
                severity_class(fault), severity_label(fault), number, html_escaped(fault->id),
                place ? position_with_file(place, path_file_name(place->file)) : "", counted(group->count, "time"),
                fault->is_known ? ", in the baseline" : "");
}

static void add_article(Page *page, const FaultGroup *group, uint32_t number) {
    static const char specification[] =
        "https://docs.vulkan.org/"; // a log may have been edited, so no other link leaves the page
    const Fault *fault = group->first;
    Text *text = &page->text;
    text_format(text, "<article class=\"%s\" id=\"fault-%" PRIu32 "\"><h3>%s %s <small>%s</small></h3>\n<p>%s</p>\n",
                severity_class(fault), number, severity_label(fault), html_escaped(fault->id),
                group_describe_count(group), html_escaped(fault->what));
    text_format(text, "<p>%s%s", *fault->fix ? "<b>To fix:</b> " : "", html_escaped(fault->fix));
    if (strncmp(fault->url, specification, strlen(specification)) == 0)
        text_format(text, " <a href=\"%s\">Specification</a>", html_escaped(fault->url));
    text_add(text, "</p>\n");
    html_draw_work(text, fault);
    if (fault_place(fault))
        add_place(page, fault_place(fault), note_for_own_line(fault), false);
    for (const Note *note = notes_of_group(group); note->place; note++)
        add_place(page, note->place, note->what, !note->stack);
    text_add(text, "</article>\n");
}

// Errors come before warnings. The heading is left out if it is NULL, or nothing follows it.
static void add_groups(Page *page, const FaultGroups *groups, bool are_known, const char *heading, AddGroup *add) {
    for (int are_errors = 1; are_errors >= 0; are_errors--) {
        for (uint32_t i = 0; i < groups->count; i++) {
            const Fault *fault = groups->items[i].first;
            if (fault->is_known != are_known || fault->is_error != are_errors)
                continue;
            if (heading)
                text_format(&page->text, "<h2>%s</h2>\n", heading);
            heading = NULL;
            add(page, &groups->items[i], i + 1);
        }
    }
}

static void add_index(Page *page, const FaultGroups *groups) {
    if (groups->count < 2)
        return;
    text_add(&page->text, "<nav><ul>\n");
    add_groups(page, groups, false, NULL, add_index_entry);
    add_groups(page, groups, true, NULL, add_index_entry);
    text_add(&page->text, "</ul></nav>\n");
}

static void add_summary(Page *page, const Summary *summary) {
    text_add(&page->text, summary->pools.count ? "<h2>Peak use of descriptor pools</h2>\n" : "");
    ARRAY_FOR_EACH (const PoolGroup, group, summary->pools) {
        html_draw_pools(&page->text, group);
    }
    if (!summary->live_sets.count)
        return;
    text_add(&page->text, "<h2>Sets still alive</h2>\n<article>");
    ARRAY_FOR_EACH (const LiveSets, sets, summary->live_sets) {
        if (sets->place)
            add_place(page, sets->place, live_sets_describe(sets), false);
        else
            text_format(&page->text, "<p>%s</p>\n", live_sets_describe(sets));
    }
    text_add(&page->text, "</article>\n");
}

static void add_header(Text *text, const Options *options, const Findings *findings) {
    text_format(text, "<header><h1>vk-query-checks <small>%s</small></h1>\n",
                html_escaped(path_file_name(options->report ? options->report : options->program[0])));
    if (coverage_judged_no_draw(&findings->coverage))
        text_add(text, "<article class=\"warning\"><h3><span>The draws were not checked</span></h3></article>\n");
    for (const char *const *sentence = totals_sentences(options, findings); *sentence; sentence++)
        text_format(text, "<p>%s</p>\n", html_escaped(*sentence));
    if (findings->run.status)
        text_format(text, "<p>The program ended with status %d.</p>\n", findings->run.status);
    if (findings_may_lack_errors(findings))
        text_add(text, "<p>Not all that the layer reported could be read, so errors may be missing.</p>\n");
    text_add(text, "</header>\n");
}

void html_write(const Options *options, const Findings *findings) {
    Page page = {.source_root = options->source_root};
    text_format(&page.text, "%s%s</style></head><body>\n", head, html_drawing_style);
    add_header(&page.text, options, findings);
    add_index(&page, &findings->groups);
    add_groups(&page, &findings->groups, false, options->baseline ? "New faults" : "Faults", add_article);
    add_groups(&page, &findings->groups, true, "In the baseline", add_article);
    add_summary(&page, &findings->summary);
    text_add(&page.text, "</body></html>\n");
    output_file_write(options->html, string_from(&page.text));
}
