#version 460
#extension GL_EXT_nonuniform_qualifier : require
layout(push_constant) uniform Draw { uint albedo; uint earlier_target; uint material; };
layout(binding = 0) uniform sampler samplers[4];
layout(binding = 1) readonly buffer Materials { uint normal_maps[]; };
layout(binding = 2) uniform texture2D textures[];
layout(location = 0) out vec4 color;

// Two of the indices are pushed, and the third comes from a buffer.
void main() {
    vec2 at = gl_FragCoord.xy;
    color = texture(sampler2D(textures[albedo], samplers[0]), at) +
            texture(sampler2D(textures[earlier_target], samplers[1]), at) +
            texture(sampler2D(textures[normal_maps[material]], samplers[0]), at);
}
