#version 460
#extension GL_EXT_nonuniform_qualifier : require
layout(binding = 0) uniform sampler samplers[];
layout(binding = 1) uniform texture2D textures[];
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };

void main() {
    color = textureLod(sampler2D(textures[choice], samplers[0]), vec2(0), 0);
}
