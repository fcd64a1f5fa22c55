// The layout that each subresource of an image is in, in execution order. The device's progress.lock guards all that
// is neither atomic nor fixed at creation.
#pragma once

#include "base/range.h"
#include "state/objects/call_site.h"
#include "state/resources/image_layout.h"

typedef struct {
    Range layers;
    uint8_t first_level;
    uint8_t level_count;
    uint8_t aspects; // color, depth and stencil; 0 for no subresource at all
} Subresources;

// Takes the lowest aspect out of `rest`, and returns the subresources of that one.
static inline Subresources subresources_take_aspect(Subresources *rest) {
    Subresources one = *rest;
    rest->aspects &= (uint8_t)(rest->aspects - 1);
    one.aspects ^= rest->aspects;
    return one;
}

// What a subresource is in, and what left it so.
typedef struct {
    KeptStack caller;
    uint64_t serial; // of the move among all of the device's; 0 for the image's creation
    uint16_t command;
    ImageLayout layout;
    bool stands_for_several; // other moves brought the rest of the image to the same layout before this one
} LastMove;

typedef struct {
    LastMove whole;          // of each subresource that the grid has nothing newer for
    struct LayoutGrid *grid; // owned; NULL while all are in one layout
} AspectLayouts;

typedef struct {
    Subresources all;         // fixed
    AspectLayouts aspects[2]; // color or depth, and stencil
} ImageLayouts;

enum { GRID_SIZE_CLASSES = 23, MOST_SUBRESOURCES = 1 << (GRID_SIZE_CLASSES - 1) };

// What a device's images share.
typedef struct {
    uint64_t serial;        // of the latest move
    uint64_t command_start; // that of the first move of the latest command
    struct {
        struct LayoutGrid *first; // owned
        uint32_t count;
    } spares[GRID_SIZE_CLASSES];
} GridStore;

// The first subresource that is not in the layout that a command names.
typedef struct {
    VkImageAspectFlags aspect;
    uint32_t level;
    uint32_t layer;
    bool is_whole_image; // or all of that aspect
    LastMove last;
} WrongSubresource;

// A subresource that is in none of `sources` gets IMAGE_LAYOUT_UNKNOWN, not `layout`.
typedef struct {
    CallSite site;
    ImageLayout layout;
    ImageLayoutSet sources;
    ImageLayoutSet chained_sources; // in their place, for one that this command has moved already
} LayoutChange;

void image_layouts_init(ImageLayouts *layouts, Subresources all, ImageLayout initial, CallSite site);
void image_layouts_finish(ImageLayouts *layouts);
void grid_store_finish(GridStore *store);

// Comes before the finding and changing that one command does.
static inline void grid_store_begin_command(GridStore *store) {
    store->command_start = ++store->serial;
}

// For these three, `range` lies in the image and has one aspect.

// Those that some subresource of the aspect is in, within the range or not.
ImageLayoutSet image_layouts_present(const ImageLayouts *layouts, Subresources range);
// False if each is in an accepted layout. Those that this command has moved are passed over.
bool image_layouts_find_wrong(const ImageLayouts *layouts, const GridStore *store, Subresources range,
                              ImageLayoutSet accepted, WrongSubresource *wrong);
// False when out of memory, which leaves all of the aspect unknown.
bool image_layouts_change(ImageLayouts *layouts, GridStore *store, Subresources range, const LayoutChange *change);

static inline bool image_layouts_are_uniform(const ImageLayouts *layouts) {
    return !layouts->aspects[0].grid && !layouts->aspects[1].grid;
}

// Comes after a command's changes, and gives back the memory of an aspect that is in one layout again.
void image_layouts_merge(ImageLayouts *layouts, GridStore *store);
