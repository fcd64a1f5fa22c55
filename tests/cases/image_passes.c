// The layouts of attachments, in render passes and dynamic rendering, and of the images that are presented.
#include "support/heap.h"
#include "support/image_layouts.h"
#include "support/test.h"

#include "shaders/layout_input_frag.h"
#include "shaders/layout_triangle_vert.h"

#define WRONG_INITIAL_LAYOUT \
    (variant == VARIANT_PLAIN ? "vkCmdBeginRenderPass-initialLayout-00900" \
                              : "vkCmdBeginRenderPass2-initialLayout-03100")
#define OF_RENDERING(number) "vkCmdBeginRendering-pRenderingInfo-" number
#define WRONG_PRESENT "VkPresentInfoKHR-pImageIndices-01430"

// A render pass with one attachment, by the variant. All zero has one subpass, which does not name it.
typedef struct {
    const Picture *picture;
    VkImageLayout initial;
    VkImageLayout final;
    VkImageLayout drawn[2]; // as each subpass's target, if not UNDEFINED
    VkImageLayout input[2]; // as its input attachment
    bool has_two_subpasses;
    uint32_t view_masks[2];
    VkAttachmentDescriptionFlags flags;
    VkImageLayout stencil[3]; // initial, drawn and final, of the second version
    Portion portion;          // of its view
    uint32_t layers;          // of its framebuffer; 0 for one
    bool is_imageless;
} PassOptions;

typedef struct {
    PassOptions options;
    VkRenderPass pass;
    VkFramebuffer framebuffer;
    VkImageView view;
} Pass;

static bool has_depth(const Picture *picture) {
    return range_of(picture, (Portion){0}).aspectMask & DEPTH;
}

static VkResult create_first_version(const PassOptions *options, VkRenderPass *pass) {
    uint32_t count = 1 + options->has_two_subpasses;
    VkAttachmentReference drawn[2];
    VkAttachmentReference input[2];
    VkSubpassDescription subpasses[2];
    for (uint32_t i = 0; i < count; i++) {
        drawn[i] = (VkAttachmentReference){options->drawn[i] ? 0 : VK_ATTACHMENT_UNUSED, options->drawn[i]};
        input[i] = (VkAttachmentReference){0, options->input[i]};
        subpasses[i] =
            (VkSubpassDescription){.inputAttachmentCount = options->input[i] != UNDEFINED,
                                   .pInputAttachments = &input[i],
                                   .colorAttachmentCount = !has_depth(options->picture),
                                   .pColorAttachments = &drawn[i],
                                   .pDepthStencilAttachment = has_depth(options->picture) ? &drawn[i] : NULL};
    }
    VkAttachmentDescription attachment = {options->flags,
                                          options->picture->options.format,
                                          VK_SAMPLE_COUNT_1_BIT,
                                          VK_ATTACHMENT_LOAD_OP_DONT_CARE,
                                          .stencilLoadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE,
                                          .initialLayout = options->initial,
                                          .finalLayout = options->final};
    VkRenderPassMultiviewCreateInfo views = {VK_STRUCTURE_TYPE_RENDER_PASS_MULTIVIEW_CREATE_INFO, NULL, count,
                                             options->view_masks};
    VkRenderPassCreateInfo info = {
        VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO, &views, 0, 1, &attachment, count, subpasses};
    return vkCreateRenderPass(session.device, &info, NULL, pass);
}

static VkResult create_second_version(const PassOptions *options, VkRenderPass *pass) {
    uint32_t count = 1 + options->has_two_subpasses;
    VkAttachmentReferenceStencilLayout stencil_drawn = {VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_STENCIL_LAYOUT, NULL,
                                                        options->stencil[1]};
    VkAttachmentDescriptionStencilLayout stencil = {VK_STRUCTURE_TYPE_ATTACHMENT_DESCRIPTION_STENCIL_LAYOUT, NULL,
                                                    options->stencil[0], options->stencil[2]};
    VkAttachmentReference2 drawn[2];
    VkAttachmentReference2 input[2];
    VkSubpassDescription2 subpasses[2];
    for (uint32_t i = 0; i < count; i++) {
        drawn[i] = (VkAttachmentReference2){VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_2,
                                            options->stencil[1] ? &stencil_drawn : NULL,
                                            options->drawn[i] ? 0 : VK_ATTACHMENT_UNUSED, options->drawn[i]};
        input[i] = (VkAttachmentReference2){VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_2, NULL, 0, options->input[i],
                                            VK_IMAGE_ASPECT_COLOR_BIT};
        subpasses[i] =
            (VkSubpassDescription2){.sType = VK_STRUCTURE_TYPE_SUBPASS_DESCRIPTION_2,
                                    .viewMask = options->view_masks[i],
                                    .inputAttachmentCount = options->input[i] != UNDEFINED,
                                    .pInputAttachments = &input[i],
                                    .colorAttachmentCount = !has_depth(options->picture),
                                    .pColorAttachments = &drawn[i],
                                    .pDepthStencilAttachment = has_depth(options->picture) ? &drawn[i] : NULL};
    }
    VkAttachmentDescription2 attachment = {VK_STRUCTURE_TYPE_ATTACHMENT_DESCRIPTION_2,
                                           options->stencil[2] ? &stencil : NULL,
                                           options->flags,
                                           options->picture->options.format,
                                           VK_SAMPLE_COUNT_1_BIT,
                                           VK_ATTACHMENT_LOAD_OP_DONT_CARE,
                                           .stencilLoadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE,
                                           .initialLayout = options->initial,
                                           .finalLayout = options->final};
    VkRenderPassCreateInfo2 info = {
        VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO_2, NULL, 0, 1, &attachment, count, subpasses};
    return vkCreateRenderPass2(session.device, &info, NULL, pass);
}

