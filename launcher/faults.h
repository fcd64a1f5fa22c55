// The distinct faults of a run or a log, and how they compare with those of an earlier one.
#pragma once

#include "source_places.h"

enum { MOST_FRAMES = 32 };

// The calls that a message names besides its own.
typedef enum { FAULTY_COMMAND, OTHER_COMMAND, OTHER_SUBMISSION, SET_UPDATE, PARTY_COUNT } Party;

// Its strings are never NULL.
typedef struct {
    const char *id;
    const char *function; // of Vulkan
    const char *text;
    const char *url;
    const char *other_command;
    const char *subject; // its names and labels without digits: what tells faults apart where there is no place
    bool is_error;
    bool is_known; // to the baseline
    uint64_t count;
    Place *parties[PARTY_COUNT]; // NULL where there is none
    Place *stack[MOST_FRAMES];
    uint32_t depth;
} Fault;

typedef ARRAY(Fault) Faults;

// Counts it with a fault that has the same calls, or else keeps a copy, strings included. Returns the index.
uint32_t faults_add(Faults *faults, const Fault *fault);
// Once the places are resolved: joins the faults that share a line of code.
void faults_join(Faults *faults);
// Sets is_known. Lines and offsets only choose among equals, so a rebuild or moved code changes nothing.
void faults_compare(Faults *faults, const Faults *baseline);

// The line to look at first, or NULL.
const Place *fault_place(const Fault *fault);

typedef struct {
    const Place *place;
    const char *what;
} RelatedPlace;
// The other lines that matter to it; returns how many.
uint32_t fault_related_places(const Fault *fault, RelatedPlace related[PARTY_COUNT]);
// The frame of the faulty call, past Vulkan's own wrappers.
uint32_t fault_first_frame(const Fault *fault);
