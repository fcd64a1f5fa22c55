// The layout of every subresource, changed and compared one at a time.
#pragma once

#include "model/draws/expectations.h"

// Where an image is between its uses.
VkImageLayout resting_layout(const Resource *image);
VkImageLayout choose_readable_layout(const Resource *image);
VkImageLayout choose_layout(const Resource *image);
// With every aspect.
VkImageSubresourceRange choose_range(const Resource *image);
// The same range, at times with VK_REMAINING_MIP_LEVELS or VK_REMAINING_ARRAY_LAYERS.
VkImageSubresourceRange spell_range(const Resource *image, VkImageSubresourceRange range);

// Foresees the batch's faults, and moves its images.
void run_layout_steps(const ModelBatch *batch);
// For a batch that was judged and then taken back.
void forget_layouts(const ModelBatch *batch);
