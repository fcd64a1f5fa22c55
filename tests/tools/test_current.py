"""The cases on current real drivers, under a current loader, and above the current Khronos layer."""

import os
import re
import subprocess
import unittest
from pathlib import Path

from common import BUILD, ROOT

LAVAPIPE = next(Path(os.environ["QUERY_CHECKS_CURRENT_PREFIX"]).glob("share/vulkan/icd.d/lvp*.json"), None)
SWIFTSHADER = Path("/usr/lib/chromium/vk_swiftshader_icd.json")
KHRONOS_LAYER = Path("/usr/lib/chromium/libVkLayer_khronos_validation.so")
RECORD = ROOT / "scripts/rules_on_real_drivers.txt"

# The only errors that the Khronos layer may report: patterns for the case and for the id.
EXPECTED_FROM_KHRONOS = [
    # These let a faulty call through on purpose.
    ("set_binds/sets_for_descriptor_buffers", "08009|08010"),
    ("structures/a_device_without_queues", "queuecount"),
    ("handles/pools_left_at_device_destruction", "05137"),
    # It reports these true faults while they are recorded, before our submit can stop them.
    ("image_barriers/(a_barrier_that_waits_for_nothing|each_dispatch_finds).*", "00344"),
    # It judges each transition of one host call by the layout from before the call.
    ("image_barriers/the_host_moves_at_once", "09229"),
    # Without maintenance9 too, it moves only the slices of a 3D image that an attachment names.
    ("image_passes/a_pass_ends_in_its_final_layout", "09600"),
    # It takes any function of a module for an access, as it does a size query, and a difference in layers for an error.
    ("view_rules/the_common_rules_on_any_driver", "07752|07753|04553|08610|09635|08795"),
    # It takes neither a result nor an event as proof that work has finished.
    ("(proofs|sequences|stages)/.*", "02741|00793"),
    # It does not judge these slots in the order of their execution.
    ("sequences/(a_late_wait|a_host_signal).*", "00830|03864|QueryReset"),
    # It does not count a timestamp's slot for each view.
    ("sequences/each_view_takes_a_slot", "08752"),
    # It wants two lists of mutable types in one order, and does not let the active type travel with a copy.
    ("set_copies/mutable_bindings", "04613|04614"),
    # It refuses the stage NONE, which synchronization2 allows.
    ("timestamps/pool_type_and_stage_bits", "pipelineStage-parameter"),
]


class Current(unittest.TestCase):
    def run_cases(self, driver, *options):
        result = subprocess.run(
            [BUILD / "tests/cases", f"--driver={driver}", *options], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            text=True,
            errors="replace", timeout=900,
        )
        self.assertEqual(
            result.returncode, 0, re.sub(r"(?m)^(\[ +(RUN|OK) |triggered|.*UNSUPPORTED).*\n", "", result.stdout)[-4000:]
        )
        print(driver.name, *options, re.findall(r"(?:PASSED |SKIPPED) +\] \d+", result.stdout))
        return result.stdout

    @unittest.skipUnless(SWIFTSHADER.exists(), "this Chromium has no SwiftShader")
    def test_on_swiftshader(self):
        self.run_cases(SWIFTSHADER)

    @unittest.skipUnless(LAVAPIPE, "there is no current lavapipe, as there is no micromamba")
    def test_on_lavapipe_the_rules_that_the_manual_marks_are_triggered(self):
        triggered = sorted(re.findall(r"(?m)^triggered (VUID-\S+)", self.run_cases(LAVAPIPE, "--triggered")))
        (BUILD / RECORD.name).write_text("\n".join(triggered) + "\n")
        self.assertEqual(set(RECORD.read_text().split()) - set(triggered), set(), f"{BUILD / RECORD.name} has today's list")
        self.run_cases(LAVAPIPE, "--embedded")

    @unittest.skipUnless(LAVAPIPE and KHRONOS_LAYER.exists(), "there is no current lavapipe or Khronos layer")
    def test_to_khronos_what_the_checks_let_through_or_add_is_valid(self):
        found = set()
        for case, output in re.findall(r"(?s)\[ RUN +\] (\S+)(.*?)(?=\[ RUN |\Z)", self.run_cases(LAVAPIPE, "--khronos")):
            found |= {(case, rule) for rule in re.findall(r"(?m)^khronos (\S+)", output)}
        self.assertIn(("set_binds/sets_for_descriptor_buffers", "VUID-VkDescriptorSetAllocateInfo-pSetLayouts-08009"), found)
        self.assertEqual([
            (case, rule) for case, rule in sorted(found)
            if not any(re.fullmatch(cases, case) and re.search(rules, rule) for cases, rules in EXPECTED_FROM_KHRONOS)
        ], [])
