#version 460
layout(binding = 0) uniform sampler2D decals[2];
layout(binding = 1) uniform sampler2D albedo;
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    color = textureLod(decals[choice], vec2(0), 0) * textureLod(albedo, vec2(0), 0);
}
