#include "model/draws/scene.h"

#include "model/draws/layouts.h"
#include "shaders/model_bindless_comp.h"
#include "shaders/model_decals_comp.h"
#include "shaders/model_detail_comp.h"
#include "shaders/model_guarded_comp.h"
#include "shaders/model_lit_comp.h"
#include "shaders/model_sky_comp.h"

#define SAMPLED_IMAGE VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE

enum { DECLARED_TABLE = 8 };

DrawModel world;

// These are written down from the shaders' sources, so that the layer's reading of them is tested too.
static const Access lit[] = {{0, RESULT_BINDING},
                             {0, OBJECT_BINDING},
                             {0, SHADOW_BINDING, 0, COMPARED_2D},
                             {1, TINT_BINDING},
                             {1, ALBEDO_BINDING, 0, SAMPLED_2D}};
static const Access decals[] = {
    {0, RESULT_BINDING}, {1, ALBEDO_BINDING, 0, SAMPLED_2D}, {1, DECALS_BINDING, FROM_BUFFER, SAMPLED_2D}};
static const Access sky[] = {
    {0, RESULT_BINDING}, {1, ALBEDO_BINDING, 0, SAMPLED_CUBE}, {1, DECALS_BINDING, 1, SAMPLED_2D}};
static const Access detail[] = {{0, RESULT_BINDING},
                                {2, SAMPLERS_BINDING, 1},
                                {1, DETAIL_BINDING, 0, SAMPLED_2D, .sampler = &detail[1]},
                                {1, ALBEDO_BINDING, 0, SAMPLED_2D, .is_behind_branch = true}};
static const Access bindless[] = {{0, RESULT_BINDING},
                                  {1, ALBEDO_BINDING, 0, FETCHED_2D},
                                  {2, TABLE_BINDING, FIRST_PUSHED_WORD, SAMPLED_2D},
                                  {2, TABLE_BINDING, FROM_BUFFER, SAMPLED_2D}};
static const Access guarded[] = {{0, RESULT_BINDING},
                                 {1, DECALS_BINDING, SECOND_PUSHED_WORD, SAMPLED_2D},
                                 {2, TABLE_BINDING, 2, SAMPLED_2D},
                                 {2, TABLE_BINDING, FIRST_PUSHED_WORD, SAMPLED_2D, .is_behind_branch = true}};

