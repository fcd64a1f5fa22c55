// What is known of a module while it is read, which the files of this folder share. The module's bytes may be anything:
// an operand is read only through `operand`, and an id only through `id_info`.
#pragma once

#include "spirv/shader_interface.h"
#include "spirv_grammar.h"

#include <string.h>

// All zero has no operands, and the opcode of OpNop.
typedef struct {
    const char *words;
    uint32_t length;
    uint32_t opcode;
} Instruction;

// Until calls are resolved, a variable may be a function's parameter, by its position.
#define PARAMETER_BIT UINT32_C(0x40000000)
#define WHOLE_ARRAY (PUSHED_ELEMENT - 1)       // not indexed yet
#define ARGUMENTS_ELEMENT (PUSHED_ELEMENT - 2) // whichever the caller passes

typedef struct {
    uint32_t variable;
    uint32_t indexed_by; // the id of the instruction that chose the element; 0 without an array; or a *_ELEMENT
} DescriptorChoice;

// The descriptors that a result leads to.
typedef struct {
    DescriptorChoice own;
    DescriptorChoice sampler;
} DescriptorPointer;

#define MANY_STORES UINT32_MAX

// A pointer that is a private or a function's variable, a parameter, or a part of one of those.
typedef struct {
    uint32_t whole;    // the id of that variable or parameter
    uint32_t stored;   // in the whole: the id of the one value that it is ever given, 0 for none, or MANY_STORES
    uint32_t position; // of a parameter, whether or not it is a pointer
} LocalPointer;

typedef enum { ID_OTHER, ID_TYPE, ID_DESCRIPTOR, ID_LOCAL, ID_FUNCTION, ID_LABEL } IdKind;
enum {
    HAS_SET = 1,
    HAS_BINDING = 2,
    HAS_CONSTANT_ID = 4,
    IS_BLOCK = 8,
    IS_BUFFER_BLOCK = 16,
    IS_IN_A_BANK = 32, // of push constants, so that its offsets are not those of the pushes
};

typedef struct {
    uint8_t kind;
    uint8_t decorations;
    uint32_t definition; // the word where its instruction starts, or 0
    uint32_t name;       // the same for its OpName
    uint32_t set;
    uint32_t binding;
    uint32_t constant_id;
    uint32_t array_stride;
    uint32_t last_offset; // the index of a MemberOffset plus one, or 0
    union {
        VariableType type;
        DescriptorPointer pointer;
        LocalPointer local;
        uint32_t index; // of a function or a block
    };
} IdInfo;

typedef struct {
    uint32_t member;
    uint32_t offset;
    uint32_t previous; // of the same structure, as last_offset
} MemberOffset;

// A stretch of instructions that runs whole: a SPIR-V block, cut after each instruction that may end the shader.
typedef struct {
    Range targets;    // the labels that it branches to
    bool runs_on;     // into the next one
    bool may_leave;   // its function
    bool ends_shader; // by its own last instruction
    bool is_sure;     // it runs whenever its function does
    bool is_visited;  // from here on, they serve the search for the sure ones
    uint32_t neighbour;
    uint32_t distance; // along one path to a way out; 0 off that path
} BasicBlock;

typedef struct {
    DescriptorPointer pointer;
    uint32_t flags; // ACCESS_ALWAYS: whenever its block runs
    uint32_t block;
} FunctionAccess;

typedef struct {
    uint32_t result; // its id
    uint32_t caller; // a function's index
    uint32_t callee; // the same, once calls are linked
    uint32_t block;
    uint32_t next_to_callee; // a call's index plus one, or 0
} FunctionCall;

typedef struct {
    Range parameters;
    Range blocks;
    Range accesses;
    Range calls;
    uint32_t first_call_to; // as next_to_callee
    uint32_t caller_count;
    bool may_end_shader;
    uint8_t reach; // from the entry point at hand
} Function;

