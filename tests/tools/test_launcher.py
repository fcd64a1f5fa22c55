import json
import re
import shutil
import signal
import subprocess
from pathlib import Path

from common import BUILD, DEMO, EXAMPLE, LAUNCHER, LAYER, LAYER_FOLDER, MISTAKE, PLAIN_PROGRAM, ROOT, ScratchTest

NEVER_LOADED = "the layer was never loaded"


class Launcher(ScratchTest):
    def shell(self, script, *options, **rest):
        return self.launch(*options, "--", "sh", "-c", script, PLAIN_PROGRAM, **rest)

    def test_it_enables_the_layer_and_returns_the_programs_status(self):
        result = self.shell('"$0"; exit 7', status=7)
        self.assertIn(MISTAKE, result.stdout)
        self.assertIn("1 distinct error and 0 warnings", result.stderr)

    def test_fail_on_error(self):
        self.shell('"$0"', "--fail-on-error", status=1)
        self.launch("--fail-on-error", "--", DEMO, status=1)  # it handles the messages itself
        self.shell('"$0"; kill -KILL $$', "--fail-on-error", status=1)
        self.shell('"$0"; kill -KILL $$', status=128 + signal.SIGKILL)
        self.shell('"$0"; exit 3', "--fail-on-error", status=3, VK_QUERY_CHECKS_MESSAGE_ID_FILTER=MISTAKE)
        self.shell('"$0"', "--fail-on-error", VK_QUERY_CHECKS_MESSAGE_ID_FILTER=MISTAKE, VK_QUERY_CHECKS_SUMARY=1)

    def test_it_says_when_the_layer_never_loaded(self):
        self.assertIn(NEVER_LOADED, self.launch("--", "true").stderr)

    def test_json_holds_every_process_of_this_run_only(self):
        log = self.write("my log.jsonl", "an earlier run\n")
        self.shell('"$0"; cd /; "$0"', "--json", log.name)
        self.assertEqual([json.loads(line)["id"] for line in log.read_text().splitlines()], [MISTAKE] * 2)

    def test_summary(self):
        self.assertRegex(self.launch("--summary", "--", PLAIN_PROGRAM).stdout, rf"\n    {MISTAKE}: 1\n")

    def test_it_keeps_other_layers_and_paths(self):
        show = 'echo "$VK_INSTANCE_LAYERS|$VK_LAYER_PATH|$VK_ADD_LAYER_PATH"'
        manifest = BUILD.resolve() / LAYER_FOLDER / "VkLayer_query_checks.json"
        self.assertEqual(
            self.shell(show, VK_INSTANCE_LAYERS="VK_LAYER_other", VK_ADD_LAYER_PATH="/more").stdout,
            f"{LAYER}:VK_LAYER_other||{manifest}:/more\n",
        )
        self.assertEqual(
            self.shell(show, VK_INSTANCE_LAYERS=f"VK_LAYER_other:{LAYER}", VK_LAYER_PATH="/only").stdout,
            f"VK_LAYER_other:{LAYER}|{manifest}:/only|\n",
        )
        self.assertIn(MISTAKE, self.launch("--", PLAIN_PROGRAM, VK_LAYER_PATH=self.folder).stdout)

    def test_another_installed_copy_is_not_taken_for_its_own(self):
        ours = json.loads((BUILD / LAYER_FOLDER / "VkLayer_query_checks.json").read_text())
        ours["layer"]["library_path"] = str(shutil.copy(BUILD / "lib/libVkLayer_query_checks.so", self.folder / "other.so"))
        folder = self.write("data/vulkan/explicit_layer.d/VkLayer_query_checks.json", json.dumps(ours)).parent
        neighbour = self.write("data/vulkan/explicit_layer.d/neighbour.json", "{}")
        for variables in ({}, {"VK_LAYER_PATH": folder}, {"VK_ADD_LAYER_PATH": folder}):
            result = self.shell('"$0"; echo "$VK_LAYER_PATH"', VK_LOADER_DEBUG="layer", **variables)
            self.assertRegex(result.stderr, rf"Library: +{re.escape(str(BUILD.resolve()))}")
            self.assertNotIn("other.so", result.stderr)
            self.assertIn(str(neighbour), result.stdout)

    def test_arguments_reach_the_program_untouched(self):
        self.assertEqual(self.launch("--", "printf", "[%s]", "--json", "a b", "", "$x").stdout, "[--json][a b][][$x]")

    def test_bad_use_is_explained_and_loses_nothing(self):
        log = self.write("log.jsonl", "kept\n")
        self.assertIn("no program to run", self.launch(status=2).stderr)
        self.assertIn("unknown option '--sumary'", self.launch("--json", log, "--sumary", "--", "true", status=2).stderr)
        self.assertIn("needs a file name", self.launch("--json", "--", "true", status=2).stderr)
        self.assertIn("'no-such-program'", self.launch("--json", log, "--", "no-such-program", status=127).stderr)
        self.assertIn("would replace", self.launch("--baseline", log, "--json", log, "--", "true", status=2).stderr)
        self.assertIn("would replace", self.launch("--report", log, "--sarif", log, status=2).stderr)
        self.assertIn("runs no program", self.launch("--report", log, "--", "true", status=2).stderr)
        self.assertIn(
            "cannot write to 'no/sarif'", self.launch("--json", log, "--sarif=no/sarif", "true", status=125).stderr
        )
        self.assertIn("is for Windows", self.launch("--register", status=2).stderr)
        self.assertIn("cannot run", self.launch("--", log, status=126).stderr)
        self.assertIn("cannot write to 'no/log'", self.launch("--json", "no/log", "--", "true", status=125).stderr)
        self.assertEqual(log.read_text(), "kept\n")

    def test_help_and_version(self):
        options = set(re.findall(r"^  (--[\w-]+)", self.launch("--help").stdout, re.M))
        self.assertIn("--fail-on-error", options)
        manual = (ROOT / "docs/vk-query-checks.1").read_text().replace("\\-", "-")
        self.assertEqual(set(re.findall(r'^\.TP\n\.BI? "?(--[\w-]+)', manual, re.M)), options)
        self.assertRegex(self.launch("--version").stdout, r"^vk-query-checks \d+\.\d+\.\d+\n$")

    def test_a_request_to_end_reaches_the_program(self):
        script = 'trap "exit 9" TERM; echo "$VK_QUERY_CHECKS_LAUNCHER_STATUS"; while :; do sleep 0.05; done'
        environment = {**self.environment, "TMPDIR": str(self.folder)}
        with subprocess.Popen(
            [LAUNCHER, "--", "sh", "-c", script], env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        ) as launcher:
            status_folder = Path(launcher.stdout.readline().decode()).parent
            self.assertTrue(status_folder.exists())
            launcher.terminate()
            self.assertEqual(launcher.wait(), 9)
        self.assertFalse(status_folder.exists())


