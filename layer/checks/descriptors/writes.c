#include "checks/descriptors/writes.h"

#include "checks/common/parameters.h"
#include "checks/common/use_phrases.h"
#include "checks/descriptors/copies.h"
#include "checks/descriptors/lifetime.h"
#include "checks/descriptors/placement.h"
#include "checks/descriptors/set_phrases.h"

#include <stdio.h>

COLD static void check_unusual_write(Call *call, const VkWriteDescriptorSet *given, uint32_t index) {
    char name[40];
    (void)snprintf(name, sizeof(name), "pDescriptorWrites[%u]", index);
    check_unusual_info(call, given,
                       INFO_RULES(name, VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, chain_of_VkWriteDescriptorSet));
}

// `set` is NULL for a push, and `layout_info` if that is not known.
NOINLINE static void check_write(Call *call, SetUpdate *update, uint32_t index, DescriptorSet *set,
                                 const SetLayoutInfo *layout_info) {
    const Write decoded = set_update_write(update, index);
    const Write *write = &decoded;
    const VkWriteDescriptorSet *given = update->writes ? &update->writes[write->index] : NULL;
    Range elements = {write->element, write->count};
    if (given) {
        if (UNLIKELY(given->sType != VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET ||
                     (given->pNext && !chain_is_simple(given->pNext, chain_of_VkWriteDescriptorSet))))
            check_unusual_write(call, given, write->index);
        if (!check_write_arguments(call, write) || FAULT_IF(!write->count, call, RULE_WRITE_COUNT_ZERO,
                                                            "%s has a descriptorCount of 0.", say_write(call, write)))
            return;
    } else if (UNLIKELY(!write->count || (update->by_template && update->by_template->already_reported))) {
        update->has_unread_writes |= write->count != 0;
        if (write->count && layout_info)
            set_update_note_destination(
                update, call->device,
                (Destination){set, layout_info_updated_binding(layout_info, write->binding), elements});
        return;
    }
    bool is_readable = set != NULL;
    const Binding *binding =
        LIKELY(layout_info) ? check_write_placement(call, set, layout_info, write, &is_readable) : NULL;
    if (given)
        check_write_has_contents(call, given, write);
    Destination to = {set, binding, elements};
    if (LIKELY(write->data && is_readable && write->holds != HOLDS_OTHER))
        (void)check_contents(call, update, write, layout_info, to, false);
    else
        update->has_unread_writes = true;
    set_update_note_destination(update, call->device, to);
}

// Nearly every write lies within one binding and has its type, which answers all the rules on its placement. False,
// with nothing changed, if it does not, or if its descriptors may break a rule.
static bool try_plain_write(Call *call, SetUpdate *update, const Write *write, DescriptorSet *set,
                            const SetLayoutInfo *layout_info) {
    const Binding *binding = layout_info_binding(layout_info, write->binding);
    if (UNLIKELY(!binding || binding->type != write->type || write->holds >= HOLDS_STRUCTURES || !write->data ||
                 !write->count || (uint64_t)write->element + write->count > binding_count_in(set, binding) ||
                 (write->holds == HOLDS_SAMPLERS && binding->has_immutable_samplers)))
        return false;
    Destination to = {set, binding, {write->element, write->count}};
    if (UNLIKELY(!binding_invalidates_binds(binding)) && set) { // a table, in which it may lie anywhere
        Descriptors descriptors = set_descriptors(set);
        PREFETCH(descriptors_element(&descriptors, binding, write->element));
    }
    if (UNLIKELY(!check_contents(call, update, write, layout_info, to, true)))
        return false;
    set_update_note_destination(update, call->device, to);
    return true;
}

