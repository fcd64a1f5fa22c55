#include "benchmark/workloads.h"

#include "benchmark/arrays.h"
#include "benchmark/backlogs.h"
#include "benchmark/callers.h"
#include "benchmark/destroys.h"
#include "benchmark/engine.h"
#include "benchmark/faults.h"
#include "benchmark/game.h"
#include "benchmark/materials.h"
#include "benchmark/pools.h"
#include "benchmark/render_graph.h"
#include "benchmark/transitions.h"

#include <string.h>

const Workload game_workloads[] = {
    {"game", "The game's frame", 10000, prepare_level, run_game_frame, .has_shaders = true},
    {"busy-game", "The game's frame, busy form", 10000, prepare_busy_level, run_busy_game_frame, .has_shaders = true},
    {"offset-draw", "A draw with a new dynamic offset", 10000, prepare_level, run_offset_draws, .has_shaders = true},
    {"material-draw", "A draw with another material, at random", 10000, prepare_level, run_material_draws,
     .has_shaders = true},
    {"pipeline-draw", "A draw after a change of pipeline", 10000, prepare_level, run_pipeline_draws,
     .has_shaders = true},
    {"material-write", "Writing a material's five descriptors", 10000, prepare_level, run_material_rewrites,
     .has_shaders = true},
    {"push", "Pushing those five descriptors", 10000, prepare_level, run_pushes, .has_shaders = true},
    {"layout", "Creating and destroying their layout", 10000, prepare_level, run_layout_creations, .has_shaders = true},
    {"same-draw", "A draw with nothing new", 10000, prepare_level, run_same_draws, .has_shaders = true},
    {"index-draw", "A draw with a new pushed index", 10000, prepare_level, run_index_draws, .has_shaders = true},
    {"label", "A label around nothing", 10000, prepare_level, run_labels, .has_shaders = true},
    {"label-draw", "A label around a draw with nothing new", 10000, prepare_level, run_labelled_draws,
     .has_shaders = true},
    {"table-write", "Writing one element of the table", 10000, prepare_level, run_table_writes, .has_shaders = true},
    {"barrier", "A barrier that changes a texture's layout", 10000, prepare_level, run_barriers, .has_shaders = true},
    {NULL},
};

const Workload engine_workloads[] = {
    {"engine", "An engine's frame", 20000, prepare_engine, run_engine_frame},
    {"frame", "A frame of fresh sets and queries", 1, prepare_frames, run_frame},
    {"random-bind", "Binding a long-lived set, in random order", 20000, prepare_engine, run_random_binds},
    {"write", "Writing one descriptor", 20000, prepare_engine, run_single_writes},
    {"transient", "Allocating, writing and binding a transient set", 20000, prepare_engine, run_transient_sets},
    {"churn", "Allocating a set and freeing it, out of order", 20000, prepare_engine, run_churn},
    {"zone", "A label around two timestamps", 20000, prepare_engine, run_zones},
    {"rewrite", "Rewriting a long-lived set and binding it", 20000, prepare_engine, run_updates_between_binds},
    {NULL},
};

