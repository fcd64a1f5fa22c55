"""From a message to the line of code: the digest, SARIF and baselines."""

import json
import os
from urllib.parse import unquote

from common import BUILD, EARLY_RESET, GAME, GAME_SOURCE, MISTAKE, NOT_RESET, ScratchTest, line_of, messages_in


def at(mark):
    return rf"(?m)^.*game\.c:{line_of(mark)}: "


class Digest(ScratchTest):
    def test_each_fault_is_listed_once_with_its_count_and_its_other_party(self):
        for game in (GAME, BUILD / "tests/game_linked_in"):
            digest = self.launch("--", game, "device", *["early"] * 25, "read").stderr
            self.assertRegex(
                digest, at("early") + rf"error: vkResetQueryPool.*\[{EARLY_RESET}\] \(25 times\) \(in reset_early\)$"
            )
            self.assertRegex(digest, at("timestamp") + r"note: vkCmdWriteTimestamp was called here")
            self.assertRegex(digest, at("submit") + r"note: the work with vkCmdWriteTimestamp was submitted here")
            self.assertRegex(digest, at("main") + r"note: called from here \(in main\)")
            self.assertRegex(digest, at("early") + "note: to fix: Wait")
            self.assertRegex(digest, at("read") + rf"error: .*\[{MISTAKE}\] \(1 time\)")
            self.assertEqual(digest.count(": error: "), 2)

    def test_a_fault_found_at_submission_leads_to_its_command(self):
        digest = self.launch("--", GAME, "device", "unreset").stderr
        self.assertRegex(digest, at("timestamp") + rf"error: .*{NOT_RESET}")
        self.assertRegex(digest, at("submit") + "note: the fault showed in this call of vkQueueSubmit")

    def test_programs_built_in_other_ways(self):
        for flags in (["-O2", "-g"], ["-g", "-no-pie"], ["-g", "-gsplit-dwarf"], ["-O2", "-g", "-flto"], ["-g", "-gz"]):
            self.assertRegex(
                self.launch("--", self.build_game("game", *flags), "device", "early").stderr, at("early") + "error"
            )

    def test_without_symbols_it_shows_module_and_offset(self):
        stripped = self.launch("--", self.build_game("game", "-s"), "device", "read").stderr
        self.assertRegex(stripped, r"(?m)^/.*/game\+0x\w+: error: .*\(1 time\)$")

    def test_lines_need_no_other_program(self):
        self.assertRegex(self.launch("--", GAME, "device", "read", PATH=self.folder).stderr, at("read") + "error: ")

    def test_a_module_is_known_by_its_build_id(self):
        game = self.build_game("game", "-g", "-Wl,--build-id")
        self.launch("--", game, "device", "read", VK_QUERY_CHECKS_JSON_FILENAME="log")
        os.utime(game, (1, 1))
        self.assertRegex(self.launch("--report", "log").stderr, at("read") + "error")
        self.write("moved", (self.folder / "log").read_text().replace(str(game), "/other/job/game"))
        self.assertRegex(self.launch("--report", "moved").stderr, at("read") + "error")
        self.build_game("game", "-g", "-O1", "-Wl,--build-id")
        self.assertRegex(self.launch("--report", "log").stderr, r"(?s)has changed or gone.*/game\+0x\w+: error")

    def test_vulkans_cpp_wrappers_are_passed_over(self):
        def wrap(text):
            wrapper = '#line 1 "/sdk/vulkan/vulkan_funcs.hpp"\nstatic void read_unwritten(void) {'
            text = text.replace("static void read_unwritten(void) {", wrapper)
            return text.replace("int main(", '#line 500 "game.c"\nint main(')

        digest = self.launch("--", self.build_game("game", "-g", edit=wrap), "device", "read").stderr
        self.assertRegex(digest, r"game\.c:5\d\d: error: .*\(in main\)")

    def test_a_report_says_what_the_run_said_even_once_the_program_is_gone(self):
        game = self.build_game("game", "-g")
        run = self.launch("--json", "log", "--", game, "device", *["early"] * 12).stderr
        game.unlink()
        self.assertEqual(self.launch("--report", "log").stderr.splitlines()[:-1], run.splitlines()[:-2])

    def test_a_log_that_the_layer_wrote_alone_is_resolved_unless_the_program_changed(self):
        game = self.build_game("game", "-g", "-Wl,--build-id=none")
        self.launch("--", game, "device", "read", VK_QUERY_CHECKS_JSON_FILENAME="log")
        self.assertRegex(self.launch("--report", "log").stderr, at("read") + "error")
        os.utime(game, (1, 1))
        self.assertRegex(self.launch("--report", "log").stderr, r"(?s)has changed or gone.*/game\+0x\w+: error")

    def test_sarif(self):
        game = self.build_game("my game #1", "-g")
        self.launch("--sarif", "out.sarif", "--", game, "device", "early", "early")
        sarif = json.loads((self.folder / "out.sarif").read_text())
        (run,) = sarif["runs"]
        (result,) = run["results"]
        self.assertEqual((sarif["version"], result["ruleId"], result["level"]), ("2.1.0", EARLY_RESET, "error"))
        self.assertEqual([rule["id"] for rule in run["tool"]["driver"]["rules"]], [EARLY_RESET])
        self.assertEqual(result["occurrenceCount"], 2)
        self.assertIn("To fix:", result["message"]["text"])
        places = [place["physicalLocation"] for place in result["locations"] + result["relatedLocations"]]
        self.assertEqual(
            [place["region"]["startLine"] for place in places], [*map(line_of, ["early", "timestamp", "submit"])]
        )
        self.assertNotRegex(places[0]["artifactLocation"]["uri"], "[ #]")
        self.assertEqual(unquote(places[0]["artifactLocation"]["uri"]), f"file://{game}.c")

    def test_sarif_of_a_clean_run_has_no_results(self):
        self.launch("--sarif", "out.sarif", "--", GAME, "device", "valid")
        self.assertEqual(json.loads((self.folder / "out.sarif").read_text())["runs"][0]["results"], [])


