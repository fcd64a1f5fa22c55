#version 450
layout(binding = 0) uniform Lighting { float exposure; } lighting;
shared float exposed;
void main() { exposed = lighting.exposure; }
