#include "benchmark/game.h"

#include "shaders/level_frag.h"
#include "shaders/level_vert.h"
#include "support/draws.h"
#include "support/random.h"

#include <pthread.h>

#define GRAPHICS VK_PIPELINE_BIND_POINT_GRAPHICS
#define FRAGMENT VK_SHADER_STAGE_FRAGMENT_BIT
#define READ_ONLY VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL

enum {
    USUAL_MATERIALS = 10000,
    USUAL_TEXTURES = 4096,
    MOST_GROWTH = 10,
    MATERIAL_TEXTURES = 4,
    MATERIAL_BINDINGS = 1 + MATERIAL_TEXTURES,
    MATERIAL_POOLS = 20,
    SAMPLERS = 4,
    PIPELINES = 64,
    TABLE_SIZE = 16384,
    DRAWS = 10000,
    PASSES = 5,
    DRAWS_EACH_TRANSIENT = 10,
    DRAWS_EACH_PIPELINE = 50,
    TRANSIENTS = DRAWS / DRAWS_EACH_TRANSIENT,
    TIMESTAMPS = DRAWS / DRAWS_EACH_PIPELINE,
    REPLACED_VIEWS = 16,
    REWRITTEN = 100,
    BATCH = 50,
    IN_FLIGHT = 2,
    CALLS = 2000,
    OFFSETS = 32,
};

// What one thread has for one frame. Its choices are made before the clock starts.
typedef struct {
    _Alignas(128) VkCommandBuffer cb;
    VkDescriptorPool pool;
    VkQueryPool timers;
    uint32_t draws;
    uint32_t batch; // sets in each allocation
    uint64_t random;
    double time;
    VkDescriptorSet chosen[DRAWS / 2];
    VkDescriptorImageInfo images[CALLS][MATERIAL_TEXTURES];
} Part;

static struct {
    uint32_t material_count;
    uint32_t texture_count;
    uint32_t frame;
    Texture textures[MOST_GROWTH * USUAL_TEXTURES];
    VkDescriptorSet materials[MOST_GROWTH * USUAL_MATERIALS];
    VkSampler samplers[SAMPLERS];
    VkPipeline pipelines[PIPELINES];
    VkDescriptorBufferInfo buffer;
    VkDescriptorSet object;
    VkDescriptorSet table;
    VkDescriptorSetLayout material_layouts[BATCH]; // all the same
    VkPipelineLayout layout;
    VkPipelineLayout push_layout;
    VkFence fences[IN_FLIGHT];
    Part parts[IN_FLIGHT][WORKER_COUNT];
} level;

static Part *const first_part = &level.parts[0][0];
static _Thread_local uint32_t thread_number;

static const VkDescriptorSetLayoutBinding material_bindings[MATERIAL_BINDINGS] = {{0, UNIFORM, 1, FRAGMENT},
                                                                                  {1, COMBINED, 1, FRAGMENT},
                                                                                  {2, COMBINED, 1, FRAGMENT},
                                                                                  {3, COMBINED, 1, FRAGMENT},
                                                                                  {4, COMBINED, 1, FRAGMENT}};

static VkDescriptorImageInfo any_image(Part *part) {
    uint32_t texture = random_below(&part->random, level.texture_count);
    return (VkDescriptorImageInfo){level.samplers[texture % SAMPLERS], level.textures[texture].view, READ_ONLY};
}

static uint32_t first_rewritten(uint32_t frame) {
    return frame * REWRITTEN % level.material_count;
}

// It leaves out the materials that the next frame may rewrite.
static void choose(Part *part) {
    uint32_t first = first_rewritten(level.frame + 1) + REWRITTEN;
    for (size_t i = 0; i < LENGTH_OF(part->chosen); i++)
        part->chosen[i] = level.materials[(first + random_below(&part->random, level.material_count - REWRITTEN)) %
                                          level.material_count];
    for (size_t i = 0; i < CALLS; i++) {
        for (size_t j = 0; j < MATERIAL_TEXTURES; j++)
            part->images[i][j] = any_image(part);
    }
}

