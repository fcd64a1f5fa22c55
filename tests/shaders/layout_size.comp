#version 460
layout(binding = 0) uniform sampler2DArray image;
shared vec4 color;

void main() {
    color = vec4(textureSize(image, 0), 0);
}
