"""An engine whose Vulkan calls all go through its own wrapper: places, and what a baseline lets pass."""

import itertools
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
                self.assertRegex(digest, at("begin") + "note: the other party, vkCmdBindDescriptorSets, was called")
                self.assertRegex(digest, at("submit") + "note: the other party, vkCmdBindDescriptorSets, was submitted")
                self.assertNotIn("rhi.c", digest)

    def test_a_second_caller_is_seen_after_the_first_has_reached_the_limit(self):
        digest = self.launch(*WRAPPER, "--", self.build("-g"), *["water"] * 15, "fire").stderr
        self.assertRegex(digest, at("water") + r"error: .*\(15 times\)")
        self.assertRegex(digest, at("fire") + r"error: .*\(1 time\)")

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
        self.assertRegex(digest, r"(?m)^/build/rhi\.c:\d+: note: the other party, vkCmdBindDescriptorSets, was submitted")
        self.assertRegex(self.launch(*WRAPPER, "--report", stored).stderr, r"engine\.c:7: error: .*\(in animate_water\)")
        engine = self.build("-g")
        self.launch("--baseline", stored, "--", engine, "water", "shadows", "sky")
        self.launch(*WRAPPER, "--baseline", stored, "--", engine, "water", "shadows", "sky")
        self.launch("--baseline", stored, "--", engine, "fire", status=1)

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
