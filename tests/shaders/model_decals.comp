#version 460
layout(binding = 2) buffer Result { vec4 color; int choice; };
layout(set = 1, binding = 1) uniform sampler2D albedo;
layout(set = 1, binding = 2) uniform sampler2D decals[3];

void main() {
    color = textureLod(decals[choice], vec2(0), 0) * textureLod(albedo, vec2(0), 0);
}
