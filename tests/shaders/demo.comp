#version 450
layout(binding = 0) uniform Lighting { float exposure; } lighting;
layout(binding = 1) uniform sampler2DArray shadow_map;
shared float exposed;
void main() { exposed = lighting.exposure * textureLod(shadow_map, vec3(0), 0).r; }
