#version 460
layout(binding = 0) uniform sampler2DArray images[2];
shared vec4 color;

void main() {
    color = textureLod(images[gl_WorkGroupID.x], vec3(0), 0);
}
