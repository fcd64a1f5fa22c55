// An index is traced back to its source, and the operations on the way are then applied to that. Whatever is not
// understood exactly makes it unknown, as a wrong element would be a false error.
#include "spirv/indices.h"

enum {
    MOST_OPERATIONS = 16,
    LONGEST_TRACE = 256,        // of one index
    MOST_INDEX_STEPS = 1 << 22, // of a module; the indices after that are unknown, unless they are plain constants
    GLSL_SMAX = 42,             // in GLSL.std.450
};

typedef enum { TAKE_MEMBER, TAKE_WORD, SHIFT_BY, MASK_WITH, ADD_TO, RAISE_TO } OperationKind;

typedef struct {
    OperationKind kind;
    uint32_t value;
} IndexOperation;

// A value, or a pointer to one: what a pointer leads to never changes here, so a load is no more than a copy.
typedef struct {
    uint32_t id;
    CallPath path;
} TracedValue;

typedef struct {
    Reader *reader;
    uint32_t steps;
    bool depends_on_caller;
    uint32_t count;
    IndexOperation operations[MOST_OPERATIONS]; // the last is applied first
} IndexTrace;

static bool is_word_type(Instruction type) {
    return (type.opcode == SpvOpTypeInt || type.opcode == SpvOpTypeFloat) && operand(type, 2) == 32;
}

static bool take_index_step(IndexTrace *trace) {
    return trace->reader->index_steps < MOST_INDEX_STEPS && ++trace->reader->index_steps &&
           ++trace->steps <= LONGEST_TRACE;
}

static bool go_to_argument(IndexTrace *trace, TracedValue *value, const IdInfo *parameter) {
    if (parameter->kind == ID_DESCRIPTOR || parameter->local.stored)
        return false;
    if (!value->path.count) {
        trace->depends_on_caller = value->path.calls != NULL;
        return false;
    }
    Reader *reader = trace->reader;
    Instruction call = definition_of(reader, reader->calls.items[value->path.calls[0]].result);
    *value = (TracedValue){operand(call, FIRST_ARGUMENT + parameter->local.position),
                           {value->path.calls + 1, value->path.count - 1}};
    return true;
}

// Passes through all that leaves a value as it is. Returns the instruction that makes it, or all zero.
static Instruction source_of(IndexTrace *trace, TracedValue *value) {
    do {
        const IdInfo *id = id_info(trace->reader, value->id);
        Instruction source = instruction_at(trace->reader, id->definition);
        if (source.opcode == SpvOpLoad || source.opcode == SpvOpCopyObject || source.opcode == SpvOpCopyLogical) {
            value->id = operand(source, 3);
        } else if (source.opcode == SpvOpFunctionParameter) {
            if (!go_to_argument(trace, value, id))
                break;
        } else if (source.opcode == SpvOpVariable && id->kind == ID_LOCAL) {
            if (!id->local.stored || id->local.stored == MANY_STORES)
                break;
            value->id = id->local.stored;
            if (operand(source, 3) == SpvStorageClassPrivate) // it may have been stored in any other call
                value->path = (CallPath){NULL, 0};
        } else {
            return source;
        }
    } while (take_index_step(trace));
    return (Instruction){0};
}

static bool read_constant(Instruction source, uint32_t *constant) {
    *constant = operand(source, 3);
    return (source.opcode == SpvOpConstant || source.opcode == SpvOpConstantNull) && !operand(source, 4);
}

static bool operand_is_constant(IndexTrace *trace, Instruction instruction, uint32_t index, CallPath path,
                                uint32_t *constant) {
    TracedValue value = {operand(instruction, index), path};
    return read_constant(source_of(trace, &value), constant);
}

static bool add_operation(IndexTrace *trace, OperationKind kind, uint32_t value) {
    if (trace->count == MOST_OPERATIONS)
        return false;
    trace->operations[trace->count++] = (IndexOperation){kind, value};
    return true;
}

