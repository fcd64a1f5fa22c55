// What each function does with descriptors, and whether it does so whatever its inputs.
#include "spirv/reader.h"

static Function *current_function(Reader *reader) {
    return &reader->functions.items[reader->functions.count - 1];
}

static uint32_t certainty(const Reader *reader) {
    return !reader->is_sure ? 0 : reader->has_called ? ACCESS_ALWAYS | ACCESS_AFTER_CALL : ACCESS_ALWAYS;
}

static void add_access(Reader *reader, DescriptorPointer pointer, uint32_t flags) {
    ShaderAccess access = {pointer.variable,
                           pointer.element == WHOLE_ARRAY ? ANY_ELEMENT : pointer.element,
                           NO_VARIABLE,
                           0,
                           flags ? flags | certainty(reader) : 0,
                           {0},
                           {0}};
    if (flags & ACCESS_FILTERS) {
        access.sampler = pointer.sampler;
        access.sampler_element = pointer.sampler_element;
    }
    Function *function = current_function(reader);
    if ((!function->accesses.count ||
         memcmp(&reader->accesses.items[reader->accesses.count - 1], &access, sizeof(access)) != 0) &&
        reader_has_memory(reader, ARRAY_PUSH(reader->accesses, access)))
        function->accesses.count++;
}

// Its variable is NO_VARIABLE unless the operand leads to a descriptor.
static DescriptorPointer pointer_at(Reader *reader, uint32_t index) {
    const IdInfo *id = operand_id(reader, index);
    return UNLIKELY(id->kind == ID_POINTER) ? id->pointer : (DescriptorPointer){NO_VARIABLE, 0, NO_VARIABLE, 0};
}

// What is read from a buffer is only data.
static bool is_opaque(const Reader *reader, DescriptorPointer pointer) {
    return pointer.variable & PARAMETER_BIT ||
           reader->shader->variables.items[pointer.variable].type.kind >= VARIABLE_SAMPLER;
}

static void give_result(Reader *reader, DescriptorPointer pointer) {
    IdInfo *result = operand_id(reader, 2);
    result->kind = ID_POINTER;
    result->pointer = pointer;
}

static uint32_t element_at(Reader *reader, uint32_t opcode) {
    const IdInfo *index = opcode == SpvOpCompositeExtract ? NULL : operand_id(reader, 4);
    uint32_t element = !index ? operand(reader, 4) : index->kind == ID_CONSTANT ? index->value : ANY_ELEMENT;
    return element < ARGUMENTS_ELEMENT ? element : ANY_ELEMENT;
}

// For an instruction whose result is its first operand's descriptor, or one of that array.
static void follow_pointer(Reader *reader, uint32_t opcode) {
    DescriptorPointer pointer = pointer_at(reader, 3);
    if (pointer.variable == NO_VARIABLE)
        return;
    bool indexes = opcode == SpvOpAccessChain || opcode == SpvOpInBoundsAccessChain || opcode == SpvOpCompositeExtract;
    if (indexes && pointer.element == WHOLE_ARRAY && reader->length > 4)
        pointer.element = element_at(reader, opcode);
    if (opcode == SpvOpImage)
        pointer.sampler = NO_VARIABLE;
    if (opcode == SpvOpSampledImage) {
        DescriptorPointer sampler = pointer_at(reader, 4);
        pointer.sampler = sampler.variable;
        pointer.sampler_element = sampler.element;
    }
    if (is_opaque(reader, pointer) || pointer.element == WHOLE_ARRAY)
        give_result(reader, pointer);
    pointer.element = pointer.element == WHOLE_ARRAY ? NO_ELEMENT : pointer.element;
    add_access(reader, pointer, 0);
}

// 0 for an instruction that touches no texel.
static uint32_t texel_access_of(uint32_t opcode) {
    switch (opcode) {
    case SpvOpImageSampleImplicitLod:
    case SpvOpImageSampleExplicitLod:
    case SpvOpImageSampleProjImplicitLod:
    case SpvOpImageSampleProjExplicitLod:
    case SpvOpImageSparseSampleImplicitLod:
    case SpvOpImageSparseSampleExplicitLod:
        return ACCESS_TEXELS | ACCESS_FILTERS;
    case SpvOpImageSampleDrefImplicitLod:
    case SpvOpImageSampleDrefExplicitLod:
    case SpvOpImageSampleProjDrefImplicitLod:
    case SpvOpImageSampleProjDrefExplicitLod:
    case SpvOpImageSparseSampleDrefImplicitLod:
    case SpvOpImageSparseSampleDrefExplicitLod:
    case SpvOpImageDrefGather:
    case SpvOpImageSparseDrefGather:
        return ACCESS_TEXELS | ACCESS_COMPARES;
    case SpvOpImageFetch:
    case SpvOpImageGather:
    case SpvOpImageRead:
    case SpvOpImageWrite:
    case SpvOpImageSparseFetch:
    case SpvOpImageSparseGather:
    case SpvOpImageSparseRead:
    case SpvOpImageTexelPointer:
        return ACCESS_TEXELS;
    default:
        return 0;
    }
}

