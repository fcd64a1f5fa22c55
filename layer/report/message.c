#include "report/message.h"

#include "commands.h"

#include <inttypes.h>
#include <string.h>

uint32_t message_id_for(Rule rule, uint32_t command) {
    uint32_t canonical = command < COMMAND_COUNT ? command_info[command].canonical : command;
    for (const RuleUse *use = rule_uses; use < rule_uses + RULE_USE_COUNT; use++) {
        if (use->rule == rule && (use->command == canonical || use->command == COMMAND_COUNT))
            return use->message;
    }
    return MESSAGE_COUNT;
}

void history_description_finish(History *history) {
    text_finish(&history->command_buffer.name);
    text_finish(&history->queue.name);
    text_finish(&history->fence.name);
    text_finish(&history->semaphore.name);
}

void label_list_split(LabelList *list, const LabelPath *path) {
    list->storage = *path;
    list->count = 0;
    for (char *name = list->storage.text[0] ? list->storage.text : NULL; name;) {
        list->starts[list->count++] = (uint8_t)(name - list->storage.text);
        name = strchr(name, LABEL_SEPARATOR);
        if (name)
            *name++ = '\0';
    }
}

const char *severity_name(Severity severity) {
    return severity == SEVERITY_ERROR ? "error" : severity == SEVERITY_WARNING ? "warning" : "info";
}

const char *object_type_name(VkObjectType type) {
    static const struct {
        VkObjectType type;
        const char *name;
    } names[] = {
        {VK_OBJECT_TYPE_DEVICE, "VkDevice"},
        {VK_OBJECT_TYPE_QUEUE, "VkQueue"},
        {VK_OBJECT_TYPE_SEMAPHORE, "VkSemaphore"},
        {VK_OBJECT_TYPE_COMMAND_BUFFER, "VkCommandBuffer"},
        {VK_OBJECT_TYPE_FENCE, "VkFence"},
        {VK_OBJECT_TYPE_BUFFER, "VkBuffer"},
        {VK_OBJECT_TYPE_DEVICE_MEMORY, "VkDeviceMemory"},
        {VK_OBJECT_TYPE_PIPELINE_LAYOUT, "VkPipelineLayout"},
        {VK_OBJECT_TYPE_DESCRIPTOR_UPDATE_TEMPLATE, "VkDescriptorUpdateTemplate"},
        {VK_OBJECT_TYPE_EVENT, "VkEvent"},
        {VK_OBJECT_TYPE_QUERY_POOL, "VkQueryPool"},
        {VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT, "VkDescriptorSetLayout"},
        {VK_OBJECT_TYPE_DESCRIPTOR_POOL, "VkDescriptorPool"},
        {VK_OBJECT_TYPE_DESCRIPTOR_SET, "VkDescriptorSet"},
        {VK_OBJECT_TYPE_ACCELERATION_STRUCTURE_KHR, "VkAccelerationStructureKHR"},
        {VK_OBJECT_TYPE_ACCELERATION_STRUCTURE_NV, "VkAccelerationStructureNV"},
        {VK_OBJECT_TYPE_MICROMAP_EXT, "VkMicromapEXT"},
    };
    for (size_t i = 0; i < LENGTH_OF(names); i++) {
        if (names[i].type == type)
            return names[i].name;
    }
    return "object";
}

void text_add_object(Text *text, const NamedObject *object) {
    text_add(text, object_type_name(object->type));
    if (object->name.bytes.count) {
        text_add(text, " '");
        text_add_printable(text, text_string(&object->name));
        text_add(text, "'");
    } else {
        text_format(text, " 0x%" PRIx64, object->handle);
    }
}

void message_write_url(const Message *message, Text *url) {
    const MessageInfo *info = &message_info[message->id];
    if (info->chapter)
        text_format(url, "https://docs.vulkan.org/spec/latest/chapters/%s.html", chapter_names[info->chapter]);
    if (info->chapter && strncmp(info->id, "VUID-", strlen("VUID-")) == 0)
        text_format(url, "#%s", info->id);
}

