// A texture and its sampler on one binding, as HLSL's t0 and s0 are without a shift.
#version 460
layout(binding = 0) uniform texture2D picture;
layout(binding = 0) uniform sampler filtering;
layout(location = 0) out vec4 colour;

void main() {
    colour = texture(sampler2D(picture, filtering), vec2(0));
}