static Pass new_pass(PassOptions options) {
    Pass pass = {options, .view = picture_view(options.picture, options.portion, NULL)};
    MUST((variant == VARIANT_PLAIN && !options.stencil[2] ? create_first_version : create_second_version)(&options,
                                                                                                          &pass.pass));
    keep(VK_OBJECT_TYPE_RENDER_PASS, HANDLE_KEY(pass.pass));
    VkFramebufferAttachmentImageInfo image = {.sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_ATTACHMENT_IMAGE_INFO,
                                              .usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
                                                       VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT,
                                              .width = 4,
                                              .height = 4,
                                              .layerCount = 1,
                                              .viewFormatCount = 1,
                                              .pViewFormats = &options.picture->options.format};
    VkFramebufferAttachmentsCreateInfo images = {VK_STRUCTURE_TYPE_FRAMEBUFFER_ATTACHMENTS_CREATE_INFO, NULL, 1,
                                                 &image};
    VkFramebufferCreateInfo info = {VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO, NULL, 0, pass.pass, 1, &pass.view, 4, 4,
                                    options.layers ? options.layers : 1};
    if (options.is_imageless) {
        info.pNext = &images;
        info.flags = VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT;
        info.pAttachments = (const VkImageView *)(uintptr_t)8; // NOLINT(performance-no-int-to-ptr): it is ignored
    }
    MUST(vkCreateFramebuffer(session.device, &info, NULL, &pass.framebuffer));
    keep(VK_OBJECT_TYPE_FRAMEBUFFER, HANDLE_KEY(pass.framebuffer));
    return pass;
}
#define PASS(...) new_pass((PassOptions){__VA_ARGS__})

static const VkSubpassEndInfo subpass_end = {VK_STRUCTURE_TYPE_SUBPASS_END_INFO};

// Returns the command buffer.
static VkCommandBuffer begin_pass(VkCommandBuffer cb, const Pass *pass) {
    const VkSubpassContents contents = VK_SUBPASS_CONTENTS_INLINE;
    VkRenderPassAttachmentBeginInfo views = {VK_STRUCTURE_TYPE_RENDER_PASS_ATTACHMENT_BEGIN_INFO, NULL, 1, &pass->view};
    VkRenderPassBeginInfo info = {VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO, pass->options.is_imageless ? &views : NULL,
                                  pass->pass, pass->framebuffer, .renderArea.extent = {4, 4}};
    if (variant == VARIANT_PLAIN)
        vkCmdBeginRenderPass(cb, &info, contents);
    else
        vkCmdBeginRenderPass2(cb, &info, &(VkSubpassBeginInfo){VK_STRUCTURE_TYPE_SUBPASS_BEGIN_INFO, NULL, contents});
    return cb;
}

static void next_subpass(VkCommandBuffer cb, VkSubpassContents contents) {
    if (variant == VARIANT_PLAIN)
        vkCmdNextSubpass(cb, contents);
    else
        vkCmdNextSubpass2(cb, &(VkSubpassBeginInfo){VK_STRUCTURE_TYPE_SUBPASS_BEGIN_INFO, NULL, contents},
                          &subpass_end);
}

static VkCommandBuffer leave(VkCommandBuffer cb) {
    if (variant == VARIANT_PLAIN)
        vkCmdEndRenderPass(cb);
    else
        vkCmdEndRenderPass2(cb, &subpass_end);
    return finish(cb);
}

static VkCommandBuffer pass_work(Pass pass) {
    VkCommandBuffer cb = begin_pass(record(), &pass);
    if (pass.options.has_two_subpasses)
        next_subpass(cb, VK_SUBPASS_CONTENTS_INLINE);
    return leave(cb);
}
#define PASSING(...) pass_work(PASS(__VA_ARGS__))

