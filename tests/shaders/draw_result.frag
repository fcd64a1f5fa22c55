#version 460
layout(set = 1, binding = 0) buffer Result { vec4 color; };

void main() {
    color = vec4(1);
}
