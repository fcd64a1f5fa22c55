#version 460
#extension GL_EXT_ray_query : require
layout(binding = 0) uniform Constants { vec4 value; } constants;
layout(binding = 1) readonly buffer Data { vec4 value; } data;
layout(binding = 2) uniform sampler filtering;
layout(binding = 3) uniform texture2D picture;
layout(binding = 4) uniform sampler2D combined;
layout(binding = 5, rgba8) readonly uniform image2D canvas;
layout(binding = 6) uniform samplerBuffer table;
layout(binding = 7, rgba8) readonly uniform imageBuffer texels;
layout(binding = 8, input_attachment_index = 0) uniform subpassInput earlier;
layout(binding = 9) uniform accelerationStructureEXT world;
layout(location = 0) out vec4 color;

void main() {
    rayQueryEXT ray;
    rayQueryInitializeEXT(ray, world, 0, 255, vec3(0), 0, vec3(1), 1);
    color = constants.value + data.value + texture(sampler2D(picture, filtering), vec2(0)) + texture(combined, vec2(0)) +
            imageLoad(canvas, ivec2(0)) + texelFetch(table, 0) + imageLoad(texels, 0) + subpassLoad(earlier);
}
