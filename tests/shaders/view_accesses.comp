#version 460
// A test chooses one of these functions. See DRAW_FUNCTION.
layout(binding = 0) uniform sampler2D plane;
layout(binding = 0) uniform sampler2DArray planes;
layout(binding = 0) uniform sampler3D volume;
layout(binding = 0) uniform samplerCube cube;
layout(binding = 0) uniform sampler2DMS samples;
layout(binding = 0) uniform sampler2DShadow shadow;
layout(binding = 0) uniform usampler2D integers;
layout(binding = 0) uniform samplerBuffer texels;
layout(binding = 0, rgba8) uniform image2D target;
layout(binding = 0, rgba8) uniform imageBuffer target_texels;
layout(binding = 0, r32ui) uniform uimage2D counters;
layout(binding = 0, r32ui) uniform uimageBuffer counter_texels;
layout(binding = 1) uniform sampler2D table[2];
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void sample_plane() { color = textureLod(plane, vec2(0), 0); }
void sample_second() { color = textureLod(table[1], vec2(0), 0); }
void sample_planes() { color = textureLod(planes, vec3(0), 0); }
void sample_volume() { color = textureLod(volume, vec3(0), 0); }
void sample_cube() { color = textureLod(cube, vec3(0), 0); }
void sample_integers() { color = textureLod(integers, vec2(0), 0); }
void sample_projected() { color = textureProjLod(plane, vec3(1), 0); }
void sample_with_offset() { color = textureLodOffset(plane, vec2(0), 0, ivec2(1)); }
void compare() { color.x = textureLod(shadow, vec3(0), 0); }
void gather_and_compare() { color = textureGather(shadow, vec2(0), 0); }
void gather_integers() { color = textureGather(integers, vec2(0)); }
void fetch_with_offset() { color = texelFetchOffset(plane, ivec2(0), 0, ivec2(1)); }
void fetch_sample() { color = texelFetch(samples, ivec2(0), 0); }
void fetch_texel() { color = texelFetch(texels, 0); }
void measure() { choice = textureSize(plane, 0).x; }
void store() { imageStore(target, ivec2(0), imageLoad(target, ivec2(1))); }
void store_texel() { imageStore(target_texels, 0, imageLoad(target_texels, 1)); }
void count() { imageAtomicAdd(counters, ivec2(0), 1); }
void count_texel() { imageAtomicAdd(counter_texels, 0, 1); }

void main() {
    sample_plane(); sample_planes(); sample_volume(); sample_cube(); sample_integers(); sample_projected();
    sample_with_offset(); compare(); gather_and_compare(); gather_integers(); fetch_with_offset(); fetch_sample();
    fetch_texel(); measure(); store(); store_texel(); count(); count_texel(); sample_second();
}
