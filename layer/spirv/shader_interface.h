// How the entry points of a SPIR-V module use descriptors. No SPIR-V is kept, and it is fixed once read.
#pragma once

#include "base/array.h"
#include "base/range.h"

typedef enum {
    VARIABLE_NONE, // not a descriptor
    VARIABLE_UNIFORM_BUFFER,
    VARIABLE_STORAGE_BUFFER,
    VARIABLE_OTHER, // of a kind that the reader does not know; from here on, they are loaded and passed by value
    VARIABLE_ACCELERATION_STRUCTURE,
    VARIABLE_SAMPLER,
    VARIABLE_SAMPLED_IMAGE,
    VARIABLE_COMBINED_IMAGE_SAMPLER,
    VARIABLE_STORAGE_IMAGE,
    VARIABLE_INPUT_ATTACHMENT,
    VARIABLE_UNIFORM_TEXEL_BUFFER,
    VARIABLE_STORAGE_TEXEL_BUFFER,
    VARIABLE_KIND_COUNT,
} VariableKind;

typedef enum {
    NOT_AN_ARRAY,
    ARRAY_OF_FIXED_LENGTH,
    ARRAY_OF_SPECIALIZED_LENGTH, // `length` is the default
    ARRAY_OF_RUNTIME_LENGTH,
    ARRAY_OF_UNKNOWN_LENGTH,
} ArrayKind;

typedef enum { DIMENSION_OTHER, DIMENSION_1D, DIMENSION_2D, DIMENSION_3D, DIMENSION_CUBE } Dimension;
typedef enum { NUMERIC_OTHER, NUMERIC_FLOAT, NUMERIC_SIGNED, NUMERIC_UNSIGNED } NumericType;

typedef struct {
    uint32_t length;
    uint32_t length_constant_id;
    uint8_t kind;
    uint8_t array;
    uint8_t dimension; // from here on, these are an image's or a texel buffer's
    uint8_t numeric_type;
    uint8_t width;  // of the sampled type, in bits
    uint8_t format; // the VkFormat that it declares, or VK_FORMAT_UNDEFINED for Unknown
    bool is_multisampled;
    bool is_arrayed; // it has layers
} VariableType;

typedef struct {
    uint32_t set;
    uint32_t binding;
    uint32_t name; // where it starts among the names
    VariableType type;
} ShaderVariable;

#define NO_VARIABLE UINT32_MAX
#define OWN_SAMPLER (UINT32_MAX - 1) // that of a combined image sampler

// An element below these three is a constant index, or 0 for a variable that is no array.
#define ANY_ELEMENT UINT32_MAX          // chosen at run time
#define NO_ELEMENT (UINT32_MAX - 1)     // the array is only passed on, or the constant is negative
#define PUSHED_ELEMENT (UINT32_MAX - 2) // a push constant gives it

// How an index follows from one word of the push constants. All zero beside any element but PUSHED_ELEMENT.
typedef struct {
    uint16_t offset; // in bytes, and a multiple of 4
    uint16_t shift;  // below 32
    uint32_t mask;
    uint32_t add;
    int32_t floor; // INT32_MIN if there is none
} PushedIndex;

// A negative index comes out as one past the end of any array.
static inline uint32_t pushed_index_value(const PushedIndex *index, uint32_t word) {
    uint32_t value = (word >> index->shift & index->mask) + index->add;
    return (int32_t)value < index->floor ? (uint32_t)index->floor : value;
}

// What one instruction does with a descriptor. With none of these, the variable is statically used and no more: an
// access chain or a query of a size, a length, levels or samples touches no memory through the descriptor.
enum {
    // Whatever the shader's inputs, it reads or writes through the descriptor, or samples with it. That holds for any
    // kind of descriptor, and does not say that the element is known.
    ACCESS_ALWAYS = 1 << 0,
    ACCESS_TEXELS = 1 << 1,    // of an image or a texel buffer; all those below but the last come with it
    ACCESS_AS_SIGNED = 1 << 2, // whatever the variable's numeric type
    ACCESS_AS_UNSIGNED = 1 << 3,
    ACCESS_SAMPLES = 1 << 4,         // OpImageSample* or OpImageSparseSample*; the next four come only with it
    ACCESS_FILTERS = 1 << 5,         // it has no Dref
    ACCESS_IMPLICIT_LOD = 1 << 6,    // in its name
    ACCESS_PROJECTS = 1 << 7,        // Proj in its name
    ACCESS_BIAS_OR_OFFSET = 1 << 8,  // among its operands
    ACCESS_GATHERS = 1 << 9,         // with or without Dref
    ACCESS_COMPARES = 1 << 10,       // a sample or a gather with Dref
    ACCESS_ATOMIC = 1 << 11,         // which counts as neither of the next two
    ACCESS_READS_STORAGE = 1 << 12,  // OpImageRead or OpImageSparseRead, which input attachments use too
    ACCESS_WRITES_STORAGE = 1 << 13, // OpImageWrite
    ACCESS_ONE_COMPONENT = 1 << 14,  // three bits, for access_written_components
    ACCESS_QUERIES_LOD = 1 << 17,    // never with ACCESS_ALWAYS, as it reads no texel
    ACCESS_WITH_SAMPLER = ACCESS_SAMPLES | ACCESS_GATHERS | ACCESS_QUERIES_LOD,
    ACCESS_EVERY_FLAG = 2 * ACCESS_QUERIES_LOD - 1,
};

// Of the texel that ACCESS_WRITES_STORAGE writes: 1 to 4, or 0 if that is not known.
static inline uint32_t access_written_components(uint32_t flags) {
    return flags / ACCESS_ONE_COMPONENT % 8;
}

// A separate sampler also has an access of its own, with no flag but ACCESS_ALWAYS.
typedef struct {
    uint32_t variable;
    uint32_t element;
    uint32_t sampler; // a variable too; NO_VARIABLE without one of ACCESS_WITH_SAMPLER
    uint32_t sampler_element;
    uint32_t flags;
    PushedIndex pushed;
    PushedIndex sampler_pushed;
} ShaderAccess;

typedef struct {
    uint32_t execution_model;
    uint32_t name;
    Range accesses; // those of its call tree, in order and each once
} ShaderEntryPoint;

// All zero has no entry points, and is what a module that is not understood leaves.
typedef struct {
    ARRAY(ShaderVariable) variables;
    ARRAY(ShaderAccess) accesses;
    ARRAY(ShaderEntryPoint) entry_points;
    ARRAY(char) names; // each ends with a NUL, and the first is empty
} ShaderInterface;

enum { LARGEST_MODULE_BYTES = 32 << 20, MOST_MODULE_IDS = 1 << 20 };

typedef enum { SPIRV_READ, SPIRV_UNKNOWN, SPIRV_TOO_LARGE, SPIRV_NO_MEMORY } SpirvResult;

// The bytes may be anything, and need not be aligned. The interface is all zero before.
SpirvResult shader_interface_read(ShaderInterface *shader, const void *code, size_t size);
void shader_interface_finish(ShaderInterface *shader);
