// A VkCommandBuffer: where its recording stands, and what it will do when it runs.
// The application's own synchronisation guards it, as Vulkan demands. Every function that records does nothing unless
// the command buffer is recording. A reset takes the object's lock, so that a message can read what was submitted.
#pragma once

#include "state/commands/passes.h"
#include "state/commands/pushed_words.h"
#include "state/commands/uses.h"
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

typedef enum {
    BOUND_SET, // these two have a use
    BOUND_PUSHED,
    BOUND_NOTHING,
    BOUND_DESCRIPTOR_BUFFER,
    BOUND_DISTURBED, // by a bind with a layout that is not compatible
    BOUND_CANCELLED, // by any other command
    BOUND_UNKNOWN,
} BoundKind;

// What is bound as one set number.
typedef struct {
    uint64_t compatibility; // these two as in LayoutSet, of the layout that bound or disturbed it
    uint64_t set_layout;
    BoundKind kind;
    uint32_t use;      // its latest
    uint64_t needs_id; // these two are what that use was drawn with; 0 for none
    uint64_t draw_state;
    PipelineLayout *layout; // NULL unless it was an object
    uint32_t layout_life;
    CallSite site; // that bound, disturbed or cancelled it, unless it has a use
} BoundSet;

enum { SHADER_STAGE_COUNT = 8 };
// Beside a bit for each UnjudgedCause, in what a draw is counted as.
enum { SOME_SET_JUDGED = 1 << UNJUDGED_CAUSE_COUNT };

#define NO_DRAW_STATE UINT64_MAX

// Beside a bit for each set number, in what has changed at a bind point.
#define CHANGED_STATE (UINT64_C(1) << 32)
#define CHANGED_WORDS (UINT64_C(1) << 33)

// One shader's use of one set whose descriptors are known.
typedef struct {
    uint64_t triggers; // the changes that call for a new use, and for judging it
    const SetNeeds *needs;
    const Pipeline *shader; // the needs are there while it has this life
    uint32_t life;
    uint32_t use; // its latest
    uint8_t number;
    Reach reach;
    bool has_pushed_indices;
    bool is_faulty; // from its check until it is recorded
} ShaderSet;

typedef struct {
    uint64_t changes;    // since the last draw
    uint64_t draw_state; // the position and reach that the next six are for, or NO_DRAW_STATE once the shaders or a
                         // set's kind change
    uint64_t triggers;   // the changes that matter to a draw
    ARRAY(ShaderSet) shader_sets;
    uint8_t unjudged;            // what a draw is counted as
    uint8_t unjudged_of_shaders; // the same, leaving the push constants aside
    bool has_doubtful_bind;      // a set that is used may be missing, or not compatible
    bool has_pipeline;           // which is then the first shader
    bool is_unknown;             // a set may be bound where nothing was seen to be
    bool has_descriptor_buffers; // they were bound later than any set
    bool has_had_error;          // in some draw
    uint32_t bound_shaders;      // a bit for each of `shaders`
    uint32_t unknown_shaders;    // the same for those that have no record
    uint64_t suited_layout;      // the hash of a pipeline layout that would disturb no set; 0 for none
    uint32_t plain_sets;         // a bit for each that has a set, bound through a layout with that hash
    ARRAY(BoundSet) sets;        // up to the highest that was bound
    Pipeline *shaders[SHADER_STAGE_COUNT];
    uint32_t shader_lives[SHADER_STAGE_COUNT];
} BindPoint;

typedef enum { BIND_GRAPHICS, BIND_COMPUTE, BIND_RAY_TRACING, BIND_POINT_COUNT } BindPointId;

typedef struct CommandBuffer {
    Object object;
    // These keep their capacity across resets while it is used, and a little of it when the record is reused.
    ARRAY(Op) ops;
    ARRAY(SetUse) set_uses;
    ARRAY(ElementUse) element_uses;
    ARRAY(ObjectUse) object_uses;
    ARRAY(uint32_t) related_uses;
    ARRAY(Descriptor) pushed_descriptors;
    ImageMoves moves;
    Attachments attachments; // of the VkRenderPass that it has begun
    ARRAY(ActiveQuery) active;
    ARRAY(Mark) label_log;
    ARRAY(Secondary) secondaries;
    BindPoint bind_points[BIND_POINT_COUNT];
    PushedWords pushed_words;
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
    uint32_t changes_seen;   // the store's count, when it last looked
    uint32_t changes_missed; // those of them that came after its last walk over the uses
    bool has_broken_use;
    bool is_conditional; // rendering is, or it may be executed where rendering is
    bool discards;       // the dynamic states, as far as they have been set
    bool has_other_stream;
    KeptStack marked_caller; // what the label log says last
    uint32_t label_depth;
    uint32_t draw_counts[2 * SOME_SET_JUDGED];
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

static inline void command_buffer_note_new_words(CommandBuffer *cb) {
    for (size_t point = 0; point < BIND_POINT_COUNT; point++)
        cb->bind_points[point].changes |= CHANGED_WORDS;
}

static inline void command_buffer_forget_words(CommandBuffer *cb) {
    cb->pushed_words.latest_range = (Range){0, 0};
    cb->pushed_words.earlier = 0;
    command_buffer_note_new_words(cb);
}

static inline RecordedCall command_buffer_call(const CommandBuffer *cb, CallSite site) {
    return (RecordedCall){site.caller, cb->label_log.count, (uint16_t)site.command};
}

// `pass` may be NULL.
void command_buffer_begin_render_pass(CommandBuffer *cb, const RenderPass *pass, uint32_t subpass);
void command_buffer_next_subpass(CommandBuffer *cb);
void command_buffer_begin_rendering(CommandBuffer *cb, uint32_t view_mask, bool will_suspend);
void command_buffer_end_render_pass(CommandBuffer *cb);
void command_buffer_set_context(CommandBuffer *cb, uint32_t bit, bool on);
// NULL for none, or for one that the layer does not know.
void command_buffer_bind_video_session(CommandBuffer *cb, const VideoSession *session);
