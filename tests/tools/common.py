"""What the tests of installed and packaged things share. CTest names the build tree and the driver."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("QUERY_CHECKS_BUILD", ROOT / "build/release"))
LAUNCHER = BUILD / "bin/vk-query-checks"
EXAMPLE = BUILD / "tests/debug_build"  # enables the layer itself
PLAIN_PROGRAM = BUILD / "tests/release_build"  # the same mistake, without doing so
DEMO = BUILD / "tests/demo"
GAME = BUILD / "tests/game"
GAME_SOURCE = ROOT / "tests/programs/game.c"
EARLY_RESET = "VUID-vkResetQueryPool-firstQuery-02741"
NOT_RESET = "VUID-vkCmdWriteTimestamp-None-00830"
LAYER_FOLDER = "share/vulkan/explicit_layer.d"
LAYER = "VK_LAYER_QUERY_checks"
MISTAKE = "VUID-vkGetQueryPoolResults-None-09401"
LONG_FORM = bool(os.environ.get("QUERY_CHECKS_LONG_TESTS"))


class ScratchTest(unittest.TestCase):
    """Runs programs on lavapipe in an empty folder, away from the machine's own settings."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="query checks ")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name).resolve()
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("VK_")}
        self.environment.update(
            VK_ICD_FILENAMES=os.environ["QUERY_CHECKS_LAVAPIPE"],
            XDG_DATA_HOME=str(self.folder / "data"),
            XDG_RUNTIME_DIR=str(self.folder),
            XDG_CACHE_HOME=str(self.folder / "cache"),
        )

    def run_program(self, *command, status=0, **variables):
        environment = {**self.environment, **{name: str(value) for name, value in variables.items()}}
        result = subprocess.run(
            [str(part) for part in command], cwd=self.folder, env=environment, capture_output=True, errors="replace",
            text=True, timeout=900,
        )
        if status is not None:
            self.assertEqual(result.returncode, status, result.stdout[-2000:] + result.stderr[-2000:])
        return result

    def launch(self, *arguments, **options):
        return self.run_program(LAUNCHER, *arguments, **options)

    def build_game(self, name, *flags, edit=lambda text: text, compiler="cc"):
        source = self.write(f"{name}.c", edit(GAME_SOURCE.read_text()))
        self.run_program(compiler, source, *flags, "-o", name, "-ldl")
        return self.folder / name

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path


def line_of(mark):
    """Of the game's line that ends with that mark."""
    return next(number for number, line in enumerate(GAME_SOURCE.read_text().splitlines(), 1) if line.endswith("@" + mark))


def messages_in(path):
    return [json.loads(line) for line in path.read_text().splitlines()]


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")
