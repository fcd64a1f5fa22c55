// Every draw, dispatch and trace, and a small scene to try them on.
#pragma once

#include "support/descriptors.h"
#include "support/resources.h"

#define COMBINED VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER

typedef enum { DISPATCH, VERTEX_DRAW, MESH_DRAW, TRACE } DrawKind;

typedef struct {
    const char *name;
    DrawKind kind;
    // Of these commands, only vkCmdDispatch gets arguments that a real driver takes.
    void (*record)(VkCommandBuffer cb);
} DrawCommand;

enum { DRAW_COMMAND_COUNT = 26 };
// Each kind's plainest command is at the index of that kind.
extern const DrawCommand draw_commands[DRAW_COMMAND_COUNT];
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is declared
#define FOR_EACH_DRAW(command) \
    for (const DrawCommand *command = draw_commands; (command) < draw_commands + DRAW_COMMAND_COUNT; (command)++)
// NOLINTEND(bugprone-macro-parentheses)

// For a command that support/vk.h lacks.
#define LOOK_UP(name) ((PFN_##name)vkGetDeviceProcAddr(session.device, #name))

// Whether it is sure to run its shaders.
bool is_direct(const DrawCommand *command);

// In the layout that a scene writes. It waits for the queue to be idle.
Texture ready_texture(TextureOptions options);
#define READY_TEXTURE(...) ready_texture((TextureOptions){__VA_ARGS__})

typedef struct {
    const uint32_t *words;
    size_t size;
    const char *function; // may be NULL
} DrawCode;
#define DRAW_CODE(array) \
    { array, sizeof(array) }
// For a module whose main only calls functions, each a small shader of its own. All those calls then go to that one.
// The test driver takes it for any stage.
#define DRAW_FUNCTION(array, function) \
    { array, sizeof(array), #function }
// These sample an array at binding 0: its element 1, and one that is chosen at run time.
extern const DrawCode draw_element_code;
extern const DrawCode draw_indexed_code;

// With a new module.
VkPipelineShaderStageCreateInfo new_draw_stage(VkShaderStageFlagBits stage, DrawCode code);

// All zero is vkCmdDispatch with shaders/draw_lit.comp, and two sets that hold what it needs.
typedef struct {
    const DrawCommand *command;
    DrawCode code;
    Slot slots[2];   // of set 0; one without a count is a single combined image sampler
    bool is_blank;   // nothing is written to set 0
    bool is_pushed;  // set 0 is then not allocated
    uint32_t length; // if not 0, the value of specialization constant 0
    uint32_t variable_count;
    bool uses_descriptor_buffers;
    bool discards;
    uint32_t stream;
    VkDynamicState dynamic_state; // if not 0
    bool has_push_constant;       // one word, for all stages
    Slot third;                   // if it has a count, there is a set 2 with this one binding, which starts blank
    bool pushes_third;
    DrawCode vertex_code;            // if not the empty shader
    VkShaderStageFlagBits ray_stage; // if not 0, a trace has its code in this stage
    bool repeats_first;              // set 0 is bound as set 2 too
} SceneOptions;

typedef struct {
    SceneOptions options;
    VkPipelineBindPoint point;
    uint32_t set_count;
    VkDescriptorSetLayout set_layouts[3];
    VkDescriptorSet sets[3];
    VkPipelineLayout layout;
    VkPipeline pipeline;
    Texture albedo; // in binding 0, with `sampler`
    Texture shadow; // in binding 1
    VkSampler sampler;
    VkBuffer result; // in set 1
    VkDeviceMemory result_memory;
} Scene;

Scene new_scene(SceneOptions options);
#define SCENE(...) new_scene((SceneOptions){__VA_ARGS__})
// Another one, by the scene's options and layout.
VkPipeline scene_pipeline(const Scene *scene);
// The scene's compute shader as an object.
VkShaderEXT scene_shader(const Scene *scene);
// Any other, with the scene's set layouts.
VkShaderEXT scene_shader_of(const Scene *scene, VkShaderStageFlagBits stage, DrawCode code);

// To set 0. The first gives a write that points to `image`.
VkWriteDescriptorSet scene_image_write(const Scene *scene, uint32_t binding, uint32_t element,
                                       const VkDescriptorImageInfo *image);
void scene_write(const Scene *scene, uint32_t binding, uint32_t element, VkImageView view, VkSampler sampler);
void scene_push(const Scene *scene, VkCommandBuffer cb, uint32_t binding, VkImageView view);
void scene_push_constant(const Scene *scene, VkCommandBuffer cb, uint32_t value);
void scene_bind_set(const Scene *scene, VkCommandBuffer cb, uint32_t number);
// Binds the pipeline and the allocated sets. Returns the command buffer.
VkCommandBuffer scene_bind(const Scene *scene, VkCommandBuffer cb);
// The same, and then the command.
VkCommandBuffer scene_draw(const Scene *scene, VkCommandBuffer cb);
