#include "state/descriptors/set_layout.h"

#include "base/numbers.h"

const ObjectKind set_layout_kind = {
    .type = VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT, .size = sizeof(SetLayout), .kept = offsetof(SetLayout, definition)};
const ObjectKind pipeline_layout_kind = {.type = VK_OBJECT_TYPE_PIPELINE_LAYOUT, .size = sizeof(PipelineLayout)};

void set_layout_init(SetLayout *layout, Device *device, const VkDescriptorSetLayoutCreateInfo *info) {
    LayoutStore *store = device->layouts;
    layout->definition = definition_intern(&store->definitions, info);
    if (!layout->definition) {
        layout->definition = &unknown_definition;
        device_ran_out_of_memory(device);
    }
    lock_acquire(&store->by_number.lock);
    do
        layout->number = ++store->last_number;
    while (!layout->number || handle_table_find_locked(&store->by_number, layout->number));
    handle_table_remove(&store->by_number, &layout->by_number);
    handle_table_insert(&store->by_number, &layout->by_number, layout->number);
    lock_release(&store->by_number.lock);
}

void set_layout_destroy(Device *device, VkDescriptorSetLayout handle) {
    SetLayout *layout = device_child(device, TABLE_SET_LAYOUTS, HANDLE_KEY(handle));
    if (layout && layout->definition->is_known)
        STORE(layout->definition->has_lost_layout, true);
    device_retire_child(device, TABLE_SET_LAYOUTS, HANDLE_KEY(handle));
}

SetLayout *set_layout_by_number(const Device *device, uint32_t number) {
    HandleEntry *entry = handle_table_find(&device->layouts->by_number, number);
    return entry ? (SetLayout *)((char *)entry - offsetof(SetLayout, by_number)) : NULL;
}

void pipeline_layout_init(PipelineLayout *layout, Device *device, const VkPipelineLayoutCreateInfo *info) {
    layout->set_count = info->setLayoutCount;
    layout->matched_count = min_u32(info->setLayoutCount, BOUND_SET_LIMIT);
    VkDescriptorSetLayoutCreateFlags flags = 0;
    for (uint32_t i = 0; info->pSetLayouts && i < layout->matched_count; i++) {
        const SetLayout *set = device_child(device, TABLE_SET_LAYOUTS, HANDLE_KEY(info->pSetLayouts[i]));
        layout->sets[i] = set && set->definition->is_known ? set->definition : NULL;
        layout->dynamic_counts[i] = layout->sets[i] ? layout->sets[i]->dynamic_count : 0;
        flags |= layout->sets[i] ? layout->sets[i]->flags : 0;
    }
    for (uint32_t i = 0; flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT && i < BOUND_SET_LIMIT; i++)
        layout->dynamic_counts[i] = UINT32_MAX;
}

LayoutStore *layout_store_create(void) {
    LayoutStore *store = memory_allocate_lines(sizeof(*store));
    if (!store)
        return NULL;
    handle_table_init(&store->by_number);
    if (definition_store_init(&store->definitions))
        return store;
    layout_store_destroy(store);
    return NULL;
}

void layout_store_destroy(LayoutStore *store) {
    if (!store)
        return;
    definition_store_finish(&store->definitions);
    handle_table_finish(&store->by_number);
    memory_free(store);
}
