"""What went unjudged, in the digest, the summary, the page and SARIF."""

import html
import json

from common import GAME, ScratchTest, messages_in

NOTHING_CHECKED = 123


def device(draws, **counts):
    lines = "".join(f"C{key} {count}\n" for key, count in {"draws": draws, **counts}.items())
    return f"L\nD\n{lines}T1 0 0 1 {draws}\n"


class Coverage(ScratchTest):
    def reports(self, *arguments, **options):
        digest = self.launch("--sarif", "sarif", "--html", "page", *arguments, **options).stderr
        (invocation,) = json.loads((self.folder / "sarif").read_text())["runs"][0]["invocations"]
        return digest, html.unescape((self.folder / "page").read_text()), invocation

    def told(self, lines, status):
        self.write("told", lines)
        return self.reports("--require-checks", "sh", "-c", 'cat told >> "$VK_QUERY_CHECKS_LAUNCHER_STATUS"', status=status)

    def assert_all_say(self, reports, sentence, level):
        digest, page, invocation = reports
        self.assertIn(f"vk-query-checks: {sentence}\n", digest)
        self.assertIn(f"<p>{sentence}</p>", page)
        self.assertIn({"level": level, "message": {"text": sentence}}, invocation["toolExecutionNotifications"])
        self.assertEqual(invocation["executionSuccessful"], level != "error")

    def test_a_run_that_judged_no_draw_does_not_look_checked(self):
        reports = self.told(device(7, draws_wholly_unjudged=7, descriptor_buffer=7), NOTHING_CHECKED)
        self.assert_all_say(reports, "no draw's descriptors were judged: 7 used descriptor buffers.", "error")
        self.assertIn("and 0 of 7 draws.", reports[0])
        self.assertIn("The draws were not checked", reports[1])

    def test_counts_add_up_over_devices_by_cause(self):
        reports = self.told(device(7, draws_wholly_unjudged=7, descriptor_buffer=7, of_a_later_release=1)
                            + device(5, draws_partly_unjudged=1, unknown_set=1, image_reads_unjudged=2), 0)
        self.assert_all_say(reports, "of 12 draws, 7 had no descriptor judged, and 1 had only some descriptors judged: "
                            "7 used descriptor buffers; 1 used a set that is not known.", "warning")
        self.assert_all_say(reports, "the image's layout was not known for 2 submitted reads.", "warning")
        self.assertEqual(reports[2]["properties"]["coverage"]["unknown_set"], 1)

    def test_a_run_that_was_judged_whole_has_no_gap(self):
        digest, _, invocation = self.reports("--require-checks", "--summary", "--json", "log", GAME, "device", "valid")
        self.assertEqual((len(digest.splitlines()), invocation["toolExecutionNotifications"]), (2, []))
        self.assertIn("Gaps in the checks: none.", messages_in(self.folder / "log")[0]["message"])

    def test_checks_that_are_off_are_named_by_the_run_its_summary_and_its_log(self):
        for setting, what, key in [
            ("check_draws", "shaders and draws", "draws"), ("check_image_layouts", "image layouts", "layouts")
        ]:
            sentence, variables = f"{what} were not checked, as {setting} is off.", {f"VK_QUERY_CHECKS_{setting.upper()}": 0}
            run = self.reports("--require-checks", "--summary", "--json", "log", GAME, "device", **variables)
            self.assertIn(sentence, messages_in(self.folder / "log")[0]["message"])
            for reports in (run, self.reports("--report", "log")):
                self.assert_all_say(reports, sentence, "warning")
                self.assertEqual(reports[2]["properties"]["coverage"][f"devices_with_{key}_off"], 1)
