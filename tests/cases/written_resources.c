// What a write, a template or a push puts into a descriptor. The variant chooses among those three.
#include "support/resources.h"
#include "support/test.h"

#define COMBINED VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER
#define SAMPLED VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE
#define STORED VK_DESCRIPTOR_TYPE_STORAGE_IMAGE
#define ATTACHMENT VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT
#define UNIFORM_TEXELS VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER
#define STORAGE_TEXELS VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER
#define STRUCTURE VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR
#define ANY_BUFFER_USE (VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT)
#define ANY_IMAGE_USE (VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_STORAGE_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT)
#define DEPTH_AND_STENCIL (VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT)
#define PLANAR VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
#define OF_WRITE(number) "VkWriteDescriptorSet-descriptorType-" number
#define OF_IMAGE(rest) "VkDescriptorImageInfo-" rest
#define OF_BUFFER(rest) "VkDescriptorBufferInfo-" rest
#define OF_STRUCTURES(rest) "VkWriteDescriptorSetAccelerationStructureKHR-pAccelerationStructures-" rest
#define FOREIGN(number) "vkUpdateDescriptorSets-pDescriptorWrites-" number
#define COMMAND(name) ((PFN_##name)vkGetDeviceProcAddr(session.device, #name))

// Writes the one descriptor of a new layout. `immutable` may be NULL.
static void put(VkDescriptorType type, const void *data, const VkSampler *immutable) {
    bool pushes = variant == VARIANT_ALIASES && session_has("VK_KHR_push_descriptor");
    VkDescriptorSetLayout layout =
        new_set_layout(&(VkDescriptorSetLayoutBinding){0, type, 1, VK_SHADER_STAGE_FRAGMENT_BIT, immutable}, 1,
                       pushes ? VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR : 0, NULL);
    VkWriteDescriptorSetAccelerationStructureKHR structures = {
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_KHR, NULL, 1, data};
    VkWriteDescriptorSet write = {VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                  type == STRUCTURE ? &structures : NULL,
                                  VK_NULL_HANDLE,
                                  0,
                                  0,
                                  1,
                                  type,
                                  data,
                                  data,
                                  data};
    if (pushes) {
        vkCmdPushDescriptorSetKHR(record(), VK_PIPELINE_BIND_POINT_GRAPHICS, new_pipeline_layout(&layout, 1), 0, 1,
                                  &write);
        return;
    }
    VkDescriptorPool pool;
    MUST(try_descriptor_pool(&(VkDescriptorPoolCreateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, 0, 1, 1,
                                                           &(VkDescriptorPoolSize){type, 4}},
                             &pool));
    MUST(try_set(pool, layout, NULL, &write.dstSet));
    VkDescriptorUpdateTemplateEntry entry = {0, 0, 1, type, 0, 0};
    if (variant == VARIANT_SECOND_VERSIONS)
        vkUpdateDescriptorSetWithTemplate(session.device, write.dstSet, try_template(template_info(layout, &entry, 1)),
                                          data);
    else
        apply_write(write);
}

static void put_range(VkDescriptorType type, VkBuffer buffer, VkDeviceSize offset, VkDeviceSize range) {
    put(type, &(VkDescriptorBufferInfo){buffer, offset, range}, NULL);
}

static void put_buffer(VkDescriptorType type, VkBuffer buffer) {
    put_range(type, buffer, 0, VK_WHOLE_SIZE);
}

static void put_in_layout(VkDescriptorType type, VkImageView view, VkImageLayout layout) {
    put(type, &(VkDescriptorImageInfo){usual_sampler(), view, layout}, NULL);
}

static void put_view(VkDescriptorType type, VkImageView view) {
    put_in_layout(type, view, VK_IMAGE_LAYOUT_GENERAL);
}

static void put_pair(VkDescriptorType type, VkSampler sampler, VkImageView view, const VkSampler *immutable) {
    put(type, &(VkDescriptorImageInfo){sampler, view, VK_IMAGE_LAYOUT_GENERAL}, immutable);
}

static VkImageView view_with(VkImage image, TextureOptions options, const void *chain) {
    VkImageViewCreateInfo info = view_info(image, options);
    info.pNext = chain;
    return new_view(&info);
}

static VkBufferView texel_view(VkBufferUsageFlags usage) {
    return new_buffer_view(bound_buffer(256, usage, NULL), VK_FORMAT_R32_UINT);
}

