#version 450
// Writes one texel to all samples of its pixel.
layout(set = SAMPLER_SET, binding = 0) uniform sampler2D source;
layout(location = 0) in vec2 place;
layout(location = 0) out vec4 color;

void main() {
    color = textureLod(source, place, 0.0);
}
