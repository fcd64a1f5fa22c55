// A finished message, and its forms as text and JSON.
#pragma once

#include "base/kept_stack.h"
#include "base/text.h"
#include "report/known_lines.h"
#include "report/places.h"
#include "report/repeats.h"
#include "report/roles.h"
#include "report/settings.h"
#include "rules.h"
#include "vulkan_api.h"

enum {
    MESSAGE_OBJECT_LIMIT = 8,
    PARTY_LIMIT = 8,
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

// The submitted command that a fault conflicts with. Whatever is no longer known is 0.
typedef struct {
    const char *command; // NULL when the message has no history
    NamedObject command_buffer;
    LabelPath labels;
    NamedObject queue;
    uint64_t submission;               // counted per queue, from 1
    uint64_t last_finished_submission; // these two only if the command is not proved finished
    uint64_t latest_submission;
    NamedObject fence; // waiting for this fence, or for this timeline value, would prove the command finished
    NamedObject semaphore;
    uint64_t semaphore_value;
    KeptStack recorded_at;
    KeptStack submitted_at;
} History;

// An earlier call that has a part in the fault.
typedef struct {
    Role role;
    const char *command; // may be NULL if it is not known
    KeptStack stack;
} Party;

typedef struct {
    Rule rule;
    uint32_t id; // index in message_info
    const char *function;
    const char *fix;          // in place of the rule's; may be NULL
    const char *what;         // whole sentences, with text from users already made printable
    const char *json_members; // further ones for its JSON object; may be NULL
    NamedObject objects[MESSAGE_OBJECT_LIMIT];
    uint32_t object_count;
    LabelPath labels; // open around the faulty command
    History history;
    const void *caller;  // where the call returns to; NULL for a notice
    uint64_t repeat_key; // the same for each repeat of the fault
    Party parties[PARTY_LIMIT];
    uint32_t party_count;
} Message;

// A message's addresses as places in the program.
typedef struct {
    Stack stacks[1 + PARTY_LIMIT]; // that of its own call, then its parties'
} MessagePlaces;

// Passes over a party with no stack.
void message_add_party(Message *message, Party party);

// The caller holds no lock, and is still inside the message's call. Without memory there are no places, and
// without `lines` they have no lines.
const MessagePlaces *message_find_places(const Message *message, const Intermediaries *intermediaries,
                                         KnownLines *lines);
void message_places_destroy(const MessagePlaces *found);

// The message that the rule gives in the command, or MESSAGE_COUNT if the command has no such rule.
uint32_t message_id_for(Rule rule, uint32_t command);

void history_description_finish(History *history);
void label_list_split(LabelList *list, const LabelPath *path);
const char *severity_name(Severity severity);
const char *object_type_name(VkObjectType type);
// Appends VkQueryPool 'name', or VkQueryPool 0x... when it has none.
void text_add_object(Text *text, const NamedObject *object);

// NULL when there is nothing to fix.
static inline const char *message_fix(const Message *message) {
    return message->fix ? message->fix : rule_info[message->rule].fix;
}

// What a callback receives as pMessage.
void message_write_body(const Message *message, const MessagePlaces *places, Admission admission,
                        const Settings *settings, Text *body);
void message_write_log_entry(const Message *message, const char *body, Text *entry);
// Without the fix, the places and the objects.
void message_write_brief_entry(const Message *message, Text *entry);
// One line, with its newline.
void message_write_json(const Message *message, const MessagePlaces *places, const char *body, bool with_symbols,
                        Text *line);
void message_write_url(const Message *message, Text *url);
// As the member "stack" of the open object.
void json_add_stack(Text *json, const Stack *stack);
