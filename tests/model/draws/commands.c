#include "model/draws/commands.h"

#include "model/draws/reads.h"
#include "model/draws/scene.h"

#define NAME(recording) NUMBER_OF(recording, world.recordings)
#define COMMAND(name) ((PFN_##name)vkGetDeviceProcAddr(session.device, #name))

enum { OPS_OF_A_STEP = 64 }; // at most

static void add_op(Recording *recording, Op op) {
    recording->ops[recording->op_count++] = op;
}

static void forget_state(Recording *recording) {
    recording->layout = NULL;
    memset(recording->bound, 0, sizeof(recording->bound));
    memset(recording->has_word, 0, sizeof(recording->has_word));
}

void begin_recording(Recording *recording) { // NOLINT(misc-no-recursion)
    NARRATE("begin %d", NAME(recording));
    if (!recording->is_ended)
        MUST(vkResetCommandBuffer(recording->handle, 0));
    MUST(try_begin(recording->handle, 0, NULL));
    compare_messages();
    recording->version++;
    recording->is_ended = recording->had_error = false;
    recording->open_labels = recording->op_count = 0;
    forget_state(recording);
    if (NAME(recording) >= PRIMARIES)
        restart_broken_recordings();
}

void restart_broken_recordings(void) { // NOLINT(misc-no-recursion)
    FOR_ALL (Recording, recording, world.recordings) {
        FOR_EACH_OF (const Op, op, recording->ops, recording->is_ended ? 0 : recording->op_count) {
            if ((op->type == BIND_OP && op->set->version != op->version) ||
                (op->type == EXECUTE_OP && op->secondary->version != op->version))
                begin_recording(recording);
        }
    }
}

void end_recording(Recording *recording) {
    NARRATE("end %d", NAME(recording));
    for (; recording->open_labels; recording->open_labels--)
        vkCmdEndDebugUtilsLabelEXT(recording->handle);
    (void)vkEndCommandBuffer(recording->handle);
    compare_messages();
    recording->is_ended = true;
}

bool can_record(const Recording *recording) {
    bool is_invalid = judge_lives(recording, INVALID_AT_SUBMIT, false);
    foresee_nothing();
    return !recording->is_ended && !is_invalid && recording->op_count < MOST_OPS - OPS_OF_A_STEP;
}

static PipelineLayout *choose_pipeline_layout(const Recording *recording) {
    if (recording->layout && !one_in(5))
        return recording->layout;
    return &world.layouts[one_in(2) ? 0 : pick(PIPELINE_LAYOUTS)];
}

void record_some_pipeline(Recording *recording) {
    recording->layout = choose_pipeline_layout(recording);
    recording->shader = &model_shaders[pick(SHADERS - !is_careless())]; // the last wants a cube
    NARRATE("%d: bind %s of layout %d", NAME(recording), recording->shader->name,
            NUMBER_OF(recording->layout, world.layouts));
    vkCmdBindPipeline(recording->handle, POINT, pipeline_for(recording->layout, recording->shader));
    compare_messages();
}

static void occupy(Recording *recording, const PipelineLayout *layout, uint32_t number, Set *set) {
    Bound *bound = recording->bound;
    bool differs = bound[number].layout && !are_compatible_for(bound[number].layout, layout, number);
    for (uint32_t i = 0; i < SET_NUMBERS; i++) {
        if (bound[i].layout && (i < number ? !are_compatible_for(bound[i].layout, layout, i) : i > number && differs))
            bound[i] = (Bound){layout};
    }
    if (!set && !bound[number].is_pushed)
        recording->pushed = (Descriptors){0};
    bound[number] = (Bound){layout, set, !set};
}

static void push_material(Recording *recording, const PipelineLayout *layout, uint32_t number) {
    enum { MOST = MOST_BINDINGS * MOST_ELEMENTS };
    VkWriteDescriptorSet writes[MOST];
    VkDescriptorImageInfo images[MOST];
    VkDescriptorBufferInfo buffers[MOST];
    uint32_t count = 0;
    NARRATE("%d: push with layout %d", NAME(recording), NUMBER_OF(layout, world.layouts));
    occupy(recording, layout, number, NULL);
    FOR_ALL (const Slot, binding, world.set_layouts[PUSHED_MATERIAL].bindings) {
        for (uint32_t element = 0; element < binding->count; element++) {
            Descriptor *descriptor = &recording->pushed.at[binding->number][element];
            if (count && (descriptor->is_written ? !one_in(3) : is_careless()))
                continue;
            *descriptor = choose_descriptor(PUSHED_MATERIAL, binding->number);
            writes[count] =
                describe_write(VK_NULL_HANDLE, binding, element, *descriptor, &images[count], &buffers[count]);
            count++;
            add_op(recording, (Op){PUSH_OP, .pushed = descriptor->resource});
            if (descriptor->sampler)
                add_op(recording, (Op){PUSH_OP, .pushed = descriptor->sampler});
        }
    }
    vkCmdPushDescriptorSetKHR(recording->handle, POINT, layout->handle, number, count, writes);
    compare_messages();
}

