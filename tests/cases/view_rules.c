// What a view and its sampler must be for what a shader does with them: each rule under each command, and near misses.
#include "support/compute.h"
#include "support/draws.h"
#include "support/test.h"

#include "shaders/view_accesses_comp.h"
#include "shaders/view_narrow_writes_spvasm.h"
#include "shaders/view_rare_accesses_frag.h"

#define DOES(function) DRAW_FUNCTION(view_accesses_comp, function)
#define RARELY(function) DRAW_FUNCTION(view_rare_accesses_frag, function)
#define NARROWLY(function) DRAW_FUNCTION(view_narrow_writes_spvasm, function)
#define IMAGE VK_DESCRIPTOR_TYPE_STORAGE_IMAGE
#define TEXELS VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER
#define UNIFORM_TEXELS VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER
#define ATTACHMENT VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT
#define TYPE(name) .view_type = VK_IMAGE_VIEW_TYPE_##name, .is_not_2d = true
#define FORMAT(name) .format = VK_FORMAT_##name
#define DEPTH FORMAT(D16_UNORM), .aspects = VK_IMAGE_ASPECT_DEPTH_BIT
#define ARRAYEDNESS ADVICE("view-arrayedness")
#define FORMAT_DIFFERS ADVICE("storage-format-differs")
#define MAY_NOT_SUIT ADVICE("view-may-not-suit")

typedef enum {
    NEAREST,
    LINEAR_MAG,
    LINEAR_MIN,
    LINEAR_MIPMAP,
    COMPARING,
    UNNORMALIZED,
    CUBIC,
    LEAST_NEAREST, // from here on, they take the minimum
    LEAST_LINEAR,
    LEAST_MIPMAP,
} SamplerKind;

typedef struct {
    const char *id; // after the command's name, if it has that; NULL if the view suits
    DrawCode code;
    VkDescriptorType type;
    TextureOptions view;
    SamplerKind sampler;
} Row;

