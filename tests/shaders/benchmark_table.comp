#version 460
#extension GL_EXT_nonuniform_qualifier : require
layout(push_constant) uniform Dispatch { uint index; };
layout(binding = 0) uniform sampler2D table[];
layout(set = 1, binding = 0) buffer Result { vec4 color; };

void main() {
    color = textureLod(table[index], vec2(0), 0);
}
