#version 460
layout(constant_id = 0) const int LENGTH = 2;
layout(binding = 0) uniform samplerCube probes[LENGTH];
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    color = textureLod(probes[choice], vec3(1), 0);
}
