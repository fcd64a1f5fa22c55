#version 450

layout(set = 0, binding = 0) uniform Object { mat4 transform; };

void main() {
    gl_Position = transform[gl_VertexIndex];
}