// One set, or at times the next ones with it.
static void bind_some(Recording *recording, const PipelineLayout *layout, uint32_t first) {
    if (layout->sets[first] == PUSHED_MATERIAL) {
        push_material(recording, layout, first);
        return;
    }
    Set *sets[SET_NUMBERS];
    VkDescriptorSet handles[SET_NUMBERS];
    uint32_t count = 0;
    do {
        uint32_t number = first + count;
        Set *set = one_in(2) ? recording->bound[number].set : NULL;
        while (!set || set->layout != layout->sets[number])
            set = &world.sets[pick(SETS)];
        NARRATE("%d: bind set %d as %u with layout %d", NAME(recording), NUMBER_OF(set, world.sets), number,
                NUMBER_OF(layout, world.layouts));
        sets[count] = set;
        handles[count++] = set->handle;
    } while (first + count < SET_NUMBERS && layout->sets[first + count] != PUSHED_MATERIAL && one_in(3));
    const Descriptor *object = &sets[0]->descriptors.at[OBJECT_BINDING][0];
    bool passes_end = first == 0 && object->is_written && is_alive(object->resource) && is_careless();
    uint32_t offset = passes_end ? BUFFER_SIZE : pick(BUFFER_SIZE / BUFFER_RANGE) * BUFFER_RANGE;
    foresee(passes_end ? ONLY(OFFSET_PAST_END) : 0, true, NULL);
    vkCmdBindDescriptorSets(recording->handle, POINT, layout->handle, first, count, handles, first == 0, &offset);
    if (compare_messages())
        return;
    for (uint32_t i = 0; i < count; i++) {
        occupy(recording, layout, first + i, sets[i]);
        add_op(recording, (Op){BIND_OP, sets[i]->version, .set = sets[i]});
    }
}

void record_some_set(Recording *recording) {
    const PipelineLayout *layout = choose_pipeline_layout(recording);
    bind_some(recording, layout, pick(SET_NUMBERS));
}

void record_some_index(Recording *recording) {
    uint32_t first = pick(PUSHED_WORDS);
    uint32_t count = 1 + pick(PUSHED_WORDS - first);
    for (uint32_t i = first; i < first + count; i++) {
        uint32_t length = (i ? binding_of(MATERIAL, DECALS_BINDING) : binding_of(TABLE, TABLE_BINDING))->count;
        recording->has_word[i] = true;
        recording->words[i] = is_careless() && one_in(2) ? (one_in(2) ? length : UINT32_MAX) : pick(length);
        NARRATE("%d: push %u as word %u", NAME(recording), recording->words[i], i);
    }
    vkCmdPushConstants(recording->handle, choose_pipeline_layout(recording)->handle, VK_SHADER_STAGE_COMPUTE_BIT,
                       first * (uint32_t)sizeof(uint32_t), count * (uint32_t)sizeof(uint32_t),
                       &recording->words[first]);
    compare_messages();
}

static void dispatch(VkCommandBuffer cb, Running running) {
    if (running != MAY_RUN) {
        vkCmdDispatch(cb, 1, running == RUNS_SURELY, 1);
    } else if (one_in(2)) {
        COMMAND(vkCmdDispatchIndirect)(cb, world.arguments, 0);
    } else {
        COMMAND(vkCmdBeginConditionalRenderingEXT)
        (cb, &(VkConditionalRenderingBeginInfoEXT){VK_STRUCTURE_TYPE_CONDITIONAL_RENDERING_BEGIN_INFO_EXT, NULL,
                                                   world.arguments});
        vkCmdDispatch(cb, 1, 1, 1);
        COMMAND(vkCmdEndConditionalRenderingEXT)(cb);
    }
}

void record_some_dispatch(Recording *recording) {
    if (!recording->layout)
        record_some_pipeline(recording);
    for (uint32_t number = 0; number < SET_NUMBERS; number++) {
        if (!is_bound_for_pipeline(recording, number) && !is_careless())
            bind_some(recording, recording->layout, number);
    }
    if (one_in(2))
        record_some_index(recording);
    Running running = one_in(6) ? (one_in(3) ? RUNS_NOTHING : MAY_RUN) : RUNS_SURELY;
    uint32_t op_count = recording->op_count;
    judge_draw(recording, running);
    bool goes_down = is_error_required() && one_in(16);
    NARRATE("%d: dispatch, running %d%s", NAME(recording), running, goes_down ? ", unstopped" : "");
    inbox.stop_on_error = !goes_down;
    dispatch(recording->handle, running);
    inbox.stop_on_error = true;
    if (compare_messages() && !goes_down)
        recording->op_count = op_count;
    recording->had_error |= goes_down;
}

void record_some_label(Recording *recording) {
    bool opens = !recording->open_labels || one_in(2);
    NARRATE("%d: %s a label", NAME(recording), opens ? "open" : "close");
    if (opens)
        push_label(recording->handle, "A pass");
    else
        vkCmdEndDebugUtilsLabelEXT(recording->handle);
    recording->open_labels += opens ? 1 : -1U;
    compare_messages();
}

void record_some_event(Recording *recording) {
    if (world.event_count == MOST_EVENTS)
        return;
    Event *event = &world.events[world.event_count++];
    *event = (Event){new_event()};
    NARRATE("%d: set event %d", NAME(recording), NUMBER_OF(event, world.events));
    set_event(recording->handle, event->handle, ALL_COMMANDS, ALL_COMMANDS);
    compare_messages();
    add_op(recording, (Op){EVENT_OP, .event = event});
}

void record_some_secondary(Recording *recording) {
    Recording *secondary = &world.recordings[PRIMARIES + pick(SECONDARIES)];
    if (NAME(recording) >= PRIMARIES || recording->op_count + secondary->op_count >= MOST_OPS)
        return;
    if (!secondary->is_ended)
        end_recording(secondary);
    NARRATE("%d: execute %d", NAME(recording), NAME(secondary));
    judge_lives(secondary, INVALID_SECONDARY, true);
    vkCmdExecuteCommands(recording->handle, 1, &secondary->handle);
    if (compare_messages())
        return;
    add_op(recording, (Op){EXECUTE_OP, secondary->version, .secondary = secondary});
    FOR_EACH_OF (const Op, op, secondary->ops, secondary->op_count)
        add_op(recording, *op);
    recording->had_error |= secondary->had_error;
    forget_state(recording);
    restart_broken_recordings();
}
