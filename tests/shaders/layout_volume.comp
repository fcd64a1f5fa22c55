#version 460
layout(binding = 0) uniform sampler3D image;
shared vec4 color;

void main() {
    color = textureLod(image, vec3(0), 0);
}
