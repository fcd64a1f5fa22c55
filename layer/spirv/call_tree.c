#include "spirv/call_tree.h"

#include "spirv/control_flow.h"
#include "spirv/indices.h"
#include "spirv/locals.h"

#include <stdlib.h>

enum { NOT_REACHED, REACHED, ALWAYS_REACHED };
// Callers multiply, so an index is sought in no more of them than this. That leaves the steps for the descriptors.
enum { MOST_CALLS_FOR_INDICES = 1 << 16 };

typedef struct {
    Reader *reader;
    ARRAY(uint32_t) path; // as in CallPath; never without items
    uint32_t calls_for_indices;
    uint32_t first_access; // of the entry point at hand
} CallTree;

static uint32_t function_index(Reader *reader, uint32_t id) {
    const IdInfo *info = id_info(reader, id);
    if (info->kind == ID_FUNCTION)
        return info->index;
    reader_give_up(reader, SPIRV_UNKNOWN);
    return 0;
}

static void link_calls(Reader *reader) {
    for (uint32_t i = 0; i < reader->calls.count; i++) {
        FunctionCall *call = &reader->calls.items[i];
        call->callee = function_index(reader, operand(definition_of(reader, call->result), 3));
        Function *callee = &reader->functions.items[call->callee];
        call->next_to_callee = callee->first_call_to;
        callee->first_call_to = i + 1;
        callee->caller_count++;
    }
}

// True if the caller's own callers must hear of it.
static bool pass_effects_to_caller(Reader *reader, const FunctionCall *call) {
    Function *caller = &reader->functions.items[call->caller];
    bool is_news = pass_stores_to_caller(reader, call);
    if (!reader->functions.items[call->callee].may_end_shader)
        return is_news;
    reader->blocks.items[call->block].may_leave = true;
    is_news |= !caller->may_end_shader;
    caller->may_end_shader = true;
    return is_news;
}

// Ending the shader, and storing through a parameter, are done by all the callers too.
static void pass_effects_up(Reader *reader) {
    for (uint32_t i = 0; i < reader->functions.count; i++)
        reader_has_memory(reader, ARRAY_PUSH(reader->work, i));
    while (reader->work.count) {
        const Function *callee = &reader->functions.items[reader->work.items[--reader->work.count]];
        for (uint32_t link = callee->first_call_to; link && reader_take_step(reader);
             link = reader->calls.items[link - 1].next_to_callee) {
            if (pass_effects_to_caller(reader, &reader->calls.items[link - 1]))
                reader_has_memory(reader, ARRAY_PUSH(reader->work, reader->calls.items[link - 1].caller));
        }
    }
}

// A function comes again in the queue when it turns out to be always reached.
static void reach(Reader *reader, uint32_t index, uint8_t how) {
    Function *function = &reader->functions.items[index];
    if (function->reach < how && reader_has_memory(reader, ARRAY_PUSH(reader->work, index)))
        function->reach = how;
}

static void reach_callees(Reader *reader) {
    for (uint32_t next = 0; next < reader->work.count; next++) {
        const Function *function = &reader->functions.items[reader->work.items[next]];
        for (uint32_t i = 0; i < function->calls.count && reader_take_step(reader); i++) {
            const FunctionCall *call = &reader->calls.items[function->calls.first + i];
            reach(reader, call->callee, reader->blocks.items[call->block].is_sure ? function->reach : REACHED);
        }
    }
}

// A descriptor on its way up the path.
typedef struct {
    DescriptorChoice choice;
    uint32_t depth; // how many calls above the access its element was chosen
} PassedDescriptor;

static bool is_parameter(uint32_t variable) {
    return variable < OWN_SAMPLER && variable & PARAMETER_BIT;
}

// Puts the argument in place of a parameter, and returns the argument's sampler.
static DescriptorChoice take_argument(const CallTree *tree, PassedDescriptor *passed, uint32_t depth) {
    Instruction call = definition_of(tree->reader, tree->reader->calls.items[tree->path.items[depth]].result);
    DescriptorPointer argument =
        operand_pointer(tree->reader, call, FIRST_ARGUMENT + (passed->choice.variable & ~PARAMETER_BIT));
    passed->choice.variable = argument.own.variable;
    if (passed->choice.indexed_by == ARGUMENTS_ELEMENT)
        *passed = (PassedDescriptor){argument.own, depth + 1};
    return argument.sampler;
}

static FoldedIndex element_of(const CallTree *tree, PassedDescriptor passed) {
    uint32_t indexed_by = passed.choice.indexed_by;
    if (!indexed_by || indexed_by >= ARGUMENTS_ELEMENT)
        return (FoldedIndex){.element = !indexed_by || indexed_by == NO_ELEMENT ? indexed_by : ANY_ELEMENT};
    return fold_index(tree->reader, indexed_by,
                      (CallPath){tree->path.items + passed.depth, tree->path.count - passed.depth});
}

// Most repeats are close together, and are cheaper to leave out than to sort.
static void keep_access(const CallTree *tree, const ShaderAccess *access) {
    enum { RECENT = 8 };
    ShaderInterface *shader = tree->reader->shader;
    for (uint32_t back = 1; back <= min_u32(shader->accesses.count - tree->first_access, RECENT); back++) {
        const ShaderAccess *recent = &shader->accesses.items[shader->accesses.count - back];
        if (recent->variable == access->variable && memcmp(recent, access, sizeof(*access)) == 0)
            return;
    }
    reader_has_memory(tree->reader, ARRAY_PUSH(shader->accesses, *access));
}

