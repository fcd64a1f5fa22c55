"""What a new user meets: vkconfig's file, a host's first build, and the summary of a real run."""

import json
import re
import shutil
import unittest

from common import GAME, MISTAKE, ROOT, ScratchTest
from test_wrappers import WRAPPER, EngineTest

HOST = f"""cmake_minimum_required(VERSION 3.18)
project(host LANGUAGES C)
add_subdirectory("{ROOT}" checks)
add_executable(game game.c)
target_link_libraries(game PRIVATE QueryChecks::embedded)
"""


class Vkconfig(ScratchTest):
    def test_no_severity_ticked_means_none(self):
        self.write("vk_layer_settings.txt", "query_checks.report_flags = \n")
        self.assertEqual(self.launch("--", GAME, "device", "read").stdout, "")
        self.assertIn(MISTAKE, self.launch("--", GAME, "device", "read", VK_QUERY_CHECKS_REPORT_FLAGS="error").stdout)

    def test_the_ids_offered_for_muting_exist(self):
        settings = json.loads((ROOT / "VkLayer_query_checks.json").read_text())["layer"]["features"]["settings"]
        offered = next(setting["list"] for setting in settings if setting["key"] == "message_id_filter")
        self.assertIn(MISTAKE, offered)
        self.assertLessEqual(set(offered), set(re.findall(r'"([\w-]+)"', (ROOT / "generated/rules.c").read_text())))


@unittest.skipUnless(shutil.which("ninja"), "ninja is not installed")
class Guest(ScratchTest):
    def built_by(self, host):
        self.write("host/CMakeLists.txt", host)
        self.write("host/game.c", "")
        self.run_program("cmake", "-G", "Ninja", "-S", "host", "-B", "build")
        return set(re.findall(r"query_checks_(\w+)\.dir", self.run_program("ninja", "-C", "build", "-t", "commands").stdout))

    def test_a_host_builds_only_what_it_depends_on(self):
        self.assertEqual(self.built_by(HOST), {"embedded", "objects"})
        self.assertEqual(self.built_by(HOST + "add_dependencies(game QueryChecks::launcher)"),
                         {"embedded", "objects", "layer", "launcher"})


class Summary(EngineTest):
    def test_live_sets_follow_the_wrapper_and_pools_get_bars(self):
        digest = self.launch(*WRAPPER, "--summary", "--html", "out.html", "--", self.build("-g")).stderr
        self.assertRegex(digest, r"engine\.c:\d+: note: 1 set allocated here is still alive.* \(in main")
        self.assertEqual((self.folder / "out.html").read_text().count("width:100%\""), 2)
