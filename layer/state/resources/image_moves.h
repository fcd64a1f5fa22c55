// What commands do to the layouts of images. Recording only lists it; a submit applies the list in execution order.
// The caller holds progress.lock for all that applies, judges, stamps or undoes them.
#pragma once

#include "state/resources/image_subresources.h"
#include "state/resources/resource.h"

// What names the layouts, which decides the rule that a wrong one breaks.
typedef enum {
    MOVE_BARRIER,
    MOVE_EVENT_SET,  // the first half of a split barrier: `from` or `to` passes, and the layout becomes unknown
    MOVE_EVENT_WAIT, // the second half: an unknown layout becomes `to`, and any other but `to` becomes unknown
    MOVE_ON_HOST,
    MOVE_RENDER_PASS,
    MOVE_COLOR_ATTACHMENT, // these six are of dynamic rendering
    MOVE_COLOR_RESOLVE,
    MOVE_DEPTH_ATTACHMENT,
    MOVE_DEPTH_RESOLVE,
    MOVE_STENCIL_ATTACHMENT,
    MOVE_STENCIL_RESOLVE,
    MOVE_PRESENT,
    MOVE_KIND_COUNT,
} MoveKind;

// One without subresources is only a use, and its resource may then be an attachment's view.
typedef struct {
    Resource *resource;
    KeptStack caller;
    uint32_t life;     // the resource's valid_life
    uint32_t position; // in the command buffer. One command's moves share it, and no draw's use does
    uint32_t index;    // of the barrier or the attachment, among the command's
    Subresources range;
    uint16_t command;
    uint8_t kind;     // a MoveKind
    ImageLayout from; // IMAGE_LAYOUT_NONE lets any pass
    ImageLayout to;   // IMAGE_LAYOUT_NONE keeps it
} ImageMove;

// In order of position.
typedef ARRAY(ImageMove) ImageMoves;

// A move that found a subresource in another layout than its `from`.
typedef struct {
    ImageMove move;
    Stamp stamp;
    WrongSubresource wrong;
} MoveFault;

enum { MOVE_FAULT_LIMIT = 32 }; // in one call; the duplicate limit would hide any more
typedef ARRAY(MoveFault) MoveFaults;

typedef struct {
    Device *device;
    const ImageMove *next;
    uint32_t remaining;
    Stamp base;           // that positions count from
    MoveFaults *faults;   // NULL to judge nothing
    bool is_out_of_order; // its place in execution order is a guess, so what it moves becomes unknown
} MoveCursor;

NOINLINE void move_cursor_apply(MoveCursor *cursor, uint32_t position);

// Applies the moves that come before a use at that position. UINT32_MAX applies all that are left.
static inline void move_cursor_advance(MoveCursor *cursor, uint32_t position) {
    if (UNLIKELY(cursor->remaining && cursor->next->position <= position))
        move_cursor_apply(cursor, position);
}

static inline bool image_move_is_valid(const ImageMove *move) {
    return resource_valid_life(move->resource) == move->life;
}

// The `from` of a transition. Aliasing can bring an image back to the layouts of its creation, so these always pass.
static inline ImageLayout image_move_from(VkImageLayout layout) {
    bool always_passes = layout == VK_IMAGE_LAYOUT_UNDEFINED || layout == VK_IMAGE_LAYOUT_PREINITIALIZED ||
                         layout == VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT;
    return always_passes ? IMAGE_LAYOUT_NONE : image_layout_of(layout);
}

// Its `to`. No valid transition leads to one of those.
static inline ImageLayout image_move_to(VkImageLayout layout) {
    ImageLayout to = image_move_from(layout);
    return to ? to : IMAGE_LAYOUT_UNKNOWN;
}

static inline CallSite image_move_site(const ImageMove *move) {
    return (CallSite){(Command)move->command, move->caller};
}

// For a secondary or a deferred batch. It adds `offset` to the positions. With `already_reported`, the copies are not
// judged, and those of destroyed images are left out. False when out of memory.
bool image_moves_append(ImageMoves *moves, const ImageMove *more, uint32_t count, uint32_t offset,
                        bool already_reported);
// The first whose image or view has been destroyed, or NULL.
const ImageMove *image_moves_find_invalid(const ImageMoves *moves);
// The one that uses the resource at that position, or NULL.
COLD const ImageMove *image_moves_find_use(const ImageMoves *moves, const UsedObject *resource, uint32_t position);

// Marks their images and views as in use, in the call that submits them, deferred or not. False when out of memory.
bool image_moves_stamp(const ImageMoves *moves, Progress *progress, Journal *journal, Stamp base);
// For a submission that is taken back. It makes the layouts of the images that they move unknown.
void image_moves_undo(const ImageMoves *moves, Device *device);

// The move of a barrier or a host transition, but for its site, kind and place. Its range is empty if the image is not
// tracked. False if the image is not known at all.
bool image_move_init(ImageMove *move, Device *device, VkImage handle, const VkImageSubresourceRange *range,
                     VkImageLayout from, VkImageLayout to);
// Judges the move, and changes no layout.
bool image_move_finds_wrong(const ImageMove *move, Device *device, WrongSubresource *wrong);

// What presenting that image demands, at position 0. False if there is nothing to judge.
bool image_move_of_present(ImageMove *move, Device *device, VkSwapchainKHR swapchain, uint32_t index, CallSite site);
