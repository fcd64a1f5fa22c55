// A VkCommandBuffer: where its recording stands, and what it will do when it runs.
// The application's own synchronisation guards it, as Vulkan demands. Every function that records does nothing unless
// the command buffer is recording. A reset takes the object's lock, so that a message can read what was submitted.
#pragma once

#include "state/commands/passes.h"
#include "state/descriptors/descriptor_set.h"
#include "state/pipelines/pipeline.h"
#include "state/progress/label_log.h"
#include "state/queries/query_pool.h"
#include "state/resources/image_attachment.h"
#include "state/resources/image_moves.h"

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

// A set that the command buffer binds, and what its draws need of that set.
typedef struct {
    DescriptorSet *set;
    uint64_t handle;
    uint32_t version; // the set's, as is the next
    uint32_t life;
    const Pipeline *pipeline; // that drew with it; NULL if none has
    uint32_t pipeline_life;
    uint32_t position; // just before the next command that could prove it finished
    KeptStack bound_at;
    KeptStack drawn_at;
    uint16_t bind_command;
    uint16_t draw_command;
    uint8_t number; // that it is bound as
    bool already_reported;
    bool discards; // each of its draws had rasterization discarded dynamically
} SetUse;

// A pipeline or a shader object that it binds, or a pushed resource that it draws with.
typedef struct {
    UsedObject *object;
    uint32_t life;
    uint32_t position;
    CallSite site;
} ObjectUse;

typedef enum {
    BOUND_NOTHING,
    BOUND_SET,
    BOUND_PUSHED,
    BOUND_DESCRIPTOR_BUFFER,
    BOUND_DISTURBED,
    BOUND_UNKNOWN,
} BoundKind;

// What is bound as one set number.
typedef struct {
    uint64_t compatibility; // these two as in LayoutSet, of the layout that bound or disturbed it
    uint64_t set_layout;
    uint64_t needs;     // the hash of those that its use holds; 0 for none
    DescriptorSet *set; // this and the next two are for BOUND_SET
    uint32_t use;
    uint32_t moment; // of that use
    BoundKind kind;
    bool is_approved; // a draw with those needs found it in order, and another would add nothing to the use
    uint32_t layout_life;
    PipelineLayout *layout; // NULL unless it was an object
    CallSite site;          // that bound or disturbed it
} BoundSet;

enum { SHADER_STAGE_SLOTS = 8 };

typedef struct {
    uint32_t dirty_sets;    // a bit for each that the next draw must look at
    uint32_t moment;        // of the last draw, or UINT32_MAX if the shaders have changed since
    uint32_t bound_shaders; // a bit for each of the next two
    bool has_pipeline;      // which is then the first
    bool is_unknown;        // a set may be bound where nothing was seen to be
    uint64_t suited_layout; // the hash of a pipeline layout that would disturb no set; 0 for none
    Pipeline *shaders[SHADER_STAGE_SLOTS];
    uint32_t shader_lives[SHADER_STAGE_SLOTS];
    ARRAY(BoundSet) sets; // up to the highest that was bound
    SetContents *pushed;  // owned; may be NULL
} BindPoint;

typedef enum { BIND_GRAPHICS, BIND_COMPUTE, BIND_RAY_TRACING, BIND_POINT_COUNT } BindPointId;

typedef struct CommandBuffer {
    Object object;
    // These keep their capacity across resets while it is used, and a little of it when the record is reused.
    ARRAY(Op) ops;
    ARRAY(SetUse) set_uses;
    ARRAY(ObjectUse) object_uses;
    ImageMoves moves;
    Attachments attachments; // of the VkRenderPass that it has begun
    ARRAY(ActiveQuery) active;
    ARRAY(Mark) label_log;
    ARRAY(Secondary) secondaries;
    ARRAY(uint32_t) use_lookup; // see set_uses.c
    BindPoint bind_points[BIND_POINT_COUNT];
    PipelineLayoutInfo chained_layout; // of the latest command that was given one in place of an object
    _Atomic uint32_t recording;        // rises at each reset

    Device *device;
    SetStore *sets;         // the device's
    QueryPool *last_timers; // that a timestamp went to; NULL for none, and it may be dead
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
    uint32_t changes_seen;   // the store's count, when the uses were last known to hold
    uint32_t changes_missed; // those that were forgotten before they were seen
    uint32_t uses_in_lookup;
    bool has_broken_use;
    uint32_t draw_count;
    bool discards; // the dynamic states, as far as they have been set
    bool has_other_stream;
    KeptStack marked_caller; // what the label log says last
    uint32_t label_depth;
} CommandBuffer;

// Of the whole process. It lasts until the last instance is destroyed.
extern ObjectTable all_command_buffers;

// What it takes from its pool is filled in already. A device's stand-in has no pool.
void command_buffer_init(CommandBuffer *cb, Device *device, VkCommandBufferLevel level);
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

// Uses at one moment have the same proofs and the same labels, so one can stand for them all.
static inline uint32_t command_buffer_moment(const CommandBuffer *cb) {
    return cb->position + cb->label_log.count;
}

// `pass` may be NULL.
void command_buffer_begin_render_pass(CommandBuffer *cb, const RenderPass *pass, uint32_t subpass);
void command_buffer_next_subpass(CommandBuffer *cb);
void command_buffer_begin_rendering(CommandBuffer *cb, uint32_t view_mask, bool will_suspend);
void command_buffer_end_render_pass(CommandBuffer *cb);
void command_buffer_set_context(CommandBuffer *cb, uint32_t bit, bool on);
// NULL for none, or for one that the layer does not know.
void command_buffer_bind_video_session(CommandBuffer *cb, const VideoSession *session);
