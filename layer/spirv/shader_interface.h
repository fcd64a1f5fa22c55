// How the entry points of a SPIR-V module use descriptors. No SPIR-V is kept, and it is fixed once read.
#pragma once

#include "base/array.h"
#include "base/range.h"

typedef enum {
    VARIABLE_NONE, // not a descriptor
    VARIABLE_UNIFORM_BUFFER,
    VARIABLE_STORAGE_BUFFER,
    VARIABLE_OTHER, // a descriptor of a kind that the reader does not know
    VARIABLE_ACCELERATION_STRUCTURE,
    VARIABLE_SAMPLER, // the kinds from here on can be passed to a function by value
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
    uint8_t dimension; // these three are an image's
    uint8_t numeric_type;
    bool is_multisampled;
} VariableType;

typedef struct {
    uint32_t set;
    uint32_t binding;
    uint32_t name; // where it starts among the names
    VariableType type;
} ShaderVariable;

#define NO_VARIABLE UINT32_MAX
#define OWN_SAMPLER (UINT32_MAX - 1) // that of a combined image sampler
#define ANY_ELEMENT UINT32_MAX       // chosen at run time
#define NO_ELEMENT (UINT32_MAX - 1)  // the array is only passed on

// With none of these, the variable is statically used and no more.
enum {
    ACCESS_TEXELS = 1,
    ACCESS_FILTERS = 2,
    ACCESS_COMPARES = 4,
    ACCESS_AS_SIGNED = 8, // whatever the variable's numeric type
    ACCESS_AS_UNSIGNED = 16,
    ACCESS_ALWAYS = 32, // whatever the shader's inputs
};

typedef struct {
    uint32_t variable;
    uint32_t element;
    uint32_t sampler; // a variable too
    uint32_t sampler_element;
    uint32_t flags;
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
