// Gathering the accesses of each entry point's call tree, with arguments put in place of parameters.
#include "spirv/reader.h"

#include <stdlib.h>

enum { NOT_REACHED, REACHED, ALWAYS_REACHED };
enum { STEP_LIMIT = 1 << 22 }; // for all entry points together; a module that takes more is too large

// An access, in terms of one function's parameters.
typedef struct {
    ShaderAccess access;
    uint32_t function;
} PendingAccess;

typedef struct {
    Reader *reader;
    bool callees_end_shader;
    uint32_t steps;
    ARRAY(uint32_t) reached; // a function comes again when it turns out to be always reached
    ARRAY(PendingAccess) pending;
} CallTree;

static bool take_step(CallTree *tree) {
    if (++tree->steps > STEP_LIMIT && !tree->reader->result)
        tree->reader->result = SPIRV_TOO_LARGE;
    return !tree->reader->result;
}

static bool is_always(const CallTree *tree, uint32_t flags) {
    return flags & ACCESS_ALWAYS && !(flags & ACCESS_AFTER_CALL && tree->callees_end_shader);
}

static uint32_t function_index(Reader *reader, uint32_t id) {
    const IdInfo *info = id_info(reader, id);
    if (info->kind == ID_FUNCTION)
        return info->value;
    reader->result = reader->result ? reader->result : SPIRV_UNKNOWN;
    return 0;
}

static void link_calls(CallTree *tree) {
    Reader *reader = tree->reader;
    for (uint32_t i = 0; i < reader->calls.count; i++) {
        FunctionCall *call = &reader->calls.items[i];
        call->callee = function_index(reader, call->callee);
        Function *callee = &reader->functions.items[call->callee];
        call->next_to_callee = callee->first_call_to;
        callee->first_call_to = i + 1;
        tree->callees_end_shader |= callee->ends_shader;
    }
}

static void reach(CallTree *tree, uint32_t index, uint8_t how) {
    Function *function = &tree->reader->functions.items[index];
    if (function->reach < how && reader_has_memory(tree->reader, ARRAY_PUSH(tree->reached, index)))
        function->reach = how;
}

static void reach_callees(CallTree *tree) {
    Reader *reader = tree->reader;
    for (uint32_t next = 0; next < tree->reached.count; next++) {
        const Function *function = &reader->functions.items[tree->reached.items[next]];
        for (uint32_t i = 0; i < function->calls.count && take_step(tree); i++) {
            const FunctionCall *call = &reader->calls.items[function->calls.first + i];
            reach(tree, call->callee, is_always(tree, call->flags) ? function->reach : REACHED);
        }
    }
}

static bool is_parameter(uint32_t variable) {
    return variable < OWN_SAMPLER && variable & PARAMETER_BIT;
}

static DescriptorPointer argument_for(const Reader *reader, const FunctionCall *call, uint32_t parameter) {
    uint32_t position = parameter & ~PARAMETER_BIT;
    return position < call->arguments.count ? reader->arguments.items[call->arguments.first + position]
                                            : (DescriptorPointer){NO_VARIABLE, 0, NO_VARIABLE, 0};
}

static uint32_t element_for(uint32_t own, uint32_t arguments) {
    uint32_t element = own == ARGUMENTS_ELEMENT ? arguments : own;
    return element == WHOLE_ARRAY ? ANY_ELEMENT : element;
}

static ShaderAccess in_callers_terms(const CallTree *tree, ShaderAccess access, const FunctionCall *call) {
    if (is_parameter(access.sampler)) {
        DescriptorPointer sampler = argument_for(tree->reader, call, access.sampler);
        access.sampler = sampler.variable;
        access.sampler_element = element_for(access.sampler_element, sampler.element);
    }
    if (is_parameter(access.variable)) {
        DescriptorPointer image = argument_for(tree->reader, call, access.variable);
        access.variable = image.variable;
        access.element = element_for(access.element, image.element);
        if (access.sampler == OWN_SAMPLER) {
            access.sampler = image.sampler;
            access.sampler_element = image.sampler_element;
        }
    }
    access.flags &= is_always(tree, call->flags) ? UINT32_MAX : ~(uint32_t)ACCESS_ALWAYS;
    return access;
}

static void resolve_access(CallTree *tree, PendingAccess pending) {
    Reader *reader = tree->reader;
    ShaderAccess access = pending.access;
    const Function *function = &reader->functions.items[pending.function];
    if (access.variable == NO_VARIABLE)
        return;
    if (!is_parameter(access.variable) && !is_parameter(access.sampler)) {
        if (!is_always(tree, access.flags) || function->reach != ALWAYS_REACHED || access.element == ANY_ELEMENT)
            access.flags &= ~(uint32_t)ACCESS_ALWAYS;
        access.flags &= ~(uint32_t)ACCESS_AFTER_CALL;
        reader_has_memory(reader, ARRAY_PUSH(reader->shader->accesses, access));
        return;
    }
    for (uint32_t link = function->first_call_to; link && take_step(tree);
         link = reader->calls.items[link - 1].next_to_callee) {
        const FunctionCall *call = &reader->calls.items[link - 1];
        if (reader->functions.items[call->caller].reach)
            reader_has_memory(
                reader, ARRAY_PUSH(tree->pending, (PendingAccess){in_callers_terms(tree, access, call), call->caller}));
    }
}

static int compare_accesses(const void *a, const void *b) {
    return memcmp(a, b, sizeof(ShaderAccess));
}

// Sorts the accesses from `first` on, and leaves each once.
static Range drop_repeated_accesses(ShaderInterface *shader, uint32_t first) {
    uint32_t end = shader->accesses.count;
    if (first == end)
        return (Range){first, 0};
    ShaderAccess *items = shader->accesses.items;
    qsort(items + first, end - first, sizeof(*items), compare_accesses);
    shader->accesses.count = first + 1;
    for (uint32_t i = first + 1; i < end; i++) {
        if (compare_accesses(&items[i], &items[shader->accesses.count - 1]))
            items[shader->accesses.count++] = items[i];
    }
    return (Range){first, shader->accesses.count - first};
}

static Range gather_accesses(CallTree *tree, uint32_t root) {
    Reader *reader = tree->reader;
    uint32_t first = reader->shader->accesses.count;
    reach(tree, root, ALWAYS_REACHED);
    reach_callees(tree);
    ARRAY_FOR_EACH (const uint32_t, index, tree->reached) {
        Range own = reader->functions.items[*index].accesses;
        for (uint32_t i = 0; i < own.count && take_step(tree); i++) {
            resolve_access(tree, (PendingAccess){reader->accesses.items[own.first + i], *index});
            while (tree->pending.count && take_step(tree))
                resolve_access(tree, tree->pending.items[--tree->pending.count]);
        }
    }
    while (tree->reached.count)
        reader->functions.items[tree->reached.items[--tree->reached.count]].reach = NOT_REACHED;
    return drop_repeated_accesses(reader->shader, first);
}

void resolve_calls(Reader *reader) {
    CallTree tree = {.reader = reader};
    link_calls(&tree);
    ARRAY_FOR_EACH (ShaderEntryPoint, entry, reader->shader->entry_points) {
        uint32_t root = function_index(reader, entry->accesses.first);
        if (take_step(&tree))
            entry->accesses = gather_accesses(&tree, root);
    }
    ARRAY_FINISH(tree.reached);
    ARRAY_FINISH(tree.pending);
}
