// The rules on set layouts and on push constant ranges, in the commands that take those without creating a layout.
#include "support/test.h"

#include "shaders/empty_vert.h"

#define SUPPORT(name) "vkGetDescriptorSetLayoutSupport-" name

static const VkDescriptorSetLayoutBinding uniform = {0, UNIFORM, 1, VK_SHADER_STAGE_ALL};

static PFN_vkGetDescriptorSetLayoutSupport support_command(void) {
    return (PFN_vkGetDescriptorSetLayoutSupport)vkGetDeviceProcAddr(session.device, "vkGetDescriptorSetLayoutSupport");
}

static bool is_supported(const VkDescriptorSetLayoutBinding *bindings, uint32_t count, const void *chain) {
    VkDescriptorSetLayoutCreateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, chain, 0, count,
                                            bindings};
    VkDescriptorSetLayoutSupport support = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_SUPPORT, NULL, VK_TRUE};
    support_command()(session.device, &info, &support);
    return support.supported;
}

TEST(asking_for_support, ANY_DRIVER) {
    VkDescriptorSetLayoutBinding bindings[] = {uniform, uniform};
    assert_true(is_supported(bindings, 1, NULL));
    EXPECT(assert_false(is_supported(bindings, 2, NULL)), "VkDescriptorSetLayoutCreateInfo-binding-00279");
    VkDescriptorSetLayoutBindingFlagsCreateInfo flags = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO, NULL, 2, (VkDescriptorBindingFlags[2]){0}};
    EXPECT(is_supported(bindings, 1, &flags), "VkDescriptorSetLayoutBindingFlagsCreateInfo-bindingCount-03002");
    bindings[0].descriptorType = VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
    EXPECT(is_supported(bindings, 1, NULL), "VkDescriptorSetLayoutBinding-descriptorType-01510");
}

TEST(asking_is_how_one_learns_that_a_layout_is_too_large, ANY_DRIVER) {
    VkDescriptorSetLayoutBinding huge = uniform;
    huge.descriptorCount = INT32_MAX;
    is_supported(&huge, 1, NULL);
    EXPECT_SILENCE();
}

TEST(the_parameters_of_asking, ANY_DRIVER) {
    VkDescriptorSetLayoutCreateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO};
    VkDescriptorSetLayoutSupport support = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_SUPPORT};
    EXPECT(support_command()(NULL, &info, &support), SUPPORT("device-parameter"));
    EXPECT(support_command()(session.device, NULL, &support), SUPPORT("pCreateInfo-parameter"));
    EXPECT(support_command()(session.device, &info, NULL), SUPPORT("pSupport-parameter"));
}

// As the second of two shaders.
static void create_shader_with(const VkPushConstantRange *ranges, uint32_t count) {
    VkShaderCreateInfoEXT infos[2] = {{.sType = VK_STRUCTURE_TYPE_SHADER_CREATE_INFO_EXT,
                                       .stage = VK_SHADER_STAGE_VERTEX_BIT,
                                       .codeType = VK_SHADER_CODE_TYPE_SPIRV_EXT,
                                       .codeSize = sizeof(empty_vert),
                                       .pCode = empty_vert,
                                       .pName = "main"}};
    infos[1] = infos[0];
    infos[1].pushConstantRangeCount = count;
    infos[1].pPushConstantRanges = ranges;
    VkShaderEXT shaders[2];
    VkResult result = vkCreateShadersEXT(session.device, 2, infos, NULL, shaders);
    for (size_t i = 0; result == VK_SUCCESS && i < LENGTH_OF(shaders); i++)
        keep(VK_OBJECT_TYPE_SHADER_EXT, HANDLE_KEY(shaders[i]));
}

static void try_each_range(void) {
    enum { VERTEX = VK_SHADER_STAGE_VERTEX_BIT };
    static const struct {
        VkPushConstantRange range;
        const char *id;
    } faults[] = {
        {{VERTEX, UINT32_MAX - 3, 4}, "offset-00294"},
        {{VERTEX, 2, 4}, "offset-00295"},
        {{VERTEX, 0, 0}, "size-00296"},
        {{VERTEX, 0, 6}, "size-00297"},
        {{VERTEX, 4, UINT32_MAX - 3}, "size-00298"},
        {{0, 0, 4}, "stageFlags-requiredbitmask"},
    };
    for (size_t i = 0; i < LENGTH_OF(faults); i++) {
        EXPECT(create_shader_with(&faults[i].range, 1), "VkPushConstantRange-%s", faults[i].id);
        EXPECT_TEXT("pCreateInfos[1].pPushConstantRanges[0]");
    }
    VkPushConstantRange ranges[] = {{VERTEX, 0, 16}, {VK_SHADER_STAGE_FRAGMENT_BIT, 8, 16}};
    create_shader_with(ranges, 2);
    ranges[1].stageFlags |= VERTEX;
    EXPECT(create_shader_with(ranges, 2), "VkShaderCreateInfoEXT-pPushConstantRanges-10063");
}

TEST(push_constant_ranges_of_shader_objects, RULES) {
    try_each_range();
}

TEST(the_same_without_checking_draws, TEST_DRIVER) {
    set_setting("CHECK_DRAWS", "false");
    RESTART(0);
    try_each_range();
}
