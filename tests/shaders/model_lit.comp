#version 460
layout(binding = 0) uniform Object { vec4 place; };
layout(binding = 1) uniform sampler2DShadow shadow;
layout(binding = 2) buffer Result { vec4 color; int choice; };
layout(set = 1, binding = 0) uniform Material { vec4 tint; };
layout(set = 1, binding = 1) uniform sampler2D albedo;

void main() {
    color = tint * textureLod(albedo, place.xy, 0) * textureLod(shadow, place.xyz, 0);
}