static const MessagePlaces no_places;

const MessagePlaces *message_find_places(const Message *message, const Intermediaries *intermediaries) {
    MessagePlaces *places = message->caller ? memory_allocate(1, sizeof(*places)) : NULL;
    if (!places)
        return &no_places;
    stack_capture(&places->stack, message->caller, intermediaries);
    places->recorded_at = place_of(message->recorded_at, intermediaries);
    places->other_recorded_at = place_of(message->history.recorded_at, intermediaries);
    places->other_submitted_at = place_of(message->history.submitted_at, intermediaries);
    places->updated_at = place_of(message->history.updated_at, intermediaries);
    return places;
}

void message_places_destroy(const MessagePlaces *found) {
    if (found == &no_places)
        return;
    MessagePlaces *places = (MessagePlaces *)found;
    stack_finish(&places->stack);
    place_finish(&places->recorded_at);
    place_finish(&places->other_recorded_at);
    place_finish(&places->other_submitted_at);
    place_finish(&places->updated_at);
    memory_free(places);
}

static void write_place(Text *body, const char *subject, const char *verb, const CodePlace *place) {
    if (!place->module_base)
        return;
    text_format(body, "\n%s%s ", subject, verb);
    text_add_place(body, place);
}

static void write_places(const Message *message, const MessagePlaces *places, Text *body) {
    enum { WRITTEN_FRAMES = 12 };
    write_place(body, "The faulty command", " was recorded at", &places->recorded_at);
    write_place(body, message->history.command, " was called at", &places->other_recorded_at);
    write_place(body, message->history.command, " was submitted at", &places->other_submitted_at);
    write_place(body, "The set", " was updated at", &places->updated_at);
    for (uint32_t i = 0; i < places->stack.count && i < WRITTEN_FRAMES; i++)
        write_place(body, i ? "" : "Call stack:\n", "   ", &places->stack.frames[i]);
}

void message_write_body(const Message *message, const MessagePlaces *places, Admission admission, Text *body) {
    text_format(body, MESSAGE_OPENING, message->function, message->what);
    if (admission == ADMIT_LAST_HERE)
        text_add(body, " (This place has reached duplicate_message_limit; further repeats are not shown.)");
    if (admission == ADMIT_LAST_OF_ID)
        text_add(
            body,
            " (This id has reached ten times duplicate_message_limit; further repeats are not shown, from any place.)");
    const char *fix = message->fix ? message->fix : rule_info[message->rule].fix;
    if (fix)
        text_format(body, "\nTo fix: %s", fix);
    if (message_info[message->id].chapter) {
        text_add(body, " (");
        message_write_url(message, body);
        text_add(body, ")");
    }
    write_places(message, places, body);
}

void message_write_log_entry(const Message *message, const char *body, Text *entry) {
    Severity severity = rule_info[message->rule].severity;
    const char *heading = severity == SEVERITY_ERROR     ? "Error"
                          : severity == SEVERITY_WARNING ? "Warning"
                                                         : "Information";
    text_format(entry, "Validation %s: [ %s ] | MessageID = 0x%" PRIx32 "\n%s\n", heading, message_info[message->id].id,
                message_info[message->id].number, body);
    if (message->object_count)
        text_format(entry, "Objects: %u\n", message->object_count);
    for (uint32_t i = 0; i < message->object_count; i++) {
        const NamedObject *object = &message->objects[i];
        text_format(entry, "    [%u] %s 0x%" PRIx64, i, object_type_name(object->type), object->handle);
        if (object->name.bytes.count) {
            text_add(entry, "[");
            text_add_printable(entry, text_string(&object->name));
            text_add(entry, "]");
        }
        text_add(entry, "\n");
    }
    text_add(entry, "\n");
}
