// Whatever the inputs, it accesses the variables whose names start with "sure_", and no others.
#version 460
#extension GL_EXT_ray_query : require
#define WORDS(number, name) layout(binding = number) buffer Block##number { uint first; uint rest[]; } name
WORDS(0, sure_load);
WORDS(1, sure_store);
WORDS(2, sure_atomic);
WORDS(3, sure_before_a_return);
WORDS(4, after_a_return);
WORDS(5, sure_after_a_callee_that_returns);
WORDS(6, in_a_branch);
WORDS(7, in_a_loop);
WORDS(8, sure_in_the_test_of_a_loop);
WORDS(9, sure_in_a_first_round);
WORDS(10, only_measured);
WORDS(11, sure_at_any_index)[4];
WORDS(12, in_a_case);
WORDS(13, after_a_callee_that_discards);
layout(binding = 14) uniform accelerationStructureEXT sure_scene;
layout(binding = 15) uniform texture2D sure_texture;
layout(binding = 16) uniform sampler sure_sampler;
layout(binding = 17) uniform sampler sampler_in_a_branch;
layout(binding = 18) uniform Camera { uint eye; } sure_uniform;
layout(location = 0) flat in int choice;
layout(location = 0) out uint sum;

void return_early() {
    sum += sure_before_a_return.first;
    if (choice == 1)
        return;
    sum += after_a_return.first;
}

void discard_some() {
    if (choice == 2)
        discard;
}

void call_what_discards() {
    discard_some();
}

uint trace(accelerationStructureEXT scene) {
    rayQueryEXT query;
    rayQueryInitializeEXT(query, scene, 0, 255, vec3(0), 0.0, vec3(1), 1.0);
    return uint(rayQueryProceedEXT(query));
}

uint look_up(sampler how) {
    return uint(textureLod(sampler2D(sure_texture, how), vec2(0), 0.0).x);
}

void main() {
    sum = sure_load.rest[choice] + sure_uniform.eye + only_measured.rest.length() + sure_at_any_index[choice].first;
    sure_store.first = 1;
    atomicAdd(sure_atomic.first, 1);
    return_early();
    sum += sure_after_a_callee_that_returns.first + trace(sure_scene) + look_up(sure_sampler);
    if (choice == 3)
        in_a_branch.first = look_up(sampler_in_a_branch);
    for (uint i = 0; i < sure_in_the_test_of_a_loop.first; i++)
        in_a_loop.rest[i] = i;
    do
        sum += sure_in_a_first_round.first;
    while (sum < choice);
    switch (choice) {
    case 4:
        break;
    default:
        in_a_case.first = 1;
    }
    call_what_discards();
    sum += after_a_callee_that_discards.first;
}
