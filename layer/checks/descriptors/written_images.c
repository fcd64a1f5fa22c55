#include "checks/descriptors/written_images.h"

#include "checks/common/parameters.h"
#include "checks/descriptors/set_phrases.h"
#include "state/resources/image.h"

static bool layout_is_for_depth_or_stencil(VkImageLayout layout) {
    return layout == VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL ||
           layout == VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL ||
           layout == VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL ||
           layout == VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL ||
           (layout >= VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL && layout <= VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL);
}

static bool layout_suits_type(VkImageLayout layout, VkDescriptorType type) {
    switch ((int32_t)layout) {
    case VK_IMAGE_LAYOUT_GENERAL:
    case VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR:
    case VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM:
        return true;
    case VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL:
    case VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL:
    case VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL:
    case VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL:
    case VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL:
    case VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL:
    case VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL:
    case VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT:
        return type != VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
    case VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ: // its own description allows a storage image too
        return type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT || type == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
    default:
        return false;
    }
}

// `view` may be NULL.
static void check_image_layout(WrittenDescriptor *written, ImageView *view, VkImageLayout layout) {
    Call *call = written->call;
    VkDescriptorType type = written->write->type;
    VkImageAspectFlags aspects = view ? view->aspects : 0;
    Rule rule = type == VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE      ? RULE_SAMPLED_IMAGE_LAYOUT
                : type == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE    ? RULE_STORAGE_IMAGE_LAYOUT
                : type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT ? RULE_INPUT_ATTACHMENT_LAYOUT
                                                              : RULE_COMBINED_IMAGE_LAYOUT;
    (void)(DESCRIPTOR_FAULT(layout == VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL &&
                                aspects & (VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT),
                            written, RULE_COLOR_LAYOUT_FOR_DEPTH,
                            "has imageLayout %s, but %s has a depth or stencil aspect",
                            enum_name(names_of_VkImageLayout, layout), mention_created(call, &view->resource)) ||
           DESCRIPTOR_FAULT(layout_is_for_depth_or_stencil(layout) && aspects & VK_IMAGE_ASPECT_COLOR_BIT, written,
                            RULE_DEPTH_LAYOUT_FOR_COLOR, "has imageLayout %s, but %s has the color aspect",
                            enum_name(names_of_VkImageLayout, layout), mention_created(call, &view->resource)) ||
           DESCRIPTOR_FAULT((uint32_t)type <= VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT && !layout_suits_type(layout, type) &&
                                (enum_name(names_of_VkImageLayout, layout) || call_knows_every_value(call)),
                            written, rule, "has imageLayout %s, in which a shader cannot use a %s",
                            say_enum(call, names_of_VkImageLayout, layout), say_type(call, type)));
}

// `immutable` is NULL if the descriptor has no immutable sampler.
static void check_conversion(WrittenDescriptor *written, ImageView *view, const SamplerInfo *immutable) {
    Call *call = written->call;
    uint64_t wanted = immutable ? immutable->conversion : NO_CONVERSION;
    if (wanted == UNKNOWN_CONVERSION)
        return;
    bool differs = wanted != view->conversion && view->conversion != UNKNOWN_CONVERSION;
    (void)(DESCRIPTOR_FAULT(wanted && differs, written, RULE_VIEW_WITHOUT_CONVERSION,
                            "has %s, whose Y'CbCr conversion is not that of the immutable sampler",
                            mention_created(call, &view->resource)) ||
           DESCRIPTOR_FAULT(!wanted && view->conversion, written, RULE_CONVERSION_WITHOUT_SAMPLER,
                            "has %s, which has a Y'CbCr conversion, but no immutable sampler with one",
                            mention_created(call, &view->resource)) ||
           DESCRIPTOR_FAULT(
               !immutable && view->resource.quirks & QUIRK_NEEDS_CONVERSION, written, RULE_SAMPLED_PLANES,
               "has %s, which views a multi-planar image, and not just one plane of an image with a mutable format",
               mention_created(call, &view->resource)));
}

static void check_view_of_3d_image(WrittenDescriptor *written, Resource *view) {
    Call *call = written->call;
    VkDescriptorType type = written->write->type;
    bool is_storage = type == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
#define VIEW_FAULT(broken, rule, problem) \
    DESCRIPTOR_FAULT(broken, written, rule, "has %s, a 2D view of a 3D image, " problem, mention_created(call, view))
    (void)(VIEW_FAULT(written->write->holds != HOLDS_IMAGES, RULE_2D_OF_3D_TYPE, "which this type cannot take") ||
           VIEW_FAULT(is_storage && !call->device->features.image2DViewOf3D, RULE_2D_OF_3D_STORAGE,
                      "but image2DViewOf3D is not enabled") ||
           VIEW_FAULT(!is_storage && !call->device->features.sampler2DViewOf3D, RULE_2D_OF_3D_SAMPLED,
                      "but sampler2DViewOf3D is not enabled") ||
           VIEW_FAULT(view->quirks & QUIRK_NOT_2D_COMPATIBLE, RULE_2D_OF_3D_FLAG,
                      "which lacks VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT"));
#undef VIEW_FAULT
}

