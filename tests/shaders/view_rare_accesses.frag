#version 460
// As view_accesses.comp, with what needs a feature or the fragment stage.
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_EXT_shader_image_int64 : require
#extension GL_EXT_shader_image_load_formatted : require
layout(binding = 0) uniform sampler2D plane;
layout(binding = 0) uniform image2D any_image;
layout(binding = 0) uniform imageBuffer any_texels;
layout(binding = 0, r64ui) uniform u64image2D wide_image;
layout(binding = 0, r64ui) uniform u64imageBuffer wide_texels;
layout(binding = 0, input_attachment_index = 0) uniform subpassInput attachment;
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void sample_implicitly() { color = texture(plane, vec2(0)); }
void query_level() { color.xy = textureQueryLod(plane, vec2(0)); }
void read_any() { color = imageLoad(any_image, ivec2(0)); }
void read_any_texel() { color = imageLoad(any_texels, 0); }
void write_any() { imageStore(any_image, ivec2(0), color); }
void write_any_texel() { imageStore(any_texels, 0, color); }
void count_wide() { imageAtomicAdd(wide_image, ivec2(0), 1ul); }
void count_wide_texel() { imageAtomicAdd(wide_texels, 0, 1ul); }
void read_attachment() { color = subpassLoad(attachment); }

void main() {
    sample_implicitly(); query_level(); read_any(); read_any_texel(); write_any(); write_any_texel(); count_wide();
    count_wide_texel(); read_attachment();
}
