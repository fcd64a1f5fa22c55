// The layout that barriers, events and the host leave an image in, and what a dispatch then finds.
#include "support/image_layouts.h"
#include "support/test.h"

#define MAY_DIFFER ADVICE("image-layout-may-differ")

TEST(execution_order_counts, ANY_DRIVER | VARIANTS | RULES) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(0);
    VkCommandBuffer read = READING(&x, READABLE, 0);
    MUST(SUBMIT(.run = {MOVING(&x, UNDEFINED, READABLE), read}));

    Picture never_moved = PICTURE(0);
    name_object(VK_OBJECT_TYPE_IMAGE, HANDLE_KEY(never_moved.image), "grass");
    MOVING(&never_moved, UNDEFINED, READABLE);
    read = READING(&never_moved, READABLE, 0);
    EXPECT(assert_int_equal(submit(read), inbox.stop_on_error ? STOPPED : VK_SUCCESS), WRONG_READ);
    EXPECT_TEXT("VkImage 'grass' is still in VK_IMAGE_LAYOUT_UNDEFINED, as it was created");
    Picture sampled = PICTURE(0);
    EXPECT(submit(read_work(VIEW_OF(&sampled, 0), READABLE, READS_WITHOUT_SAMPLER)), "vkCmdDispatch-None-09600");
}

TEST(a_wrong_old_layout_is_one_fault, ANY_DRIVER | VARIANTS | RULES) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(GENERAL);
    name_object(VK_OBJECT_TYPE_IMAGE, HANDLE_KEY(x.image), "bloom");
    VkCommandBuffer cb = work();
    push_label(cb, "Blur");
    MOVE(cb, &x, COLOR_TARGET, READABLE);
    vkCmdEndDebugUtilsLabelEXT(cb);
    record_read(cb, VIEW_OF(&x, 0), READABLE, READS_ARRAY);
    EXPECT(submit(done(cb)), "%s", WRONG_OLD_LAYOUT);
    EXPECT_TEXT("> 'Blur', submission 2");
    EXPECT_TEXT("pImageMemoryBarriers[0].oldLayout is VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, but VkImage 'bloom' "
                "is still in VK_IMAGE_LAYOUT_GENERAL, where vkCmdPipelineBarrier");
    EXPECT_TEXT("left in that layout by vkCmdPipelineBarrier");

    Picture y = PICTURE(GENERAL);
    VkCommandBuffer once = MOVING(&y, GENERAL, READABLE);
    MUST(submit(once));
    EXPECT(submit(once), "%s", WRONG_OLD_LAYOUT);
}

TEST(a_fault_that_goes_down_still_moves_the_image, VARIANTS) {
    CHECK_LAYOUTS(0);
    inbox.stop_on_error = false;
    Picture x = PICTURE(GENERAL);
    EXPECT(submit(MOVING(&x, COLOR_TARGET, COPY_TARGET)), "%s", WRONG_OLD_LAYOUT);
    VkCommandBuffer read = READING(&x, READABLE, 0);
    EXPECT(submit(read), WRONG_READ);
    EXPECT_TEXT("VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL");
    MUST(submit(read));
    MUST(submit(MOVING(&x, READABLE, GENERAL)));
    EXPECT(submit(read), WRONG_READ);
}

TEST(each_dispatch_finds_the_layout_of_its_moment, ANY_DRIVER | VARIANTS | RULES) {
    CHECK_LAYOUTS(0);
    for (int reads_between = 0; reads_between < 2; reads_between++) {
        Picture x = PICTURE(READABLE);
        VkCommandBuffer cb = work();
        record_read(cb, VIEW_OF(&x, 0), READABLE, READS_ARRAY);
        MOVE(cb, &x, READABLE, GENERAL);
        if (reads_between)
            vkCmdDispatch(cb, 1, 1, 1);
        MOVE(cb, &x, GENERAL, READABLE);
        vkCmdDispatch(cb, 1, 1, 1);
        if (reads_between)
            EXPECT(submit(done(cb)), WRONG_READ);
        else
            MUST(submit(done(cb)));
    }
}

TEST(an_old_recording_is_judged_afresh, VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(READABLE);
    VkCommandBuffer read = READING(&x, READABLE, 0);
    VkCommandBuffer away = MOVING(&x, READABLE, COPY_TARGET);
    for (int frame = 0; frame < 300; frame++)
        MUST(submit(read));
    MUST(SUBMIT(.run = {away, MOVING(&x, COPY_TARGET, READABLE), read}));
    MUST(submit(away));
    EXPECT(submit(read), WRONG_READ);
}

