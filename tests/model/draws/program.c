#include "model/draws/program.h"

#include "model/draws/commands.h"
#include "model/draws/host.h"
#include "model/draws/moves.h"
#include "model/draws/queues.h"
#include "model/draws/scene.h"

static Recording *const uploads = &world.recordings[0];

// Of one image, or of all for NULL.
static void submit_moves_to_rest(Resource *image) {
    if (usage_of(uploads))
        finish_all_work();
    begin_recording(uploads);
    for (uint32_t i = 0; i < IMAGES; i++) {
        if (!image || world.images[i] == image)
            record_move_to_rest(uploads, world.images[i]);
    }
    end_recording(uploads);
    submit_recording(uploads);
}

static void stream(void) {
    Resource *image = destroy_some_resource();
    if (image && !is_careless())
        submit_moves_to_rest(image);
}

static void fill_idle_sets(void) {
    FOR_ALL (Set, set, world.sets) {
        if (!usage_of(set))
            fill_set(set);
    }
}

static void start_afresh(void) {
    submit_moves_to_rest(NULL);
    finish_all_work();
    fill_idle_sets();
}

static void record_some_command(Recording *recording) {
    static void (*const commands[])(Recording * recording) = {
        record_some_dispatch, record_some_dispatch,  record_some_dispatch, record_some_dispatch,
        record_some_dispatch, record_some_pipeline,  record_some_pipeline, record_some_set,
        record_some_set,      record_some_index,     record_some_label,    record_some_label,
        record_some_event,    record_some_secondary, record_some_moves,    record_some_moves,
    };
    commands[pick(LENGTH_OF(commands))](recording);
}

// Records a stretch, submits, or begins again.
static void go_on_with_some_recording(void) {
    Recording *recording = &world.recordings[1 + pick(LENGTH_OF(world.recordings) - 1)];
    bool is_primary = recording < &world.recordings[PRIMARIES];
    if (recording->is_ended && !usage_of(recording) && !one_in(3))
        begin_recording(recording);
    for (uint32_t count = pick(12); count > 0 && can_record(recording); count--)
        record_some_command(recording);
    if (!recording->is_ended && (!can_record(recording) || !one_in(3)))
        end_recording(recording);
    if (recording->is_ended && is_primary && !one_in(4))
        submit_recording(recording);
}

static void take_step(void) {
    static const struct {
        uint32_t weight;
        void (*take)(void);
    } steps[] = {
        {36, go_on_with_some_recording},
        {10, write_some_descriptor},
        {5, copy_some_descriptor},
        {9, stream},
        {8, fill_idle_sets},
        {1, free_some_set},
        {2, reset_some_pool},
        {14, prove_some_batch},
        {9, see_some_event},
        {3, signal_from_host},
        {1, finish_all_work},
        {2, start_afresh},
    };
    size_t index = 0;
    for (uint32_t choice = pick(100); choice >= steps[index].weight; index++)
        choice -= steps[index].weight;
    steps[index].take();
}

void run_draw_program(uint64_t seed, uint32_t steps, bool traces) {
    static const uint32_t carelessness[] = {0, 3, 8, 20};
    memset(&world, 0, offsetof(DrawModel, resources));
    world.seed = seed;
    world.random = seed * UINT64_C(0x9E3779B97F4A7C15);
    world.traces = traces;
    world.carelessness = carelessness[seed % LENGTH_OF(carelessness)];
    world.mutes_warnings = one_in(4);
    set_setting("MESSAGE_ID_FILTER",
                world.mutes_warnings ? ADVICE("descriptor-may-be-invalid") "," ADVICE("view-may-not-suit") "," ADVICE(
                                           "resource-may-be-in-use") "," ADVICE("image-layout-may-differ")
                                     : "");
    set_setting("CHECK_IMAGE_LAYOUTS", "true");
    // Most of the time would go into the places of the messages.
    set_setting("SOURCE_LINES", "false");
    set_setting("STACK_DEPTH", seed % 16 ? "1" : "8");
    session.driver->reuse_handles = false;
    RESTART(0);
    variant = one_in(2) ? VARIANT_PLAIN : VARIANT_SECOND_VERSIONS;
    create_scene();
    session.driver->reuse_handles = one_in(2);
    session.driver->set_handles = one_in(2) ? SETS_REPEAT_AFTER_RESET : SETS_ALWAYS_NEW;
    FOR_ALL (Recording, recording, world.recordings)
        begin_recording(recording);
    start_afresh();
    for (world.step = 1; world.step <= steps; world.step++)
        take_step();
    finish_all_work();
}
