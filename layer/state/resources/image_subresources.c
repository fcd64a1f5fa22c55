#include "state/resources/image_subresources.h"

#include "base/memory.h"

#include <string.h>

// A cell counts only if it is newer than the grid's present use, so that a spare grid needs no clearing.
typedef struct LayoutGrid {
    struct LayoutGrid *next_spare;
    uint32_t size_class; // it has room for 2 to this power of cells
    uint64_t first_serial;
    LastMove latest;
    ImageLayoutSet present;
    uint32_t counts[IMAGE_LAYOUT_COUNT];
    LastMove cells[]; // by level, then by layer
} LayoutGrid;

// Of each size class, whichever is more.
enum { SPARE_GRIDS = 4, SPARE_GRID_BYTES = 256 * 1024 };

static size_t grid_bytes(uint32_t size_class) {
    return sizeof(LayoutGrid) + (sizeof(LastMove) << size_class);
}

static uint32_t subresources_of_aspect(Subresources range) {
    return range.layers.count * range.level_count;
}

static bool is_whole_aspect(const ImageLayouts *layouts, Subresources range) {
    return range.layers.count == layouts->all.layers.count && range.level_count == layouts->all.level_count;
}

static size_t aspect_index(Subresources range) {
    return range.aspects == VK_IMAGE_ASPECT_STENCIL_BIT;
}

static bool take_grid(AspectLayouts *aspect, GridStore *store, uint32_t cell_count) {
    uint32_t size_class = cell_count > 1 ? highest_bit(cell_count - 1) + 1 : 0;
    LayoutGrid *grid = store->spares[size_class].first;
    if (LIKELY(grid)) {
        store->spares[size_class].first = grid->next_spare;
        store->spares[size_class].count--;
        memset(grid->counts, 0, sizeof(grid->counts));
    } else if (!(grid = memory_allocate(1, grid_bytes(size_class)))) {
        return false;
    }
    grid->size_class = size_class;
    grid->first_serial = store->serial;
    grid->present = image_layout_bit(aspect->whole.layout);
    grid->counts[aspect->whole.layout] = cell_count;
    aspect->grid = grid;
    return true;
}

static void give_back_grid(AspectLayouts *aspect, GridStore *store) {
    LayoutGrid *grid = aspect->grid;
    uint32_t spare_count = store->spares[grid->size_class].count;
    aspect->grid = NULL;
    if (spare_count >= SPARE_GRIDS && spare_count * grid_bytes(grid->size_class) >= SPARE_GRID_BYTES) {
        memory_free(grid);
        return;
    }
    grid->next_spare = store->spares[grid->size_class].first;
    store->spares[grid->size_class].first = grid;
    store->spares[grid->size_class].count++;
}

void grid_store_finish(GridStore *store) {
    for (size_t i = 0; i < GRID_SIZE_CLASSES; i++) {
        for (LayoutGrid *grid; (grid = store->spares[i].first);) {
            store->spares[i].first = grid->next_spare;
            memory_free(grid);
        }
    }
}

void image_layouts_init(ImageLayouts *layouts, Subresources all, ImageLayout initial, CallSite site) {
    AspectLayouts created = {{site.caller, 0, (uint16_t)site.command, initial, false}, NULL};
    *layouts = (ImageLayouts){all, {created, created}};
}

void image_layouts_finish(ImageLayouts *layouts) {
    for (size_t i = 0; i < LENGTH_OF(layouts->aspects); i++) {
        memory_free(layouts->aspects[i].grid);
        layouts->aspects[i].grid = NULL;
    }
}

ImageLayoutSet image_layouts_present(const ImageLayouts *layouts, Subresources range) {
    const AspectLayouts *aspect = &layouts->aspects[aspect_index(range)];
    return aspect->grid ? aspect->grid->present : image_layout_bit(aspect->whole.layout);
}