TEST(a_pass_ends_in_its_final_layout, ANY_DRIVER | VARIANTS | RULES) {
    CHECK_LAYOUTS(.without = "maintenance9");
    NEEDS("imagelessFramebuffer");
    enum { DRAWN, UNUSED, IMAGELESS, ONE_SLICE, DEPTH_VIEW, SHAPES };
    for (int shape = 0; shape < SHAPES; shape++) {
        Picture x = PICTURE(GENERAL, .slices = shape == ONE_SLICE ? 4 : 0,
                            .format = shape == DEPTH_VIEW ? DEPTH_AND_STENCIL : 0);
        VkCommandBuffer cb =
            PASSING(&x, GENERAL, READABLE, {shape == UNUSED ? UNDEFINED : GENERAL},
                    .portion = {shape == ONE_SLICE ? 2 : 0, 1, .aspects = shape == DEPTH_VIEW ? DEPTH : 0},
                    .is_imageless = shape == IMAGELESS);
        MUST(SUBMIT(.run = {cb, READING(&x, READABLE, .aspects = shape == DEPTH_VIEW ? STENCIL : 0)}));
        EXPECT(submit(cb), "%s", WRONG_INITIAL_LAYOUT);
        EXPECT_TEXT("the initial layout of attachment 0 is VK_IMAGE_LAYOUT_GENERAL");
        EXPECT_TEXT("still in VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, where vkCmdEndRenderPass");
    }
}

TEST(a_shadow_map_that_stays_an_attachment, ANY_DRIVER | VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(.layers = 2, .format = VK_FORMAT_D16_UNORM);
    name_object(VK_OBJECT_TYPE_IMAGE, HANDLE_KEY(x.image), "shadow map");
    MUST(submit(PASSING(&x, UNDEFINED, DEPTH_READABLE, {DEPTH_TARGET}, .portion = {0, 1})));
    MUST(submit(PASSING(&x, UNDEFINED, DEPTH_TARGET, {DEPTH_TARGET}, .portion = {1, 1})));
    EXPECT(submit(READING(&x, DEPTH_READABLE, 0)), WRONG_READ);
    EXPECT_TEXT("VkImage 'shadow map', layer 1, is still in VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL, where "
                "vkCmdEndRenderPass");
}

TEST(only_the_rendered_layers_move, VARIANTS) {
    CHECK_LAYOUTS(0);
    static const struct {
        uint32_t view_masks[2];
        uint32_t layers;
        uint64_t moved;
    } rows[] = {
        {{5, 5}, 1, 5}, {{2, 8}, 1, 10}, {{1U << 31, 3}, 1, 0x80000003}, {{0, 0}, 2, 3}, {{0, 0}, 34, 0x3FFFFFFFF}};
    enum { FIRST = 1, LAYERS = 34 };
    for (size_t i = 0; i < LENGTH_OF(rows); i++) {
        Picture x = PICTURE(COPY_TARGET, .layers = FIRST + LAYERS + 1);
        for (uint32_t layer = 0; layer < LAYERS; layer++) { // the others' initial layout is not judged
            if (rows[i].moved >> layer & 1)
                MUST(submit(MOVING(&x, COPY_TARGET, READABLE, {FIRST + layer, 1})));
        }
        MUST(submit(PASSING(&x, READABLE, GENERAL, {COLOR_TARGET}, .has_two_subpasses = true,
                            .view_masks = {rows[i].view_masks[0], rows[i].view_masks[1]}, .portion = {FIRST, LAYERS},
                            .layers = rows[i].layers)));
        for (uint32_t layer = 0; layer < FIRST + LAYERS + 1; layer++) {
            VkCommandBuffer read = READING(&x, READABLE, layer, 1);
            if (layer < FIRST || layer >= FIRST + LAYERS || rows[i].moved >> (layer - FIRST) & 1)
                EXPECT(submit(read), WRONG_READ);
            else
                MUST(submit(read));
        }
    }
}

TEST(several_runs_of_views_are_one_fault, VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(GENERAL, .layers = 3, .format = DEPTH_AND_STENCIL);
    EXPECT(submit(PASSING(&x, DEPTH_TARGET, GENERAL, {DEPTH_TARGET}, .view_masks = {5})), "%s", WRONG_INITIAL_LAYOUT);
}

