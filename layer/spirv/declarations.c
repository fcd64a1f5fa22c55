// What comes before a module's functions: entry points, names, decorations, types, constants and variables.
#include "spirv/reader.h"

enum { LONGEST_VARIABLE_NAME = 128 };

// Keeps the string that starts at word `index` of the instruction at `at`, which has been read. 0 if it is empty.
static uint32_t keep_name(Reader *reader, uint32_t at, uint32_t index, size_t most) {
    uint32_t head;
    memcpy(&head, reader->code + (size_t)at * sizeof(head), sizeof(head));
    if (!at || head >> 16 <= index)
        return 0;
    const char *name = reader->code + ((size_t)at + index) * sizeof(head);
    most = (size_t)min_u64(most, ((head >> 16) - index) * sizeof(head) - 1);
    const char *end = memchr(name, '\0', most);
    uint32_t length = (uint32_t)(end ? (size_t)(end - name) : most);
    while (length && (name[length] & 0xC0) == 0x80) // inside a character
        length--;
    uint32_t start = reader->shader->names.count;
    if (!length || !reader_has_memory(reader, ARRAY_RESERVE(reader->shader->names, length + 1)))
        return 0;
    memcpy(&reader->shader->names.items[start], name, length);
    reader->shader->names.items[start + length] = '\0';
    reader->shader->names.count += length + 1;
    return start;
}

static void read_decoration(Reader *reader) {
    IdInfo *target = operand_id(reader, 1);
    uint32_t decoration = operand(reader, 2);
    if (decoration == SpvDecorationDescriptorSet || decoration == SpvDecorationSpecId)
        target->set = operand(reader, 3);
    if (decoration == SpvDecorationBinding)
        target->binding = operand(reader, 3);
    target->decorations |= decoration == SpvDecorationDescriptorSet ? HAS_SET
                           : decoration == SpvDecorationBinding     ? HAS_BINDING
                           : decoration == SpvDecorationSpecId      ? HAS_CONSTANT_ID
                           : decoration == SpvDecorationBlock       ? IS_BLOCK
                           : decoration == SpvDecorationBufferBlock ? IS_BUFFER_BLOCK
                                                                    : 0;
}

static VariableType type_at(Reader *reader, uint32_t index) {
    const IdInfo *id = operand_id(reader, index);
    return id->kind == ID_TYPE ? id->type : (VariableType){0};
}

static VariableType image_type(Reader *reader) {
    enum { SAMPLED_TYPE = 2, DIM, DEPTH, ARRAYED, MULTISAMPLED, SAMPLED, WITH_SAMPLER = 1, WITHOUT_SAMPLER = 2 };
    uint32_t dim = operand(reader, DIM);
    uint32_t sampled = operand(reader, SAMPLED);
    VariableType type = {.kind = VARIABLE_OTHER,
                         .numeric_type = type_at(reader, SAMPLED_TYPE).numeric_type,
                         .is_multisampled = operand(reader, MULTISAMPLED)};
    type.dimension = dim == SpvDim1D     ? DIMENSION_1D
                     : dim == SpvDim2D   ? DIMENSION_2D
                     : dim == SpvDim3D   ? DIMENSION_3D
                     : dim == SpvDimCube ? DIMENSION_CUBE
                                         : DIMENSION_OTHER;
    if (dim == SpvDimSubpassData)
        type.kind = VARIABLE_INPUT_ATTACHMENT;
    else if (sampled == WITH_SAMPLER && (type.dimension || dim == SpvDimBuffer))
        type.kind = type.dimension ? VARIABLE_SAMPLED_IMAGE : VARIABLE_UNIFORM_TEXEL_BUFFER;
    else if (sampled == WITHOUT_SAMPLER && (type.dimension || dim == SpvDimBuffer))
        type.kind = type.dimension ? VARIABLE_STORAGE_IMAGE : VARIABLE_STORAGE_TEXEL_BUFFER;
    return type;
}

static VariableType array_type(Reader *reader, uint32_t opcode) {
    VariableType type = type_at(reader, 2);
    const IdInfo *length = opcode == SpvOpTypeArray ? operand_id(reader, 3) : NULL;
    if (type.array || (length && length->kind != ID_CONSTANT && length->kind != ID_SPECIALIZATION_CONSTANT)) {
        // Which element of a nested array is which descriptor is not worked out.
        type.kind = type.array ? VARIABLE_NONE : type.kind;
        type.array = ARRAY_OF_UNKNOWN_LENGTH;
        type.length = 0;
        return type;
    }
    type.array = !length                                 ? ARRAY_OF_RUNTIME_LENGTH
                 : length->decorations & HAS_CONSTANT_ID ? ARRAY_OF_SPECIALIZED_LENGTH
                                                         : ARRAY_OF_FIXED_LENGTH;
    type.length = length ? length->value : 0;
    type.length_constant_id = length ? length->set : 0;
    return type;
}

