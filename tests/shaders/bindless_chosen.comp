#version 460
#extension GL_EXT_nonuniform_qualifier : require
layout(binding = 1) uniform sampler2D textures[];
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    color = textureLod(textures[choice], vec2(0), 0);
}
