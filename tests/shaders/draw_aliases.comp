#version 460
layout(binding = 0) uniform sampler2D plane;
layout(binding = 0) uniform sampler2DShadow shadow;
layout(binding = 0) uniform samplerCube cube;
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    if (choice == 0)
        color = textureLod(plane, vec2(0), 0);
    else if (choice == 1)
        color = vec4(textureLod(shadow, vec3(0), 0));
    else
        color = textureLod(cube, vec3(0), 0);
}
