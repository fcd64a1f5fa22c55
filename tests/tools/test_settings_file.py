import unittest

from common import BUILD, LAUNCHER, PLAIN_PROGRAM, ScratchTest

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
