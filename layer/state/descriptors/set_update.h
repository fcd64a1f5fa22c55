// One call that writes, copies or pushes descriptors, directly or by template, and what it does to them. It lives on
// the hook's stack.
#pragma once

#include "state/descriptors/descriptor_set.h"
#include "state/descriptors/update_template.h"

#include <string.h>

typedef struct {
    uint32_t write_count;
    uint32_t copy_count;
    const VkWriteDescriptorSet *writes; // NULL with a template
    const VkCopyDescriptorSet *copies;
    const UpdateTemplate *by_template; // NULL without one
    const char *data;                  // the template's
    VkDescriptorSet set;               // and its set
    const SetLayoutInfo *pushed;       // the layout that it pushes to; NULL unless it is a push
    DescriptorSet *first_set;          // the first write's, as the checks found it; may be NULL
    bool is_contested;                 // a set that it needs to itself may be in flight, or in another thread's hands
} SetUpdate;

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
Write set_update_write(const SetUpdate *update, uint32_t index);

// For the direct writes to one set, from that one on. A level's views do not fit the cache, and so their misses
// overlap.
void set_update_prefetch_views(const SetUpdate *update, Device *device, const SetLayoutInfo *info, uint32_t first);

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
} Destination;
Destination set_update_destination(const SetUpdate *update, const Device *device, uint64_t index);

// Whether the update needs the set to itself, and idle.
static inline bool destination_is_exclusive(Destination to) {
    return to.binding && binding_invalidates_binds(to.binding) && !(LOAD(to.set->flags) & SET_HOST_ONLY);
}

static inline void set_update_note_destination(SetUpdate *update, const Device *device, Destination to) {
    if (to.set && destination_is_exclusive(to))
        update->is_contested |= LOAD(to.set->updater) || last_uses_unassured(&to.set->uses, device->progress);
}

// These two bracket the driver's call. What a faulty call writes is not known.
void set_update_begin(const SetUpdate *update, Device *device, CallSite site, bool is_faulty);
void set_update_end(const SetUpdate *update, const Device *device);
// For a push.
void set_update_store_pushed(const SetUpdate *update, Device *device, SetContents *contents, CallSite site,
                             bool is_faulty);
