// Images, barriers and reads in the words of a test of image layouts.
#pragma once

#include "support/actions.h"
#include "support/compute.h"

#define UNDEFINED VK_IMAGE_LAYOUT_UNDEFINED
#define GENERAL VK_IMAGE_LAYOUT_GENERAL
#define READABLE VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL
#define COLOR_TARGET VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL
#define DEPTH_TARGET VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL
#define DEPTH_READABLE VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL
#define COPY_TARGET VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
#define DEPTH VK_IMAGE_ASPECT_DEPTH_BIT
#define STENCIL VK_IMAGE_ASPECT_STENCIL_BIT
#define DEPTH_AND_STENCIL VK_FORMAT_D32_SFLOAT_S8_UINT

#define WRONG_READ "vkCmdDispatch-imageLayout-00344"
#define WRONG_OLD_LAYOUT \
    (variant == VARIANT_PLAIN ? "VkImageMemoryBarrier-oldLayout-01197" : "VkImageMemoryBarrier2-oldLayout-01197")

// As RESTART. Linked in, layouts are checked only when asked for.
#define CHECK_LAYOUTS(...) (set_setting("CHECK_IMAGE_LAYOUTS", "true"), RESTART(__VA_ARGS__))

// All zero is a 2D color image of one level and layer, to sample and to render to.
typedef struct {
    VkImageLayout layout; // if not UNDEFINED, it is moved there, and the device is idle afterwards
    uint32_t levels;
    uint32_t layers;
    uint32_t slices; // make it 3D
    VkFormat format;
    VkImageCreateFlags flags;
    VkImageUsageFlags more_usage;
    VkSampleCountFlagBits samples;
    const void *chain;
    bool is_concurrent;
} PictureOptions;

typedef struct {
    VkImage image;
    VkDeviceMemory memory;
    PictureOptions options; // with its format
} Picture;

Picture new_picture(PictureOptions options);
#define PICTURE(...) new_picture((PictureOptions){__VA_ARGS__})

// All zero is the whole image. A count of 0 is the remaining ones.
typedef struct {
    uint32_t layer;
    uint32_t layers;
    uint32_t level;
    uint32_t levels;
    VkImageAspectFlags aspects;
} Portion;

VkImageSubresourceRange range_of(const Picture *picture, Portion portion);
// A 2D array, or 3D for the whole of a 3D image. The chain may be NULL.
VkImageView picture_view(const Picture *picture, Portion portion, const void *chain);
#define VIEW_OF(picture, ...) picture_view(picture, (Portion){__VA_ARGS__}, NULL)

typedef struct {
    const Picture *picture;
    VkImageLayout from;
    VkImageLayout to;
    Portion portion;
    uint32_t families[2]; // the source and the destination, unless they are equal
} Move;

VkImageMemoryBarrier first_barrier_of(Move move);
VkImageMemoryBarrier2 second_barrier_of(Move move);
// One command, by the variant.
void record_moves(VkCommandBuffer cb, const Move *moves, uint32_t count);
#define MOVES(cb, ...) record_moves(cb, (Move[]){__VA_ARGS__}, LENGTH_OF(((Move[]){__VA_ARGS__})))
#define MOVE(cb, ...) MOVES(cb, {__VA_ARGS__})
// A primary that makes the move.
VkCommandBuffer move_work(Move move);
#define MOVING(...) move_work((Move){__VA_ARGS__})

// How a compute shader reads its image.
typedef enum {
    READS_ARRAY,
    READS_VOLUME,
    READS_STENCIL,
    READS_WITHOUT_SAMPLER,
    READS_BEHIND_BRANCH,
    READS_SIZE,
    READS_BY_INDEX,
} Reading;

// Binds a new pipeline, and a new set whose descriptor has that view and layout.
void bind_reader(VkCommandBuffer cb, VkImageView view, VkImageLayout layout, Reading reading);
// The same, and a dispatch.
void record_read(VkCommandBuffer cb, VkImageView view, VkImageLayout layout, Reading reading);
// A primary that does so.
VkCommandBuffer read_work(VkImageView view, VkImageLayout layout, Reading reading);
// The same for a new view of that portion.
#define READING(picture, layout, ...) portion_read_work(picture, layout, (Portion){__VA_ARGS__})
VkCommandBuffer portion_read_work(const Picture *picture, VkImageLayout layout, Portion portion);
