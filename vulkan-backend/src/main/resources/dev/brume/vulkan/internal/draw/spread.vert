#version 450
// One triangle that covers the viewport.
layout(std140, set = UNIFORM_SET, binding = OBJECT_BINDING) uniform Source {
    // The corner and the size of what is copied, in texture coordinates.
    vec4 area;
};
layout(location = 0) out vec2 place;

void main() {
    vec2 corner = vec2((gl_VertexIndex & 1) * 2, gl_VertexIndex & 2);
    place = area.xy + corner * area.zw;
    gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
}
