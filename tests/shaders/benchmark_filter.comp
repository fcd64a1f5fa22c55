#version 460
layout(binding = 0) uniform sampler2D source;
layout(binding = 1, rgba8) uniform writeonly image2D destination;
layout(binding = 2) uniform Settings { vec4 weights; };

void main() {
    ivec2 at = ivec2(gl_GlobalInvocationID.xy);
    imageStore(destination, at, weights * textureLod(source, vec2(at), 0));
}
