#include "checks/descriptors/lifetime.h"

#include "checks/common/luck.h"
#include "checks/common/use_phrases.h"
#include "checks/descriptors/set_phrases.h"

#include <inttypes.h>
static const char *say_active_call(Call *call, const DescriptorPool *pool, uint32_t active_call) {
    History *history = &call_message(call)->history;
    history->command = command_info[active_call - 1].name;
    history->recorded_at = LOAD(pool->active_caller);
    return history->command;
}

void report_pool_in_two_threads(Call *call, DescriptorPool *pool, uint32_t active_call) {
    REPORT(call, RULE_POOL_IN_TWO_THREADS, "This thread calls %s on %s while another is inside %s on it.",
           command_info[call->site.command].name, mention(call, &pool->object),
           say_active_call(call, pool, active_call));
}

void report_missing_pool(Call *call, VkDescriptorPool handle) {
    DescriptorPool *dead =
        (DescriptorPool *)handle_table_find(&call->device->tables[TABLE_DESCRIPTOR_POOLS].handles, HANDLE_KEY(handle));
    uint32_t active_call = dead ? LOAD(dead->active_call) : 0;
    if (active_call)
        report_pool_in_two_threads(call, dead, active_call);
    else
        report_bad_child(call, TABLE_DESCRIPTOR_POOLS, HANDLE_KEY(handle), RULE_DESCRIPTOR_POOL_HANDLE,
                         "descriptorPool");
}

static const char *say_busy_sets(Call *call, BusySets busy) {
    Text *text = call_temp_text(call);
    if (busy.count == 1)
        text_format(text, "%s is", say_set(call, busy.handle));
    else
        text_format(text, "%u sets are still in use. The one bound last, %s, is", busy.count,
                    say_set(call, busy.handle));
    text_format(text, " %sin use by %s", busy.count == 1 ? "still " : "",
                say_unfinished_bind(call, busy.use, busy.handle));
    return text_string(text);
}

Stamp find_busy_sets_of_pool(const Call *call, void *set_search, Watermarks marks) {
    SetSearch *search = set_search;
    search->busy = descriptor_pool_busy_sets(search->pool, call->device->progress, marks);
    return search->busy.use;
}

void report_pool_in_flight(Call *call, const void *set_search) {
    const SetSearch *search = set_search;
    REPORT(call, RULE_DESCRIPTOR_POOL_IN_FLIGHT, "Of the sets from %s, %s.", mention(call, &search->pool->object),
           say_busy_sets(call, search->busy));
}

Stamp find_busy_sets_to_free(const Call *call, void *set_search, Watermarks marks) {
    SetSearch *search = set_search;
    search->busy = (BusySets){0};
    for (uint32_t i = 0; i < search->count; i++) {
        DescriptorSet *set = descriptor_set_find(call->device, search->handles[i]);
        if (set && set_pool(set) == search->pool)
            busy_sets_add(&search->busy, set, call->device->progress, marks);
    }
    return search->busy.use;
}

void report_sets_in_flight(Call *call, const void *set_search) {
    REPORT(call, RULE_SET_IN_FLIGHT, "Of pDescriptorSets, %s.",
           say_busy_sets(call, ((const SetSearch *)set_search)->busy));
}

void warn_of_lucky_sets(Call *call, const void *set_search) {
    BusySets lucky = ((const SetSearch *)set_search)->busy;
    ADVISE_OF_LUCK(call, say_set(call, lucky.handle), say_unfinished_bind(call, lucky.use, lucky.handle));
}

static bool owns_set(Device *device, const void *handle) {
    return device->sets && descriptor_set_find(device, *(const VkDescriptorSet *)handle);
}

static const char *say_freed_set(Call *call, FreedSet freed) {
    Object *pool = freed.pool.object;
    Text *text = call_temp_text(call);
    text_format(text, "%s, which was freed by %s", say_set(call, freed.handle), command_info[freed.ended.command].name);
    call_add_party(call, ROLE_DESTROYED, freed.ended);
    // The record of a pool that was destroyed may belong to another by now.
    if (freed.ended.command != CMD_vkFreeDescriptorSets && LOAD(pool->life) - freed.pool.life <= 1 &&
        LOAD(pool->entry.key))
        text_format(text, " on %s", mention(call, pool));
    return text_string(text);
}

