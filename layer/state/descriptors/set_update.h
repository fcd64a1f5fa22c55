// One call that writes, copies or pushes descriptors, directly or by template. It lives on the hook's stack.
#pragma once

#include "state/descriptors/descriptor_set.h"
#include "state/descriptors/update_template.h"

#include <string.h>

// A descriptor that the checks have read, and where it goes.
typedef struct {
    DescriptorSet *set; // NULL for a push
    const Binding *binding;
    uint32_t element;
    uint32_t first_bad_offset;
    DescriptorValue value;
} StagedDescriptor;

enum { STAGED_LIMIT = 12 };

typedef struct {
    uint32_t write_count;
    uint32_t copy_count;
    const VkWriteDescriptorSet *writes; // NULL with a template
    const VkCopyDescriptorSet *copies;
    const UpdateTemplate *by_template;   // NULL without one
    const char *data;                    // the template's
    VkDescriptorSet set;                 // and its set
    const SetLayoutInfo *pushed;         // the layout that it pushes to; NULL unless it is a push
    DescriptorSet *first_set;            // the first write's, as the checks found it; may be NULL
    const Binding *first_exclusive;      // the first that it needs a set to itself for; may be NULL
    const DescriptorSet *last_exclusive; // the latest such set
    bool is_contested;                   // what it changes may be in flight, or in another thread's hands
    bool has_several_sets;
    bool has_unread_writes; // the checks could not read some descriptors
    // Nothing is stored until the call is known to go down. So the checks leave what they read here, and if that is too
    // much they run once more, with `storage` set.
    StagedDescriptor *staged; // has one more than its room
    uint32_t staged_count;
    uint32_t staging_room;
    bool has_unstaged;
    struct Storage *storage;
} SetUpdate;

// `staged` has STAGED_LIMIT + 1.
static inline SetUpdate set_update_with_room(StagedDescriptor *staged) {
    return (SetUpdate){.staged = staged, .staging_room = STAGED_LIMIT};
}

// What a descriptor's type has it point to.
typedef enum {
    HOLDS_SAMPLERS,
    HOLDS_IMAGES,
    HOLDS_ATTACHMENTS,
    HOLDS_TEXELS,
    HOLDS_UNIFORMS,
    HOLDS_STORAGE,
    HOLDS_STRUCTURES,
    HOLDS_OTHER
} Holds;

// A VkWriteDescriptorSet, or an entry of a template.
typedef struct {
    VkDescriptorSet set;
    uint32_t index; // among its like
    uint32_t binding;
    uint32_t element;
    uint32_t count;
    VkDescriptorType type;
    Holds holds;
    const char *data; // its first descriptor; may be NULL, and need not be aligned
    size_t stride;
} Write;

NOINLINE Holds extension_type_holds(VkDescriptorType type);

static inline Holds descriptor_type_holds(VkDescriptorType type) {
    static const uint8_t core[] = {HOLDS_SAMPLERS, HOLDS_IMAGES,  HOLDS_IMAGES,     HOLDS_IMAGES,
                                   HOLDS_TEXELS,   HOLDS_TEXELS,  HOLDS_UNIFORMS,   HOLDS_STORAGE,
                                   HOLDS_UNIFORMS, HOLDS_STORAGE, HOLDS_ATTACHMENTS};
    return LIKELY((uint32_t)type < LENGTH_OF(core)) ? (Holds)core[type] : extension_type_holds(type);
}

// `data` may be NULL.
Write write_of_entry(const VkDescriptorUpdateTemplateEntry *entry, uint32_t index, const char *data);
Write write_of_given(const VkWriteDescriptorSet *given, uint32_t index);
Write set_update_write(const SetUpdate *update, uint32_t index);

// A handle, an offset or a range in one of the write's descriptors.
static inline uint64_t write_word(const Write *write, uint32_t descriptor, size_t offset) {
    uint64_t word;
    memcpy(&word, write->data + descriptor * write->stride + offset, sizeof(word));
    return word;
}

// The set and the binding that a write or a copy lands in. Copies are numbered after writes.
typedef struct {
    DescriptorSet *set;
    const Binding *binding; // NULL if there is none, or nothing is written
    Range elements;
} Destination;
Destination set_update_destination(const SetUpdate *update, const Device *device, uint64_t index);

// Whether the update needs the set to itself, and idle.
static inline bool destination_is_exclusive(Destination to) {
    return to.binding && binding_invalidates_binds(to.binding) && !(LOAD(to.set->flags) & SET_HOST_ONLY);
}

// For a binding that may be updated in flight: work that surely reads one of the elements and that the marks do not
// cover, or 0. `index` gets that descriptor's among the set's.
NOINLINE Stamp destination_find_read(Destination to, const Progress *progress, Watermarks marks, uint32_t *index);

static inline void set_update_note_destination(SetUpdate *update, const Device *device, Destination to) {
    if (!to.set || !to.binding)
        return;
    if (!binding_invalidates_binds(to.binding)) {
        update->is_contested |=
            destination_find_read(to, device->progress, device->progress->assured, &(uint32_t){0}) != 0;
    } else if (to.set != update->last_exclusive && destination_is_exclusive(to)) {
        update->last_exclusive = to.set;
        update->first_exclusive = update->first_exclusive ? update->first_exclusive : to.binding;
        update->is_contested |= LOAD(to.set->updater) || last_uses_unassured(&to.set->uses, device->progress);
    }
}
