"""Things that are written down in more than one place."""

import json
import re
import sys

from common import BUILD, LAUNCHER, LAYER_FOLDER, PLAIN_PROGRAM, DEMO, ROOT, ScratchTest

MANIFEST = json.loads((ROOT / "VkLayer_query_checks.json").read_text())
SETTINGS = MANIFEST["layer"]["features"]["settings"]
PRESETS = MANIFEST["layer"]["features"]["presets"]


def as_vkconfig_writes(value):
    return ",".join(value) if isinstance(value, list) else json.dumps(value).strip('"')


class InStep(ScratchTest):
    def output_with(self, values, program):
        lines = [f"query_checks.{key} = {as_vkconfig_writes(value)}\n" for key, value in values]
        self.write("vk_layer_settings.txt", "".join(lines))
        result = self.run_program(LAUNCHER, "--", program, status=None)
        return result.returncode, re.sub(r"0x\w+", "", result.stdout)

    def test_manifest_code_and_manual_have_the_same_keys_and_defaults(self):
        in_code = re.findall(r'\{"(\w+)", read_', (ROOT / "layer/report/settings.c").read_text())
        table = (ROOT / "docs/settings.md").read_text().split("\n## ")[0]
        in_manual = re.findall(r"^\| `(\w+)` \| (?:`(.*?)`|none) \|", table, re.M)
        self.assertEqual([setting["key"] for setting in SETTINGS], in_code)
        self.assertEqual([(setting["key"], as_vkconfig_writes(setting["default"])) for setting in SETTINGS], in_manual)

    def test_the_manifests_defaults_change_nothing(self):
        defaults = [(setting["key"], setting["default"]) for setting in SETTINGS]
        for program in (PLAIN_PROGRAM, DEMO):
            self.assertEqual(self.output_with(defaults, program), self.output_with([], program))
        limit = re.search(r"DEFAULT_MESSAGE_LIMIT = (\d+)", (ROOT / "layer/report/settings.c").read_text())[1]
        self.assertEqual(dict(defaults)["duplicate_message_limit"], int(limit))

    def test_every_choice_that_the_manifest_offers_is_understood(self):
        for setting in SETTINGS:
            self.assertTrue(setting["label"] and setting["description"])
            self.assertEqual(setting["env"], "VK_QUERY_CHECKS_" + setting["key"].upper())
            choices = [flag["key"] for flag in setting.get("flags", [])] + setting.get("list", [])
            if choices:
                self.assertNotIn("QueryChecks-settings", self.output_with([(setting["key"], choices)], PLAIN_PROGRAM)[1])

    def test_the_presets(self):
        stop, ci = (
            self.output_with([(item["key"], item["value"]) for item in preset["settings"]], PLAIN_PROGRAM)
            for preset in PRESETS
        )
        standard = self.output_with([], PLAIN_PROGRAM)
        self.assertEqual(stop[0], 128 + 5)  # SIGTRAP, with no debugger to catch it
        self.assertIn(standard[1].strip() + "\nTo fix: ", stop[1])
        self.assertIn("INFO-QueryChecks-summary", ci[1])
        self.assertEqual(len((self.folder / "query_checks.jsonl").read_text().splitlines()), 2)
        for preset in PRESETS:
            self.assertIn(preset["label"], (ROOT / "docs/settings.md").read_text())

    def test_the_manifest_suits_old_loaders_and_lists_what_the_code_does(self):
        self.assertEqual(list(MANIFEST)[-1], "layer")
        listed = MANIFEST["layer"]["instance_extensions"] + MANIFEST["layer"]["device_extensions"]
        in_code = re.findall(r'\{"(VK_\w+)", (\d+)\}', (ROOT / "layer/hooks/objects/introspection.c").read_text())
        self.assertEqual([(extension["name"], extension["spec_version"]) for extension in listed], in_code)

    def test_a_built_manifest_names_its_own_platform_alone(self):
        built = json.loads((BUILD / LAYER_FOLDER / "VkLayer_query_checks.json").read_text())
        self.assertEqual(built["layer"]["platforms"], ["LINUX"])

    def test_the_generated_rules_are_current(self):
        self.run_program(sys.executable, "-B", ROOT / "scripts/generate.py", "--check")

    def test_every_hook_has_a_generated_entry_point(self):
        hooks = {name for path in ROOT.glob("layer/hooks/*/*.c") for name in re.findall(r"\bhook_vk\w+", path.read_text())}
        self.assertEqual(hooks, set(re.findall(r"\bhook_vk\w+", (ROOT / "generated/entry_points.c").read_text())))
