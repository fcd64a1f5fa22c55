#include "spirv/accesses.h"

static void add_access(Reader *reader, DescriptorPointer pointer, uint32_t flags) {
    Function *function = current_function(reader);
    if (!function->blocks.count) {
        reader_give_up(reader, SPIRV_UNKNOWN);
        return;
    }
    if (!(flags & ACCESS_WITH_SAMPLER))
        pointer.sampler = (DescriptorChoice){NO_VARIABLE, 0};
    FunctionAccess access = {pointer, flags, reader->blocks.count - 1};
    // An access that follows the mere mention of its descriptor says all that there is to say.
    FunctionAccess *last = function->accesses.count ? &reader->accesses.items[reader->accesses.count - 1] : NULL;
    if (last && !last->flags && memcmp(&last->pointer.own, &pointer.own, sizeof(pointer.own)) == 0)
        *last = access;
    else
        function->accesses.count += reader_has_memory(reader, ARRAY_PUSH(reader->accesses, access));
}

// For a use that is followed further, and so says nothing yet of the elements of a whole array.
static void add_mention(Reader *reader, DescriptorPointer pointer) {
    pointer.own.indexed_by = pointer.own.indexed_by == WHOLE_ARRAY ? NO_ELEMENT : pointer.own.indexed_by;
    add_access(reader, pointer, 0);
}

static void give_result(Reader *reader, Instruction instruction, DescriptorPointer pointer) {
    IdInfo *result = operand_id(reader, instruction, 2);
    result->kind = ID_DESCRIPTOR;
    result->pointer = pointer;
}

// For an instruction whose result leads to the descriptor of operand `base`. If that is an array, the operand after it
// chooses the element.
static void follow_pointer(Reader *reader, Instruction instruction, uint32_t base) {
    DescriptorPointer pointer = operand_pointer(reader, instruction, base);
    if (LIKELY(pointer.own.variable == NO_VARIABLE))
        return;
    if (instruction.opcode == SpvOpImage)
        pointer.sampler = (DescriptorChoice){NO_VARIABLE, 0};
    else if (instruction.opcode == SpvOpSampledImage)
        pointer.sampler = operand_pointer(reader, instruction, base + 1).own;
    else if (instruction.opcode != SpvOpLoad && pointer.own.indexed_by == WHOLE_ARRAY && instruction.length > base + 1)
        pointer.own.indexed_by = operand(instruction, 2);
    give_result(reader, instruction, pointer);
    add_mention(reader, pointer);
}

static uint32_t sampling_of(uint32_t opcode) {
    switch (opcode) {
    case SpvOpImageSampleImplicitLod:
    case SpvOpImageSparseSampleImplicitLod:
        return ACCESS_FILTERS | ACCESS_IMPLICIT_LOD;
    case SpvOpImageSampleExplicitLod:
    case SpvOpImageSparseSampleExplicitLod:
        return ACCESS_FILTERS;
    case SpvOpImageSampleProjImplicitLod:
        return ACCESS_FILTERS | ACCESS_PROJECTS | ACCESS_IMPLICIT_LOD;
    case SpvOpImageSampleProjExplicitLod:
        return ACCESS_FILTERS | ACCESS_PROJECTS;
    case SpvOpImageSampleDrefImplicitLod:
    case SpvOpImageSparseSampleDrefImplicitLod:
        return ACCESS_COMPARES | ACCESS_IMPLICIT_LOD;
    case SpvOpImageSampleDrefExplicitLod:
    case SpvOpImageSparseSampleDrefExplicitLod:
        return ACCESS_COMPARES;
    case SpvOpImageSampleProjDrefImplicitLod:
        return ACCESS_COMPARES | ACCESS_PROJECTS | ACCESS_IMPLICIT_LOD;
    case SpvOpImageSampleProjDrefExplicitLod:
        return ACCESS_COMPARES | ACCESS_PROJECTS;
    default:
        return 0;
    }
}

static uint32_t components_of(Reader *reader, uint32_t id) {
    Instruction type = type_of_value(reader, id);
    if (type.opcode == SpvOpTypeVector)
        return min_u32(operand(type, 3), 4);
    return type.opcode == SpvOpTypeInt || type.opcode == SpvOpTypeFloat;
}

// 0 for an instruction that takes no image to read or write its texels.
static uint32_t texel_access_of(Reader *reader, Instruction instruction) {
    switch (instruction.opcode) {
    case SpvOpImageFetch:
    case SpvOpImageSparseFetch:
        return ACCESS_TEXELS;
    case SpvOpImageGather:
    case SpvOpImageSparseGather:
        return ACCESS_TEXELS | ACCESS_GATHERS;
    case SpvOpImageDrefGather:
    case SpvOpImageSparseDrefGather:
        return ACCESS_TEXELS | ACCESS_GATHERS | ACCESS_COMPARES;
    case SpvOpImageRead:
    case SpvOpImageSparseRead:
        return ACCESS_TEXELS | ACCESS_READS_STORAGE;
    case SpvOpImageWrite:
        return ACCESS_TEXELS | ACCESS_WRITES_STORAGE |
               components_of(reader, operand(instruction, 3)) * ACCESS_ONE_COMPONENT;
    default:
        return sampling_of(instruction.opcode) ? ACCESS_TEXELS | ACCESS_SAMPLES | sampling_of(instruction.opcode) : 0;
    }
}

