#include "state/descriptors/set_lookup.h"

#include "state/descriptors/unfiled_sets.h"

HOT_PATH DescriptorSet *set_store_search(SetStore *store, uint64_t handle) {
    DescriptorSet *set = set_table_find(&store->table, handle);
    if (LIKELY(set && set_is_live(set)) || !handle)
        return set;
    // The set that took its place among the recent ones is probably from the same pool.
    DescriptorSet *neighbour = recent_set(set_store_recent(store), handle);
    lock_acquire(&store->lock);
    set = unfiled_sets_file_until(store, handle, LOAD(neighbour->key) ? (Object *)set_pool(neighbour) : NULL);
    lock_release(&store->lock);
    return set;
}

DescriptorSet *descriptor_set_find(const Device *device, VkDescriptorSet handle) {
    DescriptorSet *set = recent_set(set_store_recent(device->sets), HANDLE_KEY(handle));
    return LOAD(set->key) == HANDLE_KEY(handle) && set_is_live(set) ? set : descriptor_set_find_filed(device, handle);
}

uint64_t bind_probe_for_set(SetStore *store, uint64_t key, const SetLayoutInfo *wanted, uint64_t *groups) {
    uint64_t word = set_table_probe_seals(&store->table, key, wanted);
    if (word)
        return word;
    DescriptorSet *set = set_table_probe(&store->table, key);
    if (!set || !set_is_bindable_as(set, wanted))
        return 0;
    if (set_is_sealable(set)) {
        lock_acquire(&store->lock);
        if (set_is_bindable_as(set, wanted) && set_is_sealable(set)) // another thread may have found it shared
            set_table_seal(&store->table, set, wanted);
        lock_release(&store->lock);
    }
    return set_take_for_bind(set, groups);
}

Grave set_store_find_grave(SetStore *store, uint64_t handle) {
    lock_acquire(&store->lock);
    DescriptorSet *set = set_table_search(&store->table, handle);
    Grave grave = set ? grave_of(set) : unfiled_sets_find_grave(store, handle);
    for (uint32_t age = 1; !grave.handle && age <= GRAVE_COUNT; age++) {
        const Grave *candidate = &store->graves[(store->next_grave - age) % GRAVE_COUNT];
        if (candidate->handle == handle)
            grave = *candidate;
    }
    lock_release(&store->lock);
    return grave;
}

NamedObject descriptor_set_describe(SetStore *store, uint64_t handle) {
    Object *object = (Object *)handle_table_find(&store->names.handles, handle);
    // A forgotten name still suits a dead set, but not the live one that has its handle now.
    if (object && (object_is_alive(object) || !set_store_search(store, handle)))
        return object_describe(object_ref(object));
    return (NamedObject){.type = VK_OBJECT_TYPE_DESCRIPTOR_SET, .handle = handle};
}
