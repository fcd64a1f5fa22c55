#include "checks/descriptors/written_descriptor.h"

#include "checks/common/phrases.h"
#include "checks/common/use_phrases.h"
#include "checks/objects/handles.h"

bool written_takes_rule(WrittenDescriptor *written, Rule rule) {
    for (uint32_t i = 0; i < written->told_count; i++) {
        if (written->told[i] == rule)
            return false;
    }
    if (written->told_count == TOLD_RULE_LIMIT)
        return false;
    written->told[written->told_count++] = (uint16_t)rule;
    return true;
}

const char *mention_created(Call *call, Resource *resource) {
    call_add_party(call, ROLE_CREATED, resource->created);
    return mention_resource(call, resource);
}

void report_bad_resource(WrittenDescriptor *written, TableId table, uint64_t handle, Rule rule, Rule foreign_rule) {
    Call *call = written->call;
    ObjectTable *own = &call->device->tables[table];
    const char *type = object_type_name(own->kind->type);
    Resource *dead = (Resource *)handle_table_find(&own->handles, handle);
    if (DESCRIPTOR_FAULT(!handle, written, rule, "has a null %s", type) ||
        DESCRIPTOR_FAULT(dead, written, rule, "has %s",
                         say_lost_resource(call, dead, LOAD(dead->base.object.life) - 1)) ||
        call->device->may_miss_objects)
        return;
    Device *owner = find_other_owner(call, table, handle);
    (void)(DESCRIPTOR_FAULT(owner, written, foreign_rule, "has %s, which belongs to %s, not to %s",
                            mention_named(call, (NamedObject){.type = own->kind->type, .handle = handle}),
                            mention(call, &owner->object), mention(call, &call->device->object)) ||
           DESCRIPTOR_FAULT(true, written, rule,
                            "has 0x%" PRIx64 ", which is not a live %s: it was never created, or is long gone", handle,
                            type));
}

const char *say_write(Call *call, const Write *write) {
    Command command = (Command)command_info[call_id_command(call)].canonical;
    Text *text = call_temp_text(call);
    text_format(text,
                command == CMD_vkUpdateDescriptorSets             ? "pDescriptorWrites[%u]"
                : command == CMD_vkCreateDescriptorUpdateTemplate ? "pDescriptorUpdateEntries[%u]"
                                                                  : "Entry %u of the template",
                write->index);
    return text_string(text);
}
