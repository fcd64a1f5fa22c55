#include "state/objects/object.h"

#include <string.h>

// Dead records wait this long for reuse, so that a message can still name an object that was just destroyed.
enum { QUARANTINE = 64 };
enum { LONGEST_OBJECT_NAME = 512 }; // in bytes

static Lock names_lock;

// NOLINTNEXTLINE(readability-non-const-parameter): the object takes the name, and frees it later
static void replace_name(Object *object, char *name) {
    lock_acquire(&names_lock);
    char *old = atomic_exchange(&object->name, name);
    lock_release(&names_lock);
    memory_free(old);
}

bool object_set_name(Object *object, const char *name) {
    static const char ellipsis[] = "...";
    size_t length = name ? text_cut_length(name, LONGEST_OBJECT_NAME) : 0;
    char *copy = length ? memory_allocate(length + sizeof(ellipsis), 1) : NULL;
    if (copy) {
        memcpy(copy, name, length);
        memcpy(copy + length, ellipsis, name[length] ? sizeof(ellipsis) : 0);
    }
    replace_name(object, copy);
    return copy || !length;
}

NamedObject object_describe(ObjectRef ref) {
    if (!ref.object)
        return (NamedObject){0};
    NamedObject named = {.type = ref.object->type, .handle = ref.handle};
    lock_acquire(&names_lock);
    const char *name = LOAD(ref.object->name);
    if (name && LOAD(ref.object->life) - ref.life <= (ref.life & 1))
        text_add(&named.name, name);
    lock_release(&names_lock);
    return named;
}

void object_table_init(ObjectTable *table, const ObjectKind *kind) {
    handle_table_init(&table->handles);
    table->handles.is_sparse = true;
    table->kind = kind;
}

void *object_table_find_slowly(ObjectTable *table, uint64_t handle) {
    Object *object = (Object *)handle_table_find(&table->handles, handle);
    return object && object_is_alive(object) ? object : NULL;
}

static void add_dead(ObjectTable *table, Object *object) {
    const ObjectKind *kind = table->kind;
    object->next_dead = NULL;
    if (table->waiting_count++)
        table->newest_dead->next_dead = object;
    else
        table->oldest_dead = table->oldest_waiting = object;
    table->newest_dead = object;
    if (table->waiting_count <= max_u64(QUARANTINE, kind->quarantine))
        return;
    if (kind->finish && !kind->keeps_memory)
        kind->finish(table->oldest_waiting);
    table->oldest_waiting = table->oldest_waiting->next_dead;
    table->waiting_count--;
}

// Records lie in blocks, so that a draw's resources share few pages. An odd number of lines spreads them over the
// cache.
static Object *add_record(ObjectTable *table) {
    enum { LARGEST_BLOCK = 64 << 10 };
    size_t stride = ((table->kind->size + CACHE_LINE - 1) / CACHE_LINE | 1) * CACHE_LINE;
    Object *object;
    if (table->spare_count) {
        object = (Object *)((char *)table->records + stride);
        table->spare_count--;
    } else {
        uint32_t spare_count = min_u32(table->record_count / 4, (uint32_t)(LARGEST_BLOCK / stride));
        if (!(object = memory_allocate_lines((spare_count + 1) * stride)))
            return NULL;
        object->starts_block = true;
        table->spare_count = spare_count;
    }
    object->type = table->kind->type;
    object->next_record = table->records;
    table->records = object;
    table->record_count++;
    return object;
}

static Object *take_locked(ObjectTable *table) {
    const ObjectKind *kind = table->kind;
    if (table->oldest_dead == table->oldest_waiting)
        return add_record(table);
    Object *object = table->oldest_dead;
    table->oldest_dead = object->next_dead;
    handle_table_remove(&table->handles, &object->entry);
    if (LOAD(object->name))
        replace_name(object, NULL);
    size_t kept = kind->kept ? kind->kept : sizeof(*object);
    memset((char *)object + kept, 0, kind->size - kept);
    return object;
}

static void publish_locked(ObjectTable *table, Object *object, uint64_t handle) {
    HandleEntry *previous = handle_table_find_locked(&table->handles, handle);
    if (previous) {
        STORE(((Object *)previous)->live_handle, NO_LIVE_HANDLE);
        handle_table_remove(&table->handles, previous);
    }
    RELEASE(object->life, LOAD(object->life) + 1);
    RELEASE(object->live_handle, handle ? handle : NO_LIVE_HANDLE);
    handle_table_insert(&table->handles, &object->entry, handle);
}

void *object_table_take(ObjectTable *table) {
    lock_acquire(&table->handles.lock);
    Object *object = take_locked(table);
    lock_release(&table->handles.lock);
    return object;
}

void object_table_publish(ObjectTable *table, Object *object, uint64_t handle) {
    lock_acquire(&table->handles.lock);
    publish_locked(table, object, handle);
    lock_release(&table->handles.lock);
}

void object_table_give_back(ObjectTable *table, Object *object) {
    lock_acquire(&table->handles.lock);
    add_dead(table, object);
    lock_release(&table->handles.lock);
}

static Object *find_live_locked(ObjectTable *table, uint64_t handle) {
    Object *object = (Object *)handle_table_find_locked(&table->handles, handle);
    return object && object_is_alive(object) ? object : NULL;
}

void object_table_publish_or_alias(ObjectTable *table, Object *object, uint64_t handle) {
    lock_acquire(&table->handles.lock);
    Object *twin = find_live_locked(table, handle);
    if (twin)
        twin->aliases++;
    else if (handle)
        publish_locked(table, object, handle);
    lock_release(&table->handles.lock);
    if (handle && !twin)
        return;
    if (table->kind->finish)
        table->kind->finish(object);
    object_table_give_back(table, object);
}

void *object_table_obtain(ObjectTable *table, uint64_t handle) {
    if (!handle)
        return NULL;
    lock_acquire(&table->handles.lock);
    Object *object = find_live_locked(table, handle);
    if (!object && (object = take_locked(table)))
        publish_locked(table, object, handle);
    lock_release(&table->handles.lock);
    return object;
}

void *object_table_retire(ObjectTable *table, uint64_t handle) {
    Object *retired = NULL;
    lock_acquire(&table->handles.lock);
    Object *object = (Object *)handle_table_find_locked(&table->handles, handle);
    if (object && object->aliases) {
        object->aliases--;
    } else if (object && object_is_alive(object)) {
        STORE(object->live_handle, NO_LIVE_HANDLE);
        RELEASE(object->life, LOAD(object->life) + 1);
        add_dead(table, object);
        retired = object;
    }
    lock_release(&table->handles.lock);
    return retired;
}

bool object_table_has_aliases(ObjectTable *table, const Object *object) {
    lock_acquire(&table->handles.lock);
    bool has_them = object->aliases != 0;
    lock_release(&table->handles.lock);
    return has_them;
}

Object *object_table_first(ObjectTable *table) {
    lock_acquire(&table->handles.lock);
    Object *first = table->records;
    lock_release(&table->handles.lock);
    return first;
}

void object_table_finish(ObjectTable *table) {
    for (Object *object = table->records, *next; object; object = next) {
        next = object->next_record;
        if (table->kind->finish)
            table->kind->finish(object);
        memory_free(LOAD(object->name));
        if (object->starts_block)
            memory_free(object);
    }
    handle_table_finish(&table->handles);
    table->records = table->oldest_dead = table->newest_dead = table->oldest_waiting = NULL;
    table->waiting_count = table->record_count = table->spare_count = 0;
}
