#version 450
layout(binding = 0) uniform Input { uint value; } source;
shared uint copy;

void main() {
    copy = source.value;
}