TEST(every_view_notices_a_move, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    enum { LAYERS = 6 };
    Picture x = PICTURE(READABLE, .layers = LAYERS);
    VkCommandBuffer reads[LAYERS];
    VkImageView doomed = VIEW_OF(&x, 0);
    for (uint32_t layer = 0; layer < LAYERS; layer++) {
        reads[layer] = READING(&x, READABLE, layer, 1);
        MUST(submit(reads[layer / 2]));
        MUST(submit(reads[layer]));
        MUST(submit(read_work(doomed, READABLE, READS_ARRAY)));
        MUST(submit(MOVING(&x, READABLE, GENERAL)));
        MUST(submit(MOVING(&x, GENERAL, READABLE)));
        VIEW_OF(&x, 0);
    }
    for (uint32_t layer = 0; layer < LAYERS; layer++) {
        MUST(submit(reads[layer * 5 % LAYERS]));
        VIEW_OF(&x, 0);
        if (layer == 2)
            MUST(submit(read_work(doomed, READABLE, READS_ARRAY)));
    }
    wait_idle();
    DESTROY(ImageView, doomed);
    MUST(submit(MOVING(&x, READABLE, GENERAL)));
    for (uint32_t layer = 0; layer < LAYERS; layer++)
        EXPECT(submit(reads[layer]), WRONG_READ);
}

TEST(equal_layouts_are_ignored, ANY_DRIVER | VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(READABLE);
    MUST(SUBMIT(.run = {MOVING(&x, GENERAL, GENERAL), MOVING(&x, UNDEFINED, UNDEFINED), READING(&x, READABLE, 0)}));
    EXPECT(submit(READING(&x, GENERAL, 0)), WRONG_READ);
}

TEST(equal_layouts_move_without_synchronization2, ANY_DRIVER) {
    CHECK_LAYOUTS(.without = "synchronization2");
    Picture x = PICTURE(READABLE);
    MUST(submit(MOVING(&x, READABLE, READABLE)));
    EXPECT(submit(MOVING(&x, GENERAL, GENERAL)), "%s", WRONG_OLD_LAYOUT);
}

TEST(the_layouts_of_creation_always_pass, VARIANTS) {
    CHECK_LAYOUTS(0);
    static const VkImageLayout sources[] = {UNDEFINED, VK_IMAGE_LAYOUT_PREINITIALIZED,
                                            (VkImageLayout)VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT};
    for (size_t i = 0; i < LENGTH_OF(sources); i++) {
        Picture x = PICTURE(GENERAL);
        MUST(SUBMIT(.run = {MOVING(&x, sources[i], READABLE), READING(&x, READABLE, 0)}));
        EXPECT(submit(READING(&x, GENERAL, 0)), WRONG_READ);
    }
    VkImageCreateInfo info = image_info((TextureOptions){0});
    info.initialLayout = VK_IMAGE_LAYOUT_PREINITIALIZED;
    Picture filled = {new_image(&info, NULL), .options.format = info.format};
    EXPECT(submit(MOVING(&filled, GENERAL, READABLE)), "%s", WRONG_OLD_LAYOUT);
    EXPECT_TEXT("still in VK_IMAGE_LAYOUT_PREINITIALIZED");
}

TEST(a_barrier_that_waits_for_nothing_still_moves, ANY_DRIVER) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(GENERAL);
    VkImageMemoryBarrier2 move = second_barrier_of((Move){&x, UNDEFINED, READABLE});
    move.srcStageMask = move.dstStageMask = VK_PIPELINE_STAGE_2_NONE;
    VkCommandBuffer cb = record();
    record_read(cb, VIEW_OF(&x, 0), GENERAL, READS_ARRAY);
    vkCmdPipelineBarrier2(cb, &(VkDependencyInfo){.sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
                                                  .imageMemoryBarrierCount = 1,
                                                  .pImageMemoryBarriers = &move});
    vkCmdDispatch(cb, 1, 1, 1);
    EXPECT(submit(finish(cb)), WRONG_READ);
}

static VkResult submit_moves(Move first, Move second) {
    VkCommandBuffer cb = work();
    MOVES(cb, first, second);
    return submit(done(cb));
}