// For an operation on operand `first` and the next, either of which may be the constant.
static bool trace_commutative(IndexTrace *trace, TracedValue *value, Instruction source, uint32_t first,
                              OperationKind kind) {
    for (uint32_t side = 0; side < 2; side++) {
        uint32_t constant;
        if (operand_is_constant(trace, source, first + 1 - side, value->path, &constant)) {
            value->id = operand(source, first + side);
            return add_operation(trace, kind, constant);
        }
    }
    return false;
}

static bool is_signed_maximum(Reader *reader, Instruction source) {
    static const char name[] = "GLSL.std.450";
    Instruction set = definition_of(reader, operand(source, 3));
    return operand(source, 4) == GLSL_SMAX && set.length * sizeof(uint32_t) >= 2 * sizeof(uint32_t) + sizeof(name) &&
           memcmp(set.words + 2 * sizeof(uint32_t), name, sizeof(name)) == 0;
}

static bool trace_arithmetic(IndexTrace *trace, TracedValue *value, Instruction source) {
    uint32_t constant;
    uint32_t bits;
    switch (source.opcode) {
    case SpvOpBitcast:
        return is_word_type(type_of_value(trace->reader, value->id)) && add_operation(trace, TAKE_WORD, 0);
    case SpvOpShiftRightLogical:
        return operand_is_constant(trace, source, 4, value->path, &constant) && constant < 32 &&
               add_operation(trace, SHIFT_BY, constant);
    case SpvOpBitFieldUExtract:
        return operand_is_constant(trace, source, 4, value->path, &constant) && constant < 32 &&
               operand_is_constant(trace, source, 5, value->path, &bits) && bits <= 32 - constant &&
               add_operation(trace, MASK_WITH, (uint32_t)((UINT64_C(1) << bits) - 1)) &&
               add_operation(trace, SHIFT_BY, constant);
    case SpvOpISub:
        return operand_is_constant(trace, source, 4, value->path, &constant) &&
               add_operation(trace, ADD_TO, 0 - constant);
    case SpvOpBitwiseAnd:
        return trace_commutative(trace, value, source, 3, MASK_WITH);
    case SpvOpIAdd:
        return trace_commutative(trace, value, source, 3, ADD_TO);
    case SpvOpExtInst:
        return is_signed_maximum(trace->reader, source) && trace_commutative(trace, value, source, 5, RAISE_TO);
    default:
        return false;
    }
}

// Notes what the instruction does, and moves on to what it does that to.
static bool trace_operation(IndexTrace *trace, TracedValue *value, Instruction source) {
    bool is_chain = source.opcode == SpvOpAccessChain || source.opcode == SpvOpInBoundsAccessChain;
    value->id = operand(source, 3);
    if (!is_chain && source.opcode != SpvOpCompositeExtract)
        return source.length > 3 && is_word_type(definition_of(trace->reader, operand(source, 1))) &&
               trace_arithmetic(trace, value, source);
    for (uint32_t index = source.length - 1; index > 3; index--) {
        uint32_t member = operand(source, index);
        if ((is_chain && !operand_is_constant(trace, source, index, value->path, &member)) ||
            !add_operation(trace, TAKE_MEMBER, member))
            return false;
    }
    return true;
}

// Moves from a composite's type and offset to those of its member.
static bool enter_member(IndexTrace *trace, uint32_t member, uint32_t *type_id, uint64_t *offset) {
    Reader *reader = trace->reader;
    const IdInfo *info = id_info(reader, *type_id);
    Instruction type = instruction_at(reader, info->definition);
    if (type.opcode == SpvOpTypeArray || type.opcode == SpvOpTypeVector) {
        *type_id = operand(type, 2);
        uint32_t stride =
            type.opcode == SpvOpTypeArray ? info->array_stride : operand(definition_of(reader, *type_id), 2) / 8;
        *offset += (uint64_t)member * stride;
        return stride != 0;
    }
    for (uint32_t link = type.opcode == SpvOpTypeStruct ? info->last_offset : 0; link && take_index_step(trace);
         link = reader->offsets.items[link - 1].previous) {
        if (reader->offsets.items[link - 1].member == member) {
            *type_id = operand(type, 2 + member);
            *offset += reader->offsets.items[link - 1].offset;
            return true;
        }
    }
    return false;
}