#define SHADER(name) \
    { #name, DRAW_CODE(model_##name##_comp), name, LENGTH_OF(name) }
const Shader model_shaders[SHADERS] = {SHADER(lit),      SHADER(decals),  SHADER(detail),
                                       SHADER(bindless), SHADER(guarded), SHADER(sky)};

static const struct {
    VkFormat format;
    bool has_layers; // and levels
} image_kinds[IMAGES] = {
    {VK_FORMAT_R8G8B8A8_UNORM},       {VK_FORMAT_R8G8B8A8_UNORM},           {VK_FORMAT_R8G8B8A8_UNORM, true},
    {VK_FORMAT_R8G8B8A8_UNORM, true}, {VK_FORMAT_D32_SFLOAT_S8_UINT, true}, {VK_FORMAT_R8G8B8A8_UINT},
    {DRIVER_UNFILTERED_FORMAT},       {DRIVER_UNFILTERED_FORMAT, true},
};

// The views that suit a 2D variable come first, then those for a shadow, and then the odd ones.
enum { COLOR_VIEWS = 6, DEPTH_VIEWS = 2, CUBE_VIEW = COLOR_VIEWS + DEPTH_VIEWS, STENCIL_VIEW = CUBE_VIEW + 2 };
static const uint32_t image_of_view[VIEWS] = {0, 0, 1, 2, 2, 3, 4, 4, 2, 3, 4, 5, 6, 7};

static Resource *add_resource(ResourceType type, VkObjectType object_type, uint64_t handle, Resource *base) {
    assert_true(world.resource_count < MOST_RESOURCES);
    Resource *resource = &world.resources[world.resource_count++];
    *resource = (Resource){type, handle, .base = base};
    if (world.traces) {
        char name[16];
        (void)snprintf(name, sizeof(name), "r%d", NUMBER_OF(resource, world.resources));
        name_object(object_type, handle, name);
    }
    return resource;
}

static Resource *add_memory(VkDeviceMemory memory) {
    return add_resource(A_MEMORY, VK_OBJECT_TYPE_DEVICE_MEMORY, HANDLE_KEY(memory), NULL);
}

void create_model_image(uint32_t place) {
    VkFormat format = image_kinds[place].format;
    bool has_layers = image_kinds[place].has_layers;
    bool is_depth = format == VK_FORMAT_D32_SFLOAT_S8_UINT;
    VkImageUsageFlags attached =
        is_depth ? VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT : VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
    VkImageCreateInfo info =
        image_info((TextureOptions){VK_IMAGE_VIEW_TYPE_CUBE, has_layers, format,
                                    VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT | attached});
    info.mipLevels = has_layers ? LEVELS : 1;
    VkDeviceMemory memory;
    VkImage handle = new_image(&info, &memory);
    Resource *image = world.images[place] =
        add_resource(AN_IMAGE, VK_OBJECT_TYPE_IMAGE, HANDLE_KEY(handle), add_memory(memory));
    image->format = format;
    image->range = (VkImageSubresourceRange){is_depth ? VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT
                                                      : VK_IMAGE_ASPECT_COLOR_BIT,
                                             0, info.mipLevels, 0, info.arrayLayers};
}

void create_model_view(uint32_t place) {
    Resource *image = world.images[image_of_view[place]];
    bool is_cube = place >= CUBE_VIEW && place < STENCIL_VIEW;
    VkImageViewCreateInfo info =
        view_info(HANDLE_OF(VkImage, image->handle), (TextureOptions){VK_IMAGE_VIEW_TYPE_CUBE, is_cube, image->format});
    VkImageSubresourceRange range = choose_range(image);
    range.baseArrayLayer = is_cube ? 0 : range.baseArrayLayer;
    range.layerCount = is_cube ? LAYERS : 1;
    if (range.aspectMask != VK_IMAGE_ASPECT_COLOR_BIT)
        range.aspectMask = place == STENCIL_VIEW ? VK_IMAGE_ASPECT_STENCIL_BIT : VK_IMAGE_ASPECT_DEPTH_BIT;
    info.subresourceRange = spell_range(image, range);
    Resource *view = world.views[place] =
        add_resource(A_VIEW, VK_OBJECT_TYPE_IMAGE_VIEW, HANDLE_KEY(new_view(&info)), image);
    view->format = image->format;
    view->range = range;
    view->is_cube = is_cube;
    NARRATE("r%d is a view of r%d, levels %u+%u, layers %u+%u", NUMBER_OF(view, world.resources),
            NUMBER_OF(image, world.resources), range.baseMipLevel, range.levelCount, range.baseArrayLayer,
            range.layerCount);
}

void create_model_sampler(uint32_t place) {
    VkSamplerCreateInfo info = {.minFilter = place == 1 ? VK_FILTER_LINEAR : VK_FILTER_NEAREST,
                                .mipmapMode =
                                    place == 2 ? VK_SAMPLER_MIPMAP_MODE_LINEAR : VK_SAMPLER_MIPMAP_MODE_NEAREST};
    Resource *sampler = world.samplers[place] =
        add_resource(A_SAMPLER, VK_OBJECT_TYPE_SAMPLER, HANDLE_KEY(new_sampler(info)), NULL);
    sampler->has_linear_filter = place == 1;
    sampler->has_linear_mipmaps = place == 2;
}

void create_model_buffer(uint32_t place) {
    VkDeviceMemory memory;
    VkBuffer buffer =
        bound_buffer(BUFFER_SIZE, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, &memory);
    world.buffers[place] = add_resource(A_BUFFER, VK_OBJECT_TYPE_BUFFER, HANDLE_KEY(buffer), add_memory(memory));
}

static VkDescriptorBindingFlags choose_flags(bool has_flags) {
    if (!has_flags)
        return 0;
    VkDescriptorBindingFlags flags = one_in(3) ? AFTER_BIND : 0;
    flags |= one_in(4) ? WHILE_PENDING : 0;
    return flags | (one_in(4) ? PARTIALLY_BOUND : 0);
}

static void create_set_layout(SetLayoutName name, bool has_flags) {
    static const SetLayout frame = {.binding_count = 3, {{0, DYNAMIC_UNIFORM, 1}, {1, COMBINED, 1}, {2, STORAGE, 1}}};
    static const SetLayout material = {.binding_count = 4,
                                       {{0, UNIFORM, 1}, {1, COMBINED, 1}, {2, COMBINED, 3}, {3, SAMPLED_IMAGE, 1}}};
    static const SetLayout table = {.binding_count = 2,
                                    {{0, SAMPLER, 2}, {1, COMBINED, DECLARED_TABLE, PARTIALLY_BOUND | VARIABLE}}};
    SetLayout *layout = &world.set_layouts[name];
    *layout = name == TABLE ? table : name >= MATERIAL ? material : frame;
    FOR_EACH_OF (Slot, binding, layout->bindings, layout->binding_count) {
        binding->stages = name == OTHER_FRAME || name == OTHER_MATERIAL ? VK_SHADER_STAGE_ALL : 0;
        if (binding->flags)
            binding->flags |= has_flags && one_in(2) ? choose_flags(true) : AFTER_BIND | WHILE_PENDING;
        else if (name >= MATERIAL && name != PUSHED_MATERIAL)
            binding->flags = choose_flags(has_flags);
        NARRATE("set layout %d, binding %u: flags %u", name, binding->number, binding->flags);
    }
    layout->handle = layout_of(layout->bindings, layout->binding_count,
                               name == PUSHED_MATERIAL ? VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR : 0);
    if (name == TABLE)
        layout->bindings[TABLE_BINDING].count = MOST_ELEMENTS;
}

void allocate_model_set(Set *set) {
    VkDescriptorSetVariableDescriptorCountAllocateInfo count = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO, NULL, 1, &(uint32_t){MOST_ELEMENTS}};
    *set = (Set){.layout = set->layout, set->pool, set->life + 1, set->version + 1};
    MUST(try_set(world.pools[set->pool], world.set_layouts[set->layout].handle, &count, &set->handle));
}

