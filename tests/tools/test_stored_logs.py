"""Reading logs: those of the first release, and damaged or foreign ones."""

import json
import random
import re

from common import EARLY_RESET, LAUNCHER, ROOT, ScratchTest, messages_in
from hand_written import log_of, message, place

FIRST_LOG = ROOT / "tests/stored/log_format_1.jsonl"
PLACE = {"module": "/no/game", "module_time": "0x1", "offset": "0x10", "function": "draw"}


class StoredLogs(ScratchTest):
    def test_a_log_of_the_first_release_is_read_whole(self):
        digest = self.launch("--report", FIRST_LOG, "--sarif", "out.sarif").stderr
        faults = [message["id"] for message in messages_in(FIRST_LOG) if message["severity"] != "info"]
        self.assertIn(EARLY_RESET, faults)
        self.assertIn("3 distinct errors and 1 warning", digest)
        results = json.loads((self.folder / "out.sarif").read_text())["runs"][0]["results"]
        self.assertEqual([result["ruleId"] for result in results], faults)
        self.launch("--report", FIRST_LOG, "--fail-on-error", status=1)
        self.launch("--report", FIRST_LOG, "--baseline", FIRST_LOG)
        self.launch("--report", FIRST_LOG, "--baseline", self.write("empty", ""), status=1)

    def test_a_torn_last_line(self):
        first, second = FIRST_LOG.read_text().splitlines(keepends=True)[:2]
        digest = self.launch("--report", self.write("torn", first + second[:100])).stderr
        self.assertRegex(digest, r"(?s)line 2 of '.*torn' is cut short.*1 distinct error")
        self.launch("--report", self.write("torn", second[:100]), "--fail-on-error", status=1)
        self.launch(
            "--report", self.write("whole", first.strip()), "--baseline", self.write("crlf", first.strip() + "\r\n\r\n")
        )

    def test_foreign_files(self):
        for text in (
            "Validation Error: [ x ]\n", '{\n  "version": "2.1.0"\n}\n', '{"id":"7","name":"a"}\n', "[1]\n"
        ):
            for option in (["--report", "foreign"], ["--baseline", "foreign", "--", "true"]):
                self.write("foreign", text)
                self.assertIn("'foreign' is not a JSON log", self.launch(*option, status=125).stderr)
        self.assertIn("No such file", self.launch("--report", "missing", status=125).stderr)
        self.assertIn("Is a directory", self.launch("--report", ".", status=125).stderr)

    def test_users_text_stays_text(self):
        words = "pool '\x1b[2J\r%s {0} [a](b)'"
        message = {
            "id": "x", "severity": "error", "function": "vkF", "message": words, "stack": [{**PLACE, "function": "a\nb"}]
        }
        digest = self.launch("--report", self.write("log", json.dumps(message)), "--sarif", "out.sarif").stderr
        self.assertIn(r"/no/game+0x10: error: pool '\x1b[2J\x0d%s {0} [a](b)' [x] (1 time) (in a\x0ab)", digest)
        (result,) = json.loads((self.folder / "out.sarif").read_text())["runs"][0]["results"]
        self.assertIn(r"%s {{0}} \[a\](b)", result["message"]["text"])

    def test_fields_of_any_type_do_no_harm(self):
        chance = random.Random(1)

        def scramble(value):
            if chance.random() < 0.1:
                return chance.choice([None, -1, 1e300, "", "x", [], [[]], {}, [PLACE] * 40, PLACE])
            if isinstance(value, dict):
                return {key: item if key in ("id", "severity") else scramble(item) for key, item in value.items()}
            return [scramble(item) for item in value] if isinstance(value, list) else value

        whole = {**messages_in(FIRST_LOG)[0], "stack": [PLACE], "symbols": [{**PLACE, "file": "a.c", "line": 3}]}
        extras = [{"unshown_repeats": 3, "recorded_at": PLACE}, {"calls": [["f", "a.c"]], "ordinal": 2, "subject": "s"}]
        lines = [whole] + [scramble({**whole, **extra}) for extra in extras for _ in range(500)]
        log = self.write("log", "".join(json.dumps(line) + "\n" for line in lines))
        self.assertIn("a.c:3: ", self.launch("--report", log, "--sarif", "out.sarif", "--html", "page").stderr)
        self.assertTrue(json.loads((self.folder / "out.sarif").read_text())["runs"][0]["results"])

    def test_logs_as_people_keep_them(self):
        text, messages = FIRST_LOG.read_text(), messages_in(FIRST_LOG)
        expected = self.launch("--report", FIRST_LOG).stderr
        for kept in (
            text.encode("utf-16"), ("\ufeff" + text).encode("utf-16-be"), text.encode("utf-8-sig"),
            text.replace("\n", "\r").encode(),
            json.dumps(messages).encode(), json.dumps(messages, indent=2, sort_keys=True).encode(),
            "".join(json.dumps(item, indent=4) for item in messages).encode(),
            *(b"".join(line.encode(code) for line in text.splitlines(keepends=True)) for code in ("utf-8-sig", "utf-16")),
        ):
            (self.folder / "kept").write_bytes(kept)
            self.assertEqual(self.launch("--report", "kept").stderr, expected)
        for empty in ("".encode("utf-16"), "".encode("utf-8-sig"), b"[]"):
            (self.folder / "kept").write_bytes(empty)
            self.launch("--report", FIRST_LOG, "--baseline", "kept", status=1)
        script = 'cat "$1" | "$0" --report /dev/stdin --baseline <(cat "$1")'
        piped = self.run_program("bash", "-c", script, LAUNCHER, FIRST_LOG)
        self.assertIn("3 distinct errors (0 not", piped.stderr)

    def test_another_encoding_is_named_as_the_cause(self):
        for code in ("utf-16-le", "utf-16-be", "utf-32", "utf-32-be"):
            (self.folder / "kept").write_bytes(FIRST_LOG.read_text().encode(code))
            self.assertIn("cannot read 'kept': its encoding", self.launch("--report", "kept", status=125).stderr)
        self.assertIn("its encoding", self.launch("--report", "/dev/zero", status=125).stderr)

    def test_a_merge_conflict_is_named(self):
        line = log_of(message())
        for start in ("", line):
            log = self.write("log", f"{start}<<<<<<< HEAD\n{line}=======\n{line}>>>>>>> other\n")
            self.assertIn("merge conflict at line", self.launch("--baseline", log, "--", "true", status=125).stderr)

    def test_a_value_that_does_not_parse_is_named_and_fails_a_gate(self):
        warning, other = (log_of(message(place(name), severity="warning")) for name in "ab")
        pretty = json.dumps(message(), indent=2)[:-20]
        for damaged in [*(warning[:cut] for cut in range(1, len(warning) - 1, 37)), pretty, "words", "{}"]:
            digest = self.launch("--report", self.write("log", f"{warning}{damaged}\n{other}"), "--fail-on-error", status=1)
            self.assertEqual(re.findall(r"line (\d+) of", digest.stderr), ["2"])
            self.assertIn("0 distinct errors and 2 warnings", digest.stderr)
        self.assertRegex(self.launch("--report", self.write("log", "{\n{\n")).stderr, "(?s)line 1 of.*line 2 of")
        self.assertIn("baseline is damaged", self.launch("--baseline", "log", "--", "true", status=125).stderr)

    def test_names_give_no_orders_to_a_ci_system_and_have_a_limit(self):
        name = "##[error]##vso[a]##teamcity[b]" + "游" * 50000
        log = self.write("log", log_of(message(place(name, 1, "::error::" + name), id=name, what=name, function=name)))
        digest = self.launch("--report", log).stderr
        self.assertNotRegex(digest, r"(?m)##\w*\[|^::|\\x[89a-f]|\ufffd")
        self.assertIn("游游", digest)
        self.assertLess(len(digest), 3000)
