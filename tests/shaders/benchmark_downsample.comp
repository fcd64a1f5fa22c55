#version 460
#extension GL_EXT_nonuniform_qualifier : require
layout(push_constant) uniform Dispatch { uint source; uint destination; };
layout(binding = 0) uniform sampler samplers[4];
layout(binding = 2) uniform texture2D textures[];
layout(binding = 3, rgba8) uniform writeonly image2D images[];

void main() {
    ivec2 at = ivec2(gl_GlobalInvocationID.xy);
    imageStore(images[destination], at, textureLod(sampler2D(textures[source], samplers[2]), vec2(at), 0));
}