TEST(two_barriers_of_one_command, VARIANTS) {
    CHECK_LAYOUTS(0);
    for (uint32_t layers = 0; layers < 2; layers++) {
        Portion first = {.layers = layers};
        Picture chained = PICTURE(GENERAL, .layers = 2);
        MUST(submit_moves((Move){&chained, GENERAL, COPY_TARGET, first},
                          (Move){&chained, COPY_TARGET, READABLE, first}));
        EXPECT(submit(READING(&chained, GENERAL, 0, 1)), WRONG_READ);
        EXPECT_TEXT("still in VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL");

        Picture doubled = PICTURE(GENERAL, .layers = 2);
        MUST(submit_moves((Move){&doubled, GENERAL, READABLE, first}, (Move){&doubled, GENERAL, READABLE, first}));
        EXPECT(submit(READING(&doubled, GENERAL, 0, 1)), WRONG_READ);

        Picture rivals = PICTURE(GENERAL, .layers = 2);
        MUST(submit_moves((Move){&rivals, GENERAL, READABLE, first}, (Move){&rivals, GENERAL, COPY_TARGET, first}));
        MUST(SUBMIT(.run = {READING(&rivals, READABLE, 0, 1), READING(&rivals, GENERAL, 0, 1)}));
    }
    // The first leaves the image in one layout, and the second is still judged.
    Picture x = PICTURE(GENERAL, .layers = 2);
    MUST(submit(MOVING(&x, GENERAL, READABLE, {0, 1})));
    EXPECT(submit_moves((Move){&x, GENERAL, READABLE, {1, 1}}, (Move){&x, GENERAL, COPY_TARGET, {0, 1}}), "%s",
           WRONG_OLD_LAYOUT);
    EXPECT_TEXT("pImageMemoryBarriers[1]");
}

TEST(a_wait_of_the_first_version_moves, ANY_DRIVER | RULES) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(GENERAL);
    VkEvent event = new_event();
    VkImageMemoryBarrier move = first_barrier_of((Move){&x, GENERAL, READABLE});
    VkCommandBuffer cb = record();
    vkCmdSetEvent(cb, event, COMPUTE);
    vkCmdWaitEvents(cb, 1, &event, COMPUTE, COMPUTE, 0, NULL, 0, NULL, 1, &move);
    MUST(SUBMIT(.run = {finish(cb), READING(&x, READABLE, 0)}));
    EXPECT(submit(cb), "%s", WRONG_OLD_LAYOUT);
    EXPECT_TEXT("where vkCmdWaitEvents left it");
}

// 's' sets the event, and 'w' waits for it.
static VkCommandBuffer split_work(const char *steps, Move move) {
    VkEvent event = new_event();
    VkImageMemoryBarrier2 barrier = second_barrier_of(move);
    VkDependencyInfo info = {
        .sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO, .imageMemoryBarrierCount = 1, .pImageMemoryBarriers = &barrier};
    VkCommandBuffer cb = work();
    for (; *steps; steps++) {
        if (*steps == 's')
            vkCmdSetEvent2(cb, event, &info);
        else
            vkCmdWaitEvents2(cb, 1, &event, &info);
    }
    return done(cb);
}

TEST(a_split_barrier_moves_once, VARIANTS | RULES) {
    CHECK_LAYOUTS(0);
    // With an asymmetric event, only the wait names the barrier.
    static const char *const shapes[] = {"sw", "sww", "ssw", "swsw", "s", "w"};
    for (size_t i = 0; i < LENGTH_OF(shapes); i++) {
        Picture x = PICTURE(GENERAL);
        MUST(SUBMIT(.run = {split_work(shapes[i], (Move){&x, GENERAL, READABLE}), READING(&x, READABLE, 0)}));
        if (strlen(shapes[i]) > 1)
            EXPECT(submit(READING(&x, GENERAL, 0)), WRONG_READ);
        else
            MUST(submit(READING(&x, GENERAL, 0)));
    }
    Picture x = PICTURE(COPY_TARGET);
    EXPECT(submit(split_work("sw", (Move){&x, GENERAL, READABLE})), "VkImageMemoryBarrier2-oldLayout-01197");
    EXPECT_TEXT("vkCmdSetEvent2");
}

