// A VkDescriptorSet, and a device's store of them.
//
// Records come in chunks that last as long as the device, and a chunk serves one pool at a time. A dead record stays in
// the table until it is reused, so that a stale handle can be explained, and so that a pool whose driver hands out the
// same handles again writes to no table.
#pragma once

#include "state/descriptors/budget.h"
#include "state/descriptors/set_contents.h"

enum { SETS_PER_CHUNK = 32 };

typedef enum { SET_NEVER_USED, SET_LIVE, SET_FREED, SET_POOL_RESET, SET_POOL_DESTROYED } SetState;
typedef enum { UPDATER_NONE, UPDATER_WRITES, UPDATER_TEMPLATE } Updater;

// A set's `flags`.
enum {
    SET_SHARED = 1, // several live sets had this handle, so none of them is judged, and the record is theirs for good
    SET_HOST_ONLY = 2,
    SET_NAMED = 4,
};

// It fills one cache line. The table's lock guards changes of `entry`, and progress.lock those of `uses`. The rest is
// changed by calls that Vulkan lets have the set, or its pool, to themselves.
typedef struct {
    _Alignas(CACHE_LINE) HandleEntry entry;
    _Atomic(SetLayoutInfo *) info;   // counted until the record is reused
    _Atomic(SetContents *) contents; // owned, and freed only under resource_lock; may be NULL
    LastUses uses;
    _Atomic KeptStack allocated_at;
    // A recorded bind holds while this is what it saw. Its lowest bit says that the set has been bound since the last
    // update, as only then need the next one change it.
    _Atomic uint32_t version;
    _Atomic uint32_t life; // rises at each death
    _Atomic uint32_t layout_number;
    _Atomic uint8_t state;
    _Atomic uint8_t flags;
    _Atomic uint8_t updater; // the call that is updating it now
    uint8_t index;           // in its chunk; fixed
} DescriptorSet;

enum { VERSION_BOUND = 1 };

// Its pool's lock guards all that is not atomic, and the table's lock while it has no pool.
typedef struct SetChunk {
    DescriptorSet sets[SETS_PER_CHUNK];
    _Atomic KeptStack ended_at[SETS_PER_CHUNK]; // where each record's latest death was, which outlasts its reuse
    _Atomic uint8_t endings[SETS_PER_CHUNK];    // the SetState that it left
    _Atomic(struct DescriptorPool *) pool;      // the last one, while it is spare
    _Atomic uint32_t pool_life;
    uint32_t number;       // fixed
    uint32_t live;         // a bit for each record
    uint32_t just_reset;   // what `live` was, in case the driver refuses the reset
    bool is_listed;        // among its pool's chunks with room
    struct SetChunk *next; // of the pool's, or of the spares
    struct SetChunk *next_with_room;
    struct SetChunk *older; // of the store's; fixed
} SetChunk;

// What is remembered of a dead set, to explain its handle.
typedef struct {
    uint64_t handle; // 0 for none
    ObjectRef pool;  // without its handle
    CallSite ended;
} FreedSet;

// An allocation that failed.
typedef struct {
    VkResult result; // VK_SUCCESS for none
    bool by_strict_mode;
    ObjectRef pool;
    ObjectRef layout;
    Overdraft overdraft;
} Refusal;

// An update that invalidated the binds of one version of a set. A reader that races may get a wrong one.
typedef struct {
    _Atomic uint64_t set_and_version;
    _Atomic KeptStack caller;
    _Atomic uint32_t command;
    _Atomic uint32_t binding;
} InvalidatingUpdate;

enum { REMEMBERED_FREES = 1024, REMEMBERED_UPDATES = 1024 };

typedef struct SetStore {
    HandleTable table; // its lock guards the next six too
    SetChunk *chunks;  // owned, through `older`
    uint32_t chunk_count;
    SetChunk *spares;
    Refusal last_refusal;
    uint32_t freed_count;
    FreedSet freed[REMEMBERED_FREES]; // the latest whose records went to other handles
    ObjectTable names;                // a bare Object for each set that has a name
    // Counts the updates and deaths of sets that had been bound. While it stands still, a command buffer that is
    // recording knows that its binds are valid.
    _Alignas(CACHE_LINE) _Atomic uint32_t change_count;
    _Alignas(CACHE_LINE) _Atomic uint32_t update_count;
    InvalidatingUpdate updates[REMEMBERED_UPDATES];
} SetStore;

