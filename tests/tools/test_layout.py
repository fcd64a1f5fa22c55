"""The direction of includes, read from the sources."""

import graphlib
import re
import shutil
import subprocess
import unittest

from common import ROOT

LAYER = ROOT / "layer"
# From the bottom up. The subjects of one set do not know each other.
FOLDERS = ["base", "spirv", "report", "state", "checks", "hooks"]
SUBJECTS = [{""}, {"common"}, {"objects"}, {"progress"}, {"resources"}, {"queries", "descriptors"}, {"pipelines"},
            {"commands"}, {"submission"}]
PORTABLE = {"errno", "inttypes", "stdarg", "stdatomic", "stdbool", "stddef", "stdint", "stdio", "stdlib", "string"}
INTRINSICS = {"intrin", "emmintrin"}


def includes_by_module():
    """A module is a header and its source file, named by their path without the suffix."""
    graph = {}
    for path in LAYER.rglob("*.[ch]"):
        module = path.relative_to(LAYER).with_suffix("").as_posix()
        graph.setdefault(module, set()).update(set(re.findall(r'#include "(\w+/.+)\.h"', path.read_text())) - {module})
    return graph


def place_of(module):
    folder, *subject, _ = module.split("/")
    subject = "".join(subject)
    return (FOLDERS.index(folder), next(level for level, subjects in enumerate(SUBJECTS) if subject in subjects)), subject


def faults_of(graph):
    faults = []
    for module, included in graph.items():
        for other in included:
            (height, subject), (other_height, other_subject) = place_of(module), place_of(other)
            if other_height > height or (other_height == height and other_subject != subject):
                faults.append(f"{module} includes {other}")
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        faults.append("a circle: " + " ".join(sorted(set(error.args[1]))))
    return faults


class Layout(unittest.TestCase):
    def test_includes_point_down_and_close_no_circle(self):
        graph = includes_by_module()
        self.assertIn("state/objects/object", graph["state/objects/device"])
        self.assertEqual(faults_of(graph), [])

    def test_each_kind_of_fault_is_noticed(self):
        for low, high in [("base/a", "report/b"), ("state/objects/a", "state/progress/b"),
                          ("state/queries/a", "state/descriptors/b")]:
            self.assertEqual(faults_of({low: {high}}), [f"{low} includes {high}"])
        self.assertEqual(faults_of({"base/a": {"base/b"}, "base/b": {"base/a"}}), ["a circle: base/a base/b"])

    def test_only_the_platform_asks_the_system(self):
        for path in LAYER.rglob("*.[ch]"):
            if not path.name.startswith("platform"):
                allowed = PORTABLE | INTRINSICS if path.name == "compiler.h" else PORTABLE
                self.assertLessEqual(set(re.findall(r"#include <(?!vulkan/)(.+)\.h>", path.read_text())), allowed, path)

    def test_only_one_header_knows_the_compilers_extensions(self):
        for path in [*LAYER.rglob("*.[ch]"), *ROOT.glob("launcher/**/*.[ch]"), *ROOT.glob("generated/*"),
                     *ROOT.glob("include/*")]:
            if path.name != "compiler.h":
                self.assertNotRegex(
                    path.read_text(), r"__(attribute|builtin|typeof|extension|int128|asm|thread|auto_type)", path
                )

    def test_no_two_files_have_a_variable_of_one_name(self):
        # The linked-in library is one unit, in which they would silently be the same variable.
        names = [name for path in LAYER.rglob("*.c") if not path.name.startswith("platform")
                 for name in re.findall(r"(?m)^(?:static [^=(){}\n]*|\} )\b(\w+)(?:\[\w*\])*(?: =.*|;.*)$", path.read_text())
                 if name.islower()]
        self.assertEqual([name for name in names if names.count(name) > 1], [])

    @unittest.skipUnless(shutil.which("ctags"), "ctags is not installed")
    def test_ctags_finds_every_hook(self):
        tags = subprocess.check_output(["ctags", "-x", "--c-kinds=f", *LAYER.glob("hooks/*/*.c")], text=True)
        hooks = set(re.findall(r"\bhook_vk\w+", (ROOT / "generated/entry_points.h").read_text()))
        self.assertEqual(set(re.findall(r"^hook_vk\w+", tags, re.M)), hooks)