static void describe_material(VkDescriptorSet set, const VkDescriptorImageInfo *images, VkWriteDescriptorSet *writes) {
    writes[0] = (VkWriteDescriptorSet){
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, set, 0, 0, 1, UNIFORM, NULL, &level.buffer};
    for (uint32_t i = 1; i < MATERIAL_BINDINGS; i++)
        writes[i] = (VkWriteDescriptorSet){
            VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, set, i, 0, 1, COMBINED, &images[i - 1]};
}

static void write_material(VkDescriptorSet set, const VkDescriptorImageInfo *images) {
    VkWriteDescriptorSet writes[MATERIAL_BINDINGS];
    describe_material(set, images, writes);
    vkUpdateDescriptorSets(session.device, MATERIAL_BINDINGS, writes, 0, NULL);
}

static void write_table(uint32_t element, const VkDescriptorImageInfo *image) {
    apply_write((VkWriteDescriptorSet){VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, level.table, 0, element, 1,
                                       COMBINED, image});
}

static VkDescriptorPool material_pool(uint32_t sets) {
    VkDescriptorPoolSize sizes[] = {{UNIFORM, sets}, {COMBINED, sets * MATERIAL_TEXTURES}};
    VkDescriptorPoolCreateInfo info = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, 0, sets, LENGTH_OF(sizes), sizes};
    VkDescriptorPool pool;
    MUST(try_descriptor_pool(&info, &pool));
    return pool;
}

static void allocate_materials(VkDescriptorPool pool, uint32_t count, VkDescriptorSet *sets) {
    VkDescriptorSetAllocateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, pool, count,
                                        level.material_layouts};
    MUST(vkAllocateDescriptorSets(session.device, &info, sets));
}

static void submit_and_wait(VkCommandBuffer cb) {
    MUST(SUBMIT(.run = {finish(cb)}, .fence = level.fences[0]));
    wait_and_reset(level.fences[0]);
}

// Makes the textures, and writes them to the materials and the table.
static void load_textures(void) {
    VkCommandBuffer cb = first_part->cb;
    begin(cb);
    for (uint32_t i = 0; i < level.texture_count; i++) {
        level.textures[i] = TEXTURE(.usage = VK_IMAGE_USAGE_SAMPLED_BIT);
        VkImageMemoryBarrier change = {.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                       .newLayout = READ_ONLY,
                                       .image = level.textures[i].image,
                                       .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1}};
        vkCmdPipelineBarrier(cb, TOP, ALL_COMMANDS, 0, 0, NULL, 0, NULL, 1, &change);
    }
    submit_and_wait(cb);
    VkDescriptorImageInfo images[MATERIAL_TEXTURES];
    for (uint32_t i = 0; i < level.material_count; i++) {
        for (size_t j = 0; j < MATERIAL_TEXTURES; j++)
            images[j] = any_image(first_part);
        write_material(level.materials[i], images);
    }
    for (uint32_t i = 0; i < TABLE_SIZE; i++) {
        images[0] = any_image(first_part);
        write_table(i, images);
    }
}

// Each has modules of its own, as if its shaders differed.
static VkPipeline new_level_pipeline(void) {
    VkPipelineShaderStageCreateInfo stages[] = {
        new_draw_stage(VK_SHADER_STAGE_VERTEX_BIT, (DrawCode)DRAW_CODE(level_vert)),
        new_draw_stage(FRAGMENT, (DrawCode)DRAW_CODE(level_frag))};
    VkGraphicsPipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = LENGTH_OF(stages),
        .pStages = stages,
        .pVertexInputState =
            &(VkPipelineVertexInputStateCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO},
        .pInputAssemblyState =
            &(VkPipelineInputAssemblyStateCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
                                                      .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST},
        .pViewportState =
            &(VkPipelineViewportStateCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO, NULL, 0, 1,
                                                 &(VkViewport){0, 0, 4, 4, 0, 1}, 1, &(VkRect2D){.extent = {4, 4}}},
        .pRasterizationState =
            &(VkPipelineRasterizationStateCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
                                                      .lineWidth = 1},
        .pMultisampleState =
            &(VkPipelineMultisampleStateCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
                                                    .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT},
        .layout = level.layout,
    };
    VkPipeline pipeline;
    MUST(vkCreateGraphicsPipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(pipeline));
    return pipeline;
}

