// Pushing descriptors, directly and by template, and what pushes have in common with binds.
#include "support/resources.h"
#include "support/test.h"

#define COMPUTING VK_SHADER_STAGE_COMPUTE_BIT
#define FOR_PUSHING VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR
#define WRITE_ID(name) "VkWriteDescriptorSet-" name
#define TEMPLATE_ID(name) "VkDescriptorUpdateTemplateCreateInfo-" name
#define MEANINGLESS 0x40000000

typedef enum { BIND, PUSH, TEMPLATE, BIND_2, PUSH_2, TEMPLATE_2, FORM_COUNT } Form;

static const char *const commands[FORM_COUNT] = {
    "vkCmdBindDescriptorSets",  "vkCmdPushDescriptorSet",  "vkCmdPushDescriptorSetWithTemplate",
    "vkCmdBindDescriptorSets2", "vkCmdPushDescriptorSet2", "vkCmdPushDescriptorSetWithTemplate2"};
// Whose ids the arguments have.
static const char *const owners[FORM_COUNT] = {
    "vkCmdBindDescriptorSets",  "vkCmdPushDescriptorSet",  "vkCmdPushDescriptorSetWithTemplate",
    "VkBindDescriptorSetsInfo", "VkPushDescriptorSetInfo", "VkPushDescriptorSetWithTemplateInfo"};

// The arguments of every form.
typedef struct {
    Form form;
    VkCommandBuffer cb;
    VkPipelineBindPoint point;
    VkShaderStageFlags stages;
    VkPipelineLayout layout;
    uint32_t set;
    uint32_t count;
    const VkWriteDescriptorSet *writes;
    VkDescriptorUpdateTemplate update;
    const void *data;
    const void *chain;
    bool has_wrong_type;
    bool lacks_info;
} Arguments;

// Set 0 is the usual one, and set 1 is pushed.
static struct {
    VkDescriptorSetLayout sets[2];
    VkDescriptorSet bound;
    VkDescriptorBufferInfo buffers[2];
    VkWriteDescriptorSet write;
    Arguments valid;
    Arguments changed;
} scene;

// NULL if a real driver lacks it.
static PFN_vkVoidFunction find_command(Form form) {
    char name[64];
    bool is_core = form == BIND || (session.driver && variant != VARIANT_ALIASES);
    (void)snprintf(name, sizeof(name), "%s%s", commands[form], is_core ? "" : "KHR");
    return vkGetDeviceProcAddr(session.device, name);
}

static void record_command(Arguments a) {
#define INFO(Type, type, ...) \
    (a.lacks_info ? NULL \
                  : &(Type){a.has_wrong_type ? VK_STRUCTURE_TYPE_MEMORY_BARRIER : VK_STRUCTURE_TYPE_##type, a.chain, \
                            __VA_ARGS__})
    PFN_vkVoidFunction command = find_command(a.form);
    if (a.form == BIND)
        ((PFN_vkCmdBindDescriptorSets)command)(a.cb, a.point, a.layout, 0, 1, &scene.bound, 0, NULL);
    else if (a.form == PUSH)
        ((PFN_vkCmdPushDescriptorSetKHR)command)(a.cb, a.point, a.layout, a.set, a.count, a.writes);
    else if (a.form == TEMPLATE)
        ((PFN_vkCmdPushDescriptorSetWithTemplateKHR)command)(a.cb, a.update, a.layout, a.set, a.data);
    else if (a.form == BIND_2)
        ((PFN_vkCmdBindDescriptorSets2)command)(a.cb, INFO(VkBindDescriptorSetsInfo, BIND_DESCRIPTOR_SETS_INFO,
                                                           a.stages, a.layout, 0, 1, &scene.bound, 0, NULL));
    else if (a.form == PUSH_2)
        ((PFN_vkCmdPushDescriptorSet2)command)(a.cb, INFO(VkPushDescriptorSetInfo, PUSH_DESCRIPTOR_SET_INFO, a.stages,
                                                          a.layout, a.set, a.count, a.writes));
    else
        ((PFN_vkCmdPushDescriptorSetWithTemplate2)command)(a.cb, INFO(VkPushDescriptorSetWithTemplateInfo,
                                                                      PUSH_DESCRIPTOR_SET_WITH_TEMPLATE_INFO, a.update,
                                                                      a.layout, a.set, a.data));
}

