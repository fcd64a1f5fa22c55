#version 460
#extension GL_EXT_samplerless_texture_functions : require
layout(binding = 0) uniform texture2DArray image;
shared vec4 color;

void main() {
    color = texelFetch(image, ivec3(0), 0);
}
