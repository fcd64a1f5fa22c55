// Timestamps and their stages.
#include "support/test.h"

static void write_on(bool second_version, uint32_t family, VkPipelineStageFlags2 stage, VkQueryType type) {
    VkQueryPool pool = ready_query_pool(type, 1);
    if (second_version)
        vkCmdWriteTimestamp2(record_on(family), stage, pool, 0);
    else
        vkCmdWriteTimestamp(record_on(family), (VkPipelineStageFlagBits)stage, pool, 0);
}

static void write_at(bool second_version, VkPipelineStageFlags2 stage) {
    write_on(second_version, FAMILY_UNIVERSAL, stage, TIMESTAMP);
}

TEST(pool_type_and_stage_bits, ANY_DRIVER | RULES) {
    write_at(false, VK_PIPELINE_STAGE_TRANSFER_BIT);
    write_at(false, VK_PIPELINE_STAGE_NONE);
    write_at(true, VK_PIPELINE_STAGE_2_NONE);
    write_at(true, VK_PIPELINE_STAGE_2_COPY_BIT);
    EXPECT(write_on(false, 0, TOP, OCCLUSION), "vkCmdWriteTimestamp-queryPool-01416");
    EXPECT(write_on(true, 0, TOP, OCCLUSION), "vkCmdWriteTimestamp2-queryPool-03861");
    EXPECT(write_at(false, 1U << 30), "vkCmdWriteTimestamp-pipelineStage-parameter");
    EXPECT(write_at(false, TOP | BOTTOM), "vkCmdWriteTimestamp-pipelineStage-parameter");
    EXPECT(write_at(true, UINT64_C(1) << 62), "vkCmdWriteTimestamp2-stage-parameter");
    EXPECT(write_at(true, TOP | BOTTOM), "vkCmdWriteTimestamp2-stage-03859");
}

TEST(a_pool_destroyed_between_timestamps, TEST_DRIVER) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 3);
    VkCommandBuffer cb = record();
    vkCmdWriteTimestamp(cb, TOP, pool, 0);
    vkCmdWriteTimestamp(cb, TOP, pool, 1);
    destroy_query_pool(pool);
    EXPECT(vkCmdWriteTimestamp(cb, TOP, pool, 2), "vkCmdWriteTimestamp-queryPool-parameter");
}

TEST(without_synchronization2, ANY_DRIVER | RULES) {
    RESTART(.without = "synchronization2");
    write_at(false, TOP);
    EXPECT(write_at(false, VK_PIPELINE_STAGE_NONE), "vkCmdWriteTimestamp-synchronization2-06489");
    EXPECT(write_at(true, TOP), "vkCmdWriteTimestamp2-synchronization2-03858");
}

TEST(queue_families, RULES) {
    for (int second = 0; second < 2; second++) {
        write_on(second, FAMILY_COMPUTE, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, TIMESTAMP);
        write_on(second, FAMILY_COMPUTE, VK_PIPELINE_STAGE_TRANSFER_BIT, TIMESTAMP);
        write_on(second, FAMILY_TRANSFER, VK_PIPELINE_STAGE_HOST_BIT, TIMESTAMP);
        EXPECT(write_on(second, FAMILY_COMPUTE, VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT, TIMESTAMP), "%s",
               second ? "vkCmdWriteTimestamp2-stage-03860" : "vkCmdWriteTimestamp-pipelineStage-04074");
        EXPECT(write_on(second, FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS, TOP, TIMESTAMP), "%s",
               second ? "vkCmdWriteTimestamp2-timestampValidBits-03863"
                      : "vkCmdWriteTimestamp-timestampValidBits-00829");
    }
}

TEST(stages_that_need_features, RULES) {
    const struct {
        VkPipelineStageFlags2 stage;
        const char *features;
        const char *first_id;
        const char *second_number;
    } stages[] = {
        {VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, "geometryShader", "pipelineStage-04075", "03929"},
        {VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT, "tessellationShader", "pipelineStage-04076", "03930"},
        {VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT, "tessellationShader", "pipelineStage-04076", "03930"},
        {VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT, "conditionalRendering", "pipelineStage-04077", "03931"},
        {VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT, "fragmentDensityMap", "pipelineStage-04078", "03932"},
        {VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT, "transformFeedback", "pipelineStage-04079", "03933"},
        {VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT, "meshShader", "pipelineStage-04080", "03934"},
        {VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT, "taskShader", "pipelineStage-07077", "03935"},
        {VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR, "attachmentFragmentShadingRate shadingRateImage",
         "shadingRateImage-07314", "07316"},
        {VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR, "rayTracingPipeline VK_NV_ray_tracing",
         "rayTracingPipeline-07943", "07946"},
        {VK_PIPELINE_STAGE_2_SUBPASS_SHADING_BIT_HUAWEI, "subpassShading", NULL, "04957"},
        {VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI, "invocationMask", NULL, "04995"},
        {VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR, "accelerationStructure VK_NV_ray_tracing", NULL,
         "10751"},
        {VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR, "rayTracingMaintenance1", NULL, "10752"},
        {VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT, "micromap", NULL, "11541"},
    };
    for (size_t i = 0; i < LENGTH_OF(stages); i++) {
        // Where two things allow the stage, one of them is enough.
        const char *second_choice = strchr(stages[i].features, ' ');
        char first_choice[64];
        (void)snprintf(first_choice, sizeof(first_choice), "%.*s",
                       second_choice ? (int)(second_choice - stages[i].features) : 0, stages[i].features);
        RESTART(.without = first_choice);
        write_at(true, stages[i].stage);
        RESTART(.without = second_choice);
        write_at(!stages[i].first_id, stages[i].stage);

        RESTART(.without = stages[i].features);
        if (stages[i].first_id)
            EXPECT(write_at(false, stages[i].stage), "vkCmdWriteTimestamp-%s", stages[i].first_id);
        EXPECT(write_at(true, stages[i].stage), "vkCmdWriteTimestamp2-stage-%s", stages[i].second_number);
    }
}
