#include "spirv/declarations.h"

#include "vulkan_api.h"

enum { LONGEST_VARIABLE_NAME = 128 };

// Keeps the string that starts at word `index` of the instruction. 0 if it is empty.
static uint32_t keep_name(Reader *reader, Instruction instruction, uint32_t index, size_t most) {
    if (instruction.length <= index)
        return 0;
    const char *name = instruction.words + (size_t)index * sizeof(uint32_t);
    most = (size_t)min_u64(most, (instruction.length - index) * sizeof(uint32_t) - 1);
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

static void read_decoration(Reader *reader, Instruction instruction) {
    IdInfo *target = operand_id(reader, instruction, 1);
    uint32_t value = operand(instruction, 3);
    switch (operand(instruction, 2)) {
    case SpvDecorationDescriptorSet:
        target->decorations |= HAS_SET;
        target->set = value;
        break;
    case SpvDecorationBinding:
        target->decorations |= HAS_BINDING;
        target->binding = value;
        break;
    case SpvDecorationSpecId:
        target->decorations |= HAS_CONSTANT_ID;
        target->constant_id = value;
        break;
    case SpvDecorationArrayStride:
        target->array_stride = value;
        break;
    case SpvDecorationBlock:
        target->decorations |= IS_BLOCK;
        break;
    case SpvDecorationBufferBlock:
        target->decorations |= IS_BUFFER_BLOCK;
        break;
    case SpvDecorationBankNV:
    case SpvDecorationMemberOffsetNV:
        target->decorations |= IS_IN_A_BANK;
        break;
    default:
        break;
    }
}

static void read_group_decoration(Reader *reader, Instruction instruction) {
    const IdInfo *group = operand_id(reader, instruction, 1);
    for (uint32_t index = 2; index < instruction.length; index++) {
        IdInfo *target = operand_id(reader, instruction, index);
        target->decorations |= group->decorations;
        target->set = group->decorations & HAS_SET ? group->set : target->set;
        target->binding = group->decorations & HAS_BINDING ? group->binding : target->binding;
        target->constant_id = group->decorations & HAS_CONSTANT_ID ? group->constant_id : target->constant_id;
        target->array_stride = group->array_stride ? group->array_stride : target->array_stride;
    }
}

static void read_member_decoration(Reader *reader, Instruction instruction) {
    IdInfo *structure = operand_id(reader, instruction, 1);
    MemberOffset offset = {operand(instruction, 2), operand(instruction, 4), structure->last_offset};
    if (operand(instruction, 3) == SpvDecorationOffset &&
        reader_has_memory(reader, ARRAY_PUSH(reader->offsets, offset)))
        structure->last_offset = reader->offsets.count;
}

static uint8_t vulkan_format_of(uint32_t image_format) {
    static const uint8_t formats[] = {
        [SpvImageFormatRgba32f] = VK_FORMAT_R32G32B32A32_SFLOAT,
        [SpvImageFormatRgba16f] = VK_FORMAT_R16G16B16A16_SFLOAT,
        [SpvImageFormatR32f] = VK_FORMAT_R32_SFLOAT,
        [SpvImageFormatRgba8] = VK_FORMAT_R8G8B8A8_UNORM,
        [SpvImageFormatRgba8Snorm] = VK_FORMAT_R8G8B8A8_SNORM,
        [SpvImageFormatRg32f] = VK_FORMAT_R32G32_SFLOAT,
        [SpvImageFormatRg16f] = VK_FORMAT_R16G16_SFLOAT,
        [SpvImageFormatR11fG11fB10f] = VK_FORMAT_B10G11R11_UFLOAT_PACK32,
        [SpvImageFormatR16f] = VK_FORMAT_R16_SFLOAT,
        [SpvImageFormatRgba16] = VK_FORMAT_R16G16B16A16_UNORM,
        [SpvImageFormatRgb10A2] = VK_FORMAT_A2B10G10R10_UNORM_PACK32,
        [SpvImageFormatRg16] = VK_FORMAT_R16G16_UNORM,
        [SpvImageFormatRg8] = VK_FORMAT_R8G8_UNORM,
        [SpvImageFormatR16] = VK_FORMAT_R16_UNORM,
        [SpvImageFormatR8] = VK_FORMAT_R8_UNORM,
        [SpvImageFormatRgba16Snorm] = VK_FORMAT_R16G16B16A16_SNORM,
        [SpvImageFormatRg16Snorm] = VK_FORMAT_R16G16_SNORM,
        [SpvImageFormatRg8Snorm] = VK_FORMAT_R8G8_SNORM,
        [SpvImageFormatR16Snorm] = VK_FORMAT_R16_SNORM,
        [SpvImageFormatR8Snorm] = VK_FORMAT_R8_SNORM,
        [SpvImageFormatRgba32i] = VK_FORMAT_R32G32B32A32_SINT,
        [SpvImageFormatRgba16i] = VK_FORMAT_R16G16B16A16_SINT,
        [SpvImageFormatRgba8i] = VK_FORMAT_R8G8B8A8_SINT,
        [SpvImageFormatR32i] = VK_FORMAT_R32_SINT,
        [SpvImageFormatRg32i] = VK_FORMAT_R32G32_SINT,
        [SpvImageFormatRg16i] = VK_FORMAT_R16G16_SINT,
        [SpvImageFormatRg8i] = VK_FORMAT_R8G8_SINT,
        [SpvImageFormatR16i] = VK_FORMAT_R16_SINT,
        [SpvImageFormatR8i] = VK_FORMAT_R8_SINT,
        [SpvImageFormatRgba32ui] = VK_FORMAT_R32G32B32A32_UINT,
        [SpvImageFormatRgba16ui] = VK_FORMAT_R16G16B16A16_UINT,
        [SpvImageFormatRgba8ui] = VK_FORMAT_R8G8B8A8_UINT,
        [SpvImageFormatR32ui] = VK_FORMAT_R32_UINT,
        [SpvImageFormatRgb10a2ui] = VK_FORMAT_A2B10G10R10_UINT_PACK32,
        [SpvImageFormatRg32ui] = VK_FORMAT_R32G32_UINT,
        [SpvImageFormatRg16ui] = VK_FORMAT_R16G16_UINT,
        [SpvImageFormatRg8ui] = VK_FORMAT_R8G8_UINT,
        [SpvImageFormatR16ui] = VK_FORMAT_R16_UINT,
        [SpvImageFormatR8ui] = VK_FORMAT_R8_UINT,
        [SpvImageFormatR64ui] = VK_FORMAT_R64_UINT,
        [SpvImageFormatR64i] = VK_FORMAT_R64_SINT,
    };
    return image_format < LENGTH_OF(formats) ? formats[image_format] : VK_FORMAT_UNDEFINED;
}

static VariableType image_type(Reader *reader, Instruction instruction) {
    enum { SAMPLED_TYPE = 2, DIM, DEPTH, ARRAYED, MULTISAMPLED, SAMPLED, FORMAT };
    enum { WITH_SAMPLER = 1, WITHOUT_SAMPLER = 2 };
    uint32_t dim = operand(instruction, DIM);
    uint32_t sampled = operand(instruction, SAMPLED);
    VariableType texel = operand_type(reader, instruction, SAMPLED_TYPE);
    VariableType type = {.kind = VARIABLE_OTHER,
                         .numeric_type = texel.numeric_type,
                         .width = texel.width,
                         .format = vulkan_format_of(operand(instruction, FORMAT)),
                         .is_multisampled = operand(instruction, MULTISAMPLED),
                         .is_arrayed = operand(instruction, ARRAYED)};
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

static VariableType array_type(Reader *reader, Instruction instruction) {
    VariableType type = operand_type(reader, instruction, 2);
    if (type.array) // which element of a nested array is which descriptor is not worked out
        return (VariableType){.array = ARRAY_OF_UNKNOWN_LENGTH};
    if (instruction.opcode == SpvOpTypeRuntimeArray) {
        type.array = ARRAY_OF_RUNTIME_LENGTH;
        return type;
    }
    const IdInfo *length = operand_id(reader, instruction, 3);
    Instruction constant = instruction_at(reader, length->definition);
    if ((constant.opcode != SpvOpConstant && constant.opcode != SpvOpSpecConstant) || operand(constant, 4)) {
        type.array = ARRAY_OF_UNKNOWN_LENGTH;
        return type;
    }
    type.array = length->decorations & HAS_CONSTANT_ID ? ARRAY_OF_SPECIALIZED_LENGTH : ARRAY_OF_FIXED_LENGTH;
    type.length = operand(constant, 3);
    type.length_constant_id = length->constant_id;
    return type;
}

// A block is a descriptor only in two storage classes.
static VariableType type_in_storage(VariableType type, uint32_t storage) {
    if (type.kind == VARIABLE_UNIFORM_BUFFER || type.kind == VARIABLE_STORAGE_BUFFER)
        type.kind = storage == SpvStorageClassStorageBuffer ? VARIABLE_STORAGE_BUFFER
                    : storage == SpvStorageClassUniform     ? type.kind
                                                            : VARIABLE_NONE;
    return type;
}

// False if the instruction declares no type that matters.
static bool read_type(Reader *reader, Instruction instruction, VariableType *type) {
    switch (instruction.opcode) {
    case SpvOpTypeFloat:
    case SpvOpTypeInt:
        type->width = (uint8_t)operand(instruction, 2);
        type->numeric_type = instruction.opcode == SpvOpTypeFloat ? NUMERIC_FLOAT
                             : operand(instruction, 3)            ? NUMERIC_SIGNED
                                                                  : NUMERIC_UNSIGNED;
        return true;
    case SpvOpTypeImage:
        *type = image_type(reader, instruction);
        return true;
    case SpvOpTypeSampledImage:
        *type = operand_type(reader, instruction, 2);
        type->kind = type->kind == VARIABLE_SAMPLED_IMAGE ? VARIABLE_COMBINED_IMAGE_SAMPLER : type->kind;
        return true;
    case SpvOpTypeSampler:
        type->kind = VARIABLE_SAMPLER;
        return true;
    case SpvOpTypeAccelerationStructureKHR:
        type->kind = VARIABLE_ACCELERATION_STRUCTURE;
        return true;
    case SpvOpTypeStruct:
        type->kind = operand_id(reader, instruction, 1)->decorations & IS_BUFFER_BLOCK ? VARIABLE_STORAGE_BUFFER
                     : operand_id(reader, instruction, 1)->decorations & IS_BLOCK      ? VARIABLE_UNIFORM_BUFFER
                                                                                       : VARIABLE_NONE;
        return true;
    case SpvOpTypeArray:
    case SpvOpTypeRuntimeArray:
        *type = array_type(reader, instruction);
        return true;
    case SpvOpTypePointer:
        *type = type_in_storage(operand_type(reader, instruction, 3), operand(instruction, 2));
        return true;
    default:
        return false;
    }
}

static void read_variable(Reader *reader, Instruction instruction) {
    enum { POINTER_TYPE = 1, RESULT, STORAGE_CLASS, DATA_TYPE };
    IdInfo *id = operand_id(reader, instruction, RESULT);
    if ((id->decorations & (HAS_SET | HAS_BINDING)) != (HAS_SET | HAS_BINDING))
        return;
    uint32_t type_at = instruction.opcode == SpvOpVariable ? POINTER_TYPE : DATA_TYPE;
    VariableType type =
        type_in_storage(operand_type(reader, instruction, type_at), operand(instruction, STORAGE_CLASS));
    if (type.kind == VARIABLE_NONE) // such as a structure of samplers, or an atomic counter
        return;
    uint32_t name = keep_name(reader, instruction_at(reader, id->name), 2, LONGEST_VARIABLE_NAME);
    if (!name) // a block with no instance name goes by its own
        name = keep_name(reader, instruction_at(reader, operand_id(reader, instruction, type_at)->name), 2,
                         LONGEST_VARIABLE_NAME);
    id->kind = ID_DESCRIPTOR;
    id->pointer = (DescriptorPointer){{reader->shader->variables.count, type.array ? WHOLE_ARRAY : 0},
                                      {type.kind == VARIABLE_COMBINED_IMAGE_SAMPLER ? OWN_SAMPLER : NO_VARIABLE, 0}};
    reader_has_memory(reader,
                      ARRAY_PUSH(reader->shader->variables, (ShaderVariable){id->set, id->binding, name, type}));
}

void read_declaration(Reader *reader, Instruction instruction) {
    uint32_t opcode = instruction.opcode;
    VariableType type = {0};
    if (opcode == SpvOpName) {
        operand_id(reader, instruction, 1)->name = (uint32_t)((instruction.words - reader->code) / sizeof(uint32_t));
    } else if (opcode == SpvOpDecorate) {
        read_decoration(reader, instruction);
    } else if (opcode == SpvOpGroupDecorate) {
        read_group_decoration(reader, instruction);
    } else if (opcode == SpvOpMemberDecorate) {
        read_member_decoration(reader, instruction);
    } else if (opcode == SpvOpEntryPoint) {
        ShaderEntryPoint entry = {
            operand(instruction, 1), keep_name(reader, instruction, 3, SIZE_MAX), {operand(instruction, 2), 0}};
        reader_has_memory(reader, ARRAY_PUSH(reader->shader->entry_points, entry));
    } else if (opcode == SpvOpVariable || opcode == SpvOpUntypedVariableKHR) {
        read_variable(reader, instruction);
    } else if (read_type(reader, instruction, &type)) {
        IdInfo *id = operand_id(reader, instruction, 1);
        id->kind = ID_TYPE;
        id->type = type;
        if (type.kind && !id->name && (opcode == SpvOpTypePointer || type.array))
            id->name = operand_id(reader, instruction, opcode == SpvOpTypePointer ? 3 : 2)->name;
    }
}