const Workload detail_workloads[] = {
    {"pipelined", "The frame of fresh sets, with another in flight", 2, prepare_frames, run_frame},
    {"scattered-engine", "An engine's frame, on handles with no pattern", 20000, prepare_scattered_engine,
     run_engine_frame},
    {"scattered-churn", "Allocating and freeing, on such handles", 20000, prepare_scattered_engine, run_churn},
    {"reset-1", "Host reset of 1 slot", 1, prepare_written, run_host_resets},
    {"read-2", "Read of 2 slots", 2, prepare_written, run_reads},
    {"reset-2048", "Host reset of 2,048 slots", 2048, prepare_written, run_host_resets},
    {"read-2048", "Read of 2,048 slots", 2048, prepare_written, run_reads},
    {"reset-busy", "That reset, with the pool in use", 2048, prepare_beside_work, run_reset_beside_work,
     .is_faulted = true},
    {"read-busy", "That read, with the pool in use", 2048, prepare_beside_work, run_read_beside_work},
    {"timestamp", "A timestamp", 1024, prepare_ascending, run_timestamps},
    {"pair", "A begin and end pair", 1024, prepare_pairs, run_pairs},
    {"bind", "Binding a set", 2048, prepare_sets, run_binds},
    {"allocate", "Allocating a set", 2048, prepare_sets, run_allocations},
    {"batch", "Freeing and allocating, in batches of mixed layouts", 20000, prepare_mixed_pools, run_batched_churn},
    {"writes", "Allocating a set, and six writes in one call", 20000, prepare_materials, run_material_writes},
    {"template", "The same through a template", 20000, prepare_materials, run_material_templates},
    {"bind-3", "Binding three sets, with a dynamic offset", 20000, prepare_materials, run_material_binds},
    {"allocate-3", "Allocating three sets of two layouts", 20000, prepare_materials, run_material_allocations},
    {"bindless", "Writing one descriptor of a bindless array", 20000, prepare_materials, run_bindless_writes},
    {NULL},
};

const Workload shape_workloads[] = {
    {"graph", "A bindless renderer with a render graph", 20000, prepare_render_graph, run_render_graph,
     .has_shaders = true},
    {"chain", "A dispatch of a chain, with its push and two barriers", 1000, prepare_chain, run_chain,
     .has_shaders = true},
    {"large-game", "The game's frame, in a level ten times the size", 100000, prepare_level, run_game_frame,
     .has_shaders = true, .is_slow_to_load = true},
    {NULL},
};

const Workload caller_workloads[] = {
    {"deep-game", "The game's frame, from 30 frames deep", 10000, prepare_level, run_deep_game_frame},
    {"fiber-game", "The same on 64 fibers, which take turns", 10000, prepare_level, run_game_frame_on_fibers},
    {"wrapped-game", "The game's frame, from 2,000 callers of one wrapper", 10000, prepare_level,
     run_game_frame_from_many_callers},
    {"sites", "A draw with another material, from 4,000 call sites", 10000, prepare_level, run_draws_from_many_sites},
    {NULL},
};

const Workload scaling_workloads[] = {
    {"level", "Materials and textures, for the game's frame", 10000, prepare_level, run_game_frame, 100000},
    {"level-draw", "The same, for a draw with another material", 10000, prepare_level, run_material_draws, 100000},
    {"unload", "The same, for destroying a texture that sets hold", 1000, prepare_level, run_unloading, 10000},
    {"live", "Live sets, bound in random order", 20000, prepare_engine, run_random_binds, 200000},
    {"rewrites", "Sets rewritten and bound in one recording, 512 at a time", 5120, prepare_engine, run_batched_updates,
     51200},
    {"array", "Descriptors in one write to a bindless array", 10, prepare_array, run_array_writes, 100000},
    {"dense", "Bindings in a layout", 10, prepare_dense_layout, run_binding_writes, 1000},
    {"sparse", "Bindings with sparse numbers", 10, prepare_sparse_layout, run_binding_writes, 1000},
    {"ascending", "Slots, ascending", 65536, prepare_ascending, run_slots_through_their_life, 655360},
    {"descending", "Slots, descending", 65536, prepare_descending, run_slots_through_their_life, 655360},
    {"scattered", "Slots, scattered", 65536, prepare_scattered, run_slots_through_their_life, 655360},
    {"sets", "Live sets", 2048, prepare_sets, run_sets_through_their_life, 20480},
    {"freeable", "Live sets that can be freed singly", 2048, prepare_freeable_sets, run_sets_through_their_life, 20480},
    {"pools", "Pools that are filled and reset", 100, prepare_groups, run_pools, 1000},
    {"command-buffers", "Command buffers", 32, prepare_groups, run_command_buffers, 320},
    {"in-flight", "Submissions in flight", 16, prepare_groups, run_submissions, 160},
    {"never-waits", "Submissions never waited for", 10000, prepare_never_waits, run_never_waits, 100000},
    {"deferred-poll", "Queries of a deferred batch, polled once", 3000, prepare_backlog, run_poll_of_deferred_batch,
     30000},
    {"deferred-resets", "The same, and as many other slots reset singly", 3000, prepare_backlog,
     run_resets_beside_deferred_batch, 30000},
    {"deferred-batches", "Batches that wait for one host signal", 3000, prepare_backlog, run_deferred_batches, 30000},
    {"split-resets", "Single resets beside a split one, then read", 3000, prepare_backlog, run_split_resets, 30000},
    {NULL},
};

