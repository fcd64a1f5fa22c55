#version 460
layout(binding = 0) uniform sampler2D albedo;
layout(binding = 1) uniform sampler2D unused;
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    color = texelFetch(albedo, textureSize(albedo, 0) / 2, 0);
}
