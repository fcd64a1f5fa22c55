"""Shows that the tests can fail: each of these faults, put into a copy of the layer, must be noticed by a quick suite."""

import shutil
import unittest

from common import BUILD, LONG_FORM, ROOT, ScratchTest

QUERY_MUTATIONS = [
    (
        "proof ignores semaphores", "state/submission/deferral.c", "progress_add_edge(progress, (Edge){waiter, signal});",
        "(void)0;",
    ),
    ("no batch is deferred", "state/submission/submission.c", "!waits_are_resolved(progress, waits, count)", "false"),
    ("any timestamp proves its queue", "state/progress/chains.c", "stages == SCOPE_EVERYTHING", "stages"),
    ("barriers chain nothing", "state/progress/chains.c", "if (comes_after(&chained, dependency))", "if (false)"),
    ("every signal has stages", "state/submission/submission.c", "has_stages && submission->runs_commands", "true"),
    ("no result is stale", "state/queries/query_execution.c", "(stale ? CELL_STALE : 0)", "(stale ? 0 : 0)"),
    ("a stopped submit keeps its slots", "state/submission/submission.c", "query_journal_undo(&queue->journal, first);", ""),
    ("a second queue hides the first", "state/progress/last_uses.c", "stamp_queue(word) != stamp_queue(stamp)", "false"),
    ("a stopped submit keeps its sets", "state/submission/submission.c", "journal_restore_cells(&queue->journal);", ""),
    ("views share one slot", "state/commands/command_buffer.c", "view_mask ? bit_count(view_mask) : 1", "1"),
]

WALK = "state/submission/use_walk.c"
SET_MUTATIONS = [
    ("a death keeps the version", "state/descriptors/descriptor_set.c", "STORE(set->version, version + 2);", ""),
    ("a submit leaves sets unused", WALK, "stamp_use(walk, &use->set->uses, stamp);", "(void)0;"),
]

BINDS = "hooks/descriptors/binds.c"
BIND_POINTS = "state/commands/bind_points.c"
DRAW = "state/commands/draw.c"
NEEDS = "state/pipelines/set_needs.h"
CONTENTS = "state/descriptors/set_contents.c"
DRAW_MUTATIONS = [
    ("any layout suits after the first", BIND_POINTS, "bind->layout->hash != point->suited_layout", "!point->suited_layout"),
    ("the short bind takes any layout", "state/commands/bind_points.h", "layout->hash == point->suited_layout && ", ""),
    (
        "the short bind takes any offset", "checks/descriptors/binding.h",
        " || !offsets_fit_set(set, info, offsets->items, taken)", "",
    ),
    (
        "a set bound again keeps its old position", "state/commands/bind_points.h",
        " && use->position == cb->position + 1", "",
    ),
    ("another set is no change", BIND_POINTS, "point->changes |= UINT64_C(1) << number;", ""),
    ("a use serves other needs", DRAW, "bound->needs_id == needs->id && ", ""),
    ("a use serves a later position", DRAW, " && bound->draw_state == state", ""),
    (
        "a draw takes a lost sampler", NEEDS,
        "UNLIKELY(sampler_is_lost(own_sampler, LOAD(descriptor->sampler_life)))", "false",
    ),
    ("a draw takes a lost resource", NEEDS, "!resource_is_lost(resource, LOAD(descriptor->resource_life)) && ", ""),
    ("a draw takes any view", NEEDS, " && !(resource->traits & unsuited)", ""),
    ("any sampler suits any view", NEEDS, "unsuited |= sampler->unsuited_views;", ""),
    ("a recycled set keeps its descriptors", CONTENTS, "STORE(descriptor->type, ACTIVE_UNWRITTEN);", "(void)0;"),
    ("pushes do not add up", BIND_POINTS, "bound->kind == BOUND_PUSHED && bound->set_layout == info->hash", "false"),
    ("a push names nothing", "state/descriptors/storing.c", "*storage->named |= named;", ""),
    ("a submit stamps no sampler", WALK, "is_used ? &sampler->base.uses : ", ""),
    ("a submit takes a lost resource", WALK, "if (UNLIKELY(!is_alive))", "if (false)"),
    ("a stamp hides another queue's", "state/progress/last_uses.h", " | (QUEUE_LIMIT - 1)", ""),
    ("the short stamp is not taken back", "state/progress/last_uses.h", "count + (word < journal->owner)", "count"),
    (
        "a destroy passes over views", "state/submission/resource_uses.c",
        "resource_next_dependent(resource, dependent)", "NULL",
    ),
]

