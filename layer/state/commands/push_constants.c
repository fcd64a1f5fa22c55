#include "state/commands/push_constants.h"

#include <string.h>

NOINLINE static void begin_other_range(PushedWords *pushed, Range words) {
    for (uint32_t word = pushed->latest_range.first; word < range_end(pushed->latest_range); word++) {
        pushed->sources[word] = pushed->latest;
        pushed->earlier |= UINT64_C(1) << word;
    }
    pushed->latest_range = words;
}

void record_push_constants(CommandBuffer *cb, VkShaderStageFlags stages, uint32_t offset, uint32_t size,
                           const void *values, CallSite site) {
    enum { WORD = sizeof(uint32_t) };
    PushedWords *pushed = &cb->pushed_words;
    if (UNLIKELY(!values || (offset | size) % WORD)) {
        command_buffer_forget_words(cb);
        return;
    }
    if (UNLIKELY(offset >= sizeof(pushed->words)))
        return;
    Range words = {offset / WORD, min_u32(size, (uint32_t)sizeof(pushed->words) - offset) / WORD};
    if (UNLIKELY(words.first != pushed->latest_range.first || words.count != pushed->latest_range.count))
        begin_other_range(pushed, words);
    command_buffer_note_new_words(cb);
    for (uint32_t i = 0; i < words.count; i++)
        memcpy(&pushed->words[words.first + i], (const char *)values + (size_t)i * WORD, WORD);
    pushed->latest.stages = stages;
    // Only an index can make a message name the push.
    pushed->latest.caller = LOAD(cb->device->has_pushed_indices) ? keep_stack_late(site.caller) : site.caller;
}
