#include "running/environment.h"

#include "base/layer_name.h"
#include "common/failure.h"
#include "platform/system.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

const char *own_manifest(void) {
    const char *expected = system_manifest();
    const char *manifest = system_real_path(expected);
    if (!manifest)
        fail(EXIT_OWN_FAILURE, "cannot find the layer at %s: %s", expected, strerror(errno));
    return manifest;
}

// Puts the item first, unless it is there already.
static void add_to_list(const char *name, const char *item) {
    const char separator[] = {PLATFORM_LIST_SEPARATOR, '\0'};
    Text list = {0};
    bool has_items = platform_variable(name, &list);
    if (!strstr(string_of("%s%s%s", separator, text_string(&list), separator),
                string_of("%s%s%s", separator, item, separator)))
        system_set_variable(name, string_of("%s%s%s", item, has_items ? separator : "", text_string(&list)));
    text_finish(&list);
}

static void enable_layer(void) {
    const char *manifest = own_manifest();
    if (strchr(manifest, PLATFORM_LIST_SEPARATOR))
        fail(EXIT_OWN_FAILURE, "the Vulkan loader cannot use %s, as the path has a '%c'", manifest,
             PLATFORM_LIST_SEPARATOR);
    system_hide_other_copies(manifest);
    // The loader ignores the second variable when the first is set, even to nothing.
    Text unused = {0};
    add_to_list(getenv("VK_LAYER_PATH") || platform_variable("VK_LAYER_PATH", &unused) ? "VK_LAYER_PATH"
                                                                                       : "VK_ADD_LAYER_PATH",
                manifest);
    add_to_list("VK_INSTANCE_LAYERS", LAYER_NAME);
    text_finish(&unused);
}

// For the messages that reach callbacks and text logs.
static void pass_on_wrappers(const Options *options) {
    static const char depth_variable[] = "VK_QUERY_CHECKS_STACK_DEPTH";
    Text list = {0};
    for (uint32_t i = 0; i < options->wrappers.count; i++) {
        text_add(&list, i ? "," : "");
        for (const char *letter = options->wrappers.items[i]; *letter; letter++)
            text_append(&list, *letter == ',' || *letter == PLATFORM_LIST_SEPARATOR ? "?" : letter, 1);
    }
    system_set_variable("VK_QUERY_CHECKS_WRAPPER_FILES", string_from(&list));
    Text chosen = {0};
    if (!platform_variable(depth_variable, &chosen))
        system_set_variable(depth_variable, "16"); // a wrapper takes up frames
    text_finish(&chosen);
}

void environment_prepare(const Options *options) {
    enable_layer();
    if (options->summary)
        system_set_variable("VK_QUERY_CHECKS_SUMMARY", "true");
    if (options->strict_pools)
        system_set_variable("VK_QUERY_CHECKS_STRICT_DESCRIPTOR_POOLS", "true");
    if (options->wrappers.count)
        pass_on_wrappers(options);
}
