// A VkPipeline or a VkShaderEXT, which are alike to a draw. It outlives its modules, libraries and layout. It is fixed
// at creation, and what it owns is freed when it is destroyed.
#pragma once

#include "state/descriptors/pipeline_layout.h"
#include "state/pipelines/stage_access.h"

// What draws need of one binding.
typedef struct {
    const Binding *binding;
    const StageAccess *accesses;
    uint32_t access_count;
    uint32_t signature;    // a hash of all that decides whether the binding's descriptors suit; odd
    uint64_t bit;          // as binding_bit gives it
    uint32_t index;        // among the layout's bindings
    uint32_t types;        // a bit for each descriptor type that some variable can use
    uint16_t wrong_traits; // those of a view that suits none of the variables
} BindingNeeds;

// What draws need of one set.
typedef struct {
    LayoutSet layout; // the pipeline's
    uint64_t bindings;
    uint64_t unusual_bindings; // those that ordinary descriptors may not suit
    uint64_t hash;             // of all that decides whether a bound set suits; never 0
    const BindingNeeds *needs; // those of the bindings that store descriptors
    uint32_t need_count;
    const StageAccess *first_access; // NULL unless the set is used
} SetNeeds;

// What the rules on queries ask of a graphics pipeline.
typedef struct {
    bool discards;
    bool has_dynamic_discard;
    bool has_other_stream;
    bool has_dynamic_stream;
} Rasterization;

typedef struct Pipeline {
    UsedObject base;
    uint32_t used_sets; // a bit for each
    ARRAY(SetNeeds) sets;
    bool is_shader_object;
    bool uses_descriptor_buffers;
    bool uses_descriptor_heap; // then it has no accesses
    bool has_unknown_code;     // the accesses of some stage are missing: its code was not given, or not understood
    bool pairs_across_sets;    // it samples an image of one set with a sampler of another
    VkShaderStageFlags stages;
    Rasterization rasterization;
    PipelineLayoutInfo layout;
    StageAccesses accesses; // by set, binding and element
    ARRAY(BindingNeeds) needs;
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
