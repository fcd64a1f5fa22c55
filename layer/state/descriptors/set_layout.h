// A VkDescriptorSetLayout, and the pipeline layouts that are made of them. What is not atomic is fixed at creation.
#pragma once

#include "state/descriptors/definition.h"
#include "state/objects/device.h"

enum { BOUND_SET_LIMIT = 32 }; // the sets of a pipeline layout beyond it are not matched

typedef struct {
    Object object;
    HandleEntry by_number; // stays until the record is reused, so that a set can name a layout that is gone
    SetLayoutInfo *definition;
    uint32_t number;         // a set has no room for more than this
    atomic_bool was_refused; // the device's latest refusal was of this layout, and no allocation has succeeded since
} SetLayout;

typedef struct {
    Object object;
    uint32_t set_count;
    uint32_t matched_count;
    const SetLayoutInfo *sets[BOUND_SET_LIMIT]; // NULL where there is none, or it is not known
    uint32_t dynamic_counts[BOUND_SET_LIMIT];   // UINT32_MAX throughout if its sets are for descriptor buffers
} PipelineLayout;

typedef struct LayoutStore {
    DefinitionStore definitions;
    HandleTable by_number; // its lock guards the next
    uint32_t last_number;
    PipelineLayout no_pipeline_layout; // never alive
} LayoutStore;

extern const ObjectKind set_layout_kind;
extern const ObjectKind pipeline_layout_kind;

void set_layout_init(SetLayout *layout, Device *device, const VkDescriptorSetLayoutCreateInfo *info);
void set_layout_destroy(Device *device, VkDescriptorSetLayout handle);
// It may be dead. NULL once its record has gone to another layout.
SetLayout *set_layout_by_number(const Device *device, uint32_t number);
void pipeline_layout_init(PipelineLayout *layout, Device *device, const VkPipelineLayoutCreateInfo *info);
// NULL when out of memory.
LayoutStore *layout_store_create(void);
// Accepts NULL.
void layout_store_destroy(LayoutStore *store);