static VkResult submit_on_transfer_queue(Move move) {
    VkQueue queue;
    vkGetDeviceQueue(session.device, FAMILY_TRANSFER, 0, &queue);
    VkCommandBuffer cb = record_on(FAMILY_TRANSFER);
    record_moves(cb, &move, 1);
    finish(cb);
    VkSubmitInfo info = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &cb};
    VkResult result = vkQueueSubmit(queue, 1, &info, VK_NULL_HANDLE);
    wait_idle();
    return result;
}

TEST(an_ownership_transfer_moves_once, VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(COPY_TARGET);
    Move transfer = {&x, COPY_TARGET, READABLE, .families = {FAMILY_TRANSFER, FAMILY_UNIVERSAL}};
    MUST(submit_on_transfer_queue(transfer));
    MUST(SUBMIT(.run = {move_work(transfer), READING(&x, READABLE, 0)}));
    EXPECT(submit_on_transfer_queue(transfer), "%s", WRONG_OLD_LAYOUT);

    x = PICTURE(COPY_TARGET);
    MUST(submit_on_transfer_queue(transfer));
    MUST(SUBMIT(.run = {MOVING(&x, UNDEFINED, READABLE), READING(&x, READABLE, 0)}));

    x = PICTURE(GENERAL);
    MUST(submit(MOVING(&x, COPY_TARGET, READABLE, .families = {VK_QUEUE_FAMILY_EXTERNAL, FAMILY_UNIVERSAL})));
    EXPECT(submit(READING(&x, GENERAL, 0)), WRONG_READ);

    // A concurrent image has no owner, so this is no transition.
    x = PICTURE(READABLE, .is_concurrent = true);
    MUST(submit(MOVING(&x, GENERAL, GENERAL, .families = {FAMILY_TRANSFER, FAMILY_UNIVERSAL})));
    MUST(submit(READING(&x, READABLE, 0)));
}

TEST(a_wait_before_its_signal, VARIANTS | RULES) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(GENERAL);
    VkSemaphore timeline = new_timeline();
    VkCommandBuffer read = READING(&x, READABLE, 0);
    MUST(SUBMIT(.run = {read, MOVING(&x, READABLE, GENERAL)}, .queue = 1, .wait = timeline, .wait_value = 1));
    MUST(SUBMIT(.run = {MOVING(&x, GENERAL, READABLE)}, .signal = timeline, .signal_value = 1));
    wait_idle();
    MUST(SUBMIT(.run = {read}, .queue = 1, .wait = timeline, .wait_value = 2));
    EXPECT(SUBMIT(.run = {MOVING(&x, GENERAL, COLOR_TARGET)}, .signal = timeline, .signal_value = 2), WRONG_READ);

    x = PICTURE(GENERAL);
    MUST(SUBMIT(.run = {MOVING(&x, READABLE, COPY_TARGET)}, .wait = timeline, .wait_value = 3));
    EXPECT(signal_value(timeline, 3), "%s", WRONG_OLD_LAYOUT);
}

TEST(batches_in_no_known_order_leave_no_known_layout, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(COPY_TARGET);
    VkSemaphore timeline = shared_timeline();
    MUST(SUBMIT(.run = {MOVING(&x, GENERAL, READABLE)}, .wait = timeline, .wait_value = 1));
    MUST(SUBMIT(.run = {MOVING(&x, COPY_TARGET, GENERAL)}, .queue = 1, .wait = timeline, .wait_value = 2));
    signal_from_outside(timeline, 2);
    wait_idle();
    MUST(SUBMIT(.run = {READING(&x, READABLE, 0), READING(&x, GENERAL, 0)}));
}

TEST(a_failed_submit_moves_nothing, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    for (int is_repeated = 0; is_repeated < 2; is_repeated++) {
        Picture x = PICTURE(GENERAL);
        VkCommandBuffer cb = MOVING(&x, GENERAL, READABLE);
        watch_driver("vkQueueSubmit", VK_ERROR_OUT_OF_DEVICE_MEMORY);
        assert_int_equal(submit(cb), VK_ERROR_OUT_OF_DEVICE_MEMORY);
        session.driver->intercept = NULL;
        MUST(submit(is_repeated ? cb : MOVING(&x, GENERAL, COLOR_TARGET)));
        EXPECT(submit(READING(&x, GENERAL, 0)), WRONG_READ);
    }
}

