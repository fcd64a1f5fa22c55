#version 460
#extension GL_EXT_nonuniform_qualifier : require
layout(push_constant) uniform Indices { uint texture_index; uint decal_index; };
layout(binding = 2) buffer Result { vec4 color; int choice; };
layout(set = 1, binding = 1) uniform sampler2D albedo;
layout(set = 2, binding = 1) uniform sampler2D table[];

void main() {
    color = textureLod(table[texture_index], vec2(0), 0) * textureLod(table[choice], vec2(0), 0) *
            texelFetch(albedo, ivec2(0), 0);
}
