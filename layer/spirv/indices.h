// Folding the index of an array of descriptors to a constant, or to a word of the push constants.
#pragma once

#include "spirv/reader.h"

// The calls that lead to a function, as their indices: its caller's first, then that one's caller's, and so on.
// `calls` is NULL where not even the function is known.
typedef struct {
    const uint32_t *calls;
    uint32_t count;
} CallPath;

typedef struct {
    uint32_t element; // as in ShaderAccess
    PushedIndex pushed;
    bool depends_on_caller; // a longer path may tell more than ANY_ELEMENT
} FoldedIndex;

// For the id of an access chain or an OpCompositeExtract, in the function that the path leads to.
FoldedIndex fold_index(Reader *reader, uint32_t indexed_by, CallPath path);