TEST(a_command_buffer_with_a_message_still_moves, VARIANTS) {
    CHECK_LAYOUTS(0);
    inbox.stop_on_error = false;
    Picture x = PICTURE(COPY_TARGET);
    Picture gone = PICTURE(0);
    VkCommandBuffer cb = work();
    MOVES(cb, {&gone, UNDEFINED, GENERAL}, {&x, GENERAL, READABLE});
    cb = done(cb);
    DESTROY(Image, gone.image);
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    MUST(submit(READING(&x, READABLE, 0)));
    EXPECT(submit(READING(&x, GENERAL, 0)), WRONG_READ);
}

TEST(each_aspect_matches_by_itself, ANY_DRIVER | VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL, .format = DEPTH_AND_STENCIL);
    MUST(submit(READING(&x, DEPTH_READABLE, .aspects = DEPTH)));
    EXPECT(submit(READING(&x, DEPTH_READABLE, .aspects = STENCIL)), WRONG_READ);
    EXPECT_TEXT("the stencil aspect of VkImage");

    NEEDS("separateDepthStencilLayouts");
    x = PICTURE(DEPTH_TARGET, .format = DEPTH_AND_STENCIL);
    MUST(submit(MOVING(&x, VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL, VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL,
                       {.aspects = DEPTH})));
    MUST(submit(READING(&x, DEPTH_READABLE, .aspects = DEPTH)));
    EXPECT(submit(MOVING(&x, DEPTH_READABLE, GENERAL)), "%s", WRONG_OLD_LAYOUT);
    EXPECT_TEXT("the stencil aspect of VkImage");
}

TEST(aspects_move_together_without_their_feature, TEST_DRIVER) {
    CHECK_LAYOUTS(.without = "separateDepthStencilLayouts");
    Picture x = PICTURE(.format = DEPTH_AND_STENCIL);
    MUST(SUBMIT(.run = {MOVING(&x, UNDEFINED, DEPTH_TARGET, {.aspects = DEPTH}), MOVING(&x, DEPTH_TARGET, GENERAL)}));
}

TEST(which_layouts_match, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    static const struct {
        VkImageAspectFlags aspect; // 0 for color
        VkImageLayout one;
        VkImageLayout other;
        bool matches;
    } rows[] = {
        {0, VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL, READABLE, true},
        {0, VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL, COLOR_TARGET, true},
        {0, VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL, VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL, false},
        {0, GENERAL, READABLE, false},
        {0, GENERAL, (VkImageLayout)VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ, false},
        {0, VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR, false},
        {0, (VkImageLayout)1999999000, READABLE, true},
        {DEPTH, VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL, READABLE, true},
        {DEPTH, VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL, DEPTH_READABLE, true},
        {DEPTH, VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL, DEPTH_READABLE, true},
        {DEPTH, READABLE, DEPTH_READABLE, false},
        {DEPTH, VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL, DEPTH_TARGET, true},
        {DEPTH, VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL, DEPTH_TARGET, true},
        {DEPTH, VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL, DEPTH_READABLE, false},
        {STENCIL, VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL, DEPTH_READABLE, true},
        {STENCIL, VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL, VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL, true},
        {STENCIL, VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL, DEPTH_TARGET, true},
        {STENCIL, VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL, VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL, true},
        {STENCIL, VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL, DEPTH_READABLE, false},
    };
    for (size_t i = 0; i < 2 * LENGTH_OF(rows); i++) {
        const VkImageLayout pair[] = {rows[i / 2].one, rows[i / 2].other};
        Picture x = PICTURE(pair[i % 2], .format = rows[i / 2].aspect ? DEPTH_AND_STENCIL : 0);
        VkCommandBuffer cb = MOVING(&x, pair[!(i % 2)], COPY_TARGET, {.aspects = rows[i / 2].aspect});
        if (rows[i / 2].matches)
            MUST(submit(cb));
        else
            EXPECT(submit(cb), "%s", WRONG_OLD_LAYOUT);
    }
}

