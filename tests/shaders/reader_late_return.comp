// It always samples binding 0. The optimiser turns the early return into an OpSwitch with only a default.
#version 460
layout(binding = 0) uniform sampler2D albedo;
layout(set = 1, binding = 0) buffer Result { vec4 result; };

void main() {
    vec4 texel = textureLod(albedo, vec2(0), 0.0);
    if (texel.a < 0.5)
        return;
    result = texel;
}