static uint32_t with_image_operands(uint32_t flags, uint32_t mask) {
    const uint32_t bias_or_offset = SpvImageOperandsBias | SpvImageOperandsConstOffset | SpvImageOperandsOffset;
    return flags | (mask & SpvImageOperandsSignExtend ? ACCESS_AS_SIGNED : 0) |
           (mask & SpvImageOperandsZeroExtend ? ACCESS_AS_UNSIGNED : 0) |
           (mask & bias_or_offset && flags & ACCESS_SAMPLES ? ACCESS_BIAS_OR_OFFSET : 0);
}

static bool is_atomic(uint32_t opcode) {
    return (opcode >= SpvOpAtomicLoad && opcode <= SpvOpAtomicXor) || opcode == SpvOpAtomicFAddEXT ||
           opcode == SpvOpAtomicFMinEXT || opcode == SpvOpAtomicFMaxEXT;
}

// What the instruction does with the descriptor that is its operand `index`, among the ids that lead its operands.
static uint32_t access_flags_of(Reader *reader, Instruction instruction, Range ids, uint32_t index) {
    switch (instruction.opcode) {
    case SpvOpLoad:
    case SpvOpStore:
    case SpvOpCooperativeMatrixLoadKHR:
    case SpvOpCooperativeMatrixStoreKHR:
        return index == ids.first ? ACCESS_ALWAYS : 0;
    case SpvOpCopyMemory:
    case SpvOpTraceRayKHR:
    case SpvOpTraceNV:
    case SpvOpTraceRayMotionNV:
    case SpvOpRayQueryInitializeKHR:
        return ACCESS_ALWAYS;
    case SpvOpImageQueryLod:
        return ACCESS_QUERIES_LOD;
    default:
        break;
    }
    if (is_atomic(instruction.opcode)) {
        bool is_texel = definition_of(reader, operand(instruction, index)).opcode == SpvOpImageTexelPointer;
        return is_texel ? ACCESS_ALWAYS | ACCESS_TEXELS | ACCESS_ATOMIC : ACCESS_ALWAYS;
    }
    uint32_t flags = index == ids.first ? texel_access_of(reader, instruction) : 0;
    return flags ? with_image_operands(flags | ACCESS_ALWAYS, operand(instruction, ids.first + ids.count)) : 0;
}

static void use_operands(Reader *reader, Instruction instruction, uint32_t shape) {
    Range ids = id_operands(instruction, shape);
    for (uint32_t index = ids.first; index < ids.first + ids.count; index++) {
        if (UNLIKELY(operand_id(reader, instruction, index)->kind == ID_DESCRIPTOR))
            add_access(reader, operand_pointer(reader, instruction, index),
                       access_flags_of(reader, instruction, ids, index));
    }
}

// Unlike a buffer, such a descriptor is loaded and passed by value.
static bool is_handle(VariableType type) {
    return type.kind >= VARIABLE_OTHER;
}

static void read_descriptor_parameter(Reader *reader, Instruction instruction) {
    VariableType type = operand_type(reader, instruction, 1);
    if (!is_handle(type) && !(type.kind && definition_of(reader, operand(instruction, 1)).opcode == SpvOpTypePointer))
        return;
    DescriptorPointer pointer = {
        {PARAMETER_BIT | current_function(reader)->parameters.count, type.array ? WHOLE_ARRAY : ARGUMENTS_ELEMENT},
        {type.kind == VARIABLE_COMBINED_IMAGE_SAMPLER ? OWN_SAMPLER : NO_VARIABLE, 0}};
    give_result(reader, instruction, pointer);
}

void read_accesses(Reader *reader, Instruction instruction, uint32_t shape) {
    switch (instruction.opcode) {
    case SpvOpFunctionParameter:
        read_descriptor_parameter(reader, instruction);
        break;
    case SpvOpFunctionCall:
        for (uint32_t index = FIRST_ARGUMENT; index < instruction.length; index++) {
            if (operand_id(reader, instruction, index)->kind == ID_DESCRIPTOR)
                add_mention(reader, operand_pointer(reader, instruction, index));
        }
        break;
    case SpvOpLoad:
        if (is_handle(operand_type(reader, instruction, 1)))
            follow_pointer(reader, instruction, 3);
        else
            use_operands(reader, instruction, shape);
        break;
    case SpvOpAccessChain:
    case SpvOpInBoundsAccessChain:
    case SpvOpCompositeExtract:
    case SpvOpCopyObject:
    case SpvOpImage:
    case SpvOpSampledImage:
    case SpvOpImageTexelPointer:
        follow_pointer(reader, instruction, 3);
        break;
    case SpvOpUntypedAccessChainKHR:
    case SpvOpUntypedInBoundsAccessChainKHR:
        follow_pointer(reader, instruction, 4);
        break;
    default:
        use_operands(reader, instruction, shape);
    }
}
