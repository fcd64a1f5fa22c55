"""What the set-up scripts do when apt cannot go ahead."""

from common import ROOT, ScratchTest

APT = """#!/bin/sh
echo "$1" >>calls
[ "$(grep -c "$1" calls)" -gt 2 ] || { echo "E: $COMPLAINT"; exit 100; }
"""


class Scripts(ScratchTest):
    def install(self, complaint, status):
        self.write("bin/apt-get", APT).chmod(0o755)
        script = f'set -e; source "{ROOT}/scripts/common.sh"; as_root() {{ "$@"; }}; sleep() {{ :; }}; need_packages nil=nil'
        result = self.run_program(
            "bash", "-c", script, status=status, PATH=f"{self.folder}/bin:/usr/bin:/bin", COMPLAINT=complaint
        )
        return (self.folder / "calls").read_text().split(), result.stderr

    def test_they_wait_for_the_lock(self):
        calls, said = self.install("Could not get lock /var/lib/apt/lists/lock. It is held by process 7", 0)
        self.assertEqual(calls, ["update"] * 3 + ["install"] * 3)
        self.assertIn("Waiting", said)

    def test_another_failure_is_shown_at_once(self):
        calls, said = self.install("Failed to fetch", 1)
        self.assertEqual(calls, ["update"])
        self.assertIn("Failed to fetch", said)
