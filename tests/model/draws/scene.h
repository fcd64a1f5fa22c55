// The objects of a program: a frame's set, materials, a bindless table, and six shaders that read them.
#pragma once

#include "model/draws/state.h"

enum { OBJECT_BINDING, SHADOW_BINDING, RESULT_BINDING };
enum { TINT_BINDING, ALBEDO_BINDING, DECALS_BINDING, DETAIL_BINDING };
enum { SAMPLERS_BINDING, TABLE_BINDING };
enum { BUFFER_SIZE = 1024, BUFFER_RANGE = 64 };

extern const Shader model_shaders[SHADERS];

// The bindings' flags are chosen at random. Nothing is written, and no image has a layout yet.
void create_scene(void);
void allocate_model_set(Set *set);
VkPipeline pipeline_for(PipelineLayout *layout, const Shader *shader);

// Each fills that place among the live ones with a new resource.
void create_model_image(uint32_t place);
void create_model_view(uint32_t place);
void create_model_sampler(uint32_t place);
void create_model_buffer(uint32_t place);

// Of live resources. It is right for the usual shaders, unless the program is careless.
Descriptor choose_descriptor(SetLayoutName layout, uint32_t binding);
// The infos must outlive the write.
VkWriteDescriptorSet describe_write(VkDescriptorSet set, const Slot *binding, uint32_t element, Descriptor descriptor,
                                    VkDescriptorImageInfo *image, VkDescriptorBufferInfo *buffer);
