// The application's debug-utils messengers and debug-report callbacks.
// The layer calls them itself: going through the loader would lose their answer, and can deadlock.
#pragma once

#include "base/lock.h"
#include "report/message.h"

typedef struct {
    uint64_t handle; // 0 for one chained to the instance's create info
    PFN_vkDebugUtilsMessengerCallbackEXT messenger;
    PFN_vkDebugReportCallbackEXT report; // exactly one of the two functions is set
    uint32_t severities;
    void *user_data;
} Callback;

typedef struct {
    Lock lock; // guards the rest; never held while a callback runs
    ARRAY(Callback) list;
    bool chained_are_live; // true during vkCreateInstance and vkDestroyInstance
} Callbacks;

// Each returns false when out of memory.
bool callbacks_add_messenger(Callbacks *callbacks, uint64_t handle, const VkDebugUtilsMessengerCreateInfoEXT *info);
bool callbacks_add_report(Callbacks *callbacks, uint64_t handle, const VkDebugReportCallbackCreateInfoEXT *info);
bool callbacks_add_chained(Callbacks *callbacks, const void *chain);

void callbacks_remove(Callbacks *callbacks, uint64_t handle, bool is_messenger);
void callbacks_set_chained_live(Callbacks *callbacks, bool live);
bool callbacks_exist(Callbacks *callbacks);
// Whether any of them wants messages of that severity.
bool callbacks_take(Callbacks *callbacks, Severity severity);
// True if any of them asks for the command to be stopped.
bool callbacks_call(Callbacks *callbacks, const Message *message, const char *body);
void callbacks_finish(Callbacks *callbacks);