TEST(layers_moved_one_by_one, VARIANTS) {
    CHECK_LAYOUTS(0);
    enum { LAYERS = 2048, FORGOTTEN = 1234 };
    for (int forgets = 0; forgets < 2; forgets++) {
        Picture x = PICTURE(COPY_TARGET, .levels = 12, .layers = LAYERS);
        name_object(VK_OBJECT_TYPE_IMAGE, HANDLE_KEY(x.image), "terrain");
        VkCommandBuffer cb = work();
        for (uint32_t layer = 0; layer < LAYERS; layer++)
            MOVE(cb, &x, COPY_TARGET, READABLE, {layer, 1, 0, forgets && layer == FORGOTTEN ? 7 : 0});
        MUST(SUBMIT(.run = {done(cb), READING(&x, READABLE, 0, FORGOTTEN), READING(&x, READABLE, .levels = 7)}));
        if (!forgets) {
            MUST(submit(READING(&x, READABLE, 0)));
            EXPECT(submit(READING(&x, GENERAL, 3, 1)), WRONG_READ);
            EXPECT_TEXT("where all of the image was after vkCmdPipelineBarrier");
            continue;
        }
        EXPECT(submit(READING(&x, READABLE, 0)), WRONG_READ);
        EXPECT_TEXT("VkImage 'terrain', level 7, layer 1234, is still in VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL");
    }
}

TEST(a_subresource_names_its_own_last_move, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(.levels = 3);
    MUST(submit(split_work("sw", (Move){&x, UNDEFINED, GENERAL, {.level = 1, .levels = 1}})));
    MUST(submit(MOVING(&x, UNDEFINED, READABLE, {.levels = 1})));
    EXPECT(submit(READING(&x, READABLE, .levels = 2)), WRONG_READ);
    EXPECT_TEXT(", level 1, is still in VK_IMAGE_LAYOUT_GENERAL, where vkCmdWaitEvents2 left it");
    EXPECT(submit(READING(&x, READABLE, 0)), WRONG_READ);
    EXPECT_TEXT(", level 2, is still in VK_IMAGE_LAYOUT_UNDEFINED, as it was created");
}

TEST(images_do_not_inherit_each_others_layouts, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    Picture first = PICTURE(GENERAL, .layers = 4);
    MUST(SUBMIT(.run = {MOVING(&first, GENERAL, COPY_TARGET, {2, 1}), MOVING(&first, UNDEFINED, GENERAL)}));
    Picture second = PICTURE(READABLE, .layers = 4);
    MUST(SUBMIT(.run = {MOVING(&second, READABLE, GENERAL, {0, 1}), READING(&second, READABLE, 1)}));
}

TEST(levels_below_the_min_lod_are_not_read, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(COPY_TARGET, .levels = 4);
    MUST(submit(MOVING(&x, COPY_TARGET, READABLE, {.level = 2})));
    VkImageViewMinLodCreateInfoEXT lod = {VK_STRUCTURE_TYPE_IMAGE_VIEW_MIN_LOD_CREATE_INFO_EXT, NULL, 2};
    MUST(submit(read_work(picture_view(&x, (Portion){.level = 1}, &lod), READABLE, READS_ARRAY)));
    lod.minLod = 1;
    EXPECT(submit(read_work(picture_view(&x, (Portion){.level = 1}, &lod), READABLE, READS_ARRAY)), WRONG_READ);
}

TEST(a_level_of_a_3d_image_is_one_subresource, ANY_DRIVER) {
    CHECK_LAYOUTS(.without = "maintenance9");
    Picture x = PICTURE(GENERAL, .slices = 4);
    MUST(SUBMIT(.run = {MOVING(&x, GENERAL, READABLE, {0, 1}), READING(&x, READABLE, 0)}));
    EXPECT(submit(READING(&x, GENERAL, 0)), WRONG_READ);
}

TEST(slices_move_apart_with_maintenance9, VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(GENERAL, .slices = 4);
    for (uint32_t slice = 0; slice < 4; slice++)
        MUST(submit(MOVING(&x, GENERAL, READABLE, {slice, 1})));
    MUST(SUBMIT(.run = {READING(&x, READABLE, 0), MOVING(&x, READABLE, GENERAL, {0, 4})}));
    EXPECT(submit(READING(&x, READABLE, 0)), WRONG_READ);
}

