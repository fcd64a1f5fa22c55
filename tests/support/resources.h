// Images, views and samplers, made in one line. destroy_objects cleans up whatever is left of them.
#pragma once

#include "support/objects.h"

// All zero is a 2D RGBA8 image of one sample, for sampling and storage, and a 2D view of its color.
typedef struct {
    VkImageViewType view_type; // with `is_not_2d`, as its 0 is 1D
    bool is_not_2d;
    VkFormat format;
    VkImageUsageFlags usage;
    VkSampleCountFlagBits samples;
    VkImageAspectFlags aspects;
    uint32_t levels;
    uint32_t layers;
    VkImageCreateFlags flags;
} TextureOptions;

typedef struct {
    VkImage image;
    VkDeviceMemory memory;
    VkImageView view;
} Texture;

VkImageCreateInfo image_info(TextureOptions options);
VkImageViewCreateInfo view_info(VkImage image, TextureOptions options);
// With memory of its own. `memory` may be NULL.
VkImage new_image(const VkImageCreateInfo *info, VkDeviceMemory *memory);
VkImageView new_view(const VkImageViewCreateInfo *info);
Texture new_texture(TextureOptions options);
#define TEXTURE(...) new_texture((TextureOptions){__VA_ARGS__})

VkSampler new_sampler(VkSamplerCreateInfo info); // it fills in the sType
// With memory of its own. `memory` may be NULL.
VkBuffer bound_buffer(VkDeviceSize size, VkBufferUsageFlags usage, VkDeviceMemory *memory);
VkBufferView new_buffer_view(VkBuffer buffer, VkFormat format);

// Destroys it now, in place of destroy_objects. If the layer stops the call, it is left to the device's end.
#define DESTROY(Kind, handle) (forget(HANDLE_KEY(handle)), vkDestroy##Kind(session.device, handle, NULL))
