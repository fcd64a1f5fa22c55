"""What someone who adds a hook or a rule is told, and what it changes."""

import difflib
import os
import shutil
import sys

from common import ROOT, ScratchTest

REGISTRY = """<registry><types>
<type category="define">#define <name>VK_HEADER_VERSION</name> 239</type>
<type category="define">#define <name>VK_HEADER_VERSION_COMPLETE</name> <type>M</type>(0, 1, 3, VK_HEADER_VERSION)</type>
</types></registry>"""
RULE = '[rule.brand_new]\nfix = "Mend it."\nids = ["vkCmdDraw-None-99999"]\n'


class Generator(ScratchTest):
    def setUp(self):
        super().setUp()
        for folder in ("cmake", "docs", "generated", "include", "launcher", "layer", "scripts"):
            shutil.copytree(ROOT / folder, self.folder / folder)

    def generate(self, *arguments, status=0):
        return self.run_program(sys.executable, "-B", "scripts/generate.py", *arguments, status=status).stderr

    def test_the_build_fails_on_a_hook_without_an_entry_point(self):
        for name in ("CMakeLists.txt", "VkLayer_query_checks.json"):
            shutil.copy(ROOT / name, self.folder)
        self.run_program("cmake", "-S", ".", "-B", "build", "-G", "Ninja", "-DBUILD_TESTING=OFF")
        self.run_program("ninja", "-C", "build", "hooks.checked")
        with next(self.folder.glob("layer/hooks/queries/*.c")).open("a") as source:
            source.write("void hook_vkCmdSetLineWidth(void) {}\n")
        later = (self.folder / "build/hooks.checked").stat().st_mtime + 1  # both may lie in one tick of the clock
        os.utime(source.name, (later, later))
        said = " ".join(self.run_program("ninja", "-j1", "-C", "build", "layer", status=1).stdout.split())
        self.assertRegex(said, "hook_vkCmdSetLineWidth has no entry point.*--registry")

    def test_a_hooked_command_is_a_recorded_command(self):
        self.write("layer/hooks/commands/new.c", "void hook_vkCmdSetLineWidth(void) {}\n")
        self.assertIn("list vkCmdSetLineWidth under [chapters]", self.generate(status=1))
        self.write("scripts/rules/new.toml", '[chapters]\nprimsrast = ["vkCmdSetLineWidth"]\n')
        self.generate()
        self.assertIn("VUID-vkCmdSetLineWidth-commandBuffer-recording", (self.folder / "generated/rules.c").read_text())

    def test_it_names_the_registry_that_it_needs(self):
        for text, words in (REGISTRY, "of Vulkan 1.3.239"), ("<a/>", "no version"), ("", "not XML"):
            said = self.generate("--registry", self.write("vk.xml", text), status=1)
            self.assertRegex(said, rf"^[^\n]*{words}.*Vulkan 1\.4\.\d+ or later.*\n$")

    def test_a_new_rule_changes_few_lines(self):
        self.write("scripts/rules/a_first.toml", RULE)
        self.generate()
        old, new = ([line for path in sorted(root.glob("generated/*")) for line in path.read_text().splitlines()]
                    for root in (ROOT, self.folder))
        added = [line for line in difflib.unified_diff(old, new, n=0) if line.startswith("+")]
        self.assertIn("99999", "".join(added))
        self.assertLess(len(added), 10)

    def test_only_a_rule_that_is_enforced_can_be_so_in_part(self):
        in_part = '[partly_enforced]\n"vkCmdDraw-None-99999" = "Only on Sundays."\n'
        self.write("scripts/rules/new.toml", in_part)
        self.assertIn("which no rule has", self.generate(status=1))
        self.write("scripts/rules/new.toml", in_part + RULE)
        self.generate()
        manual = (self.folder / "docs/rules.md").read_text()
        self.assertRegex(manual, r"(?s)99999` . Only on Sundays.*Mend it\. \[Enforced in")
