"""Files, lines and functions in the layer's own messages, without the launcher."""

import ctypes.util
import os
import platform
import re
import shutil
import signal
import socket
import subprocess
import unittest
from pathlib import Path

from common import BUILD, EARLY_RESET, GAME, GAME_SOURCE, LAYER, LAYER_FOLDER, ScratchTest, line_of, messages_in

OFFSETS = r"\nCall stack:\n    [^\n]*game\+0x\w+\n    [^\n]*game\+0x\w+\nObjects"


def frame(function, mark, source=GAME_SOURCE):
    return f"{function} ({source}:{line_of(mark)})"


def call_stack(source=GAME_SOURCE):
    return f"\nCall stack:\n    {frame('reset_early', 'early', source)}\n    {frame('main', 'main', source)}\nObjects"


class LayerAlone(ScratchTest):
    def setUp(self):
        super().setUp()
        self.environment.update(VK_ADD_LAYER_PATH=str(BUILD / LAYER_FOLDER), VK_INSTANCE_LAYERS=LAYER)

    def output_of(self, *command, **variables):
        return self.run_program(*command, "device", "early", **variables).stdout

    def start_and_wait(self, program, *steps):
        """Gives the process once it has reached its step "wait"."""
        process = subprocess.Popen([program, *steps], env=self.environment, cwd=self.folder, text=True,
                                   stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        self.read_until_waiting(process)
        return process

    def read_until_waiting(self, process):
        return "".join(iter(lambda: process.stdout.readline() or self.fail("the game has ended"), "waiting\n"))

    def resume(self, process):
        process.stdin.write("\n")
        process.stdin.flush()
        return self.read_until_waiting(process)


class Lines(LayerAlone):
    def test_every_party_has_its_lines_down_to_main(self):
        for output in self.output_of(GAME), self.output_of(BUILD / "tests/game_linked_in", VK_INSTANCE_LAYERS=""):
            self.assertIn(call_stack(), output)
            self.assertIn(f"was called at {frame('record_frame', 'timestamp')}\n    from reset_early (", output)
            self.assertIn(f"    from {frame('main', 'main')}\nThe work", output)

    def test_a_log_keeps_its_lines_when_the_program_is_gone(self):
        game = self.build_game("game", "-g", "-O2")
        self.output_of(game, VK_QUERY_CHECKS_JSON_FILENAME="log")
        game.unlink()
        symbols = messages_in(self.folder / "log")[0]["symbols"]
        self.assertEqual((symbols[0]["function"], symbols[0]["line"]), ("reset_early", line_of("early")))
        self.assertEqual(len({symbol["offset"] for symbol in symbols}), len(symbols))
        self.assertIn(f"game.c:{line_of('early')}: error: ", self.launch("--report", "log").stderr)

    def test_inlined_calls_are_frames(self):
        def inline(text):
            return text.replace("void submit_frame", "__attribute__((always_inline)) inline void submit_frame")

        output = self.output_of(self.build_game("game", "-g", "-O1", edit=inline))
        self.assertRegex(output, rf"at submit_frame \(.*:{line_of('submit')}\)\n    from reset_early \(.*\.c:\d+\)")

    def test_wrappers_are_passed_over(self):
        def move(text):
            back = f'#line {line_of("timestamp") + 1} "game.c"'
            return re.sub(r"(?m)^(.*@timestamp)$", rf'#line 7 "gpu/rhi.c"\n\1\n{back}', text)

        game = self.build_game("game", "-g", edit=move)
        self.assertRegex(self.output_of(game), r"was called at record_frame \(.*/gpu/rhi\.c:7\)")
        for patterns in "rhi.c", "other.c, GPU/*":
            self.assertIn("was called at reset_early (", self.output_of(game, VK_QUERY_CHECKS_WRAPPER_FILES=patterns))
        self.assertIn("was called at record_frame (", self.output_of(game, VK_QUERY_CHECKS_WRAPPER_FILES="*"))

    def test_debug_information_in_a_file_of_its_own(self):
        for build_id in "sha1", "none":
            game = self.build_game("game", "-g", f"-Wl,--build-id={build_id}")
            self.run_program("objcopy", "--only-keep-debug", game, "game.dbg")
            self.run_program("objcopy", "--strip-all", "--add-gnu-debuglink=game.dbg", game)
            self.assertIn(call_stack(self.folder / "game.c"), self.output_of(game))
            other = self.build_game("other", "-g", f"-Wl,--build-id={build_id}", edit=lambda text: "\n" + text)
            self.run_program("objcopy", "--only-keep-debug", other, "game.dbg")
            self.assertRegex(self.output_of(game), OFFSETS)

    def test_offsets_remain_without_symbols_without_libdw_and_when_turned_off(self):
        self.assertRegex(self.output_of(self.build_game("game", "-s")), OFFSETS)
        self.assertRegex(self.output_of(GAME, VK_QUERY_CHECKS_SOURCE_LINES="false"), OFFSETS)
        self.write("broken/libdw.so.1", "")
        self.assertRegex(self.output_of(GAME, LD_LIBRARY_PATH=self.folder / "broken"), OFFSETS)
        self.output_of(GAME, VK_QUERY_CHECKS_JSON_FILENAME="log", VK_QUERY_CHECKS_SOURCE_LINES="false")
        self.assertIn("libdw.so.1 cannot be loaded", self.launch("--report", "log", LD_LIBRARY_PATH="broken").stderr)

    def test_a_program_that_was_rebuilt_while_it_ran_gets_no_wrong_lines(self):
        process = self.start_and_wait(self.build_game("game", "-g"), "device", "wait", "early", "wait")
        self.build_game("game", "-g", edit=lambda text: "\n" + text)
        output = self.resume(process)
        self.assertIn(EARLY_RESET, output)
        self.assertNotIn("game.c", output)

    def test_a_program_that_ld_linux_started_keeps_its_name(self):
        loader = re.search(r"interpreter: (.*)\]", self.run_program("readelf", "--program-headers", GAME).stdout)[1]
        self.assertIn(call_stack(), self.output_of(loader, os.path.relpath(GAME, self.folder)))
        self.assertIn(f"    {GAME}+0x", self.output_of(loader, GAME, VK_QUERY_CHECKS_SOURCE_LINES="false"))


class AsAGuest(LayerAlone):
    def test_only_a_message_loads_libdw_and_it_leaves_nothing_behind(self):
        def state():
            status = Path(f"/proc/{process.pid}/status").read_text()
            return (sorted(os.listdir(f"/proc/{process.pid}/fd")), re.findall(r"(?:Threads|Sig(?:Blk|Ign|Cgt)):.*", status),
                    Path(f"/proc/{process.pid}/stat").read_text().rsplit(")")[-1].split()[8])  # page faults of children

        process = self.start_and_wait(GAME, "device", "valid", "wait", "early", "wait")
        before = state()
        self.assertNotIn("libdw", Path(f"/proc/{process.pid}/maps").read_text())
        self.assertIn(call_stack(), self.resume(process))
        self.assertEqual(state(), before)

    def test_a_message_in_a_librarys_constructor(self):
        self.build_game("libgame.so", "-g", "-shared", "-fPIC", edit=lambda text: text + (
            "__attribute__((constructor)) static void start(void) { create_device(); reset_early(); }\n"))
        self.write("host.c", '#include <dlfcn.h>\nint main(void) { return !dlopen("./libgame.so", RTLD_NOW); }\n')
        self.run_program("cc", "host.c", "-o", "host", "-ldl")
        self.assertIn(frame("reset_early", "early", self.folder / "libgame.so.c"), self.output_of("timeout", "60", "./host"))

    @unittest.skipUnless(ctypes.util.find_library("debuginfod"), "without libdebuginfod, libdw asks no server anyway")
    def test_no_server_is_asked(self):
        game = self.build_game("game", "-s", "-Wl,--build-id")
        with socket.create_server(("127.0.0.1", 0)) as server:
            server.setblocking(False)
            variables = {"DEBUGINFOD_URLS": f"http://127.0.0.1:{server.getsockname()[1]}", "DEBUGINFOD_TIMEOUT": 1,
                         "no_proxy": "*"}
            self.assertRegex(self.output_of(game, **variables), OFFSETS)
            self.launch("--", game, "device", "early", **variables)
            self.assertRaises(BlockingIOError, server.accept)

    @unittest.skipUnless(shutil.which("valgrind") and platform.machine() == "x86_64", "Valgrind is not installed")
    def test_valgrind_stays_silent(self):
        result = self.run_program("valgrind", "--quiet", BUILD / "tests/awkward_host", "deep")
        self.assertIn("make_a_mistake (", result.stdout)
        # Its own report on the dynamic linker's string functions is not about the layer.
        self.assertEqual([report for report in re.split(r"==\d+== \n", result.stderr) if "is_dst" not in report], [""])


class Console(LayerAlone):
    def test_under_the_launcher_a_fault_is_its_sentence_alone(self):
        result = self.launch("--", GAME, "device", "early")
        self.assertRegex(result.stdout, rf"\AValidation Error: \[ {EARLY_RESET} \].*\nvkResetQueryPool\(\): .*\n\n\Z")
        self.launch("--", GAME, "device", "early", VK_QUERY_CHECKS_LOG_FILENAME="text")
        self.assertIn(call_stack(), (self.folder / "text").read_text())

    def test_a_break_says_why(self):
        self.assertIn(call_stack(), self.output_of(GAME, VK_QUERY_CHECKS_DEBUG_ACTION="break", status=-signal.SIGTRAP))
