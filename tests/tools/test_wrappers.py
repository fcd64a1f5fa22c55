"""An engine whose Vulkan calls all go through its own wrapper: places, and what a baseline lets pass."""

import itertools
import re
import shutil
import time
import unittest

from common import ROOT, ScratchTest
from hand_written import log_of, message, place

PROGRAMS = ROOT / "tests/programs"
WRAPPER = ("--wrapper", "*/rhi.c")


def at(mark):
    lines = (PROGRAMS / "engine.c").read_text().splitlines()
    return rf"(?m)^.*engine\.c:{next(n for n, line in enumerate(lines, 1) if line.endswith('@' + mark))}: "


class EngineTest(ScratchTest):
    def build(self, *flags, folder="one", compiler="cc"):
        sources = shutil.copytree(PROGRAMS, self.folder / folder, dirs_exist_ok=True)
        self.run_program(compiler, *flags, sources / "engine.c", sources / "rhi.c", "-o", sources / "engine", "-lvulkan")
        return sources / "engine"


class Places(EngineTest):
    def test_every_party_lands_outside_the_wrapper(self):
        builds = [("cc", "-O0"), ("cc", "-O1"), ("cc", "-O1", "-flto")] + [("clang", "-O0")] * bool(shutil.which("clang"))
        for compiler, *flags in builds:
            engine = self.build("-g", *flags, compiler=compiler)
            run = self.launch(*WRAPPER, "--json", "log", "--", engine, "water", "sky").stderr
            engine.unlink()
            for digest in (run, self.launch("--wrapper", "none.c", "--wrapper=r?i.c", "--report", "log").stderr):
                self.assertRegex(digest, at("water") + r"error: .*\(in animate_water\)")
                self.assertRegex(digest, at("sky") + r"error: .*\(in time_sky\)")
                self.assertRegex(digest, at("begin") + "note: vkCmdBindDescriptorSets was called")
                self.assertRegex(digest, at("submit") + "note: the work with vkCmdBindDescriptorSets was submitted")
                self.assertNotIn("rhi.c", digest)

    def test_a_second_caller_is_seen_after_the_first_has_reached_the_limit(self):
        digest = self.launch(*WRAPPER, "--", self.build("-g"), *["water"] * 15, "fire").stderr
        self.assertRegex(digest, at("water") + r"error: .*\(15 times\)")
        self.assertRegex(digest, at("fire") + r"error: .*\(1 time\)")

    def test_one_faulty_line_is_listed_once_with_its_callers_beneath(self):
        digest = self.launch("--", self.build("-g"), "water", "water", "fire").stderr
        self.assertRegex(digest, r"rhi\.c:\d+: error: .*\(3 times, through 2 chains of calls\) \(in rhi_update\)")
        self.assertRegex(digest, at("water") + r"note: called from here, 2 times \(in animate_water\)")
        self.assertRegex(digest, at("fire") + r"note: rhi_update was called from here, 1 time \(in animate_fire\)")
        for words in (": error: ", "(in main)", "was submitted here"):
            self.assertEqual(digest.count(words), 1, digest)
        self.assertIn("2 distinct errors and 0 warnings, in 1 group by id and line.", digest)

    def test_without_a_pattern_each_party_has_its_first_callers(self):
        digest = self.launch("--", self.build("-g"), "water").stderr
        self.assertRegex(digest, at("begin") + r"note: called from here \(in draw_frame\)")
        self.assertRegex(digest, at("submit") + r"note: called from here \(in draw_frame\)")

    def test_a_pattern_that_matches_nothing_is_named(self):
        engine = self.build("-g")
        digest = self.launch(*WRAPPER, "--wrapper", "rih.c", "--", engine, "water").stderr
        self.assertEqual(re.findall("pattern '(.*)' matches no", digest), ["rih.c"])
        self.assertNotIn("matches no", self.launch(*WRAPPER, "--", engine, "clean").stderr)

    def test_the_option_and_the_setting_serve_both_the_layer_and_the_launcher(self):
        engine = self.build("-g")
        self.launch(*WRAPPER, "--", engine, "water", VK_QUERY_CHECKS_LOG_FILENAME="text")
        self.assertNotIn("rhi.c", (self.folder / "text").read_text())
        self.launch("--json", "known", "--", engine, "water")
        self.write("vk_layer_settings.txt", "query_checks.wrapper_files = rhi.c\n")
        digest = self.launch("--baseline", "known", "--", engine, "water", "fire", status=1).stderr
        self.assertRegex(digest, at("fire") + "error: ")
        self.assertNotRegex(digest, "rhi.c|weaker")

    def test_a_pattern_that_takes_every_file_still_leaves_a_place(self):
        self.assertRegex(self.launch("--wrapper", "*", "--", self.build("-g"), "water").stderr, r"rhi\.c:\d+: error: ")

    @unittest.skipUnless(shutil.which("c++"), "there is no C++ compiler")
    def test_the_cpp_library_is_passed_over_and_names_are_readable(self):
        self.write("game.cpp", """#include <memory>
            extern "C" {
            #include "rhi.h"
            }
            namespace sea { static void animate(int) { std::unique_ptr<void, void (*)(void *)>((void *)1,
                (void (*)(void *))rhi_update); } }
            int main(int count, char **) { rhi_start(); rhi_begin(); rhi_submit(); sea::animate(count); rhi_wait(); }""")
        self.run_program("cc", "-g", "-c", PROGRAMS / "rhi.c")
        self.run_program("c++", "-g", "-I", PROGRAMS, "game.cpp", "rhi.o", "-o", "game", "-lvulkan")
        digest = self.launch(*WRAPPER, "--json", "known", "--", "./game").stderr
        self.assertRegex(digest, r"game\.cpp:\d: error: .*\(in sea::animate\(int\)\)")
        self.assertNotIn("unique_ptr", digest)
        self.run_program("c++", "-g", "-O2", "-I", PROGRAMS, "game.cpp", "rhi.o", "-o", "game", "-lvulkan")
        self.assertIn("1 distinct error (0 not", self.launch(*WRAPPER, "--baseline", "known", "--", "./game").stderr)