// NULL when out of memory.
SetStore *set_store_create(void);
// Accepts NULL.
void set_store_destroy(SetStore *store, Progress *progress);
// Puts a chunk at the head of a pool's list. NULL when out of memory.
SetChunk *set_store_take_chunk(Device *device, Object *pool, SetChunk **list);
// Leaves the list empty, and frees the descriptors of its dead sets.
void set_store_give_back_chunks(Device *device, SetChunk **list);

static inline SetChunk *set_chunk(DescriptorSet *set) {
    return (SetChunk *)(set - set->index);
}

static inline uint32_t set_number(DescriptorSet *set) {
    return set_chunk(set)->number * SETS_PER_CHUNK + set->index;
}

static inline struct DescriptorPool *set_pool(DescriptorSet *set) {
    return LOAD(set_chunk(set)->pool);
}

static inline uint64_t set_handle(const DescriptorSet *set) {
    return LOAD(set->entry.key);
}

static ALWAYS_INLINE bool set_is_shared(const DescriptorSet *set) {
    return LOAD(set->flags) & SET_SHARED;
}

static ALWAYS_INLINE bool set_is_live(const DescriptorSet *set) {
    return ACQUIRE(set->state) == SET_LIVE || set_is_shared(set);
}

// That of a shared set is not known.
static inline const SetLayoutInfo *set_info(const DescriptorSet *set) {
    return UNLIKELY(set_is_shared(set)) ? &unknown_layout_info : ACQUIRE(set->info);
}

static inline uint32_t set_variable_count(const DescriptorSet *set) {
    const SetContents *contents = ACQUIRE(set->contents);
    return contents ? LOAD(contents->variable_count) : 0;
}

static inline Descriptors set_descriptors(const DescriptorSet *set) {
    return contents_descriptors(ACQUIRE(set->contents));
}

// NULL unless the set is live.
static ALWAYS_INLINE DescriptorSet *descriptor_set_find(const Device *device, VkDescriptorSet handle) {
    DescriptorSet *set = (DescriptorSet *)handle_table_find(&device->sets->table, HANDLE_KEY(handle));
    return LIKELY(set && set_is_live(set)) ? set : NULL;
}

// Fetches the first descriptors, for a write or a draw that is about to come.
static inline void set_prefetch_contents(const DescriptorSet *set) {
    enum { LINES = 4 };
    uintptr_t contents = (uintptr_t)LOAD(set->contents);
    for (uintptr_t line = 0; line < LINES; line++)
        PREFETCH(
            (const void *)(contents + line * CACHE_LINE)); // NOLINT(performance-no-int-to-ptr): it may pass the end
}

// Returns the version for the bind to hold. Only the first bind writes, so threads that share a set do not contend.
static inline uint32_t set_note_bind(DescriptorSet *set) {
    uint32_t version = LOAD(set->version);
    if (!(version & VERSION_BOUND))
        STORE(set->version, version | VERSION_BOUND);
    return version | VERSION_BOUND;
}

// The caller holds the pool's lock for these four.
// Gives the handle a record of the spare's pool, which is live from then on: the dead one that had it, or else the
// spare. NULL if a live set has it, which is shared from now on.
DescriptorSet *set_store_claim(SetStore *store, DescriptorSet *spare, uint64_t handle, const SetLayoutInfo *info);
// `layout` may be NULL.
void descriptor_set_begin_life(DescriptorSet *set, Device *device, const SetLayout *layout, uint32_t variable_count,
                               bool is_host_only);
// `sets` has a bit for each.
void set_chunk_end_lives(SetChunk *chunk, uint32_t sets, Device *device, SetState ending, KeptStack caller);
// Takes back the end of its life, for a call that the driver refused.
COLD void descriptor_set_bring_back(DescriptorSet *set);

// From now on its descriptors may change out of sight. Accepts NULL.
COLD void descriptor_set_forget_contents(DescriptorSet *set);
// For an update of a set that has been bound, at a binding that does not allow that.
NOINLINE void descriptor_set_invalidate_binds(DescriptorSet *set, SetStore *store, uint32_t binding, CallSite site);
// The update that ended that version of the set, or NULL if it is forgotten.
COLD const InvalidatingUpdate *set_store_find_update(const SetStore *store, DescriptorSet *set, uint32_t version);

// For a record that is dead.
FreedSet descriptor_set_as_freed(DescriptorSet *set);
COLD FreedSet set_store_find_freed(SetStore *store, uint64_t handle);

// False when out of memory.
bool descriptor_set_set_name(SetStore *store, DescriptorSet *set, const char *name);
// The caller finishes the result's name.
COLD NamedObject descriptor_set_describe(const Device *device, uint64_t handle);
