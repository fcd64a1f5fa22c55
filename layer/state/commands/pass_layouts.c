#include "state/commands/pass_layouts.h"

#include "base/chain.h"
#include "state/resources/image_moves.h"

static void join_layout(ImageLayout *held, VkImageLayout named) {
    ImageLayout layout = image_move_to(named);
    *held = !*held || *held == layout ? layout : IMAGE_LAYOUT_UNKNOWN;
}

// It passes over VK_ATTACHMENT_UNUSED.
static void name_in_subpass(RenderPass *pass, uint32_t subpass, uint32_t attachment, VkImageLayout layout,
                            VkImageLayout stencil_layout) {
    if (attachment >= pass->attachment_count)
        return;
    AttachmentLayouts *held = render_pass_layouts(pass, subpass + 1, attachment);
    join_layout(&held->color_or_depth, layout);
    join_layout(&held->stencil, stencil_layout);
}

// Comes after the subpasses have named theirs. An attachment is on its way between layouts in a subpass that does not
// name it, and one that may alias is moved with its aliases.
static void describe_attachment(RenderPass *pass, uint32_t attachment, VkAttachmentDescriptionFlags flags,
                                AttachmentLayouts initial, AttachmentLayouts final) {
    *render_pass_layouts(pass, 0, attachment) = initial;
    *render_pass_layouts(pass, pass->subpass_count + 1, attachment) = final;
    for (uint32_t row = 1; row <= pass->subpass_count + 1; row++) {
        AttachmentLayouts *held = render_pass_layouts(pass, row, attachment);
        if (!held->color_or_depth || flags & VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT)
            *held = (AttachmentLayouts){IMAGE_LAYOUT_UNKNOWN, IMAGE_LAYOUT_UNKNOWN};
    }
}

static void read_references(RenderPass *pass, uint32_t subpass, const VkAttachmentReference *references,
                            uint32_t count) {
    for (uint32_t i = 0; references && i < count; i++)
        name_in_subpass(pass, subpass, references[i].attachment, references[i].layout, references[i].layout);
}

void render_pass_read_layouts(RenderPass *pass, Device *device, const VkRenderPassCreateInfo *info) {
    if (!info->pAttachments || !info->pSubpasses ||
        !render_pass_reserve_layouts(pass, device, info->attachmentCount, info->subpassCount))
        return;
    for (uint32_t i = 0; i < info->subpassCount; i++) {
        const VkSubpassDescription *subpass = &info->pSubpasses[i];
        read_references(pass, i, subpass->pInputAttachments, subpass->inputAttachmentCount);
        read_references(pass, i, subpass->pColorAttachments, subpass->colorAttachmentCount);
        read_references(pass, i, subpass->pResolveAttachments, subpass->colorAttachmentCount);
        read_references(pass, i, subpass->pDepthStencilAttachment, 1);
    }
    for (uint32_t i = 0; i < info->attachmentCount; i++) {
        ImageLayout initial = image_move_from(info->pAttachments[i].initialLayout);
        ImageLayout final = image_move_to(info->pAttachments[i].finalLayout);
        describe_attachment(pass, i, info->pAttachments[i].flags, (AttachmentLayouts){initial, initial},
                            (AttachmentLayouts){final, final});
    }
}

static void read_references2(RenderPass *pass, uint32_t subpass, const VkAttachmentReference2 *references,
                             uint32_t count) {
    for (uint32_t i = 0; references && i < count; i++) {
        if (references[i].attachment == VK_ATTACHMENT_UNUSED)
            continue;
        const VkAttachmentReferenceStencilLayout *stencil =
            chain_find(references[i].pNext, VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_STENCIL_LAYOUT);
        name_in_subpass(pass, subpass, references[i].attachment, references[i].layout,
                        stencil ? stencil->stencilLayout : references[i].layout);
    }
}

static void read_subpass2(RenderPass *pass, uint32_t index, const VkSubpassDescription2 *subpass) {
    const VkSubpassDescriptionDepthStencilResolve *resolve =
        chain_find(subpass->pNext, VK_STRUCTURE_TYPE_SUBPASS_DESCRIPTION_DEPTH_STENCIL_RESOLVE);
    const VkFragmentShadingRateAttachmentInfoKHR *rate =
        chain_find(subpass->pNext, VK_STRUCTURE_TYPE_FRAGMENT_SHADING_RATE_ATTACHMENT_INFO_KHR);
    read_references2(pass, index, subpass->pInputAttachments, subpass->inputAttachmentCount);
    read_references2(pass, index, subpass->pColorAttachments, subpass->colorAttachmentCount);
    read_references2(pass, index, subpass->pResolveAttachments, subpass->colorAttachmentCount);
    read_references2(pass, index, subpass->pDepthStencilAttachment, 1);
    read_references2(pass, index, resolve ? resolve->pDepthStencilResolveAttachment : NULL, 1);
    read_references2(pass, index, rate ? rate->pFragmentShadingRateAttachment : NULL, 1);
}

void render_pass_read_layouts2(RenderPass *pass, Device *device, const VkRenderPassCreateInfo2 *info) {
    if (!info->pAttachments || !info->pSubpasses ||
        !render_pass_reserve_layouts(pass, device, info->attachmentCount, info->subpassCount))
        return;
    for (uint32_t i = 0; i < info->subpassCount; i++)
        read_subpass2(pass, i, &info->pSubpasses[i]);
    for (uint32_t i = 0; i < info->attachmentCount; i++) {
        const VkAttachmentDescription2 *attachment = &info->pAttachments[i];
        const VkAttachmentDescriptionStencilLayout *stencil =
            chain_find(attachment->pNext, VK_STRUCTURE_TYPE_ATTACHMENT_DESCRIPTION_STENCIL_LAYOUT);
        describe_attachment(
            pass, i, attachment->flags,
            (AttachmentLayouts){image_move_from(attachment->initialLayout),
                                image_move_from(stencil ? stencil->stencilInitialLayout : attachment->initialLayout)},
            (AttachmentLayouts){image_move_to(attachment->finalLayout),
                                image_move_to(stencil ? stencil->stencilFinalLayout : attachment->finalLayout)});
    }
}