static VkAccelerationStructureKHR structure_of(VkAccelerationStructureTypeKHR type, VkBuffer buffer) {
    VkAccelerationStructureCreateInfoKHR info = {
        .sType = VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_CREATE_INFO_KHR, .buffer = buffer, .size = 256, .type = type};
    VkAccelerationStructureKHR structure;
    MUST(vkCreateAccelerationStructureKHR(session.device, &info, NULL, &structure));
    keep(VK_OBJECT_TYPE_ACCELERATION_STRUCTURE_KHR, HANDLE_KEY(structure));
    return structure;
}

static VkBuffer structure_storage(void) {
    return bound_buffer(256, VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR, NULL);
}

TEST(buffer_usage, ANY_DRIVER | VARIANTS | RULES) {
    VkBuffer uniforms = bound_buffer(256, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, NULL);
    VkBuffer storage = bound_buffer(256, VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, NULL);
    name_object(VK_OBJECT_TYPE_BUFFER, HANDLE_KEY(uniforms), "camera");
    put_buffer(UNIFORM, uniforms);
    put_buffer(STORAGE, storage);
    EXPECT(put_buffer(STORAGE, uniforms), OF_WRITE("00331"));
    EXPECT_TEXT("'camera'");
    EXPECT(put_buffer(UNIFORM, storage), OF_WRITE("00330"));
    VkBufferView read = texel_view(VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT);
    VkBufferView stored = texel_view(VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT);
    put(UNIFORM_TEXELS, &read, NULL);
    put(STORAGE_TEXELS, &stored, NULL);
    EXPECT(put(UNIFORM_TEXELS, &stored, NULL), OF_WRITE("08765"));
    EXPECT(put(STORAGE_TEXELS, &read, NULL), OF_WRITE("08766"));
}

TEST(wide_usage_replaces_the_narrow, TEST_DRIVER) {
    VkBufferUsageFlags2CreateInfo wide = {VK_STRUCTURE_TYPE_BUFFER_USAGE_FLAGS_2_CREATE_INFO, NULL,
                                          VK_BUFFER_USAGE_STORAGE_BUFFER_BIT};
    VkBuffer buffer = unbound_buffer(256, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, 0, &wide);
    MUST(vkBindBufferMemory(session.device, buffer, new_memory(), 0));
    put_buffer(STORAGE, buffer);
    EXPECT(put_buffer(UNIFORM, buffer), OF_WRITE("00330"));
}

TEST(buffer_ranges, ANY_DRIVER | VARIANTS | RULES) {
    VkBuffer buffer = bound_buffer(512, ANY_BUFFER_USE, NULL);
    put_range(STORAGE, buffer, 256, 256);
    put_range(UNIFORM, buffer, 256, VK_WHOLE_SIZE);
    EXPECT(put_range(STORAGE, buffer, 256, 257), OF_BUFFER("range-00342"));
    EXPECT_TEXT("only 512 bytes");
    EXPECT(put_range(STORAGE, buffer, 256, UINT64_MAX - 1), OF_BUFFER("range-00342"));
    EXPECT(put_range(UNIFORM, buffer, 512, VK_WHOLE_SIZE), OF_BUFFER("offset-00340"));
}

static void lower_ranges(VkPhysicalDeviceProperties2 *properties) {
    properties->properties.limits.maxUniformBufferRange = 1024;
    properties->properties.limits.maxStorageBufferRange = 2048;
}

TEST(range_limits, VARIANTS | RULES) {
    session.driver->edit_properties = lower_ranges;
    RESTART(0);
    put_range(UNIFORM, usual_buffer(), 0, 1024);
    put_range(STORAGE, usual_buffer(), 2048, VK_WHOLE_SIZE);
    EXPECT(put_range(UNIFORM, usual_buffer(), 0, 1025), OF_WRITE("00332"));
    EXPECT(put_buffer(STORAGE, usual_buffer()), OF_WRITE("00333"));
    EXPECT_TEXT("VK_WHOLE_SIZE");
}

