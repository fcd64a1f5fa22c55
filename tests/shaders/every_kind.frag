// Each kind of descriptor at the binding that is its VariableKind, some of them used through calls.
#version 460
#extension GL_EXT_ray_query : require
layout(constant_id = 7) const int layer_count = 3;
layout(binding = 1) uniform Camera { vec4 eye; };
layout(binding = 2) buffer Counts { uint counts[]; } totals[2];
layout(binding = 4) uniform accelerationStructureEXT scene;
layout(binding = 5) uniform sampler filters[2];
layout(binding = 6) uniform texture2D layers[layer_count];
layout(binding = 7) uniform sampler2DShadow shadow;
layout(binding = 8, r32ui) uniform uimage3D volume;
layout(binding = 9, input_attachment_index = 0) uniform subpassInputMS earlier;
layout(binding = 10) uniform isamplerBuffer table;
layout(binding = 11, r32f) uniform imageBuffer unused;
layout(location = 0) out vec4 colour;

vec4 look_up(texture2D image, sampler how) {
    return texture(sampler2D(image, how), eye.xy);
}

vec4 second_layer(sampler how) {
    return look_up(layers[1], how);
}

void main() {
    colour = second_layer(filters[1]) + subpassLoad(earlier, 0) + texelFetch(table, 0);
    if (colour.a < 0.5)
        discard;
    colour *= texture(shadow, eye.xyz);
    imageAtomicAdd(volume, ivec3(0), totals[1].counts[0]);
    rayQueryEXT query;
    rayQueryInitializeEXT(query, scene, 0, 255, eye.xyz, 0.0, eye.xyz, 1.0);
}