static Rule rule_for_foreign_set(const Call *call, Rule rule) {
    if (rule != RULE_SET_HANDLE)
        return RULE_COPY_FOREIGN_SET;
    if (call->site.command == CMD_vkFreeDescriptorSets)
        return RULE_SET_FROM_OTHER_POOL;
    return rule_applies(RULE_FOREIGN_SET, call->site.command) ? RULE_FOREIGN_SET : rule;
}

static const char *say_set_parameter(Call *call, const SetParameter *parameter, uint32_t index) {
    Text *text = call_temp_text(call);
    if (parameter->array)
        text_format(text, "%s[%u]", parameter->array, index);
    text_add(text, parameter->member);
    return text_string(text);
}

void report_bad_set(Call *call, VkDescriptorSet handle, const SetParameter *parameter, uint32_t index) {
    FreedSet freed = handle ? set_store_find_freed(call->device->sets, HANDLE_KEY(handle)) : (FreedSet){0};
    Device *owner = handle && !freed.handle ? device_find_where(call->device, owns_set, &handle) : NULL;
    if (!handle)
        REPORT(call, parameter->rule, "%s is VK_NULL_HANDLE.%s", say_set_parameter(call, parameter, index),
               say_last_refusal(call));
    else if (freed.handle)
        REPORT(call, parameter->rule, "%s is %s.", say_set_parameter(call, parameter, index),
               say_freed_set(call, freed));
    else if (owner)
        REPORT(call, rule_for_foreign_set(call, parameter->rule), "%s is %s, which belongs to %s, not to %s.",
               say_set_parameter(call, parameter, index), say_set(call, HANDLE_KEY(handle)),
               mention(call, &owner->object), mention(call, &call->device->object));
    else
        REPORT(call, parameter->rule,
               "%s is 0x%" PRIx64 ", which is not a live VkDescriptorSet: it was never allocated, or is long gone.%s",
               say_set_parameter(call, parameter, index), HANDLE_KEY(handle), say_last_refusal(call));
}

bool check_free_sets(Call *call, DescriptorPool *pool, const VkDescriptorSet *handles, uint32_t count) {
    static const SetParameter parameter = {RULE_SET_HANDLE, "pDescriptorSets", ""};
    REPORT_IF(pool && !(pool->flags & VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT), call, RULE_FREE_NOT_ALLOWED,
              "%s was created without VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT.",
              mention(call, &pool->object));
    if (FAULT_IF(!count, call, RULE_SET_COUNT_ZERO, "descriptorSetCount is 0.") ||
        FAULT_IF(!handles, call, RULE_SET_HANDLE, "pDescriptorSets is NULL.") || !pool)
        return false;
    bool any_busy = false;
    for (uint32_t i = 0; handles && i < count; i++) {
        DescriptorSet *set = handles[i] ? check_set(call, handles[i], &parameter, i) : NULL;
        if (!set || set_is_shared(set) ||
            FAULT_IF(set_pool(set) != pool, call, RULE_SET_FROM_OTHER_POOL,
                     "pDescriptorSets[%u] is %s, which is from %s, not from %s.", i,
                     say_set(call, HANDLE_KEY(handles[i])), mention(call, &set_pool(set)->object),
                     mention(call, &pool->object)))
            continue;
        any_busy |= last_uses_unassured(&set->uses, call->device->progress) != 0;
    }
    return any_busy;
}

void check_lost_layout(Call *call, DescriptorSet *set) {
    const SetLayout *layout = set_layout_by_number(call->device, LOAD(set->layout_number));
    if (LIKELY(layout && object_is_alive(&layout->object)) || call_has_finding(call, RULE_LAYOUT_DESTROYED))
        return;
    REPORT(call, RULE_LAYOUT_DESTROYED,
           "%s cannot be written, or copied to or from: %s, which it was allocated with, has been destroyed.",
           say_set(call, set_handle(set)), layout ? say_layout_of(call, set) : "the layout");
}
