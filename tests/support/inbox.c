#include "support/inbox.h"

#include <stdio.h>
#include <string.h>

Inbox inbox;

static VkDebugUtilsMessengerEXT messenger;

static const VkLayerSettingEXT no_limit = {OUR_LAYER, "enable_message_limit", VK_LAYER_SETTING_TYPE_BOOL32_EXT, 1,
                                           &(const VkBool32){VK_FALSE}};
const VkLayerSettingsCreateInfoEXT unlimited_messages = {VK_STRUCTURE_TYPE_LAYER_SETTINGS_CREATE_INFO_EXT, NULL, 1,
                                                         &no_limit};

#define COPY_TEXT(array, text) (void)snprintf(array, sizeof(array), "%s", (text) ? (text) : "")

static VkBool32 receive(VkDebugUtilsMessageSeverityFlagBitsEXT severity, VkDebugUtilsMessageTypeFlagsEXT types,
                        const VkDebugUtilsMessengerCallbackDataEXT *data, void *user_data) {
    // What the Khronos layer finds is listed for the caller to judge. Each message of ours has our id or our advice.
    if (harness.above_khronos && !strstr(data->pMessageIdName, "QueryChecks") &&
        !strstr(data->pMessage, "\nTo fix: ")) {
        if (severity == VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT)
            printf("khronos %s %.400s\n", data->pMessageIdName, data->pMessage);
        return VK_FALSE;
    }
    Received message = {.number = data->messageIdNumber,
                        .is_error = severity == VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
                        .object_count = min_u32(data->objectCount, LENGTH_OF(message.objects))};
    COPY_TEXT(message.id, data->pMessageIdName);
    COPY_TEXT(message.text, data->pMessage);
    for (uint32_t i = 0; i < message.object_count; i++) {
        message.objects[i].type = data->pObjects[i].objectType;
        message.objects[i].handle = data->pObjects[i].objectHandle;
        COPY_TEXT(message.objects[i].name, data->pObjects[i].pObjectName);
    }
    for (uint32_t i = 0; i < data->cmdBufLabelCount; i++) {
        size_t length = strlen(message.labels);
        (void)snprintf(message.labels + length, sizeof(message.labels) - length, "%s,",
                       data->pCmdBufLabels[i].pLabelName);
    }
    uint32_t index = atomic_fetch_add(&inbox.count, 1);
    if (index < INBOX_CAPACITY)
        inbox.messages[index] = message;
    if (inbox.print)
        printf("%s\n    %s\n", message.id, message.text);
    if (inbox.on_message)
        inbox.on_message(&message);
    return message.is_error ? inbox.stop_on_error : inbox.stop_on_warning;
}

VkDebugUtilsMessengerCreateInfoEXT inbox_messenger_info(void) {
    return (VkDebugUtilsMessengerCreateInfoEXT){
        .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
        .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT |
                           VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT |
                           VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT,
        .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
        .pfnUserCallback = receive,
    };
}

void inbox_open(void) {
    VkDebugUtilsMessengerCreateInfoEXT info = inbox_messenger_info();
    MUST(vkCreateDebugUtilsMessengerEXT(session.instance, &info, NULL, &messenger));
}

void inbox_close(void) {
    if (messenger)
        vkDestroyDebugUtilsMessengerEXT(session.instance, messenger, NULL);
    messenger = VK_NULL_HANDLE;
}
