// The state of one pass over a module, which the files of this folder share.
#pragma once

#include "spirv/shader_interface.h"
#include "spirv_grammar.h"

#include <string.h>

// Until calls are resolved, a variable may be a function's parameter, by its position.
#define PARAMETER_BIT UINT32_C(0x40000000)
#define WHOLE_ARRAY (UINT32_MAX - 3)                // not indexed yet
#define ARGUMENTS_ELEMENT (UINT32_MAX - 4)          // whichever the caller passes
enum { ACCESS_AFTER_CALL = ACCESS_EVERY_FLAG + 1 }; // the callee may have ended the shader

// What a result leads to.
typedef struct {
    uint32_t variable;
    uint32_t element;
    uint32_t sampler;
    uint32_t sampler_element;
} DescriptorPointer;

typedef enum { ID_OTHER, ID_TYPE, ID_CONSTANT, ID_SPECIALIZATION_CONSTANT, ID_POINTER, ID_FUNCTION } IdKind;
enum { HAS_SET = 1, HAS_BINDING = 2, HAS_CONSTANT_ID = 4, IS_BLOCK = 8, IS_BUFFER_BLOCK = 16 };

typedef struct {
    uint8_t kind;
    uint8_t decorations;
    uint32_t name; // the word where its OpName starts, or 0
    uint32_t set;  // or its SpecId
    uint32_t binding;
    union {
        VariableType type;
        DescriptorPointer pointer;
        uint32_t value; // of a constant; a function's index
    };
} IdInfo;

typedef struct {
    uint32_t caller; // a function's index
    uint32_t callee; // an id, until calls are linked; then an index
    uint32_t flags;  // as for an access
    Range arguments;
    uint32_t next_to_callee; // a call's index plus one, or 0
} FunctionCall;

typedef struct {
    Range accesses;
    Range calls;
    uint32_t first_call_to; // as next_to_callee
    bool ends_shader;
    uint8_t reach; // from the entry point at hand
} Function;

typedef struct {
    const char *code;
    uint32_t at; // the instruction's first word
    uint32_t length;
    SpirvResult result;
    uint32_t id_count;
    IdInfo *ids;
    ShaderInterface *shader; // an entry point's `accesses` start at its function's id, until calls are resolved
    ARRAY(Function) functions;
    ARRAY(ShaderAccess) accesses;
    ARRAY(FunctionCall) calls;
    ARRAY(DescriptorPointer) arguments;
    // Of the function at hand.
    bool is_in_function;
    uint32_t parameter_count;
    bool has_block;
    bool is_sure;       // the block runs whenever the function does
    uint32_t next_sure; // the next such block, or 0
    bool has_returned;  // from such a block
    bool has_called;
} Reader;

// Word `index` of the instruction, or 0 beyond its end.
static inline uint32_t operand(const Reader *reader, uint32_t index) {
    uint32_t word = 0;
    if (index < reader->length)
        memcpy(&word, reader->code + ((size_t)reader->at + index) * sizeof(word), sizeof(word));
    return word;
}

// Id 0 stands for one that is out of range, which makes the module unknown.
static inline IdInfo *id_info(Reader *reader, uint32_t id) {
    if (LIKELY(id && id < reader->id_count))
        return &reader->ids[id];
    reader->result = reader->result ? reader->result : SPIRV_UNKNOWN;
    return reader->ids;
}

static inline IdInfo *operand_id(Reader *reader, uint32_t index) {
    return id_info(reader, operand(reader, index));
}

// Passes on whether an array could grow.
static inline bool reader_has_memory(Reader *reader, bool has_it) {
    reader->result = has_it ? reader->result : SPIRV_NO_MEMORY;
    return has_it;
}

// Any instruction outside a function, and any from an OpFunction to its end. `shape` is as in spirv_grammar.h.
void read_declaration(Reader *reader, uint32_t opcode);
void read_in_function(Reader *reader, uint32_t opcode, uint32_t shape);
// Comes last, and gives each entry point its accesses.
void resolve_calls(Reader *reader);
