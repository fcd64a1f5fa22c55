#version 460
// An image with a separate sampler. A test chooses one of these functions. See DRAW_FUNCTION.
layout(binding = 0) uniform texture2D images[2];
layout(binding = 1) uniform sampler samplers[2];
layout(set = 2, binding = 0) uniform sampler far_samplers[2];
layout(set = 1, binding = 0) buffer Result { vec4 color; int choice; };
layout(push_constant) uniform Pushed { int index; };

#define SAMPLE(image, filtering) color += textureLod(sampler2D(image, filtering), vec2(0), 0)

void near_sampler() { SAMPLE(images[1], samplers[1]); }
void far_sampler() { SAMPLE(images[1], far_samplers[1]); }
void near_by_push() { SAMPLE(images[1], samplers[index]); }
void far_by_push() { SAMPLE(images[1], far_samplers[index]); }
void both_by_push() { SAMPLE(images[index], samplers[index]); }
void image_by_push() { SAMPLE(images[index], far_samplers[1]); }
void any_image() { SAMPLE(images[choice], samplers[1]); }
void any_sampler() { SAMPLE(images[1], samplers[choice]); }
void each_with_its_own() { SAMPLE(images[0], samplers[1]); SAMPLE(images[1], samplers[0]); }

void main() {
    near_sampler(); far_sampler(); near_by_push(); far_by_push(); both_by_push(); image_by_push(); any_image();
    any_sampler(); each_with_its_own();
}
