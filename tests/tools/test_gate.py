"""A broken build must not pass, nor lose its evidence."""

import os
import shutil
import subprocess
import unittest

from common import BUILD, EARLY_RESET, GAME, LAUNCHER, LAYER, LAYER_FOLDER, MISTAKE, ScratchTest, messages_in

NOTHING_CHECKED = 123


class Gate(ScratchTest):
    def under_layer(self):
        return {"VK_INSTANCE_LAYERS": LAYER, "VK_LAYER_PATH": str(BUILD / LAYER_FOLDER)}

    def test_require_checks(self):
        self.assertIn("never loaded", self.launch("--require-checks", "--", GAME, status=NOTHING_CHECKED).stderr)
        self.assertIn(
            "no Vulkan device", self.launch("--require-checks", "--", GAME, "instance", status=NOTHING_CHECKED).stderr
        )
        self.launch("--fail-on-error", "--", GAME, "instance")
        checked = self.launch("--require-checks", "--fail-on-error", "--", GAME, "device", "valid", "valid").stderr
        self.assertIn("checked 1 device, with 2 submissions, 2 query pools and 0 descriptor pools.", checked)
        self.launch("--require-checks", "--fail-on-error", "--", GAME, "device", "read", status=1)
        self.assertIn("ended abruptly", self.launch("--require-checks", "--", GAME, "device", "abort", status=134).stderr)

    @unittest.skipUnless(os.getuid() == 0 and shutil.which("setpriv"), "only root can become another user")
    def test_a_child_of_another_user(self):
        self.run_program("cp", "-R", BUILD / "bin", BUILD / "lib", BUILD / "share", GAME, ".")
        self.folder.chmod(0o755)
        (self.folder / "private").mkdir(mode=0o700)
        result = self.run_program(
            "bin/vk-query-checks", "--fail-on-error", "--json", "log", "--", "setpriv", "--reuid=65534", "--regid=65534",
            "--clear-groups", "./game", "device", "read", status=1, TMPDIR=self.folder / "private",
        )
        self.assertRegex(result.stderr, f"error: .*{MISTAKE}")
        self.assertIn(MISTAKE, [message["id"] for message in messages_in(self.folder / "log")])

    def test_it_fails_when_errors_cannot_reach_it(self):
        script = 'rm -r "${VK_QUERY_CHECKS_LAUNCHER_STATUS%/*}"; "$0" device read'
        result = self.launch("--fail-on-error", "--", "sh", "-c", script, GAME, status=125)
        self.assertIn("errors may have been lost", result.stderr)

    def test_errors_count_whatever_the_logs_show(self):
        self.launch("--fail-on-error", "--", GAME, "device", "read", status=1, VK_QUERY_CHECKS_REPORT_FLAGS="none")

    def test_a_summary_without_vkDestroyDevice(self):
        summary = self.launch("--summary", "--", GAME, "device", "early", "valid").stdout
        self.assertEqual(summary.count("Summary for"), 1)
        self.assertIn(f"{EARLY_RESET}: 1", summary)
        self.assertIn("VK_QUERY_TYPE_TIMESTAMP", summary)

    def test_a_full_disk_is_mentioned_once(self):
        for key in ("VK_QUERY_CHECKS_LOG_FILENAME", "VK_QUERY_CHECKS_JSON_FILENAME"):
            result = self.run_program(GAME, "device", "read", "early", **self.under_layer(), **{key: "/dev/full"})
            self.assertEqual(result.stderr.count("No space left on device. Messages are being lost."), 1)

    def test_a_log_named_stderr_is_standard_error(self):
        result = self.run_program(GAME, "device", "read", **self.under_layer(), VK_QUERY_CHECKS_LOG_FILENAME="stderr")
        self.assertIn(MISTAKE, result.stderr)
        self.assertFalse((self.folder / "stderr").exists())

    def test_processes_share_a_log_while_one_of_them_runs(self):
        log = self.write("log.txt", "an earlier run\n")
        variables = {**self.under_layer(), "VK_QUERY_CHECKS_LOG_FILENAME": str(log)}
        with subprocess.Popen(
            [GAME, "device", "read", "wait"], env={
                **self.environment, **variables
            }, stdin=subprocess.PIPE, stdout=subprocess.PIPE
        ) as first:
            first.stdout.readline()
            self.run_program(GAME, "device", "read", **variables)
        self.assertEqual((log.read_text().count("Validation Error"), "earlier" in log.read_text()), (2, False))
        self.run_program(
            LAUNCHER, "--", "sh", "-c", '"$0" device read; "$0" device read; "$0" device read', GAME, **variables
        )
        self.assertEqual(log.read_text().count("Validation Error"), 3)

    def test_a_game_with_its_own_cjson(self):
        traps = "".join(
            f"void cJSON_{name}(void) {{ abort(); }}\n" for name in ["CreateObject", "PrintUnformatted", "Delete"]
        )
        game = self.build_game("game", "-rdynamic", edit=lambda text: text + traps)
        self.launch("--json", "log", "--", game, "device", "read")
        self.assertEqual([message["id"] for message in messages_in(self.folder / "log")], [MISTAKE])
