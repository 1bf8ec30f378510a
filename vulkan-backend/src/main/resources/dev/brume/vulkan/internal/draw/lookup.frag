#version 450
// Takes each channel through its column of a table. A value between two entries, as ten bits give, gets a mix of both.
layout(set = SAMPLER_SET, binding = 0) uniform sampler2D source;
layout(set = SAMPLER_SET, binding = 1) uniform sampler2D table;
layout(location = 0) in vec2 place;
layout(location = 0) out vec4 color;

void main() {
    int last = textureSize(table, 0).x - 1;
    vec3 levels = clamp(textureLod(source, place, 0.0).rgb, 0.0, 1.0) * float(last);
    color = vec4(1.0);
    for (int channel = 0; channel < 3; channel++) {
        int below = min(int(levels[channel]), last - 1);
        vec4 low = texelFetch(table, ivec2(below, 0), 0);
        vec4 high = texelFetch(table, ivec2(below + 1, 0), 0);
        color[channel] = mix(low[channel], high[channel], levels[channel] - float(below));
    }
}
