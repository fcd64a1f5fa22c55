// What workloads are written with: the clock, and the calls that several of them make.
#pragma once

#include "support/actions.h"
#include "support/compute.h"

#define GRAPHICS VK_PIPELINE_BIND_POINT_GRAPHICS
#define DISPATCHES VK_PIPELINE_BIND_POINT_COMPUTE
#define FRAGMENT VK_SHADER_STAGE_FRAGMENT_BIT
#define UNDEFINED VK_IMAGE_LAYOUT_UNDEFINED
#define READ_ONLY VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL
#define ATTACHMENT VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL
#define BINDLESS (AFTER_BIND | WHILE_PENDING | VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT)

enum { WORKER_COUNT = 2 };

typedef struct {
    const char *title;
    void (*prepare)(void);
    double (*run)(uint32_t worker); // returns nanoseconds for a round
} ThreadWork;

// In nanoseconds of the thread's processor time, or of real time where waiting is what is measured.
extern bool uses_real_time;
double now(void);
// Sorts the times.
double median(double *times, size_t count);

// A workload sets it while it prepares, if it is valid but has advice coming.
extern bool draws_warnings;

// Taking an object back from destroy_objects is a search, so objects that die while the clock runs are never kept.
// Their workload names a function that destroys those that are left.
void before_stop(void (*clean_up)(void));
void destroy_unkept_objects(void);
VkImageView unkept_view(VkImage image);
// Unkept too. It records the transitions that stand around a copy, and leaves the texture to be sampled.
Texture upload_texture(VkCommandBuffer cb, VkDeviceMemory memory);
void unload_texture(Texture texture);

void begin(VkCommandBuffer cb);
void wait_and_reset(VkFence fence);
// Ends the command buffer first.
void submit_and_wait(VkCommandBuffer cb, VkFence fence);
void read_slots(VkQueryPool pool, uint32_t first, uint32_t count);
VkImageCreateInfo layered_image_info(uint32_t levels, uint32_t layers);
// For one RGBA8 target. Each has modules of its own, as if its shaders differed.
VkPipeline new_drawing_pipeline(VkPipelineLayout layout, DrawCode vertex, DrawCode fragment);
void begin_drawing_to(VkCommandBuffer cb, VkImageView target);
