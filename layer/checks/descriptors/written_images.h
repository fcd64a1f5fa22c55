// The rules on a VkDescriptorImageInfo.
#pragma once

#include "checks/descriptors/written_descriptor.h"

void check_written_image(WrittenDescriptor *written);
