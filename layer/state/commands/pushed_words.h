// The push constants of a command buffer that is recording, as far as they are known. They may be indices.
#pragma once

#include "base/kept_stack.h"
#include "base/range.h"
#include "vulkan_api.h"

enum { PUSHED_WORD_LIMIT = 64 };

// The push that a word is from.
typedef struct {
    KeptStack caller;
    VkShaderStageFlags stages; // 0 if the word is not known
} WordSource;

typedef struct {
    // Engines push one range over and over, so the sources of its words are filled in only when another follows.
    Range latest_range;
    WordSource latest;
    uint64_t earlier; // a bit for each word that has its source below
    uint32_t words[PUSHED_WORD_LIMIT];
    WordSource sources[PUSHED_WORD_LIMIT];
} PushedWords;

static inline WordSource pushed_words_source(const PushedWords *pushed, uint32_t word) {
    if (LIKELY(word - pushed->latest_range.first < pushed->latest_range.count))
        return pushed->latest;
    return word < PUSHED_WORD_LIMIT && pushed->earlier >> word & 1 ? pushed->sources[word] : (WordSource){0};
}
