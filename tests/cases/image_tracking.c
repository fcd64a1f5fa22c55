// Which images have their layouts tracked, how long a moved one must live, and what tracking takes from the heap.
#include "support/heap.h"
#include "support/image_layouts.h"
#include "support/test.h"

#include <pthread.h>

#define IMAGE_IN_FLIGHT "vkDestroyImage-image-01000"
#define MEMORY_IN_FLIGHT "vkFreeMemory-memory-00677"

// Valid if a twin of the image, which the layer may not see, has been moved.
static void use_as_if_moved(const Picture *picture) {
    MUST(SUBMIT(.run = {READING(picture, READABLE, 0), MOVING(picture, COPY_TARGET, GENERAL),
                        READING(picture, READABLE, 0)}));
}

TEST(an_image_with_twins_is_not_tracked, VARIANTS) {
    CHECK_LAYOUTS(0);
    static const VkImageCreateFlags flags[] = {VK_IMAGE_CREATE_ALIAS_BIT, VK_IMAGE_CREATE_DISJOINT_BIT,
                                               VK_IMAGE_CREATE_SPARSE_ALIASED_BIT, 1U << 30};
    for (size_t i = 0; i < LENGTH_OF(flags); i++) {
        Picture x = PICTURE(.flags = flags[i]);
        use_as_if_moved(&x);
    }
    VkExternalMemoryImageCreateInfo external = {VK_STRUCTURE_TYPE_EXTERNAL_MEMORY_IMAGE_CREATE_INFO, NULL,
                                                VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT};
    VkImageCreateFlags2CreateInfoKHR wide = {VK_STRUCTURE_TYPE_IMAGE_CREATE_FLAGS_2_CREATE_INFO_KHR, NULL,
                                             VK_IMAGE_CREATE_ALIAS_BIT};
    VkBaseInStructure stranger = {(VkStructureType)1999999000};
    const void *const chains[] = {&external, &wide, &stranger};
    for (size_t i = 0; i < LENGTH_OF(chains); i++) {
        Picture x = PICTURE(.chain = chains[i]);
        use_as_if_moved(&x);
    }
    external.handleTypes = 0;
    external.pNext = &(VkImageFormatListCreateInfo){VK_STRUCTURE_TYPE_IMAGE_FORMAT_LIST_CREATE_INFO};
    Picture harmless = PICTURE(.flags = VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT, .chain = &external);
    EXPECT(submit(READING(&harmless, READABLE, 0)), WRONG_READ);
}

TEST(an_image_bound_to_foreign_memory_is_not_tracked, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    VkImageCreateInfo info = image_info((TextureOptions){0});
    Picture x = {.options.format = info.format};
    MUST(vkCreateImage(session.device, &info, NULL, &x.image));
    keep(VK_OBJECT_TYPE_IMAGE, HANDLE_KEY(x.image));
    VkBaseInStructure native_buffer = {(VkStructureType)1000010000}; // Android's
    MUST(vkBindImageMemory2(
        session.device, 1,
        &(VkBindImageMemoryInfo){VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_INFO, &native_buffer, x.image}));
    use_as_if_moved(&x);
}

TEST(the_planes_of_an_image_have_one_layout, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    Picture x =
        PICTURE(GENERAL, .format = VK_FORMAT_G8_B8R8_2PLANE_420_UNORM, .flags = VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT);
    x.options.format = VK_FORMAT_R8_UNORM;
    MUST(submit(READING(&x, GENERAL, .aspects = VK_IMAGE_ASPECT_PLANE_0_BIT)));
    EXPECT(submit(READING(&x, READABLE, .aspects = VK_IMAGE_ASPECT_PLANE_0_BIT)), WRONG_READ);
}

TEST(images_with_equal_handles_are_not_tracked, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    session.driver->chosen_handle = 0x5EED00;
    PICTURE(0);
    Picture second = PICTURE(0);
    session.driver->chosen_handle = 0;
    use_as_if_moved(&second);
}

