// Looking up values in the generated lists of names.
#pragma once

#include "registry_tables.h"

// The value's position in the list, or that of the list's end.
static inline uint32_t enum_index(const EnumName *names, int64_t value) {
    uint32_t index = 0;
    while (names[index].name && names[index].value != value)
        index++;
    return index;
}

// NULL for a value that the list lacks.
static inline const char *enum_name(const EnumName *names, int64_t value) {
    return names[enum_index(names, value)].name;
}
