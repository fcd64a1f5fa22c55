"""The build for Microsoft's ABI under Wine, above the MinGW build's stand-in loader and test driver."""

import os
import re
from pathlib import Path

from common import BUILD, EARLY_RESET, ScratchTest, line_of, windows_path

MINGW_BUILD = Path(os.environ["QUERY_CHECKS_MINGW_BUILD"])


class ClangCl(ScratchTest):
    def test_the_default_build_is_optimised(self):
        self.assertIn("CMAKE_BUILD_TYPE:STRING=RelWithDebInfo\n", (BUILD / "CMakeCache.txt").read_text())

    def test_the_dll_has_one_export(self):
        exports = self.run_program("llvm-readobj-19", "--coff-exports", BUILD / "bin/VkLayer_query_checks.dll").stdout
        self.assertEqual(re.findall(r"Name: (\w+)", exports), ["vkNegotiateLoaderLayerInterfaceVersion"])

    def test_the_launcher_finds_the_lines_of_a_game_that_links_the_checks_in(self):
        result = self.run_program(
            "wine", BUILD / "bin/vk-query-checks.exe", "--fail-on-error", BUILD / "tests/game_linked_in.exe", "device",
            "early", status=1, GAME_LOADER=windows_path(MINGW_BUILD / "tests/stand_in/vulkan-1.dll"),
        )
        self.assertRegex(result.stderr, rf"game\.c:{line_of('early')}: error: .*{EARLY_RESET}")
        self.assertRegex(result.stderr, rf"game\.c:{line_of('main')}: note: called from here")
