// A deliberately naive reference for what the layer should say. It shares no code with the layer: it keeps a record
// for each slot, with every use ever made, and a graph with a node for each command. It is plain data, so that an
// action can be tried on a copy.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    MODEL_QUEUES = 3,
    MODEL_TIMELINES = MODEL_QUEUES + 1, // each queue signals its own, and the host the last
    HOST_TIMELINE = MODEL_QUEUES,
    MODEL_SLOTS = 6,
    MODEL_PASSES = 2,
    MODEL_SETS = 4, // the first half are from a pool that is reset whole, the rest from one that frees them
    MODEL_EVENTS = 3,
    MODEL_NODES = 256,
    MODEL_BATCHES = 32,
    MODEL_COMMANDS = 5, // in a batch
    NONE = -1,
};

typedef enum { TIMESTAMP_POOL, OCCLUSION_POOL, COUNTER_POOL, MODEL_POOLS } ModelPool;

// What a call can be told. A race is a program that has no right answer.
enum {
    SAYS_TIMESTAMP_NOT_RESET = 1 << 0,
    SAYS_QUERY_NOT_RESET = 1 << 1,
    SAYS_COPY_UNINITIALISED = 1 << 2,
    SAYS_COPY_UNAVAILABLE = 1 << 3,
    SAYS_COPY_PASS_MISSING = 1 << 4,
    SAYS_NOT_EXECUTABLE = 1 << 5,
    SAYS_READ_UNINITIALISED = 1 << 6,
    SAYS_READ_PASS_MISSING = 1 << 7,
    SAYS_QUERIES_IN_FLIGHT = 1 << 8,
    SAYS_QUERY_POOL_IN_FLIGHT = 1 << 9,
    SAYS_DESCRIPTOR_POOL_IN_FLIGHT = 1 << 10,
    SAYS_SET_IN_FLIGHT = 1 << 11,
    SAYS_HANG = 1 << 12,
    SAYS_STALE = 1 << 13,
    SAYS_STILL_COPYING = 1 << 14,
    SAYS_UPDATE_IN_FLIGHT = 1 << 15,
    SAYING_COUNT = 16,
    IS_A_RACE = 1 << SAYING_COUNT,
};

typedef struct {
    uint64_t words[MODEL_NODES / 64];
} Nodes;

// An event is changed once in a program: set, or reset if the host has set it.
typedef enum { DO_WRITE, DO_RESET, DO_COPY, DO_BIND, DO_CHANGE_EVENT, DO_BARRIER, DO_WAIT_FOR_EVENT } Deed;

typedef enum { AT_TOP, AT_COMPUTE, AT_TRANSFER, AT_BOTTOM, MODEL_STAGES } ModelStage;

typedef struct {
    uint8_t deed;
    uint8_t target; // a pool, set or event
    uint8_t first;
    uint8_t count;      // of slots; for a write, of views
    uint8_t stage;      // that a timestamp, an event or a barrier waits for
    uint8_t held_stage; // that a barrier, or a wait for an event, holds back
    bool needs_results; // of a copy
    uint8_t generation; // of a set, which rises when it dies or is updated
} ModelCommand;

typedef struct {
    int queue;
    int pass;
    int command_count;
    ModelCommand commands[MODEL_COMMANDS];
    int wait_node; // what a binary semaphore that it waits for stands for, or NONE
    int wait_timeline;
    uint64_t wait_value;
    uint64_t signal_value; // of its queue's timeline, or 0
    bool signal_has_no_stage;
    bool has_full_signal; // a fence, or a semaphore with stages

    // Filled in by the model. The commands' nodes lie between these two.
    int begin_node;  // "its waits, and those of earlier batches, are over"
    int end_node;    // like a command's node: "this and everything before it on the queue has finished"
    int signal_node; // what its semaphore stands for
    bool has_run;
    bool is_invalid;
} ModelBatch;

typedef struct {
    Nodes uses;     // less those that a result has proved
    Nodes copies;   // which of them only read
    Nodes accepted; // which of them a possibly stale result lets vkDestroyQueryPool overlook
    bool initialised;
    bool written;
    bool stale;
    bool was_read; // since its latest write or copy was submitted
    bool result_was_copied;
    int copy;  // the latest use if that is a copy, else NONE
    int write; // the latest, or NONE
    int reset;
} ModelCell;

typedef struct {
    int node_count;
    int16_t implies[MODEL_NODES][3]; // the edges of the graph
    uint8_t batch_of[MODEL_NODES];
    Nodes proved;
    int batch_count;
    ModelBatch batches[MODEL_BATCHES];
    uint64_t host_value;
    ModelCell cells[MODEL_POOLS][MODEL_SLOTS][MODEL_PASSES];
    bool advised_of_stale[MODEL_POOLS];
    Nodes set_uses[MODEL_SETS];
    uint8_t set_generations[MODEL_SETS];
    int event_nodes[MODEL_EVENTS]; // the command that has changed each, or NONE
} Model;

typedef struct {
    ModelPool pool;
    int first;
    int count;
    bool waits;
    bool has_words;
    unsigned unavailable; // a bit for each slot of the pool
} ModelRead;

void model_init(Model *model);

// Each action returns what it should be told.
unsigned model_submit(Model *model, const ModelBatch *batch);
// Runs the batches whose waits have become resolved.
unsigned model_release(Model *model);
unsigned model_host_reset(Model *model, ModelPool pool, int first, int count);
unsigned model_read(Model *model, const ModelRead *read);
unsigned model_destroy_pool(const Model *model, ModelPool pool);
unsigned model_end_sets(Model *model, int first, int count, unsigned if_in_flight);
unsigned model_update_set(Model *model, int set);

void model_prove(Model *model, int node);
// The command, a timestamp or the change of an event, has been seen to happen.
void model_see_command(Model *model, int node);
// The batch whose signal first reaches the value, or NONE.
int model_signaller(const Model *model, int timeline, uint64_t value);
// The queue's latest batch, or NONE.
int model_last_batch(const Model *model, int queue);

// What a driver could truthfully say about a slot.
bool model_may_be_available(const Model *model, ModelPool pool, int slot);
bool model_may_be_unavailable(const Model *model, ModelPool pool, int slot);
