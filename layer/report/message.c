#include "report/message.h"

#include "base/enum_names.h"
#include "commands.h"
#include "report/stack_text.h"

#include <inttypes.h>
#include <string.h>

uint32_t message_id_for(Rule rule, uint32_t command) {
    uint32_t canonical = command < COMMAND_COUNT ? command_info[command].canonical : command;
    const RuleUse *use = &rule_uses[rule_info[rule].first_use];
    for (uint32_t count = rule_info[rule].use_count; count > 1; count -= count / 2)
        use += use[count / 2].command <= canonical ? count / 2 : 0;
    return use->command == canonical || use->command == COMMAND_COUNT ? use->message : MESSAGE_COUNT;
}

void message_add_party(Message *message, Party party) {
    if (party.stack && message->party_count < PARTY_LIMIT)
        message->parties[message->party_count++] = party;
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
    const char *name = enum_name(object_type_names, type);
    return name ? name : "object";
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

const MessagePlaces *message_find_places(const Message *message, const Intermediaries *intermediaries,
                                         KnownLines *lines) {
    MessagePlaces *places = message->caller ? memory_allocate(1, sizeof(*places)) : NULL;
    if (!places)
        return &no_places;
    stack_capture(&places->stacks[0], message->caller, intermediaries);
    for (uint32_t i = 0; i < message->party_count; i++)
        stack_of_kept(&places->stacks[1 + i], message->parties[i].stack, intermediaries);
    if (lines)
        known_lines_add_to(lines, places->stacks, 1 + message->party_count);
    return places;
}

void message_places_destroy(const MessagePlaces *found) {
    if (found == &no_places)
        return;
    MessagePlaces *places = (MessagePlaces *)found;
    for (size_t i = 0; i < LENGTH_OF(places->stacks); i++)
        stack_finish(&places->stacks[i]);
    memory_free(places);
}

static void write_places(const Message *message, const MessagePlaces *places, const Settings *settings, Text *body) {
    enum { WRITTEN_FRAMES = 12 };
    for (uint32_t i = 0; i < message->party_count; i++) {
        if (!places->stacks[1 + i].count)
            continue;
        text_add(body, "\n");
        text_add_role(body, message->parties[i].role, message->parties[i].command);
        text_add(body, " at ");
        text_add_stack(body, &places->stacks[1 + i], "\n    from ", DEEPEST_KEPT_STACK, settings);
    }
    text_add(body, places->stacks[0].count ? "\nCall stack:\n    " : "");
    text_add_stack(body, &places->stacks[0], "\n    ", WRITTEN_FRAMES, settings);
}

void message_write_body(const Message *message, const MessagePlaces *places, Admission admission,
                        const Settings *settings, Text *body) {
    text_format(body, "%s(): %s", message->function, message->what);
    if (admission == ADMIT_LAST_HERE)
        text_add(body, " (This place has reached duplicate_message_limit; further repeats are not shown.)");
    if (admission == ADMIT_LAST_OF_ID)
        text_add(
            body,
            " (This id has reached ten times duplicate_message_limit; further repeats are not shown, from any place.)");
    const char *fix = message_fix(message);
    if (fix)
        text_format(body, "\nTo fix: %s", fix);
    if (message_info[message->id].chapter) {
        text_add(body, " (");
        message_write_url(message, body);
        text_add(body, ")");
    }
    write_places(message, places, settings, body);
}

static void write_heading(const Message *message, Text *entry) {
    Severity severity = rule_info[message->rule].severity;
    const char *heading = severity == SEVERITY_ERROR     ? "Error"
                          : severity == SEVERITY_WARNING ? "Warning"
                                                         : "Information";
    text_format(entry, "Validation %s: [ %s ] | MessageID = 0x%" PRIx32 "\n", heading, message_info[message->id].id,
                message_info[message->id].number);
}

void message_write_brief_entry(const Message *message, Text *entry) {
    write_heading(message, entry);
    text_format(entry, "%s(): %s\n\n", message->function, message->what);
}

void message_write_log_entry(const Message *message, const char *body, Text *entry) {
    write_heading(message, entry);
    text_format(entry, "%s\n", body);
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