class Baseline(ScratchTest):
    def setUp(self):
        super().setUp()
        self.launch("--json", "known", "--", self.build_game("game", "-g"), "device", "early", "read")

    def check(self, game, *steps, status):
        return self.launch("--baseline", "known", "--sarif", "out.sarif", "--", game, "device", *steps, status=status).stderr

    def test_a_rebuild_and_moved_lines_do_not_matter(self):
        for flags in (["-g"], ["-g", "-O2"], ["-s"]):
            game = self.build_game("game", *flags, edit=lambda text: "\n" * 7 + "int filler(void) { return 1; }\n" + text)
            self.assertIn("2 distinct errors (0 not in the baseline)", self.check(game, "read", "early", "early", status=0))

    def test_a_new_rule_or_a_new_function_fails(self):
        self.check(GAME, "early", "unreset", status=1)
        digest = self.check(GAME, "elsewhere", "early", status=1)
        self.assertRegex(digest, at("elsewhere") + "error: ")
        self.assertRegex(digest, at("early") + "note: in the baseline: ")
        results = json.loads((self.folder / "out.sarif").read_text())["runs"][0]["results"]
        self.assertEqual([result["baselineState"] for result in results], ["new", "unchanged"])

    def test_a_second_faulty_line_in_a_known_function_fails(self):
        line = GAME_SOURCE.read_text().splitlines(keepends=True)[line_of("early") - 1]
        self.check(self.build_game("game", "-g", edit=lambda text: text.replace(line, line * 2)), "early", status=1)

    def test_a_new_place_is_noticed_beyond_the_flood_limit(self):
        line = GAME_SOURCE.read_text().splitlines(keepends=True)[line_of("read") - 1]
        game = self.build_game("game", "-g", edit=lambda text: text.replace(line, line * 12))
        self.environment["VK_QUERY_CHECKS_DUPLICATE_MESSAGE_LIMIT"] = "1"
        shown = self.launch("--json", "known", "--", game, "device", "read").stdout
        self.assertEqual((shown.count("Validation Error"), len(messages_in(self.folder / "known"))), (10, 12))
        self.check(game, "read", status=0)
        self.check(game, "read", "elsewhere", status=1)

    def test_a_new_fault_is_noticed_after_thousands_of_places(self):
        line = GAME_SOURCE.read_text().splitlines(keepends=True)[line_of("read") - 1]
        game = self.build_game("game", "-g", edit=lambda text: text.replace(line, line * 4200))
        self.launch("--json", "known", "--", game, "device", "read")
        self.assertIn("4201 distinct errors (1 not", self.check(game, "read", "elsewhere", status=1))
