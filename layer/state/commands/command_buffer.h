// A VkCommandBuffer: where its recording stands, and what it will do when it runs.
// The application's own synchronisation guards it, as Vulkan demands. Every function that records does nothing unless
// the command buffer is recording. A reset takes the object's lock, so that a message can read what was submitted.
#pragma once

#include "state/commands/resources.h"
#include "state/descriptors/set_layout.h"
#include "state/descriptors/set_lookup.h"
#include "state/progress/label_log.h"
#include "state/queries/query_pool.h"

// What may forbid a command. None is set for a command buffer that is recording outside any scope.
enum {
    CONTEXT_NOT_RECORDING = 1,
    CONTEXT_RENDER_PASS = 2,
    CONTEXT_VIDEO_CODING = 4,
    CONTEXT_SUSPENDED = 8,
    CONTEXT_PER_TILE = 16,
    CONTEXT_PROTECTED = 32,
};

typedef struct {
    QueryPool *pool;
    uint32_t life; // the pool's
    VkQueryType type;
    Range slots; // one for each view
    uint32_t stream;
    uint32_t subpass;
    VkQueryControlFlags flags;
    CallSite site;
    bool already_reported; // it has had its message
    bool has_video_operation;
} ActiveQuery;

typedef struct {
    ObjectRef command_buffer;
    uint32_t recording;
    const struct CommandBuffer *sole_user; // the primary that took it, unless it is for simultaneous use
} Secondary;

typedef struct CommandBuffer {
    Object object;
    // These keep their capacity across resets while it is used, and a little of it when the record is reused.
    ARRAY(Op) ops;
    BindList binds;
    ARRAY(ActiveQuery) active;
    ARRAY(Mark) label_log;
    ARRAY(Secondary) secondaries;
    ARRAY(uint32_t) bind_lookup; // see bound_sets.c
    _Atomic uint32_t recording;  // rises at each reset

    Device *device;
    SetStore *sets;                    // the device's
    const RecentSets *recent_sets;     // of the thread that last recorded into it
    const PipelineLayout *last_layout; // never NULL; it may be dead
    QueryPool *last_timers;            // that a timestamp went to; NULL for none, and it may be dead
    Family family;
    struct CommandPool *pool; // its lock guards the two links
    struct CommandBuffer *previous;
    struct CommandBuffer *next;
    bool is_secondary;
    bool is_protected;
    uint32_t short_recordings; // in a row, that left most of the arrays unused

    uint32_t context;
    // All from here on is cleared by a reset.
    uint32_t position;
    uint32_t command_count; // complete only on a device with performance queries
    uint32_t view_count;
    uint32_t subpass; // 0 outside a render pass; otherwise different for each subpass recorded
    uint32_t subpasses_begun;
    uint32_t subpass_index;
    uint32_t pass_start;     // the position at which the render pass began; 0 outside one
    uint32_t masked_devices; // the physical devices that the device mask leaves out
    const RenderPass *render_pass;
    const VideoSession *video_session;
    uint32_t first_rendering; // the position at which dynamic rendering first begins; 0 if it never does
    bool will_suspend;
    bool is_executable;
    bool is_one_time;
    bool is_simultaneous;
    bool has_device_masks;
    _Atomic(struct CommandBuffer *) sole_user; // as in Secondary
    _Atomic Stamp submitted;                   // the end of its latest submission, if it is for one time
    struct {
        bool occlusion;
        VkQueryControlFlags flags;
        VkQueryPipelineStatisticFlags statistics;
    } inherited;
    struct {
        ObjectRef pool; // the first performance pool that a query was begun in
        bool any_reset;
        bool lock_was_lost;
        bool lock_already_reported;
        uint32_t profiling_period; // at vkBeginCommandBuffer
        uint32_t must_be_last;     // the command_count at the end of a query that must end the command buffer
    } counters;
    _Atomic Stamp last_bind_run; // the end of its binds in its latest submission
    uint64_t bound_groups;       // as in BindRun
    // The device's counts of changes to bound sets, when the binds were last known to hold.
    uint32_t updates_seen;
    uint32_t deaths_seen;
    uint32_t binds_in_lookup;
    bool has_seen_updates;
    bool has_broken_bind;
    KeptStack marked_caller; // what the label log says last
    uint32_t label_depth;
} CommandBuffer;

// Of the whole process. It lasts until the last instance is destroyed.
extern ObjectTable all_command_buffers;

// What it takes from its pool is filled in already. A device's stand-in has no pool.
void command_buffer_init(CommandBuffer *cb, Device *device, VkCommandBufferLevel level);
// Comes before its binds are changed or given up. It may take progress.lock, and so may a reset.
void command_buffer_release_binds(CommandBuffer *cb);
void command_buffer_prepare_to_free(CommandBuffer *cb);
void command_buffer_reset(CommandBuffer *cb);
void command_buffer_begin(CommandBuffer *cb, const VkCommandBufferBeginInfo *info);

// NULL unless it is a live command buffer of this device.
static inline CommandBuffer *command_buffer_find(const Device *device, VkCommandBuffer handle) {
    CommandBuffer *cb = object_table_find(&all_command_buffers, POINTER_KEY(handle));
    return cb && cb->device == device ? cb : NULL;
}

static inline bool command_buffer_is_recording(const CommandBuffer *cb) {
    return !(cb->context & CONTEXT_NOT_RECORDING);
}

// `pass` may be NULL.
void command_buffer_begin_render_pass(CommandBuffer *cb, const RenderPass *pass, uint32_t subpass);
void command_buffer_next_subpass(CommandBuffer *cb);
void command_buffer_begin_rendering(CommandBuffer *cb, uint32_t view_mask, bool will_suspend);
void command_buffer_end_render_pass(CommandBuffer *cb);
void command_buffer_set_context(CommandBuffer *cb, uint32_t bit, bool on);
// NULL for none, or for one that the layer does not know.
void command_buffer_bind_video_session(CommandBuffer *cb, const VideoSession *session);