class Baselines(EngineTest):
    def compare(self, known, today, status):
        known, today = self.write("known", log_of(*known)), self.write("today", log_of(*today))
        return self.launch("--baseline", known, "--report", today, status=status).stderr

    def test_a_new_caller_fails_whether_it_comes_too_or_instead(self):
        engine, rebuilt = self.build("-g"), self.build("-g", "-O1", folder="two")
        self.launch("--json", "known", "--", engine, "water", "shadows")
        for program, options in itertools.product((engine, rebuilt), ((), WRAPPER)):
            for frames, status in ("water shadows", 0), ("water fire", 1), ("fire", 1), ("shadows sky", 1), ("sky", 1):
                self.launch(*options, "--baseline", "known", "--", program, *frames.split(), status=status)

    def test_a_baseline_holds_where_frames_are_gone_and_says_that_it_is_weaker(self):
        self.launch("--json", "known", "--", self.build("-g"), "water", "shadows")
        for flags, words in (["-O1"], "callers are missing"), (["-g", "-O2", "-flto"], "(0 not"), (["-s"], "of symbols"):
            self.assertIn(words, self.launch("--baseline", "known", "--", self.build(*flags), "water", "shadows").stderr)

    def test_within_one_build_offsets_tell_callers_apart_without_symbols(self):
        engine = self.build("-s", "-Wl,--build-id")
        self.launch("--json", "known", "--", engine, "water")
        self.assertNotIn("weaker", self.launch("--baseline", "known", "--", engine, "water").stderr)
        self.launch("--baseline", "known", "--", engine, "fire", status=1)

    def test_a_log_of_the_second_release(self):
        stored = ROOT / "tests/stored/log_format_2.jsonl"
        digest = self.launch("--report", stored, "--fail-on-error", status=1).stderr
        self.assertRegex(digest, r"(?m)^/build/rhi\.c:\d+: note: the work with vkCmdBindDescriptorSets was submitted")
        self.assertRegex(self.launch(*WRAPPER, "--report", stored).stderr, r"engine\.c:7: error: .*\(in animate_water\)")
        engine = self.build("-g")
        self.launch("--baseline", stored, "--", engine, "water", "shadows", "sky")
        self.launch(*WRAPPER, "--baseline", stored, "--", engine, "water", "shadows", "sky")
        self.launch("--baseline", stored, "--", engine, "fire", status=1)

    def test_a_log_of_the_third_format(self):
        stored = ROOT / "tests/stored/log_format_3.jsonl"
        digest = self.launch(*WRAPPER, "--report", stored, "--fail-on-error", "--html", "page", status=1).stderr
        self.assertRegex(digest, r"(?m)^/build/engine\.c:7: error: .*\(2 times\) \(in animate_water\)")
        self.assertIn("/build/engine.c:23: note: vkCmdBindDescriptorSets was called here", digest)
        self.assertIn("1 set allocated here is still alive", digest)
        self.assertIn("3 distinct errors", digest)
        self.assertIn("Peak use of descriptor pools", (self.folder / "page").read_text())
        engine = self.build("-g")
        self.launch("--report", stored, "--write-baseline", "converted")
        for known in (stored, "converted"):
            self.assertNotIn("weaker", self.launch("--baseline", known, "--", engine, "water", "shadows", "sky").stderr)
            self.launch("--baseline", known, "--", engine, "fire", status=1)

    def test_entries_that_no_longer_occur_are_named(self):
        digest = self.compare([message(place("a", 1)), message(place("b", 2))], [message(place("a", 5))], 0)
        self.assertEqual(digest.count("no longer occurs"), 1)
        self.assertIn("game.c:2: note: in the baseline, but no longer occurs: vkF() [VUID-x] (in b)", digest)

    def test_only_an_optimisers_suffix_is_cut_from_a_name(self):
        for known, today, status in [
            ("renderer.drawShadows", "renderer.drawUi", 1), ("renderer.part", "renderer.cold_start", 1),
            ("Sea::draw(int)", "Sky::draw(int)", 1), ("draw(int)", "draw(float)", 1), ("Sea::draw(int) const", "draw", 0),
            ("renderer.draw", "renderer.draw.constprop.0.isra.0", 0), ("draw(int) [clone .cold]", "draw(int)", 0),
        ]:
            self.compare([message(place(known))], [message(place(today))], status)

    def test_baselines_from_two_folders_excuse_each_fault_once(self):
        known = [message(place("draw", 7, f"/{folder}/game.c")) for folder in ("one", "two")]
        self.compare(known, [message(place("draw", 7))], 0)
        self.compare(known, [message(place("draw", 7)), message(place("draw", 8))], 1)

    def test_a_known_warning_does_not_excuse_an_error(self):
        self.compare([message(place("a"), severity="warning")], [message(place("a"))], 1)

    def test_ten_thousand_places_take_little_time(self):
        def faults(shift):
            return [message(place("wrap"), place(f"f{i}", i + shift)) for i in range(10000)]

        start = time.monotonic()
        digest = self.compare(faults(1), [*reversed(faults(4)), message(place("wrap"), place("new"))], 1)
        self.assertIn("10001 distinct errors (1 not", digest)
        self.assertLess(time.monotonic() - start, 10)