// Records the valid command, but for the assignments to THE arguments.
#define THE scene.changed
#define RECORD(...) (THE = scene.valid, THE.form = form, __VA_ARGS__, record_command(THE))
#define RECORD_VALID() RECORD((void)0)
#define EXPECT_OF_COMMAND(id, ...) EXPECT(RECORD(__VA_ARGS__), "%s-%s", commands[form], id)
#define EXPECT_OF_OWNER(id, ...) EXPECT(RECORD(__VA_ARGS__), "%s-%s", owners[form], id)
#define EACH_FORM(first, step) for (Form form = first; form < FORM_COUNT && find_command(form); form += (step))

static VkDescriptorUpdateTemplate push_template(VkPipelineLayout layout, uint32_t set, VkPipelineBindPoint point,
                                                uint32_t count) {
    VkDescriptorUpdateTemplateEntry entry = {0, 0, count, UNIFORM, 0, sizeof(VkDescriptorBufferInfo)};
    VkDescriptorUpdateTemplateCreateInfo info = template_info(VK_NULL_HANDLE, &entry, 1);
    info.templateType = VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS_KHR;
    info.pipelineBindPoint = point;
    info.pipelineLayout = layout;
    info.set = set;
    return try_template(info);
}

static VkDescriptorSetLayout pushed_layout(void) {
    return LAYOUT_WITH(FOR_PUSHING, {0, UNIFORM, 2}, {2, VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, 1});
}

static VkPipelineLayout layout_of_two(VkDescriptorSetLayout first, VkDescriptorSetLayout second) {
    return new_pipeline_layout((VkDescriptorSetLayout[]){first, second}, 2);
}

static void set_scene(void) {
    scene.sets[0] = usual_set_layout();
    scene.sets[1] = pushed_layout();
    scene.bound = new_set(new_descriptor_pool(1, 0));
    scene.buffers[0] = scene.buffers[1] = (VkDescriptorBufferInfo){usual_buffer(), 0, 16};
    scene.write =
        (VkWriteDescriptorSet){VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, .dstSet = FAKE(VkDescriptorSet, 1), // ignored
                               .descriptorCount = 2, .descriptorType = UNIFORM, .pBufferInfo = scene.buffers};
    VkPipelineLayout layout = new_pipeline_layout(scene.sets, 2);
    scene.valid = (Arguments){.cb = record(),
                              .point = VK_PIPELINE_BIND_POINT_COMPUTE,
                              .stages = COMPUTING,
                              .layout = layout,
                              .set = 1,
                              .count = 1,
                              .writes = &scene.write,
                              .update = push_template(layout, 1, VK_PIPELINE_BIND_POINT_COMPUTE, 2),
                              .data = scene.buffers};
}

TEST(command_buffers, RULES | VARIANTS) {
    set_scene();
    VkDescriptorUpdateTemplate for_graphics = push_template(scene.valid.layout, 1, VK_PIPELINE_BIND_POINT_GRAPHICS, 2);
    static const char *const wrong_queue[FORM_COUNT] = {"vkCmdBindDescriptorSets-pipelineBindPoint-00361",
                                                        "vkCmdPushDescriptorSet-pipelineBindPoint-00363",
                                                        "vkCmdPushDescriptorSetWithTemplate-commandBuffer-00366",
                                                        "vkCmdBindDescriptorSets2-pBindDescriptorSetsInfo-09467",
                                                        "vkCmdPushDescriptorSet2-pPushDescriptorSetInfo-09468",
                                                        "VkPushDescriptorSetWithTemplateInfo-commandBuffer-00366"};
    EACH_FORM (BIND, 1) {
#define FOR_GRAPHICS \
    THE.point = VK_PIPELINE_BIND_POINT_GRAPHICS, THE.stages = VK_SHADER_STAGE_VERTEX_BIT, THE.update = for_graphics
        RECORD(THE.cb = record_on(FAMILY_COMPUTE));
        RECORD(THE.cb = record_on(FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS), FOR_GRAPHICS);
        EXPECT_OF_COMMAND("commandBuffer-recording", THE.cb = finish(record()));
        EXPECT_OF_COMMAND("commandBuffer-parameter", THE.cb = NULL);
        EXPECT_OF_COMMAND("commandBuffer-cmdpool", THE.cb = record_on(FAMILY_TRANSFER));
        EXPECT(RECORD(THE.cb = record_on(FAMILY_COMPUTE), FOR_GRAPHICS), "%s", wrong_queue[form]);
        EXPECT(RECORD(THE.cb = record_on(FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS)), "%s", wrong_queue[form]);
        VkCommandBuffer used = record(); // the same after a valid command
        RECORD(THE.cb = used);
        RECORD(THE.cb = used);
        EXPECT_OF_COMMAND("commandBuffer-recording", THE.cb = finish(used));
    }
}