TEST(stencil_may_have_layouts_of_its_own, ANY_DRIVER) {
    CHECK_LAYOUTS(0);
    NEEDS("separateDepthStencilLayouts");
    const VkImageLayout depth = VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL;
    const VkImageLayout stencil = VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL;
    Picture x = PICTURE(DEPTH_TARGET, .format = DEPTH_AND_STENCIL);
    VkCommandBuffer cb = PASSING(&x, depth, depth, {depth}, .stencil = {stencil, stencil, READABLE});
    MUST(SUBMIT(.run = {cb, READING(&x, READABLE, .aspects = STENCIL)}));
    EXPECT(submit(READING(&x, READABLE, .aspects = DEPTH)), WRONG_READ);
    EXPECT(submit(cb), "%s", WRONG_INITIAL_LAYOUT);
    EXPECT_TEXT("the stencil aspect");

    Picture no_stencil = PICTURE(DEPTH_TARGET, .format = VK_FORMAT_D16_UNORM);
    MUST(submit(PASSING(&no_stencil, depth, READABLE, {depth}, .stencil = {GENERAL, stencil, GENERAL})));
    MUST(submit(READING(&no_stencil, READABLE, 0)));
}

TEST(an_attachment_that_may_alias_is_not_known, VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(0);
    MUST(submit(PASSING(&x, UNDEFINED, GENERAL, {COLOR_TARGET}, .flags = VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT)));
    MUST(submit(READING(&x, READABLE, 0)));
}

TEST(a_pass_moves_slices_apart_with_maintenance9, VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(GENERAL, .slices = 2);
    for (uint32_t slice = 0; slice < 2; slice++)
        MUST(submit(PASSING(&x, GENERAL, READABLE, {COLOR_TARGET}, .portion = {slice, 1})));
    MUST(submit(PASSING(&x, READABLE, GENERAL, {COLOR_TARGET}, .portion = {0, 2}, .layers = 2)));
    EXPECT(submit(READING(&x, READABLE, 0)), WRONG_READ);
}

// Of a pipeline that reads the attachment as its input. It has only the state that the layer reads.
typedef struct {
    VkPipelineLayout layout;
    VkPipeline pipeline;
    VkDescriptorSet set;
} InputReader;

static InputReader new_input_reader(const Pass *pass, uint32_t subpass, VkImageLayout layout) {
    const VkDescriptorType type = VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
    VkDescriptorSetLayout set_layout = LAYOUT({0, type, 1, .stages = VK_SHADER_STAGE_FRAGMENT_BIT});
    InputReader reader = {new_pipeline_layout(&set_layout, 1), .set = set_with(set_layout, 0, 0)};
    VkImageViewCreateInfo view = view_info(pass->options.picture->image, (TextureOptions){0});
    apply_write(write_of_images(reader.set, 0, 0, 1, type, &(VkDescriptorImageInfo){0, new_view(&view), layout}));
    VkPipelineShaderStageCreateInfo stages[] = {
        new_draw_stage(VK_SHADER_STAGE_VERTEX_BIT, (DrawCode)DRAW_CODE(layout_triangle_vert)),
        new_draw_stage(VK_SHADER_STAGE_FRAGMENT_BIT, (DrawCode)DRAW_CODE(layout_input_frag))};
    VkGraphicsPipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .stageCount = LENGTH_OF(stages),
        .pStages = stages,
        .pRasterizationState =
            &(VkPipelineRasterizationStateCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO},
        .layout = reader.layout,
        .renderPass = pass->pass,
        .subpass = subpass};
    MUST(vkCreateGraphicsPipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, &reader.pipeline));
    keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(reader.pipeline));
    return reader;
}

static void bind_input_reader(VkCommandBuffer cb, InputReader reader) {
    vkCmdBindPipeline(cb, VK_PIPELINE_BIND_POINT_GRAPHICS, reader.pipeline);
    vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_GRAPHICS, reader.layout, 0, 1, &reader.set, 0, NULL);
}

// The second subpass reads the attachment, through a descriptor with that layout.
static VkCommandBuffer input_work(PassOptions options, VkImageLayout layout) {
    Picture x = PICTURE(.more_usage = VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT);
    options.picture = &x;
    options.final = COPY_TARGET;
    options.has_two_subpasses = true;
    Pass pass = new_pass(options);
    bool in_secondary = variant == VARIANT_ALIASES;
    VkCommandBuffer cb = begin_pass(record(), &pass);
    next_subpass(cb, in_secondary ? VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS : VK_SUBPASS_CONTENTS_INLINE);
    VkCommandBuffer inner = cb;
    if (in_secondary) {
        inner = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_SECONDARY);
        MUST(try_begin(
            inner, VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT,
            &(VkCommandBufferInheritanceInfo){VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO, NULL, pass.pass, 1}));
    }
    bind_input_reader(inner, new_input_reader(&pass, 1, layout));
    vkCmdDraw(inner, 3, 1, 0, 0);
    if (in_secondary)
        vkCmdExecuteCommands(cb, 1, (VkCommandBuffer[]){finish(inner)});
    return leave(cb);
}

