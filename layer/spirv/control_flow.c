#include "spirv/control_flow.h"

#define NO_BLOCK UINT32_MAX

static void begin_function(Reader *reader, Instruction instruction) {
    IdInfo *id = operand_id(reader, instruction, 2);
    Function function = {.parameters.first = reader->parameters.count,
                         .blocks.first = reader->blocks.count,
                         .accesses.first = reader->accesses.count,
                         .calls.first = reader->calls.count};
    id->kind = ID_FUNCTION;
    id->index = reader->functions.count;
    reader_has_memory(reader, ARRAY_PUSH(reader->functions, function));
}

// It leaves the function, unless it turns out to go on.
static void begin_block(Reader *reader) {
    BasicBlock block = {.targets.first = reader->targets.count, .may_leave = true, .ends_shader = true};
    current_function(reader)->blocks.count += reader_has_memory(reader, ARRAY_PUSH(reader->blocks, block));
}

// Those at operand `first`, and at every `step` after it up to `end`.
static void add_targets(Reader *reader, Instruction instruction, uint32_t first, uint32_t step, uint32_t end) {
    BasicBlock *block = &reader->blocks.items[reader->blocks.count - 1];
    block->may_leave = block->ends_shader = false;
    for (uint32_t index = first; index < end; index += step)
        block->targets.count += reader_has_memory(reader, ARRAY_PUSH(reader->targets, operand(instruction, index)));
}

static void read_block_end(Reader *reader, Instruction instruction) {
    BasicBlock *block = &reader->blocks.items[reader->blocks.count - 1];
    FunctionCall call = {operand(instruction, 2), reader->functions.count - 1, 0, reader->blocks.count - 1, 0};
    switch (instruction.opcode) {
    case SpvOpBranch:
        add_targets(reader, instruction, 1, 1, 2);
        break;
    case SpvOpBranchConditional:
        add_targets(reader, instruction, 2, 1, 4);
        break;
    case SpvOpSwitch: // each case has a literal as wide as the selector
        add_targets(reader, instruction, 2, operand(type_of_value(reader, operand(instruction, 1)), 2) > 32 ? 3 : 2,
                    instruction.length);
        break;
    case SpvOpReturn:
    case SpvOpReturnValue:
    case SpvOpUnreachable:
        block->ends_shader = false;
        break;
    case SpvOpFunctionCall:
        current_function(reader)->calls.count += reader_has_memory(reader, ARRAY_PUSH(reader->calls, call));
        block->may_leave = block->ends_shader = false;
        block->runs_on = true;
        begin_block(reader);
        break;
    case SpvOpDemoteToHelperInvocation: // a helper's accesses need not take place
        block->runs_on = true;
        begin_block(reader);
        break;
    default:
        break;
    }
}

void read_control_flow(Reader *reader, Instruction instruction) {
    if (instruction.opcode == SpvOpFunction) {
        begin_function(reader, instruction);
        return;
    }
    Function *function = current_function(reader);
    if (instruction.opcode == SpvOpLabel) {
        IdInfo *id = operand_id(reader, instruction, 1);
        id->kind = ID_LABEL;
        id->index = reader->blocks.count;
        begin_block(reader);
    } else if (instruction.opcode == SpvOpFunctionParameter) {
        function->parameters.count +=
            reader_has_memory(reader, ARRAY_PUSH(reader->parameters, operand(instruction, 2)));
    } else if (instruction.opcode == SpvOpFunctionEnd) {
        for (uint32_t i = 0; i < function->blocks.count; i++)
            function->may_end_shader |= reader->blocks.items[function->blocks.first + i].ends_shader;
    } else if (function->blocks.count) {
        read_block_end(reader, instruction);
    }
}

static uint32_t successor_count(const BasicBlock *block) {
    return block->runs_on ? 1 : block->targets.count;
}

static uint32_t successor_of(Reader *reader, const Function *function, uint32_t from, uint32_t number) {
    const BasicBlock *block = &reader->blocks.items[from];
    if (block->runs_on)
        return from + 1;
    const IdInfo *label = id_info(reader, reader->targets.items[block->targets.first + number]);
    if (label->kind == ID_LABEL && range_has(function->blocks, label->index))
        return label->index;
    reader_give_up(reader, SPIRV_UNKNOWN);
    return from;
}

// Visits the blocks that `start` leads to, as far as any that has a distance, and returns the least of those distances.
// `way_out` gets the first block that may leave. The queue has room for every block.
static uint32_t explore_from(Reader *reader, const Function *function, uint32_t start, uint32_t *way_out) {
    reader->blocks.items[start].is_visited = true;
    reader->work.items[reader->work.count++] = start;
    uint32_t least = UINT32_MAX;
    for (uint32_t next = 0; next < reader->work.count; next++) {
        uint32_t from = reader->work.items[next];
        if (reader->blocks.items[from].may_leave && *way_out == NO_BLOCK)
            *way_out = from;
        for (uint32_t i = 0; i < successor_count(&reader->blocks.items[from]); i++) {
            uint32_t to = successor_of(reader, function, from, i);
            BasicBlock *block = &reader->blocks.items[to];
            if (block->distance) {
                least = min_u32(least, block->distance);
            } else if (!block->is_visited) {
                block->is_visited = true;
                block->neighbour = from;
                reader->work.items[reader->work.count++] = to;
            }
        }
    }
    reader->work.count = 0;
    return least;
}

// Each sure block lies on any one path out, and is a block of that path which no detour passes by.
void find_sure_blocks(Reader *reader, const Function *function) {
    if (!function->blocks.count || !reader_has_memory(reader, ARRAY_RESERVE(reader->work, function->blocks.count)))
        return;
    BasicBlock *blocks = reader->blocks.items;
    uint32_t first = function->blocks.first;
    uint32_t way_out = NO_BLOCK;
    blocks[first].neighbour = NO_BLOCK;
    explore_from(reader, function, first, &way_out);
    if (way_out == NO_BLOCK)
        return;
    // The path's links, which lead back, are turned round.
    for (uint32_t at = way_out, next = NO_BLOCK, distance = 1; at != NO_BLOCK; distance++) {
        uint32_t previous = blocks[at].neighbour;
        blocks[at].neighbour = next;
        blocks[at].distance = distance;
        next = at;
        at = previous;
    }
    for (uint32_t i = 0; i < function->blocks.count; i++)
        blocks[first + i].is_visited = false;
    way_out = NO_BLOCK;
    for (uint32_t at = first, least = UINT32_MAX; at != NO_BLOCK && way_out == NO_BLOCK; at = blocks[at].neighbour) {
        blocks[at].is_sure = blocks[at].distance <= least;
        least = min_u32(least, explore_from(reader, function, at, &way_out));
    }
}
