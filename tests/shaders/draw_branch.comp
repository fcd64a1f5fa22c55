#version 460
layout(binding = 0) uniform sampler2D albedo;
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    if (choice > 0)
        color = textureLod(albedo, vec2(0), 0);
}
