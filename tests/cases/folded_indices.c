// The indices that the reader folds, against the elements that a real driver reads when it runs the same shaders.
#include "prefixed_names.h"

#include "spirv/shader_interface.h"
#include "support/draws.h"
#include "support/random.h"
#include "support/test.h"

#include "shaders/reader_indices_comp.h"
#include "shaders/reader_indices_comp_fast.h"
#include "shaders/reader_indices_comp_small.h"
#include "shaders/shapes_of_indices_spvasm.h"

enum { TABLE_LENGTH = 8, PUSHED_WORDS = 32, MOST_FORMS = 64, ROUNDS = 200 };

static const struct {
    DrawCode code;
    uint32_t form_count;
    bool is_optimised; // then it may have become simple enough to fold
} modules[] = {
    {DRAW_CODE(reader_indices_comp), 34},
    {DRAW_CODE(reader_indices_comp_fast), 34, true},
    {DRAW_CODE(reader_indices_comp_small), 34, true},
    {DRAW_CODE(shapes_of_indices_spvasm), 5},
};

// Fills in each form's access, by the number that ends its name.
static void read_forms(size_t module, ShaderAccess forms[MOST_FORMS]) {
    ShaderInterface shader = {0};
    uint64_t seen = 0;
    assert_int_equal(shader_interface_read(&shader, modules[module].code.words, modules[module].code.size), SPIRV_READ);
    ARRAY_FOR_EACH (const ShaderAccess, access, shader.accesses) {
        const ShaderVariable *variable = &shader.variables.items[access->variable];
        const char *name = &shader.names.items[variable->name];
        if (variable->binding != 1)
            continue;
        const char *found = access->element == PUSHED_ELEMENT ? "pushed"
                            : access->element == ANY_ELEMENT  ? "unknown"
                                                              : "constant";
        if (name[0] != found[0] && !(name[0] == 'u' && modules[module].is_optimised))
            fail_msg("in module %zu, the index of %s is %s", module, name, found);
        unsigned long number = strtoul(strrchr(name, '_') + 1, NULL, 10);
        forms[number] = *access;
        seen |= UINT64_C(1) << number;
    }
    assert_true(seen == (UINT64_C(1) << modules[module].form_count) - 1);
    shader_interface_finish(&shader);
}

TEST(each_form_is_folded_or_left_unknown, TEST_DRIVER) {
    for (size_t module = 0; module < LENGTH_OF(modules); module++)
        read_forms(module, (ShaderAccess[MOST_FORMS]){{0}});
}

typedef struct {
    VkDescriptorSet set;
    VkPipelineLayout layout;
    uint32_t *results;
} Table;

static uint32_t *write_mapped_buffer(VkDescriptorSet set, uint32_t binding, uint32_t element) {
    VkDeviceMemory memory;
    VkBuffer buffer = bound_buffer(MOST_FORMS * sizeof(uint32_t), VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, &memory);
    VkWriteDescriptorSet write = write_to(set, binding, element, 1, STORAGE);
    write.pBufferInfo = &(VkDescriptorBufferInfo){buffer, 0, VK_WHOLE_SIZE};
    apply_write(write);
    void *words;
    MUST(((PFN_vkMapMemory)vkGetDeviceProcAddr(session.device, "vkMapMemory"))(session.device, memory, 0, VK_WHOLE_SIZE,
                                                                               0, &words));
    return words;
}

// Each element holds its own index, plus one so that a read beyond the table cannot pass for element 0.
static Table new_table(void) {
    VkDescriptorSetLayout set_layout = LAYOUT({0, STORAGE, 1}, {1, STORAGE, TABLE_LENGTH});
    VkPushConstantRange range = {VK_SHADER_STAGE_COMPUTE_BIT, 0, PUSHED_WORDS * sizeof(uint32_t)};
    Table table = {set_with(set_layout, 0, 0)};
    table.layout = pipeline_layout_from((VkPipelineLayoutCreateInfo){
        .setLayoutCount = 1, .pSetLayouts = &set_layout, .pushConstantRangeCount = 1, .pPushConstantRanges = &range});
    table.results = write_mapped_buffer(table.set, 0, 0);
    for (uint32_t element = 0; element < TABLE_LENGTH; element++)
        *write_mapped_buffer(table.set, 1, element) = element + 1;
    return table;
}

