// One message of a JSON log, as this release and earlier ones write it.
#pragma once

#include "findings/findings.h"

#include <cJSON.h>

#define NOT_A_FAULT UINT32_MAX
// False if it is no message. `index` is then unchanged; otherwise the fault's, or NOT_A_FAULT for information.
bool json_message_add(Findings *findings, const cJSON *message, uint32_t *index);
