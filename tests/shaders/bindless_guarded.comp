#version 460
#extension GL_EXT_nonuniform_qualifier : require
layout(push_constant) uniform Draw { uint index; };
layout(binding = 1) uniform sampler2D textures[];
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    color = index != ~0u ? textureLod(textures[index], vec2(0), 0) : vec4(1);
}