// Each word is as wild as leaves its forms in the table. That is not asked of the folding, which could then hide a
// fault of its own. The words are by their offset in reader_indices.comp.
static void choose_words(uint32_t words[PUSHED_WORDS], uint64_t *state) {
    static const struct {
        uint32_t free_bits; // beside the lowest three
        int32_t add;
    } choices[PUSHED_WORDS] = {
        [16 / 4] = {~UINT32_C(0xF0000)}, [20 / 4] = {UINT32_MAX}, [24 / 4] = {0, -3},
        [28 / 4] = {UINT32_C(1) << 31},  [52 / 4] = {UINT32_MAX}, [60 / 4] = {UINT32_MAX},
        [68 / 4] = {UINT32_MAX},         [72 / 4] = {0, 5},       [76 / 4] = {UINT32_MAX},
    };
    for (uint32_t i = 0; i < PUSHED_WORDS; i++) {
        uint32_t bits = random_below(state, 1 << 16) << 16;
        bits |= random_below(state, 1 << 16);
        words[i] = i >= 80 / 4 ? bits % 4 : (bits & (choices[i].free_bits | 7)) + (uint32_t)choices[i].add;
    }
}

static void run_with(const Table *table, VkPipeline pipeline, const uint32_t words[PUSHED_WORDS]) {
    VkCommandBuffer cb = record();
    memset(table->results, 0, MOST_FORMS * sizeof(uint32_t));
    vkCmdBindPipeline(cb, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
    vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_COMPUTE, table->layout, 0, 1, &table->set, 0, NULL);
    vkCmdPushConstants(cb, table->layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, PUSHED_WORDS * sizeof(uint32_t), words);
    vkCmdDispatch(cb, 1, 1, 1);
    VkMemoryBarrier to_host = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, NULL, VK_ACCESS_SHADER_WRITE_BIT,
                               VK_ACCESS_HOST_READ_BIT};
    vkCmdPipelineBarrier(cb, COMPUTE, VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &to_host, 0, NULL, 0, NULL);
    submit(finish(cb));
    wait_idle();
}

TEST(a_real_driver_reads_the_folded_element, ANY_DRIVER) {
    SKIP_IF(session.driver);
    NEEDS("shaderStorageBufferArrayDynamicIndexing");
    Table table = new_table();
    uint64_t state = 1;
    for (size_t module = 0; module < LENGTH_OF(modules); module++) {
        ShaderAccess forms[MOST_FORMS] = {0};
        read_forms(module, forms);
        VkComputePipelineCreateInfo info = {VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO, NULL, 0,
                                            new_draw_stage(VK_SHADER_STAGE_COMPUTE_BIT, modules[module].code),
                                            table.layout};
        VkPipeline pipeline;
        MUST(vkCreateComputePipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
        keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(pipeline));
        for (uint32_t round = 0; round < ROUNDS; round++) {
            uint32_t words[PUSHED_WORDS];
            choose_words(words, &state);
            run_with(&table, pipeline, words);
            for (uint32_t i = 0; i < modules[module].form_count; i++) {
                uint32_t folded = forms[i].element == PUSHED_ELEMENT
                                      ? pushed_index_value(&forms[i].pushed, words[forms[i].pushed.offset / 4])
                                      : forms[i].element;
                if (!table.results[i] || (folded != ANY_ELEMENT && folded != table.results[i] - 1))
                    fail_msg("in module %zu, form %u read element %d, not %u", module, i, (int)table.results[i] - 1,
                             folded);
            }
        }
    }
}
