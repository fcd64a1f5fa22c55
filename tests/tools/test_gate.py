"""A broken build must not pass, nor lose its evidence."""

import json
import os
import shutil
import signal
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
        self.assertIn(
            "checked 1 device, with 2 submissions, 2 query pools, 0 descriptor pools, 0 pipelines and 0 draws.", checked
        )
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

    def test_fail_on_warning(self):
        warns = {"VK_QUERY_CHECKS_SUMARY": "1"}
        self.launch("--fail-on-warning", "--", GAME, "device", "valid")
        self.launch("--fail-on-warning", "--", GAME, "device", "read", status=1)
        self.launch("--fail-on-warning", "--", GAME, "device", status=1, VK_QUERY_CHECKS_REPORT_FLAGS="error", **warns)
        self.launch("--fail-on-warning", "--json", "known", "--", GAME, "device", status=1, **warns)
        self.launch("--fail-on-warning", "--baseline", "known", "--", GAME, "device", **warns)

    def test_a_settings_file_that_mutes_an_error_is_named(self):
        self.write("vk_layer_settings.txt", f"query_checks.message_id_filter = {MISTAKE},{EARLY_RESET}\n")
        digest = self.launch("--fail-on-error", "--", "sh", "-c", '"$0" device read; "$0" device read', GAME).stderr
        self.assertRegex(digest, f"{MISTAKE} occurred, but the settings file '.*vk_layer_settings.txt' mutes it")
        self.assertEqual(digest.count("mutes it"), 1)

    def test_totals_count_pipelines_and_draws(self):
        script = r'printf "L\nD\nD\nT1 2 3 4 5\nT1 1 1\n" >> "$VK_QUERY_CHECKS_LAUNCHER_STATUS"'
        self.assertIn("4 descriptor pools, 4 pipelines and 5 draws.", self.launch("--", "sh", "-c", script).stderr)

    def test_a_child_that_outlives_the_program(self):
        self.launch("--fail-on-error", "--", "sh", "-c", '(sleep 0.5; "$0" device read) >/dev/null 2>&1 &', GAME, status=1)

    def test_a_child_that_outlasts_the_wait(self):
        server = ["--", "sh", "-c", "sleep 4 >/dev/null 2>&1 &"]
        digest = self.launch("--fail-on-error", "--json", "log", "--child-timeout", "1", *server, status=125).stderr
        self.assertIn("left processes running", digest)
        self.launch("--fail-on-error", "--report", "log", status=1)
        self.launch("--fail-on-error", "--child-timeout=0", *server)
        self.assertIn("number of seconds", self.launch("--child-timeout=-1", *server, status=2).stderr)

    def test_it_does_not_wait_for_the_shells_own_children(self):
        self.run_program("bash", "-c", 'exec "$0" --fail-on-error --child-timeout 1 -- true 2> >(cat)', LAUNCHER)

    def test_a_log_that_cannot_be_written_is_a_failure_and_is_not_left_empty(self):
        self.assertIn("No space left", self.launch("--json", "/dev/full", "--", GAME, "device", "read", status=125).stderr)
        # The launcher may write no file this large, and the program's own log goes nowhere.
        program = 'ulimit -S -f unlimited; VK_QUERY_CHECKS_JSON_FILENAME=/dev/null "$0" device read'
        script = 'trap "" XFSZ; ulimit -S -f 1; exec "$0" --json log -- sh -c "$1" "$2"'
        self.assertIn("It is removed", self.run_program("sh", "-c", script, LAUNCHER, program, GAME, status=125).stderr)
        self.assertEqual(list(self.folder.glob("log*")), [])

    def test_the_draft_of_a_log_overwrites_nothing(self):
        other = self.write("other", "kept")
        (self.folder / "log.vk-query-checks").symlink_to(other)
        self.launch("--json", "log", "--", GAME, "device", "read")
        self.assertEqual((other.read_text(), len(list(self.folder.glob("log*")))), ("kept", 2))
        self.assertIn("symbols", messages_in(self.folder / "log")[0])

    def test_an_interruption_reaches_the_program(self):
        with subprocess.Popen(
            [LAUNCHER, "--fail-on-error", "--", GAME, "wait"], env=self.environment, stdin=subprocess.PIPE,
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as launcher:
            launcher.stdout.readline()
            launcher.send_signal(signal.SIGINT)
            self.assertEqual(launcher.wait(30), 128 + signal.SIGINT)

    def test_a_request_to_end_after_the_program_is_no_pass(self):
        # Each module that is gone gets a line, so an unread pipe holds the launcher in its search for symbols.
        warning = {"id": "x", "severity": "warning", "function": "vkF"}
        lines = [json.dumps({**warning, "stack": [{"module": f"/no/{i:0200}"}]}) for i in range(2000)]
        self.write("told", "".join(f"M1 {line}\n" for line in lines))
        with subprocess.Popen(
            [LAUNCHER, "--fail-on-error", "--", "sh", "-c", 'cat told >> "$VK_QUERY_CHECKS_LAUNCHER_STATUS"'],
            cwd=self.folder, env=self.environment, stderr=subprocess.PIPE,
        ) as launcher:
            self.assertIn(b"changed or gone", launcher.stderr.readline())
            launcher.terminate()
            launcher.stderr.read()
            self.assertEqual(launcher.wait(), -signal.SIGTERM)