TEST(bind_points_and_stages, RULES) {
    set_scene();
    for (Form form = BIND; form <= PUSH; form++)
        EXPECT_OF_OWNER("pipelineBindPoint-parameter", THE.point = (VkPipelineBindPoint)77);
    for (Form form = BIND_2; form <= PUSH_2; form++) {
        RECORD(THE.stages = VK_SHADER_STAGE_ALL);
        RECORD(THE.stages = VK_SHADER_STAGE_ALL_GRAPHICS | COMPUTING);
        EXPECT_OF_OWNER("stageFlags-requiredbitmask", THE.stages = 0);
        EXPECT_OF_OWNER("stageFlags-parameter", THE.stages = COMPUTING | MEANINGLESS);
    }
}

TEST(structures_and_chained_layouts, RULES | VARIANTS) {
    static const char *const pointers[] = {"pBindDescriptorSetsInfo-parameter", "pPushDescriptorSetInfo-parameter",
                                           "pPushDescriptorSetWithTemplateInfo-parameter"};
    VkPipelineLayoutCreateInfo chained = {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, .setLayoutCount = 2,
                                          .pSetLayouts = scene.sets};
    VkPipelineLayoutCreateInfo twice = chained;
    twice.pNext = &chained;
    VkMemoryBarrier stray = {.sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER};
    set_scene();
    EACH_FORM (BIND_2, 1) {
        EXPECT_OF_COMMAND(pointers[form - BIND_2], THE.lacks_info = true);
        EXPECT_OF_OWNER("sType-sType", THE.has_wrong_type = true);
        EXPECT_OF_OWNER("pNext-pNext", THE.chain = &stray);
        EXPECT_OF_OWNER("sType-unique", THE.chain = &twice);
        EXPECT_OF_OWNER("None-09495", THE.layout = VK_NULL_HANDLE, THE.chain = &chained);
    }
    RESTART(.more_features = &(VkPhysicalDevicePerStageDescriptorSetFeaturesNV){
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PER_STAGE_DESCRIPTOR_SET_FEATURES_NV,
                .dynamicPipelineLayout = VK_TRUE});
    set_scene();
    EACH_FORM (BIND_2, 1) {
        RECORD(THE.layout = VK_NULL_HANDLE, THE.chain = &chained);
        EXPECT_OF_OWNER("layout-09496", THE.layout = VK_NULL_HANDLE);
        if (form != BIND_2)
            EXPECT_OF_OWNER(form == PUSH_2 ? "set-00364" : "set-07304", THE.layout = VK_NULL_HANDLE,
                            THE.chain = &chained, THE.set = 2);
    }
}

TEST(direct_pushes, ANY_DRIVER | RULES | VARIANTS) {
    NEEDS("VK_KHR_push_descriptor");
    set_scene();
    EACH_FORM (PUSH, PUSH_2 - PUSH) {
        RECORD_VALID();
        EXPECT_OF_OWNER("set-00365", THE.set = 0);
        EXPECT_OF_OWNER("set-00364", THE.set = 2);
        EXPECT_OF_OWNER("set-00364", THE.set = UINT32_MAX);
        EXPECT_OF_OWNER("layout-parameter", THE.layout = FAKE(VkPipelineLayout, 1));
        EXPECT_OF_OWNER("descriptorWriteCount-arraylength", THE.count = 0);
        EXPECT_OF_OWNER("pDescriptorWrites-parameter", THE.writes = NULL);
        if (session.driver)
            EXPECT_OF_OWNER("set-00365", THE.layout = layout_of_two(scene.sets[1], VK_NULL_HANDLE));
        RECORD_VALID();
    }
}

