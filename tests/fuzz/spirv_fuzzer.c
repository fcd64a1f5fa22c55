// Feeds the reader of SPIR-V any bytes, as a module.
#include "fuzz/spirv_promises.h"

#include <stdlib.h>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    ShaderInterface shader = {0};
    if (!interface_is_sound(&shader, shader_interface_read(&shader, bytes, length)))
        abort();
    shader_interface_finish(&shader);
    return 0;
}