TEST(a_subpass_has_the_layout_of_its_reference, VARIANTS | RULES) {
    CHECK_LAYOUTS(0);
    PassOptions deferred_shading = {.drawn = {COLOR_TARGET}, .input = {UNDEFINED, READABLE}};
    MUST(submit(input_work(deferred_shading, READABLE)));
    EXPECT(submit(input_work(deferred_shading, GENERAL)), "vkCmdDraw-None-09600");
    EXPECT_TEXT("where vkCmdNextSubpass");
    // Neither an attachment that the subpass does not name has a known layout, nor one that it names with two.
    MUST(submit(input_work((PassOptions){.drawn = {COLOR_TARGET}}, READABLE)));
    PassOptions two_layouts = {.drawn = {COLOR_TARGET, GENERAL}, .input = {UNDEFINED, READABLE}};
    MUST(SUBMIT(.run = {input_work(two_layouts, READABLE), input_work(two_layouts, GENERAL)}));
}

TEST(a_multiview_subpass_cancels_graphics_sets, VARIANTS | RULES) {
    for (uint32_t mask = 0; mask < 2; mask++) {
        Picture x = PICTURE(.more_usage = VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT);
        Pass pass = PASS(&x, UNDEFINED, GENERAL, .input = {GENERAL, GENERAL}, .has_two_subpasses = true,
                         .view_masks = {mask, mask});
        InputReader readers[] = {new_input_reader(&pass, 0, GENERAL), new_input_reader(&pass, 1, GENERAL)};
        VkCommandBuffer cb = record();
        bind_reader(cb, VIEW_OF(&x, 0), GENERAL, READS_ARRAY);
        bind_input_reader(cb, readers[0]);
        begin_pass(cb, &pass);
        for (size_t subpass = 0; subpass < LENGTH_OF(readers); subpass++) {
            if (subpass)
                next_subpass(cb, VK_SUBPASS_CONTENTS_INLINE);
            vkCmdBindPipeline(cb, VK_PIPELINE_BIND_POINT_GRAPHICS, readers[subpass].pipeline);
            if (mask) {
                EXPECT(vkCmdDraw(cb, 3, 1, 0, 0), "vkCmdDraw-None-08600");
                EXPECT_TEXT(subpass ? "vkCmdNextSubpass" : "vkCmdBeginRenderPass");
                EXPECT_TEXT("multiview");
                bind_input_reader(cb, readers[subpass]);
            }
            vkCmdDraw(cb, 3, 1, 0, 0);
        }
        vkCmdEndRenderPass(cb);
        vkCmdDispatch(cb, 1, 1, 1);
        begin_rendering(cb, 3, 0);
        vkCmdDraw(cb, 3, 1, 0, 0);
    }
}

TEST(a_barrier_inside_a_pass_moves_nothing, VARIANTS) {
    CHECK_LAYOUTS(.without = variant == VARIANT_PLAIN ? "synchronization2" : NULL);
    Picture x = PICTURE(0);
    Pass pass = PASS(&x, UNDEFINED, READABLE, {COLOR_TARGET});
    VkCommandBuffer cb = begin_pass(record(), &pass);
    MOVE(cb, &x, GENERAL, GENERAL);
    MUST(SUBMIT(.run = {leave(cb), READING(&x, READABLE, 0)}));
}

TEST(a_framebuffer_that_was_not_seen_may_have_moved_anything, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(GENERAL);
    Pass pass = PASS(&x, UNDEFINED, READABLE, {COLOR_TARGET});
    pass.framebuffer = FAKE(VkFramebuffer, 1);
    MUST(SUBMIT(.run = {pass_work(pass), READING(&x, READABLE, 0), MOVING(&x, READABLE, GENERAL)}));
}

TEST(equal_handles_are_not_taken_for_one_object, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(GENERAL);
    Picture y = PICTURE(GENERAL);
    session.driver->chosen_handle = 0x5EED00;
    PASS(&x, COPY_TARGET, COPY_TARGET, {COLOR_TARGET});
    Pass second = PASS(&y, GENERAL, READABLE, {COLOR_TARGET});
    session.driver->chosen_handle = 0;
    MUST(SUBMIT(.run = {pass_work(second), READING(&x, GENERAL, 0), READING(&y, READABLE, 0)}));
}

TEST(what_a_pass_uses_must_outlast_it, ANY_DRIVER | VARIANTS | RULES) {
    CHECK_LAYOUTS(0);
    NEEDS("imagelessFramebuffer");
    for (int is_imageless = 0; is_imageless < 2; is_imageless++) {
        Picture x = PICTURE(0);
        Pass pass = PASS(&x, UNDEFINED, READABLE, {COLOR_TARGET}, .is_imageless = is_imageless);
        VkCommandBuffer cb = pass_work(pass);
        MUST(submit(cb));
        EXPECT(vkDestroyImageView(session.device, pass.view, NULL), "vkDestroyImageView-imageView-01026");
        EXPECT_TEXT("vkCmdBeginRenderPass");
        EXPECT(vkDestroyImage(session.device, x.image, NULL), "vkDestroyImage-image-01000");
        wait_idle();
        DESTROY(ImageView, pass.view);
        EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
        EXPECT_TEXT("vkCmdBeginRenderPass");
    }
}