TEST(an_access_that_is_not_sure, VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(COLOR_TARGET);
    VkImageView view = VIEW_OF(&x, 0);
    MUST(SUBMIT(.run = {read_work(view, READABLE, READS_SIZE), read_work(view, READABLE, READS_BY_INDEX)}));
    EXPECT(submit(read_work(view, READABLE, READS_BEHIND_BRANCH)), MAY_DIFFER);

    VkCommandBuffer cb = work();
    bind_reader(cb, view, READABLE, READS_ARRAY);
    vkCmdDispatch(cb, 1, 0, 1);
    MUST(submit(done(cb)));

    VkBuffer arguments =
        bound_buffer(16, VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT | VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT, NULL);
    cb = work();
    bind_reader(cb, view, READABLE, READS_ARRAY);
    ((PFN_vkCmdDispatchIndirect)vkGetDeviceProcAddr(session.device, "vkCmdDispatchIndirect"))(cb, arguments, 0);
    EXPECT(submit(done(cb)), MAY_DIFFER);

    // A condition does not stop a barrier.
    cb = work();
    vkCmdBeginConditionalRenderingEXT(cb, &(VkConditionalRenderingBeginInfoEXT){
                                              VK_STRUCTURE_TYPE_CONDITIONAL_RENDERING_BEGIN_INFO_EXT, NULL, arguments});
    MOVE(cb, &x, COLOR_TARGET, GENERAL);
    record_read(cb, view, READABLE, READS_ARRAY);
    vkCmdEndConditionalRenderingEXT(cb);
    EXPECT(submit(done(cb)), MAY_DIFFER);
    EXPECT(submit(read_work(view, READABLE, READS_ARRAY)), WRONG_READ); // a warning hides nothing
    EXPECT_TEXT("still in VK_IMAGE_LAYOUT_GENERAL");
}

static VkResult move_on_host(Move first, Move second) {
    VkHostImageLayoutTransitionInfo transitions[2];
    const Move moves[] = {first, second};
    uint32_t count = second.picture ? 2 : 1;
    for (uint32_t i = 0; i < count; i++)
        transitions[i] = (VkHostImageLayoutTransitionInfo){VK_STRUCTURE_TYPE_HOST_IMAGE_LAYOUT_TRANSITION_INFO,
                                                           NULL,
                                                           moves[i].picture->image,
                                                           moves[i].from,
                                                           moves[i].to,
                                                           range_of(moves[i].picture, moves[i].portion)};
    return (variant == VARIANT_PLAIN && session.driver ? vkTransitionImageLayout : vkTransitionImageLayoutEXT)(
        session.device, count, transitions);
}

TEST(the_host_moves_at_once, ANY_DRIVER | VARIANTS | RULES | NEEDS_STOPS) {
    CHECK_LAYOUTS(0);
    NEEDS("hostImageCopy");
    Picture x = PICTURE(.more_usage = VK_IMAGE_USAGE_HOST_TRANSFER_BIT);
    MUST(move_on_host((Move){&x, UNDEFINED, GENERAL}, (Move){&x, GENERAL, READABLE}));
    MUST(submit(READING(&x, READABLE, 0)));
    wait_idle();
    EXPECT(move_on_host((Move){&x, GENERAL, COPY_TARGET}, (Move){0}),
           "VkHostImageLayoutTransitionInfo-oldLayout-09229");
    EXPECT_TEXT("pTransitions[0].oldLayout is VK_IMAGE_LAYOUT_GENERAL");
    MUST(move_on_host((Move){&x, READABLE, GENERAL}, (Move){0}));
    EXPECT(submit(READING(&x, READABLE, 0)), WRONG_READ);
    EXPECT_TEXT("where vkTransitionImageLayout");
}

TEST(a_failed_host_transition_moves_nothing, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(GENERAL, .more_usage = VK_IMAGE_USAGE_HOST_TRANSFER_BIT);
    watch_driver("vkTransitionImageLayout", VK_ERROR_MEMORY_MAP_FAILED);
    assert_int_equal(move_on_host((Move){&x, GENERAL, READABLE}, (Move){0}), VK_ERROR_MEMORY_MAP_FAILED);
    MUST(submit(READING(&x, GENERAL, 0)));
    EXPECT(submit(READING(&x, READABLE, 0)), WRONG_READ);
}

TEST(ranges_outside_the_image_harm_nothing, VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(GENERAL, .levels = 2, .layers = 2);
    Picture unknown = {FAKE(VkImage, 1)};
    VkCommandBuffer cb = work();
    MOVES(cb, {&x, READABLE, COPY_TARGET, {2, 1}}, {&x, READABLE, COPY_TARGET, {.level = UINT32_MAX, .levels = 3}},
          {&unknown, GENERAL, READABLE}, {&x, GENERAL, READABLE, {1, UINT32_MAX - 1, 1, 300}});
    MUST(SUBMIT(.run = {done(cb), READING(&x, GENERAL, 0, 1), READING(&x, READABLE, 1, 1, 1)}));
}