typedef struct {
    const char *code;
    SpirvResult result;
    uint32_t id_count;
    IdInfo *ids;
    ShaderInterface *shader; // an entry point's `accesses` start at its function's id, until calls are resolved
    ARRAY(MemberOffset) offsets;
    ARRAY(Function) functions;
    ARRAY(uint32_t) parameters; // ids
    ARRAY(BasicBlock) blocks;
    ARRAY(uint32_t) targets; // ids
    ARRAY(FunctionAccess) accesses;
    ARRAY(FunctionCall) calls;
    ARRAY(uint32_t) work; // the queue of whichever search is running
    uint32_t steps;       // along calls
    uint32_t index_steps; // in search of where indices come from
} Reader;

enum { FIRST_ARGUMENT = 4 }; // of OpFunctionCall

// Word `index` of the instruction, or 0 beyond its end.
static inline uint32_t operand(Instruction instruction, uint32_t index) {
    uint32_t word = 0;
    if (index < instruction.length)
        memcpy(&word, instruction.words + (size_t)index * sizeof(word), sizeof(word));
    return word;
}

// The one that starts at that word of the module, where 0 stands for none.
static inline Instruction instruction_at(const Reader *reader, uint32_t at) {
    Instruction instruction = {reader->code + (size_t)at * sizeof(uint32_t), at != 0, 0};
    uint32_t head = operand(instruction, 0);
    return (Instruction){instruction.words, head >> 16, head & UINT16_MAX};
}

static inline void reader_give_up(Reader *reader, SpirvResult result) {
    reader->result = reader->result ? reader->result : result;
}

// Passes on whether an array could grow.
static inline bool reader_has_memory(Reader *reader, bool has_it) {
    if (UNLIKELY(!has_it))
        reader_give_up(reader, SPIRV_NO_MEMORY);
    return has_it;
}

// False once the reader has given up. The limit is for all entry points together.
static inline bool reader_take_step(Reader *reader) {
    if (++reader->steps > UINT32_C(1) << 22)
        reader_give_up(reader, SPIRV_TOO_LARGE);
    return !reader->result;
}

// Id 0 stands for one that is out of range, which makes the module unknown.
static inline IdInfo *id_info(Reader *reader, uint32_t id) {
    if (LIKELY(id && id < reader->id_count))
        return &reader->ids[id];
    reader_give_up(reader, SPIRV_UNKNOWN);
    return reader->ids;
}

static inline IdInfo *operand_id(Reader *reader, Instruction instruction, uint32_t index) {
    return id_info(reader, operand(instruction, index));
}

static inline Instruction definition_of(Reader *reader, uint32_t id) {
    return instruction_at(reader, id_info(reader, id)->definition);
}

// The declaration of a value's type.
static inline Instruction type_of_value(Reader *reader, uint32_t id) {
    return definition_of(reader, operand(definition_of(reader, id), 1));
}

// All zero unless the operand is a type that matters.
static inline VariableType operand_type(Reader *reader, Instruction instruction, uint32_t index) {
    const IdInfo *id = operand_id(reader, instruction, index);
    return id->kind == ID_TYPE ? id->type : (VariableType){0};
}

// Its variable is NO_VARIABLE unless the operand leads to a descriptor.
static inline DescriptorPointer operand_pointer(Reader *reader, Instruction instruction, uint32_t index) {
    const IdInfo *id = operand_id(reader, instruction, index);
    return UNLIKELY(id->kind == ID_DESCRIPTOR) ? id->pointer : (DescriptorPointer){{NO_VARIABLE, 0}, {NO_VARIABLE, 0}};
}

// The leading operands that are ids, after any type and result. `shape` is as in spirv_grammar.h.
static inline Range id_operands(Instruction instruction, uint32_t shape) {
    uint32_t first = 1 + !!(shape & SHAPE_HAS_TYPE) + !!(shape & SHAPE_HAS_RESULT);
    uint32_t rest = instruction.length > first ? instruction.length - first : 0;
    return (Range){first, (shape & SHAPE_IDS) == SHAPE_IDS ? rest : min_u32(shape & SHAPE_IDS, rest)};
}

static inline Function *current_function(Reader *reader) {
    return &reader->functions.items[reader->functions.count - 1];
}
