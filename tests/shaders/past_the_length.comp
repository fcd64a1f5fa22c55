// The last element is read only where specialization leaves it in the array.
#version 460
layout(constant_id = 0) const int count = 4;
layout(binding = 0) uniform sampler2D textures[count];
layout(set = 1, binding = 0) buffer Result { vec4 result; };

void main() {
    result = textureLod(textures[0], vec2(0), 0.0);
    if (count > 3)
        result += textureLod(textures[3], vec2(0), 0.0);
}