static void make_layouts(void) {
    VkDescriptorSetLayout sets[3];
    sets[0] = LAYOUT({0, DYNAMIC_UNIFORM, 1, 0, VK_SHADER_STAGE_VERTEX_BIT});
    level.object = set_with(sets[0], 0, 0);
    sets[1] = new_set_layout(material_bindings, MATERIAL_BINDINGS, 0, NULL);
    for (size_t i = 0; i < BATCH; i++)
        level.material_layouts[i] = sets[1];
    sets[2] = LAYOUT(
        {0, COMBINED, TABLE_SIZE, AFTER_BIND | WHILE_PENDING | VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT, FRAGMENT});
    level.table = set_with(sets[2], 0, 0);
    VkPipelineLayoutCreateInfo info = {
        VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,        NULL, 0, LENGTH_OF(sets), sets, 1,
        &(VkPushConstantRange){FRAGMENT, 0, sizeof(uint32_t)}};
    MUST(vkCreatePipelineLayout(session.device, &info, NULL, &level.layout));
    keep(VK_OBJECT_TYPE_PIPELINE_LAYOUT, HANDLE_KEY(level.layout));
    sets[0] = new_set_layout(material_bindings, MATERIAL_BINDINGS,
                             VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR, NULL);
    level.push_layout = new_pipeline_layout(sets, 1);
}

void prepare_level(uint32_t materials) {
    level.material_count = materials;
    level.texture_count = materials * USUAL_TEXTURES / USUAL_MATERIALS;
    level.frame = 0;
    level.buffer = (VkDescriptorBufferInfo){usual_buffer(), 0, 64};
    make_layouts();
    apply_write((VkWriteDescriptorSet){VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, level.object, 0, 0, 1,
                                       DYNAMIC_UNIFORM, NULL, &level.buffer});
    for (size_t i = 0; i < SAMPLERS; i++)
        level.samplers[i] = new_sampler((VkSamplerCreateInfo){.magFilter = VK_FILTER_LINEAR, .maxLod = (float)i});
    for (size_t i = 0; i < PIPELINES; i++)
        level.pipelines[i] = new_level_pipeline();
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
}

static void bind_object(VkCommandBuffer cb, uint32_t draw) {
    uint32_t offset = draw % OFFSETS * DRIVER_UNIFORM_ALIGNMENT;
    vkCmdBindDescriptorSets(cb, GRAPHICS, level.layout, 0, 1, &level.object, 1, &offset);
}

static void bind_material(VkCommandBuffer cb, VkDescriptorSet set) {
    vkCmdBindDescriptorSets(cb, GRAPHICS, level.layout, 1, 1, &set, 0, NULL);
}

static void push_decal(VkCommandBuffer cb, uint32_t decal) {
    vkCmdPushConstants(cb, level.layout, FRAGMENT, 0, sizeof(decal), &decal);
}

static void begin_pass(VkCommandBuffer cb) {
    begin_rendering(cb, 0, 0);
    vkCmdBindDescriptorSets(cb, GRAPHICS, level.layout, 2, 1, &level.table, 0, NULL);
}