class DemoAndExample(ScratchTest):
    def test_the_demo_catches_its_faults_and_is_then_silent(self):
        faulty, corrected = self.run_program(LAUNCHER, "--", DEMO).stdout.split("corrected\n")
        ids = re.findall(r"^\[ \S+-(\w+) \]", faulty, re.M)
        self.assertEqual(ids, ["00830", "02741", "00313", "budget", "08114", "00344"])
        self.assertEqual(corrected, "Messages: 6 from the faulty frames, 0 from the corrected ones.\n")

    def test_a_debug_build_enables_the_layer_where_there_is_one(self):
        self.assertIn(MISTAKE, self.run_program(EXAMPLE, VK_LAYER_PATH=BUILD / LAYER_FOLDER).stdout)
        self.assertEqual(self.run_program(EXAMPLE, VK_LAYER_PATH=self.folder).stdout, "")
        self.assertEqual(self.run_program(PLAIN_PROGRAM, VK_LAYER_PATH=BUILD / LAYER_FOLDER).stdout, "")

    def test_the_readme_shows_the_examples_own_lines(self):
        snippet = re.search(r"```c\n(.*?)```", (ROOT / "README.md").read_text(), re.S)[1]
        self.assertIn(snippet, (ROOT / "examples/debug_build.c").read_text())
