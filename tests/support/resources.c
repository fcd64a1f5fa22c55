#include "support/resources.h"

static VkImageViewType view_type_of(TextureOptions options) {
    return options.is_not_2d ? options.view_type : VK_IMAGE_VIEW_TYPE_2D;
}

VkImageCreateInfo image_info(TextureOptions options) {
    VkImageViewType type = view_type_of(options);
    bool is_cube = type == VK_IMAGE_VIEW_TYPE_CUBE;
    return (VkImageCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = options.flags | (is_cube ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0),
        .imageType = type == VK_IMAGE_VIEW_TYPE_1D   ? VK_IMAGE_TYPE_1D
                     : type == VK_IMAGE_VIEW_TYPE_3D ? VK_IMAGE_TYPE_3D
                                                     : VK_IMAGE_TYPE_2D,
        .format = options.format ? options.format : VK_FORMAT_R8G8B8A8_UNORM,
        .extent = {4, type == VK_IMAGE_VIEW_TYPE_1D ? 1 : 4, 1},
        .mipLevels = options.levels ? options.levels : 1,
        .arrayLayers = options.layers ? options.layers
                       : is_cube      ? 6
                                      : 1,
        .samples = options.samples ? options.samples : VK_SAMPLE_COUNT_1_BIT,
        .usage = options.usage ? options.usage : VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_STORAGE_BIT,
    };
}

VkImageViewCreateInfo view_info(VkImage image, TextureOptions options) {
    return (VkImageViewCreateInfo){
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = image,
        .viewType = view_type_of(options),
        .format = image_info(options).format,
        .subresourceRange = {options.aspects ? options.aspects : VK_IMAGE_ASPECT_COLOR_BIT, 0,
                             image_info(options).mipLevels, 0, image_info(options).arrayLayers},
    };
}

VkImage new_image(const VkImageCreateInfo *info, VkDeviceMemory *memory) {
    VkImage image;
    VkDeviceMemory own = new_memory();
    MUST(vkCreateImage(session.device, info, NULL, &image));
    keep(VK_OBJECT_TYPE_IMAGE, HANDLE_KEY(image));
    vkGetImageMemoryRequirements(session.device, image, &(VkMemoryRequirements){0});
    MUST(vkBindImageMemory(session.device, image, own, 0));
    if (memory)
        *memory = own;
    return image;
}

VkImageView new_view(const VkImageViewCreateInfo *info) {
    VkImageView view;
    MUST(vkCreateImageView(session.device, info, NULL, &view));
    keep(VK_OBJECT_TYPE_IMAGE_VIEW, HANDLE_KEY(view));
    return view;
}

Texture new_texture(TextureOptions options) {
    Texture texture;
    VkImageCreateInfo image = image_info(options);
    texture.image = new_image(&image, &texture.memory);
    VkImageViewCreateInfo view = view_info(texture.image, options);
    texture.view = new_view(&view);
    return texture;
}

VkSampler new_sampler(VkSamplerCreateInfo info) {
    VkSampler sampler;
    info.sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO;
    MUST(vkCreateSampler(session.device, &info, NULL, &sampler));
    keep(VK_OBJECT_TYPE_SAMPLER, HANDLE_KEY(sampler));
    return sampler;
}

VkBuffer bound_buffer(VkDeviceSize size, VkBufferUsageFlags usage, VkDeviceMemory *memory) {
    VkDeviceMemory own = new_memory();
    VkBuffer buffer = unbound_buffer(size, usage, 0, NULL);
    MUST(vkBindBufferMemory(session.device, buffer, own, 0));
    if (memory)
        *memory = own;
    return buffer;
}

VkBufferView new_buffer_view(VkBuffer buffer, VkFormat format) {
    VkBufferViewCreateInfo info = {
        VK_STRUCTURE_TYPE_BUFFER_VIEW_CREATE_INFO, NULL, 0, buffer, format, 0, VK_WHOLE_SIZE};
    VkBufferView view;
    MUST(vkCreateBufferView(session.device, &info, NULL, &view));
    keep(VK_OBJECT_TYPE_BUFFER_VIEW, HANDLE_KEY(view));
    return view;
}
