#include "state/progress/label_log.h"

#include <string.h>

enum { NESTING_LIMIT = 8 }; // of secondaries; a deeper one is taken for its parent

typedef struct {
    char *text;
    uint32_t length;
    uint32_t depth;
    uint32_t hidden; // the innermost labels, for which the text had no room
} OpenLabels;

// A name that does not fit is cut short.
static void push_label(OpenLabels *labels, const char *name, size_t size) {
    enum { ROOM = LABEL_PATH_SIZE - 1 };
    labels->depth++;
    if (labels->hidden || labels->length + 2 > ROOM) {
        labels->hidden++;
        return;
    }
    if (labels->length)
        labels->text[labels->length++] = LABEL_SEPARATOR;
    size_t room = ROOM - labels->length;
    for (size_t i = 0, length = size > room ? text_cut_length(name, room) : size; i < length; i++)
        labels->text[labels->length++] = (char)(name[i] == LABEL_SEPARATOR ? '?' : name[i]);
}

static void pop_labels_to(OpenLabels *labels, uint32_t depth) {
    for (; labels->depth > depth; labels->depth--) {
        if (labels->hidden) {
            labels->hidden--;
            continue;
        }
        while (labels->length && labels->text[--labels->length] != LABEL_SEPARATOR)
            continue;
    }
}

void label_log_find(const Mark *marks, uint32_t count, Spot spot, Whereabouts *where) {
    OpenLabels labels = {.text = where->labels.text};
    struct {
        ObjectRef command_buffer;
        uint32_t label_depth;
    } outer[NESTING_LIMIT];
    uint32_t nesting = 0;
    for (uint32_t i = 0; i < count && i < spot.mark && marks[i].position < spot.position;
         i += 1 + marks_for_bytes(marks[i].size)) {
        const Mark *mark = &marks[i];
        if (mark->kind == MARK_CALLER) {
            where->caller = mark->caller;
        } else if (mark->kind == MARK_PUSH) {
            push_label(&labels, (const char *)(mark + 1), mark->size);
        } else if (mark->kind == MARK_POP) {
            pop_labels_to(&labels, labels.depth - 1);
        } else if (mark->kind == MARK_ENTER && nesting++ < NESTING_LIMIT) {
            outer[nesting - 1].command_buffer = where->command_buffer;
            outer[nesting - 1].label_depth = labels.depth;
            memcpy(&where->command_buffer, mark + 1, sizeof(ObjectRef));
        } else if (mark->kind == MARK_LEAVE && nesting && --nesting < NESTING_LIMIT) {
            where->command_buffer = outer[nesting].command_buffer;
            pop_labels_to(&labels, outer[nesting].label_depth);
        }
    }
    labels.text[labels.length] = '\0';
}