TABLE_MUTATIONS = [
    ("a pushed index is no change", DRAW, "(has_pushed_indices ? CHANGED_WORDS : 0)", "0"),
    ("a push forgets the other words", "state/commands/push_constants.c", "pushed->earlier |= UINT64_C(1) << word;", ""),
    ("an index outlives its recording", "state/commands/command_buffer.h", "cb->pushed_words.earlier = 0;", ""),
    ("an unsure read of a table is a use", WALK, "need->is_partially_bound && !is_sure", "false"),
    ("an element is not stamped", WALK, "stamp_use(walk, descriptor_reads(descriptor), stamp);", "(void)0;"),
]

MOVES = "state/resources/image_moves.c"
LAYOUT_MUTATIONS = [
    ("a move leaves what views found", MOVES, "image_clear_found_layouts(device, image);", ""),
    ("a move clears only one view", "state/resources/image_tracking.c", "resource_put_first(&view->resource);", ""),
    ("mixed layouts merge", "state/resources/image_subresources.c", " || grid->present & (grid->present - 1)", ""),
    (
        "an undone submit keeps its moves", "state/submission/submission.c",
        "image_moves_undo(&queue->movers.items[i]->moves, device);", "(void)0;",
    ),
    ("a move is no use", MOVES, "image_move_is_valid(move) && move->kind != MOVE_EVENT_SET", "false"),
    (
        "a wrong layout is told again", "state/submission/image_reads.c",
        "image_view_forget_layout(device, read->view);", "(void)0;",
    ),
    ("a deferred read trusts what was found", WALK, " || walk->is_deferred)", ")"),
    (
        "deferred reads come before all moves", "state/submission/deferral.c",
        "move_cursor_advance(&moves, (uint32_t)((read->stamp - batch->first) / STAMP_STEP));", "",
    ),
    ("pushed indices ignore the moves", WALK, "if (use->position >= position)", "if (false)"),
]

# The suite that must notice each.
MUTATIONS = {
    "random_programs": QUERY_MUTATIONS,
    "many_sets": SET_MUTATIONS,
    "draw_programs": DRAW_MUTATIONS + TABLE_MUTATIONS + LAYOUT_MUTATIONS,
    "hidden_faults": [
        ("an array keeps its first stamp", "state/submission/array_uses.c", "same->last = max_u64(same->last, stamp);", ""),
        ("the samplers' set is no change", DRAW, " | needs->related_sets | ", " | "),
        ("a stopped draw leaves its marks", "hooks/commands/draws.c", "point->draw_state = NO_DRAW_STATE;", ""),
    ],
    "bindless_tables": [
        ("written elements are not counted", CONTENTS, "change && binding->written_count_word != NOT_STORED", "false"),
    ],
    "out_of_sight": [
        (
            "a seen signal is forgotten", "state/progress/timeline.c",
            "if (!progress_has_replayed(progress, point->stamp))", "if (false)",
        ),
    ],
    "proofs": [
        (
            "a split reset is proved in part", "state/queries/split_resets.c",
            "split ? split->slots :", "false ? split->slots :",
        ),
    ],
    "sets_in_use": [
        (
            "an update breaks no bind", "state/descriptors/storing.c",
            "LOAD(to.set->version) & VERSION_BOUND", "false",
        ),
    ],
    "draw_sets": [("a higher set always suits", BIND_POINTS, "suits_all &= !differs;", "(void)0;")],
}


class Texts(unittest.TestCase):
    def test_each_mutation_still_applies(self):
        for mutations in MUTATIONS.values():
            for story, name, old, _ in mutations:
                with self.subTest(story):
                    self.assertEqual((ROOT / "layer" / name).read_text().count(old), 1)


@unittest.skipUnless(LONG_FORM, "it builds the layer once for each fault")
class Mutations(ScratchTest):
    def test_a_quick_suite_notices_each_fault(self):
        copy = self.folder / "copy"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns("build*", ".*"))
        self.run_program("cmake", "-S", copy, "-B", "build", "-DCMAKE_BUILD_TYPE=Debug", "-DBUILD_TESTING=OFF")
        for suite, mutations in MUTATIONS.items():
            self.run_suite(suite, status=0)
            for story, name, old, new in mutations:
                with self.subTest(story):
                    path = copy / "layer" / name
                    text = path.read_text()
                    path.write_text(text.replace(old, new))
                    try:
                        self.assertIn(f"FAILED  ] {suite}/", self.run_suite(suite, status=1))
                        print(f"{suite} notices that {story}", flush=True)
                    finally:
                        path.write_text(text)

    def run_suite(self, suite, status):
        """In its quick form, on the copy's layer."""
        self.run_program("cmake", "--build", "build", "--parallel", "4", "--target", "layer")
        result = self.run_program(
            BUILD / "tests/cases", f"--layer-root={self.folder / 'build'}", suite, status=status, QUERY_CHECKS_LONG_TESTS="",
        )
        return result.stdout + result.stderr
