// Gathering the accesses and the names of a new pipeline, from its shaders and its libraries. The caller holds no lock.
#pragma once

#include "state/objects/device.h"
#include "state/pipelines/stage_access.h"

// Those of the stage's entry point. False if the shader lacks that, as one that was not understood does.
bool add_shader_accesses(StageAccesses *accesses, AccessNames *names, Device *device, const ShaderInterface *shader,
                         const VkPipelineShaderStageCreateInfo *stage);
void add_library_accesses(StageAccesses *accesses, AccessNames *names, Device *device, const StageAccesses *library,
                          const AccessNames *library_names);
// Leaves each access once, and gives back the memory of the others. Thousands of ray tracing shaders may be alike.
void compact_accesses(StageAccesses *accesses, AccessNames *names, Device *device);
