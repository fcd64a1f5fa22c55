// Pushing constants, against the ranges of the layout and the device's limit.
#include "support/resources.h"
#include "support/test.h"

#define VERTEX VK_SHADER_STAGE_VERTEX_BIT
#define FRAGMENT VK_SHADER_STAGE_FRAGMENT_BIT
#define INFO(name) "VkPushConstantsInfo-" name
#define EXPECT_PUSH(statement, name) \
    EXPECT(statement, "%s-" name, has_second_form() ? "VkPushConstantsInfo" : "vkCmdPushConstants")

static const uint32_t values[32];

static bool has_second_form(void) {
    return variant != VARIANT_PLAIN && vkCmdPushConstants2KHR;
}

static VkPushConstantsInfo info_of(VkPipelineLayout layout, VkShaderStageFlags stages, uint32_t offset, uint32_t size) {
    return (VkPushConstantsInfo){VK_STRUCTURE_TYPE_PUSH_CONSTANTS_INFO, NULL, layout, stages, offset, size, values};
}

static void push_into(VkCommandBuffer cb, VkPushConstantsInfo info) {
    if (!has_second_form())
        vkCmdPushConstants(cb, info.layout, info.stageFlags, info.offset, info.size, info.pValues);
    else if (variant == VARIANT_SECOND_VERSIONS && vkCmdPushConstants2)
        vkCmdPushConstants2(cb, &info);
    else
        vkCmdPushConstants2KHR(cb, &info);
}
#define PUSH(...) push_into(record(), info_of(__VA_ARGS__))

static VkPipelineLayout layout_with(const VkPushConstantRange *ranges, uint32_t count) {
    return pipeline_layout_from(
        (VkPipelineLayoutCreateInfo){.pushConstantRangeCount = count, .pPushConstantRanges = ranges});
}
#define WITH_RANGES(...) \
    layout_with((VkPushConstantRange[]){__VA_ARGS__}, LENGTH_OF(((VkPushConstantRange[]){__VA_ARGS__})))

TEST(bytes_and_their_stages, ANY_DRIVER | RULES | VARIANTS) {
    VkPipelineLayout layout = WITH_RANGES({FRAGMENT, 16, 32}, {VERTEX, 8, 24});
    PUSH(layout, VERTEX, 8, 8);
    PUSH(layout, VERTEX | FRAGMENT, 16, 16);
    PUSH(layout, FRAGMENT, 44, 4);
    EXPECT_PUSH(PUSH(layout, VERTEX, 0, 16), "offset-01795");
    EXPECT_TEXT("Bytes 0 to 7 are pushed");
    EXPECT_PUSH(PUSH(layout, FRAGMENT, 44, 8), "offset-01795");
    EXPECT_PUSH(PUSH(layout, VERTEX | FRAGMENT, 16, 20), "offset-01795");
    EXPECT_TEXT("bytes 32 to 35");
    EXPECT_PUSH(PUSH(layout, VERTEX, 8, 12), "offset-01796");
    EXPECT_TEXT("bytes 16 to 19");
    EXPECT_PUSH(PUSH(usual_pipeline_layout(), VERTEX, 0, 4), "offset-01795");
}

TEST(all_stages, ANY_DRIVER | RULES | VARIANTS) {
    VkPipelineLayout layout = WITH_RANGES({VK_SHADER_STAGE_ALL, 0, 16});
    PUSH(layout, VK_SHADER_STAGE_ALL, 4, 12);
    EXPECT_PUSH(PUSH(layout, VK_SHADER_STAGE_ALL_GRAPHICS, 4, 12), "offset-01796");
    EXPECT_TEXT("ranges for VK_SHADER_STAGE_ALL.");
    EXPECT_PUSH(PUSH(WITH_RANGES({VERTEX, 0, 16}), VK_SHADER_STAGE_ALL, 0, 16), "offset-01795");
}

