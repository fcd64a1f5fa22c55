#include "spirv/locals.h"

static void give_local(Reader *reader, Instruction instruction, LocalPointer local) {
    IdInfo *result = operand_id(reader, instruction, 2);
    if (result->kind != ID_OTHER)
        return;
    result->kind = ID_LOCAL;
    result->local = local;
}

// The variable or parameter that the operand points into, or NULL.
static LocalPointer *whole_of(Reader *reader, Instruction instruction, uint32_t index) {
    const IdInfo *id = operand_id(reader, instruction, index);
    return id->kind == ID_LOCAL ? &reader->ids[id->local.whole].local : NULL;
}

void read_local_variable(Reader *reader, Instruction instruction) {
    enum { RESULT = 2, STORAGE_CLASS, INITIALIZER };
    uint32_t storage = operand(instruction, STORAGE_CLASS);
    if (storage == SpvStorageClassFunction || storage == SpvStorageClassPrivate)
        give_local(reader, instruction,
                   (LocalPointer){operand(instruction, RESULT), operand(instruction, INITIALIZER), 0});
}

// Any instruction may write through a pointer that it is given, or pass it on.
static void lose_sight_of(Reader *reader, Instruction instruction, Range operands) {
    for (uint32_t index = operands.first; index < operands.first + operands.count; index++) {
        LocalPointer *whole = whole_of(reader, instruction, index);
        if (UNLIKELY(whole))
            whole->stored = MANY_STORES;
    }
}

static void read_store(Reader *reader, Instruction instruction) {
    enum { POINTER = 1, VALUE };
    LocalPointer *whole = whole_of(reader, instruction, POINTER);
    if (whole)
        whole->stored =
            !whole->stored && whole->whole == operand(instruction, POINTER) ? operand(instruction, VALUE) : MANY_STORES;
    lose_sight_of(reader, instruction, (Range){VALUE, 1});
}

static void read_local_parameter(Reader *reader, Instruction instruction) {
    IdInfo *result = operand_id(reader, instruction, 2);
    LocalPointer local = {operand(instruction, 2), 0, current_function(reader)->parameters.count};
    if (definition_of(reader, operand(instruction, 1)).opcode == SpvOpTypePointer)
        give_local(reader, instruction, local);
    else if (result->kind == ID_OTHER)
        result->local = local;
}

void read_stores(Reader *reader, Instruction instruction, uint32_t shape) {
    enum { FIRST_EXTENDED_OPERAND = 5 };
    const LocalPointer *base;
    switch (instruction.opcode) {
    case SpvOpLoad:
    case SpvOpFunctionCall:
        break;
    case SpvOpVariable:
        read_local_variable(reader, instruction);
        break;
    case SpvOpFunctionParameter:
        read_local_parameter(reader, instruction);
        break;
    case SpvOpStore:
        read_store(reader, instruction);
        break;
    case SpvOpAccessChain:
    case SpvOpInBoundsAccessChain:
    case SpvOpCopyObject:
        base = whole_of(reader, instruction, 3);
        if (base)
            give_local(reader, instruction, (LocalPointer){base->whole, 0, 0});
        break;
    case SpvOpExtInst: // Frexp and Modf write through a pointer; those without a value are debug information
        if (instruction.length > FIRST_EXTENDED_OPERAND &&
            definition_of(reader, operand(instruction, 1)).opcode != SpvOpTypeVoid)
            lose_sight_of(reader, instruction,
                          (Range){FIRST_EXTENDED_OPERAND, instruction.length - FIRST_EXTENDED_OPERAND});
        break;
    default:
        lose_sight_of(reader, instruction, id_operands(instruction, shape));
    }
}

bool pass_stores_to_caller(Reader *reader, const FunctionCall *call) {
    Instruction instruction = definition_of(reader, call->result);
    Range parameters = reader->functions.items[call->callee].parameters;
    bool is_news = false;
    for (uint32_t i = 0; i < parameters.count && reader_take_step(reader); i++) {
        const IdInfo *parameter = &reader->ids[reader->parameters.items[parameters.first + i]];
        LocalPointer *argument = whole_of(reader, instruction, FIRST_ARGUMENT + i);
        if (!argument || argument->stored == MANY_STORES || (parameter->kind == ID_LOCAL && !parameter->local.stored))
            continue;
        argument->stored = MANY_STORES;
        is_news |= definition_of(reader, argument->whole).opcode == SpvOpFunctionParameter;
    }
    return is_news;
}