TEST(devices_whose_layouts_cannot_be_known, TEST_DRIVER) {
    CHECK_LAYOUTS(.extension = "VK_TEST_unknown_to_the_registry");
    Picture x = PICTURE(0);
    use_as_if_moved(&x);
    set_setting("CHECK_IMAGE_LAYOUTS", "false");
    RESTART(0);
    x = PICTURE(0);
    use_as_if_moved(&x);
}

TEST(what_was_not_judged_is_counted, TEST_DRIVER) {
    set_setting("SUMMARY", "true");
    CHECK_LAYOUTS(0);
    Picture twin = PICTURE(.flags = VK_IMAGE_CREATE_ALIAS_BIT);
    Picture half_released = PICTURE(READABLE, .layers = 2);
    MUST(submit(MOVING(&half_released, READABLE, READABLE, {1, 1}, {FAMILY_UNIVERSAL, FAMILY_TRANSFER})));
    VkCommandBuffer read = READING(&twin, READABLE, 0);
    MUST(SUBMIT(.run = {read, read}));
    MUST(SUBMIT(.run = {READING(&half_released, READABLE, 0, 1), READING(&half_released, READABLE, 0)}));
    EXPECT(RESTART(.extension = "VK_TEST_unknown_to_the_registry"), "INFO-QueryChecks-summary");
    EXPECT_TEXT("layout was not known for 3 submitted reads");
    EXPECT(end_session(), "INFO-QueryChecks-summary");
    EXPECT_TEXT("image layouts were not checked on a device");
}

TEST(a_device_group_has_no_one_layout, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    for (uint32_t count = 1; count <= 2; count++) {
        VkPhysicalDevice members[2];
        VkDeviceGroupDeviceCreateInfo group = {VK_STRUCTURE_TYPE_DEVICE_GROUP_DEVICE_CREATE_INFO, NULL, count, members};
        members[0] = members[1] = session.physical_device;
        destroy_objects();
        vkDestroyDevice(session.device, NULL);
        MUST(create_device(session.physical_device, &(SessionOptions){.more_features = &group}, &session.device));
        load_device_commands(session.device);
        vkGetDeviceQueue(session.device, 0, 0, &session.queues[0]);
        Picture x = PICTURE(0);
        if (count == 1)
            EXPECT(submit(READING(&x, READABLE, 0)), WRONG_READ);
        else
            use_as_if_moved(&x);
    }
}

TEST(only_the_layer_checks_layouts_unasked, TEST_DRIVER) {
    Picture x = PICTURE(0);
    if (harness.wrap)
        use_as_if_moved(&x);
    else
        EXPECT(submit(READING(&x, READABLE, 0)), WRONG_READ);
}

TEST(layouts_are_checked_without_draws, TEST_DRIVER) {
    set_setting("CHECK_DRAWS", "false");
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(GENERAL);
    MUST(submit(READING(&x, READABLE, 0)));
    EXPECT(submit(MOVING(&x, READABLE, COPY_TARGET)), "%s", WRONG_OLD_LAYOUT);
}

TEST(a_texture_is_deleted_during_its_upload, ANY_DRIVER | VARIANTS | RULES | NEEDS_STOPS) {
    CHECK_LAYOUTS(0);
    for (int is_tracked = 0; is_tracked < 2; is_tracked++) {
        Picture x = PICTURE(.flags = is_tracked ? 0 : VK_IMAGE_CREATE_ALIAS_BIT);
        VkImageView unused = VIEW_OF(&x, 0);
        VkFence fence = new_fence();
        name_object(VK_OBJECT_TYPE_FENCE, HANDLE_KEY(fence), "uploaded");
        VkCommandBuffer cb = work();
        push_label(cb, "Upload");
        MOVE(cb, &x, UNDEFINED, COPY_TARGET);
        vkCmdEndDebugUtilsLabelEXT(cb);
        cb = done(cb);
        MUST(SUBMIT(.run = {cb}, .fence = fence));
        DESTROY(ImageView, unused);
        EXPECT(vkDestroyImage(session.device, x.image, NULL), IMAGE_IN_FLIGHT);
        EXPECT_TEXT("still in use by vkCmdPipelineBarrier");
        EXPECT_TEXT("'Upload'");
        EXPECT_TEXT("wait for VkFence 'uploaded'");
        EXPECT(vkFreeMemory(session.device, x.memory, NULL), MEMORY_IN_FLIGHT);
        MUST(wait_for_fence(fence));
        DESTROY(Image, x.image);
        EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
        EXPECT_TEXT("no longer valid: vkCmdPipelineBarrier");
    }
}