typedef enum { COLOR_ROLE, DEPTH_ROLE, STENCIL_ROLE, ROLES } RenderingRole;

static VkRenderingAttachmentInfo stored_in(VkImageView view, VkImageLayout layout) {
    return (VkRenderingAttachmentInfo){
        VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO, NULL, view, layout, .loadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE,
        .storeOp = VK_ATTACHMENT_STORE_OP_STORE};
}

static VkCommandBuffer rendering_work(RenderingRole role, VkRenderingAttachmentInfo attachment, VkRenderingInfo info) {
    info.sType = VK_STRUCTURE_TYPE_RENDERING_INFO;
    info.renderArea.extent = (VkExtent2D){4, 4};
    info.layerCount = info.layerCount ? info.layerCount : 1;
    info.colorAttachmentCount = role == COLOR_ROLE;
    info.pColorAttachments = &attachment;
    info.pDepthAttachment = role == DEPTH_ROLE ? &attachment : info.pDepthAttachment;
    info.pStencilAttachment = role == STENCIL_ROLE ? &attachment : NULL;
    VkCommandBuffer cb = work();
    vkCmdBeginRendering(cb, &info);
    vkCmdEndRendering(cb);
    return done(cb);
}
#define RENDERING(role, attachment, ...) rendering_work(role, attachment, (VkRenderingInfo){__VA_ARGS__})

TEST(dynamic_rendering_moves_nothing, ANY_DRIVER | VARIANTS | RULES) {
    CHECK_LAYOUTS(0);
    static const char *const ids[ROLES][2] = {{OF_RENDERING("09592"), OF_RENDERING("09593")},
                                              {OF_RENDERING("09588"), OF_RENDERING("09589")},
                                              {OF_RENDERING("09590"), OF_RENDERING("09591")}};
    for (RenderingRole role = 0; role < ROLES; role++) {
        VkFormat format = role == COLOR_ROLE ? 0 : DEPTH_AND_STENCIL;
        VkImageLayout target = role == COLOR_ROLE ? COLOR_TARGET : DEPTH_TARGET;
        Picture x = PICTURE(target, .format = format, .samples = VK_SAMPLE_COUNT_4_BIT);
        Picture resolved = PICTURE(GENERAL, .format = format);
        VkRenderingAttachmentInfo attachment = stored_in(VIEW_OF(&x, 0), VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL);
        attachment.resolveImageView = VIEW_OF(&resolved, 0);
        attachment.resolveImageLayout = target;
        MUST(submit(RENDERING(role, attachment, 0)));
        attachment.resolveMode = role == COLOR_ROLE ? VK_RESOLVE_MODE_AVERAGE_BIT : VK_RESOLVE_MODE_SAMPLE_ZERO_BIT;
        EXPECT(submit(RENDERING(role, attachment, 0)), "%s", ids[role][1]);
        EXPECT_TEXT("resolveImageLayout is VK_IMAGE_LAYOUT_");
        MUST(SUBMIT(.run = {MOVING(&resolved, UNDEFINED, target), RENDERING(role, attachment, 0)}));
        attachment.imageLayout = GENERAL;
        EXPECT(submit(RENDERING(role, attachment, 0)), "%s", ids[role][0]);
        EXPECT_TEXT("imageLayout is VK_IMAGE_LAYOUT_GENERAL");
    }
}

TEST(dynamic_rendering_is_judged_where_it_accesses, VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(READABLE, .layers = 3);
    MUST(submit(MOVING(&x, READABLE, COLOR_TARGET, {0, 1})));
    MUST(submit(MOVING(&x, READABLE, COLOR_TARGET, {2, 1})));
    VkRenderingAttachmentInfo attachment = stored_in(VIEW_OF(&x, 0), COLOR_TARGET);
    MUST(SUBMIT(.run = {RENDERING(COLOR_ROLE, attachment, 0), RENDERING(COLOR_ROLE, attachment, .viewMask = 5)}));
    attachment.storeOp = VK_ATTACHMENT_STORE_OP_NONE;
    MUST(SUBMIT(.run = {RENDERING(COLOR_ROLE, attachment, .layerCount = 3), READING(&x, READABLE, 1, 1)}));
    attachment.loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR;
    EXPECT(submit(RENDERING(COLOR_ROLE, attachment, .layerCount = 2)), OF_RENDERING("09592"));
    EXPECT_TEXT(", layer 1, is still in");

    // The depth attachment speaks for depth alone.
    Picture both = PICTURE(VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL, .format = DEPTH_AND_STENCIL);
    attachment = stored_in(VIEW_OF(&both, 0), DEPTH_TARGET);
    MUST(submit(RENDERING(DEPTH_ROLE, attachment, 0)));
    EXPECT(submit(RENDERING(STENCIL_ROLE, attachment, .pDepthAttachment = &attachment)), OF_RENDERING("09590"));
}

