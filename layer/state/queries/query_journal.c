#include "state/queries/query_journal.h"

#include <string.h>

// In the journal, this follows the old stamps, states and aliases of the cells.
typedef struct {
    QueryPool *pool;
    uint32_t version;
    Range cells;
    uint16_t kind;
    bool are_alike; // only the first was saved, and stands for all
} SavedCells;

enum {
    BYTES_PER_CELL = sizeof(uint32_t) + 2,
    BLOCK_CELLS = 256, // a long run is saved in blocks, most of which are alike throughout
};

static ALWAYS_INLINE void save(Journal *journal, QueryPool *pool, UseKind kind, Range cells, bool are_alike) {
    size_t count = are_alike ? 1 : cells.count;
    uint32_t size = (uint32_t)(count * BYTES_PER_CELL + sizeof(SavedCells));
    if (UNLIKELY(!ARRAY_RESERVE(journal->slots, size))) {
        journal->incomplete = true;
        return;
    }
    uint8_t *bytes = journal->slots.items + journal->slots.count;
    journal->slots.count += size;
    SavedCells saved = {pool, pool->version, cells, (uint16_t)kind, are_alike};
    memcpy(bytes, pool->slots.stamps[kind] + cells.first, count * sizeof(uint32_t));
    memcpy(bytes + count * sizeof(uint32_t), pool->slots.states + cells.first, count);
    memcpy(bytes + count * (sizeof(uint32_t) + 1), pool->slots.aliases + cells.first, count);
    memcpy(bytes + count * BYTES_PER_CELL, &saved, sizeof(saved));
}

static bool all_equal_the_first(const void *items, size_t count, size_t item_size) {
    return memcmp(items, (const char *)items + item_size, (count - 1) * item_size) == 0;
}

static bool cells_are_alike(const QuerySlots *slots, UseKind kind, Range cells) {
    const uint8_t *states = slots->states + cells.first;
    if (!all_equal_the_first(states, cells.count, 1))
        return false;
    // Each cell has its own stamp from its last write, but that means nothing once it has been reset.
    if (kind == USE_WRITE)
        return !(*states & (CELL_WRITTEN | CELL_WRITE_PENDING | CELL_COPY_PENDING)) && !slots->extras.count;
    return all_equal_the_first(slots->stamps[kind] + cells.first, cells.count, sizeof(uint32_t)) &&
           (kind == USE_RESET || all_equal_the_first(slots->aliases + cells.first, cells.count, 1));
}

NOINLINE static void save_run(Journal *journal, QueryPool *pool, UseKind kind, Range cells) {
    for (uint32_t done = 0; done < cells.count; done += BLOCK_CELLS) {
        Range block = {cells.first + done, min_u32(cells.count - done, BLOCK_CELLS)};
        save(journal, pool, kind, block, cells_are_alike(&pool->slots, kind, block));
    }
}

void query_journal_save(Journal *journal, QueryPool *pool, UseKind kind, Range cells) {
    if (cells.count == 1)
        save(journal, pool, kind, cells, true);
    else
        save_run(journal, pool, kind, cells);
}

static void restore(QuerySlots *slots, const SavedCells *saved, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < saved->cells.count; i++) {
        size_t cell = saved->cells.first + i;
        size_t source = saved->are_alike ? 0 : i;
        memcpy(&slots->stamps[saved->kind][cell], bytes + source * sizeof(uint32_t), sizeof(uint32_t));
        slots->states[cell] = bytes[count * sizeof(uint32_t) + source];
        if (saved->kind != USE_RESET) // a reset leaves them alone
            slots->aliases[cell] = bytes[count * (sizeof(uint32_t) + 1) + source];
    }
}

void query_journal_undo(Journal *journal, Stamp first) {
    while (journal->slots.count) {
        SavedCells saved;
        memcpy(&saved, journal->slots.items + journal->slots.count - sizeof(saved), sizeof(saved));
        size_t count = saved.are_alike ? 1 : saved.cells.count;
        journal->slots.count -= (uint32_t)(count * BYTES_PER_CELL + sizeof(saved));
        QuerySlots *slots = &saved.pool->slots;
        lock_acquire(&saved.pool->object.lock);
        if (saved.pool->version == saved.version && slots->count) {
            restore(slots, &saved, journal->slots.items + journal->slots.count, count);
            query_slots_drop_extras(slots, first);
            if (saved.kind == USE_RESET)
                recent_resets_drop_from(&saved.pool->resets, first);
        } else if (saved.version >= saved.pool->first_version) {
            query_slots_finish(slots); // rebased in between: the old state cannot be had back
        }
        lock_release(&saved.pool->object.lock);
    }
}