TEST(buffer_memory, VARIANTS | RULES) {
    put_buffer(UNIFORM, unbound_buffer(256, ANY_BUFFER_USE, VK_BUFFER_CREATE_SPARSE_BINDING_BIT, NULL));
    VkBuffer buffer = unbound_buffer(256, ANY_BUFFER_USE, 0, NULL);
    if (harness.wrap) // an allocator may have bound it through a pointer of its own
        put_buffer(UNIFORM, buffer);
    else
        EXPECT(put_buffer(UNIFORM, buffer), OF_WRITE("00329"));
    VkBindBufferMemoryInfo bind = {VK_STRUCTURE_TYPE_BIND_BUFFER_MEMORY_INFO, NULL, buffer, new_memory(), 0};
    MUST(vkBindBufferMemory2(session.device, 1, &bind));
    put_buffer(UNIFORM, buffer);
    forget(HANDLE_KEY(bind.memory));
    vkFreeMemory(session.device, bind.memory, NULL);
    EXPECT(put_buffer(UNIFORM, buffer), OF_WRITE("00329"));
}

TEST(dead_handles, ANY_DRIVER | VARIANTS | RULES) {
    VkImageView live = usual_image_view();
    usual_sampler();
    VkBuffer buffer = bound_buffer(256, ANY_BUFFER_USE, NULL);
    VkBufferView texels = texel_view(VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT);
    VkImageView view = TEXTURE(0).view;
    VkSampler sampler = new_sampler((VkSamplerCreateInfo){0});
    DESTROY(Buffer, buffer);
    DESTROY(BufferView, texels);
    DESTROY(ImageView, view);
    DESTROY(Sampler, sampler);
    EXPECT(put_view(SAMPLED, view), OF_WRITE("02996"));
    EXPECT_TEXT("destroyed");
    EXPECT(put_buffer(UNIFORM, buffer), OF_BUFFER("buffer-parameter"));
    EXPECT(put(UNIFORM_TEXELS, &texels, NULL), OF_WRITE("02994"));
    EXPECT(put_pair(SAMPLER, sampler, live, NULL), OF_WRITE("00325"));
    EXPECT(put_pair(COMBINED, sampler, live, NULL), OF_WRITE("00325"));
}

TEST(ignored_members_may_be_dead, VARIANTS) {
    VkImageView view = TEXTURE(0).view;
    VkSampler sampler = new_sampler((VkSamplerCreateInfo){0});
    DESTROY(ImageView, view);
    DESTROY(Sampler, sampler);
    put_pair(SAMPLED, sampler, usual_image_view(), NULL);
    put_pair(SAMPLER, usual_sampler(), view, NULL);
    put_pair(COMBINED, sampler, usual_image_view(), &(VkSampler){usual_sampler()});
    EXPECT(put_view(ATTACHMENT, view), OF_WRITE("07683"));
}

TEST(handles_never_seen, VARIANTS | RULES) {
    if (harness.wrap) { // middleware may have made it through a pointer of its own
        put_view(SAMPLED, FAKE(VkImageView, 1));
        return;
    }
    EXPECT(put_view(SAMPLED, FAKE(VkImageView, 1)), OF_WRITE("02996"));
    EXPECT_TEXT("never created");
    EXPECT(put_pair(SAMPLER, VK_NULL_HANDLE, VK_NULL_HANDLE, NULL), OF_WRITE("00325"));
}

TEST(resources_of_another_device, VARIANTS | RULES) {
    SKIP_IF(harness.wrap);
    VkDevice own = session.device;
    MUST(create_device(session.physical_device, &(SessionOptions){0}, &session.device));
    VkDevice other = session.device;
    VkDeviceMemory memory;
    VkBuffer buffer = bound_buffer(256, ANY_BUFFER_USE | VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT, &memory);
    VkBufferView texels = new_buffer_view(buffer, VK_FORMAT_R32_UINT);
    Texture texture = TEXTURE(0);
    VkSampler sampler = new_sampler((VkSamplerCreateInfo){0});
    VkAccelerationStructureKHR structure = structure_of(VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR, buffer);
    session.device = own;
    EXPECT(put(UNIFORM_TEXELS, &texels, NULL), FOREIGN("06236"));
    EXPECT(put_buffer(UNIFORM, buffer), FOREIGN("06237"));
    EXPECT(put_pair(SAMPLER, sampler, VK_NULL_HANDLE, NULL), FOREIGN("06238"));
    EXPECT(put_view(SAMPLED, texture.view), FOREIGN("06239"));
    EXPECT(put(STRUCTURE, &structure, NULL), FOREIGN("06240"));
    uint64_t handles[] = {HANDLE_KEY(memory),        HANDLE_KEY(buffer),         HANDLE_KEY(texels),
                          HANDLE_KEY(texture.image), HANDLE_KEY(texture.memory), HANDLE_KEY(texture.view),
                          HANDLE_KEY(sampler),       HANDLE_KEY(structure)};
    for (size_t i = 0; i < LENGTH_OF(handles); i++)
        forget(handles[i]);
    vkDestroyDevice(other, NULL);
}

