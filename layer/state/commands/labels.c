#include "state/commands/labels.h"

void label_stack_push(LabelStack *stack, const char *name) {
    enum { ROOM = LABEL_PATH_SIZE - 1 };
    if (stack->hidden || stack->length + 2 > ROOM) {
        stack->hidden++;
        return;
    }
    char *text = stack->path.text;
    if (stack->length)
        text[stack->length++] = LABEL_SEPARATOR;
    for (name = name && *name ? name : " "; *name && stack->length < ROOM; name++)
        text[stack->length++] = (char)(*name == LABEL_SEPARATOR ? '?' : *name);
    text[stack->length] = '\0';
}

void label_stack_pop(LabelStack *stack) {
    if (stack->hidden) {
        stack->hidden--;
        return;
    }
    while (stack->length && stack->path.text[--stack->length] != LABEL_SEPARATOR)
        continue;
    stack->path.text[stack->length] = '\0';
}

void label_stack_push_path(LabelStack *stack, const LabelPath *path) {
    LabelList list;
    label_list_split(&list, path);
    for (uint32_t i = 0; i < list.count; i++)
        label_stack_push(stack, list.names[i]);
}