// Drivers have these formats' features as the test driver does here.
static const Row rows_for_any_driver[] = {
    {NULL, DOES(sample_plane), COMBINED, {0}, LINEAR_MAG},
    {NULL, DOES(sample_cube), COMBINED, {TYPE(CUBE)}, LINEAR_MIPMAP},
    {NULL, DOES(sample_volume), COMBINED, {TYPE(3D)}},
    {"viewType-07752", DOES(sample_plane), COMBINED, {TYPE(CUBE)}},
    {"viewType-07752", DOES(sample_volume), COMBINED},
    {"viewType-07752", DOES(store), IMAGE, {TYPE(1D)}},
    {NULL, DOES(measure), COMBINED, {TYPE(3D), FORMAT(R32_UINT)}, LINEAR_MAG},
    {"format-07753", DOES(sample_plane), COMBINED, {FORMAT(R8G8B8A8_UINT)}},
    {"format-07753", DOES(sample_integers), COMBINED, {FORMAT(R8G8B8A8_SINT)}},
    {"format-07753", DOES(fetch_texel), UNIFORM_TEXELS, {FORMAT(R32_UINT)}},
    {NULL, DOES(fetch_texel), UNIFORM_TEXELS, {FORMAT(R32_SFLOAT)}},
    {NULL, DOES(sample_plane), COMBINED, {FORMAT(R8G8B8A8_SNORM)}},
    {"RuntimeSpirv-samples-08725", DOES(fetch_with_offset), COMBINED, {.samples = VK_SAMPLE_COUNT_4_BIT}},
    {"RuntimeSpirv-samples-08726", DOES(fetch_sample), COMBINED},
    {NULL, DOES(fetch_sample), COMBINED, {.samples = VK_SAMPLE_COUNT_4_BIT}},
    {"None-06479", DOES(compare), COMBINED, {0}, COMPARING},
    {"None-06479", DOES(gather_and_compare), COMBINED, {0}, COMPARING},
    {NULL, DOES(compare), COMBINED, {DEPTH}, COMPARING},

    {"magFilter-04553", DOES(sample_integers), COMBINED, {FORMAT(R8G8B8A8_UINT)}, LINEAR_MAG},
    {"magFilter-04553", DOES(sample_integers), COMBINED, {FORMAT(R8G8B8A8_UINT)}, LINEAR_MIN},
    {"mipmapMode-04770", DOES(sample_integers), COMBINED, {FORMAT(R8G8B8A8_UINT)}, LINEAR_MIPMAP},
    {NULL, DOES(sample_integers), COMBINED, {FORMAT(R8G8B8A8_UINT)}},
    {NULL, DOES(gather_integers), COMBINED, {FORMAT(R8G8B8A8_UINT)}, LINEAR_MAG},

    {NULL, DOES(sample_plane), COMBINED, {0}, UNNORMALIZED},
    {"None-08609", DOES(sample_planes), COMBINED, {TYPE(2D_ARRAY)}, UNNORMALIZED},
    {"None-08609", DOES(sample_volume), COMBINED, {TYPE(3D)}, UNNORMALIZED},
    {"unnormalizedCoordinates-09635", DOES(sample_plane), COMBINED, {.levels = 2}, UNNORMALIZED},
    {NULL, DOES(fetch_with_offset), COMBINED, {.levels = 2}, UNNORMALIZED},
    {"None-08610", DOES(sample_projected), COMBINED, {0}, UNNORMALIZED},
    {"None-08610", DOES(compare), COMBINED, {DEPTH}, UNNORMALIZED},
    {NULL, DOES(sample_projected), COMBINED, {.levels = 2}},
    {"None-08611", DOES(sample_with_offset), COMBINED, {0}, UNNORMALIZED},
    {NULL, DOES(sample_with_offset), COMBINED},

    {"None-02691", DOES(count), IMAGE, {FORMAT(R8G8B8A8_UINT)}},
    {NULL, DOES(count), IMAGE, {FORMAT(R32_UINT)}},
    {"None-07888", DOES(count_texel), TEXELS, {FORMAT(R8G8B8A8_UINT)}},
    {NULL, DOES(count_texel), TEXELS, {FORMAT(R32_UINT)}},
    {"OpImageWrite-08795", NARROWLY(write_one), IMAGE, {FORMAT(R32G32_SFLOAT)}},
    {"OpImageWrite-08795", NARROWLY(write_three), IMAGE},
    {NULL, NARROWLY(write_one), IMAGE, {FORMAT(R32_SFLOAT)}},
    {NULL, NARROWLY(write_three), IMAGE, {FORMAT(R32G32_SFLOAT)}},
    {"OpImageWrite-04469", NARROWLY(write_one_to_texel), TEXELS},
    {NULL, NARROWLY(write_one_to_texel), TEXELS, {FORMAT(R32_SFLOAT)}},

    {ARRAYEDNESS, DOES(sample_planes), COMBINED},
    {ARRAYEDNESS, DOES(store), IMAGE, {TYPE(2D_ARRAY)}},
    {NULL, DOES(sample_planes), COMBINED, {TYPE(2D_ARRAY)}},
    {FORMAT_DIFFERS, DOES(store), IMAGE, {FORMAT(R8G8B8A8_SNORM)}},
    {FORMAT_DIFFERS, DOES(store_texel), TEXELS, {FORMAT(R32_SFLOAT)}},
    {NULL, DOES(store), IMAGE},
    {NULL, DOES(store_texel), TEXELS},
    // A warning hides no error.
    {"magFilter-04553", DOES(sample_integers), COMBINED, {TYPE(2D_ARRAY), FORMAT(R8G8B8A8_UINT)}, LINEAR_MAG},
};

#define ONE_LAYER_ALIASES .flags = VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR

static const Row rows_for_the_test_driver[] = {
    {"magFilter-09598", DOES(sample_plane), COMBINED, {FORMAT(R16_SFLOAT)}, LEAST_LINEAR},
    {"mipmapMode-09599", DOES(sample_plane), COMBINED, {FORMAT(R16_SFLOAT)}, LEAST_MIPMAP},
    {NULL, DOES(sample_plane), COMBINED, {FORMAT(R16_SFLOAT)}, LEAST_NEAREST},
    {NULL, DOES(sample_plane), COMBINED, {FORMAT(R16_SFLOAT)}, LINEAR_MAG},
    {NULL, DOES(sample_plane), COMBINED, {.format = DRIVER_UNFILTERED_FORMAT}, LEAST_LINEAR},
    {NULL, DOES(sample_plane), COMBINED, {.format = DRIVER_UNFILTERED_FORMAT}, LEAST_MIPMAP},
    {"None-02692", DOES(sample_plane), COMBINED, {FORMAT(R16_SFLOAT)}, CUBIC},
    {"None-02693", DOES(sample_volume), COMBINED, {TYPE(3D)}, CUBIC},
    {"None-02693", DOES(sample_cube), COMBINED, {TYPE(CUBE)}, CUBIC},
    {NULL, DOES(sample_planes), COMBINED, {TYPE(2D_ARRAY)}, CUBIC},
    {"None-08610", RARELY(sample_implicitly), COMBINED, {0}, UNNORMALIZED},
    {NULL, RARELY(sample_implicitly), COMBINED},
    {NULL, RARELY(query_level), COMBINED, {.format = DRIVER_UNFILTERED_FORMAT}, LINEAR_MAG},

    {"OpTypeImage-07027", RARELY(write_any), IMAGE, {FORMAT(R16_SFLOAT)}},
    {"OpTypeImage-07028", RARELY(read_any), IMAGE, {FORMAT(R16_UNORM)}},
    {"OpTypeImage-07029", RARELY(write_any_texel), TEXELS, {FORMAT(R16_SFLOAT)}},
    {"OpTypeImage-07030", RARELY(read_any_texel), TEXELS, {FORMAT(R16_UNORM)}},
    {NULL, RARELY(write_any), IMAGE, {FORMAT(R16_UNORM)}},
    {NULL, RARELY(read_any), IMAGE, {FORMAT(R16_SFLOAT)}},
    {NULL, RARELY(write_any_texel), TEXELS, {FORMAT(R16_UNORM)}},
    {NULL, RARELY(read_any_texel), TEXELS, {FORMAT(R16_SFLOAT)}},
    {"OpImageWrite-08796", NARROWLY(write_one), IMAGE, {FORMAT(A8_UNORM)}},
    {"OpImageWrite-08796", NARROWLY(write_three), IMAGE, {FORMAT(A8_UNORM)}},
    {NULL, RARELY(write_any), IMAGE, {FORMAT(A8_UNORM)}},

    {"SampledType-04470", DOES(count), IMAGE, {FORMAT(R64_UINT)}},
    {"SampledType-04471", RARELY(count_wide), IMAGE, {FORMAT(R32_UINT)}},
    {"SampledType-04472", DOES(count_texel), TEXELS, {FORMAT(R64_UINT)}},
    {"SampledType-04473", RARELY(count_wide_texel), TEXELS, {FORMAT(R32_UINT)}},
    {NULL, RARELY(count_wide), IMAGE, {FORMAT(R64_UINT)}},
    {NULL, RARELY(count_wide_texel), TEXELS, {FORMAT(R64_UINT)}},

    {NULL, RARELY(read_attachment), ATTACHMENT, {TYPE(2D_ARRAY), FORMAT(R16_UNORM)}},
    {"format-07753", RARELY(read_attachment), ATTACHMENT, {FORMAT(R32_UINT)}},
    {NULL, DOES(sample_planes), COMBINED, {ONE_LAYER_ALIASES}},
    {NULL, DOES(sample_plane), COMBINED, {TYPE(2D_ARRAY), ONE_LAYER_ALIASES}},
    {ARRAYEDNESS, DOES(sample_plane), COMBINED, {TYPE(2D_ARRAY), ONE_LAYER_ALIASES, .layers = 2}},
};

static void take_features_away(VkFormat format, VkFormatProperties3 *features) {
    VkFormatFeatureFlags2 lacking = 0;
    if (format == VK_FORMAT_R8G8B8A8_UINT)
        lacking = VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT | VK_FORMAT_FEATURE_2_STORAGE_IMAGE_ATOMIC_BIT |
                  VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_ATOMIC_BIT;
    else if (format == VK_FORMAT_R16_SFLOAT)
        lacking = VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_MINMAX_BIT |
                  VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_CUBIC_BIT_EXT |
                  VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT;
    else if (format == VK_FORMAT_R16_UNORM || format == VK_FORMAT_R8G8B8A8_UNORM)
        lacking = VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT;
    features->optimalTilingFeatures &= ~lacking;
    features->bufferFeatures &= ~lacking;
}

