// A VkDescriptorSet. All that a bind or a write reads lies in half a cache line. Records come in chunks that last as
// long as the device, and a chunk serves one pool at a time.
#pragma once

#include "state/descriptors/definition.h"
#include "state/objects/object.h"
#include "state/progress/last_uses.h"

enum { SETS_PER_CHUNK = 32 };

// Pools that are reset often are transient, and are dealt out among the groups above 0, so that a reset need not look
// at the work that uses other pools.
enum { LASTING_GROUP = 0, GROUP_COUNT = 64 };
#define EVERY_GROUP UINT64_MAX

// A set's `state`.
enum {
    SET_DEAD = 1,
    SET_SHARED = 2, // several live sets had this handle, so none of them is judged, and the record is theirs for good
    SET_HOST_ONLY = 4,
    SET_REHOUSED = 8,     // its chunk has gone to another pool since it died
    SET_ENDING_SHIFT = 4, // how the record's last life ended
};
typedef enum { ENDED_BY_FREE, ENDED_BY_RESET, ENDED_BY_DESTROY } SetEnding;

// A set's `version`. A recorded bind holds while the version is the one that it saw.
enum {
    VERSION_BOUND = 1,      // since the last update; only then need the next one change the version
    VERSION_LIFE = 1 << 16, // from here up, the record's lives are counted
};

typedef enum { UPDATER_NONE, UPDATER_WRITES, UPDATER_TEMPLATE } Updater;

// A set's `notes`.
enum { SET_NAMED = 1, SET_CHANGED_BY_TEMPLATE = 2 };

// The store's lock guards changes of a filed record's `key`, and progress.lock those of `uses`. The rest is changed by
// calls that Vulkan lets have the set, or its pool, to themselves.
typedef struct {
    _Atomic uint64_t key; // 0 for none
    _Atomic uint32_t definition_number;
    _Atomic uint32_t layout_number;
    LastUses uses;
    _Atomic uint32_t version;
    _Atomic uint8_t state;
    _Atomic uint8_t updater; // the call that is updating it now
    _Atomic uint8_t notes;
    uint8_t index; // in its chunk; fixed
} DescriptorSet;

// The type that each descriptor of a set was last given, by its place.
typedef struct {
    _Atomic uint8_t *types; // owned
    uint32_t capacity;
    _Atomic uint32_t count; // 0 when they are not known
} ActiveTypes;

// Its pool's lock guards all that is not atomic, and the store's lock while it has no pool.
typedef struct SetChunk {
    DescriptorSet sets[SETS_PER_CHUNK];
    _Atomic(struct DescriptorPool *) pool; // the last one, while it is spare
    _Atomic uint32_t pool_life;
    _Atomic uint32_t live;  // a bit for each record
    _Atomic uint32_t filed; // and for each that is in the table; the store's lock guards its changes
    uint32_t number;        // in the table; fixed
    uint32_t just_reset;    // what `live` was, in case the driver refuses the reset
    atomic_bool is_listed;  // among its pool's chunks with room
    _Atomic uint8_t group;  // its pool's
    struct SetChunk *next;  // of the pool's, or of the spares; changed under the store's lock too
    _Atomic(struct SetChunk *) next_with_room;
    // Owned, and one for each record. They are made when a set first needs them.
    _Atomic(_Atomic uint32_t *) variable_counts;
    _Atomic(ActiveTypes *) active_types;
} SetChunk;

static inline SetChunk *set_chunk(DescriptorSet *set) {
    return (SetChunk *)(set - set->index);
}

// A record and where it lies. Hot code carries this along, as a compiler has to work it out again after any store.
typedef struct {
    DescriptorSet *set;
    SetChunk *chunk;
    uint32_t index;
} SetPlace;

static inline SetPlace set_place(DescriptorSet *set) {
    return (SetPlace){set, set_chunk(set), set->index};
}

static inline uint32_t place_number(SetPlace place) {
    return place.chunk->number * SETS_PER_CHUNK + place.index;
}

static inline uint32_t set_number(DescriptorSet *set) {
    return place_number(set_place(set));
}

// In its chunk's masks.
static inline uint32_t set_bit(const DescriptorSet *set) {
    return UINT32_C(1) << set->index;
}

static inline bool place_is_filed(SetPlace place) {
    return LOAD(place.chunk->filed) >> place.index & 1;
}

static inline bool set_is_filed(DescriptorSet *set) {
    return place_is_filed(set_place(set));
}

static inline struct DescriptorPool *set_pool(DescriptorSet *set) {
    return LOAD(set_chunk(set)->pool);
}

static inline uint64_t set_group_bit(DescriptorSet *set) {
    return UINT64_C(1) << LOAD(set_chunk(set)->group);
}

// Only for a set whose definition has a variable binding.
static ALWAYS_INLINE uint32_t set_variable_count(DescriptorSet *set) {
    _Atomic uint32_t *counts = ACQUIRE(set_chunk(set)->variable_counts);
    return counts ? LOAD(counts[set->index]) : 0;
}

static inline bool set_is_live(const DescriptorSet *set) {
    return (LOAD(set->state) & (SET_DEAD | SET_SHARED)) != SET_DEAD;
}

static inline bool set_is_shared(const DescriptorSet *set) {
    return LOAD(set->state) & SET_SHARED;
}

// Whether its slot in the table may have a seal. A set that has not been bound before, is rewritten often, or is soon
// reset would not repay one.
static inline bool set_is_sealable(DescriptorSet *set) {
    enum { UPDATE_LIMIT = 16 }; // a power of two; each update after a bind adds 2 to the version
    return (LOAD(set->version) & (VERSION_LIFE - 1) & ~(2U * UPDATE_LIMIT - 2)) == VERSION_BOUND &&
           LOAD(set_chunk(set)->group) == LASTING_GROUP;
}

static inline Command set_state_ender(unsigned state) {
    SetEnding ending = (SetEnding)(state >> SET_ENDING_SHIFT);
    return ending == ENDED_BY_FREE    ? CMD_vkFreeDescriptorSets
           : ending == ENDED_BY_RESET ? CMD_vkResetDescriptorPool
                                      : CMD_vkDestroyDescriptorPool;
}

// Returns the version for the bind to hold. Only the first bind writes, so threads that share a set do not contend.
static inline uint32_t set_note_bind(DescriptorSet *set) {
    uint32_t version = LOAD(set->version);
    if (!(version & VERSION_BOUND))
        STORE(set->version, version | VERSION_BOUND);
    return version | VERSION_BOUND;
}
