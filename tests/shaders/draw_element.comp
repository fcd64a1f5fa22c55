#version 460
layout(binding = 0) uniform sampler2D albedo[2];
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    color = textureLod(albedo[1], vec2(0), 0);
}