static Picture disjoint_picture(const VkDeviceMemory memories[3]) {
    VkImageCreateInfo info = image_info((TextureOptions){.format = VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM});
    info.flags = VK_IMAGE_CREATE_DISJOINT_BIT | VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
    Picture picture = {.options.format = VK_FORMAT_R8_UNORM};
    MUST(vkCreateImage(session.device, &info, NULL, &picture.image));
    keep(VK_OBJECT_TYPE_IMAGE, HANDLE_KEY(picture.image));
    VkBindImagePlaneMemoryInfo planes[3];
    VkBindImageMemoryInfo binds[3];
    for (uint32_t i = 0; i < 3; i++) {
        planes[i] = (VkBindImagePlaneMemoryInfo){VK_STRUCTURE_TYPE_BIND_IMAGE_PLANE_MEMORY_INFO, NULL,
                                                 (VkImageAspectFlagBits)(VK_IMAGE_ASPECT_PLANE_0_BIT << i)};
        binds[i] =
            (VkBindImageMemoryInfo){VK_STRUCTURE_TYPE_BIND_IMAGE_MEMORY_INFO, &planes[i], picture.image, memories[i]};
    }
    MUST(vkBindImageMemory2(session.device, 3, binds));
    return picture;
}

TEST(each_plane_of_a_disjoint_image_needs_its_memory, VARIANTS | RULES | NEEDS_STOPS) {
    CHECK_LAYOUTS(0);
    for (int is_read = 0; is_read < 2; is_read++) {
        VkDeviceMemory memories[] = {new_memory(), new_memory(), new_memory()};
        Picture x = disjoint_picture(memories);
        for (int i = 0; i < 40; i++) {
            Picture other = disjoint_picture(memories);
            DESTROY(Image, other.image);
        }
        VkCommandBuffer cb =
            is_read ? READING(&x, GENERAL, .aspects = VK_IMAGE_ASPECT_PLANE_0_BIT) : MOVING(&x, UNDEFINED, GENERAL);
        MUST(submit(cb));
        for (int plane = 0; plane < 3; plane++)
            EXPECT(vkFreeMemory(session.device, memories[plane], NULL), MEMORY_IN_FLIGHT);
        wait_idle();
        forget(HANDLE_KEY(memories[0]));
        vkFreeMemory(session.device, memories[0], NULL);
        EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    }
}

TEST(a_secondary_that_moves_a_destroyed_image, RULES) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(0);
    VkCommandBuffer secondary = record_secondary();
    MOVE(secondary, &x, UNDEFINED, GENERAL);
    finish(secondary);
    forget(HANDLE_KEY(x.memory));
    vkFreeMemory(session.device, x.memory, NULL);
    VkCommandBuffer cb = record();
    EXPECT(vkCmdExecuteCommands(cb, 1, &secondary), "vkCmdExecuteCommands-pCommandBuffers-00089");
    MUST(submit(finish(cb)));
}

TEST(a_move_is_in_flight_until_its_own_proof, VARIANTS) {
    CHECK_LAYOUTS(0);
    Picture before = PICTURE(0);
    Picture after = PICTURE(0);
    VkEvent event = new_event();
    VkCommandBuffer cb = work();
    MOVE(cb, &before, UNDEFINED, GENERAL);
    set_event(cb, event, COMPUTE, COMPUTE);
    MOVE(cb, &after, UNDEFINED, GENERAL);
    MUST(submit(done(cb)));
    see_event(event, true);
    DESTROY(Image, before.image);
    EXPECT(vkDestroyImage(session.device, after.image, NULL), IMAGE_IN_FLIGHT);
}

