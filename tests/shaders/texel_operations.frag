// One kind of instruction at each binding.
#version 460
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_EXT_shader_image_int64 : require
layout(binding = 0) uniform sampler2D at_a_level;
layout(binding = 1) uniform sampler2D biased;
layout(binding = 2) uniform sampler2D offset;
layout(binding = 3) uniform sampler2D projected;
layout(binding = 4) uniform sampler2DShadow compared;
layout(binding = 5) uniform sampler2D gathered;
layout(binding = 6) uniform sampler2DShadow gathered_and_compared;
layout(binding = 7) uniform sampler2D fetched;
layout(binding = 8) uniform sampler2DArray layered;
layout(binding = 9, r11f_g11f_b10f) uniform image2D loaded;
layout(binding = 10) uniform writeonly image2D stored;
layout(binding = 11, r64ui) uniform u64image2D wide;
layout(binding = 12, r32i) uniform iimageBuffer counters;
layout(binding = 13) uniform sampler2D asked_for_a_level;
layout(binding = 14) uniform sampler2D measured;
layout(location = 0) in vec3 at;

void main() {
    vec4 sum = textureLod(at_a_level, at.xy, 0.0) + texture(biased, at.xy, 1.0) +
               textureLodOffset(offset, at.xy, 0.0, ivec2(1)) + textureProjLod(projected, at, 0.0) +
               textureLod(compared, at, 0.0) + textureGatherOffset(gathered, at.xy, ivec2(1)) +
               textureGather(gathered_and_compared, at.xy, at.z) + texelFetchOffset(fetched, ivec2(at), 0, ivec2(1)) +
               texture(layered, at) + imageLoad(loaded, ivec2(at)) + textureQueryLod(asked_for_a_level, at.xy).x;
    imageStore(stored, textureSize(measured, 0), sum);
    imageAtomicAdd(wide, ivec2(at), 1ul);
    imageAtomicMax(counters, 0, 1);
}