static const LastMove *last_move_at(const AspectLayouts *aspect, size_t cell) {
    const LayoutGrid *grid = aspect->grid;
    return grid && grid->cells[cell].serial >= grid->first_serial ? &grid->cells[cell] : &aspect->whole;
}

bool image_layouts_find_wrong(const ImageLayouts *layouts, const GridStore *store, Subresources range,
                              ImageLayoutSet accepted, WrongSubresource *wrong) {
    const AspectLayouts *aspect = &layouts->aspects[aspect_index(range)];
    if (LIKELY(!(image_layouts_present(layouts, range) & ~accepted)))
        return false;
    if (!aspect->grid)
        range.layers.count = range.level_count = 1;
    for (uint32_t level = range.first_level; level < (uint32_t)range.first_level + range.level_count; level++) {
        for (uint32_t layer = range.layers.first; layer < range_end(range.layers); layer++) {
            const LastMove *last = last_move_at(aspect, (size_t)level * layouts->all.layers.count + layer);
            if (UNLIKELY(!(accepted & image_layout_bit(last->layout))) && last->serial < store->command_start) {
                *wrong = (WrongSubresource){range.aspects, level, layer, !aspect->grid, *last};
                return true;
            }
        }
    }
    return false;
}

static ImageLayout layout_after(const LastMove *last, const GridStore *store, const LayoutChange *change) {
    ImageLayoutSet sources = last->serial < store->command_start ? change->sources : change->chained_sources;
    return sources & image_layout_bit(last->layout) ? change->layout : IMAGE_LAYOUT_UNKNOWN;
}

static void change_cells(AspectLayouts *aspect, const GridStore *store, size_t first, uint32_t count,
                         const LayoutChange *change) {
    LayoutGrid *grid = aspect->grid;
    LastMove next = grid->latest;
    for (size_t cell = first; cell < first + count; cell++) {
        const LastMove *last = last_move_at(aspect, cell);
        next.layout = layout_after(last, store, change);
        if (!--grid->counts[last->layout])
            grid->present &= ~image_layout_bit(last->layout);
        grid->counts[next.layout]++;
        grid->present |= image_layout_bit(next.layout);
        grid->cells[cell] = next;
    }
}

bool image_layouts_change(ImageLayouts *layouts, GridStore *store, Subresources range, const LayoutChange *change) {
    AspectLayouts *aspect = &layouts->aspects[aspect_index(range)];
    LastMove move = {change->site.caller, ++store->serial, (uint16_t)change->site.command, change->layout, false};
    bool is_whole = is_whole_aspect(layouts, range);
    if (LIKELY(!aspect->grid)) {
        move.layout = layout_after(&aspect->whole, store, change);
        if (LIKELY(is_whole))
            aspect->whole = move;
        if (move.layout == aspect->whole.layout)
            return true;
        if (!take_grid(aspect, store, subresources_of_aspect(layouts->all))) {
            aspect->whole.layout = IMAGE_LAYOUT_UNKNOWN;
            return false;
        }
    } else if (is_whole && aspect->grid->latest.serial < store->command_start &&
               !(aspect->grid->present & ~change->sources)) {
        give_back_grid(aspect, store);
        aspect->whole = move;
        return true;
    }
    aspect->grid->latest = move;
    for (size_t level = range.first_level; level < (size_t)range.first_level + range.level_count; level++)
        change_cells(aspect, store, level * layouts->all.layers.count + range.layers.first, range.layers.count, change);
    return true;
}

void image_layouts_merge(ImageLayouts *layouts, GridStore *store) {
    for (AspectLayouts *aspect = layouts->aspects; aspect < layouts->aspects + LENGTH_OF(layouts->aspects); aspect++) {
        const LayoutGrid *grid = aspect->grid;
        if (LIKELY(!grid) || grid->present & (grid->present - 1))
            continue;
        aspect->whole = grid->latest;
        aspect->whole.layout = (ImageLayout)lowest_bit(grid->present);
        aspect->whole.stands_for_several = true;
        give_back_grid(aspect, store);
    }
}
