"""Real programs on the current lavapipe, where they use newer parts of Vulkan."""

import os
import unittest
from pathlib import Path

from common import LONG_FORM
from test_real_programs import ProgramsOnScreen

PREFIX = Path(os.environ["QUERY_CHECKS_CURRENT_PREFIX"])
LAVAPIPE = next(PREFIX.glob("share/vulkan/icd.d/lvp*.json"), None)


@unittest.skipUnless(LONG_FORM, "these programs are for the long form")
@unittest.skipUnless(LAVAPIPE, "there is no current lavapipe, as there is no micromamba")
class CurrentPrograms(ProgramsOnScreen):
    def test_supertuxkart_with_bindless_textures(self):
        # The driver needs a later C++ library than the one that the game would load.
        self.race_karts(VK_ICD_FILENAMES=LAVAPIPE, LD_PRELOAD=PREFIX / "lib/libstdc++.so.6")

    def test_gtk(self):
        messages = self.compare(
            [str(PREFIX / "bin/gtk4-demo"), "--run=fishbowl", "--autoquit"], VK_ICD_FILENAMES=LAVAPIPE,
            GSK_RENDERER="vulkan", GDK_BACKEND="x11", GDK_DISABLE="gl", GTK_A11Y="none",
        )
        self.assertEqual(messages, [])
        self.assert_draws_were_checked(1)
