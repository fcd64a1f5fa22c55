// The messages that reach the tests' debug-utils messenger. Any thread may cause them; one thread reads them.
#pragma once

#include "support/session.h"

enum { INBOX_CAPACITY = 64 };

typedef struct {
    char id[128];
    int32_t number;
    bool is_error;
    char text[4096];
    uint32_t object_count;
    struct {
        VkObjectType type;
        uint64_t handle;
        char name[64];
    } objects[8];
    char labels[256]; // innermost first, each followed by a comma
} Received;

typedef struct {
    bool stop_on_error; // the callback then returns VK_TRUE
    bool stop_on_warning;
    bool print;
    void (*on_message)(const Received *message); // runs inside the callback
    _Atomic uint32_t count;                      // messages beyond the capacity are only counted
    Received messages[INBOX_CAPACITY];
} Inbox;

extern Inbox inbox;

VkDebugUtilsMessengerCreateInfoEXT inbox_messenger_info(void);
// For the session's instance.
void inbox_open(void);
void inbox_close(void);

// To chain to an instance: turns the duplicate limit off, in the way that any other source of settings overrides.
extern const VkLayerSettingsCreateInfoEXT unlimited_messages;
