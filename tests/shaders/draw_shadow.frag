#version 460
layout(binding = 1) uniform sampler2DShadow shadow;
layout(location = 0) out float light;

void main() {
    light = textureLod(shadow, vec3(0), 0);
}
