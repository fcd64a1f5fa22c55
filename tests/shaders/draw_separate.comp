#version 460
layout(binding = 0) uniform texture2D albedo;
layout(binding = 1) uniform sampler filtering;
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    color = textureLod(sampler2D(albedo, filtering), vec2(0), 0);
}
