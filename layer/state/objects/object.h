// What every shadow object has, and the tables that hold them.
//
// A record's memory lasts as long as its table, and is reused only for the same kind of object. So a stale pointer is
// always safe to follow, and `life` tells whether it still means the same object.
#pragma once

#include "base/handle_key.h"
#include "base/handle_table.h"
#include "report/message.h"

// A value that is neither null nor the usual kind of garbage.
#define NO_LIVE_HANDLE UINT64_C(0xD1B54A32D192ED03)

typedef struct Object {
    HandleEntry entry;
    _Atomic uint64_t live_handle; // NO_LIVE_HANDLE once it is dead, so that one comparison finds a live object
    _Atomic uint32_t life;        // odd while alive; rises at every birth and death
    VkObjectType type;
    uint32_t aliases; // further live objects with this handle value; this and the links are guarded by the table's lock
    bool starts_block; // of records, which is freed with it
    struct Object *next_record;
    struct Object *next_dead;
    _Atomic(char *) name; // owned; its text is guarded by a lock in object.c
    // Other threads read the above on their way to other handles, so what changes often starts on the next line.
    Lock lock; // for the kinds whose header says what it guards
} Object;

// One object, not whatever its record holds later.
typedef struct {
    Object *object; // NULL for none
    uint64_t handle;
    uint32_t life;
} ObjectRef;

typedef struct {
    VkObjectType type;
    size_t size;
    size_t kept;                    // the bytes before this offset survive the record's reuse; 0 for the Object alone
    void (*finish)(Object *object); // frees what a record owns, and may come again; may be NULL
    bool keeps_memory;              // for the next object, so that reusing a record does not finish it
    uint32_t quarantine;            // how many dead records wait for reuse, if that is more than usual
} ObjectKind;

typedef struct {
    HandleTable handles;
    const ObjectKind *kind;
    Object *records; // the newest first
    uint32_t record_count;
    uint32_t spare_count; // behind the newest, in its block
    Object *oldest_dead;
    Object *newest_dead;
    Object *oldest_waiting; // the dead before it have waited for long enough, and own nothing unless the kind keeps it
    uint32_t waiting_count;
} ObjectTable;

// As for a HandleTable.
#define EMPTY_OBJECT_TABLE(table, its_kind) \
    { .handles = EMPTY_HANDLE_TABLE((table).handles), .kind = (its_kind) }
void object_table_init(ObjectTable *table, const ObjectKind *kind);

static inline bool object_is_alive(const Object *object) {
    return ACQUIRE(object->life) & 1;
}

static inline ObjectRef object_ref(Object *object) {
    return (ObjectRef){object, LOAD(object->entry.key), LOAD(object->life)};
}

static inline bool object_ref_is_alive(ObjectRef ref) {
    return ref.object && LOAD(ref.object->life) == ref.life;
}

// For a fast path, which has a slow one behind it: this calls nothing, and may miss while another thread changes the
// table.
static inline void *object_table_try_find(ObjectTable *table, uint64_t handle) {
    Object *object = (Object *)ACQUIRE(*handle_table_bucket(&table->handles, handle));
    if (LIKELY(object && ACQUIRE(object->live_handle) == handle))
        return object;
    for (int step = 0; object && step < LONGEST_UNLOCKED_WALK; step++) {
        object = (Object *)ACQUIRE(object->entry.next);
        if (object && ACQUIRE(object->live_handle) == handle)
            return object;
    }
    return NULL;
}

NOINLINE void *object_table_find_slowly(ObjectTable *table, uint64_t handle);

// The live object with that handle, or NULL.
static inline void *object_table_find(ObjectTable *table, uint64_t handle) {
    Object *object = (Object *)ACQUIRE(*handle_table_bucket(&table->handles, handle));
    return LIKELY(object && ACQUIRE(object->live_handle) == handle) ? object : object_table_find_slowly(table, handle);
}

// Fetches the first two cache lines of the record that is likely to be that handle's.
static inline void object_table_prefetch(ObjectTable *table, uint64_t handle) {
    const Object *object = (const Object *)LOAD(*handle_table_bucket(&table->handles, handle));
    if (LIKELY(object)) {
        PREFETCH(object);
        PREFETCH(&object->lock);
    }
}

// A cleared record that nobody can find yet, or NULL when out of memory. It must be published or given back.
void *object_table_take(ObjectTable *table);
void object_table_publish(ObjectTable *table, Object *object, uint64_t handle);
void object_table_give_back(ObjectTable *table, Object *object);

// Handle values need not be unique. If a live object has this one, that gains an alias, and the record is given back.
void object_table_publish_or_alias(ObjectTable *table, Object *object, uint64_t handle);
// Finds the object, or adds it with a cleared record. NULL for a null handle, and when out of memory.
void *object_table_obtain(ObjectTable *table, uint64_t handle);
// Ends the object's life and returns its record; NULL if there was none, or an alias lives on.
void *object_table_retire(ObjectTable *table, uint64_t handle);
bool object_table_has_aliases(ObjectTable *table, const Object *object);
// For walking every record, dead ones too, through `next_record`.
Object *object_table_first(ObjectTable *table);
void object_table_finish(ObjectTable *table);

// False when out of memory. NULL or "" removes the name.
bool object_set_name(Object *object, const char *name);
// The caller finishes the result's name.
NamedObject object_describe(ObjectRef ref);
