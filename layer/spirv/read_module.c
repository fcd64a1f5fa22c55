// The functions of shader_interface.h: one pass over the instructions, and then the questions that need all of them.
#include "spirv/accesses.h"
#include "spirv/call_tree.h"
#include "spirv/control_flow.h"
#include "spirv/declarations.h"
#include "spirv/locals.h"

enum { SPIRV_MAGIC = 0x07230203, HEADER_WORDS = 5, BOUND_WORD = 3 };

static uint32_t shape_of(uint32_t opcode) {
    if (LIKELY(opcode < LENGTH_OF(spirv_core_shapes)))
        return spirv_core_shapes[opcode];
    const SpirvShape *found = spirv_other_shapes;
    for (uint32_t count = LENGTH_OF(spirv_other_shapes); count > 1; count -= count / 2)
        found += found[count / 2].opcode <= opcode ? count / 2 : 0;
    return found->opcode == opcode ? found->shape : 0;
}

// False if the instruction is not known, is cut short, or defines an id again.
static bool accept_instruction(Reader *reader, Instruction instruction, uint32_t shape, Range words) {
    if (!shape || !instruction.length || instruction.length > words.count)
        return false;
    if (!(shape & SHAPE_HAS_RESULT))
        return true;
    IdInfo *result = operand_id(reader, instruction, shape & SHAPE_HAS_TYPE ? 2 : 1);
    if (reader->result || result->definition)
        return false;
    result->definition = words.first;
    return true;
}

static void read_instructions(Reader *reader, uint32_t word_count) {
    bool is_in_function = false;
    for (uint32_t at = HEADER_WORDS; at < word_count && !reader->result;) {
        Instruction instruction = instruction_at(reader, at);
        uint32_t shape = shape_of(instruction.opcode);
        if (!accept_instruction(reader, instruction, shape, (Range){at, word_count - at})) {
            reader_give_up(reader, SPIRV_UNKNOWN);
        } else if (!is_in_function && instruction.opcode != SpvOpFunction) {
            read_declaration(reader, instruction);
            if (instruction.opcode == SpvOpVariable)
                read_local_variable(reader, instruction);
        } else {
            is_in_function = instruction.opcode != SpvOpFunctionEnd;
            if (instruction.opcode != SpvOpFunction) {
                read_accesses(reader, instruction, shape);
                read_stores(reader, instruction, shape);
            }
            read_control_flow(reader, instruction);
        }
        at += instruction.length;
    }
    if (is_in_function)
        reader_give_up(reader, SPIRV_UNKNOWN);
}

static void finish_reader(Reader *reader) {
    memory_free(reader->ids);
    ARRAY_FINISH(reader->offsets);
    ARRAY_FINISH(reader->functions);
    ARRAY_FINISH(reader->parameters);
    ARRAY_FINISH(reader->blocks);
    ARRAY_FINISH(reader->targets);
    ARRAY_FINISH(reader->accesses);
    ARRAY_FINISH(reader->calls);
    ARRAY_FINISH(reader->work);
}

SpirvResult shader_interface_read(ShaderInterface *shader, const void *code, size_t size) {
    Instruction header = {code, HEADER_WORDS, 0};
    if (!code || size < HEADER_WORDS * sizeof(uint32_t) || size % sizeof(uint32_t) || operand(header, 0) != SPIRV_MAGIC)
        return SPIRV_UNKNOWN;
    Reader reader = {.code = code, .id_count = operand(header, BOUND_WORD), .shader = shader};
    if (size > LARGEST_MODULE_BYTES || reader.id_count > MOST_MODULE_IDS)
        return SPIRV_TOO_LARGE;
    reader.ids = memory_allocate(reader.id_count + 1, sizeof(IdInfo));
    if (reader_has_memory(&reader, reader.ids && ARRAY_PUSH(shader->names, '\0')))
        read_instructions(&reader, (uint32_t)(size / sizeof(uint32_t)));
    if (!reader.result)
        resolve_calls(&reader);
    finish_reader(&reader);
    if (reader.result)
        shader_interface_finish(shader);
    return reader.result;
}

void shader_interface_finish(ShaderInterface *shader) {
    ARRAY_FINISH(shader->variables);
    ARRAY_FINISH(shader->accesses);
    ARRAY_FINISH(shader->entry_points);
    ARRAY_FINISH(shader->names);
}
