// The extensions that an instance or a device enables.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    const char *const *names;
    uint32_t count;
} ExtensionList;

bool extension_list_has(ExtensionList list, const char *name);
bool extension_list_is_known(ExtensionList list);
