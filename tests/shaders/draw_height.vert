#version 460
layout(binding = 0) uniform sampler2D height;

void main() {
    gl_Position = textureLod(height, vec2(0), 0);
}
