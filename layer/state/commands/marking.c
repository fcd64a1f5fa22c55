#include "state/commands/marking.h"

#include <string.h>

// Names are short, and compilers make a bounded memcpy into a string instruction, which is slow to start.
static void copy_name(char *copy, const char *name, size_t size) {
    enum { WORD = sizeof(uint64_t), HALF = WORD / 2 };
    if (size >= WORD) {
        for (size_t done = 0; done + WORD < size; done += WORD)
            memcpy(copy + done, name + done, WORD);
        memcpy(copy + size - WORD, name + size - WORD, WORD);
    } else if (size >= HALF) {
        memcpy(copy, name, HALF);
        memcpy(copy + size - HALF, name + size - HALF, HALF);
    } else {
        copy[0] = name[0];
        copy[size / 2] = name[size / 2];
        copy[size - 1] = name[size - 1];
    }
}

void mark_label_start(CommandBuffer *cb, const char *name) {
    if (UNLIKELY(!command_buffer_is_recording(cb)))
        return;
    name = name && *name ? name : " ";
    size_t size = strlen(name);
    size = size < LABEL_PATH_SIZE ? size : LABEL_PATH_SIZE;
    Mark *mark = mark_add(cb, MARK_PUSH, size);
    if (UNLIKELY(!mark))
        return;
    cb->label_depth++;
    copy_name((char *)(mark + 1), name, size);
}

void mark_label_end(CommandBuffer *cb) {
    // A label may have been opened in another command buffer.
    if (command_buffer_is_recording(cb) && cb->label_depth && mark_add(cb, MARK_POP, 0))
        cb->label_depth--;
}

uint32_t mark_secondary(CommandBuffer *cb, CommandBuffer *secondary) {
    if (!ARRAY_RESERVE(cb->label_log, secondary->label_log.count + marks_for_bytes(sizeof(ObjectRef)) + 2)) {
        device_ran_out_of_memory(cb->device);
        return 0;
    }
    ObjectRef ref = object_ref(&secondary->object);
    Mark *entrance = mark_add(cb, MARK_ENTER, sizeof(ref));
    if (entrance)
        memcpy(entrance + 1, &ref, sizeof(ref));
    uint32_t start = cb->label_log.count;
    Mark *copy = &cb->label_log.items[cb->label_log.count];
    if (secondary->label_log.count)
        memcpy(copy, secondary->label_log.items, secondary->label_log.count * sizeof(Mark));
    cb->label_log.count += secondary->label_log.count;
    for (; copy < &cb->label_log.items[cb->label_log.count]; copy += 1 + marks_for_bytes(copy->size))
        copy->position += cb->position;
    cb->label_log.items[cb->label_log.count++] =
        (Mark){.position = cb->position + secondary->position, .kind = MARK_LEAVE};
    cb->marked_caller = secondary->marked_caller ? secondary->marked_caller : cb->marked_caller;
    return start;
}

Whereabouts command_buffer_find_whereabouts(CommandBuffer *cb, Spot spot) {
    Whereabouts where = {.command_buffer = object_ref(&cb->object)};
    label_log_find(cb->label_log.items, cb->label_log.count, spot, &where);
    return where;
}
