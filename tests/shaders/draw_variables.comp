#version 460
// Several variables on one binding. A test chooses one of these functions. See DRAW_FUNCTION.
#extension GL_EXT_nonuniform_qualifier : require
layout(constant_id = 0) const int LENGTH = 2;
layout(binding = 0) uniform sampler2D plane;
layout(binding = 0) uniform sampler2DArray layers;
layout(binding = 0) uniform samplerCube cube;
layout(binding = 0) uniform sampler2DShadow shadow;
layout(binding = 0) uniform samplerCubeShadow shadow_cube;
layout(binding = 0) uniform sampler3D solid;
layout(binding = 0) uniform usamplerCube integer_cube;
layout(binding = 0) uniform sampler2D planes[2];
layout(binding = 0) uniform samplerCube cubes[2];
layout(binding = 0) uniform sampler2D table[];
layout(binding = 0) uniform sampler2D computed[2 * LENGTH];
layout(binding = 0) uniform Constants { vec4 tint; };
layout(binding = 0) buffer Storage { vec4 stored; };
layout(binding = 1) uniform sampler3D volume;
layout(set = 2, binding = 0) uniform samplerCube far_cubes[2];
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };
layout(push_constant) uniform Pushed { int index; };

#define READ_2D(variable) color += textureLod(variable, vec2(0), 0)
#define READ_3D(variable) color += textureLod(variable, vec3(0), 0)

void read_no_image() { color = vec4(0); }
void read_plane() { READ_2D(plane); }
void maybe_plane() { if (choice == 0) READ_2D(plane); }
void maybe_cube() { if (choice == 0) READ_3D(cube); }
void plane_and_maybe_cube() { READ_2D(plane); if (choice == 0) READ_3D(cube); }
void plane_or_layers() { if (choice == 0) READ_2D(plane); else READ_3D(layers); }
void plane_or_cube_or_volume() {
    if (choice == 0) READ_2D(plane); else if (choice == 1) READ_3D(cube); else READ_3D(volume);
}
void any_float_kind() {
    if (choice == 0) color.x = textureLod(shadow, vec3(0), 0);
    if (choice == 1) color = textureGather(shadow_cube, vec3(0), 0);
    if (choice == 2) READ_3D(cube);
    if (choice == 3) READ_2D(plane);
    if (choice == 4) READ_3D(solid);
}
void plane_or_integer_cube() { if (choice == 0) READ_2D(plane); else READ_3D(integer_cube); }
void shadow_or_cube() { if (choice == 0) color.x = textureLod(shadow, vec3(0), 0); else READ_3D(cube); }
void plane_and_size_of_cube() { READ_2D(plane); choice = textureSize(cube, 0).x; }
void plane_and_second_cube() { READ_2D(plane); READ_3D(cubes[1]); }
void fetch_any_plane() { color = texelFetch(planes[choice], ivec2(0), 0); }
void any_plane() { READ_2D(planes[choice]); }
void any_plane_and_far_cube() { READ_2D(planes[choice]); READ_3D(far_cubes[choice + 1]); }
void any_of_table() { READ_2D(table[choice]); }
void pushed_of_table() { READ_2D(table[index]); }
void far_in_table() { READ_2D(table[299]); }
void fourth_if_it_exists() { READ_2D(computed[0]); if (computed.length() > 3) READ_2D(computed[3]); }
void any_computed() { READ_2D(computed[choice]); }
void constants_or_storage() { color = choice == 0 ? tint * 2 : stored * 3; }
void constants_and_maybe_storage() { color = tint; if (choice == 0) color += stored; }

void main() {
    any_float_kind(); plane_or_integer_cube(); shadow_or_cube();
    read_plane(); maybe_plane(); maybe_cube(); plane_and_maybe_cube(); plane_or_layers(); plane_or_cube_or_volume();
    plane_and_size_of_cube(); plane_and_second_cube(); any_plane(); any_plane_and_far_cube(); any_of_table();
    pushed_of_table(); far_in_table(); fourth_if_it_exists(); any_computed(); constants_or_storage();
    constants_and_maybe_storage(); fetch_any_plane(); read_no_image();
}
