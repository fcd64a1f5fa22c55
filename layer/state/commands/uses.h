// What a command buffer's binds, pushes and draws leave for its submit.
#pragma once

#include "state/descriptors/descriptor_set.h"
#include "state/pipelines/pipeline.h"

// A command of the recording, for messages.
typedef struct {
    KeptStack caller;
    uint32_t mark; // how much of the label log came before it
    uint16_t command;
} RecordedCall;

// A set that the command buffer binds or pushes, and a shader that draws with it. They are in order of position.
typedef struct {
    DescriptorSet *set;       // NULL for a push
    const Pipeline *pipeline; // NULL if nothing has drawn with it
    uint32_t pipeline_life;
    uint32_t position; // just before the next command that could prove it finished
    uint32_t related;  // where the command buffer lists, by number, the uses of its related sets
    uint8_t number;    // that it is bound as
    Reach reach;       // of its draws
    bool already_reported;
    union {
        struct {
            uint32_t version; // the set's, as are the next two
            uint32_t life;
            uint64_t handle;
        };
        struct {
            Range pushed;   // among the command buffer's pushed descriptors: all of the set, as that push left it
            uint64_t named; // a bit for each of them that the command itself uses
        };
    };
    RecordedCall bound;
    RecordedCall drawn;
} SetUse;

#define NO_USE UINT32_MAX

// The element that a pushed index chose in one draw. They are in order of position too.
typedef struct {
    uint32_t use;
    uint32_t element;
    uint32_t sampler_element;
    uint16_t need; // among the set's needs of a pushed index
    bool is_known; // else the push constant was not
    RecordedCall drawn;
    KeptStack pushed_at;
} ElementUse;

// A pipeline or a shader object that it binds, or an acceleration structure that it builds.
typedef struct {
    UsedObject *object;
    uint32_t life;
    uint32_t position;
    RecordedCall call;
} ObjectUse;

static inline CallSite recorded_call_site(RecordedCall call) {
    return (CallSite){(Command)call.command, call.caller};
}

// Whether the set has been neither updated nor freed since.
static inline bool set_use_is_valid(const SetUse *use) {
    return !use->set || LOAD(use->set->version) == use->version;
}

// Whether the set still lives, updated or not.
static inline bool set_use_is_alive(const SetUse *use) {
    return !use->set || LOAD(use->set->life) == use->life;
}

// NULL if nothing drew with it, or that has been destroyed.
static inline const SetNeeds *set_use_needs(const SetUse *use) {
    return use->pipeline && LOAD(use->pipeline->base.valid_life) == use->pipeline_life
               ? &use->pipeline->needs.sets.items[use->number]
               : NULL;
}

static inline bool object_use_is_valid(const ObjectUse *use) {
    return LOAD(use->object->valid_life) == use->life;
}
