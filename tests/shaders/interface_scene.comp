#version 460
layout(constant_id = 7) const int TEXTURES = 2;
layout(set = 0, binding = 0) uniform Camera { vec4 eye; } camera;
layout(set = 0, binding = 1) uniform sampler2D textures[TEXTURES];
layout(set = 0, binding = 2) uniform Light { vec4 color; } lights[2];
layout(set = 1, binding = 0) buffer Result { vec4 sum; } result;
layout(set = 3, binding = 9) uniform sampler2D never_used;

vec4 never_called() {
    return textureLod(never_used, vec2(0), 0);
}

void main() {
    result.sum = camera.eye + textureLod(textures[0], vec2(0), 0) + lights[1].color;
}
