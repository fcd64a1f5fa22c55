#version 460
layout(binding = 0) uniform sampler2D height;

void main() {
    gl_Position = gl_VertexIndex > 2 ? textureLod(height, vec2(0), 0) : vec4(0);
}
