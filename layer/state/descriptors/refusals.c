#include "state/descriptors/refusals.h"

Overdraft descriptor_pool_try(DescriptorPool *pool, Device *device, const SetRequest *request) {
    lock_acquire(&pool->object.lock);
    Budget trial = pool->budget;
    lock_release(&pool->object.lock);
    uint64_t overdrawn = 0;
    for (uint32_t i = 0; request->layouts && i < request->count; i++) {
        const SetLayout *layout = set_request_layout(request, device, i);
        overdrawn |= layout ? budget_take(&trial, layout->info, set_request_variable_count(request, i)) : 0;
    }
    return budget_overdraft(&trial, overdrawn);
}

NeverFits descriptor_pool_never_fits(DescriptorPool *pool, Device *device, const SetRequest *request, uint32_t index) {
    NeverFits verdict = {.layout = set_request_layout(request, device, index)};
    if (!verdict.layout)
        return verdict;
    lock_acquire(&pool->object.lock);
    verdict.overdraft = budget_never_fits(&pool->budget, verdict.layout->info,
                                          set_request_variable_count(request, index), &verdict.binding);
    lock_release(&pool->object.lock);
    return verdict.overdraft.counter == COUNTER_COUNT ? (NeverFits){0} : verdict;
}

bool descriptor_pool_take_never_fits_advice(DescriptorPool *pool, const SetLayout *layout) {
    bool is_first = true;
    lock_acquire(&pool->object.lock);
    ARRAY_FOR_EACH (uint32_t, number, pool->never_fitting)
        is_first &= *number != layout->number;
    if (is_first)
        (void)ARRAY_PUSH(pool->never_fitting, layout->number);
    lock_release(&pool->object.lock);
    return is_first;
}

bool descriptor_pool_take_strict_advice(DescriptorPool *pool) {
    lock_acquire(&pool->object.lock);
    bool is_first = !pool->advised_of_strict_mode;
    pool->advised_of_strict_mode = true;
    lock_release(&pool->object.lock);
    return is_first;
}

bool descriptor_pool_take_budget_advice(DescriptorPool *pool, uint64_t overdrawn, Overdraft *overdraft) {
    lock_acquire(&pool->object.lock);
    bool is_first = !pool->advised_of_budget;
    pool->advised_of_budget = true;
    *overdraft = budget_overdraft(&pool->budget, overdrawn);
    lock_release(&pool->object.lock);
    return is_first;
}

Refusal descriptor_pool_note_refusal(DescriptorPool *pool, Device *device, const SetRequest *request, VkResult result,
                                     bool by_strict_mode) {
    SetLayout *layout = request->first_layout;
    Refusal refusal = {result, by_strict_mode, object_ref(&pool->object),
                       layout ? object_ref(&layout->object) : (ObjectRef){0},
                       descriptor_pool_try(pool, device, request)};
    lock_acquire(&pool->object.lock);
    pool->refusals++;
    pool->ran_out |= refusal.overdraft.counter == COUNTER_COUNT ? 0 : UINT64_C(1) << refusal.overdraft.counter;
    lock_release(&pool->object.lock);
    lock_acquire(&device->sets->table.lock);
    device->sets->last_refusal = refusal;
    if (layout)
        STORE(layout->was_refused, true);
    lock_release(&device->sets->table.lock);
    return refusal;
}

Refusal last_unanswered_refusal(const Device *device) {
    lock_acquire(&device->sets->table.lock);
    Refusal refusal = device->sets->last_refusal;
    lock_release(&device->sets->table.lock);
    return refusal.layout.object && LOAD(((SetLayout *)refusal.layout.object)->was_refused) ? refusal : (Refusal){0};
}
