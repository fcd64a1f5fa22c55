#include "support/image_layouts.h"

#include "shaders/layout_array_comp.h"
#include "shaders/layout_branch_comp.h"
#include "shaders/layout_indexed_comp.h"
#include "shaders/layout_size_comp.h"
#include "shaders/layout_stencil_comp.h"
#include "shaders/layout_texture_comp.h"
#include "shaders/layout_volume_comp.h"

enum { MOST_MOVES = 4 };

static VkImageAspectFlags aspects_of(VkFormat format) {
    return format == DEPTH_AND_STENCIL     ? DEPTH | STENCIL
           : format == VK_FORMAT_D16_UNORM ? DEPTH
                                           : VK_IMAGE_ASPECT_COLOR_BIT;
}

Picture new_picture(PictureOptions options) {
    static const uint32_t families[] = {FAMILY_UNIVERSAL, FAMILY_TRANSFER};
    VkImageUsageFlags target = aspects_of(options.format) & DEPTH ? VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
                                                                  : VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
    VkImageCreateInfo info = image_info((TextureOptions){
        .format = options.format,
        .usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT | target | options.more_usage,
        .samples = options.samples});
    options.format = info.format;
    info.pNext = options.chain;
    info.flags = options.flags | (options.slices ? VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT : 0);
    info.imageType = options.slices ? VK_IMAGE_TYPE_3D : VK_IMAGE_TYPE_2D;
    info.extent.depth = options.slices ? options.slices : 1;
    info.mipLevels = options.levels ? options.levels : 1;
    info.extent.width = info.mipLevels > 3 ? 1U << (info.mipLevels - 1) : 4;
    info.arrayLayers = options.layers ? options.layers : 1;
    info.sharingMode = options.is_concurrent ? VK_SHARING_MODE_CONCURRENT : VK_SHARING_MODE_EXCLUSIVE;
    info.queueFamilyIndexCount = LENGTH_OF(families);
    info.pQueueFamilyIndices = families;

    Picture picture = {.options = options};
    VkMemoryRequirements needs;
    MUST(vkCreateImage(session.device, &info, NULL, &picture.image));
    vkGetImageMemoryRequirements(session.device, picture.image, &needs);
    MUST(vkAllocateMemory(session.device,
                          &(VkMemoryAllocateInfo){VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, NULL, needs.size}, NULL,
                          &picture.memory));
    keep(VK_OBJECT_TYPE_DEVICE_MEMORY, HANDLE_KEY(picture.memory));
    keep(VK_OBJECT_TYPE_IMAGE, HANDLE_KEY(picture.image));
    MUST(vkBindImageMemory(session.device, picture.image, picture.memory, 0));
    if (options.layout != UNDEFINED) {
        MUST(submit(MOVING(&picture, UNDEFINED, options.layout)));
        wait_idle();
    }
    return picture;
}

VkImageSubresourceRange range_of(const Picture *picture, Portion portion) {
    return (VkImageSubresourceRange){portion.aspects ? portion.aspects : aspects_of(picture->options.format),
                                     portion.level, portion.levels ? portion.levels : VK_REMAINING_MIP_LEVELS,
                                     portion.layer, portion.layers ? portion.layers : VK_REMAINING_ARRAY_LAYERS};
}

VkImageView picture_view(const Picture *picture, Portion portion, const void *chain) {
    bool is_volume = picture->options.slices && !portion.layers;
    return new_view(&(VkImageViewCreateInfo){VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO, chain, 0, picture->image,
                                             is_volume ? VK_IMAGE_VIEW_TYPE_3D : VK_IMAGE_VIEW_TYPE_2D_ARRAY,
                                             picture->options.format, .subresourceRange = range_of(picture, portion)});
}

VkImageMemoryBarrier first_barrier_of(Move move) {
    bool has_families = move.families[0] != move.families[1];
    return (VkImageMemoryBarrier){.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                  .oldLayout = move.from,
                                  .newLayout = move.to,
                                  .srcQueueFamilyIndex = has_families ? move.families[0] : VK_QUEUE_FAMILY_IGNORED,
                                  .dstQueueFamilyIndex = has_families ? move.families[1] : VK_QUEUE_FAMILY_IGNORED,
                                  .image = move.picture->image,
                                  .subresourceRange = range_of(move.picture, move.portion)};
}

