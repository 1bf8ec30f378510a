// The texture coordinates of the fixed function: chosen or generated, transformed, and readied for projection.

const int FROM_NORMAL = 8, FROM_POSITION = 9, FROM_REFLECTION = 10, FROM_SPHERE = 11;

vec4 sourceCoordinates(int source) {
    if (source < FROM_NORMAL) {
        return vsInput[ATTRIBUTE_TEXCOORD + source];
    }
    if (source < FROM_REFLECTION) {
        return vec4(source == FROM_NORMAL ? eyeNormal : eyePosition.xyz, 1.0);
    }
    // Always with a local viewer, as the cap NO_TEXGEN_NONLOCALVIEWER says.
    vec3 r = reflect(normalizeOrZero(eyePosition.xyz), eyeNormal);
    return source == FROM_SPHERE ? vec4(r.xy / (2.0 * length(r - vec3(0.0, 0.0, 1.0))) + 0.5, 0.0, 1.0) : vec4(r, 1.0);
}

vec4 keepFirst(vec4 v, int count) {
    return mix(vec4(0.0), v, lessThan(ivec4(0, 1, 2, 3), ivec4(count)));
}

vec4 coordinates(int stage) {
    int inputs = keyTexcoordInputs(stage);
    int outputs = keyTexcoordOutputs(stage);
    vec4 c = keepFirst(sourceCoordinates(keyTexcoordSource(stage)), inputs);
    if (keyTexcoordTransform(stage) != 0) {
        // The 1 comes right after the last component, so a 2D translation is in the matrix's third row.
        c = uTextureMatrix[stage] * mix(c, vec4(1.0), equal(ivec4(0, 1, 2, 3), ivec4(inputs == 0 ? 4 : inputs)));
    }
    float last = outputs == 1 ? c.x : outputs == 2 ? c.y : outputs == 3 ? c.z : c.w;
    c = keepFirst(c, outputs);
    return keyTexcoordDivisor(stage) != 0 ? vec4(c.xyz, last) : c;
}
