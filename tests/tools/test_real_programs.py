"""Debian's own Vulkan and OpenGL programs on lavapipe. Each must behave as it does without the layer."""

import json
import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from common import LAUNCHER, LONG_FORM, ScratchTest

ZINK = {"GALLIUM_DRIVER": "zink", "LIBGL_ALWAYS_SOFTWARE": "1"}
PIGLIT = next(iter(Path("/usr/lib").glob("*/piglit")), None)
PIGLIT_SUBJECTS = [
    "occlusion.query", "timer_query", "pipeline_statistics", "transform_feedback", "conditional.render", "query_buffer",
]
OFFLINE_KARTS = '<?xml version="1.0"?>\n<stkconfig version="8">\n<enable_internet value="2"/>\n</stkconfig>\n'
# Zink 22.3 begins several statistics queries at once. The Khronos layer reports the same.
ZINK_FAULTS = {
    f"arb_pipeline_statistics_query-{name}": {"VUID-vkCmdBeginQuery-queryPool-01922"}
    for name in ("clip", "geom", "vert", "vert_adj")
}
# Under a condition, it samples its own target through a descriptor with another layout. The Khronos layer agrees.
ZINK_FAULTS["nv_conditional_render-copypixels"] = {"WARNING-QueryChecks-image-layout-may-differ"}


class ProgramsOnScreen(ScratchTest):
    @classmethod
    def setUpClass(cls):
        reader, writer = os.pipe()
        server = subprocess.Popen(
            ["Xvfb", "-displayfd", str(writer), "-nolisten", "tcp", "-noreset", "-screen", "0", "1024x768x24"],
            pass_fds=[writer], stderr=subprocess.DEVNULL,
        )
        cls.addClassCleanup(server.wait)
        cls.addClassCleanup(server.terminate)
        os.close(writer)
        with open(reader) as display:
            cls.display = ":" + display.readline().strip()

    def compare(self, command, status=0, outcome=lambda text: None, **variables):
        """Returns the layer's messages, once the status and the outcome read from the output are the same."""
        if not shutil.which(command[-1] if command[0] == "timeout" else command[0]):
            self.fail(f"{command} is not installed")
        variables.update(DISPLAY=self.display, VK_QUERY_CHECKS_LOG_FILENAME="layer.log")
        alone = self.run_program(*command, status=status, **variables)
        checked = self.run_program(LAUNCHER, "--json", "log.jsonl", "--", *command, status=alone.returncode, **variables)
        self.assertEqual(outcome(checked.stdout), outcome(alone.stdout))
        self.assertNotIn("never loaded", checked.stderr)
        self.last_status = checked.returncode
        self.last_summary = checked.stderr
        return [json.loads(line) for line in (self.folder / "log.jsonl").read_text().splitlines()]

    def assert_draws_were_checked(self, least):
        self.assertGreaterEqual(int(re.search(r"pipelines? and (\d+) draw", self.last_summary)[1]), least)

    def race_karts(self, **variables):
        self.write("config/supertuxkart/config-0.10/config.xml", OFFLINE_KARTS)
        command = [
            "/usr/games/supertuxkart", "--render-driver=vulkan", "-w", "-s", "320x240", "--disable-polling", "--no-sound",
            "--track=hacienda", "--numkarts=2", "--profile-time=3",
        ]
        variables.update(XDG_CONFIG_HOME=self.folder / "config", SDL_AUDIODRIVER="dummy", ALSOFT_DRIVERS="null")
        self.assertEqual(self.compare(command, outcome=lambda text: re.search("Number of frames", text)[0], **variables), [])
        self.assert_draws_were_checked(100)


class RealPrograms(ProgramsOnScreen):
    def test_vkcube(self):
        self.assertEqual(self.compare(["vkcube", "--c", "3000" if LONG_FORM else "100"]), [])
        self.assert_draws_were_checked(1)

    def test_vulkaninfo(self):
        def features_and_limits(text):
            return re.search(r"VkPhysicalDeviceProperties:.*?(?=Device Extensions)", text, re.S)[0]

        self.assertEqual(self.compare(["vulkaninfo"], outcome=features_and_limits), [])

    def test_vkd3d_gears(self):
        self.assertEqual(self.compare(["timeout", "20" if LONG_FORM else "3", "vkd3d-gears"], status=124), [])

    def test_glmark2_through_zink(self):
        def validations(text):
            self.assertIn("zink", text)
            return re.findall(r".*Validation: \w+", text)

        scenes = [] if LONG_FORM else ["-b", "build", "-b", "texture", "-b", "desktop", "-b", "buffer"]
        self.assertEqual(self.compare(["glmark2", "--validate", *scenes], outcome=validations, **ZINK), [])
        frames = ["-b", ":duration=1"] if LONG_FORM else ["-b", "texture:duration=1"]
        self.assertEqual(self.compare(["glmark2", *frames], **ZINK), [])
        self.assert_draws_were_checked(1)

    @unittest.skipUnless(LONG_FORM, "mpv is for the long form")
    def test_mpv(self):
        clip = "av://lavfi:testsrc2=size=320x240:rate=30"
        # It takes a software device only by name.
        device = re.search("'(llvmpipe.*)'", self.run_program("mpv", "--vulkan-device=help", status=None).stdout)[1]
        command = [
            "mpv", "--no-config", "--vo=gpu", "--gpu-api=vulkan", "--gpu-sw=yes", f"--vulkan-device={device}", "--frames=90",
            "--untimed", clip,
        ]
        self.assertEqual(self.compare(command), [])
        self.assert_draws_were_checked(1)

    @unittest.skipUnless(LONG_FORM, "ffmpeg is for the long form")
    def test_an_ffmpeg_filter(self):
        command = [
            "ffmpeg", "-nostdin", "-init_hw_device", "vulkan=gpu", "-filter_hw_device", "gpu", "-f", "lavfi", "-i",
            "testsrc2=size=320x240:duration=2", "-vf", "format=rgba,hwupload,hflip_vulkan,hwdownload,format=rgba", "-f",
            "md5", "-",
        ]
        self.assertEqual(self.compare(command, outcome=lambda text: re.search(r"MD5=\w+", text)[0]), [])
        self.assert_draws_were_checked(1)

    @unittest.skipUnless(LONG_FORM, "SuperTuxKart is for the long form")
    def test_supertuxkart(self):
        self.race_karts()

    @unittest.skipUnless(LONG_FORM, "piglit is for the long form")
    def test_piglit_through_zink(self):
        filters = [part for subject in PIGLIT_SUBJECTS for part in ("-t", subject)]
        lines = self.run_program("piglit", "print-cmd", "--format", "{command}", *filters, "opengl").stdout.splitlines()
        self.assertGreater(len(lines), 300)
        passed = 0
        for line in lines:
            path, *arguments = line.split(" ")
            name = Path(path).name
            with self.subTest(line):
                messages = self.compare(
                    [str(PIGLIT / "bin" / name), *arguments], status=None,
                    outcome=lambda text: re.findall("PIGLIT: .*", text), PIGLIT_SOURCE_DIR=PIGLIT, **ZINK,
                )
                passed += self.last_status == 0
                self.assertEqual({message["id"] for message in messages}, ZINK_FAULTS.get(name, set()))
        print(f"{len(lines)} piglit tests, of which {passed} pass or skip with and without the layer")
