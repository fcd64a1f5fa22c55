#include "state/descriptors/pipeline_layout.h"

#include "base/range.h"

static void release_sets(PipelineLayoutInfo *layout) {
    while (layout->sets.count)
        layout_info_release(layout->sets.items[--layout->sets.count].info);
}

void pipeline_layout_info_finish(PipelineLayoutInfo *layout) {
    release_sets(layout);
    ARRAY_FINISH(layout->sets);
    ARRAY_FINISH(layout->push_constant_runs);
}

static void finish_pipeline_layout(Object *object) {
    pipeline_layout_info_finish(&((PipelineLayout *)object)->info);
}

const ObjectKind pipeline_layout_kind = {
    .type = VK_OBJECT_TYPE_PIPELINE_LAYOUT, .size = sizeof(PipelineLayout), .finish = finish_pipeline_layout};

const PipelineLayoutInfo unknown_pipeline_layout = {.hash = 1};

static void work_out_compatibility(PipelineLayoutInfo *layout) {
    uint64_t hash = layout->push_constants;
    layout->hash = 1;
    ARRAY_FOR_EACH (LayoutSet, set, layout->sets) {
        set->set_layout = set->info ? set->info->hash : 0;
        hash = hash && set->set_layout ? hash_add(hash, set->set_layout) : 0;
        set->compatibility = hash && layout->has_independent_sets ? hash ^ INDEPENDENT_SETS_MARK : hash;
        layout->hash = hash_add(layout->hash, set->compatibility);
    }
}

static uint64_t hash_of_push_constants(const VkPushConstantRange *ranges, uint32_t count) {
    uint64_t sum = 0;
    for (uint32_t i = 0; i < count; i++)
        sum += hash_add(hash_add(0, ranges[i].stageFlags), (uint64_t)ranges[i].offset << 32 | ranges[i].size);
    return hash_add(0, sum);
}

// The stages of the ranges that have the byte at `begin`, up to where the next range begins or ends.
static PushConstantRun push_constants_from(uint32_t begin, const VkPushConstantRange *ranges, uint32_t count) {
    PushConstantRun run = {begin, UINT32_MAX, 0};
    for (uint32_t i = 0; i < count; i++) {
        if (range_has((Range){ranges[i].offset, ranges[i].size}, begin)) {
            run.stages |= ranges[i].stageFlags;
            run.end = (uint32_t)min_u64(run.end, (uint64_t)ranges[i].offset + ranges[i].size);
        } else if (ranges[i].offset > begin) {
            run.end = min_u32(run.end, ranges[i].offset);
        }
    }
    return run;
}

static bool read_push_constants(PipelineLayoutInfo *layout, const VkPipelineLayoutCreateInfo *info) {
    enum { STAGE_BITS = 32 }; // no two ranges may share one
    uint32_t count = info->pPushConstantRanges ? min_u32(info->pushConstantRangeCount, STAGE_BITS) : 0;
    layout->push_constants = hash_of_push_constants(info->pPushConstantRanges, count);
    layout->push_constant_runs.count = 0;
    for (PushConstantRun run = {0}; run.end != UINT32_MAX;) {
        run = push_constants_from(run.end, info->pPushConstantRanges, count);
        PushConstantRun *last = ARRAY_LAST(layout->push_constant_runs);
        if (last && last->end == run.begin && last->stages == run.stages)
            last->end = run.end;
        else if (run.stages && !ARRAY_PUSH(layout->push_constant_runs, run))
            return false;
    }
    return true;
}

bool pipeline_layout_info_read(PipelineLayoutInfo *layout, Device *device, const VkPipelineLayoutCreateInfo *info) {
    release_sets(layout);
    layout->set_count = info->setLayoutCount;
    layout->has_independent_sets = info->flags & VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT;
    uint32_t count = info->pSetLayouts ? min_u32(info->setLayoutCount, BOUND_SET_LIMIT) : 0;
    if (!read_push_constants(layout, info) || (count && !ARRAY_RESERVE(layout->sets, count)))
        return device_ran_out_of_memory(device);
    for (uint32_t i = 0; i < count; i++) {
        const SetLayout *set = device_child(device, TABLE_SET_LAYOUTS, HANDLE_KEY(info->pSetLayouts[i]));
        layout->sets.items[layout->sets.count++].info = set                    ? layout_info_retain(set->info)
                                                        : info->pSetLayouts[i] ? &unknown_layout_info
                                                                               : NULL;
    }
    work_out_compatibility(layout);
    return true;
}

bool pipeline_layout_info_join(PipelineLayoutInfo *layout, Device *device, const PipelineLayoutInfo *other) {
    if (!other->hash)
        return true;
    // Where both have push constants and they differ, or only one has independent sets, nothing is sure of the whole.
    uint64_t none = hash_of_push_constants(NULL, 0);
    bool agrees = !layout->hash || layout->has_independent_sets == other->has_independent_sets;
    if (agrees && (!layout->hash || layout->push_constants == none))
        layout->push_constants = other->push_constants;
    else if (!agrees || (other->push_constants != none && other->push_constants != layout->push_constants))
        layout->push_constants = 0;
    layout->has_independent_sets |= other->has_independent_sets;
    layout->set_count = (uint32_t)max_u64(layout->set_count, other->set_count);
    for (uint32_t i = 0; i < other->sets.count; i++) {
        if (i == layout->sets.count && !ARRAY_PUSH(layout->sets, (LayoutSet){0}))
            return device_ran_out_of_memory(device);
        if (!layout->sets.items[i].info)
            layout->sets.items[i].info = layout_info_retain(other->sets.items[i].info);
    }
    work_out_compatibility(layout);
    return true;
}

void pipeline_layout_info_override(PipelineLayoutInfo *layout, uint64_t push_constants, bool has_independent_sets) {
    layout->push_constants = push_constants;
    layout->has_independent_sets = has_independent_sets;
    work_out_compatibility(layout);
}