static void create_sets(void) {
    static const SetLayoutName layouts[SETS] = {FRAME,    FRAME,    OTHER_FRAME, TABLE,
                                                TABLE,    MATERIAL, MATERIAL,    OTHER_MATERIAL,
                                                MATERIAL, MATERIAL, MATERIAL,    OTHER_MATERIAL};
    VkDescriptorPoolSize sizes[] = {{DYNAMIC_UNIFORM, 99}, {UNIFORM, 99}, {STORAGE, 99},
                                    {COMBINED, 99},        {SAMPLER, 99}, {SAMPLED_IMAGE, 99}};
    VkDescriptorPoolCreateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
                                       NULL,
                                       VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT,
                                       SETS,
                                       LENGTH_OF(sizes),
                                       sizes};
    for (uint32_t i = 0; i < POOLS; i++) {
        MUST(try_descriptor_pool(&info, &world.pools[i]));
        info.flags |= FREE_SETS; // all but the first
    }
    for (uint32_t i = 0; i < SETS; i++) {
        world.sets[i] = (Set){.layout = layouts[i], .pool = i < SETS - 4 ? 1 + i % (POOLS - 1) : 0};
        allocate_model_set(&world.sets[i]);
    }
}

void create_scene(void) {
    bool has_flags = one_in(2);
    for (SetLayoutName name = 0; name < SET_LAYOUTS; name++)
        create_set_layout(name, has_flags);
    for (uint32_t i = 0; i < PIPELINE_LAYOUTS; i++) {
        PipelineLayout *layout = &world.layouts[i];
        VkDescriptorSetLayout handles[SET_NUMBERS];
        *layout = (PipelineLayout){.sets = {FRAME + i / 3, MATERIAL + i % 3, TABLE}};
        for (uint32_t number = 0; number < SET_NUMBERS; number++)
            handles[number] = world.set_layouts[layout->sets[number]].handle;
        layout->handle =
            layout_with_constants(handles, SET_NUMBERS, VK_SHADER_STAGE_COMPUTE_BIT, PUSHED_WORDS * sizeof(uint32_t));
    }
    create_sets();
    for (uint32_t i = 0; i < IMAGES; i++)
        create_model_image(i);
    for (uint32_t i = 0; i < VIEWS; i++)
        create_model_view(i);
    for (uint32_t i = 0; i < SAMPLERS; i++)
        create_model_sampler(i);
    for (uint32_t i = 0; i < BUFFERS; i++)
        create_model_buffer(i);
    world.arguments =
        bound_buffer(64, VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT | VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT, NULL);
    FOR_ALL (VkSemaphore, timeline, world.timelines)
        *timeline = new_timeline();
    for (uint32_t i = 0; i < LENGTH_OF(world.recordings); i++)
        world.recordings[i].handle = new_command_buffer(
            usual_command_pool(0), i < PRIMARIES ? VK_COMMAND_BUFFER_LEVEL_PRIMARY : VK_COMMAND_BUFFER_LEVEL_SECONDARY);
}

