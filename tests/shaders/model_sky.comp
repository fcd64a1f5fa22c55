#version 460
layout(binding = 2) buffer Result { vec4 color; int choice; };
layout(set = 1, binding = 1) uniform samplerCube albedo;
layout(set = 1, binding = 2) uniform sampler2D decals[3];

void main() {
    color = textureLod(albedo, vec3(1), 0) * textureLod(decals[1], vec2(0), 0);
}
