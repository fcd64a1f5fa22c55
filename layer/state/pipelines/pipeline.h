// A VkPipeline or a VkShaderEXT, which are alike to a draw. It outlives its modules, libraries and layout. It is fixed
// at creation, and what it owns is freed when it is destroyed.
#pragma once

#include "state/pipelines/set_needs.h"

// What the rules on queries ask of a graphics pipeline.
typedef struct {
    bool discards;
    bool has_dynamic_discard;
    bool has_other_stream;
    bool has_dynamic_stream;
} Rasterization;

typedef struct Pipeline {
    UsedObject base;
    PipelineNeeds needs;
    bool is_shader_object;
    bool uses_descriptor_buffers;
    bool uses_descriptor_heap; // then it has no accesses
    bool has_unknown_code;     // the accesses of some stage are missing: its code was not given, or not understood
    VkShaderStageFlags stages;
    Rasterization rasterization;
    PipelineLayoutInfo layout;
    StageAccesses accesses; // by set, binding and element
    AccessNames names;
    CallSite created;
    CallSite destroyed;
    // These two are guarded by resource_lock, and are libraries.c's.
    ARRAY(ObjectRef) linked_into;
    struct Pipeline *next_found;
} Pipeline;

extern const ObjectKind pipeline_kind;
extern const ObjectKind shader_object_kind;

// As device_new_child.
Pipeline *pipeline_create(Device *device, TableId table, CallSite site);
// Each fills in a new record, from a create info that has not been passed down yet. The caller holds no lock, and
// then works out the needs.
void pipeline_init_graphics(Pipeline *pipeline, Device *device, const void *graphics_info);
void pipeline_init_compute(Pipeline *pipeline, Device *device, const void *compute_info);
void pipeline_init_ray_tracing(Pipeline *pipeline, Device *device, const void *ray_tracing_info);
void pipeline_init_shader_object(Pipeline *pipeline, Device *device, const void *shader_info);
// Makes it invalid, and frees what it owns. The caller holds no lock, and then retires the record.
void pipeline_destroy(Pipeline *pipeline, Device *device, CallSite site);

static inline const char *pipeline_variable_name(const Pipeline *pipeline, const StageAccess *access) {
    return access_name(&pipeline->names, access);
}
