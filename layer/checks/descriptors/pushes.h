// The rules on pushing descriptors. Each function fills in the update, and the bind has its layout.
#pragma once

#include "checks/descriptors/layout_use.h"

void check_push(Call *call, const SetBind *bind, SetUpdate *update, const VkWriteDescriptorSet *writes, uint32_t count);
// It fills in the bind's points too.
void check_push_with_template(Call *call, SetBind *bind, SetUpdate *update, VkDescriptorUpdateTemplate handle,
                              const void *data);