class WrittenBaselines(EngineTest):
    def written(self, *arguments):
        self.launch("--write-baseline", "known", *arguments)
        return (self.folder / "known").read_text()

    def test_the_bytes_are_the_same_whatever_the_order_the_counts_the_folder_and_the_lines(self):
        first = self.written("--", self.build("-g"), "water", "shadows", "fire")
        self.assertEqual(first.splitlines()[1], (
            '{"id":"VUID-vkUpdateDescriptorSets-None-03047","severity":"error","function":"vkUpdateDescriptorSets","calls":'
            '[["rhi_update","rhi.c"],["animate_fire","engine.c"],["draw_frame","engine.c"],["main","engine.c"]]}'
        ))
        self.assertEqual(len(first.splitlines()), 3)
        moved = self.write("two/engine.c", "\n" * 9 + (PROGRAMS / "engine.c").read_text())
        self.run_program("cc", "-g", "-I", PROGRAMS, moved, PROGRAMS / "rhi.c", "-o", "two/other", "-lvulkan")
        self.assertEqual(self.written("--", "two/other", "fire", "fire", "water", "shadows"), first)
        self.write("twice", first * 2)
        self.assertEqual(self.written("--report", "twice"), first)

    def test_it_excuses_its_own_faults_and_no_other(self):
        engine, rebuilt = self.build("-g"), self.build("-g", "-O1", folder="two")
        for options in ((), WRAPPER):
            self.written(*options, "--", engine, "water", "shadows")
            for program, (frames, status) in itertools.product(
                (engine, rebuilt), [("water shadows", 0), ("water fire", 1), ("fire", 1), ("sky", 1)]
            ):
                digest = self.launch(*options, "--baseline", "known", "--", program, *frames.split(), status=status).stderr
                self.assertNotIn("weaker", digest)
        self.assertIn("\nengine.c: note: in the baseline, but no longer occurs: vkUpdateDescriptorSets()", digest)

    def test_two_faulty_lines_in_one_function_are_two_entries(self):
        def log(count):
            return self.write("log", log_of(*(message(place("draw", line + 1)) for line in range(count))))

        self.assertEqual(len(set(self.written("--report", log(2)).splitlines())), 2)
        self.launch("--baseline", "known", "--report", log(2))
        self.launch("--baseline", "known", "--report", log(3), status=1)

    def test_without_debug_information_equal_chains_are_paired_first(self):
        chains = [["f", "z", "main"], ["f", "main"], ["f", "y", "main"], ["f", "a", "main"]]
        log = self.write("log", log_of(*(message(*(place(name, None, "") for name in chain)) for chain in chains)))
        self.written("--report", log)
        self.assertNotIn("weaker", self.launch("--baseline", "known", "--report", log).stderr)

    def test_faults_without_a_place_and_odd_names(self):
        self.written("--report", ROOT / "tests/stored/log_format_1.jsonl")
        self.launch("--fail-on-warning", "--baseline", "known", "--report", ROOT / "tests/stored/log_format_1.jsonl")
        odd = message(place('operator""_a\n游', 1, "/a b/c:d.c"))
        log = self.write("log", log_of(odd, message(labels=["sky"])))
        self.written("--report", log)
        self.launch("--baseline", "known", "--report", log)
        self.launch("--baseline", "known", "--report", self.write("log", log_of(message(labels=["sea"]))), status=1)

    def test_a_run_that_tells_nothing_leaves_the_file_alone(self):
        known = self.write("known", log_of(message()))
        self.assertIn("nothing was checked", self.launch("--write-baseline", known, "--", "true", status=125).stderr)
        self.launch("--write-baseline", known, "--report", self.write("torn", '{"id'), status=125)
        self.assertIn("would replace", self.launch("--write-baseline", known, "--baseline", known, "true", status=2).stderr)
        self.assertEqual(known.read_text(), log_of(message()))


class RecommendedGate(EngineTest):
    def test_it_catches_a_race_and_passes_an_engine_that_moves_on_to_another_pool(self):
        engine = self.build("-g")
        gate = ("--require-checks", "--fail-on-warning", "--strict-pools")
        self.assertIn("finished-by-luck", self.launch(*gate, "--", engine, "race", status=1).stderr)
        self.launch(*gate, "--", engine, "allocate", "allocate", "clean")
        self.assertIn("pool-over-budget", self.launch("--fail-on-warning", "--", engine, "allocate", status=1).stderr)