// For builds with invariants.
static inline bool write_has_untold_error(const Call *call, SetUpdate update, uint32_t index, DescriptorSet *set,
                                          const SetLayoutInfo *layout_info) {
    Call again = {.device = call->device, .cb = call->cb, .site = call->site, .ids_of = call->ids_of};
    StagedDescriptor staged;
    update.staged = &staged;
    update.staged_count = update.staging_room = 0;
    update.storage = NULL;
    check_write(&again, &update, index, set, layout_info);
    Write write = set_update_write(&update, index);
    // Another thread may have destroyed something meanwhile.
    return again.faulty && try_plain_write(&again, &update, &write, set, layout_info);
}

static void check_any_write(Call *call, SetUpdate *update, const Write *write, bool may_be_plain, DescriptorSet *set,
                            const SetLayoutInfo *layout_info) {
    if (LIKELY(may_be_plain && layout_info && try_plain_write(call, update, write, set, layout_info)))
        INVARIANT(!write_has_untold_error(call, *update, write->index, set, layout_info));
    else
        check_write(call, update, write->index, set, layout_info);
}

// Views lie all over memory. Fetched together, their misses overlap.
static void prefetch_views(Device *device, const VkWriteDescriptorSet *writes, uint32_t count) {
    enum { MOST_WRITES = 16 };
    for (uint32_t i = 0; i < min_u32(count, MOST_WRITES); i++) {
        const VkWriteDescriptorSet *write = &writes[i];
        bool has_view = (uint32_t)write->descriptorType - VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER <=
                        VK_DESCRIPTOR_TYPE_STORAGE_IMAGE - VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
        if (has_view && LIKELY(write->sType == VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET && write->descriptorCount &&
                               write->pImageInfo))
            object_table_prefetch(&device->tables[TABLE_IMAGE_VIEWS], HANDLE_KEY(write->pImageInfo->imageView));
    }
}

HOT_PATH NOINLINE static void check_direct_writes(Call *call, SetUpdate *update) {
    static const SetParameter of_write = {RULE_SET_HANDLE, "pDescriptorWrites", ".dstSet"};
    const VkWriteDescriptorSet *given = update->writes;
    const uint32_t count = update->write_count;
    const bool is_push = call->cb != NULL;
    DescriptorSet *set = NULL;
    const SetLayoutInfo *layout_info = update->pushed;
    prefetch_views(call->device, given, count);
    for (uint32_t i = 0; i < count; i++, given++) {
        if (!is_push && (!i || given->dstSet != given[-1].dstSet)) { // a bad set is told once for a run of writes
            set = check_set(call, given->dstSet, &of_write, i);
            update->first_set = i ? update->first_set : set;
            update->has_several_sets = i != 0;
            if (LIKELY(set))
                set_prefetch_contents(set);
            layout_info = check_updatable(call, set);
        }
        Write write = write_of_given(given, i);
        check_any_write(call, update, &write, given->sType == VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET && !given->pNext,
                        set, layout_info);
    }
}

HOT_PATH NOINLINE static void check_template_entries(Call *call, SetUpdate *update) {
    DescriptorSet *set = update->first_set;
    const SetLayoutInfo *layout_info = call->cb ? update->pushed : check_updatable(call, set);
    for (uint32_t i = 0; i < update->write_count; i++) {
        Write write = write_of_entry(&update->by_template->entries.items[i], i, update->data);
        check_any_write(call, update, &write, !update->by_template->already_reported, set, layout_info);
    }
}

void check_writes(Call *call, SetUpdate *update) {
    if (update->by_template)
        check_template_entries(call, update);
    else
        check_direct_writes(call, update);
}

// They were found in order, so this has nothing to say.
NOINLINE static void store_by_checking_again(const Call *call, SetUpdate update, Storage *storage) {
    Call again = {.device = call->device, .cb = call->cb, .site = call->site};
    again.ids_of = update.by_template ? CMD_vkUpdateDescriptorSetWithTemplate : CMD_vkUpdateDescriptorSets;
    update.staged_count = update.staging_room = 0;
    update.storage = storage;
    check_writes(&again, &update);
    (void)call_stops(&again);
}

