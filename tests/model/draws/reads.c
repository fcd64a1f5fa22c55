#include "model/draws/reads.h"

#include "model/draws/scene.h"

typedef enum { AT_DRAW, AT_SUBMIT } Time;

bool are_compatible_for(const PipelineLayout *a, const PipelineLayout *b, uint32_t number) {
    return memcmp(a->sets, b->sets, (number + 1) * sizeof(*a->sets)) == 0;
}

bool is_bound_for_pipeline(const Recording *recording, uint32_t number) {
    const Bound *bound = &recording->bound[number];
    return (bound->set || bound->is_pushed) && are_compatible_for(bound->layout, recording->layout, number);
}

static VkDescriptorBindingFlags flags_of(const Read *read) {
    return binding_of(read->layout, read->access->binding)->flags;
}

static bool is_sure(const Read *read) {
    return read->running == RUNS_SURELY && !read->access->is_behind_branch;
}

static bool is_freed(const Read *read) {
    return read->set && read->set->life != read->life;
}

const Descriptor *descriptor_in_set(const Read *read) {
    return read->set && !is_freed(read) && read->naming < ANY
               ? &read->set->descriptors.at[read->access->binding][read->element]
               : NULL;
}

static const Descriptor *descriptor_of(const Read *read) {
    return descriptor_in_set(read) ? descriptor_in_set(read) : &read->pushed;
}

static bool is_dead(const Descriptor *descriptor) {
    return !is_alive(descriptor->resource) || !is_alive(descriptor->sampler);
}

static bool is_valid(const Descriptor *descriptor) {
    return descriptor->is_written && !is_dead(descriptor);
}

static bool is_blank(const Descriptors *descriptors, uint32_t binding) {
    FOR_ALL (const Descriptor, descriptor, descriptors->at[binding]) {
        if (descriptor->is_written)
            return false;
    }
    return true;
}

static Time time_of(const Read *read) {
    return flags_of(read) & AFTER_BIND || read->access->index < 0 ? AT_SUBMIT : AT_DRAW;
}

static Time time_of_filter(const Read *read) {
    const Access *sampler = read->access->sampler;
    return sampler && binding_of(TABLE, sampler->binding)->flags & AFTER_BIND ? AT_SUBMIT : time_of(read);
}

static Findings view_faults(const Read *read) {
    const Resource *view = descriptor_of(read)->resource;
    Reading reading = read->access->reading;
    if (reading == NO_IMAGE || !view)
        return 0;
    bool is_integer = view->format == VK_FORMAT_R8G8B8A8_UINT || view->range.aspectMask == VK_IMAGE_ASPECT_STENCIL_BIT;
    bool is_color = view->range.aspectMask == VK_IMAGE_ASPECT_COLOR_BIT;
    return (view->is_cube != (reading == SAMPLED_CUBE) ? ONLY(WRONG_DIMENSION) : 0) |
           (is_integer ? ONLY(WRONG_NUMBERS) : 0) | (reading == COMPARED_2D && is_color ? ONLY(NOT_COMPARABLE) : 0);
}

static const Descriptor *sampler_descriptor_of(const Read *read) {
    static const Descriptor blank;
    const Access *sampler = read->access->sampler;
    if (!sampler)
        return descriptor_of(read);
    return read->sampler_set && read->sampler_set->life == read->sampler_life
               ? &read->sampler_set->descriptors.at[sampler->binding][sampler->index]
               : &blank;
}

static Findings filter_faults(const Read *read) {
    const Resource *view = descriptor_of(read)->resource;
    const Resource *sampler = sampler_descriptor_of(read)->sampler;
    if (!view || !sampler || view->format != DRIVER_UNFILTERED_FORMAT || read->access->reading == FETCHED_2D)
        return 0;
    return (sampler->has_linear_filter ? ONLY(NOT_FILTERED) : 0) |
           (sampler->has_linear_mipmaps ? ONLY(NOT_MIPMAPPED) : 0);
}

// Each binding of each set is a subject of its own, so that none hides the next.
static const void *subject_of(const Read *read) {
    return read->set ? (const void *)read->set->descriptors.at[read->access->binding]
                     : binding_of(read->layout, read->access->binding);
}

typedef struct {
    Time now;
    bool is_certain; // that the layer must speak
    bool is_first;   // a warning need not be repeated
} Occasion;

static void foresee_at(Findings findings, Time time, const Read *read, Occasion occasion) {
    bool is_warning = !(findings & ~WARNINGS);
    if (time == occasion.now)
        foresee(findings, occasion.is_certain && (!is_warning || occasion.is_first),
                is_warning && time == AT_SUBMIT ? (const void *)&world.sets : subject_of(read));
}