static VkSampler sampler_of_kind(SamplerKind kind) {
    static const VkSamplerReductionModeCreateInfo least = {VK_STRUCTURE_TYPE_SAMPLER_REDUCTION_MODE_CREATE_INFO, NULL,
                                                           VK_SAMPLER_REDUCTION_MODE_MIN};
    return new_sampler((VkSamplerCreateInfo){
        .pNext = kind >= LEAST_NEAREST ? &least : NULL,
        .magFilter = kind == CUBIC                                ? VK_FILTER_CUBIC_EXT
                     : kind == LINEAR_MAG || kind == LEAST_LINEAR ? VK_FILTER_LINEAR
                                                                  : VK_FILTER_NEAREST,
        .minFilter = kind == LINEAR_MIN ? VK_FILTER_LINEAR : VK_FILTER_NEAREST,
        .mipmapMode = kind == LINEAR_MIPMAP || kind == LEAST_MIPMAP ? VK_SAMPLER_MIPMAP_MODE_LINEAR
                                                                    : VK_SAMPLER_MIPMAP_MODE_NEAREST,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = kind == COMPARING,
        .unnormalizedCoordinates = kind == UNNORMALIZED});
}

static Scene scene_of_row(const Row *row, const DrawCommand *command) {
    Scene scene = SCENE(command, row->code, {{0, row->type, 1}}, .is_blank = true);
    TextureOptions options = row->view;
    if (row->type == TEXELS || row->type == UNIFORM_TEXELS) {
        VkBuffer buffer = bound_buffer(64,
                                       row->type == TEXELS ? VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT
                                                           : VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT,
                                       NULL);
        VkBufferView view = new_buffer_view(buffer, image_info(options).format);
        apply_write((VkWriteDescriptorSet){VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, scene.sets[0], 0, 0, 1,
                                           row->type, .pTexelBufferView = &view});
        return scene;
    }
    options.usage = row->type == IMAGE        ? VK_IMAGE_USAGE_STORAGE_BIT
                    : row->type == ATTACHMENT ? VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
                                              : VK_IMAGE_USAGE_SAMPLED_BIT;
    scene_write(&scene, 0, 0, new_texture(options).view, sampler_of_kind(row->sampler));
    return scene;
}

static void try_row(const Row *row, const DrawCommand *command) {
    Scene scene = scene_of_row(row, command);
    bool is_warning = row->id && strstr(row->id, "WARNING");
    if (!row->id)
        scene_draw(&scene, record());
    else if (!is_warning && !is_direct(command))
        EXPECT(scene_draw(&scene, record()), MAY_NOT_SUIT);
    else if (is_warning || strstr(row->id, "RuntimeSpirv"))
        EXPECT(scene_draw(&scene, record()), "%s", row->id);
    else
        EXPECT(scene_draw(&scene, record()), "%s-%s", command->name, row->id);
    EXPECT_SILENCE();
}

static void try_rows(const Row *rows, size_t count, const DrawCommand *command) {
    if (session.driver)
        session.driver->edit_format = take_features_away;
    for (size_t i = 0; i < count; i++) {
        if (rows[i].type != ATTACHMENT || command->kind == VERTEX_DRAW || command->kind == MESH_DRAW)
            try_row(&rows[i], command);
        destroy_objects();
    }
}

TEST(each_rule_under_each_command, RULES) {
    FOR_EACH_DRAW (command) {
        try_rows(rows_for_any_driver, LENGTH_OF(rows_for_any_driver), command);
        try_rows(rows_for_the_test_driver, LENGTH_OF(rows_for_the_test_driver), command);
    }
}

TEST(the_common_rules_on_any_driver, ANY_DRIVER) {
    try_rows(rows_for_any_driver, LENGTH_OF(rows_for_any_driver), &draw_commands[DISPATCH]);
}

TEST(the_extension_lets_any_view_type_be_filtered_cubically, TEST_DRIVER) {
    session.driver->extension = "VK_EXT_filter_cubic";
    RESTART(.extension = session.driver->extension);
    try_row(&(Row){NULL, DOES(sample_volume), COMBINED, {TYPE(3D)}, CUBIC}, &draw_commands[DISPATCH]);
}

