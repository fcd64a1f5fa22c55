"""Shows that the model can fail: each of these faults, put into a copy of the layer, must make it disagree."""

import re
import shutil
import unittest

from common import LONG_FORM, ROOT, ScratchTest

MUTATIONS = [
    (
        "proof ignores semaphores", "state/submission/deferral.c", "progress_add_edge(progress, (Edge){waiter, signal});",
        "(void)0;",
    ),
    ("no batch is deferred", "state/submission/submission.c", "!waits_are_resolved(progress, waits, count)", "false"),
    ("any timestamp proves its queue", "state/progress/chains.c", "stages == SCOPE_EVERYTHING", "stages"),
    ("barriers chain nothing", "state/progress/chains.c", "if (comes_after(&chained, dependency))", "if (false)"),
    ("every signal has stages", "state/submission/submission.c", "has_stages && submission->runs_commands", "true"),
    (
        "a seen signal is forgotten", "state/progress/timeline.c", "if (!progress_has_placed(progress, point->stamp))",
        "if (false)",
    ),
    ("no result is stale", "state/queries/query_execution.c", "(stale ? CELL_STALE : 0)", "(stale ? 0 : 0)"),
    ("a split reset is proved in part", "state/queries/split_resets.c", "split ? split->slots :", "false ? split->slots :"),
    ("a stopped submit keeps its slots", "state/submission/submission.c", "query_journal_undo(&queue->journal, first);", ""),
    ("a second queue hides the first", "state/progress/last_uses.c", "stamp_queue(word) != stamp_queue(stamp)", "false"),
    ("an update breaks no bind", "state/descriptors/set_update.h", "if (!target.disturbs ||", "if (true ||"),
    ("a stopped submit keeps its sets", "state/submission/submission.c", "take_back_set_uses(queue, first);", ""),
    ("views share one slot", "state/commands/command_buffer.c", "view_mask ? bit_count(view_mask) : 1", "1"),
]

# These are in the short cuts on sets, which have a suite of their own.
SET_MUTATIONS = [
    ("an update keeps the seal", "state/descriptors/set_update.h", "set_store_unseal(device->sets, target.set);", ""),
    ("a free keeps the seal", "state/descriptors/set_lives.c", "slot_unseal(slot);", "(void)slot;"),
    ("a free of several keeps the seals", "state/descriptors/set_lives.c", "set_store_unseal(device->sets, set);", ""),
    (
        "a spare share outlasts a reset", "state/descriptors/budget.c",
        "budget) {\n    STORE(budget->spare_count, 0);", "budget) {",
    ),
    ("spare shares count as one", "state/descriptors/budget.c", "count * demand->count", "demand->count"),
    ("a trial has no spare shares", "state/descriptors/budget.c", ".spare_count = LOAD(budget->spare_count),", ""),
    ("a reset keeps the seals", "state/descriptors/set_lives.c", "LOAD(chunk->group) == LASTING_GROUP ?", "false ?"),
    ("a stopped submit stays pending", "state/descriptors/set_uses.c", "pending->runs[i].last = 0;", "continue;"),
    (
        "a reset loses pending binds", "state/commands/command_buffer.c",
        "set_store_write_out_uses(cb->device, EVERY_GROUP);", "return;",
    ),
    ("a null set passes as sealed", "state/descriptors/set_table.h", "(definition) - 1)", "(definition))"),
    ("unfiled sets are never found", "state/descriptors/set_lives.c", "unfiled_sets_note_live(unfiled);", "return;"),
]

UPDATE_MUTATIONS = [
    ("a run of writes spans sets", "checks/descriptors/plain_updates.h", " && writes[length].dstSet == handle", ""),
    ("a first write stands for any", "checks/descriptors/plain_updates.h", "!binding_stands_for(to->binding, binding)", "0"),
    ("a first entry stands for any", "state/descriptors/update_template.c", "!binding_stands_for(first, binding)", "false"),
    ("a variable binding is full", "checks/descriptors/plain_updates.h", "binding_count_in(set, binding)", "binding->count"),
    ("any variable binding is plain", "checks/descriptors/plain_updates.h", "binding_is_plain(binding) && ", ""),
    ("a template fits any count", "state/descriptors/definition.h", "<= binding->plain_count", "<= binding->count"),
]

TABLE_MUTATIONS = [("a stuck count stays", "state/descriptors/set_table.c", "+= !is_counted", "= 0")]


@unittest.skipUnless(LONG_FORM, "it builds the layer once for each fault")
class Mutations(ScratchTest):
    def test_the_model_notices_each_fault(self):
        copy = self.folder / "copy"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns("build*", ".*"))
        self.run_program("cmake", "-S", copy, "-B", "build", "-DCMAKE_BUILD_TYPE=Debug")

        def run_suite(suite, status, **variables):
            self.run_program("cmake", "--build", "build", "--parallel", "4", "--target", "cases")
            return self.run_program("build/tests/cases", suite, status=status, **variables).stderr

        self.check_faults(copy, run_suite, "random_programs", MUTATIONS, r"seed \d+: the model says")
        self.check_faults(copy, run_suite, "set_shortcuts", SET_MUTATIONS, r"set_shortcuts/\w+")
        self.check_faults(copy, run_suite, "wide_updates", UPDATE_MUTATIONS, r"wide_updates/\w+")
        self.check_faults(copy, run_suite, "set_table", TABLE_MUTATIONS, r"set_table/\w+")

    def check_faults(self, copy, run_suite, suite, mutations, complaint):
        run_suite(suite, 0, QUERY_CHECKS_LONG_TESTS="")
        for story, name, old, new in mutations:
            with self.subTest(story):
                path = copy / "layer" / name
                text = path.read_text()
                self.assertEqual(text.count(old), 1)
                path.write_text(text.replace(old, new))
                try:
                    disagreement = re.search(complaint, run_suite(suite, 1))
                    self.assertIsNotNone(disagreement)
                    print(f"{story}: {disagreement[0]}")
                finally:
                    path.write_text(text)
