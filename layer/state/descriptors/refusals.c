#include "state/descriptors/refusals.h"

Overdraft descriptor_pool_try(DescriptorPool *pool, Device *device, const SetRequest *request) {
    Budget trial;
    budget_copy(&trial, &pool->budget);
    uint64_t overdrawn = 0;
    for (uint32_t i = 0; request->layouts && i < request->count; i++) {
        const SetLayout *layout = set_request_layout(request, device, i);
        overdrawn |= layout ? budget_take(&trial, layout->definition, set_request_variable_count(request, i)) : 0;
    }
    return budget_overdraft(&trial, overdrawn);
}

Misfit descriptor_pool_misfit(DescriptorPool *pool, Device *device, const SetRequest *request, uint32_t index) {
    Misfit misfit = {.layout = set_request_layout(request, device, index)};
    if (!misfit.layout)
        return misfit;

    misfit.overdraft = budget_misfit(&pool->budget, misfit.layout->definition,
                                     set_request_variable_count(request, index), &misfit.binding);
    return misfit.overdraft.resource == RESOURCE_COUNT ? (Misfit){0} : misfit;
}

bool descriptor_pool_take_misfit_advice(DescriptorPool *pool, const SetLayout *layout) {
    bool is_first = true;
    lock_acquire(&pool->object.lock);
    ARRAY_FOR_EACH (uint32_t, number, pool->misfits)
        is_first &= *number != layout->number;
    if (is_first)
        (void)ARRAY_PUSH(pool->misfits, layout->number);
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

Refusal descriptor_pool_note_refusal(DescriptorPool *pool, Device *device, const SetRequest *request, VkResult result,
                                     bool by_strict_mode) {
    SetLayout *layout = request->first_layout;
    Refusal refusal = {result, by_strict_mode, object_ref(&pool->object),
                       layout ? object_ref(&layout->object) : (ObjectRef){0},
                       descriptor_pool_try(pool, device, request)};
    lock_acquire(&pool->object.lock);
    pool->refusals++;
    pool->ran_out |= refusal.overdraft.resource == RESOURCE_COUNT ? 0 : UINT64_C(1) << refusal.overdraft.resource;
    lock_release(&pool->object.lock);
    lock_acquire(&device->sets->lock);
    device->sets->last_refusal = refusal;
    if (layout)
        STORE(layout->was_refused, true);
    lock_release(&device->sets->lock);
    return refusal;
}

Refusal last_unanswered_refusal(const Device *device) {
    lock_acquire(&device->sets->lock);
    Refusal refusal = device->sets->last_refusal;
    lock_release(&device->sets->lock);
    return refusal.layout.object && LOAD(((SetLayout *)refusal.layout.object)->was_refused) ? refusal : (Refusal){0};
}
