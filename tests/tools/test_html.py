"""The web page, and the summary's lines in it and in the digest."""

import html
import re
import shutil
import unittest

from common import GAME, ROOT, ScratchTest
from hand_written import log_of, message, place

HISTORY = {"command": "vkCmdDraw", "submission": 7, "last_finished_submission": 4, "latest_submission": 8,
           "queue": {"type": "VkQueue", "name": "graphics"}, "fence": {"type": "VkFence", "name": "frame done"}}
MARKUP = "<script>alert(1)</script>\"'><img src=x>&amp;"


def summary(name="frame sets", file="/src/game.c"):
    counters = [{"name": "sets", "peak": 25, "limit": 100}, {"name": name, "peak": 9, "limit": 8},
                {"name": "none", "peak": 0, "limit": 0}]
    wrapper = place("allocate", 1, "/src/rhi.c")
    live = [(5, False, [wrapper, place("menu", 3, file)]), (4, True, [wrapper, place("load", 2, file), place("a", 8)]),
            (3, True, [wrapper, place("load", 2, file), place("b", 9)]), (1, False, [])]
    return message(id="INFO-QueryChecks-summary", severity="info", pools=[{"name": name, "count": 2, "counters": counters}],
                   live_sets=[{"count": count, "only_grew": grew, "stack": stack} for count, grew, stack in live])


def words_of(page):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page)).split())


class Page(ScratchTest):
    def page(self, *arguments, status=0):
        self.launch("--html", "out.html", *arguments, status=status)
        return (self.folder / "out.html").read_text()

    def of_log(self, *messages, options=()):
        return self.page(*options, "--report", self.write("log", log_of(*messages)))

    def page_of_markup(self):
        source = str(self.write("<b>.c", f"\t{MARKUP}{'x' * 500}\n" * 3))
        history = {**HISTORY, "queue": {"type": "VkQueue", "name": MARKUP * 5}}
        party = {"role": MARKUP, "command": MARKUP, "stack": [place(MARKUP, 1, source)]}
        fault = message(place(MARKUP * 9, 2, source), id=MARKUP, function=MARKUP, what=MARKUP, fix=MARKUP, history=history,
                        spec_url="javascript:alert(1)", parties=[party])
        return self.of_log(fault, summary(MARKUP, source), options=["--wrapper", "rhi.c"])

    def test_new_faults_come_first_with_their_fix_and_every_partys_source(self):
        self.launch("--json", "known", "--", GAME, "device", "read")
        page = self.page("--baseline", "known", "--", GAME, "device", "read", "early", status=1)
        self.assertRegex(words_of(page), "New faults.*02741.*To fix: Wait.*In the baseline.*09401")
        self.assertEqual(re.findall(r"// @(\w+)</mark>", page), ["early", "timestamp", "submit", "read"])

    def test_an_index_leads_to_each_group_and_source_is_quoted_once(self):
        page = self.page("--", GAME, "device", "early", "unreset", "early")
        index = re.search("(?s)<nav>.*</nav>", page)[0]
        self.assertRegex(words_of(index), r"^Error \S+02741 game.c:\d+ 2 times Error \S+00830 game.c:\d+ 1 time$")
        self.assertEqual(re.findall(r"// @(\w+)</mark>", page), ["early", "timestamp", "submit"])
        self.assertEqual(sorted(set(re.findall('href="#(.*?)"', page)) - set(re.findall(' id="(.*?)"', page))), [])
        self.assertIn('href="#source-2"', page)
        self.assertIn("the fault showed in this call of vkResetQueryPool", page)

    def test_work_in_flight(self):
        self.assertIn(
            "Work on VkQueue 'graphics' Submission 4 the last proved finished Submissions 5 to 6 in flight Submission 7 in "
            "flight, and uses it Submission 8 in flight Missing wait for VkFence 'frame done' vkF comes too early",
            words_of(self.of_log(message(history=HISTORY))),
        )
        self.assertIn("none is proved", self.of_log(message(history={**HISTORY, "last_finished_submission": None})))
        self.assertNotIn("Missing wait", self.of_log(message(history={**HISTORY, "last_finished_submission": 7})))

    def test_a_log_that_does_not_say_how_far_the_queue_was(self):
        page = words_of(self.page("--report", ROOT / "tests/stored/log_format_1.jsonl"))
        self.assertIn("Submission 1 in flight, and uses it Missing wait for VkFence 'frame done'", page)

    def test_pools_get_bars(self):
        bars = re.findall(r'class="(\w+)" style="width:(\d+)%', self.of_log(summary()))
        self.assertEqual(bars, [("fits", "25"), ("over", "100"), ("fits", "0")])

    def test_live_sets_are_joined_by_line_and_follow_the_wrapper(self):
        log = self.write("log", log_of(summary()))
        self.assertEqual(self.launch("--wrapper", "rhi.c", "--report", log).stderr.splitlines()[:-1], [
            "/src/game.c:2: note: 7 sets allocated here are still alive, and their count only ever grew (in load)",
            "/src/game.c:3: note: 5 sets allocated here are still alive (in menu)",
            "vk-query-checks: note: 1 set allocated at unknown places is still alive",
        ])
        self.assertIn("rhi.c:1: note: 12 sets allocated here are still alive (in", self.launch("--report", log).stderr)

    def test_names_and_source_stay_text(self):
        page = self.page_of_markup()
        self.assertNotRegex(page, "<script|<img|href=\"[^#]|<b>\\.c")
        self.assertIn(f"2 {MARKUP}xxx", words_of(page))

    def test_source_in_any_encoding_leaves_a_page(self):
        for code, shown in ("utf-8-sig", "1 é();"), ("utf-16", "1 é();"), ("latin-1", r"1 \xe9();"), ("utf-32", "in f"):
            (self.folder / "a.c").write_bytes("é();\n".encode(code))
            self.assertTrue(words_of(self.of_log(message(place("f", 1, "a.c")))).endswith(shown), code)

    def test_no_source_is_read_outside_the_root(self):
        self.write("src/a.c", "inside\n")
        self.write("b.c", "outside\n")
        faults = [message(place("f", 1, file)) for file in ("a.c", "../b.c", f"{self.folder}/src/../b.c")]
        self.assertEqual(re.findall("inside|outside", self.of_log(*faults, options=["--source-root", "src"])), ["inside"])

    def test_it_does_not_replace_another_file(self):
        self.assertIn("would replace", self.launch("--html", "a", "--sarif", "a", "--", "true", status=2).stderr)
        self.assertIn("would replace", self.launch("--html", "a", "--json", "a", "--", "true", status=2).stderr)

    @unittest.skipUnless(shutil.which("chromium"), "chromium is not installed")
    def test_a_browser_shows_it_at_a_phones_width_in_light_and_dark(self):
        # A frame, since the browser has no window so narrow, and the page itself allows no script.
        self.write("phone.html", f"""<iframe width=360 srcdoc="{html.escape(self.page_of_markup())}" onload="
            const page = this.contentDocument, root = page.documentElement;
            document.title = [root.scrollWidth - root.clientWidth, page.scripts.length + page.images.length,
                              getComputedStyle(page.body).backgroundColor].join(' ')"></iframe>""")
        for scheme, colour in (1, "rgb(245, 246, 248)"), (0, "rgb(16, 20, 24)"):
            shown = self.run_program(
                "chromium", "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND", f"--user-data-dir={self.folder}/profile", "--dump-dom",
                f"--blink-settings=preferredColorScheme={scheme}", (self.folder / "phone.html").as_uri(),
            ).stdout
            self.assertEqual(re.search("<title>(.*?)</title>", shown)[1], f"0 0 {colour}")
