// The messages that the next call must draw and may draw, and their comparison with those that came.
#pragma once

#include "model/draws/state.h"

// X(name, a part of each of its ids)
// clang-format off
#define FINDINGS(X) \
    X(NOT_BOUND, "-08600") X(INVALID_DESCRIPTOR, "-08114") X(INDEX_PAST_END, "-10068") X(WRONG_DIMENSION, "-07752") \
    X(WRONG_NUMBERS, "-07753") X(NOT_COMPARABLE, "-06479") X(NOT_FILTERED, "-04553") X(NOT_MIPMAPPED, "-04770") \
    X(OFFSET_PAST_END, "-01979") X(INVALID_AT_SUBMIT, "vkQueueSubmit") X(INVALID_SECONDARY, "-00089") \
    X(SET_UPDATED_IN_USE, "-03047") X(REWRITTEN_IN_USE, "descriptor-rewritten-in-flight") X(SET_FREED_IN_USE, "-00309") \
    X(POOL_RESET_IN_USE, "-00313") X(MEMORY_IN_USE, "-00677") X(IMAGE_IN_USE, "-01000") X(VIEW_IN_USE, "-01026") \
    X(SAMPLER_IN_USE, "-01082") X(BUFFER_IN_USE, "-00922") X(COMBINED_LAYOUT, "-00344") X(SAMPLED_LAYOUT, "-09600") \
    X(BARRIER_LAYOUT, "-01197") X(PASS_LAYOUT, "-00900") X(RENDERING_LAYOUT, "-09592") \
    X(MAY_BE_INVALID, "descriptor-may-be-invalid") X(MAY_NOT_SUIT, "view-may-not-suit") \
    X(MAY_BE_IN_USE, "resource-may-be-in-use") X(LAYOUT_MAY_DIFFER, "image-layout-may-differ")
// clang-format on

#define FINDING_NAME(name, id) name,
typedef enum { FINDINGS(FINDING_NAME) FINDING_COUNT } Finding;

// A bit for each Finding.
typedef uint32_t Findings;
#define ONLY(finding) (UINT32_C(1) << (finding))
#define WARNINGS (ONLY(MAY_BE_INVALID) | ONLY(MAY_NOT_SUIT) | ONLY(MAY_BE_IN_USE) | ONLY(LAYOUT_MAY_DIFFER))

typedef struct {
    uint64_t calls;
    uint64_t silent_submits;
    uint64_t required[FINDING_COUNT]; // messages that came where the model demanded them
} DrawCounts;

extern DrawCounts draw_counts;
extern const char *const finding_ids[FINDING_COUNT];

// A fault that any of those messages would tell. Faults with one subject need only one message together, and may have
// one each. A NULL subject is like no other.
void foresee(Findings findings, bool is_required, const void *subject);
// Of what has been foreseen so far.
Findings foreseen(void);
bool is_error_required(void);
void require_only(Findings findings);
// Fails unless the messages since the last comparison agree. Returns whether an error was among them.
bool compare_messages(void);
// What has been foreseen is for a call that is not made after all.
void foresee_nothing(void);
