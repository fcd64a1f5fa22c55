// What the model of draws knows. It keeps everything, forgets nothing, and searches whenever it is asked.
#pragma once

#include "support/compute.h"
#include "support/random.h"
#include "support/test.h"

#define PARTIALLY_BOUND VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT
#define POINT VK_PIPELINE_BIND_POINT_COMPUTE

enum {
    LEVELS = 2,
    LAYERS = 6,
    ASPECTS = 2,
    SET_NUMBERS = 3,
    MOST_BINDINGS = 4,
    MOST_ELEMENTS = 6,
    PUSHED_WORDS = 2,
    MOST_OPS = 256,
    MOST_BATCHES = 8, // unfinished ones
    QUEUES = 3,
    PRIMARIES = 4,
    SECONDARIES = 2,
    POOLS = 3,
    SETS = 12,
    IMAGES = 8,
    VIEWS = 14,
    SAMPLERS = 3,
    BUFFERS = 3,
    MOST_RESOURCES = 4096,
    MOST_EVENTS = 512,
};

// ---- Resources

typedef enum { A_MEMORY, AN_IMAGE, A_VIEW, A_SAMPLER, A_BUFFER } ResourceType;

// What the layer must know of a layout. The model always knows the true one.
typedef enum {
    KNOWN,
    MAYBE_FORGOTTEN, // so a fault may draw a message
    REPORTED,        // so it must draw no second one
} Knowledge;

typedef struct {
    VkImageLayout layout;
    Knowledge knowledge;
} Subresource;

typedef struct {
    Subresource of[ASPECTS][LEVELS][LAYERS];
} Layouts;

typedef struct Resource {
    ResourceType type;
    uint64_t handle;
    bool is_destroyed;
    struct Resource *base; // a view's image; the memory of an image or buffer
    VkFormat format;
    VkImageSubresourceRange range; // of an image, all of it
    bool is_cube;
    bool has_linear_filter;
    bool has_linear_mipmaps;
    Layouts layouts;
} Resource;

// ---- Sets and shaders

typedef struct {
    bool is_written;
    Resource *resource; // NULL in a sampler's descriptor
    Resource *sampler;
    VkImageLayout layout;
} Descriptor;

typedef struct {
    Descriptor at[MOST_BINDINGS][MOST_ELEMENTS];
} Descriptors;

// Each has a twin that differs only in its stages. A material has a third form, which is pushed.
typedef enum { FRAME, OTHER_FRAME, MATERIAL, OTHER_MATERIAL, PUSHED_MATERIAL, TABLE, SET_LAYOUTS } SetLayoutName;

typedef struct {
    VkDescriptorSetLayout handle;
    uint32_t binding_count;
    Slot bindings[MOST_BINDINGS]; // with the count that is allocated
} SetLayout;

typedef struct {
    VkDescriptorSet handle;
    SetLayoutName layout;
    uint32_t pool;
    uint32_t life;    // rises when it is freed
    uint32_t version; // rises then too, and with each update that makes command buffers invalid
    bool has_copied_blank;
    Descriptors descriptors;
} Set;

typedef enum { FROM_BUFFER = -1, FIRST_PUSHED_WORD = -2, SECOND_PUSHED_WORD = -3 } IndexSource;
typedef enum { NO_IMAGE, SAMPLED_2D, SAMPLED_CUBE, COMPARED_2D, FETCHED_2D } Reading;

typedef struct Access {
    uint32_t number;
    uint32_t binding;
    int index; // a constant, or an IndexSource
    Reading reading;
    bool is_behind_branch;
    const struct Access *sampler; // if it is in another descriptor
} Access;

typedef struct {
    const char *name;
    DrawCode code;
    const Access *accesses;
    size_t access_count;
} Shader;

enum { SHADERS = 6, PIPELINE_LAYOUTS = 6 };

typedef struct {
    VkPipelineLayout handle;
    SetLayoutName sets[SET_NUMBERS];
    VkPipeline pipelines[SHADERS]; // made when they are first bound
} PipelineLayout;

// ---- Command buffers

typedef enum { RUNS_SURELY, MAY_RUN, RUNS_NOTHING } Running;

// How one element comes to be read.
typedef enum {
    NAMED,         // by a constant, or by a push constant in a sure access
    PERHAPS_NAMED, // by a push constant in another access
    CHOSEN,        // it is one of an array that is indexed at run time
    ANY,           // stands for a whole array that is surely read somewhere
    PAST_THE_END,
} Naming;

typedef struct {
    const Access *access;
    Naming naming;
    Running running;
    Set *set; // NULL if the descriptor was pushed
    uint32_t life;
    SetLayoutName layout;
    uint32_t element;
    Descriptor pushed;
    bool is_whole_array_blank; // if pushed
    Set *sampler_set;
    uint32_t sampler_life;
    bool was_dead; // already at its draw, which went down all the same
} Read;