static void record_part(const Part *part) {
    VkCommandBuffer cb = part->cb;
    VkDescriptorSet fresh[BATCH];
    begin(cb);
    for (uint32_t draw = 0; draw < part->draws; draw++) {
        if (draw % (DRAWS / PASSES) == 0) {
            if (draw)
                vkCmdEndRendering(cb);
            begin_pass(cb);
        }
        if (draw % DRAWS_EACH_PIPELINE == 0) {
            vkCmdBindPipeline(cb, GRAPHICS, level.pipelines[draw / DRAWS_EACH_PIPELINE % PIPELINES]);
            vkCmdWriteTimestamp(cb, BOTTOM, part->timers, draw / DRAWS_EACH_PIPELINE);
        }
        bind_object(cb, draw);
        if (draw % DRAWS_EACH_TRANSIENT == 0) {
            uint32_t transient = draw / DRAWS_EACH_TRANSIENT;
            if (transient % part->batch == 0)
                allocate_materials(part->pool, part->batch, fresh);
            write_material(fresh[transient % part->batch], part->images[transient]);
            bind_material(cb, fresh[transient % part->batch]);
        } else if (draw % 2 == 0) {
            bind_material(cb, part->chosen[draw / 2]);
        }
        push_decal(cb, draw % (TABLE_SIZE / 2));
        vkCmdDraw(cb, 3, 1, 0, 0);
    }
    vkCmdEndRendering(cb);
    finish(cb);
}

static void retire_part(const Part *part) {
    read_slots(part->timers, 0, part->draws / DRAWS_EACH_PIPELINE);
    vkResetQueryPool(session.device, part->timers, 0, part->draws / DRAWS_EACH_PIPELINE);
    MUST(reset_descriptor_pool(part->pool));
}

// In the half of the table that no draw reads.
static void replace_views(Part *part) {
    for (size_t i = 0; i < REPLACED_VIEWS; i++)
        write_table(TABLE_SIZE / 2 + random_below(&part->random, TABLE_SIZE / 2), part->images[TRANSIENTS + i]);
}

double run_game_frame(void) {
    choose(first_part);
    double start = now();
    replace_views(first_part);
    record_part(first_part);
    MUST(SUBMIT(.run = {first_part->cb}, .fence = level.fences[0]));
    wait_and_reset(level.fences[0]);
    retire_part(first_part);
    level.frame++;
    return now() - start;
}

// Each call moves on through the thread's own memory, of which a frame covers many times the L2 cache.
static VkResult evict_caches(const char *command) {
    enum { LINE = 64, LINES_EACH_CALL = 8, BYTES = 32 << 20 };
    static volatile char memory[WORKER_COUNT][BYTES];
    static struct { _Alignas(128) size_t next; } places[WORKER_COUNT];
    for (size_t i = 0; i < LINES_EACH_CALL; i++)
        memory[thread_number][places[thread_number].next++ * LINE % BYTES]++;
    return VK_SUCCESS;
}

void prepare_busy_level(uint32_t materials) {
    prepare_level(materials);
    for (size_t frame = 0; frame < IN_FLIGHT; frame++) {
        for (size_t i = 0; i < WORKER_COUNT; i++) {
            level.parts[frame][i].draws = (i ? PASSES / 2 : PASSES - PASSES / 2) * (DRAWS / PASSES);
            level.parts[frame][i].batch = BATCH;
        }
    }
    session.driver->intercept = evict_caches;
    for (size_t i = 0; i < IN_FLIGHT; i++)
        run_busy_game_frame();
}

static void *record_beside(void *argument) {
    Part *part = argument;
    thread_number = 1;
    double start = now();
    record_part(part);
    part->time = now() - start;
    return NULL;
}

// The time is that of both threads together.
double run_busy_game_frame(void) {
    Part *parts = level.parts[level.frame % IN_FLIGHT];
    VkFence fence = level.fences[level.frame % IN_FLIGHT];
    choose(&parts[0]);
    choose(&parts[1]);
    double start = now();
    if (level.frame >= IN_FLIGHT) {
        wait_and_reset(fence);
        retire_part(&parts[0]);
        retire_part(&parts[1]);
    }
    for (uint32_t i = 0; i < REWRITTEN; i++)
        write_material(level.materials[first_rewritten(level.frame) + i], parts[1].images[TRANSIENTS + i]);
    replace_views(&parts[0]);
    pthread_t helper;
    if (pthread_create(&helper, NULL, record_beside, &parts[1]) != 0)
        give_up("cannot start a thread");
    record_part(&parts[0]);
    pthread_join(helper, NULL);
    MUST(SUBMIT(.run = {parts[0].cb, parts[1].cb}, .fence = fence));
    level.frame++;
    return now() - start + parts[1].time;
}