TEST(pushed_writes, ANY_DRIVER | RULES) {
    NEEDS("VK_KHR_push_descriptor");
    set_scene();
    VkWriteDescriptorSet write;
#define WRITING(...) write = scene.write, THE.writes = &write, __VA_ARGS__
#define AN_IMAGE write = write_to(VK_NULL_HANDLE, 2, 0, 1, VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE)
#define BUFFER(...) WRITING(write.descriptorCount = 1, write.pBufferInfo = &(VkDescriptorBufferInfo){__VA_ARGS__})
    EACH_FORM (PUSH, PUSH_2 - PUSH) {
        RECORD(WRITING(write.dstArrayElement = 1, write.descriptorCount = 1));
        RECORD(WRITING(AN_IMAGE));
        EXPECT(RECORD(WRITING(write.descriptorType = STORAGE)), WRITE_ID("descriptorType-00319"));
        EXPECT(RECORD(WRITING(write.dstBinding = 3)), WRITE_ID("dstBinding-00315"));
        EXPECT(RECORD(WRITING(AN_IMAGE, write.descriptorCount = 2)), WRITE_ID("dstArrayElement-00321"));
        EXPECT(RECORD(WRITING(write.descriptorCount = 0)), WRITE_ID("descriptorCount-arraylength"));
        EXPECT(RECORD(WRITING(write.sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER)), WRITE_ID("sType-sType"));
        EXPECT(RECORD(WRITING(write.pBufferInfo = NULL)), WRITE_ID("descriptorType-00324"));
        EXPECT(RECORD(BUFFER(usual_buffer(), 1, 16)), WRITE_ID("descriptorType-00327"));
        EXPECT(RECORD(BUFFER(usual_buffer(), 0, 0)), "VkDescriptorBufferInfo-range-00341");
        EXPECT_OF_OWNER("pDescriptorWrites-06494", WRITING(AN_IMAGE, write.pImageInfo = NULL));
    }
}

TEST(pushes_by_template, ANY_DRIVER | RULES | VARIANTS) {
    NEEDS("VK_KHR_push_descriptor");
    set_scene();
    VkDescriptorUpdateTemplate for_sets =
        try_template(template_info(usual_set_layout(), &(VkDescriptorUpdateTemplateEntry){0, 0, 1, UNIFORM}, 1));
    VkDescriptorBufferInfo misaligned[] = {scene.buffers[0], {usual_buffer(), 1, 16}};
    EACH_FORM (TEMPLATE, TEMPLATE_2 - TEMPLATE) {
        RECORD_VALID();
        RECORD(THE.layout = layout_of_two(LAYOUT({0, UNIFORM, 1}), pushed_layout()));
        EXPECT_OF_OWNER("pData-01686", THE.data = NULL);
        EXPECT(RECORD(THE.data = misaligned), WRITE_ID("descriptorType-00327"));
        EXPECT_OF_OWNER("layout-parameter", THE.layout = FAKE(VkPipelineLayout, 1));
        EXPECT_OF_OWNER("descriptorUpdateTemplate-parameter", THE.update = FAKE(VkDescriptorUpdateTemplate, 1));
        EXPECT_OF_OWNER("descriptorUpdateTemplate-07994", THE.update = for_sets);
        EXPECT_OF_OWNER("set-07304", THE.set = 2);
        EXPECT_OF_OWNER("set-07305", THE.set = 0);
        EXPECT_OF_OWNER("set-07995", THE.set = 0, THE.layout = layout_of_two(scene.sets[1], scene.sets[0]));
        EXPECT_OF_OWNER("layout-07993", THE.layout = layout_of_two(LAYOUT({0, STORAGE, 1}), scene.sets[1]));
        EXPECT_TEXT("a lower set");
        EXPECT_OF_OWNER("layout-07993",
                        THE.layout = layout_of_two(scene.sets[0], LAYOUT_WITH(FOR_PUSHING, {0, UNIFORM, 2})));
        EXPECT_TEXT("binding 2");
        if (session.driver)
            EXPECT_OF_OWNER("set-11854", THE.layout = layout_of_two(scene.sets[1], VK_NULL_HANDLE));
    }
}

