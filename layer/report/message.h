// A finished message, and its forms as text and JSON.
#pragma once

#include "base/text.h"
#include "report/places.h"
#include "report/repeats.h"
#include "rules.h"
#include "vulkan_api.h"

enum {
    MESSAGE_OBJECT_LIMIT = 8,
    LABEL_PATH_SIZE = 128, // with its NUL
    LABEL_SEPARATOR = 0x1F,
};

// Nested debug labels, outermost first, with LABEL_SEPARATOR between them.
typedef struct {
    char text[LABEL_PATH_SIZE];
} LabelPath;

// Labels apart.
typedef struct {
    LabelPath storage;
    uint8_t starts[LABEL_PATH_SIZE];
    uint32_t count;
} LabelList;

static inline const char *label_list_name(const LabelList *list, uint32_t index) {
    return &list->storage.text[list->starts[index]];
}

typedef struct {
    VkObjectType type;
    uint64_t handle; // 0 for no object
    Text name;       // as the application gave it; owned by whoever built the message
} NamedObject;

// The submitted command on the other side of a fault. Whatever is no longer known is 0.
typedef struct {
    const char *command; // NULL when the message has no history
    NamedObject command_buffer;
    LabelPath labels;
    NamedObject queue;
    uint64_t submission; // counted per queue, from 1
    NamedObject fence;   // waiting for this fence, or for this timeline value, would prove the command finished
    NamedObject semaphore;
    uint64_t semaphore_value;
    const void *recorded_at; // return addresses in the program
    const void *submitted_at;
    const void *updated_at; // the update that broke a bind
} History;

typedef struct {
    Rule rule;
    uint32_t id; // index in message_info
    const char *function;
    const char *fix;  // in place of the rule's; may be NULL
    const char *what; // whole sentences, with text from users already made printable
    NamedObject objects[MESSAGE_OBJECT_LIMIT];
    uint32_t object_count;
    LabelPath labels; // open around the faulty command
    History history;
    const void *caller;      // where the call returns to; NULL for a notice
    const void *recorded_at; // the faulty command, if that is not this call
} Message;

// A message's addresses as places in the program.
typedef struct {
    Stack stack;
    CodePlace recorded_at;
    CodePlace other_recorded_at;
    CodePlace other_submitted_at;
    CodePlace updated_at;
} MessagePlaces;

// The caller holds no lock, and is still inside the message's call. Without memory there are no places.
const MessagePlaces *message_find_places(const Message *message, const Intermediaries *intermediaries);
void message_places_destroy(const MessagePlaces *found);

// The message that the rule gives in the command, or MESSAGE_COUNT if the command has no such rule.
uint32_t message_id_for(Rule rule, uint32_t command);

void history_description_finish(History *history);
void label_list_split(LabelList *list, const LabelPath *path);
const char *severity_name(Severity severity);
const char *object_type_name(VkObjectType type);
// Appends VkQueryPool 'name', or VkQueryPool 0x... when it has none.
void text_add_object(Text *text, const NamedObject *object);

// How every body starts: a format for `function` and `what`.
#define MESSAGE_OPENING "%s(): %s"

// What a callback receives as pMessage.
void message_write_body(const Message *message, const MessagePlaces *places, Admission admission, Text *body);
void message_write_log_entry(const Message *message, const char *body, Text *entry);
// One line, with its newline.
void message_write_json(const Message *message, const MessagePlaces *places, const char *body, Text *line);
void message_write_url(const Message *message, Text *url);
