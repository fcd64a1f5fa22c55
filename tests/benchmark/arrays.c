#include "benchmark/arrays.h"

#include "benchmark/work.h"
#include "shaders/benchmark_cubes_comp.h"
#include "shaders/benchmark_table_comp.h"

enum { DRAWS = 2000, TEXTURES = 1000, DESTROYS = 64 };

static struct {
    uint32_t size;
    VkImage image;
    VkDescriptorSetLayout set_layouts[2];
    VkDescriptorSet array;
    VkDescriptorSet results[2];
    VkDescriptorPool pool;
    VkPipelineLayout layout;
    VkPipeline pipelines[2]; // the same twice, unless they differ in the array's length
    VkCommandBuffer cb;
    VkFence fence;
} scene;

static void prepare_scene(uint32_t count, VkDescriptorBindingFlags flags, DrawCode code) {
    scene.size = count;
    scene.set_layouts[0] = LAYOUT({0, COMBINED, count, flags});
    scene.array = set_with(scene.set_layouts[0], 0, 0);
    scene.set_layouts[1] = LAYOUT({0, STORAGE, 1});
    for (size_t i = 0; i < LENGTH_OF(scene.results); i++) {
        scene.results[i] = set_with(scene.set_layouts[1], 0, 0);
        WRITE(scene.results[i], 0, 0, 1, STORAGE);
    }
    scene.layout = layout_with_constants(scene.set_layouts, 2, VK_SHADER_STAGE_COMPUTE_BIT, sizeof(uint32_t));
    scene.pipelines[0] = scene.pipelines[1] = compute_pipeline_of(scene.layout, code, count);
    scene.cb = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    scene.fence = new_fence();
}

// That many elements, with up to TEXTURES different ones.
static void fill(uint32_t count, TextureOptions options) {
    static VkDescriptorImageInfo images[TEXTURES];
    VkSampler linear = new_sampler((VkSamplerCreateInfo){.magFilter = VK_FILTER_LINEAR});
    for (uint32_t i = 0; i < min_u32(scene.size, TEXTURES); i++)
        images[i] = (VkDescriptorImageInfo){linear, texture_in(READ_ONLY, new_texture(options)).view, READ_ONLY};
    for (uint32_t first = 0; first < count; first += TEXTURES)
        apply_write(write_of_images(scene.array, 0, first, min_u32(count - first, TEXTURES), COMBINED, images));
}

void prepare_array_with_blank(uint32_t count) {
    draws_warnings = true;
    prepare_scene(count, 0, draw_indexed_code);
    fill(count - 1, (TextureOptions){0});
}

void prepare_cube_array(uint32_t count) {
    DrawCode code = DRAW_CODE(benchmark_cubes_comp);
    prepare_scene(count, 0, code);
    scene.pipelines[1] = compute_pipeline_of(scene.layout, code, count - 1);
    fill(count, (TextureOptions){VK_IMAGE_VIEW_TYPE_CUBE, true});
}

void prepare_array_with_unfiltered(uint32_t count) {
    draws_warnings = true;
    prepare_scene(count, 0, draw_indexed_code);
    fill(count, (TextureOptions){0});
    VkImageView view = texture_in(READ_ONLY, TEXTURE(.format = DRIVER_UNFILTERED_FORMAT)).view;
    write_combined(
        scene.array, 0, count - 1,
        (VkDescriptorImageInfo){new_sampler((VkSamplerCreateInfo){.magFilter = VK_FILTER_LINEAR}), view, READ_ONLY});
}

// Each draw binds everything again, and has another result and index than the one before.
static void record_draws(void) {
    begin(scene.cb);
    for (uint32_t draw = 0; draw < DRAWS; draw++) {
        VkDescriptorSet sets[] = {scene.array, scene.results[draw % 2]};
        uint32_t index = (uint32_t)((uint64_t)draw * (scene.size - DESTROYS) / DRAWS);
        vkCmdBindPipeline(scene.cb, DISPATCHES, scene.pipelines[draw % 2]);
        vkCmdBindDescriptorSets(scene.cb, DISPATCHES, scene.layout, 0, LENGTH_OF(sets), sets, 0, NULL);
        vkCmdPushConstants(scene.cb, scene.layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof(index), &index);
        vkCmdDispatch(scene.cb, 1, 1, 1);
    }
}

double run_array_draws(void) {
    double start = now();
    record_draws();
    submit_and_wait(scene.cb, scene.fence);
    return (now() - start) / DRAWS;
}

void prepare_empty_table(uint32_t count) {
    scene.set_layouts[0] = LAYOUT({0, COMBINED, count, BINDLESS});
    VkDescriptorPoolCreateInfo info = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT, 1, 1,
        &(VkDescriptorPoolSize){COMBINED, count}};
    MUST(try_descriptor_pool(&info, &scene.pool));
}

double run_table_allocations(void) {
    double start = now();
    MUST(try_set(scene.pool, scene.set_layouts[0], NULL, NULL));
    MUST(reset_descriptor_pool(scene.pool));
    return now() - start;
}

void prepare_full_table(uint32_t count) {
    prepare_scene(count, BINDLESS, (DrawCode)DRAW_CODE(benchmark_table_comp));
    fill(count, (TextureOptions){0});
    scene.image = texture_in(READ_ONLY, TEXTURE(0)).image;
}

double run_table_draws(void) {
    double start = now();
    record_draws();
    double time = (now() - start) / DRAWS;
    submit_and_wait(scene.cb, scene.fence);
    return time;
}

double run_table_submits(void) {
    record_draws();
    double start = now();
    submit_and_wait(scene.cb, scene.fence);
    return (now() - start) / DRAWS;
}

// The views stand at the table's end, which no draw reads, and the table is in flight.
double run_table_destroys(void) {
    VkImageView views[DESTROYS];
    for (uint32_t i = 0; i < DESTROYS; i++) {
        views[i] = unkept_view(scene.image);
        write_combined(scene.array, 0, scene.size - 1 - i,
                       (VkDescriptorImageInfo){usual_sampler(), views[i], READ_ONLY});
    }
    record_draws();
    MUST(SUBMIT(.run = {finish(scene.cb)}, .fence = scene.fence));
    double start = now();
    for (uint32_t i = 0; i < DESTROYS; i++)
        vkDestroyImageView(session.device, views[i], NULL);
    double time = (now() - start) / DESTROYS;
    wait_and_reset(scene.fence);
    return time;
}