TEST(immutable_samplers_come_from_the_layout, ANY_DRIVER) {
    NEEDS("VK_KHR_push_descriptor");
    set_scene();
    VkDescriptorType types[] = {SAMPLER, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER};
    VkDescriptorImageInfo image = {VK_NULL_HANDLE, usual_image_view(), VK_IMAGE_LAYOUT_GENERAL};
    for (size_t i = 0; i < LENGTH_OF(types); i++) {
        VkWriteDescriptorSet write = {VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, .descriptorCount = 1,
                                      .descriptorType = types[i], .pImageInfo = &image};
        scene.valid.writes = &write;
        EACH_FORM (PUSH, PUSH_2 - PUSH) {
            RECORD(THE.layout =
                       layout_of_two(scene.sets[0], LAYOUT_WITH(FOR_PUSHING, {0, types[i], 1, .has_samplers = true})));
            EXPECT(RECORD(THE.layout = layout_of_two(scene.sets[0], LAYOUT_WITH(FOR_PUSHING, {0, types[i], 1}))),
                   WRITE_ID("descriptorType-00325"));
        }
    }
}

TEST(a_push_runs_on_into_the_next_binding, RULES) {
    set_scene();
    VkPipelineLayout layout =
        layout_of_two(scene.sets[0], LAYOUT_WITH(FOR_PUSHING, {0, UNIFORM, 1}, {1, STORAGE, 0}, {2, UNIFORM, 1}));
    scene.valid.layout = layout;
    scene.valid.update = push_template(layout, 1, scene.valid.point, 2);
    EACH_FORM (BIND, 1)
        RECORD_VALID();
    scene.buffers[1].range = 0;
    EACH_FORM (PUSH, form == TEMPLATE ? 2 : 1)
        EXPECT(RECORD_VALID(), "VkDescriptorBufferInfo-range-00341");
}

TEST(layouts_outlive_what_they_were_made_from, RULES) {
    set_scene();
    VkPipelineLayout original = scene.valid.layout;
    scene.valid.layout = new_pipeline_layout(scene.sets, 2);
    DESTROY(PipelineLayout, original);
    DESTROY(DescriptorSetLayout, scene.sets[1]);
    LAYOUT({0, STORAGE, 1}); // which may take its place
    EACH_FORM (BIND, 1)
        RECORD_VALID();
    DESTROY(PipelineLayout, scene.valid.layout);
    EACH_FORM (BIND, 1)
        EXPECT_OF_OWNER("layout-parameter", (void)0);
}

TEST(faults_in_a_chained_layout, RULES) {
    RESTART(.more_features = &(VkPhysicalDevicePerStageDescriptorSetFeaturesNV){
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PER_STAGE_DESCRIPTOR_SET_FEATURES_NV,
                .dynamicPipelineLayout = VK_TRUE});
    set_scene();
    VkPipelineLayoutCreateInfo chained;
    const VkPipelineLayoutCreateInfo valid = {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, .setLayoutCount = 2,
                                              .pSetLayouts = scene.sets};
    scene.valid.layout = VK_NULL_HANDLE;
    scene.valid.chain = &chained;
    EACH_FORM (BIND_2, 1) {
        RECORD(chained = valid);
        EXPECT(RECORD(chained = valid, chained.pSetLayouts = NULL), "VkPipelineLayoutCreateInfo-pSetLayouts-parameter");
        EXPECT(RECORD(chained = valid, chained.pushConstantRangeCount = 1),
               "VkPipelineLayoutCreateInfo-pPushConstantRanges-parameter");
        EXPECT(RECORD(chained = valid, chained.setLayoutCount = UINT32_MAX),
               "VkPipelineLayoutCreateInfo-setLayoutCount-00286");
        RECORD(chained = valid);
    }
}

TEST(a_template_that_reads_nothing, RULES) {
    set_scene();
    scene.valid.update = push_template(scene.valid.layout, 1, VK_PIPELINE_BIND_POINT_COMPUTE, 0);
    Form form = TEMPLATE;
    RECORD(THE.data = NULL);
    form = TEMPLATE_2;
    RECORD_VALID();
    EXPECT_OF_OWNER("pData-parameter", THE.data = NULL);
}