// Any other instruction uses the descriptors among its leading ids. An image's operand mask follows those.
static void read_operands(Reader *reader, uint32_t opcode, uint32_t shape) {
    uint32_t first = 1 + !!(shape & SHAPE_HAS_TYPE) + !!(shape & SHAPE_HAS_RESULT);
    uint32_t end =
        (shape & SHAPE_IDS) == SHAPE_IDS ? reader->length : min_u32(first + (shape & SHAPE_IDS), reader->length);
    for (uint32_t index = first; index < end; index++) {
        DescriptorPointer pointer = pointer_at(reader, index);
        if (LIKELY(pointer.variable == NO_VARIABLE))
            continue;
        uint32_t flags = index == first ? texel_access_of(opcode) : 0;
        uint32_t mask = flags ? operand(reader, end) : 0;
        add_access(reader, pointer,
                   flags | (mask & SpvImageOperandsSignExtend ? ACCESS_AS_SIGNED : 0) |
                       (mask & SpvImageOperandsZeroExtend ? ACCESS_AS_UNSIGNED : 0));
    }
}

static void read_call(Reader *reader) {
    enum { FIRST_ARGUMENT = 4 };
    FunctionCall call = {
        reader->functions.count - 1, operand(reader, 3), certainty(reader), {reader->arguments.count, 0}, 0};
    for (uint32_t index = FIRST_ARGUMENT; index < reader->length; index++) {
        DescriptorPointer pointer = pointer_at(reader, index);
        call.arguments.count += reader_has_memory(reader, ARRAY_PUSH(reader->arguments, pointer));
        if (pointer.variable == NO_VARIABLE)
            continue;
        if (pointer.element == WHOLE_ARRAY && is_opaque(reader, pointer))
            pointer.element = NO_ELEMENT;
        add_access(reader, pointer, 0);
    }
    if (reader_has_memory(reader, ARRAY_PUSH(reader->calls, call)))
        current_function(reader)->calls.count++;
    reader->has_called = true;
}

static void read_parameter(Reader *reader) {
    const IdInfo *type = operand_id(reader, 1);
    if (type->kind == ID_TYPE && type->type.kind >= VARIABLE_SAMPLER)
        give_result(reader,
                    (DescriptorPointer){
                        PARAMETER_BIT | reader->parameter_count, type->type.array ? WHOLE_ARRAY : ARGUMENTS_ELEMENT,
                        type->type.kind == VARIABLE_COMBINED_IMAGE_SAMPLER ? OWN_SAMPLER : NO_VARIABLE, 0});
    reader->parameter_count++;
}

static void begin_function(Reader *reader) {
    IdInfo *id = operand_id(reader, 2);
    id->kind = ID_FUNCTION;
    id->value = reader->functions.count;
    Function function = {.accesses.first = reader->accesses.count, .calls.first = reader->calls.count};
    reader->is_in_function = reader_has_memory(reader, ARRAY_PUSH(reader->functions, function));
    reader->parameter_count = reader->next_sure = 0;
    reader->has_block = reader->is_sure = reader->has_returned = reader->has_called = false;
}

// Nothing after a way out is sure. If the blocks after it came earlier in the module, there is no telling which they
// are.
static void read_way_out(Reader *reader, bool ends_shader) {
    Function *function = current_function(reader);
    function->ends_shader |= ends_shader;
    if (!reader->is_sure && reader->has_returned) {
        for (uint32_t i = 0; i < function->accesses.count; i++)
            reader->accesses.items[function->accesses.first + i].flags &= ~(uint32_t)ACCESS_ALWAYS;
        for (uint32_t i = 0; i < function->calls.count; i++)
            reader->calls.items[function->calls.first + i].flags = 0;
    }
    reader->has_returned = reader->is_sure;
    reader->is_sure = false;
    reader->next_sure = 0;
}

// The sure blocks are the first, and from each the merge block of its construct, or else the one that it branches to.
// False for an instruction that has no part in that.
static bool read_control_flow(Reader *reader, uint32_t opcode) {
    switch (opcode) {
    case SpvOpLabel:
        reader->is_sure = !reader->has_block || (reader->next_sure && operand(reader, 1) == reader->next_sure);
        reader->next_sure = reader->is_sure ? 0 : reader->next_sure;
        reader->has_block = true;
        return true;
    case SpvOpSelectionMerge:
    case SpvOpLoopMerge:
    case SpvOpBranch:
        reader->next_sure = reader->is_sure && !reader->next_sure ? operand(reader, 1) : reader->next_sure;
        return true;
    case SpvOpReturn:
    case SpvOpReturnValue:
        read_way_out(reader, false);
        return true;
    case SpvOpKill:
    case SpvOpTerminateInvocation:
    case SpvOpDemoteToHelperInvocation:
    case SpvOpIgnoreIntersectionKHR:
    case SpvOpTerminateRayKHR:
    case SpvOpEmitMeshTasksEXT:
        read_way_out(reader, true);
        return true;
    default:
        return false;
    }
}

void read_in_function(Reader *reader, uint32_t opcode, uint32_t shape) {
    switch (opcode) {
    case SpvOpFunction:
        begin_function(reader);
        break;
    case SpvOpFunctionEnd:
        reader->is_in_function = false;
        break;
    case SpvOpFunctionParameter:
        read_parameter(reader);
        break;
    case SpvOpFunctionCall:
        read_call(reader);
        break;
    case SpvOpAccessChain:
    case SpvOpInBoundsAccessChain:
    case SpvOpCompositeExtract:
    case SpvOpLoad:
    case SpvOpCopyObject:
    case SpvOpImage:
    case SpvOpSampledImage:
        follow_pointer(reader, opcode);
        break;
    default:
        if (!read_control_flow(reader, opcode))
            read_operands(reader, opcode, shape);
    }
}
