"""The Windows build under Wine. The game runs on the test driver, below the stand-in loader, unless it is said otherwise."""

import json
import os
import re
import shutil
import zipfile

from common import BUILD, EARLY_RESET, GAME_SOURCE, MISTAKE, ROOT, ScratchTest, line_of, messages_in, windows_path

GAME = BUILD / "tests/game.exe"
LINKED_IN = BUILD / "tests/game_linked_in.exe"


class WineTest(ScratchTest):
    def setUp(self):
        super().setUp()
        self.environment["GAME_LOADER"] = windows_path(BUILD / "tests/stand_in/vulkan-1.dll")
        self.launcher = BUILD / "bin/vk-query-checks.exe"

    def wine(self, *command, status=0, **variables):
        """Wine hands VK_ variables to the Linux loader, and WINEVK_ ones to the program."""
        return self.run_program(
            "wine", *command, status=status, **{"WINE" + name: value for name, value in variables.items()}
        )

    def launch(self, *arguments, **options):
        return self.wine(self.launcher, *arguments, **options)


class Windows(WineTest):
    def test_the_launcher_runs_the_dll_and_finds_the_lines(self):
        result = self.launch(
            "--fail-on-error", "--require-checks", "--sarif", "out.sarif", GAME, "device", "early", status=1
        )
        self.assertRegex(result.stderr, rf"game\.c:{line_of('early')}: error: .*{EARLY_RESET}.*\(in reset_early\)")
        self.assertRegex(result.stderr, rf"game\.c:{line_of('timestamp')}: note: vkCmdWriteTimestamp was called")
        self.assertIn("checked 1 device, with 1 submission", result.stderr)
        (found,) = json.loads((self.folder / "out.sarif").read_text())["runs"][0]["results"]
        self.assertRegex(
            found["locations"][0]["physicalLocation"]["artifactLocation"]["uri"], r"^file:///.*/programs/game\.c$"
        )

    def test_the_layer_alone_gives_lines(self):
        self.environment["WINEDEBUG"] = "-all,warn+debugstr,warn+seh"
        result = self.wine(LINKED_IN, "device", "early")
        self.assertRegex(result.stdout, rf"Call stack:\n +reset_early \(.*game\.c:{line_of('early')}\)\n +main .*\nObjects")
        self.assertRegex(result.stdout, rf"was called at record_frame \(.*game\.c:{line_of('timestamp')}\)")
        self.assertRegex(result.stderr, rf"OutputDebugString.*game\.c\({line_of('early')}\): Validation Error")

    def build_host(self, name, text, *flags):
        source = self.write("host.c", f'#define main game_main\n#include "{GAME_SOURCE}"\n#undef main\n{text}')
        self.run_program("x86_64-w64-mingw32-gcc", "-gdwarf-4", "-DLINKED_IN", "-I", ROOT / "include", "-idirafter",
                         "/usr/include", "-static", source, BUILD / "lib/libvk_query_checks.a", *flags, "-o", name)

    def test_lines_on_a_fiber_and_beside_the_games_own_dbghelp(self):
        self.build_host("host.exe", """
            #include <dbghelp.h>
            static void WINAPI job(void *scheduler) { reset_early(); SwitchToFiber(scheduler); }
            int main(void) {
                SymSetOptions(SYMOPT_DEFERRED_LOADS);
                SymInitialize(GetCurrentProcess(), NULL, TRUE);
                create_device();
                read_unwritten();
                if (IsThreadAFiber())
                    return 1;
                SwitchToFiber(CreateFiber(0, job, ConvertThreadToFiber(NULL)));
                return SymGetOptions() != SYMOPT_DEFERRED_LOADS || !SymGetModuleBase64(GetCurrentProcess(), (DWORD64)job);
            }""", "-ldbghelp")
        output = self.wine("host.exe").stdout
        for mark in "read", "early":
            self.assertIn(f"game.c:{line_of(mark)})", output)

    def test_lines_inside_dllmain(self):
        self.build_host("game.dll", """
            BOOL WINAPI DllMain(HINSTANCE self, DWORD reason, void *unused) {
                if (reason == DLL_PROCESS_ATTACH)
                    create_device(), read_unwritten();
                return TRUE;
            }""", "-shared")
        self.build_host("host.exe", 'int main(void) { return !LoadLibraryA("game.dll"); }')
        self.assertIn(f"game.c:{line_of('read')})", self.wine("host.exe").stdout)

    def test_baselines_and_reports(self):
        self.launch("--json", "known", "--", GAME, "device", "read")
        self.launch("--baseline", "known", "--", LINKED_IN, "device", "read")
        self.launch("--baseline", "known", "--", GAME, "device", "elsewhere", status=1)
        self.assertIn(f"game.c:{line_of('read')}: error", self.launch("--report", "known").stderr)

    def test_a_child_that_outlives_the_program(self):
        self.write("later.bat", f'for /l %%i in (1,1,20) do cmd /c exit\r\n"{windows_path(GAME)}" device read\r\n')
        self.launch("--fail-on-error", "--", "cmd", "/c", "start", "/b", "cmd", "/c", "later.bat", status=1)

    def test_a_module_is_known_by_its_build_id_and_the_page_has_its_source(self):
        game = shutil.copy(LINKED_IN, self.folder)
        self.wine(game, "device", "read", VK_QUERY_CHECKS_JSON_FILENAME="log")
        os.utime(game, (1, 1))
        self.assertIn(f"game.c:{line_of('read')}: error", self.launch("--report", "log", "--html", "page.html").stderr)
        self.assertIn("// @read</mark>", (self.folder / "page.html").read_text())

    def test_linked_in_on_lavapipe_through_wines_own_loader(self):
        del self.environment["GAME_LOADER"]
        self.wine(LINKED_IN, "device", "valid", "early", VK_QUERY_CHECKS_JSON_FILENAME="log", VK_QUERY_CHECKS_SUMMARY="1")
        fault, summary = messages_in(self.folder / "log")
        self.assertEqual((fault["id"], summary["function"]), (EARLY_RESET, "exit"))
        self.assertEqual(fault["stack"][0]["module"], windows_path(LINKED_IN))  # so it is not the Linux layer's

    def test_a_windows_program_under_the_linux_launcher(self):
        del self.environment["GAME_LOADER"]
        launch = [BUILD.parent / "release/bin/vk-query-checks", "--fail-on-error", "--require-checks", "--", "wine", GAME]
        self.run_program(*launch, "device", "valid")
        self.assertIn(EARLY_RESET, self.run_program(*launch, "device", "early", status=1).stderr)

    def test_paths_arrive_whole(self):
        folder = self.folder / "Spiel ä 游戏"
        shutil.copytree(BUILD / "bin", folder)
        shutil.copy(LINKED_IN, folder / "mein spiel ä.exe")
        self.launcher = folder / "vk-query-checks.exe"
        self.write("vk_layer_settings.txt", f"query_checks.log_filename = {folder.name}\\журнал.txt\n")
        self.launch("--json", f"{folder.name}/日志 1.jsonl", "--", folder / "mein spiel ä.exe", "device", "read")
        self.assertIn(MISTAKE, (folder / "журнал.txt").read_text())
        self.assertEqual(
            messages_in(folder / "日志 1.jsonl")[0]["stack"][0]["module"], windows_path(folder / "mein spiel ä.exe")
        )

    def test_arguments_arrive_whole(self):
        # A second launcher is the program, as it repeats an option that it does not know.
        for argument in ('--a b', '--"quoted" \\"x', '--ends with\\', '--ä游戏', '--a\\\\b"'):
            self.assertIn(f"unknown option '{argument}'", self.launch("--", self.launcher, argument, status=2).stderr)

    def test_exit_statuses(self):
        self.launch("--", "cmd", "/c", "exit", "7", status=7)
        self.launch("--", "no-such-program", status=127)
        self.launch("--", self.write("text.exe", "no program"), status=126)

    def test_it_names_elevation_as_the_cause(self):
        self.assertRegex(self.launch("--require-checks", "--", GAME, status=123).stderr, "elevated.*--register")

    def test_debug_output(self):
        self.environment["WINEDEBUG"] = "-all,warn+debugstr,warn+seh"
        result = self.wine(LINKED_IN, "device", "read", VK_QUERY_CHECKS_DEBUG_ACTION="VK_DBG_LAYER_ACTION_DEBUG_OUTPUT")
        self.assertRegex(result.stderr, f"OutputDebugString.*{MISTAKE}")
        self.assertEqual(result.stdout, "")

    def test_the_zip(self):
        self.run_program("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        (package,) = self.folder.glob("*.zip")
        zipfile.ZipFile(package).extractall(self.folder)
        root = self.folder / package.stem
        for name in (
            "lib/libvk_query_checks.a", "include/vk_query_checks.h", "lib/cmake/QueryChecks/QueryChecksConfig.cmake"
        ):
            self.assertTrue((root / name).exists(), name)
        manifest = json.loads((root / "bin/VkLayer_query_checks.json").read_text())
        self.assertEqual(manifest["layer"]["library_path"], ".\\VkLayer_query_checks.dll")
        self.assertEqual(manifest["layer"]["platforms"], ["WINDOWS"])
        headers = self.run_program("x86_64-w64-mingw32-objdump", "-p", root / "bin/VkLayer_query_checks.dll").stdout
        self.assertEqual(sorted(re.findall(r"DLL Name: (\w+)", headers.lower().replace("dll name", "DLL Name"))),
                         ["advapi32", "kernel32", "msvcrt"])
        self.assertEqual(re.findall(r"(?m)^\t\[ +\d+\] (\w+)$", headers), ["vkNegotiateLoaderLayerInterfaceVersion"])
        self.launcher = root / "bin/vk-query-checks.exe"
        self.launch("--fail-on-error", "--", GAME, "device", "read", status=1)
