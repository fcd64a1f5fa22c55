"""What GitHub's code scanning asks of SARIF."""

import json

from common import GAME, ROOT, ScratchTest
from hand_written import log_of, message, place


class Sarif(ScratchTest):
    def sarif(self, *arguments, status=0):
        self.launch("--sarif", "out.sarif", *arguments, status=status)
        return json.loads((self.folder / "out.sarif").read_text())["runs"][0]

    def of_log(self, *messages, options=()):
        return self.sarif(*options, "--report", self.write("log", log_of(*messages)))

    def test_rules_are_described_and_related_locations_linked(self):
        run = self.sarif("--source-root", ROOT, "--", GAME, "device", "early")
        (rule,), (result,) = run["tool"]["driver"]["rules"], run["results"]
        for field in ("shortDescription", "fullDescription", "help"):
            self.assertGreater(len(rule[field]["text"]), 20)
        self.assertEqual(len(result["relatedLocations"]), 2)
        for related in result["relatedLocations"]:
            self.assertIn(f"[{related['message']['text']}]({related['id']})", result["message"]["text"])
            self.assertEqual(related["physicalLocation"]["artifactLocation"]["uri"], "tests/programs/game.c")
        self.assertTrue(run["invocations"][0]["executionSuccessful"])

    def test_every_result_has_a_location(self):
        run = self.of_log(message(), message(place("", None, "")))
        nowhere, address = [result["locations"][0]["physicalLocation"] for result in run["results"]]
        self.assertRegex(nowhere["artifactLocation"]["uri"], "/log$")
        self.assertEqual(run["addresses"][address["address"]["parentIndex"]]["kind"], "module")

    def test_paths_are_relative_only_below_the_root(self):
        for root, file, uri in [
            ("/src/", "/src/build/../a b.c", "a%20b.c"), ("/src", "/src2/a.c", "file:///src2/a.c"),
            ("c:\\Game", "C:\\game\\gpu\\a.c", "gpu/a.c"), (".", f"{self.folder}/gpu/a.c", "gpu/a.c"), (".", "./a.c", "a.c"),
        ]:
            (result,) = self.of_log(message(place("f", 1, file)), options=["--source-root", root])["results"]
            self.assertEqual(result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"], uri)

    def test_the_location_follows_the_wrapper(self):
        fault = message(place("wrap", 1, "/src/rhi.c"), place("draw", 9))
        (result,) = self.of_log(fault, options=["--wrapper", "rhi.c"])["results"]
        self.assertEqual(result["locations"][0]["physicalLocation"]["region"]["startLine"], 9)

    def test_fingerprints_differ_and_outlast_moved_lines(self):
        def fingerprints(*places):
            return [str(result["partialFingerprints"]) for result in self.of_log(*map(message, places))["results"]]

        before = fingerprints(place("a", 1), place("a", 2), place("b", 3))
        after = fingerprints(place("b", 13, "/other/game.c"), place("a", 12), place("a", 11))
        self.assertEqual((len(set(before)), before), (3, after[::-1]))

    def test_a_crash_or_a_run_that_checked_nothing_is_no_success(self):
        for steps, status, words in (["device", "abort"], 134, "status 134"), ([], 0, "nothing was checked"):
            (invocation,) = self.sarif("--", GAME, *steps, status=status)["invocations"]
            self.assertEqual((invocation["executionSuccessful"], invocation["exitCode"]), (False, status))
            self.assertIn(words, invocation["toolExecutionNotifications"][0]["message"]["text"])
