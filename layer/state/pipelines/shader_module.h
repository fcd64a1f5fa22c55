// A VkShaderModule. It is fixed at creation, and what it owns is freed when it is destroyed.
#pragma once

#include "spirv/shader_interface.h"
#include "state/objects/device.h"

typedef struct {
    Object object;
    ShaderInterface shader;
} ShaderModule;

extern const ObjectKind shader_module_kind;

// Accepts any handle. The caller holds no lock.
void shader_module_destroy(Device *device, VkShaderModule handle);
// Reads the code, and says so if it is passed over for its size. The caller holds no lock.
void device_read_shader(Device *device, ShaderInterface *shader, const void *code, size_t size, Command command);