TEST(a_deferred_move_is_in_flight_and_a_refused_one_is_not, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    Picture refused = PICTURE(0);
    VkCommandBuffer cb = MOVING(&refused, UNDEFINED, GENERAL);
    watch_driver("vkQueueSubmit", VK_ERROR_OUT_OF_HOST_MEMORY);
    assert_int_equal(submit(cb), VK_ERROR_OUT_OF_HOST_MEMORY);
    session.driver->intercept = NULL;
    DESTROY(Image, refused.image);

    Picture deferred = PICTURE(0);
    VkSemaphore timeline = new_timeline();
    MUST(SUBMIT(.run = {MOVING(&deferred, UNDEFINED, GENERAL)}, .wait = timeline, .wait_value = 1));
    inbox.stop_on_error = false;
    EXPECT(DESTROY(Image, deferred.image), IMAGE_IN_FLIGHT);
    MUST(signal_value(timeline, 1));
}

static VkCommandBuffer mip_chain_work(const Picture *picture) {
    VkCommandBuffer cb = record();
    MOVE(cb, picture, UNDEFINED, COPY_TARGET);
    for (uint32_t level = 0; level < picture->options.levels; level++)
        MOVE(cb, picture, COPY_TARGET, READABLE, {.level = level, .levels = 1});
    return finish(cb);
}

TEST(an_image_in_one_layout_takes_no_memory, TEST_DRIVER) {
    SKIP_IF(harness.wrap);
    CHECK_LAYOUTS(.layer_root = COUNTING_LAYER_ROOT);
    enum { COUNT = 50 };
    VkCommandBuffer uploads[COUNT];
    for (int i = 0; i < COUNT; i++) {
        Picture x = PICTURE(.levels = 10, .layers = 6);
        uploads[i] = mip_chain_work(&x);
    }
    uint64_t allocations = 0;
    for (int i = 0; i < COUNT; i++) {
        MUST(submit(uploads[i]));
        wait_idle();
        allocations = i ? allocations : test_heap.allocations;
    }
    assert_int_equal(test_heap.allocations, allocations);
}

enum { MOVERS = 3, ROUNDS = 100 };

typedef struct {
    uint32_t index;
    const Picture *picture;
    VkCommandBuffer cycle;
} Mover;

static void *move_own_layer(void *argument) {
    const Mover *mover = argument;
    for (int round = 0; round < ROUNDS; round++) {
        MUST(SUBMIT(.run = {mover->cycle}, .queue = mover->index));
        DESTROY(ImageView, VIEW_OF(mover->picture, 0));
    }
    return NULL;
}

TEST(queues_move_layers_of_one_image_while_views_come_and_go, TEST_DRIVER) {
    CHECK_LAYOUTS(0);
    Picture x = PICTURE(READABLE, .layers = MOVERS);
    Mover movers[MOVERS];
    pthread_t threads[MOVERS];
    for (uint32_t i = 0; i < MOVERS; i++) {
        VkCommandBuffer cb = record();
        MOVE(cb, &x, READABLE, GENERAL, {i, 1});
        record_read(cb, VIEW_OF(&x, i, 1), GENERAL, READS_ARRAY);
        MOVE(cb, &x, GENERAL, READABLE, {i, 1});
        movers[i] = (Mover){i, &x, finish(cb)};
    }
    for (uint32_t i = 0; i < MOVERS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, move_own_layer, &movers[i]), 0);
    for (uint32_t i = 0; i < MOVERS; i++)
        pthread_join(threads[i], NULL);
    EXPECT(submit(READING(&x, GENERAL, 0)), WRONG_READ);
}