// A block is a descriptor only in two storage classes.
static VariableType pointer_type(Reader *reader) {
    VariableType type = type_at(reader, 3);
    uint32_t storage = operand(reader, 2);
    if (type.kind == VARIABLE_UNIFORM_BUFFER || type.kind == VARIABLE_STORAGE_BUFFER)
        type.kind = storage == SpvStorageClassStorageBuffer ? VARIABLE_STORAGE_BUFFER
                    : storage == SpvStorageClassUniform     ? type.kind
                                                            : VARIABLE_NONE;
    return type;
}

// False if the instruction declares no type that matters.
static bool read_type(Reader *reader, uint32_t opcode, VariableType *type) {
    switch (opcode) {
    case SpvOpTypeFloat:
        type->numeric_type = NUMERIC_FLOAT;
        return true;
    case SpvOpTypeInt:
        type->numeric_type = operand(reader, 3) ? NUMERIC_SIGNED : NUMERIC_UNSIGNED;
        return true;
    case SpvOpTypeImage:
        *type = image_type(reader);
        return true;
    case SpvOpTypeSampledImage:
        *type = type_at(reader, 2);
        type->kind = type->kind == VARIABLE_SAMPLED_IMAGE ? VARIABLE_COMBINED_IMAGE_SAMPLER : type->kind;
        return true;
    case SpvOpTypeSampler:
        type->kind = VARIABLE_SAMPLER;
        return true;
    case SpvOpTypeAccelerationStructureKHR:
        type->kind = VARIABLE_ACCELERATION_STRUCTURE;
        return true;
    case SpvOpTypeStruct:
        type->kind = operand_id(reader, 1)->decorations & IS_BUFFER_BLOCK ? VARIABLE_STORAGE_BUFFER
                     : operand_id(reader, 1)->decorations & IS_BLOCK      ? VARIABLE_UNIFORM_BUFFER
                                                                          : VARIABLE_NONE;
        return true;
    case SpvOpTypeArray:
    case SpvOpTypeRuntimeArray:
        *type = array_type(reader, opcode);
        return true;
    case SpvOpTypePointer:
        *type = pointer_type(reader);
        return true;
    default:
        return false;
    }
}

static void read_variable(Reader *reader) {
    IdInfo *id = operand_id(reader, 2);
    if ((id->decorations & (HAS_SET | HAS_BINDING)) != (HAS_SET | HAS_BINDING))
        return;
    ShaderVariable variable = {id->set, id->binding, keep_name(reader, id->name, 2, LONGEST_VARIABLE_NAME),
                               type_at(reader, 1)};
    if (!variable.name) // a block with no instance name goes by its own
        variable.name = keep_name(reader, operand_id(reader, 1)->name, 2, LONGEST_VARIABLE_NAME);
    if (variable.type.kind == VARIABLE_NONE) // such as a structure of samplers, or an atomic counter
        return;
    id->kind = ID_POINTER;
    id->pointer =
        (DescriptorPointer){reader->shader->variables.count, variable.type.array ? WHOLE_ARRAY : 0,
                            variable.type.kind == VARIABLE_COMBINED_IMAGE_SAMPLER ? OWN_SAMPLER : NO_VARIABLE, 0};
    reader_has_memory(reader, ARRAY_PUSH(reader->shader->variables, variable));
}

void read_declaration(Reader *reader, uint32_t opcode) {
    VariableType type = {0};
    if (opcode == SpvOpName) {
        operand_id(reader, 1)->name = reader->at;
    } else if (opcode == SpvOpDecorate) {
        read_decoration(reader);
    } else if (opcode == SpvOpEntryPoint) {
        ShaderEntryPoint entry = {
            operand(reader, 1), keep_name(reader, reader->at, 3, SIZE_MAX), {operand(reader, 2), 0}};
        reader_has_memory(reader, ARRAY_PUSH(reader->shader->entry_points, entry));
    } else if (opcode == SpvOpConstant || opcode == SpvOpSpecConstant || opcode == SpvOpConstantNull) {
        IdInfo *id = operand_id(reader, 2);
        id->kind = operand(reader, 4)            ? ID_OTHER
                   : opcode == SpvOpSpecConstant ? ID_SPECIALIZATION_CONSTANT
                                                 : ID_CONSTANT;
        id->value = operand(reader, 3);
    } else if (opcode == SpvOpVariable) {
        read_variable(reader);
    } else if (read_type(reader, opcode, &type)) {
        IdInfo *id = operand_id(reader, 1);
        id->kind = ID_TYPE;
        id->type = type;
        if (type.kind && !id->name && (opcode == SpvOpTypePointer || type.array))
            id->name = operand_id(reader, opcode == SpvOpTypePointer ? 3 : 2)->name;
    }
}
