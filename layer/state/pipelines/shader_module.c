#include "state/pipelines/shader_module.h"

static void finish_shader_module(Object *object) {
    shader_interface_finish(&((ShaderModule *)object)->shader);
}

const ObjectKind shader_module_kind = {
    .type = VK_OBJECT_TYPE_SHADER_MODULE, .size = sizeof(ShaderModule), .finish = finish_shader_module};

void shader_module_destroy(Device *device, VkShaderModule handle) {
    Object *module = device_child(device, TABLE_SHADER_MODULES, HANDLE_KEY(handle));
    if (module && !object_table_has_aliases(&device->tables[TABLE_SHADER_MODULES], module))
        finish_shader_module(module);
    device_retire_child(device, TABLE_SHADER_MODULES, HANDLE_KEY(handle));
}

void device_read_shader(Device *device, ShaderInterface *shader, const void *code, size_t size, Command command) {
    SpirvResult result = shader_interface_read(shader, code, size);
    if (result == SPIRV_NO_MEMORY)
        device_ran_out_of_memory(device);
    if (result == SPIRV_TOO_LARGE)
        reporter_notice(
            &device->instance->reporter, RULE_NOT_TRACKED, command_info[command].name,
            "This shader has over 32 MiB of code, a million ids, or four million uses of descriptors along its "
            "calls, so its descriptors are not checked.");
}
