#include "spirv/reader.h"

enum { SPIRV_MAGIC = 0x07230203, HEADER_WORDS = 5, BOUND_WORD = 3 };

static uint32_t shape_of(uint32_t opcode) {
    if (LIKELY(opcode < LENGTH_OF(spirv_core_shapes)))
        return spirv_core_shapes[opcode];
    const SpirvShape *found = spirv_other_shapes;
    for (uint32_t count = LENGTH_OF(spirv_other_shapes); count > 1; count -= count / 2)
        found += found[count / 2].opcode <= opcode ? count / 2 : 0;
    return found->opcode == opcode ? found->shape : 0;
}

static void read_instructions(Reader *reader, uint32_t word_count) {
    for (reader->at = HEADER_WORDS; reader->at < word_count && !reader->result; reader->at += reader->length) {
        reader->length = 1;
        uint32_t opcode = operand(reader, 0) & UINT16_MAX;
        uint32_t shape = shape_of(opcode);
        reader->length = operand(reader, 0) >> 16;
        if (!shape || !reader->length || reader->length > word_count - reader->at)
            reader->result = SPIRV_UNKNOWN;
        else if (reader->is_in_function || opcode == SpvOpFunction)
            read_in_function(reader, opcode, shape);
        else
            read_declaration(reader, opcode);
    }
    if (reader->is_in_function && !reader->result)
        reader->result = SPIRV_UNKNOWN;
}

SpirvResult shader_interface_read(ShaderInterface *shader, const void *code, size_t size) {
    Reader reader = {.code = code, .length = HEADER_WORDS, .shader = shader};
    if (!code || size < HEADER_WORDS * sizeof(uint32_t) || size % sizeof(uint32_t) ||
        operand(&reader, 0) != SPIRV_MAGIC)
        return SPIRV_UNKNOWN;
    reader.id_count = operand(&reader, BOUND_WORD);
    if (size > LARGEST_MODULE_BYTES || reader.id_count > MOST_MODULE_IDS)
        return SPIRV_TOO_LARGE;
    reader.ids = memory_allocate(reader.id_count + 1, sizeof(IdInfo));
    if (reader_has_memory(&reader, reader.ids && ARRAY_PUSH(shader->names, '\0')))
        read_instructions(&reader, (uint32_t)(size / sizeof(uint32_t)));
    if (!reader.result)
        resolve_calls(&reader);
    memory_free(reader.ids);
    ARRAY_FINISH(reader.functions);
    ARRAY_FINISH(reader.accesses);
    ARRAY_FINISH(reader.calls);
    ARRAY_FINISH(reader.arguments);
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
