// A VkBuffer, and what lies in one: a view or an acceleration structure.
#pragma once

#include "state/resources/device_memory.h"

typedef struct {
    Resource resource;
    bool is_sparse;
    ObjectRef memory; // none until it is bound
} Buffer;

typedef struct {
    Resource resource;
    VkFormat format;
} BufferView;

// How an acceleration structure or micromap was last built. They are faults, so that 0 also means "not known".
enum { BUILT_WITHOUT_COMPACTION = 1, BUILT_BOTTOM_LEVEL = 2 };

typedef struct {
    Resource resource;
    bool is_bottom_level;   // as it was created
    _Atomic uint64_t build; // in execution order
} AccelerationStructure;

extern const ObjectKind buffer_kind;
extern const ObjectKind buffer_view_kind;
extern const ObjectKind structure_kind;
extern const ObjectKind nv_structure_kind;
extern const ObjectKind micromap_kind;

void buffer_init(Buffer *buffer, const VkBufferCreateInfo *info);
void buffer_bind(Device *device, VkBuffer handle, VkDeviceMemory memory);
// `buffer` may be NULL.
void buffer_view_init(BufferView *view, const Device *device, const Buffer *buffer, const VkBufferViewCreateInfo *info);
