#include "state/descriptors/pipeline_layout.h"

static void release_sets(PipelineLayoutInfo *layout) {
    while (layout->sets.count)
        layout_info_release(layout->sets.items[--layout->sets.count].info);
}

void pipeline_layout_info_finish(PipelineLayoutInfo *layout) {
    release_sets(layout);
    ARRAY_FINISH(layout->sets);
}

static void finish_pipeline_layout(Object *object) {
    pipeline_layout_info_finish(&((PipelineLayout *)object)->info);
}

const ObjectKind pipeline_layout_kind = {
    .type = VK_OBJECT_TYPE_PIPELINE_LAYOUT, .size = sizeof(PipelineLayout), .finish = finish_pipeline_layout};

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

bool pipeline_layout_info_read(PipelineLayoutInfo *layout, Device *device, const VkPipelineLayoutCreateInfo *info) {
    release_sets(layout);
    layout->set_count = info->setLayoutCount;
    layout->has_independent_sets = info->flags & VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT;
    uint64_t sum = 0;
    for (uint32_t i = 0; info->pPushConstantRanges && i < info->pushConstantRangeCount; i++) {
        VkPushConstantRange range = info->pPushConstantRanges[i];
        sum += hash_add(hash_add(0, range.stageFlags), (uint64_t)range.offset << 32 | range.size);
    }
    layout->push_constants = hash_add(0, sum);
    uint32_t count = info->pSetLayouts ? min_u32(info->setLayoutCount, BOUND_SET_LIMIT) : 0;
    if (count && !ARRAY_RESERVE(layout->sets, count))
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
    if (!other->sets.count)
        return true;
    // Where the two disagree, nothing is sure of the whole.
    bool is_first = !layout->sets.count;
    bool agrees =
        layout->push_constants == other->push_constants && layout->has_independent_sets == other->has_independent_sets;
    layout->push_constants = is_first || agrees ? other->push_constants : 0;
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
