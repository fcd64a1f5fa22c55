#version 460
layout(binding = 0) uniform sampler2D albedo;
layout(binding = 1) uniform sampler2DShadow shadow;
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    color = textureLod(albedo, vec2(0), 0) * textureLod(shadow, vec3(0), 0);
}