typedef enum { NEW_OFFSET, NEW_MATERIAL, NEW_PIPELINE } Change;

static double time_draws(Change change) {
    VkCommandBuffer cb = first_part->cb;
    choose(first_part);
    double start = now();
    begin(cb);
    begin_pass(cb);
    vkCmdBindPipeline(cb, GRAPHICS, level.pipelines[0]);
    bind_object(cb, 0);
    bind_material(cb, level.materials[0]);
    push_decal(cb, 0);
    for (uint32_t draw = 0; draw < CALLS; draw++) {
        if (change == NEW_OFFSET)
            bind_object(cb, draw);
        else if (change == NEW_MATERIAL)
            bind_material(cb, first_part->chosen[draw]);
        else
            vkCmdBindPipeline(cb, GRAPHICS, level.pipelines[draw % PIPELINES]);
        vkCmdDraw(cb, 3, 1, 0, 0);
    }
    vkCmdEndRendering(cb);
    submit_and_wait(cb);
    return (now() - start) / CALLS;
}

double run_offset_draws(void) {
    return time_draws(NEW_OFFSET);
}

double run_material_draws(void) {
    return time_draws(NEW_MATERIAL);
}

double run_pipeline_draws(void) {
    return time_draws(NEW_PIPELINE);
}

double run_material_rewrites(void) {
    choose(first_part);
    double start = now();
    for (size_t i = 0; i < CALLS; i++)
        write_material(first_part->chosen[i], first_part->images[i]);
    return (now() - start) / CALLS;
}

double run_pushes(void) {
    choose(first_part);
    double start = now();
    begin(first_part->cb);
    for (size_t i = 0; i < CALLS; i++) {
        VkWriteDescriptorSet writes[MATERIAL_BINDINGS];
        describe_material(VK_NULL_HANDLE, first_part->images[i], writes);
        vkCmdPushDescriptorSetKHR(first_part->cb, GRAPHICS, level.push_layout, 0, MATERIAL_BINDINGS, writes);
    }
    submit_and_wait(first_part->cb);
    return (now() - start) / CALLS;
}

double run_layout_creations(void) {
    VkDescriptorSetLayoutCreateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, NULL, 0,
                                            MATERIAL_BINDINGS, material_bindings};
    double start = now();
    for (size_t i = 0; i < CALLS; i++) {
        VkDescriptorSetLayout layout;
        MUST(vkCreateDescriptorSetLayout(session.device, &info, NULL, &layout));
        vkDestroyDescriptorSetLayout(session.device, layout, NULL);
    }
    return (now() - start) / CALLS;
}

double run_unloading(void) {
    for (uint32_t i = level.texture_count; i-- > 0;) {
        forget(HANDLE_KEY(level.textures[i].view));
        forget(HANDLE_KEY(level.textures[i].image));
        forget(HANDLE_KEY(level.textures[i].memory));
    }
    double start = now();
    for (uint32_t i = 0; i < level.texture_count; i++) {
        vkDestroyImageView(session.device, level.textures[i].view, NULL);
        vkDestroyImage(session.device, level.textures[i].image, NULL);
        vkFreeMemory(session.device, level.textures[i].memory, NULL);
    }
    double time = (now() - start) / level.texture_count;
    load_textures();
    return time;
}

static void prepare_game_threads(void) {
    prepare_level(USUAL_MATERIALS);
}

static double run_game_thread(uint32_t worker) {
    Part *part = &level.parts[0][worker];
    choose(part);
    double start = now();
    for (size_t i = 0; i < TRANSIENTS; i++) {
        VkDescriptorSet set;
        allocate_materials(part->pool, 1, &set);
        write_material(set, part->images[i]);
    }
    MUST(reset_descriptor_pool(part->pool));
    return now() - start;
}

const ThreadWork game_threads = {"Writing materials that share resources", prepare_game_threads, run_game_thread};
