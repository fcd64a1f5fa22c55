#include "state/objects/extensions.h"

#include "registry_tables.h"

#include <string.h>

bool extension_list_has(ExtensionList list, const char *name) {
    for (uint32_t i = 0; list.names && i < list.count; i++) {
        if (list.names[i] && strcmp(list.names[i], name) == 0)
            return true;
    }
    return false;
}

bool extension_list_is_known(ExtensionList list) {
    ExtensionList known = {known_extensions, 0};
    while (known_extensions[known.count])
        known.count++;
    for (uint32_t i = 0; list.names && i < list.count; i++) {
        if (list.names[i] && !extension_list_has(known, list.names[i]))
            return false;
    }
    return true;
}
