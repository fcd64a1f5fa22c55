import unittest

from common import BUILD, DEMO, EARLY_RESET, GAME, LAUNCHER, MISTAKE, PLAIN_PROGRAM, ROOT, ScratchTest, messages_in

REFERENCE = BUILD / "tests/khronos_setting"
KEY = "query_checks.log_filename"


@unittest.skipUnless(REFERENCE.exists(), "this system has no Khronos layer utils")
class AsTheKhronosUtils(ScratchTest):
    def check(self, expected, **variables):
        """Both must take that value: the utils print it, and the layer writes a log of that name."""
        self.assertEqual(self.run_program(REFERENCE, KEY, **variables).stdout, expected)
        self.run_program(LAUNCHER, "--", PLAIN_PROGRAM, **variables)
        logs = list(self.folder.glob("*.log"))
        self.assertEqual([log.name for log in logs], [expected] if expected else [])
        for log in logs:
            log.unlink()

    def test_which_file_is_read(self):
        self.check("")
        self.write("vk_layer_settings.txt", f"{KEY} = working.log\n")
        self.check("working.log")
        self.check("working.log", VK_LAYER_SETTINGS_PATH="missing")
        self.write("folder/vk_layer_settings.txt", f"{KEY} = folder.log\n")
        self.check("folder.log", VK_LAYER_SETTINGS_PATH="folder")
        self.write("named.txt", f"{KEY} = named.log\n")
        self.check("named.log", VK_LAYER_SETTINGS_PATH="named.txt")
        self.write("home/.local/share/vulkan/settings.d/vk_layer_settings.txt", f"{KEY} = home.log\n")
        self.check("named.log", VK_LAYER_SETTINGS_PATH="named.txt", HOME=self.folder / "home")
        self.check("home.log", VK_LAYER_SETTINGS_PATH="named.txt", HOME=self.folder / "home", XDG_DATA_HOME="")
        self.write("data/vulkan/settings.d/vk_layer_settings.txt", "# vkconfig's file wins, even when empty\n")
        self.check("", VK_LAYER_SETTINGS_PATH="named.txt")

    def test_how_it_is_read(self):
        for text, expected in [
            (f"{KEY}=tight.log", "tight.log"),
            (f"  {KEY}\t=  with space.log  \r\n", "with space.log"),
            (f"{KEY} = first.log\n{KEY} = last.log\n", "last.log"),
            (f"{KEY} = cut.log# a comment\n#{KEY} = hidden.log\n", "cut.log"),
            (f"{KEY} = a=b.log\n", "a=b.log"),
            ("khronos_validation.log_filename = theirs.log\n", ""),
        ]:
            with self.subTest(text):
                self.write("vk_layer_settings.txt", text)
                self.check(expected)


def shape_of(value):
    """Every field's path, with the type of what it holds."""
    if isinstance(value, dict):
        return {(key, *rest) for key, item in value.items() for rest in shape_of(item)}
    return {("[]", *rest) for item in value for rest in shape_of(item)} if isinstance(value, list) else {(type(value),)}


class TheFirstRelease(ScratchTest):
    def test_its_settings_file_means_the_same(self):
        stored = ROOT / "tests/stored/settings_format_1.txt"
        self.launch("--", GAME, "device", "unreset", "early", *["read"] * 5, VK_LAYER_SETTINGS_PATH=stored)
        ids = [message["id"] for message in messages_in(self.folder / "stored.jsonl")]
        self.assertEqual(ids, [EARLY_RESET, MISTAKE, MISTAKE, "INFO-QueryChecks-summary"])
        self.assertEqual((self.folder / "stored run.log").read_text().count("Validation Error"), 3)

    def test_every_field_of_its_log_is_still_written(self):
        first_log = ROOT / "tests/stored/log_format_1.jsonl"
        self.launch("--summary", "--json", "log", "--baseline", first_log, "--", DEMO, status=1)
        earlier, now = messages_in(first_log), messages_in(self.folder / "log")
        self.assertEqual([now.pop(4)["id"] for _ in range(2)],  # the faults that the stored log lacks
                         ["VUID-vkCmdDispatch-None-08114", "VUID-vkCmdDispatch-imageLayout-00344"])
        self.assertEqual([message["id"] for message in now], [message["id"] for message in earlier])
        for old, new in zip(earlier, now):
            self.assertLessEqual(shape_of(old), shape_of(new))