// The rules are restated word by word, for every push under every pair of small ranges.
TEST(every_small_push, TEST_DRIVER) {
    enum { WORDS = 4, SPANS = WORDS * (WORDS + 1) / 2 };
    VkPushConstantRange spans[SPANS];
    for (uint32_t first = 0, count = 0; first < WORDS; first++) {
        for (uint32_t words = 1; first + words <= WORDS; words++)
            spans[count++] = (VkPushConstantRange){0, 4 * first, 4 * words};
    }
    VkCommandBuffer cb = record();
    for (uint32_t pair = 0; pair < SPANS * SPANS; pair++) {
        VkPushConstantRange ranges[] = {spans[pair / SPANS], spans[pair % SPANS]};
        ranges[0].stageFlags = VERTEX;
        ranges[1].stageFlags = FRAGMENT;
        VkPipelineLayout layout = layout_with(ranges, 2);
        for (uint32_t choice = 0; choice < 3 * SPANS; choice++) {
            VkShaderStageFlags stages = (VkShaderStageFlags[]){VERTEX, FRAGMENT, VERTEX | FRAGMENT}[choice % 3];
            VkPushConstantRange pushed = spans[choice / 3];
            const char *broken = NULL;
            for (uint32_t byte = pushed.offset; byte < pushed.offset + pushed.size && !broken; byte += 4) {
                VkShaderStageFlags had = 0;
                for (size_t i = 0; i < LENGTH_OF(ranges); i++)
                    had |= byte - ranges[i].offset < ranges[i].size ? ranges[i].stageFlags : 0;
                broken = stages & ~had ? "01795" : had & ~stages ? "01796" : NULL;
            }
            vkCmdPushConstants(cb, layout, stages, pushed.offset, pushed.size, values);
            if (broken)
                TAKE_MESSAGE(0, "vkCmdPushConstants-offset-%s", broken);
            EXPECT_SILENCE();
        }
    }
}

TEST(alignment_and_the_limit, ANY_DRIVER | RULES | VARIANTS) {
    VkPhysicalDeviceProperties properties;
    ((PFN_vkGetPhysicalDeviceProperties)vkGetInstanceProcAddr(session.instance, "vkGetPhysicalDeviceProperties"))(
        session.physical_device, &properties);
    uint32_t last = (properties.limits.maxPushConstantsSize & ~3U) - 4;
    VkPipelineLayout layout = WITH_RANGES({VERTEX, 0, last + 4});
    PUSH(layout, VERTEX, last, 4);
    EXPECT_PUSH(PUSH(layout, VERTEX, 2, 4), "offset-00368");
    EXPECT_PUSH(PUSH(layout, VERTEX, 0, 6), "size-00369");
    EXPECT_PUSH(PUSH(layout, VERTEX, last + 8, 4), "offset-00370");
    EXPECT_PUSH(PUSH(layout, VERTEX, last, 8), "size-00371");
    EXPECT_PUSH(PUSH(layout, VERTEX, 8, UINT32_MAX - 3), "size-00371");
}

TEST(parameters_of_a_push, ANY_DRIVER | RULES | VARIANTS) {
    VkPipelineLayout layout = WITH_RANGES({VERTEX, 0, 16});
    VkPushConstantsInfo info = info_of(layout, VERTEX, 0, 4);
    EXPECT_PUSH(PUSH(layout, 0, 0, 4), "stageFlags-requiredbitmask");
    EXPECT_PUSH(PUSH(layout, VERTEX, 0, 0), "size-arraylength");
    const char *command = has_second_form() ? "vkCmdPushConstants2" : "vkCmdPushConstants";
    EXPECT(push_into(finish(record()), info), "%s-commandBuffer-recording", command);
    EXPECT(push_into(NULL, info), "%s-commandBuffer-parameter", command);
    info.pValues = NULL;
    EXPECT_PUSH(push_into(record(), info), "pValues-parameter");
    DESTROY(PipelineLayout, layout);
    EXPECT_PUSH(PUSH(layout, VERTEX, 0, 4), "layout-parameter");
}

TEST(the_structure_of_the_second_form, RULES) {
    VkPushConstantRange range = {VERTEX, 0, 16};
    VkPipelineLayoutCreateInfo chained = {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, .pushConstantRangeCount = 1,
                                          .pPushConstantRanges = &range};
    VkPushConstantsInfo info = info_of(VK_NULL_HANDLE, VERTEX, 0, 16);
    EXPECT(vkCmdPushConstants2(record(), NULL), "vkCmdPushConstants2-pPushConstantsInfo-parameter");
    EXPECT(vkCmdPushConstants2(record(), &info), INFO("None-09495"));
    RESTART(.more_features = &(VkPhysicalDevicePerStageDescriptorSetFeaturesNV){
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PER_STAGE_DESCRIPTOR_SET_FEATURES_NV,
                .dynamicPipelineLayout = VK_TRUE});
    EXPECT(vkCmdPushConstants2(record(), &info), INFO("layout-09496"));
    info.pNext = &chained;
    vkCmdPushConstants2(record(), &info);
    range.size = 8;
    EXPECT(vkCmdPushConstants2(record(), &info), INFO("offset-01795"));
    info.size = 8;
    VkPipelineLayoutCreateInfo again = chained;
    chained.pNext = &again;
    EXPECT(vkCmdPushConstants2(record(), &info), INFO("sType-unique"));
    again.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO;
    EXPECT(vkCmdPushConstants2(record(), &info), INFO("pNext-pNext"));
    chained.pNext = NULL;
    info.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO;
    EXPECT(vkCmdPushConstants2(record(), &info), INFO("sType-sType"));
}
