#include "base/json.h"
#include "report/message.h"

static void add_number_if(Text *json, const char *key, bool known, uint64_t number) {
    if (known)
        json_number(json, key, number);
    else
        json_null(json, key);
}

static void add_object(Text *json, const char *key, const NamedObject *object) {
    if (!object->handle) {
        json_null(json, key);
        return;
    }
    json_open(json, key, '{');
    json_string(json, "type", object_type_name(object->type));
    json_hexadecimal(json, "handle", object->handle);
    json_string(json, "name", text_string(&object->name));
    json_close(json, '}');
}

static void add_labels(Text *json, const LabelPath *path) {
    LabelList labels;
    label_list_split(&labels, path);
    json_open(json, "labels", '[');
    for (uint32_t i = 0; i < labels.count; i++)
        json_string(json, NULL, label_list_name(&labels, i));
    json_close(json, ']');
}

static void add_offset_in_module(Text *json, const CodePlace *place) {
    json_string(json, "module", text_string(&place->module));
    json_hexadecimal(json, "module_time", place->modified);
    json_hexadecimal(json, "offset", place->offset);
}

static void add_place(Text *json, const char *key, const CodePlace *place) {
    json_open(json, key, '{');
    add_offset_in_module(json, place);
    json_string(json, "function", text_string(&place->function));
    json_string(json, "build_id", text_string(&place->build_id));
    json_close(json, '}');
}

void json_add_stack(Text *json, const Stack *stack) {
    json_open(json, "stack", '[');
    for (uint32_t i = 0; i < stack->count; i++)
        add_place(json, NULL, &stack->frames[i].code);
    json_close(json, ']');
}

// Four roles also have a field of their own, with the innermost frame alone.
static void add_place_of_role(Text *json, const char *key, Role role, const Message *message,
                              const MessagePlaces *places) {
    for (uint32_t i = 0; i < message->party_count; i++) {
        if (message->parties[i].role == role && places->stacks[1 + i].count) {
            add_place(json, key, &places->stacks[1 + i].frames->code);
            return;
        }
    }
    json_null(json, key);
}

static void add_parties(Text *json, const Message *message, const MessagePlaces *places) {
    json_open(json, "parties", '[');
    for (uint32_t i = 0; i < message->party_count; i++) {
        json_open(json, NULL, '{');
        json_string(json, "role", role_name(message->parties[i].role));
        json_string(json, "command", message->parties[i].command);
        json_add_stack(json, &places->stacks[1 + i]);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void add_history(Text *json, const Message *message, const MessagePlaces *places) {
    const History *history = &message->history;
    if (!history->command) {
        json_null(json, "history");
        return;
    }
    json_open(json, "history", '{');
    json_string(json, "command", history->command);
    add_object(json, "command_buffer", &history->command_buffer);
    add_labels(json, &history->labels);
    add_object(json, "queue", &history->queue);
    add_number_if(json, "submission", history->submission != 0, history->submission);
    add_number_if(json, "last_finished_submission", history->last_finished_submission != 0,
                  history->last_finished_submission);
    add_number_if(json, "latest_submission", history->latest_submission != 0, history->latest_submission);
    add_object(json, "fence", &history->fence);
    add_object(json, "semaphore", &history->semaphore);
    add_number_if(json, "semaphore_value", history->semaphore.handle != 0, history->semaphore_value);
    add_place_of_role(json, "recorded_at", ROLE_CALLED, message, places);
    add_place_of_role(json, "submitted_at", ROLE_SUBMITTED, message, places);
    add_place_of_role(json, "updated_at", ROLE_WRITTEN, message, places);
    json_close(json, '}');
}

static void add_source_frame(Text *json, const SourceFrame *frame) {
    json_string(json, "function", text_string(&frame->function));
    json_string(json, "file", text_string(&frame->file));
    add_number_if(json, "line", frame->line != 0, frame->line);
}

static void add_symbol(Text *json, const StackFrame *place) {
    const SourceFrame *outermost = place->source->frames.items;
    const SourceFrame *shown = ARRAY_LAST(place->source->frames);
    while (shown > outermost && is_system_source(text_string(&shown->file)))
        shown--;
    json_open(json, NULL, '{');
    add_offset_in_module(json, &place->code);
    json_string(json, "build_id", text_string(&place->code.build_id));
    add_source_frame(json, shown);
    if (place->source->frames.count > 1) {
        json_open(json, "frames", '[');
        for (uint32_t i = place->source->frames.count; i-- > 0;) {
            json_open(json, NULL, '{');
            add_source_frame(json, &outermost[i]);
            json_close(json, '}');
        }
        json_close(json, ']');
    }
    json_close(json, '}');
}

static bool is_first_with_its_source(const MessagePlaces *places, const StackFrame *frame) {
    for (const Stack *stack = places->stacks;; stack++) {
        for (uint32_t i = 0; i < stack->count; i++) {
            if (stack->frames[i].source == frame->source)
                return &stack->frames[i] == frame;
        }
    }
}

// A place without a line is left out, so that the launcher may still find one.
static void add_symbols(Text *json, const MessagePlaces *places) {
    json_open(json, "symbols", '[');
    for (const Stack *stack = places->stacks; stack < places->stacks + LENGTH_OF(places->stacks); stack++) {
        for (uint32_t i = 0; i < stack->count; i++) {
            const StackFrame *frame = &stack->frames[i];
            if (frame->source && frame->source->frames.count && frame->source->frames.items->line &&
                is_first_with_its_source(places, frame))
                add_symbol(json, frame);
        }
    }
    json_close(json, ']');
}

void message_write_json(const Message *message, const MessagePlaces *places, const char *body, bool with_symbols,
                        Text *line) {
    Text url = {0};
    message_write_url(message, &url);
    json_open(line, NULL, '{');
    json_string(line, "id", message_info[message->id].id);
    json_string(line, "severity", severity_name(rule_info[message->rule].severity));
    json_string(line, "function", message->function);
    json_string(line, "message", body);
    json_open(line, "objects", '[');
    for (uint32_t i = 0; i < message->object_count; i++)
        add_object(line, NULL, &message->objects[i]);
    json_close(line, ']');
    add_labels(line, &message->labels);
    json_string(line, "spec_url", text_string(&url));
    add_history(line, message, places);
    add_place_of_role(line, "recorded_at", ROLE_RECORDED, message, places);
    json_add_stack(line, &places->stacks[0]);
    json_string(line, "what", message->what);
    json_string(line, "fix", message_fix(message));
    add_parties(line, message, places);
    if (with_symbols)
        add_symbols(line, places);
    if (message->json_members)
        text_format(line, ",%s", message->json_members);
    text_add(line, "}\n");
    text_finish(&url);
}