void store_writes(const Call *call, const SetUpdate *update, Storage *storage, bool is_faulty) {
    if (UNLIKELY(is_faulty || update->has_unread_writes))
        store_unknown_writes(storage, update);
    if (UNLIKELY(is_faulty))
        return;
    if (UNLIKELY(update->has_unstaged))
        store_by_checking_again(call, *update, storage);
    else
        store_descriptors(storage, update->staged, update->staged_count);
}

void check_update_sets(Call *call, SetUpdate *update, const VkWriteDescriptorSet *writes, uint32_t write_count,
                       const VkCopyDescriptorSet *copies, uint32_t copy_count) {
    update->write_count = writes ? write_count : 0;
    update->copy_count = copies ? copy_count : 0;
    update->writes = writes;
    update->copies = copies;
    REPORT_IF(write_count && !writes, call, RULE_INFO_POINTER,
              "pDescriptorWrites is NULL, but descriptorWriteCount is %u.", write_count);
    REPORT_IF(copy_count && !copies, call, RULE_COPIES_POINTER,
              "pDescriptorCopies is NULL, but descriptorCopyCount is %u.", copy_count);
    check_writes(call, update);
    for (uint32_t i = 0; i < update->copy_count; i++)
        set_update_note_destination(update, call->device, check_set_copy(call, update, i));
}

static const char *say_others(Call *call, uint64_t count) {
    Text *text = call_temp_text(call);
    if (count)
        text_format(text, " This call updates %" PRIu64 " more %s in use too.", count,
                    count == 1 ? "set that is" : "sets that are");
    return text_string(text);
}

void check_no_other_updater(Call *call, const SetUpdate *update) {
    for (uint64_t i = 0; i < (uint64_t)update->write_count + update->copy_count; i++) {
        Destination to = set_update_destination(update, call->device, i);
        if (!destination_is_exclusive(to))
            continue;
        Updater other = (Updater)LOAD(to.set->updater);
        if (FAULT_IF(other, call, RULE_UPDATE_IN_TWO_THREADS,
                     "This call updates %s while another thread is inside %s on that set.",
                     say_binding(call, to.set, to.binding->number),
                     other == UPDATER_WRITES ? "vkUpdateDescriptorSets" : "vkUpdateDescriptorSetWithTemplate"))
            return;
    }
}

Stamp find_busy_destinations(const Call *call, void *destination_search, Watermarks marks) {
    DestinationSearch *search = destination_search;
    const SetUpdate *update = search->update;
    const DescriptorSet *last_busy = NULL;
    *search = (DestinationSearch){.update = update};
    for (uint64_t i = 0; i < (uint64_t)update->write_count + update->copy_count; i++) {
        Destination to = set_update_destination(update, call->device, i);
        Stamp use = destination_is_exclusive(to) && to.set != last_busy
                        ? last_uses_beyond(&to.set->uses, call->device->progress, marks)
                        : 0;
        last_busy = use ? to.set : last_busy;
        if (use && !search->busy_count++) {
            search->first_busy = to;
            search->use = use;
        }
    }
    return search->use;
}

// One missing wait is one fault, however many sets it covers.
void report_update_in_flight(Call *call, const void *destination_search) {
    const DestinationSearch *found = destination_search;
    (void)FAULT_OF(call, CMD_vkUpdateDescriptorSets, RULE_UPDATE_IN_FLIGHT,
                   "This call updates %s, but the set is still in use by %s.%s",
                   say_binding(call, found->first_busy.set, found->first_busy.binding->number),
                   say_unfinished_bind(call, found->use, set_handle(found->first_busy.set)),
                   say_others(call, found->busy_count - 1));
}

void warn_of_lucky_update(Call *call, const void *destination_search) {
    const DestinationSearch *found = destination_search;
    warn_of_lucky_sets(call, &(SetSearch){.busy = {1, found->use, set_handle(found->first_busy.set)}});
}
