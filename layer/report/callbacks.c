#include "report/callbacks.h"

#include "base/chain.h"

static VkDebugUtilsMessageSeverityFlagBitsEXT messenger_severity(Severity severity) {
    return severity == SEVERITY_ERROR     ? VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT
           : severity == SEVERITY_WARNING ? VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT
                                          : VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT;
}

static VkDebugReportFlagsEXT report_severity(Severity severity) {
    return severity == SEVERITY_ERROR     ? VK_DEBUG_REPORT_ERROR_BIT_EXT
           : severity == SEVERITY_WARNING ? VK_DEBUG_REPORT_WARNING_BIT_EXT
                                          : VK_DEBUG_REPORT_INFORMATION_BIT_EXT;
}

static bool add(Callbacks *callbacks, Callback callback) {
    if (!callback.messenger && !callback.report)
        return true;
    lock_acquire(&callbacks->lock);
    bool added = ARRAY_PUSH(callbacks->list, callback);
    lock_release(&callbacks->lock);
    return added;
}

bool callbacks_add_messenger(Callbacks *callbacks, uint64_t handle, const VkDebugUtilsMessengerCreateInfoEXT *info) {
    bool wants_validation = info->messageType & VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT;
    return add(callbacks, (Callback){.handle = handle,
                                     .messenger = info->pfnUserCallback,
                                     .severities = wants_validation ? info->messageSeverity : 0,
                                     .user_data = info->pUserData});
}

bool callbacks_add_report(Callbacks *callbacks, uint64_t handle, const VkDebugReportCallbackCreateInfoEXT *info) {
    return add(callbacks, (Callback){handle, NULL, info->pfnCallback, info->flags, info->pUserData});
}

bool callbacks_add_chained(Callbacks *callbacks, const void *chain) {
    bool added = true;
    CHAIN_FOR_EACH (link, chain) {
        if (link->sType == VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT)
            added &= callbacks_add_messenger(callbacks, 0, (const void *)link);
        if (link->sType == VK_STRUCTURE_TYPE_DEBUG_REPORT_CALLBACK_CREATE_INFO_EXT)
            added &= callbacks_add_report(callbacks, 0, (const void *)link);
    }
    return added;
}

void callbacks_remove(Callbacks *callbacks, uint64_t handle, bool is_messenger) {
    lock_acquire(&callbacks->lock);
    for (uint32_t i = 0; handle && i < callbacks->list.count; i++) {
        const Callback *callback = &callbacks->list.items[i];
        if (callback->handle == handle && (callback->messenger != NULL) == is_messenger) {
            ARRAY_REMOVE(callbacks->list, i, 1);
            break;
        }
    }
    lock_release(&callbacks->lock);
}

void callbacks_set_chained_live(Callbacks *callbacks, bool live) {
    lock_acquire(&callbacks->lock);
    callbacks->chained_are_live = live;
    lock_release(&callbacks->lock);
}

// Copies out the next live callback at or after `*index`.
static bool next_live(Callbacks *callbacks, uint32_t *index, Callback *callback) {
    bool found = false;
    lock_acquire(&callbacks->lock);
    while (!found && *index < callbacks->list.count) {
        *callback = callbacks->list.items[(*index)++];
        found = callback->handle || callbacks->chained_are_live;
    }
    lock_release(&callbacks->lock);
    return found;
}

bool callbacks_exist(Callbacks *callbacks) {
    Callback callback;
    return next_live(callbacks, &(uint32_t){0}, &callback);
}

static bool callback_takes(const Callback *callback, Severity severity) {
    return callback->severities & (callback->messenger ? messenger_severity(severity) : report_severity(severity));
}

bool callbacks_take(Callbacks *callbacks, Severity severity) {
    Callback callback;
    for (uint32_t index = 0; next_live(callbacks, &index, &callback);) {
        if (callback_takes(&callback, severity))
            return true;
    }
    return false;
}

static VkBool32 call_messenger(const Callback *callback, const Message *message, const char *body) {
    VkDebugUtilsObjectNameInfoEXT objects[MESSAGE_OBJECT_LIMIT];
    for (uint32_t i = 0; i < message->object_count; i++) {
        const NamedObject *object = &message->objects[i];
        objects[i] = (VkDebugUtilsObjectNameInfoEXT){
            .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT,
            .objectType = object->type,
            .objectHandle = object->handle,
            .pObjectName = object->name.bytes.count ? text_string(&object->name) : NULL,
        };
    }
    LabelList names;
    label_list_split(&names, &message->labels);
    VkDebugUtilsLabelEXT *labels = names.count ? memory_allocate(names.count, sizeof(*labels)) : NULL;
    names.count = labels ? names.count : 0;
    for (uint32_t i = 0; i < names.count; i++) { // innermost first, as the Khronos layer gives them
        labels[i] = (VkDebugUtilsLabelEXT){.sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT,
                                           .pLabelName = label_list_name(&names, names.count - 1 - i)};
    }
    VkDebugUtilsMessengerCallbackDataEXT data = {
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CALLBACK_DATA_EXT,
        .pMessageIdName = message_info[message->id].id,
        .messageIdNumber = (int32_t)message_info[message->id].number,
        .pMessage = body,
        .cmdBufLabelCount = names.count,
        .pCmdBufLabels = labels,
        .objectCount = message->object_count,
        .pObjects = message->object_count ? objects : NULL,
    };
    VkBool32 stop = callback->messenger(messenger_severity(rule_info[message->rule].severity),
                                        VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT, &data, callback->user_data);
    memory_free(labels);
    return stop;
}

static VkBool32 call_report(const Callback *callback, const Message *message, const char *body) {
    NamedObject first = message->object_count ? message->objects[0] : (NamedObject){0};
    // The two object type enums agree on core types. This kind of callback has no field for the id, so the text has it.
    bool is_core = first.type <= VK_OBJECT_TYPE_COMMAND_POOL;
    Text text = {0};
    text_format(&text, "[ %s ] %s", message_info[message->id].id, body);
    VkBool32 stop = callback->report(report_severity(rule_info[message->rule].severity),
                                     (VkDebugReportObjectTypeEXT)(is_core ? first.type : VK_OBJECT_TYPE_UNKNOWN),
                                     first.handle, message_info[message->id].number, 0, "Validation",
                                     text.incomplete ? body : text_string(&text), callback->user_data);
    text_finish(&text);
    return stop;
}

bool callbacks_call(Callbacks *callbacks, const Message *message, const char *body) {
    Severity severity = rule_info[message->rule].severity;
    bool stop = false;
    Callback callback;
    for (uint32_t index = 0; next_live(callbacks, &index, &callback);) {
        if (callback_takes(&callback, severity))
            stop |= (callback.messenger ? call_messenger : call_report)(&callback, message, body) != VK_FALSE;
    }
    return stop;
}

void callbacks_finish(Callbacks *callbacks) {
    ARRAY_FINISH(callbacks->list);
}
