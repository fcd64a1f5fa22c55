// The reader of SPIR-V by itself, on a whole module and on damaged ones. It is that of the linked-in checks.
#include "prefixed_names.h"

#include "fuzz/spirv_promises.h"
#include "support/random.h"
#include "support/test.h"

#include "shaders/every_kind_frag.h"

enum { WORD_COUNT = LENGTH_OF(every_kind_frag), HEADER_WORDS = 5, BOUND_WORD = 3 };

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
        [VARIABLE_UNIFORM_BUFFER] = {"Camera"},
        [VARIABLE_STORAGE_BUFFER] = {"totals", 1},
        [VARIABLE_ACCELERATION_STRUCTURE] = {"scene"},
        [VARIABLE_SAMPLER] = {"filters", 1},
        [VARIABLE_SAMPLED_IMAGE] = {"layers", 1, ACCESS_TEXELS | ACCESS_FILTERS | ACCESS_ALWAYS},
        [VARIABLE_COMBINED_IMAGE_SAMPLER] = {"shadow", 0, ACCESS_TEXELS | ACCESS_COMPARES},
        [VARIABLE_STORAGE_IMAGE] = {"volume", 0, ACCESS_TEXELS},
        [VARIABLE_INPUT_ATTACHMENT] = {"earlier", 0, ACCESS_TEXELS | ACCESS_ALWAYS},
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
