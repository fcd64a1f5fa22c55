// The rules on the descriptors that a write, a template or a push gives, and on the resources that they name.
#pragma once

#include "checks/descriptors/written_descriptor.h"

// The write has its data, is not empty, and lies within its bindings. The layout and the binding are NULL if they are
// not known. Each rule is told once. The descriptors are staged in the update. A trial is for a write within one known
// binding: it reports nothing, and gives false where that may be needed.
bool check_contents(Call *call, SetUpdate *update, const Write *write, const SetLayoutInfo *layout_info, Destination to,
                    bool is_trial);
// The pointers and the chain.
void check_write_has_contents(Call *call, const VkWriteDescriptorSet *given, const Write *write);