typedef enum { BY_BARRIER, BY_EVENT, BY_RENDER_PASS, BY_RENDERING } MoveCommand;

typedef struct {
    MoveCommand command;
    Resource *resource; // an image, or an attachment's view
    VkImageSubresourceRange range;
    VkImageLayout from;
    VkImageLayout to; // UNDEFINED if it stays
} Move;

typedef struct {
    VkEvent handle;
    uint32_t runs;
    uint32_t queue; // these three are of its first run
    uint64_t value;
    uint32_t position;
} Event;

typedef enum { BIND_OP, READ_OP, PUSH_OP, MOVE_OP, EVENT_OP, EXECUTE_OP } OpType;

typedef struct {
    OpType type;
    uint32_t version; // of the set or the secondary
    union {
        Set *set;
        Read read;
        Resource *pushed;
        Move move;
        Event *event;
        struct Recording *secondary;
    };
} Op;

typedef struct {
    const PipelineLayout *layout; // NULL if the slot is empty
    Set *set;                     // NULL if it is disturbed or pushed
    bool is_pushed;
} Bound;

typedef struct Recording {
    VkCommandBuffer handle;
    uint32_t version;
    bool is_ended;
    bool had_error; // that went down, after which the layer need not judge it
    uint32_t open_labels;
    PipelineLayout *layout; // of the bound pipeline; NULL if there is none
    const Shader *shader;
    Bound bound[SET_NUMBERS];
    Descriptors pushed;
    bool has_word[PUSHED_WORDS];
    uint32_t words[PUSHED_WORDS];
    uint32_t op_count;
    Op ops[MOST_OPS];
} Recording;

// ---- Queues

// In rising order.
typedef enum {
    NOT_USED,
    PERHAPS_USED,  // the layer may say anything or nothing
    POSSIBLY_USED, // through a run-time index, so a warning is due
    SURELY_USED,
} Usage;

typedef struct {
    const void *object; // a resource, a set, a descriptor or a recording
    Usage usage;
    uint32_t position;
} Use;

// A read of a view is a move that leaves the layout as it is.
typedef struct {
    Move move;
    uint32_t finding; // the Finding, if the layout is not `from`
    bool is_optional;
} LayoutStep;

// Each signals its queue's timeline.
typedef struct {
    bool is_unfinished;
    bool is_deferred;
    uint32_t queue;
    uint64_t value;
    uint32_t waited_queue;
    uint64_t waited_value; // 0 for none
    uint32_t finished_ops;
    uint32_t use_count;
    uint32_t step_count;
    Use uses[4 * MOST_OPS];
    LayoutStep steps[MOST_OPS];
} ModelBatch;

typedef struct {
    uint64_t seed;
    uint64_t random;
    uint32_t step;
    bool traces;
    bool mutes_warnings;
    uint32_t carelessness; // in 100, for each choice that can be wrong

    SetLayout set_layouts[SET_LAYOUTS];
    PipelineLayout layouts[PIPELINE_LAYOUTS];
    VkDescriptorPool pools[POOLS];
    Set sets[SETS];
    Resource *images[IMAGES];
    Resource *views[VIEWS];
    Resource *samplers[SAMPLERS];
    Resource *buffers[BUFFERS];
    Recording recordings[PRIMARIES + SECONDARIES];
    VkBuffer arguments; // for indirect dispatches and conditions

    VkSemaphore timelines[QUEUES + 1]; // the host signals the last
    uint64_t values[QUEUES + 1];       // the latest that were submitted
    ModelBatch batches[MOST_BATCHES];

    uint32_t event_count;
    uint32_t resource_count;
    Event events[MOST_EVENTS];
    Resource resources[MOST_RESOURCES]; // the dead ones too
} DrawModel;

extern DrawModel world;

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are declared
#define FOR_EACH_OF(Type, item, array, count) for (Type *item = array; item < (array) + (count); item++)
#define FOR_ALL(Type, item, array) FOR_EACH_OF (Type, item, array, LENGTH_OF(array))
// NOLINTEND(bugprone-macro-parentheses)

// With QUERY_CHECKS_SEED, each call is printed.
#define NARRATE(...) (world.traces ? (void)(printf("%u: ", world.step), printf(__VA_ARGS__), printf("\n")) : (void)0)
#define NUMBER_OF(item, array) ((int)((item) - (array)))

static inline uint32_t pick(uint32_t limit) {
    return random_below(&world.random, limit);
}

static inline bool one_in(uint32_t count) {
    return pick(count) == 0;
}

static inline bool is_careless(void) {
    return pick(100) < world.carelessness;
}

static inline bool is_alive(const Resource *resource) {
    while (resource && !resource->is_destroyed)
        resource = resource->base;
    return !resource;
}

static inline const Slot *binding_of(SetLayoutName layout, uint32_t binding) {
    return &world.set_layouts[layout].bindings[binding];
}
