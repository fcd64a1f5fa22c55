#version 460
#extension GL_EXT_nonuniform_qualifier : require
layout(push_constant) uniform Indices { uint texture_index; uint decal_index; };
layout(binding = 2) buffer Result { vec4 color; int choice; };
layout(set = 1, binding = 2) uniform sampler2D decals[3];
layout(set = 2, binding = 1) uniform sampler2D table[];

void main() {
    color = textureLod(table[2], vec2(0), 0) * textureLod(decals[decal_index], vec2(0), 0);
    if (texture_index < 4u)
        color *= textureLod(table[texture_index], vec2(0), 0);
}
