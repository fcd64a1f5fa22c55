#include "benchmark/level.h"

#include "shaders/level_frag.h"
#include "shaders/level_vert.h"
#include "support/random.h"

Level level;
Part *const first_part = &level.parts[0][0];

const VkDescriptorSetLayoutBinding material_bindings[MATERIAL_BINDINGS] = {{0, UNIFORM, 1, FRAGMENT},
                                                                           {1, COMBINED, 1, FRAGMENT},
                                                                           {2, COMBINED, 1, FRAGMENT},
                                                                           {3, COMBINED, 1, FRAGMENT},
                                                                           {4, COMBINED, 1, FRAGMENT}};

static VkDescriptorImageInfo any_image(Part *part) {
    uint32_t texture = random_below(&part->random, level.texture_count);
    return (VkDescriptorImageInfo){level.samplers[texture % SAMPLERS], level.textures[texture].view, READ_ONLY};
}

uint32_t first_rewritten(uint32_t frame) {
    return frame * REWRITTEN % level.material_count;
}

void choose(Part *part) {
    uint32_t first = first_rewritten(level.frame + 1) + REWRITTEN;
    for (size_t i = 0; i < LENGTH_OF(part->chosen); i++)
        part->chosen[i] = level.materials[(first + random_below(&part->random, level.material_count - REWRITTEN)) %
                                          level.material_count];
    for (size_t i = 0; i < CALLS; i++) {
        for (size_t j = 0; j < MATERIAL_TEXTURES; j++)
            part->images[i][j] = any_image(part);
    }
}

void describe_material(VkDescriptorSet set, const VkDescriptorImageInfo *images, VkWriteDescriptorSet *writes) {
    writes[0] = write_of_buffer(set, 0, UNIFORM, &level.buffer);
    for (uint32_t i = 1; i < MATERIAL_BINDINGS; i++)
        writes[i] = write_of_images(set, i, 0, 1, COMBINED, &images[i - 1]);
}

void write_material(VkDescriptorSet set, const VkDescriptorImageInfo *images) {
    VkWriteDescriptorSet writes[MATERIAL_BINDINGS];
    describe_material(set, images, writes);
    vkUpdateDescriptorSets(session.device, MATERIAL_BINDINGS, writes, 0, NULL);
}

VkDescriptorPool material_pool(uint32_t sets) {
    VkDescriptorPoolSize sizes[] = {{UNIFORM, sets}, {COMBINED, sets * MATERIAL_TEXTURES}};
    VkDescriptorPoolCreateInfo info = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, 0, sets, LENGTH_OF(sizes), sizes};
    VkDescriptorPool pool;
    MUST(try_descriptor_pool(&info, &pool));
    return pool;
}

void allocate_materials(VkDescriptorPool pool, uint32_t count, VkDescriptorSet *sets) {
    VkDescriptorSetAllocateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, pool, count,
                                        level.material_layouts};
    MUST(vkAllocateDescriptorSets(session.device, &info, sets));
}

void load_textures(void) {
    VkCommandBuffer cb = first_part->cb;
    begin(cb);
    for (uint32_t i = 0; i < level.texture_count; i++) {
        level.textures[i] = TEXTURE(.usage = VK_IMAGE_USAGE_SAMPLED_BIT);
        record_transition(cb, level.textures[i].image, UNDEFINED, READ_ONLY);
    }
    submit_and_wait(cb, level.fences[0]);
    VkDescriptorImageInfo images[MATERIAL_TEXTURES];
    for (uint32_t i = 0; i < level.material_count; i++) {
        for (size_t j = 0; j < MATERIAL_TEXTURES; j++)
            images[j] = any_image(first_part);
        write_material(level.materials[i], images);
    }
    for (uint32_t i = PASSES; i < TABLE_SIZE - STREAMED_VIEWS; i++)
        write_combined(level.table, 0, i, any_image(first_part));
}

