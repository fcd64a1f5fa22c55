#include "benchmark/setups.h"

#include "base/chain.h"
#include "benchmark/work.h"
#include "support/inbox.h"
#include "vk_query_checks.h"

#include <limits.h>
#include <stdarg.h>
#include <string.h>

const char *own_tree = LAYER_ROOT;
const char *other_tree;

void cannot_host(const char *names) {
    give_up("the driver lacks %s", names);
}

void give_up(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(stderr, format, arguments);
    va_end(arguments);
    (void)fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

static void reject_message(const Received *message) {
    if (message->is_error || (strstr(message->id, "QueryChecks") && !draws_warnings))
        give_up("the workload is not valid: %s", message->text);
}

// Linked in, layouts are checked only on request.
static const VkLayerSettingEXT checks_layouts = {OUR_LAYER, "check_image_layouts", VK_LAYER_SETTING_TYPE_BOOL32_EXT, 1,
                                                 &(const VkBool32){VK_TRUE}};
static const VkLayerSettingsCreateInfoEXT with_layouts = {VK_STRUCTURE_TYPE_LAYER_SETTINGS_CREATE_INFO_EXT, NULL, 1,
                                                          &checks_layouts};

// The test driver leaves these limits too low for the Khronos layer.
static void raise_limits(VkPhysicalDeviceProperties2 *properties) {
    VkPhysicalDevicePushDescriptorPropertiesKHR *pushes =
        (void *)chain_find(properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PUSH_DESCRIPTOR_PROPERTIES_KHR);
    if (pushes)
        pushes->maxPushDescriptors = 32;
    properties->properties.limits.viewportBoundsRange[0] = -4096;
    properties->properties.limits.viewportBoundsRange[1] = 4096;
    properties->properties.limits.maxBoundDescriptorSets = 8;
    properties->properties.limits.maxColorAttachments = 8;
    properties->properties.limits.maxPushConstantsSize = 256;
}

void start(Setup setup) {
    static const VkValidationFeatureDisableEXT lean[] = {
        VK_VALIDATION_FEATURE_DISABLE_THREAD_SAFETY_EXT, VK_VALIDATION_FEATURE_DISABLE_UNIQUE_HANDLES_EXT,
        VK_VALIDATION_FEATURE_DISABLE_SHADER_VALIDATION_CACHE_EXT, VK_VALIDATION_FEATURE_DISABLE_SHADERS_EXT};
    bool is_peer = setup == KHRONOS_LEAN || setup == KHRONOS_WITH_SHADERS;
    VkValidationFeaturesEXT disabled = {VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT,         NULL, 0, NULL,
                                        LENGTH_OF(lean) - (setup == KHRONOS_WITH_SHADERS), lean};
    char counting_tree[PATH_MAX];
    (void)snprintf(counting_tree, sizeof(counting_tree), "%s%s", own_tree, &COUNTING_LAYER_ROOT[strlen(LAYER_ROOT)]);
    SessionOptions options = {
        .layers = {is_peer ? KHRONOS_LAYER : OUR_LAYER},
        .no_layers = setup == NO_LAYER || setup == LINKED_IN,
        .layer_root = setup == OURS_COUNTING ? counting_tree
                      : setup == OTHER_BUILD ? other_tree
                                             : own_tree,
        .instance_chain = is_peer              ? (const void *)&disabled
                          : setup == LINKED_IN ? &with_layouts
                                               : NULL,
        .extension = "VK_KHR_push_descriptor",
        .core_features_only = true,
        .current_khronos = is_peer,
    };
    session_set_up((Harness){.wrap = setup == LINKED_IN ? query_checks_wrap : NULL});
    session.driver->edit_properties = raise_limits;
    if (is_peer && access(CURRENT_KHRONOS_LAYER, R_OK) != 0)
        give_up("the current Khronos layer is missing; it comes with chromium-common");
    if (session_try_start(&options) != VK_SUCCESS)
        give_up("cannot start with %s; is it installed?", options.layers[0]);
    draws_warnings = false;
    inbox.on_message = reject_message;
    inbox_open();
}

void stop(void) {
    session.driver->intercept = NULL;
    destroy_unkept_objects();
    destroy_objects();
    inbox_close();
    session_end();
}