const Workload destroy_workloads[] = {
    {"longest-destroy", "Sets just loaded, for the longest destroy of a view", 100, prepare_loaded_sets,
     run_longest_destroy, 100000},
    {"destroy-wait", "The same, for another thread's longest call meanwhile", 100, prepare_loaded_sets,
     run_wait_beside_destroys, 100000},
    {"frame-destroys", "Views destroyed, for a frame of 10,000 fresh sets", 0, prepare_fresh_frames, run_fresh_frame,
     32},
    {"replace", "Textures in a table, for replacing one", 5000, prepare_replacements, run_replacements, 50000},
    {"held", "Sets in flight that hold an unread view, for destroying it", 1, prepare_loaded_sets,
     run_destroy_of_held_view, 10000},
    {NULL},
};

const Workload array_workloads[] = {
    {"blank-array", "Elements, one of them blank, for a draw that indexes them", 16, prepare_array_with_blank,
     run_array_draws, 4096},
    {"cube-array", "The same with cubes, under two pipelines", 16, prepare_cube_array, run_array_draws, 4096},
    {"unfiltered-array", "The same with one view that cannot be filtered", 16, prepare_array_with_unfiltered,
     run_array_draws, 4096},
    {"empty-table", "Elements of an empty table, for allocating it and resetting its pool", 1000, prepare_empty_table,
     run_table_allocations, 1000000},
    {"table-draw", "Elements of a full table, for recording a draw", 1000, prepare_full_table, run_table_draws,
     1000000},
    {"table-submit", "The same, for submitting a draw", 1000, prepare_full_table, run_table_submits, 1000000},
    {"table-destroy", "The same, for destroying a view in it", 1000, prepare_full_table, run_table_destroys, 1000000},
    {NULL},
};

const Workload layout_workloads[] = {
    {"layers", "Layers of 12 levels moved one by one, with a view of each, for each move", 205, prepare_layers,
     run_layer_moves, 2048},
    {"uploads", "Textures uploaded", 10000, prepare_uploads, run_uploads, 100000},
    {"long-chain", "Dispatches with barriers between each two", 1000, prepare_chain, run_chain, 10000},
    {NULL},
};

const Workload fault_workloads[] = {
    {"09437", "A reset past the end of its pool", 1, prepare_faults, run_resets_past_the_end, .is_faulted = true},
    {"00320", "A write to a freed set", 1, prepare_faults, run_writes_to_freed_set, .is_faulted = true},
    {NULL},
};

const Workload *const workload_lists[] = {game_workloads,
                                          engine_workloads,
                                          detail_workloads,
                                          shape_workloads,
                                          caller_workloads,
                                          scaling_workloads,
                                          destroy_workloads,
                                          array_workloads,
                                          layout_workloads,
                                          fault_workloads,
                                          NULL};

const Workload *find_workload(const char *key) {
    for (const Workload *const *list = workload_lists; *list; list++) {
        for (const Workload *workload = *list; workload->key; workload++) {
            if (strcmp(workload->key, key) == 0)
                return workload;
        }
    }
    give_up("no workload has the key '%s'; `benchmark list` shows them", key);
}