// Takes the members that lead from the block to one word.
static bool find_pushed_word(IndexTrace *trace, Instruction variable, PushedIndex *index) {
    Reader *reader = trace->reader;
    uint32_t type = operand(definition_of(reader, operand(variable, 1)), 3);
    uint64_t offset = 0;
    if ((operand_id(reader, variable, 2)->decorations | id_info(reader, type)->decorations) & IS_IN_A_BANK)
        return false;
    while (trace->count && trace->operations[trace->count - 1].kind == TAKE_MEMBER) {
        if (!enter_member(trace, trace->operations[--trace->count].value, &type, &offset) || offset > UINT16_MAX)
            return false;
    }
    index->offset = (uint16_t)offset;
    return offset % 4 == 0 && is_word_type(definition_of(reader, type));
}

// False if the result has no longer the form of a PushedIndex.
static bool apply_operation(PushedIndex *index, IndexOperation operation) {
    bool is_raised = index->floor != INT32_MIN;
    switch (operation.kind) {
    case TAKE_WORD:
        return true;
    case SHIFT_BY:
        index->shift = (uint16_t)(index->shift + operation.value);
        index->mask >>= operation.value;
        return !index->add && !is_raised && index->shift < 32;
    case MASK_WITH:
        index->mask &= operation.value;
        return !index->add && !is_raised;
    case ADD_TO:
        index->add += operation.value;
        return !is_raised;
    case RAISE_TO:
        index->floor = (int32_t)operation.value > index->floor ? (int32_t)operation.value : index->floor;
        return true;
    default:
        return false;
    }
}

static FoldedIndex constant_index(uint32_t constant) {
    return (FoldedIndex){.element = constant < PUSHED_ELEMENT ? constant : NO_ELEMENT};
}

static FoldedIndex fold_value(IndexTrace *trace, TracedValue value) {
    const FoldedIndex unknown = {.element = ANY_ELEMENT};
    PushedIndex index = {.mask = UINT32_MAX, .floor = INT32_MIN};
    uint32_t constant;
    Instruction source = source_of(trace, &value);
    while (source.opcode != SpvOpVariable && !read_constant(source, &constant)) {
        if (!trace_operation(trace, &value, source) || !take_index_step(trace))
            return unknown;
        source = source_of(trace, &value);
    }
    bool is_pushed = source.opcode == SpvOpVariable;
    if (is_pushed && (operand(source, 3) != SpvStorageClassPushConstant || !find_pushed_word(trace, source, &index)))
        return unknown;
    while (trace->count) {
        if (!apply_operation(&index, trace->operations[--trace->count]))
            return unknown;
    }
    return is_pushed ? (FoldedIndex){PUSHED_ELEMENT, index, false}
                     : constant_index(pushed_index_value(&index, constant));
}

FoldedIndex fold_index(Reader *reader, uint32_t indexed_by, CallPath path) {
    Instruction chain = definition_of(reader, indexed_by);
    if (chain.opcode == SpvOpCompositeExtract)
        return constant_index(operand(chain, 4));
    bool is_untyped = chain.opcode == SpvOpUntypedAccessChainKHR || chain.opcode == SpvOpUntypedInBoundsAccessChainKHR;
    if (is_untyped && !operand_type(reader, chain, 3).array)
        return (FoldedIndex){.element = ANY_ELEMENT};
    IndexTrace trace = {.reader = reader};
    FoldedIndex folded = fold_value(&trace, (TracedValue){operand(chain, is_untyped ? 5 : 4), path});
    folded.depends_on_caller = folded.element == ANY_ELEMENT && trace.depends_on_caller;
    return folded;
}