VkPipeline pipeline_for(PipelineLayout *layout, const Shader *shader) {
    VkPipeline *pipeline = &layout->pipelines[shader - model_shaders];
    if (!*pipeline)
        *pipeline = compute_pipeline_of(layout->handle, shader->code, 0);
    return *pipeline;
}

Descriptor choose_descriptor(SetLayoutName layout, uint32_t binding) {
    VkDescriptorType type = binding_of(layout, binding)->type;
    if (type == UNIFORM || type == DYNAMIC_UNIFORM || type == STORAGE)
        return (Descriptor){true, world.buffers[pick(BUFFERS)]};
    Descriptor descriptor = {true, .sampler = type == SAMPLED_IMAGE ? NULL : world.samplers[pick(SAMPLERS)]};
    if (type == SAMPLER)
        return descriptor;
    if (is_careless())
        descriptor.resource = world.views[COLOR_VIEWS + pick(VIEWS - COLOR_VIEWS)];
    else if (layout < MATERIAL && !is_careless())
        descriptor.resource = world.views[COLOR_VIEWS + pick(DEPTH_VIEWS)];
    else
        descriptor.resource = world.views[pick(COLOR_VIEWS)];
    descriptor.layout = is_careless() && one_in(2) ? choose_readable_layout(descriptor.resource->base)
                                                   : resting_layout(descriptor.resource->base);
    return descriptor;
}

VkWriteDescriptorSet describe_write(VkDescriptorSet set, const Slot *binding, uint32_t element, Descriptor descriptor,
                                    VkDescriptorImageInfo *image, VkDescriptorBufferInfo *buffer) {
    uint64_t resource = descriptor.resource ? descriptor.resource->handle : 0;
    uint64_t sampler = descriptor.sampler ? descriptor.sampler->handle : 0;
    NARRATE("    binding %u, element %u: r%d, sampler r%d, layout %d", binding->number, element,
            resource ? NUMBER_OF(descriptor.resource, world.resources) : -1,
            sampler ? NUMBER_OF(descriptor.sampler, world.resources) : -1, descriptor.layout);
    *image =
        (VkDescriptorImageInfo){HANDLE_OF(VkSampler, sampler), HANDLE_OF(VkImageView, resource), descriptor.layout};
    *buffer = (VkDescriptorBufferInfo){HANDLE_OF(VkBuffer, resource), 0, BUFFER_RANGE};
    return (VkWriteDescriptorSet){
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, set, binding->number, element, 1, binding->type, image, buffer};
}