static void keep_resolved(const CallTree *tree, uint32_t flags, const uint32_t variables[2],
                          const FoldedIndex indices[2]) {
    const FoldedIndex *own = &indices[0];
    const FoldedIndex *sampler = &indices[1];
    if (own->element == NO_ELEMENT || sampler->element == NO_ELEMENT) { // no valid program gets here
        keep_access(tree, &(ShaderAccess){.variable = variables[0], .element = NO_ELEMENT, .sampler = NO_VARIABLE});
        return;
    }
    keep_access(tree, &(ShaderAccess){variables[0], own->element, variables[1], sampler->element, flags, own->pushed,
                                      sampler->pushed});
    if (variables[1] < OWN_SAMPLER && flags & ACCESS_ALWAYS)
        keep_access(
            tree, &(ShaderAccess){variables[1], sampler->element, NO_VARIABLE, 0, ACCESS_ALWAYS, sampler->pushed, {0}});
}

// Keeps the access as it is made along the path, which ends in `outermost`. False if that depends on further callers.
static bool resolve_along_path(CallTree *tree, const FunctionAccess *access, const Function *outermost) {
    Reader *reader = tree->reader;
    PassedDescriptor own = {access->pointer.own, 0};
    PassedDescriptor sampler = {access->pointer.sampler, 0};
    bool is_sure = reader->blocks.items[access->block].is_sure && outermost->reach == ALWAYS_REACHED;
    for (uint32_t depth = 0; depth < tree->path.count && reader_take_step(reader); depth++) {
        is_sure &= reader->blocks.items[reader->calls.items[tree->path.items[depth]].block].is_sure;
        if (is_parameter(sampler.choice.variable))
            take_argument(tree, &sampler, depth);
        if (!is_parameter(own.choice.variable))
            continue;
        DescriptorChoice arguments_sampler = take_argument(tree, &own, depth);
        if (sampler.choice.variable == OWN_SAMPLER)
            sampler = (PassedDescriptor){arguments_sampler, depth + 1};
    }
    if (own.choice.variable == NO_VARIABLE)
        return true;
    if (is_parameter(own.choice.variable) || is_parameter(sampler.choice.variable))
        return false;
    const FoldedIndex indices[] = {
        element_of(tree, own), sampler.choice.variable < OWN_SAMPLER ? element_of(tree, sampler) : (FoldedIndex){0}};
    if ((indices[0].depends_on_caller || indices[1].depends_on_caller) &&
        tree->calls_for_indices < MOST_CALLS_FOR_INDICES) {
        tree->calls_for_indices += outermost->caller_count * (tree->path.count + 1);
        return false;
    }
    keep_resolved(tree, is_sure ? access->flags : access->flags & ~(uint32_t)ACCESS_ALWAYS,
                  (const uint32_t[]){own.choice.variable, sampler.choice.variable}, indices);
    return true;
}

// The first call from `link` on whose caller is reached, in the same form.
static uint32_t next_reached_call(Reader *reader, uint32_t link) {
    while (link && !reader->functions.items[reader->calls.items[link - 1].caller].reach && reader_take_step(reader))
        link = reader->calls.items[link - 1].next_to_callee;
    return link;
}

// Goes through the paths that lead to the function, each only as far as the access depends on it.
static void resolve_access(CallTree *tree, const FunctionAccess *access, const Function *function) {
    Reader *reader = tree->reader;
    tree->path.count = 0;
    while (reader_take_step(reader)) {
        uint32_t link =
            resolve_along_path(tree, access, function) ? 0 : next_reached_call(reader, function->first_call_to);
        while (!link && tree->path.count)
            link = next_reached_call(reader, reader->calls.items[tree->path.items[--tree->path.count]].next_to_callee);
        if (!link || !reader_has_memory(reader, ARRAY_PUSH(tree->path, link - 1)))
            return;
        function = &reader->functions.items[reader->calls.items[link - 1].caller];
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
    tree->first_access = reader->shader->accesses.count;
    reach(reader, root, ALWAYS_REACHED);
    reach_callees(reader);
    ARRAY_FOR_EACH (const uint32_t, index, reader->work) {
        const Function *function = &reader->functions.items[*index];
        for (uint32_t i = 0; i < function->accesses.count && !reader->result; i++)
            resolve_access(tree, &reader->accesses.items[function->accesses.first + i], function);
    }
    while (reader->work.count)
        reader->functions.items[reader->work.items[--reader->work.count]].reach = NOT_REACHED;
    return drop_repeated_accesses(reader->shader, tree->first_access);
}

void resolve_calls(Reader *reader) {
    CallTree tree = {.reader = reader};
    link_calls(reader);
    pass_effects_up(reader);
    for (uint32_t i = 0; i < reader->functions.count && !reader->result; i++)
        find_sure_blocks(reader, &reader->functions.items[i]);
    reader_has_memory(reader, ARRAY_RESERVE(tree.path, 1));
    ARRAY_FOR_EACH (ShaderEntryPoint, entry, reader->shader->entry_points) {
        uint32_t root = function_index(reader, entry->accesses.first);
        if (reader_take_step(reader))
            entry->accesses = gather_accesses(&tree, root);
    }
    ARRAY_FINISH(tree.path);
}
