#version 450
#extension GL_EXT_nonuniform_qualifier : require

layout(push_constant) uniform Draw { uint decal; };
layout(set = 1, binding = 0) uniform Material { vec4 tint; };
layout(set = 1, binding = 1) uniform sampler2D albedo;
layout(set = 1, binding = 2) uniform sampler2D normals;
layout(set = 1, binding = 3) uniform sampler2D roughness;
layout(set = 1, binding = 4) uniform sampler2D glow;
layout(set = 2, binding = 0) uniform sampler2D table[];
layout(location = 0) out vec4 color;

void main() {
    vec2 at = gl_FragCoord.xy;
    vec4 sum = texture(albedo, at) + texture(normals, at) + texture(roughness, at) + texture(glow, at);
    color = tint * (sum + texture(table[decal], at));
}
