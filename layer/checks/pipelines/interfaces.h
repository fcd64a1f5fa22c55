// The rules on a pipeline's or a shader object's variables against its layout.
#pragma once

#include "checks/common/call.h"

// `index` is its create info's.
void check_pipeline_interface(Call *call, const Pipeline *pipeline, uint32_t index);

// "'albedo'", or "an unnamed variable".
COLD const char *say_variable(Call *call, const Pipeline *pipeline, const StageAccess *access);