VkImageMemoryBarrier2 second_barrier_of(Move move) {
    VkImageMemoryBarrier first = first_barrier_of(move);
    return (VkImageMemoryBarrier2){.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2,
                                   .srcStageMask = ALL_COMMANDS,
                                   .dstStageMask = ALL_COMMANDS,
                                   .oldLayout = first.oldLayout,
                                   .newLayout = first.newLayout,
                                   .srcQueueFamilyIndex = first.srcQueueFamilyIndex,
                                   .dstQueueFamilyIndex = first.dstQueueFamilyIndex,
                                   .image = first.image,
                                   .subresourceRange = first.subresourceRange};
}

void record_moves(VkCommandBuffer cb, const Move *moves, uint32_t count) {
    VkImageMemoryBarrier first[MOST_MOVES];
    VkImageMemoryBarrier2 second[MOST_MOVES];
    for (uint32_t i = 0; i < count; i++) {
        first[i] = first_barrier_of(moves[i]);
        second[i] = second_barrier_of(moves[i]);
    }
    if (variant == VARIANT_PLAIN)
        vkCmdPipelineBarrier(cb, ALL_COMMANDS, ALL_COMMANDS, 0, 0, NULL, 0, NULL, count, first);
    else
        vkCmdPipelineBarrier2(cb, &(VkDependencyInfo){.sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,
                                                      .imageMemoryBarrierCount = count,
                                                      .pImageMemoryBarriers = second});
}

VkCommandBuffer move_work(Move move) {
    VkCommandBuffer cb = work();
    record_moves(cb, &move, 1);
    return done(cb);
}

void bind_reader(VkCommandBuffer cb, VkImageView view, VkImageLayout layout, Reading reading) {
    static const DrawCode codes[] = {
        [READS_ARRAY] = DRAW_CODE(layout_array_comp),          [READS_VOLUME] = DRAW_CODE(layout_volume_comp),
        [READS_STENCIL] = DRAW_CODE(layout_stencil_comp),      [READS_WITHOUT_SAMPLER] = DRAW_CODE(layout_texture_comp),
        [READS_BEHIND_BRANCH] = DRAW_CODE(layout_branch_comp), [READS_SIZE] = DRAW_CODE(layout_size_comp),
        [READS_BY_INDEX] = DRAW_CODE(layout_indexed_comp),
    };
    VkDescriptorType type = reading == READS_WITHOUT_SAMPLER ? VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE : COMBINED;
    uint32_t count = reading == READS_BY_INDEX ? 2 : 1;
    VkDescriptorImageInfo image = {usual_sampler(), view, layout};
    VkDescriptorSetLayout set_layout = LAYOUT({0, type, count});
    VkDescriptorSet set = set_with(set_layout, 0, 0);
    apply_write(write_of_images(set, 0, 0, count, type, (VkDescriptorImageInfo[]){image, image}));
    VkPipelineLayout pipeline_layout = new_pipeline_layout(&set_layout, 1);
    vkCmdBindPipeline(cb, VK_PIPELINE_BIND_POINT_COMPUTE, compute_pipeline_of(pipeline_layout, codes[reading], 0));
    bind_with(cb, set, pipeline_layout);
}

void record_read(VkCommandBuffer cb, VkImageView view, VkImageLayout layout, Reading reading) {
    bind_reader(cb, view, layout, reading);
    vkCmdDispatch(cb, 1, 1, 1);
}

VkCommandBuffer read_work(VkImageView view, VkImageLayout layout, Reading reading) {
    VkCommandBuffer cb = work();
    record_read(cb, view, layout, reading);
    return done(cb);
}

VkCommandBuffer portion_read_work(const Picture *picture, VkImageLayout layout, Portion portion) {
    return read_work(picture_view(picture, portion, NULL), layout,
                     picture->options.slices      ? READS_VOLUME
                     : portion.aspects == STENCIL ? READS_STENCIL
                                                  : READS_ARRAY);
}