TEST(a_suspended_rendering_has_one_fault, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(READABLE);
    VkRenderingAttachmentInfo attachment = stored_in(VIEW_OF(&x, 0), COLOR_TARGET);
    attachment.loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR;
    EXPECT(SUBMIT(.run = {RENDERING(COLOR_ROLE, attachment, .flags = VK_RENDERING_SUSPENDING_BIT),
                          RENDERING(COLOR_ROLE, attachment, .flags = VK_RENDERING_RESUMING_BIT)}),
           OF_RENDERING("09592"));
}

TEST(what_dynamic_rendering_uses_must_outlast_it, VARIANTS | RULES) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(COLOR_TARGET);
    Picture rates = PICTURE(GENERAL);
    VkRenderingAttachmentInfo attachment = stored_in(VIEW_OF(&x, 0), COLOR_TARGET);
    VkRenderingFragmentShadingRateAttachmentInfoKHR rate = {
        VK_STRUCTURE_TYPE_RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_INFO_KHR, NULL, VIEW_OF(&rates, 0), GENERAL};
    attachment.resolveImageView = VIEW_OF(&x, 0);
    MUST(submit(RENDERING(COLOR_ROLE, attachment, .pNext = &rate)));
    DESTROY(ImageView, attachment.resolveImageView); // without a resolve mode, it is ignored
    EXPECT(vkDestroyImageView(session.device, attachment.imageView, NULL), "vkDestroyImageView-imageView-01026");
    EXPECT_TEXT("vkCmdBeginRendering");
    EXPECT(vkFreeMemory(session.device, rates.memory, NULL), "vkFreeMemory-memory-00677");
}

typedef struct {
    VkSwapchainKHR handle;
    Picture pictures[2];
} Chain;

static Chain new_chain(void) {
    VkSwapchainCreateInfoKHR info = {.sType = VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR,
                                     .surface = session.surface,
                                     .imageFormat = VK_FORMAT_R8G8B8A8_UNORM,
                                     .imageArrayLayers = 1,
                                     .imageUsage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT};
    Chain chain;
    VkImage images[2];
    MUST(vkCreateSwapchainKHR(session.device, &info, NULL, &chain.handle));
    keep(VK_OBJECT_TYPE_SWAPCHAIN_KHR, HANDLE_KEY(chain.handle));
    MUST(vkGetSwapchainImagesKHR(session.device, chain.handle, &(uint32_t){2}, images));
    for (size_t i = 0; i < LENGTH_OF(images); i++)
        chain.pictures[i] = (Picture){images[i], .options.format = info.imageFormat};
    return chain;
}

static VkResult present_image(const Chain *chain, uint32_t index, VkSemaphore wait) {
    return vkQueuePresentKHR(queue_at(1), &(VkPresentInfoKHR){VK_STRUCTURE_TYPE_PRESENT_INFO_KHR, NULL, wait != 0,
                                                              &wait, 1, &chain->handle, &index});
}

TEST(a_present_needs_its_layout, VARIANTS | RULES) {
    CHECK_LAYOUTS(.presents = true);
    const VkImageLayout presentable = VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
    Chain chain = new_chain();
    MUST(submit(PASSING(&chain.pictures[1], UNDEFINED, presentable, {COLOR_TARGET})));
    MUST(present_image(&chain, 1, VK_NULL_HANDLE));
    EXPECT(present_image(&chain, 0, VK_NULL_HANDLE), WRONG_PRESENT);
    EXPECT_TEXT("still in VK_IMAGE_LAYOUT_UNDEFINED, as it was created");

    // Neither the present nor an acquire moves it.
    MUST(vkGetSwapchainImagesKHR(session.device, chain.handle, &(uint32_t){2}, (VkImage[2]){0}));
    session.driver->next_image = 1;
    MUST(
        vkAcquireNextImageKHR(session.device, chain.handle, 0, new_binary_semaphore(), VK_NULL_HANDLE, &(uint32_t){0}));
    MUST(submit(MOVING(&chain.pictures[1], presentable, COLOR_TARGET)));
    EXPECT(present_image(&chain, 1, VK_NULL_HANDLE), WRONG_PRESENT);
    EXPECT_TEXT("Image 1 of a swapchain is presented");
    MUST(submit(MOVING(&chain.pictures[1], UNDEFINED, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR)));
    MUST(present_image(&chain, 1, VK_NULL_HANDLE));
}

