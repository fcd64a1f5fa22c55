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
    ("an update breaks no bind", "state/descriptors/set_update.c", "LOAD(to->set->version) & VERSION_BOUND", "false"),
    ("a stopped submit keeps its sets", "state/submission/submission.c", "take_back_uses(queue, first);", ""),
    ("views share one slot", "state/commands/command_buffer.c", "view_mask ? bit_count(view_mask) : 1", "1"),
]

# The model of many sets must notice these.
SET_MUTATIONS = [
    ("a death keeps the version", "state/descriptors/descriptor_set.c", "STORE(set->version, version + 2);", ""),
    (
        "a submit leaves sets unused", "state/submission/submission.c",
        "last_uses_add(&use->set->uses, progress, &queue->journal, stamp_at(base, use->position))", "true",
    ),
]

# And the model of draws these.
BIND_POINTS = "state/commands/bind_points.c"
DRAW_MUTATIONS = [
    ("any layout suits after the first", BIND_POINTS, "bind->layout->hash != point->suited_layout", "!point->suited_layout"),
    ("an approval outlasts its layout", BIND_POINTS, "bound->is_approved = false;", ""),
    ("an approval suits every pipeline", BIND_POINTS, "bound->needs == needs->hash && ", ""),
]

# These need more kinds of sets and views than that model has.
DRAW_CASE_MUTATIONS = [
    ("a higher set always suits", BIND_POINTS, "suits_all &= !differs;", "(void)0;"),
    ("an approval outlasts a destroyed view", BIND_POINTS, "!doubtful_bindings(needs, bound->set)", "true"),
    ("a write keeps a binding ordinary", "state/descriptors/set_update.c", "if (ordinary & bits)", "if (false)"),
    ("a write keeps an approval", "state/descriptors/set_update.c", "ordinary || LOAD(contents->has_approvals)", "ordinary"),
]


class Texts(unittest.TestCase):
    def test_each_mutation_still_applies(self):
        for story, name, old, _ in MUTATIONS + SET_MUTATIONS + DRAW_MUTATIONS + DRAW_CASE_MUTATIONS:
            with self.subTest(story):
                self.assertEqual((ROOT / "layer" / name).read_text().count(old), 1)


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
        self.check_faults(copy, run_suite, "many_sets", SET_MUTATIONS, r"many_sets/\w+")
        self.check_faults(copy, run_suite, "draw_programs", DRAW_MUTATIONS, r"FAILED  \] draw_programs/\w+")
        self.check_faults(copy, run_suite, "draw_sets", DRAW_CASE_MUTATIONS, r"FAILED  \] draw_sets/\w+")

    def check_faults(self, copy, run_suite, suite, mutations, complaint):
        run_suite(suite, 0, QUERY_CHECKS_LONG_TESTS="")
        for story, name, old, new in mutations:
            with self.subTest(story):
                path = copy / "layer" / name
                text = path.read_text()
                path.write_text(text.replace(old, new))
                try:
                    disagreement = re.search(complaint, run_suite(suite, 1))
                    self.assertIsNotNone(disagreement)
                    print(f"{story}: {disagreement[0]}")
                finally:
                    path.write_text(text)
