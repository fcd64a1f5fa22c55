#version 460
layout(binding = 0) uniform usampler2D stencil;
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    color = vec4(texelFetch(stencil, ivec2(0), 0));
}