TEST(creating_templates, ANY_DRIVER | RULES) {
    NEEDS("VK_KHR_push_descriptor");
    set_scene();
    VkPipelineBindPoint point = scene.valid.point;
    EXPECT(push_template(scene.valid.layout, 0, point, 1), TEMPLATE_ID("templateType-00353"));
    EXPECT(push_template(scene.valid.layout, 2, point, 1), TEMPLATE_ID("templateType-00353"));
    EXPECT(push_template(VK_NULL_HANDLE, 1, point, 1), TEMPLATE_ID("templateType-00352"));
    EXPECT(push_template(scene.valid.layout, 1, (VkPipelineBindPoint)77, 1), TEMPLATE_ID("templateType-00351"));
}

TEST(objects_of_another_device, RULES) {
    set_scene();
    VkDevice own = session.device;
    VkDevice other;
    MUST(create_device(session.physical_device, &(SessionOptions){0}, &other));
    session.device = other;
    VkPipelineLayout foreign = new_pipeline_layout(NULL, 0);
    forget(HANDLE_KEY(foreign));
    session.device = own;
    EXPECT(push_template(foreign, 1, scene.valid.point, 1), TEMPLATE_ID("commonparent"));
    for (Form form = PUSH; form <= TEMPLATE; form++)
        EXPECT_OF_OWNER("commonparent", THE.layout = foreign);
    Form form = TEMPLATE_2;
    EXPECT_OF_OWNER("commonparent", THE.layout = foreign);
    form = PUSH_2; // which has no id for it
    EXPECT_OF_OWNER("layout-parameter", THE.layout = foreign);
    vkDestroyPipelineLayout(other, foreign, NULL);
    vkDestroyDevice(other, NULL);
}

TEST(the_feature, TEST_DRIVER) {
    static const char *const ids[FORM_COUNT] = {[PUSH] = "vkCmdPushDescriptorSet-None-10356",
                                                [TEMPLATE] = "vkCmdPushDescriptorSetWithTemplate-None-10358",
                                                [PUSH_2] = "vkCmdPushDescriptorSet2-None-10357",
                                                [TEMPLATE_2] = "VkPushDescriptorSetWithTemplateInfo-None-10359"};
    session.driver->api_version = VK_MAKE_API_VERSION(0, 1, 4, 0);
    VkPhysicalDeviceVulkan14Features features = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_4_FEATURES,
                                                 .pushDescriptor = VK_TRUE};
    SessionOptions options = {
        .api_version = session.driver->api_version, .without = "VK_KHR_push_descriptor", .more_features = &features};
    restart(options);
    set_scene();
    EACH_FORM (BIND, 1)
        RECORD_VALID();
    features.pushDescriptor = VK_FALSE;
    restart(options);
    inbox.stop_on_error = false;
    set_scene();
    TAKE_MESSAGE(1, "VkDescriptorSetLayoutCreateInfo-flags-10354");
    TAKE_MESSAGE(0, TEMPLATE_ID("templateType-10355"));
    EACH_FORM (PUSH, 1) {
        if (ids[form])
            EXPECT(RECORD_VALID(), "%s", ids[form]);
    }
}

TEST(the_data_of_an_inline_block, ANY_DRIVER | RULES) {
    NEEDS("inlineUniformBlock");
#define BLOCK_ID(name) "VkWriteDescriptorSetInlineUniformBlock-" name
    VkWriteDescriptorSet write = write_to(SET({0, INLINE_BLOCK, 16}), 0, 0, 8, INLINE_BLOCK);
    VkWriteDescriptorSetInlineUniformBlock block = {VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_INLINE_UNIFORM_BLOCK, NULL,
                                                    8, "8 bytes"};
    write.pNext = &block;
    apply_write(write);
    block.dataSize = 0;
    EXPECT(apply_write(write), BLOCK_ID("dataSize-arraylength"));
    block.dataSize = 6;
    EXPECT(apply_write(write), BLOCK_ID("dataSize-02222"));
    block.dataSize = 8;
    block.pData = NULL;
    EXPECT(apply_write(write), BLOCK_ID("pData-parameter"));
}