TEST(a_message_says_what_the_view_is_and_what_the_shader_wants, TEST_DRIVER) {
    const DrawCommand *command = &draw_commands[DISPATCH];
    try_row(&(Row){"viewType-07752", DOES(sample_cube), COMBINED}, command);
    EXPECT_TEXT("which is 2D, but the variable is a cube");
    try_row(&(Row){"SampledType-04471", RARELY(count_wide), IMAGE, {FORMAT(R32_UINT)}}, command);
    EXPECT_TEXT("which is of 32 bits or fewer, but the variable is of 64 bits");
    try_row(&(Row){ARRAYEDNESS, DOES(sample_planes), COMBINED}, command);
    EXPECT_TEXT("which is not arrayed, but the variable is arrayed");
    try_row(&(Row){FORMAT_DIFFERS, DOES(store), IMAGE, {FORMAT(R32_SFLOAT)}}, command);
    EXPECT_TEXT("(VK_FORMAT_R32_SFLOAT)");
    EXPECT_TEXT("declares, VK_FORMAT_R8G8B8A8_UNORM");
}

static void let_colors_be_compared(VkFormat format, VkFormatProperties3 *features) {
    features->optimalTilingFeatures |= VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT;
}

TEST(comparison_is_judged_before_the_wide_flags_too, RULES) {
    static const struct {
        uint32_t driver_version;
        const char *offered;
        bool has_wide_flags;
    } drivers[] = {{VK_API_VERSION_1_3, NULL, true},
                   {VK_API_VERSION_1_1, "VK_KHR_format_feature_flags2", true},
                   {VK_API_VERSION_1_1}};
    const DrawCommand *command = &draw_commands[DISPATCH];
    for (size_t i = 0; i < LENGTH_OF(drivers); i++) {
        *session.driver = (TestDriver){.api_version = drivers[i].driver_version, .extension = drivers[i].offered};
        RESTART(.api_version = VK_API_VERSION_1_1);
        try_row(&(Row){"None-06479", DOES(compare), COMBINED, {0}, COMPARING}, command);
        try_row(&(Row){NULL, DOES(compare), COMBINED, {DEPTH}, COMPARING}, command);
        session.driver->edit_format = let_colors_be_compared;
        try_row(&(Row){drivers[i].has_wide_flags ? NULL : "None-06479", DOES(compare), COMBINED, {0}, COMPARING},
                command);
    }
}

TEST(before_the_wide_flags_a_feature_allows_storage_without_a_format, RULES) {
    session.driver->api_version = VK_API_VERSION_1_2;
    RESTART(0);
    try_row(&(Row){"OpTypeImage-07027", RARELY(write_any), IMAGE}, &draw_commands[DISPATCH]);
    try_row(&(Row){NULL, RARELY(write_any_texel), TEXELS}, &draw_commands[DISPATCH]);
}

TEST(an_index_stays_within_the_allocated_count, RULES) {
    FOR_EACH_DRAW (command) {
        for (uint32_t allocated = 1; allocated <= 2; allocated++) {
            Scene scene =
                SCENE(command, DOES(sample_second), {{0}, {1, COMBINED, 4, VARIABLE}}, .variable_count = allocated);
            scene_write(&scene, 1, allocated - 1, scene.albedo.view, scene.sampler);
            if (allocated == 1 && is_direct(command))
                EXPECT(scene_draw(&scene, record()), "%s-None-10068", command->name);
            else
                scene_draw(&scene, record());
        }
    }
}

TEST(an_image_is_in_its_descriptors_layout, RULES) {
    static const struct {
        const char *id;
        DrawCode code;
        VkDescriptorType type;
    } rows[] = {{"imageLayout-00344", DOES(sample_plane), COMBINED}, {"None-09600", DOES(store), IMAGE}};
    set_setting("CHECK_IMAGE_LAYOUTS", "true");
    RESTART(0);
    FOR_EACH_DRAW (command) {
        for (size_t i = 0; i < LENGTH_OF(rows); i++) {
            Scene scene = SCENE(command, rows[i].code, {{0, rows[i].type, 1}}, .is_blank = true);
            scene_write(&scene, 0, 0, scene.albedo.view, scene.sampler);
            MUST(submit(finish(scene_draw(&scene, record()))));
            VkCommandBuffer cb = record();
            record_transition(cb, scene.albedo.image, VK_IMAGE_LAYOUT_GENERAL,
                              VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
            finish(scene_draw(&scene, cb));
            if (is_direct(command))
                EXPECT(submit(cb), "%s-%s", command->name, rows[i].id);
            else
                EXPECT(submit(cb), ADVICE("image-layout-may-differ"));
        }
    }
}
