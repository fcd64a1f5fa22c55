"""What the Windows build reads from the registry, and writes to it."""

import re

from common import BUILD, MISTAKE, messages_in, windows_path
from test_windows import LINKED_IN, WineTest

LAYERS_KEY = r"HKLM\SOFTWARE\Khronos\Vulkan\ExplicitLayers"
SETTINGS_KEY = r"HKLM\SOFTWARE\Khronos\Vulkan\Settings"


class Registry(WineTest):
    def test_register_and_unregister(self):
        manifest = windows_path(BUILD / "bin/VkLayer_query_checks.json")
        self.launch("--register")
        self.assertRegex(self.wine("reg", "query", LAYERS_KEY).stdout, re.escape(manifest) + r"\s+REG_DWORD\s+0x0")
        self.launch("--unregister")
        self.assertNotIn(manifest, self.wine("reg", "query", LAYERS_KEY, status=None).stdout)
        self.assertIn("was not registered", self.launch("--unregister").stderr)

    def test_vkconfigs_file_is_found_through_the_registry(self):
        self.addCleanup(self.wine, "reg", "delete", SETTINGS_KEY, "/f")
        for name, disabled in (("a.txt", 1), ("b.txt", 0)):
            path = self.write(
                name, f"query_checks.json_filename = {name}.jsonl\nquery_checks.message_id_filter = 830;2741\n"
            )
            self.wine("reg", "add", SETTINGS_KEY, "/v", windows_path(path), "/t", "REG_DWORD", "/d", disabled, "/f")
        self.wine(LINKED_IN, "device", "early", "unreset", "read")
        self.assertEqual([message["id"] for message in messages_in(self.folder / "b.txt.jsonl")], [MISTAKE])
