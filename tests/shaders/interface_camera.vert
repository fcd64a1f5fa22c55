#version 460
layout(set = 0, binding = 0) uniform Camera { vec4 eye; } camera;

void main() {
    gl_Position = camera.eye;
}
