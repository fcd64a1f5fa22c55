#version 460
layout(binding = 0) uniform texture2D heights;
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };
layout(set = 2, binding = 0) uniform sampler chosen;

void main() {
    color = textureLod(sampler2D(heights, chosen), vec2(0), 0);
}