static void check_view_quirks(WrittenDescriptor *written, Resource *view) {
    Call *call = written->call;
    VkDescriptorType type = written->write->type;
    unsigned quirks = view->quirks;
    bool is_attachment = type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
#define QUIRK_FAULT(broken, rule, problem) \
    (void)DESCRIPTOR_FAULT(broken, written, rule, "of type %s has %s, which " problem, say_type(call, type), \
                           mention_created(call, view))
    QUIRK_FAULT(quirks & QUIRK_DEPTH && quirks & QUIRK_STENCIL, RULE_DEPTH_AND_STENCIL,
                "has both the depth and the stencil aspect");
    QUIRK_FAULT(quirks & QUIRK_SWIZZLE && (is_attachment || type == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE),
                RULE_VIEW_SWIZZLE, "swizzles its components");
    QUIRK_FAULT(quirks & QUIRK_MIN_LOD && is_attachment, RULE_VIEW_MIN_LOD, "has a minLod");
    QUIRK_FAULT(quirks & QUIRK_CONVERSION && type == VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, RULE_SAMPLED_IMAGE_CONVERSION,
                "has a Y'CbCr conversion");
    QUIRK_FAULT(quirks & QUIRK_2D_ARRAY_OF_3D, RULE_2D_ARRAY_OF_3D, "is a 2D array view of a 3D image");
#undef QUIRK_FAULT
    if (quirks & QUIRK_2D_OF_3D)
        check_view_of_3d_image(written, view);
}

static void check_view_usage(WrittenDescriptor *written, Resource *view) {
    VkDescriptorType type = written->write->type;
    bool is_storage = type == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
    bool is_attachment = type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
    uint32_t usage = is_storage      ? VK_IMAGE_USAGE_STORAGE_BIT
                     : is_attachment ? VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
                                     : VK_IMAGE_USAGE_SAMPLED_BIT;
    (void)DESCRIPTOR_FAULT(!(view->usage & usage) && (uint32_t)type <= VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT, written,
                           is_storage      ? RULE_STORAGE_IMAGE_USAGE
                           : is_attachment ? RULE_INPUT_ATTACHMENT_USAGE
                                           : RULE_SAMPLED_IMAGE_USAGE,
                           "has %s, whose usage lacks %s: it is %s", mention_created(written->call, view),
                           is_storage      ? "VK_IMAGE_USAGE_STORAGE_BIT"
                           : is_attachment ? "VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT"
                                           : "VK_IMAGE_USAGE_SAMPLED_BIT",
                           say_flags(written->call, names_of_VkImageUsageFlagBits, view->usage));
}

// Returns the immutable sampler, if it has one. A layout that is not known may have.
static const SamplerInfo *check_sampler(WrittenDescriptor *written) {
    static const SamplerInfo unknown = {.conversion = UNKNOWN_CONVERSION};
    if (!written->binding)
        return &unknown;
    if (written->binding->has_immutable_samplers) {
        const SamplerInfo *kept = binding_immutable_sampler(written->layout_info, written->binding,
                                                            (uint64_t)written->write->element + written->index);
        return kept ? kept : &unknown;
    }
    const Device *device = written->call->device;
    Sampler *sampler = check_resource(
        written, TABLE_SAMPLERS, write_word(written->write, written->index, offsetof(VkDescriptorImageInfo, sampler)),
        RULE_WRITTEN_SAMPLER, RULE_FOREIGN_SAMPLER);
    written->value.sampler = (Resource *)sampler;
    written->value.sampler_life = LIKELY(sampler) ? (uint16_t)LOAD(sampler->resource.base.object.life) : 0;
    (void)DESCRIPTOR_FAULT(device->capabilities.portability_extension && sampler && sampler->info.compares &&
                               !device->features.mutableComparisonSamplers,
                           written, RULE_COMPARISON_SAMPLER,
                           "has %s, which has compareEnable set, but mutableComparisonSamplers is not enabled",
                           mention_created(written->call, &sampler->resource));
    return NULL;
}

static void check_null_view(WrittenDescriptor *written, const SamplerInfo *immutable) {
    Call *call = written->call;
    VkDescriptorType type = written->write->type;
    (void)(DESCRIPTOR_FAULT(written->write->holds == HOLDS_ATTACHMENTS, written, RULE_NULL_ATTACHMENT_VIEW,
                            "of type %s has a null view", say_type(call, type)) ||
           DESCRIPTOR_FAULT(!call->device->features.nullDescriptor, written, RULE_NULL_IMAGE_VIEW,
                            "of type %s has a null view, but nullDescriptor is not enabled", say_type(call, type)) ||
           DESCRIPTOR_FAULT(
               immutable && immutable->conversion && immutable->hash, written, RULE_NULL_VIEW_WITH_CONVERSION,
               "of type %s has a null view, but its immutable sampler has a Y'CbCr conversion", say_type(call, type)));
}

void check_written_image(WrittenDescriptor *written) {
    const Write *write = written->write;
    const SamplerInfo *immutable = descriptor_type_has_sampler(write->type) ? check_sampler(written) : NULL;
    if (write->holds == HOLDS_SAMPLERS)
        return;
    uint64_t handle = write_word(write, written->index, offsetof(VkDescriptorImageInfo, imageView));
    if (UNLIKELY(!handle)) {
        check_null_view(written, immutable);
        return;
    }
    ImageView *view = check_written_resource(
        written, TABLE_IMAGE_VIEWS, handle,
        write->holds == HOLDS_IMAGES ? RULE_WRITTEN_IMAGE_VIEW : RULE_NULL_ATTACHMENT_VIEW, RULE_FOREIGN_IMAGE_VIEW);
    VkImageLayout layout;
    memcpy(&layout, write->data + written->index * write->stride + offsetof(VkDescriptorImageInfo, imageLayout),
           sizeof(layout));
    written->value.layout = image_layout_of(layout);
    if (UNLIKELY(!layout_suits_type(layout, write->type) || layout_is_for_depth_or_stencil(layout)))
        check_image_layout(written, view, layout);
    if (UNLIKELY(!view))
        return;
    check_view_usage(written, &view->resource);
    if (UNLIKELY(view->resource.quirks))
        check_view_quirks(written, &view->resource);
    if (UNLIKELY(view->resource.quirks || immutable) && write->type == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)
        check_conversion(written, view, immutable);
}
