// What shadeVertex() reads and writes, whether it is the fixed function or a translated shader.

// By location. One that the vertex lacks is (0, 0, 0, 1), except in the generic shader, which must ask first.
vec4 vsInput[16];

// In Direct3D's clip space.
vec4 vsPosition = vec4(0.0);
vec4 vsColor[2] = vec4[](vec4(1.0), vec4(0.0));
vec4 vsTexcoord[8];
// The factor that the vertex supplies, or that a vertex formula gave.
float vsFog = 0.0;
float vsPointSize;

// What clip planes are tested against, if that is not vsPosition.
vec4 eyePosition = vec4(0.0);

#if VERTEX_SHADER
// The constants from c256 up are too many for a uniform block.
layout(std430, set = UNIFORM_SET, binding = STORAGE_BINDING) readonly buffer UniformMemory { vec4 uniformMemory[]; };

vec4 softwareConstant(int n) {
    return uniformMemory[uVertexBools.z + n];
}
#endif

bool hasInput(int location) {
    return keyAttributeType(location) != 0;
}

vec2 fogValues() {
    return VERTEX_SHADER == 0 && KEY_FOG_IN_VERTEX != 0 ? vsInput[ATTRIBUTE_EXTRA_A].xy : uObjectValues.xy;
}

void resetRegisters() {
    vsInput = vec4[](NO_TEXEL, NO_TEXEL, NO_TEXEL, NO_TEXEL, NO_TEXEL, NO_TEXEL, NO_TEXEL, NO_TEXEL,
                     NO_TEXEL, NO_TEXEL, NO_TEXEL, NO_TEXEL, NO_TEXEL, NO_TEXEL, NO_TEXEL, NO_TEXEL);
    vsTexcoord = vec4[](vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0));
    vsPointSize = MAY_POINTS != 0 ? uPointSize.x : 1.0;
}
