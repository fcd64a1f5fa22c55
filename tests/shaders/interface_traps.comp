#version 460
#extension GL_EXT_nonuniform_qualifier : require
layout(constant_id = 0) const bool HAS_FOG = false;
layout(constant_id = 1) const int HALF = 4;
layout(binding = 0) buffer Result { vec4 sum; int index; } result;
layout(binding = 1) uniform sampler2D flat_alias;
layout(binding = 1) uniform samplerCube cube_alias;
layout(binding = 2) uniform sampler2D unbounded[];
layout(binding = 3) uniform sampler2D computed[HALF * 2];
layout(binding = 4) uniform sampler2D fog;

vec4 fog_color() {
    return textureLod(fog, vec2(0), 0);
}

void main() {
    result.sum = textureLod(flat_alias, vec2(0), 0) + textureLod(cube_alias, vec3(1), 0) +
                 textureLod(unbounded[result.index], vec2(0), 0) + textureLod(computed[0], vec2(0), 0);
    if (HAS_FOG)
        result.sum += fog_color();
}