static Findings as_found(Findings errors, const Read *read) {
    if (!errors || (read->running == RUNS_NOTHING))
        return 0;
    return is_sure(read) && read->naming == NAMED ? errors : ONLY(MAY_NOT_SUIT);
}

static void judge_read(const Read *read, Occasion occasion) {
    Time time = time_of(read);
    if (read->running == RUNS_NOTHING && read->access->index < 0)
        occasion.is_certain = false;
    if (read->naming == PAST_THE_END) {
        foresee_at(is_sure(read) ? ONLY(INDEX_PAST_END) : 0, time, read, occasion);
        return;
    }
    if (read->naming == ANY) {
        occasion.is_certain &= !read->set || !read->set->has_copied_blank;
        if (read->set ? is_blank(&read->set->descriptors, read->access->binding) : read->is_whole_array_blank)
            foresee_at(ONLY(INVALID_DESCRIPTOR), time, read, occasion);
        return;
    }
    if (!is_valid(descriptor_of(read))) {
        foresee_at(ONLY(read->naming == NAMED ? INVALID_DESCRIPTOR : MAY_BE_INVALID), time, read, occasion);
        return;
    }
    foresee_at(as_found(view_faults(read), read), time, read, occasion);
    occasion.is_certain &= is_valid(sampler_descriptor_of(read)) && !view_faults(read);
    if (read->access->sampler && !is_sure(read) &&
        binding_of(TABLE, read->access->sampler->binding)->flags & PARTIALLY_BOUND)
        occasion.is_certain = false;
    foresee_at(as_found(filter_faults(read), read), time_of_filter(read), read, occasion);
}

// ---- A draw

static void add_read(Recording *recording, Read read, Naming naming, uint32_t element) {
    read.naming = naming;
    read.element = element;
    if (!read.set && naming < ANY)
        read.pushed = recording->pushed.at[read.access->binding][element];
    Occasion occasion = {AT_DRAW, !recording->had_error, true};
    FOR_EACH_OF (const Op, op, recording->ops, recording->op_count) {
        if (op->type == READ_OP && op->read.set == read.set && op->read.access->binding == read.access->binding)
            occasion.is_first &=
                op->read.access != read.access && op->read.running == RUNS_SURELY && read.running != RUNS_SURELY;
    }
    judge_read(&read, occasion);
    read.was_dead = is_dead(descriptor_of(&read));
    recording->ops[recording->op_count++] = (Op){READ_OP, .read = read};
}

static void add_reads(Recording *recording, const Access *access, Running running) {
    Set *set = recording->bound[access->number].set;
    Set *samplers = access->sampler && is_bound_for_pipeline(recording, access->sampler->number)
                        ? recording->bound[access->sampler->number].set
                        : NULL;
    Read read = {access,
                 .running = running,
                 set,
                 set ? set->life : 0,
                 recording->layout->sets[access->number],
                 .is_whole_array_blank = is_blank(&recording->pushed, access->binding),
                 samplers,
                 samplers ? samplers->life : 0};
    const Slot *binding = binding_of(read.layout, access->binding);
    uint32_t word = access->index == SECOND_PUSHED_WORD;
    bool is_pushed = access->index <= FIRST_PUSHED_WORD && recording->has_word[word];
    if (set)
        recording->ops[recording->op_count++] = (Op){BIND_OP, set->version, .set = set};
    if (binding->flags & PARTIALLY_BOUND && !is_sure(&read))
        return;
    if (access->index >= 0) {
        add_read(recording, read, NAMED, (uint32_t)access->index);
    } else if (is_pushed) {
        uint32_t element = recording->words[word];
        add_read(recording, read,
                 element >= binding->count ? PAST_THE_END
                 : is_sure(&read)          ? NAMED
                                           : PERHAPS_NAMED,
                 element);
    } else {
        if (is_sure(&read))
            add_read(recording, read, ANY, 0);
        for (uint32_t i = 0; !(binding->flags & PARTIALLY_BOUND) && i < binding->count; i++)
            add_read(recording, read, CHOSEN, i);
    }
}

void judge_draw(Recording *recording, Running running) {
    bool is_set_missing = false;
    FOR_EACH_OF (const Access, access, recording->shader->accesses, recording->shader->access_count) {
        if (!is_bound_for_pipeline(recording, access->number)) {
            foresee(ONLY(NOT_BOUND), !recording->had_error, recording);
            is_set_missing = true;
        } else {
            add_reads(recording, access, running);
        }
    }
    if (is_set_missing)
        require_only(ONLY(NOT_BOUND));
}

// ---- Later

