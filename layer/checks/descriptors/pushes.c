#include "checks/descriptors/pushes.h"

#include "checks/descriptors/set_phrases.h"
#include "checks/descriptors/templates.h"
#include "checks/descriptors/writes.h"

// What is pushed meets the rules of what is written.
static void check_writes_as(Call *call, SetUpdate *update, Command command) {
    call->ids_of = (uint16_t)command;
    check_writes(call, update);
    call->ids_of = 0;
}

void check_push(Call *call, const SetBind *bind, SetUpdate *update, const VkWriteDescriptorSet *writes,
                uint32_t count) {
    check_push_feature(call);
    update->write_count = writes ? count : 0;
    update->writes = writes;
    update->pushed = bind->layout ? check_push_set(call, bind->layout, bind->layout_object, bind->numbers.first) : NULL;
    if (!FAULT_IF(!count, call, RULE_PUSH_COUNT_ZERO, "descriptorWriteCount is 0.") &&
        !FAULT_IF(!writes, call, RULE_PUSHED_WRITES_POINTER, "pDescriptorWrites is NULL."))
        check_writes_as(call, update, CMD_vkUpdateDescriptorSets);
}

// False if the template is not for this layout and set.
static bool check_template_suits_push(Call *call, const SetBind *bind, UpdateTemplate *entries,
                                      const SetLayoutInfo *pushed) {
    uint64_t own = pipeline_layout_set(bind->layout, bind->numbers.first).compatibility;
    uint64_t wanted = entries->layout.compatibility;
    return !FAULT_IF(entries->set != bind->numbers.first, call, RULE_PUSH_TEMPLATE_SET,
                     "set is %u, but %s was created for set %u.", bind->numbers.first, mention(call, &entries->object),
                     entries->set) &&
           !FAULT_IF((own && wanted && own != wanted) ||
                         (entries->layout.info && !layout_infos_match(pushed, entries->layout.info)),
                     call, RULE_PUSH_TEMPLATE_LAYOUT,
                     "%s is not compatible for set %u with the layout that %s was created with: %s.",
                     say_pipeline_layout(call, bind->layout_object), entries->set, mention(call, &entries->object),
                     layout_infos_match(pushed, entries->layout.info)
                         ? "they differ in a lower set, or in their push constant ranges"
                         : say_mismatch(call, pushed, "this layout", entries->layout.info, "the template's"));
}

void check_push_with_template(Call *call, SetBind *bind, SetUpdate *update, VkDescriptorUpdateTemplate handle,
                              const void *data) {
    check_push_feature(call);
    UpdateTemplate *entries = check_template(call, handle);
    const SetLayoutInfo *pushed =
        bind->layout ? check_push_set(call, bind->layout, bind->layout_object, bind->numbers.first) : NULL;
    bind->points = EVERY_BIND_POINT; // until it is known which
    if (!entries ||
        FAULT_IF(!entries->is_for_pushing, call, RULE_NOT_A_PUSH_TEMPLATE,
                 "descriptorUpdateTemplate is %s, which was created for descriptor sets.",
                 mention(call, &entries->object)) ||
        entries->already_reported)
        return;
    bind->points = check_bind_point(call, entries->bind_point);
    if (!pushed || !check_template_suits_push(call, bind, entries, pushed))
        return;
    update->write_count = entries->entries.count;
    update->by_template = entries;
    update->data = data;
    update->pushed = pushed;
    // The second version's structure has an id for the pointer alone.
    if (!FAULT_IF(!data && (rule_applies(RULE_PUSH_DATA_POINTER, call->site.command) || template_reads_data(entries)),
                  call, template_reads_data(entries) ? RULE_TEMPLATE_DATA : RULE_PUSH_DATA_POINTER, "pData is NULL."))
        check_writes_as(call, update, CMD_vkUpdateDescriptorSetWithTemplate);
}
