// Why a draw's descriptors were not judged, so that silence says what it covers. The launcher includes this too.
#pragma once

typedef enum {
    UNJUDGED_DESCRIPTOR_BUFFER,
    UNJUDGED_DESCRIPTOR_HEAP,
    UNJUDGED_SHADER,
    UNJUDGED_SET,
    UNJUDGED_ELEMENT,
    UNJUDGED_CAUSE_COUNT,
} UnjudgedCause;

typedef struct {
    const char *key;   // in JSON
    const char *words; // what such draws use
} UnjudgedCauseName;

static inline UnjudgedCauseName unjudged_cause_name(UnjudgedCause cause) {
    static const UnjudgedCauseName names[UNJUDGED_CAUSE_COUNT] = {
        {"descriptor_buffer", "descriptor buffers"},
        {"descriptor_heap", "a descriptor heap"},
        {"unknown_shader", "a shader whose code is not known"},
        {"unknown_set", "a set that is not known"},
        {"unknown_element", "descriptors that only run time chooses, in a partially bound or very long array"},
    };
    return names[cause];
}