bool judge_lives(const Recording *recording, Finding finding, bool is_certain) {
    bool is_allowed = false;
    bool is_required = false;
    FOR_EACH_OF (const Op, op, recording->ops, recording->op_count) {
        bool is_broken = (op->type == BIND_OP && op->set->version != op->version) ||
                         (op->type == EXECUTE_OP && op->secondary->version != op->version) ||
                         (op->type == PUSH_OP && !is_alive(op->pushed));
        if (op->type == MOVE_OP && !is_alive(op->move.resource)) {
            is_allowed = true;
            is_broken = op->move.command != BY_BARRIER || op->move.from != op->move.to;
        }
        const Read *read = &op->read;
        is_broken |= op->type == READ_OP && time_of(read) == AT_DRAW && is_dead(descriptor_of(read)) && !read->was_dead;
        is_required |= is_broken;
    }
    if (is_allowed || is_required)
        foresee(ONLY(finding), is_required && is_certain && !recording->had_error, NULL);
    return is_allowed || is_required;
}

static void add_use(ModelBatch *batch, const void *object, Usage usage, uint32_t position) {
    if (object)
        batch->uses[batch->use_count++] = (Use){object, usage, position};
}

static void add_uses_of_read(ModelBatch *batch, const Read *read, bool is_certain, uint32_t position) {
    const Descriptor *descriptor = descriptor_of(read);
    Usage usage = read->naming == NAMED ? SURELY_USED : read->running == RUNS_NOTHING ? PERHAPS_USED : POSSIBLY_USED;
    if (!is_certain || !is_valid(descriptor))
        usage = PERHAPS_USED;
    add_use(batch, descriptor->resource, usage, position);
    add_use(batch, descriptor->sampler, usage, position);
    add_use(batch, descriptor_in_set(read), usage == SURELY_USED && is_sure(read) ? SURELY_USED : PERHAPS_USED,
            position);
    if (read->naming > PERHAPS_NAMED || read->access->reading == NO_IMAGE || !descriptor->resource ||
        read->running == RUNS_NOTHING)
        return;
    Finding finding = !is_sure(read) ? LAYOUT_MAY_DIFFER : read->access->sampler ? SAMPLED_LAYOUT : COMBINED_LAYOUT;
    Move move = {.resource = descriptor->resource, descriptor->resource->range, descriptor->layout};
    batch->steps[batch->step_count++] =
        (LayoutStep){move, finding, usage == PERHAPS_USED || view_faults(read) || filter_faults(read)};
}

static void add_move(ModelBatch *batch, Move move, uint32_t position) {
    static const Finding findings[] = {BARRIER_LAYOUT, BARRIER_LAYOUT, PASS_LAYOUT, RENDERING_LAYOUT};
    bool is_ignored = move.command == BY_BARRIER && move.from == move.to;
    add_use(batch, move.resource, is_ignored ? PERHAPS_USED : SURELY_USED, position);
    if (!is_ignored)
        batch->steps[batch->step_count++] = (LayoutStep){move, findings[move.command]};
}

// Pushed descriptors stay in use until the last draw that reads their set, whichever of them it reads.
static void add_uses_of_pushes(ModelBatch *batch, const Recording *recording, uint32_t position) {
    uint32_t last_read = position;
    for (uint32_t i = position; i < recording->op_count; i++)
        last_read = recording->ops[i].type == READ_OP && !recording->ops[i].read.set ? i : last_read;
    add_use(batch, recording->ops[position].pushed, recording->had_error ? PERHAPS_USED : SURELY_USED, position);
    add_use(batch, recording->ops[position].pushed, PERHAPS_USED, last_read);
}

void judge_batch(const Recording *recording, ModelBatch *batch) {
    bool is_certain = !judge_lives(recording, INVALID_AT_SUBMIT, true) && !recording->had_error;
    Usage usage = recording->had_error ? PERHAPS_USED : SURELY_USED;
    add_use(batch, recording, SURELY_USED, MOST_OPS);
    for (uint32_t position = 0; position < recording->op_count; position++) {
        const Op *op = &recording->ops[position];
        if (op->type == BIND_OP) {
            add_use(batch, op->set, usage, position);
        } else if (op->type == PUSH_OP) {
            add_uses_of_pushes(batch, recording, position);
        } else if (op->type == EXECUTE_OP) {
            add_use(batch, op->secondary, SURELY_USED, MOST_OPS);
        } else if (op->type == MOVE_OP) {
            add_move(batch, op->move, position);
        } else if (op->type == READ_OP && !is_freed(&op->read)) {
            judge_read(&op->read, (Occasion){AT_SUBMIT, is_certain, true});
            add_uses_of_read(batch, &op->read, is_certain, position);
        }
    }
}