TEST(a_present_behind_a_deferred_batch, VARIANTS) {
    CHECK_LAYOUTS(.presents = true);
    Chain chain = new_chain();
    VkSemaphore timeline = new_timeline();
    for (uint32_t index = 0; index < 2; index++) {
        VkSemaphore drawn = new_binary_semaphore();
        MUST(SUBMIT(.run = {MOVING(&chain.pictures[index], UNDEFINED,
                                   index ? GENERAL : VK_IMAGE_LAYOUT_PRESENT_SRC_KHR)},
                    .wait = timeline, .wait_value = index + 1, .signal = drawn));
        MUST(present_image(&chain, index, drawn));
    }
    MUST(signal_value(timeline, 1));
    EXPECT(signal_value(timeline, 2), WRONG_PRESENT);
}

TEST(an_image_in_a_swapchains_memory_is_its_twin, TEST_DRIVER) {
    CHECK_LAYOUTS(.presents = true);
    Chain chain = new_chain();
    VkImageCreateInfo info = image_info((TextureOptions){0});
    info.pNext =
        &(VkImageSwapchainCreateInfoKHR){VK_STRUCTURE_TYPE_IMAGE_SWAPCHAIN_CREATE_INFO_KHR, NULL, chain.handle};
    Picture twin = {.options.format = info.format};
    MUST(vkCreateImage(session.device, &info, NULL, &twin.image));
    keep(VK_OBJECT_TYPE_IMAGE, HANDLE_KEY(twin.image));
    VkBindImageMemorySwapchainInfoKHR alias = {VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_SWAPCHAIN_INFO_KHR, NULL,
                                               chain.handle};
    MUST(vkBindImageMemory2(session.device, 1,
                            &(VkBindImageMemoryInfo){VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_INFO, &alias, twin.image}));
    MUST(submit(MOVING(&twin, UNDEFINED, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR)));
    MUST(present_image(&chain, 0, VK_NULL_HANDLE));
    MUST(SUBMIT(.run = {MOVING(&chain.pictures[0], VK_IMAGE_LAYOUT_PRESENT_SRC_KHR, GENERAL),
                        MOVING(&twin, GENERAL, COPY_TARGET)}));
}

static uint32_t notices;
static uint32_t errors;

static void sort_message(const Received *message) {
    notices += strstr(message->id, "out-of-memory") != NULL;
    errors += strstr(message->id, "03100") != NULL;
    if (!strstr(message->id, "out-of-memory") && !strstr(message->id, "03100"))
        give_up("a false message: %s", message->text);
}

// Valid until its last submit. It has a grid for each aspect, both kinds of framebuffer, a secondary, a deferred batch
// and a submit that is taken back.
static void play_with_images(void) {
    Picture depth = PICTURE(DEPTH_TARGET, .layers = 3, .format = DEPTH_AND_STENCIL);
    Picture color = PICTURE(0);
    VkSemaphore timeline = new_timeline();
    VkCommandBuffer draw = PASSING(&color, UNDEFINED, READABLE, {COLOR_TARGET}, .is_imageless = true);
    VkCommandBuffer shadow = PASSING(&depth, DEPTH_TARGET, DEPTH_READABLE, {DEPTH_TARGET}, .portion = {1, 1});
    MUST(SUBMIT(.run = {READING(&color, READABLE, 0), MOVING(&color, READABLE, GENERAL)}, .queue = 1, .wait = timeline,
                .wait_value = 1));
    MUST(SUBMIT(.run = {draw, shadow, READING(&depth, DEPTH_READABLE, 1, 1, .aspects = DEPTH)}, .signal = timeline,
                .signal_value = 1));
    wait_idle();
    MUST(submit(READING(&color, GENERAL, 0)));
    assert_int_equal(errors, 0);
    submit(shadow);
}

TEST(every_allocation_fails_in_turn, LENGTHY) {
    SKIP_IF(harness.wrap);
    variant = VARIANT_ALIASES;
    uint64_t skipped = 0;
    for (bool any_failed = true; any_failed; skipped++) {
        for (int from_then_on = 0; from_then_on < 2; from_then_on++) {
            CHECK_LAYOUTS(.layer_root = COUNTING_LAYER_ROOT);
            inbox.on_message = sort_message;
            notices = errors = 0;
            test_heap.failures = 0;
            test_heap.first_failing = test_heap.allocations + 1 + skipped;
            test_heap.end_of_failing = from_then_on ? UINT64_MAX : test_heap.first_failing + 1;
            play_with_images();
            any_failed = test_heap.failures > 0;
            test_heap.end_of_failing = 0;
            end_session();
            discard_messages();
            assert_true(notices <= 1 && errors <= 1 && test_heap.bytes == 0);
            assert_true(errors || notices || from_then_on);
        }
    }
    assert_true(skipped > 20 && errors == 1 && notices == 0);
}
