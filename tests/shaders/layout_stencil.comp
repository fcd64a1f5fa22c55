#version 460
layout(binding = 0) uniform usampler2DArray image;
shared vec4 color;

void main() {
    color = vec4(texelFetch(image, ivec3(0), 0));
}
