#version 460
layout(binding = 2) buffer Result { vec4 color; int choice; };
layout(set = 1, binding = 1) uniform sampler2D albedo;
layout(set = 1, binding = 3) uniform texture2D detail;
layout(set = 2, binding = 0) uniform sampler samplers[2];

void main() {
    color = textureLod(sampler2D(detail, samplers[1]), vec2(0), 0);
    if (choice > 0)
        color *= textureLod(albedo, vec2(0), 0);
}
