#include "reports/html_drawings.h"

#include "common/failure.h"
#include "reports/html_text.h"

#include <inttypes.h>

const char html_drawing_style[] =
    "figure{margin:1em 0}figcaption{color:var(--dim);font-size:.85em;margin-bottom:.4em}\n"
    ".queue{display:flex;flex-wrap:wrap;gap:.5em 1.2em;list-style:none;margin:0;padding:0;font-size:.85em}\n"
    ".queue li{position:relative;border:2px solid var(--rule);border-radius:6px;padding:.3em .6em;min-width:0}\n"
    ".queue li+li::before{content:'\\2192';position:absolute;left:-1.25em;top:30%;color:var(--dim)}\n"
    ".queue b{display:block}.queue .finished{border-color:var(--good)}.queue .using{border-color:var(--warning)}\n"
    ".queue .wait{border:2px dashed var(--error)}.queue .fault{border-color:var(--error);background:var(--mark)}\n"
    ".counter{display:flex;justify-content:space-between;gap:1em;margin-top:.6em;font-size:.85em}\n"
    ".counter b{white-space:nowrap}.bar{height:.7em;background:var(--rule);border-radius:4px;overflow:hidden}\n"
    ".bar div{height:100%;background:var(--good)}.bar .full{background:var(--warning)}\n"
    ".bar .over{background:var(--error)}\n";

static void add_step(Text *page, const char *kind, const char *title, const char *words) {
    text_format(page, "<li class=\"%s\"><b>%s</b>%s</li>", kind, html_escaped(title), html_escaped(words));
}

static void add_submissions(Text *page, const char *kind, uint64_t first, uint64_t last, const char *words) {
    if (first == last)
        add_step(page, kind, string_of("Submission %" PRIu64, first), words);
    else if (first < last)
        add_step(page, kind, string_of("Submissions %" PRIu64 " to %" PRIu64, first, last), words);
}

void html_draw_work(Text *page, const Fault *fault) {
    const WorkInFlight *work = &fault->work;
    // A fault that shows at submission names earlier work too, but no wait would mend it.
    bool is_in_flight = work->knows_progress ? work->submission > work->last_finished : *work->wait_for != '\0';
    if (!work->submission || !is_in_flight || fault_recording(fault))
        return;
    text_format(page, "<figure><figcaption>Work on %s%s</figcaption><ol class=\"queue\">",
                html_escaped(*work->queue ? work->queue : "the queue"),
                work->knows_progress && !work->last_finished ? ", of which none is proved finished" : "");
    if (work->last_finished)
        add_submissions(page, "finished", work->last_finished, work->last_finished, "the last proved finished");
    if (work->knows_progress)
        add_submissions(page, "pending", work->last_finished + 1, work->submission - 1, "in flight");
    add_submissions(page, "using", work->submission, work->submission, "in flight, and uses it");
    add_submissions(page, "pending", work->submission + 1, work->latest, "in flight");
    add_step(page, "wait", "Missing wait",
             *work->wait_for ? string_of("for %s", work->wait_for)
                             : string_of("for submission %" PRIu64, work->submission));
    add_step(page, "fault", fault->function, "comes too early");
    text_add(page, "</ol></figure>\n");
}

void html_draw_pools(Text *page, const PoolGroup *group) {
    text_format(page, "<article><h3>%s <small>%s</small></h3>\n", html_escaped(*group->name ? group->name : "Unnamed"),
                counted(group->count, "pool"));
    ARRAY_FOR_EACH (const PoolCounter, counter, group->counters) {
        bool is_over = counter->peak > counter->limit;
        uint64_t percent = is_over ? 100 : counter->limit ? counter->peak * 100 / counter->limit : 0;
        text_format(page,
                    "<div class=\"counter\"><span>%s</span><b>%" PRIu64 " of %" PRIu64 "%s</b></div>"
                    "<div class=\"bar\"><div class=\"%s\" style=\"width:%" PRIu64 "%%\"></div></div>\n",
                    html_escaped(counter->name), counter->peak, counter->limit, is_over ? ", too many" : "",
                    is_over         ? "over"
                    : percent >= 90 ? "full"
                                    : "fits",
                    percent);
    }
    text_add(page, "</article>\n");
}
