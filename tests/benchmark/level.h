// A game's level, and the calls that its frames are made of. docs/performance.md describes it.
#pragma once

#include "benchmark/work.h"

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
    DRAWS_EACH_PASS = DRAWS / PASSES,
    DRAWS_EACH_TRANSIENT = 10,
    DRAWS_EACH_PIPELINE = 50,
    TRANSIENTS = DRAWS / DRAWS_EACH_TRANSIENT,
    TIMESTAMPS = DRAWS / DRAWS_EACH_PIPELINE,
    STREAMED_VIEWS = 1024,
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
    VkDescriptorSet fresh[BATCH];
    VkDescriptorSet chosen[DRAWS / 2];
    VkDescriptorImageInfo images[CALLS][MATERIAL_TEXTURES];
} Part;

typedef struct {
    uint32_t material_count;
    uint32_t texture_count;
    uint32_t frame;
    Texture textures[MOST_GROWTH * USUAL_TEXTURES];
    VkDescriptorSet materials[MOST_GROWTH * USUAL_MATERIALS];
    VkSampler samplers[SAMPLERS];
    VkPipeline pipelines[PIPELINES];
    VkDescriptorBufferInfo buffer;
    VkDescriptorSet object;
    VkDescriptorSet table; // the targets, then textures, and at its end the streamed views, which no draw reads
    Texture targets[PASSES];
    VkImage streamed_image;
    VkImageView streamed[STREAMED_VIEWS];
    VkDescriptorSetLayout material_layouts[BATCH]; // all the same
    VkPipelineLayout layout;
    VkPipelineLayout push_layout;
    VkFence fences[IN_FLIGHT];
    Part parts[IN_FLIGHT][WORKER_COUNT];
} Level;

extern Level level;
extern Part *const first_part;
extern const VkDescriptorSetLayoutBinding material_bindings[MATERIAL_BINDINGS];

// The textures grow with the number of materials.
void prepare_level(uint32_t materials);
// Makes the textures, and writes them to the materials and the table.
void load_textures(void);
VkDescriptorPool material_pool(uint32_t sets);
void allocate_materials(VkDescriptorPool pool, uint32_t count, VkDescriptorSet *sets);
void describe_material(VkDescriptorSet set, const VkDescriptorImageInfo *images, VkWriteDescriptorSet *writes);
void write_material(VkDescriptorSet set, const VkDescriptorImageInfo *images);

uint32_t first_rewritten(uint32_t frame);
// It leaves out the materials that the next frame may rewrite.
void choose(Part *part);
// Creates views, writes them to the table, and destroys those that were there.
void replace_views(Part *part);
// These also move the pass's target to an attachment, and back.
void begin_pass(VkCommandBuffer cb, uint32_t pass);
void end_pass(VkCommandBuffer cb, uint32_t pass);

static inline void bind_object(VkCommandBuffer cb, uint32_t draw) {
    uint32_t offset = draw % OFFSETS * DRIVER_UNIFORM_ALIGNMENT;
    vkCmdBindDescriptorSets(cb, GRAPHICS, level.layout, 0, 1, &level.object, 1, &offset);
}

static inline void bind_material(VkCommandBuffer cb, VkDescriptorSet set) {
    vkCmdBindDescriptorSets(cb, GRAPHICS, level.layout, 1, 1, &set, 0, NULL);
}

static inline void push_decal(VkCommandBuffer cb, uint32_t decal) {
    vkCmdPushConstants(cb, level.layout, FRAGMENT, 0, sizeof(decal), &decal);
}
