// Reading which layouts a render pass gives its attachments, from either version of its create info.
#pragma once

#include "state/commands/passes.h"

// They come after render_pass_init.
void render_pass_read_layouts(RenderPass *pass, Device *device, const VkRenderPassCreateInfo *info);
void render_pass_read_layouts2(RenderPass *pass, Device *device, const VkRenderPassCreateInfo2 *info);