static void make_layouts(void) {
    VkDescriptorSetLayout sets[3];
    sets[0] = LAYOUT({0, DYNAMIC_UNIFORM, 1, 0, VK_SHADER_STAGE_VERTEX_BIT});
    level.object = set_with(sets[0], 0, 0);
    sets[1] = new_set_layout(material_bindings, MATERIAL_BINDINGS, 0, NULL);
    for (size_t i = 0; i < BATCH; i++)
        level.material_layouts[i] = sets[1];
    sets[2] = LAYOUT({0, COMBINED, TABLE_SIZE, BINDLESS, FRAGMENT});
    level.table = set_with(sets[2], 0, 0);
    level.layout = layout_with_constants(sets, LENGTH_OF(sets), FRAGMENT, sizeof(uint32_t));
    sets[0] = new_set_layout(material_bindings, MATERIAL_BINDINGS,
                             VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR, NULL);
    level.push_layout = new_pipeline_layout(sets, 1);
}

static void stream_view(uint32_t index) {
    level.streamed[index] = unkept_view(level.streamed_image);
    write_combined(level.table, 0, TABLE_SIZE - 1 - index,
                   (VkDescriptorImageInfo){level.samplers[0], level.streamed[index], READ_ONLY});
}

void replace_views(Part *part) {
    for (size_t i = 0; i < REPLACED_VIEWS; i++) {
        uint32_t index = random_below(&part->random, STREAMED_VIEWS);
        VkImageView replaced = level.streamed[index];
        stream_view(index);
        vkDestroyImageView(session.device, replaced, NULL);
    }
}

static void destroy_streamed_views(void) {
    for (uint32_t i = 0; i < STREAMED_VIEWS; i++)
        vkDestroyImageView(session.device, level.streamed[i], NULL);
}

static void make_targets_and_streamed_views(void) {
    for (uint32_t i = 0; i < PASSES; i++) {
        level.targets[i] =
            texture_in(READ_ONLY, TEXTURE(.usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT));
        write_combined(level.table, 0, i, (VkDescriptorImageInfo){level.samplers[0], level.targets[i].view, READ_ONLY});
    }
    level.streamed_image = texture_in(READ_ONLY, TEXTURE(.usage = VK_IMAGE_USAGE_SAMPLED_BIT)).image;
    for (uint32_t i = 0; i < STREAMED_VIEWS; i++)
        stream_view(i);
    before_stop(destroy_streamed_views);
}

void prepare_level(uint32_t materials) {
    level.material_count = materials;
    level.texture_count = materials * USUAL_TEXTURES / USUAL_MATERIALS;
    level.frame = 0;
    level.buffer = (VkDescriptorBufferInfo){usual_buffer(), 0, 64};
    make_layouts();
    apply_write(write_of_buffer(level.object, 0, DYNAMIC_UNIFORM, &level.buffer));
    for (size_t i = 0; i < SAMPLERS; i++)
        level.samplers[i] = new_sampler((VkSamplerCreateInfo){.magFilter = VK_FILTER_LINEAR, .maxLod = (float)i});
    for (size_t i = 0; i < PIPELINES; i++)
        level.pipelines[i] =
            new_drawing_pipeline(level.layout, (DrawCode)DRAW_CODE(level_vert), (DrawCode)DRAW_CODE(level_frag));
    for (size_t frame = 0; frame < IN_FLIGHT; frame++) {
        level.fences[frame] = new_fence();
        for (size_t i = 0; i < WORKER_COUNT; i++)
            level.parts[frame][i] = (Part){new_command_buffer(new_command_pool(0, 0), VK_COMMAND_BUFFER_LEVEL_PRIMARY),
                                           material_pool(CALLS),
                                           ready_query_pool(TIMESTAMP, TIMESTAMPS),
                                           DRAWS,
                                           1,
                                           1 + frame * WORKER_COUNT + i};
    }
    VkDescriptorPool pool = VK_NULL_HANDLE;
    for (uint32_t i = 0; i < materials; i++) {
        if (i % (materials / MATERIAL_POOLS) == 0)
            pool = material_pool(materials / MATERIAL_POOLS);
        allocate_materials(pool, 1, &level.materials[i]);
    }
    load_textures();
    make_targets_and_streamed_views();
}

void begin_pass(VkCommandBuffer cb, uint32_t pass) {
    record_transition(cb, level.targets[pass].image, READ_ONLY, ATTACHMENT);
    begin_drawing_to(cb, level.targets[pass].view);
    vkCmdBindDescriptorSets(cb, GRAPHICS, level.layout, 2, 1, &level.table, 0, NULL);
}

void end_pass(VkCommandBuffer cb, uint32_t pass) {
    vkCmdEndRendering(cb);
    record_transition(cb, level.targets[pass].image, ATTACHMENT, READ_ONLY);
}
