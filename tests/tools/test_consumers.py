"""Small games that take the project in, each in one of the ways that CMake offers."""

import json
import re
import shutil

from common import BUILD, GAME_SOURCE, MISTAKE, ROOT, ScratchTest

HOST = """cmake_minimum_required(VERSION 3.18)
project(host LANGUAGES C CXX)
enable_testing()
add_compile_options(-Wall -Wconversion -Werror -Wno-missing-field-initializers)
set(CMAKE_DEBUG_POSTFIX _d)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY_DEBUG ${{CMAKE_BINARY_DIR}}/plugins)
add_library(layer STATIC own_names.cpp)
add_custom_target(demo)
{way_in}
add_executable(game game.c own_names.cpp)
set_source_files_properties(game.c PROPERTIES COMPILE_DEFINITIONS LINKED_IN COMPILE_OPTIONS -w)
target_link_libraries(game PRIVATE QueryChecks::embedded)
add_executable(plain_game plain.c)
target_compile_options(plain_game PRIVATE -w)
add_dependencies(plain_game {tool})
file(GENERATE OUTPUT found CONTENT
     "$<TARGET_FILE:QueryChecks::layer>\\n$<TARGET_PROPERTY:QueryChecks::layer,MANIFEST_FOLDER>\\n{launcher}")
install(TARGETS game)
include(CPack)
"""
OWN_NAMES = """#include <cassert>
#if __has_include(<vk_query_checks.h>)
#include <vk_query_checks.h>
auto from_cpp = query_checks_wrap(nullptr);
#endif
#ifdef NDEBUG
#error the asserts were turned off
#endif
extern "C" {
int device_create, lock_acquire, memory_allocate, rule_info, text_add;
}
"""


class Consumers(ScratchTest):
    def configure_host(self, way_in, *options, has_launcher=True):
        launcher = "$<TARGET_FILE:QueryChecks::launcher>" if has_launcher else ""
        tool = "QueryChecks::launcher" if has_launcher else "QueryChecks::layer"
        self.write("host/CMakeLists.txt", HOST.format(way_in=way_in, launcher=launcher, tool=tool))
        self.write("host/own_names.cpp", OWN_NAMES)
        for name in ("game.c", "plain.c"):
            self.write(f"host/{name}", GAME_SOURCE.read_text())
        self.run_program("cmake", "-S", "host", "-B", "build", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *options)

    def check_games(self):
        self.run_program("cmake", "--build", "build", "--parallel", "4")
        self.assertIn(MISTAKE, self.run_program("build/game", "device", "read").stdout)
        _, manifests, launcher = (self.folder / "build/found").read_text().split("\n")
        by_layer = {"VK_LAYER_PATH": manifests, "VK_INSTANCE_LAYERS": "VK_LAYER_QUERY_checks"}
        self.assertIn(MISTAKE, self.run_program("build/plain_game", "device", "read", **by_layer).stdout)
        self.run_program(launcher, "--fail-on-error", "--", "build/plain_game", "device", "read", status=1)

    def check_manners(self, build_type):
        cache = (self.folder / "build/CMakeCache.txt").read_text()
        self.assertIn(f"CMAKE_BUILD_TYPE:STRING={build_type}\n", cache)
        self.assertNotRegex(cache, r"(?m)^(BUILD_TESTING|CMAKE_PROJECT_VERSION|CMAKE_INSTALL_LIBDIR|VULKAN_|CJSON_)")
        self.assertIn("Total Tests: 0", self.run_program("ctest", "--test-dir", "build", "-N").stdout)
        self.assertNotIn("query", (self.folder / "build/CPackConfig.cmake").read_text().replace(str(self.folder), ""))
        for entry in json.loads((self.folder / "build/compile_commands.json").read_text()):
            self.assertNotIn("/tests/", entry["file"])
            self.assertEqual("-O2" in entry["command"], "/host/" not in entry["file"], entry["file"])

    def test_fetch_content_with_no_build_type(self):
        shutil.copytree(ROOT, self.folder / "origin", ignore=shutil.ignore_patterns("build*", ".*"))
        for command in (["init", "--initial-branch=main"], ["add", "."], ["commit", "--message=All"]):
            self.run_program("git", "-C", "origin", "-c", "user.name=test", "-c", "user.email=", *command)
        declaration = f'FetchContent_Declare(checks GIT_REPOSITORY "{(self.folder / "origin").as_uri()}" GIT_TAG main)'
        self.configure_host(f"include(FetchContent)\n{declaration}\nFetchContent_MakeAvailable(checks)")
        self.check_manners("")
        self.check_games()
        self.run_program("cmake", "--install", "build", "--prefix", self.folder / "installed")
        self.assertEqual([path.name for path in (self.folder / "installed").rglob("*") if path.is_file()], ["game"])

    def test_add_subdirectory_in_a_debug_build_without_cjson(self):
        options = ["-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_DISABLE_FIND_PACKAGE_cJSON=ON"]
        self.configure_host(f'add_subdirectory("{ROOT}" checks)', *options, has_launcher=False)
        self.check_manners("Debug")
        self.assertTrue((self.folder / "build/found").read_text().split("\n")[0].endswith("/lib/libVkLayer_query_checks.so"))
        self.assertNotIn("/launcher/", (self.folder / "build/compile_commands.json").read_text())

    def test_find_package_from_a_moved_prefix(self):
        self.run_program("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "second place")
        self.configure_host("find_package(QueryChecks CONFIG REQUIRED)", f"-DCMAKE_PREFIX_PATH={prefix}")
        self.check_games()

    def test_the_archive_has_no_global_name_but_ours(self):
        archive = BUILD / "lib/libvk_query_checks.a"
        names = re.findall(r"(?m)^\w+ [A-Z] (\S+)", self.run_program("nm", "--defined-only", archive).stdout)
        self.assertIn("query_checks_wrap", names)
        self.assertEqual([name for name in names if not name.startswith("query_checks_")], [])
        self.assertNotRegex(self.run_program("nm", "--undefined-only", archive).stdout, r"cJSON| vk[A-Z]|\babort\b")
