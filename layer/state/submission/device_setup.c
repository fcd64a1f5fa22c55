#include "state/submission/device_setup.h"

#include "state/commands/command_pool.h"
#include "state/commands/passes.h"
#include "state/descriptors/set_census.h"
#include "state/descriptors/set_layout.h"
#include "state/descriptors/update_template.h"
#include "state/pipelines/shader_module.h"
#include "state/progress/event.h"
#include "state/progress/sync_objects.h"
#include "state/queries/query_pool.h"
#include "state/resources/buffer.h"
#include "state/resources/image_tracking.h"
#include "state/submission/queue.h"
#include "state/submission/summary.h"

static const ObjectKind *const child_kinds[TABLE_COUNT] = {
    [TABLE_QUERY_POOLS] = &query_pool_kind,
    [TABLE_DESCRIPTOR_POOLS] = &descriptor_pool_kind,
    [TABLE_SET_LAYOUTS] = &set_layout_kind,
    [TABLE_PIPELINE_LAYOUTS] = &pipeline_layout_kind,
    [TABLE_UPDATE_TEMPLATES] = &update_template_kind,
    [TABLE_COMMAND_POOLS] = &command_pool_kind,
    [TABLE_FENCES] = &fence_kind,
    [TABLE_SEMAPHORES] = &semaphore_kind,
    [TABLE_EVENTS] = &event_kind,
    [TABLE_SWAPCHAINS] = &swapchain_kind,
    [TABLE_BUFFERS] = &buffer_kind,
    [TABLE_BUFFER_VIEWS] = &buffer_view_kind,
    [TABLE_IMAGES] = &image_kind,
    [TABLE_IMAGE_VIEWS] = &image_view_kind,
    [TABLE_SWAPCHAIN_IMAGES] = &swapchain_images_kind,
    [TABLE_SAMPLERS] = &sampler_kind,
    [TABLE_YCBCR_CONVERSIONS] = &ycbcr_conversion_kind,
    [TABLE_SHADER_MODULES] = &shader_module_kind,
    [TABLE_PIPELINES] = &pipeline_kind,
    [TABLE_SHADERS] = &shader_object_kind,
    [TABLE_MEMORY] = &memory_kind,
    [TABLE_RENDER_PASSES] = &render_pass_kind,
    [TABLE_VIDEO_SESSIONS] = &video_session_kind,
    [TABLE_STRUCTURES] = &structure_kind,
    [TABLE_NV_STRUCTURES] = &nv_structure_kind,
    [TABLE_MICROMAPS] = &micromap_kind,
};

// Copes with a device that is half built, or already finished.
static void finish_device(Device *device) {
    for (size_t i = 0; i < TABLE_COUNT; i++)
        object_table_finish(&device->tables[i]);
    image_tracking_destroy(device->image_tracking);
    device->image_tracking = NULL;
    set_store_destroy(device->sets, device->progress);
    memory_free(device->losses);
    device->losses = NULL;
    layout_store_destroy(device->layouts);
    progress_destroy(device->progress);
    capabilities_finish(&device->capabilities);
    summary_destroy(device->summary);
    device->summary = NULL;
    memory_free(device->census);
    device->census = NULL;
    memory_free(device->untracked_command_buffer);
    memory_free(device->untracked_queue);
    device->sets = NULL;
    device->progress = NULL;
    device->layouts = NULL;
    device->untracked_command_buffer = NULL;
    device->untracked_queue = NULL;
}

Device *device_create(Instance *instance, VkPhysicalDevice physical_device, const VkDeviceCreateInfo *info) {
    Device *device = object_table_take(&all_devices);
    if (!device)
        return NULL;
    device->instance = instance;
    device->physical_device = physical_device;
    for (size_t i = 0; i < TABLE_COUNT; i++)
        object_table_init(&device->tables[i], child_kinds[i]);
    features_read(&device->features, info);
    device->progress = memory_allocate_lines(sizeof(Progress));
    device->sets = set_store_create();
    device->layouts = layout_store_create();
    device->untracked_command_buffer = memory_allocate_lines(sizeof(CommandBuffer));
    device->untracked_queue = memory_allocate_lines(sizeof(Queue));
    bool wants_summary = instance->reporter.settings.summary;
    device->summary = wants_summary ? summary_create() : NULL;
    device->census = wants_summary ? set_census_create() : NULL;
    if ((wants_summary && !(device->summary && device->census)) || !device->progress || !device->sets ||
        !device->layouts || !device->untracked_command_buffer || !device->untracked_queue ||
        !capabilities_init(&device->capabilities, instance, physical_device, info) ||
        !image_tracking_create(device, info)) {
        device_discard(device);
        return NULL;
    }
    command_buffer_init(device->untracked_command_buffer, device, VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    device->untracked_command_buffer->family = (Family){UINT32_MAX, 0, true, true};
    device->checks_draws = instance->reporter.settings.check_draws;
    device->may_miss_objects = instance->is_linked_in || device->capabilities.beyond_registry;
    STORE(device->progress->can_ask, instance->reporter.settings.ask_driver);
    device->untracked_queue->device = device;
    device->progress->queue_capacity = min_u32(device->capabilities.queue_count, QUEUE_LIMIT);
    return device;
}

void device_connect(Device *device, VkDevice handle, PFN_vkGetDeviceProcAddr next_address) {
    device->handle = handle;
    device->dispatch_key = dispatch_key_of(handle);
    device->next_address = next_address;
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        if (command_info[i].on_device)
            device->next[i] = next_address(handle, command_info[i].name);
        if (!device->next[i])
            device->next[i] = device->instance->next[i];
    }
    dispatch_fill_aliases(device->next);
    device_publish(device);
}

void device_discard(Device *device) {
    finish_device(device);
    object_table_give_back(&all_devices, &device->object);
}

void device_destroy(Device *device) {
    for (Object *pool = object_table_first(&device->tables[TABLE_COMMAND_POOLS]); pool; pool = pool->next_record)
        command_pool_free_all((CommandPool *)pool);
    queue_retire_all(device);
    device_retire(device, finish_device);
}

void device_setup_finish_tables(void) {
    object_table_finish(&all_devices);
    object_table_finish(&all_queues);
    object_table_finish(&all_command_buffers);
    kept_stacks_finish();
}
