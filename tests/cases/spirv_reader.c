// The reader of SPIR-V by itself, on a whole module and on damaged ones. It is that of the linked-in checks.
#include "prefixed_names.h"

#include "fuzz/spirv_promises.h"
#include "support/random.h"
#include "support/test.h"

#include "shaders/every_kind_frag.h"
#include "shaders/reader_certainty_frag.h"
#include "shaders/reader_certainty_frag_fast.h"
#include "shaders/shapes_of_blocks_spvasm.h"
#include "shaders/texel_operations_frag.h"

enum { WORD_COUNT = LENGTH_OF(every_kind_frag), HEADER_WORDS = 5, BOUND_WORD = 3 };
enum { SAMPLING = ACCESS_TEXELS | ACCESS_SAMPLES };

// Reads a copy that is not aligned and ends with its block, so that a sanitizer sees any step beyond it.
static SpirvResult read_copy(const uint32_t *words, size_t size) {
    char *block = malloc(size + 1);
    assert_non_null(block);
    ShaderInterface shader = {0};
    SpirvResult result = shader_interface_read(&shader, memcpy(block + 1, words, size), size);
    free(block);
    assert_true(interface_is_sound(&shader, result));
    shader_interface_finish(&shader);
    return result;
}

TEST(a_whole_module, TEST_DRIVER) {
    static const struct {
        const char *name;
        uint32_t element;
        uint32_t flags;
    } expected[VARIABLE_KIND_COUNT] = {
        [VARIABLE_UNIFORM_BUFFER] = {"Camera", 0, ACCESS_ALWAYS},
        [VARIABLE_STORAGE_BUFFER] = {"totals", 1},
        [VARIABLE_ACCELERATION_STRUCTURE] = {"scene"},
        [VARIABLE_SAMPLER] = {"filters", 1, ACCESS_ALWAYS},
        [VARIABLE_SAMPLED_IMAGE] = {"layers", 1, SAMPLING | ACCESS_FILTERS | ACCESS_IMPLICIT_LOD | ACCESS_ALWAYS},
        [VARIABLE_COMBINED_IMAGE_SAMPLER] = {"shadow", 0, SAMPLING | ACCESS_COMPARES | ACCESS_IMPLICIT_LOD},
        [VARIABLE_STORAGE_IMAGE] = {"volume", 0, ACCESS_TEXELS | ACCESS_ATOMIC},
        [VARIABLE_INPUT_ATTACHMENT] = {"earlier", 0, ACCESS_TEXELS | ACCESS_READS_STORAGE | ACCESS_ALWAYS},
        [VARIABLE_UNIFORM_TEXEL_BUFFER] = {"table", 0, ACCESS_TEXELS | ACCESS_AS_SIGNED | ACCESS_ALWAYS},
        [VARIABLE_STORAGE_TEXEL_BUFFER] = {"unused"},
    };
    ShaderInterface shader = {0};
    assert_int_equal(shader_interface_read(&shader, every_kind_frag, sizeof(every_kind_frag)), SPIRV_READ);
    assert_int_equal(shader.variables.count, 10);
    ARRAY_FOR_EACH (const ShaderVariable, variable, shader.variables) {
        assert_int_equal(variable->type.kind, variable->binding);
        assert_string_equal(&shader.names.items[variable->name], expected[variable->binding].name);
        bool is_used = false;
        uint32_t flags = 0;
        ARRAY_FOR_EACH (const ShaderAccess, access, shader.accesses) {
            if (&shader.variables.items[access->variable] != variable)
                continue;
            assert_int_equal(access->element, expected[variable->binding].element);
            is_used = true;
            flags |= access->flags;
        }
        assert_int_equal(is_used, variable->binding != VARIABLE_STORAGE_TEXEL_BUFFER);
        assert_int_equal(flags, expected[variable->binding].flags);
    }
    shader_interface_finish(&shader);
}

static const char *name_at(const ShaderInterface *shader, uint32_t start) {
    return &shader->names.items[start];
}

// Those of all its accesses together. The variable must be used.
static uint32_t flags_of_variable(const ShaderInterface *shader, Range accesses, const ShaderVariable *variable) {
    uint32_t flags = 0;
    bool is_used = false;
    for (uint32_t i = accesses.first; i < range_end(accesses); i++) {
        if (&shader->variables.items[shader->accesses.items[i].variable] == variable) {
            flags |= shader->accesses.items[i].flags;
            is_used = true;
        }
    }
    if (!is_used)
        fail_msg("%s is not used", name_at(shader, variable->name));
    return flags;
}