TEST(acceleration_structures, VARIANTS | RULES) {
    VkAccelerationStructureKHR top = structure_of(VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR, structure_storage());
    VkAccelerationStructureKHR generic = structure_of(VK_ACCELERATION_STRUCTURE_TYPE_GENERIC_KHR, structure_storage());
    VkAccelerationStructureKHR bottom =
        structure_of(VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR, structure_storage());
    VkAccelerationStructureKHR none = VK_NULL_HANDLE;
    put(STRUCTURE, &top, NULL);
    put(STRUCTURE, &generic, NULL);
    put(STRUCTURE, &none, NULL);
    EXPECT(put(STRUCTURE, &bottom, NULL), OF_STRUCTURES("03579"));
    DESTROY(AccelerationStructureKHR, top);
    EXPECT(put(STRUCTURE, &top, NULL), OF_STRUCTURES("parameter"));
    RESTART(.without = "nullDescriptor");
    EXPECT(put(STRUCTURE, &none, NULL), OF_STRUCTURES("03580"));
}

TEST(a_list_of_no_structures, RULES) {
    VkAccelerationStructureKHR top = structure_of(VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR, structure_storage());
    VkWriteDescriptorSetAccelerationStructureKHR list = {
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_KHR, NULL, 1, &top};
    VkWriteDescriptorSet write = write_to(SET({0, STRUCTURE, 1}), 0, 0, 1, STRUCTURE);
    write.pNext = &list;
    apply_write(write);
    list.accelerationStructureCount = 0;
    EXPECT(apply_write(write), "VkWriteDescriptorSetAccelerationStructureKHR-accelerationStructureCount-arraylength");
    list.accelerationStructureCount = 1;
    list.pAccelerationStructures = NULL;
    EXPECT(apply_write(write), OF_STRUCTURES("parameter"));
}

TEST(image_usage, ANY_DRIVER | VARIANTS | RULES) {
    VkImageView sampled = TEXTURE(.usage = VK_IMAGE_USAGE_SAMPLED_BIT).view;
    VkImageView stored = TEXTURE(.usage = VK_IMAGE_USAGE_STORAGE_BIT).view;
    put_view(SAMPLED, sampled);
    put_view(COMBINED, sampled);
    put_view(STORED, stored);
    put_view(ATTACHMENT, TEXTURE(.usage = VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT).view);
    EXPECT(put_view(SAMPLED, stored), OF_WRITE("00337"));
    EXPECT(put_view(COMBINED, stored), OF_WRITE("00337"));
    EXPECT(put_view(ATTACHMENT, sampled), OF_WRITE("00338"));
    EXPECT(put_view(STORED, sampled), OF_WRITE("00339"));
    VkImageViewUsageCreateInfo own = {VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_CREATE_INFO, NULL, VK_IMAGE_USAGE_SAMPLED_BIT};
    VkImageView narrowed = view_with(TEXTURE(0).image, (TextureOptions){0}, &own);
    put_view(SAMPLED, narrowed);
    EXPECT(put_view(STORED, narrowed), OF_WRITE("00339"));
}

TEST(depth_and_stencil, VARIANTS | RULES) {
    TextureOptions options = {.format = VK_FORMAT_D32_SFLOAT_S8_UINT, .usage = VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT};
    VkImageCreateInfo info = image_info(options);
    info.pNext = &(VkImageStencilUsageCreateInfo){VK_STRUCTURE_TYPE_IMAGE_STENCIL_USAGE_CREATE_INFO, NULL,
                                                  options.usage | VK_IMAGE_USAGE_SAMPLED_BIT};
    VkImage image = new_image(&info, NULL);
    options.aspects = VK_IMAGE_ASPECT_STENCIL_BIT;
    put_view(SAMPLED, view_with(image, options, NULL));
    options.aspects = VK_IMAGE_ASPECT_DEPTH_BIT;
    VkImageView depth = view_with(image, options, NULL);
    put_in_layout(ATTACHMENT, depth, VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL);
    EXPECT(put_view(SAMPLED, depth), OF_WRITE("00337"));
    EXPECT(put_in_layout(ATTACHMENT, depth, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL), OF_IMAGE("imageLayout-09425"));
    options.aspects = DEPTH_AND_STENCIL;
    EXPECT(put_view(ATTACHMENT, view_with(image, options, NULL)), OF_IMAGE("imageView-01976"));
}

