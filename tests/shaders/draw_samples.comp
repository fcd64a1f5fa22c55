#version 460
layout(binding = 0) uniform sampler2DMS albedo;
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    color = texelFetch(albedo, ivec2(0), 0);
}