TEST(what_each_instruction_does_with_texels, TEST_DRIVER) {
    enum { PLAIN = SAMPLING | ACCESS_FILTERS, IMPLICIT = PLAIN | ACCESS_IMPLICIT_LOD };
    enum { WRITES = ACCESS_TEXELS | ACCESS_WRITES_STORAGE, READS = ACCESS_TEXELS | ACCESS_READS_STORAGE };
    static const struct {
        uint32_t flags;
        VkFormat format;
    } expected[] = {
        {PLAIN},
        {IMPLICIT | ACCESS_BIAS_OR_OFFSET},
        {PLAIN | ACCESS_BIAS_OR_OFFSET},
        {PLAIN | ACCESS_PROJECTS},
        {SAMPLING | ACCESS_COMPARES},
        {ACCESS_TEXELS | ACCESS_GATHERS},
        {ACCESS_TEXELS | ACCESS_GATHERS | ACCESS_COMPARES},
        {ACCESS_TEXELS},
        {IMPLICIT},
        {READS, VK_FORMAT_B10G11R11_UFLOAT_PACK32},
        {WRITES | 4 * ACCESS_ONE_COMPONENT, VK_FORMAT_UNDEFINED},
        {ACCESS_TEXELS | ACCESS_ATOMIC, VK_FORMAT_R64_UINT},
        {ACCESS_TEXELS | ACCESS_ATOMIC, VK_FORMAT_R32_SINT},
        {ACCESS_QUERIES_LOD},
        {0},
    };
    enum { LAYERED = 8, WIDE_TEXELS = 11, FIRST_QUERY = 13 };
    ShaderInterface shader = {0};
    assert_int_equal(shader_interface_read(&shader, texel_operations_frag, sizeof(texel_operations_frag)), SPIRV_READ);
    assert_int_equal(shader.variables.count, LENGTH_OF(expected));
    ARRAY_FOR_EACH (const ShaderVariable, variable, shader.variables) {
        uint32_t binding = variable->binding;
        assert_int_equal(flags_of_variable(&shader, shader.entry_points.items[0].accesses, variable),
                         expected[binding].flags | (binding < FIRST_QUERY ? ACCESS_ALWAYS : 0));
        assert_int_equal(variable->type.format, expected[binding].format);
        assert_int_equal(variable->type.is_arrayed, binding == LAYERED);
        assert_int_equal(variable->type.width, binding == WIDE_TEXELS ? 64 : 32);
    }
    shader_interface_finish(&shader);
}

static void expect_certainty(const char *name, uint32_t flags) {
    if (!(flags & ACCESS_ALWAYS) != !!strncmp(name, "sure_", 5))
        fail_msg("%s has the flags 0x%x", name, flags);
}

static void expect_certainty_of_variables(const uint32_t *words, size_t size) {
    ShaderInterface shader = {0};
    assert_int_equal(shader_interface_read(&shader, words, size), SPIRV_READ);
    assert_int_equal(shader.variables.count, 19);
    ARRAY_FOR_EACH (const ShaderVariable, variable, shader.variables)
        expect_certainty(name_at(&shader, variable->name),
                         flags_of_variable(&shader, shader.entry_points.items[0].accesses, variable));
    shader_interface_finish(&shader);
}

TEST(sure_accesses_before_and_after_optimisation, TEST_DRIVER) {
    expect_certainty_of_variables(reader_certainty_frag, sizeof(reader_certainty_frag));
    expect_certainty_of_variables(reader_certainty_frag_fast, sizeof(reader_certainty_frag_fast));
}

TEST(sure_accesses_with_blocks_in_any_order, TEST_DRIVER) {
    ShaderInterface shader = {0};
    assert_int_equal(shader_interface_read(&shader, shapes_of_blocks_spvasm, sizeof(shapes_of_blocks_spvasm)),
                     SPIRV_READ);
    assert_int_equal(shader.entry_points.count, 7);
    ARRAY_FOR_EACH (const ShaderEntryPoint, entry, shader.entry_points)
        expect_certainty(name_at(&shader, entry->name),
                         flags_of_variable(&shader, entry->accesses, &shader.variables.items[0]));
    shader_interface_finish(&shader);
}

// Its last function is one that is called, so no part of it is a module, unless it lacks even the entry point.
TEST(a_module_cut_at_each_byte, TEST_DRIVER) {
    enum { OP_ENTRY_POINT = 15 };
    size_t entry_point = HEADER_WORDS;
    while ((every_kind_frag[entry_point] & UINT16_MAX) != OP_ENTRY_POINT)
        entry_point += every_kind_frag[entry_point] >> 16;
    for (size_t size = 0; size < sizeof(every_kind_frag); size++) {
        SpirvResult result = read_copy(every_kind_frag, size);
        assert_true(result == SPIRV_UNKNOWN || (result == SPIRV_READ && size <= entry_point * sizeof(uint32_t)));
    }
}

TEST(modules_with_seeded_damage, TEST_DRIVER) {
    uint32_t rounds = long_form ? 1000000 : 20000;
    uint32_t read = 0;
    uint64_t state = 1;
    for (uint32_t round = 0; round < rounds; round++) {
        uint32_t words[WORD_COUNT];
        memcpy(words, every_kind_frag, sizeof(words));
        for (uint32_t left = 1 + random_below(&state, 6); left; left--) {
            uint32_t *word = &words[random_below(&state, WORD_COUNT)];
            uint32_t small = random_below(&state, every_kind_frag[BOUND_WORD] + 2);
            uint32_t other = every_kind_frag[random_below(&state, WORD_COUNT)];
            const uint32_t damaged[] = {small,        (*word & 0xFFFF0000) | small,     other, *word - 0x10000,
                                        ~(small % 5), *word ^ UINT32_C(1) << small % 32};
            *word = damaged[random_below(&state, LENGTH_OF(damaged))];
        }
        read += read_copy(words, sizeof(words)) == SPIRV_READ;
    }
    assert_in_range(read, rounds / 20, rounds - rounds / 20);
}

TEST(too_many_ids, TEST_DRIVER) {
    uint32_t words[WORD_COUNT];
    memcpy(words, every_kind_frag, sizeof(words));
    words[BOUND_WORD] = MOST_MODULE_IDS;
    assert_int_equal(read_copy(words, sizeof(words)), SPIRV_READ);
    words[BOUND_WORD]++;
    assert_int_equal(read_copy(words, sizeof(words)), SPIRV_TOO_LARGE);
}