TEST(image_layouts, ANY_DRIVER | VARIANTS | RULES) {
    VkImageView view = TEXTURE(.usage = ANY_IMAGE_USE).view;
    put_in_layout(SAMPLED, view, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
    put_in_layout(COMBINED, view, VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL);
    put_in_layout(ATTACHMENT, view, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
    put_in_layout(SAMPLER, view, VK_IMAGE_LAYOUT_UNDEFINED);
    EXPECT(put_in_layout(SAMPLED, view, VK_IMAGE_LAYOUT_UNDEFINED), OF_WRITE("04149"));
    EXPECT(put_in_layout(COMBINED, view, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL), OF_WRITE("04150"));
    EXPECT(put_in_layout(ATTACHMENT, view, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL), OF_WRITE("04151"));
    EXPECT(put_in_layout(STORED, view, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL), OF_WRITE("04152"));
    EXPECT(put_in_layout(SAMPLED, view, VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL), OF_IMAGE("imageLayout-09426"));
}

TEST(each_fault_of_an_array_is_told_once, TEST_DRIVER) {
    VkDescriptorImageInfo empty = {VK_NULL_HANDLE, VK_NULL_HANDLE, VK_IMAGE_LAYOUT_GENERAL};
    VkDescriptorImageInfo color = {VK_NULL_HANDLE, usual_image_view(), VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL};
    VkWriteDescriptorSet write =
        write_to(SET({0, ATTACHMENT, 4, 0, VK_SHADER_STAGE_FRAGMENT_BIT}), 0, 0, 4, ATTACHMENT);
    write.pImageInfo = (VkDescriptorImageInfo[]){empty, color, empty, color};
    apply_write(write);
    TAKE_MESSAGE(1, OF_WRITE("07683"));
    TAKE_MESSAGE(0, OF_IMAGE("imageLayout-09426"));
    EXPECT_TEXT("descriptor 1 ");
}

TEST(swizzles_and_least_levels, VARIANTS | RULES) {
    VkImageViewCreateInfo info = view_info(TEXTURE(.usage = ANY_IMAGE_USE).image, (TextureOptions){0});
    info.components.g = VK_COMPONENT_SWIZZLE_G;
    put_view(STORED, new_view(&info));
    info.components.g = VK_COMPONENT_SWIZZLE_R;
    put_view(SAMPLED, new_view(&info));
    EXPECT(put_view(STORED, new_view(&info)), OF_WRITE("00336"));
    EXPECT(put_view(ATTACHMENT, new_view(&info)), OF_WRITE("00336"));
    VkImageViewMinLodCreateInfoEXT lod = {VK_STRUCTURE_TYPE_IMAGE_VIEW_MIN_LOD_CREATE_INFO_EXT, NULL, 0};
    put_view(ATTACHMENT, view_with(info.image, (TextureOptions){0}, &lod));
    lod.minLod = 0.5F;
    put_view(SAMPLED, view_with(info.image, (TextureOptions){0}, &lod));
    EXPECT(put_view(ATTACHMENT, view_with(info.image, (TextureOptions){0}, &lod)), OF_WRITE("06450"));
}

static VkImageView slice(VkImageViewType type, VkImageCreateFlags flags) {
    VkImageCreateInfo info = image_info((TextureOptions){VK_IMAGE_VIEW_TYPE_3D, true, .usage = ANY_IMAGE_USE});
    info.flags = flags | VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
    return view_with(new_image(&info, NULL), (TextureOptions){type, true}, NULL);
}

TEST(slices_of_3d_images, VARIANTS | RULES) {
    const VkImageCreateFlags compatible = VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT;
    put_view(SAMPLED, slice(VK_IMAGE_VIEW_TYPE_3D, 0));
    EXPECT(put_view(SAMPLED, slice(VK_IMAGE_VIEW_TYPE_2D_ARRAY, compatible)), OF_IMAGE("imageView-06712"));
    EXPECT(put_view(SAMPLED, slice(VK_IMAGE_VIEW_TYPE_2D, 0)), OF_IMAGE("imageView-07796"));
    EXPECT(put_view(ATTACHMENT, slice(VK_IMAGE_VIEW_TYPE_2D, compatible)), OF_IMAGE("imageView-07795"));
    RESTART(.without = "image2DViewOf3D");
    put_view(COMBINED, slice(VK_IMAGE_VIEW_TYPE_2D, compatible));
    EXPECT(put_view(STORED, slice(VK_IMAGE_VIEW_TYPE_2D, compatible)), OF_IMAGE("descriptorType-06713"));
    RESTART(.without = "sampler2DViewOf3D");
    put_view(STORED, slice(VK_IMAGE_VIEW_TYPE_2D, compatible));
    EXPECT(put_view(COMBINED, slice(VK_IMAGE_VIEW_TYPE_2D, compatible)), OF_IMAGE("descriptorType-06714"));
}

TEST(swapchain_images_take_its_usage, VARIANTS) {
    RESTART(.presents = true);
    VkSwapchainCreateInfoKHR info = {.sType = VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR,
                                     .surface = session.surface,
                                     .imageFormat = VK_FORMAT_R8G8B8A8_UNORM,
                                     .imageUsage = VK_IMAGE_USAGE_STORAGE_BIT};
    VkSwapchainKHR swapchain;
    VkImage images[2];
    MUST(vkCreateSwapchainKHR(session.device, &info, NULL, &swapchain));
    keep(VK_OBJECT_TYPE_SWAPCHAIN_KHR, HANDLE_KEY(swapchain));
    for (int asked = 0; asked < 2; asked++) {
        MUST(vkGetSwapchainImagesKHR(session.device, swapchain, &(uint32_t){2}, images));
        VkImageView view = view_with(images[1], (TextureOptions){0}, NULL);
        put_view(STORED, view);
        EXPECT(put_view(SAMPLED, view), OF_WRITE("00337"));
    }
}

static VkSamplerYcbcrConversionInfo conversion_of(VkSamplerYcbcrRange range) {
    VkSamplerYcbcrConversionCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_SAMPLER_YCBCR_CONVERSION_CREATE_INFO, .format = PLANAR, .ycbcrRange = range};
    VkSamplerYcbcrConversionInfo link = {VK_STRUCTURE_TYPE_SAMPLER_YCBCR_CONVERSION_INFO};
    MUST(COMMAND(vkCreateSamplerYcbcrConversion)(session.device, &info, NULL, &link.conversion));
    return link;
}

TEST(conversions, VARIANTS | RULES) {
    VkSamplerYcbcrConversionInfo links[] = {conversion_of(VK_SAMPLER_YCBCR_RANGE_ITU_FULL),
                                            conversion_of(VK_SAMPLER_YCBCR_RANGE_ITU_FULL),
                                            conversion_of(VK_SAMPLER_YCBCR_RANGE_ITU_NARROW)};
    VkSampler sampler = new_sampler((VkSamplerCreateInfo){.pNext = &links[0]});
    TextureOptions planar = {.format = PLANAR};
    VkImageCreateInfo info = image_info(planar);
    VkImage image = new_image(&info, NULL);
    VkImageView twin = view_with(image, planar, &links[1]);
    put_pair(COMBINED, VK_NULL_HANDLE, twin, &sampler);
    EXPECT(put_pair(COMBINED, VK_NULL_HANDLE, view_with(image, planar, &links[2]), &sampler), OF_WRITE("01948"));
    EXPECT(put_pair(COMBINED, VK_NULL_HANDLE, usual_image_view(), &sampler), OF_WRITE("01948"));
    EXPECT(put_view(COMBINED, twin), OF_WRITE("02738"));
    EXPECT(put_view(SAMPLED, twin), OF_WRITE("01946"));
    put_pair(COMBINED, VK_NULL_HANDLE, VK_NULL_HANDLE, &(VkSampler){usual_sampler()});
    EXPECT(put_pair(COMBINED, VK_NULL_HANDLE, VK_NULL_HANDLE, &sampler), OF_WRITE("09506"));
    TextureOptions plane = {.format = VK_FORMAT_R8_UNORM, .aspects = VK_IMAGE_ASPECT_PLANE_0_BIT};
    EXPECT(put_view(COMBINED, view_with(image, plane, NULL)), OF_IMAGE("sampler-01564"));
    info.flags = VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
    put_view(COMBINED, view_with(new_image(&info, NULL), plane, NULL));
    for (size_t i = 0; i < LENGTH_OF(links); i++)
        COMMAND(vkDestroySamplerYcbcrConversion)(session.device, links[i].conversion, NULL);
}

TEST(comparison_on_a_portability_device, VARIANTS | RULES) {
    VkSamplerCreateInfo compares = {.compareEnable = VK_TRUE};
    put_pair(SAMPLER, new_sampler(compares), VK_NULL_HANDLE, NULL);
    session.driver->extension = "VK_KHR_portability_subset";
    RESTART(.extension = "VK_KHR_portability_subset");
    VkSampler sampler = new_sampler(compares);
    put_view(COMBINED, usual_image_view());
    put_pair(COMBINED, sampler, usual_image_view(), &sampler);
    EXPECT(put_pair(SAMPLER, sampler, VK_NULL_HANDLE, NULL), OF_IMAGE("mutableComparisonSamplers-04450"));
}

static void bind_at(VkDescriptorSet set, VkPipelineLayout layout, uint32_t first, uint32_t second) {
    uint32_t offsets[] = {first, second};
    VkBindDescriptorSetsInfo info = {
        VK_STRUCTURE_TYPE_BIND_DESCRIPTOR_SETS_INFO, NULL, VK_SHADER_STAGE_COMPUTE_BIT, layout, 0, 1, &set, 2, offsets};
    if (variant == VARIANT_PLAIN || !vkCmdBindDescriptorSets2)
        vkCmdBindDescriptorSets(record(), VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 2, offsets);
    else
        vkCmdBindDescriptorSets2(record(), &info);
}

static void write_range(VkDescriptorSet set, uint32_t binding, VkDescriptorType type, VkDescriptorBufferInfo info) {
    VkWriteDescriptorSet write = write_to(set, binding, 0, 1, type);
    write.pBufferInfo = &info;
    apply_write(write);
}

TEST(dynamic_offsets, ANY_DRIVER | VARIANTS | RULES) {
    VkDescriptorSetLayout layout = LAYOUT({5, DYNAMIC_STORAGE, 1}, {2, DYNAMIC_UNIFORM, 1});
    VkDescriptorSet set = set_with(layout, 0, 0);
    VkDescriptorSet copy = set_with(layout, 0, 0);
    VkPipelineLayout pipeline_layout = new_pipeline_layout(&layout, 1);
    VkBuffer buffer = bound_buffer(1024, ANY_BUFFER_USE, NULL);
    if (session.driver)
        bind_at(set, pipeline_layout, 4096, 4096); // a blank descriptor has no end to pass
    write_range(set, 2, DYNAMIC_UNIFORM, (VkDescriptorBufferInfo){buffer, 256, 256});
    write_range(set, 5, DYNAMIC_STORAGE, (VkDescriptorBufferInfo){buffer, 0, VK_WHOLE_SIZE});
    bind_at(set, pipeline_layout, 512, 0);
    EXPECT(bind_at(set, pipeline_layout, 768, 0), "%s-pDescriptorSets-01979", BIND_OWNER);
    EXPECT_TEXT("1024 bytes");
    EXPECT(bind_at(set, pipeline_layout, 0, 256), "%s-pDescriptorSets-06715", BIND_OWNER);
    COPY_SET(set, 2, copy, 2, 1);
    COPY_SET(set, 5, copy, 5, 1);
    write_range(set, 2, DYNAMIC_UNIFORM, (VkDescriptorBufferInfo){buffer, 0, 256});
    bind_at(set, pipeline_layout, 768, 0);
    EXPECT(bind_at(copy, pipeline_layout, 768, 0), "%s-pDescriptorSets-01979", BIND_OWNER);
    if (session.driver) {
        DESTROY(Buffer, buffer);
        bind_at(copy, pipeline_layout, 768, 256); // nor has a dead one
    }
}
