// The vertex stage of a draw: attributes in, Direct3D's conventions to Vulkan's, varyings out.

#define DECLARE_ATTRIBUTE(n) layout(location = n) in vec4 attribute##n;
EACH_ATTRIBUTE(DECLARE_ATTRIBUTE)

#define WRITES_CLIP_DISTANCES (MAY_CLIP_PLANES != 0 && HAS_CLIP_DISTANCES)
out gl_PerVertex {
    invariant vec4 gl_Position;
#if MAY_POINTS
    float gl_PointSize;
#endif
#if WRITES_CLIP_DISTANCES
    float gl_ClipDistance[MAY_CLIP_PLANES];
#endif
};

// Adds the depth bias that the rasteriser cannot. It never pushes a vertex out of the clip volume.
float clipDepth(float z, float w) {
    precise float biased = z + uDepthRange.z * w;
    if (KEY_UNCLIPPED_DEPTH == 1) {
        return 0.0;
    }
    return KEY_UNCLIPPED_DEPTH == 2 || (z >= 0.0 && z <= w) ? min(max(biased, 0.0), w) : biased;
}

#define LOAD_ATTRIBUTE(n) vsInput[n] = attribute##n;
#define STORE_TEXCOORD(n) vTexcoord##n = vsTexcoord[n];
#define STORE_DISTANCE(n) gl_ClipDistance[n] = n < KEY_CLIP_PLANES ? dot(eyePosition, uClipPlane[n]) : 0.0;

void main() {
    resetRegisters();
    EACH_ATTRIBUTE(LOAD_ATTRIBUTE)
    runVertexStage();

    vec4 p = vsPosition;
    precise vec2 shifted = vec2(p.x, -p.y) + uPixelShift.xy * p.w;
    gl_Position = vec4(shifted, clipDepth(p.z, p.w), p.w);
#if MAY_POINTS
    float size = min(max(vsPointSize, uPointSize.y), uPointSize.z);
    gl_PointSize = size;
    // Vulkan would draw one pixel for a size of 0, so such a point leaves the clip volume.
    if (KEY_POINTS != 0 && KEY_FILL_MODE == 0 && size < 1e-30) {
        gl_Position = vec4(0.0, 0.0, -1.0, 1.0);
    }
#endif
#if WRITES_CLIP_DISTANCES
    EACH_CLIP_PLANE(STORE_DISTANCE)
#endif

    vDiffuse = vsColor[0];
#if MAY_SPECULAR_READ
    vSpecular = vsColor[1];
#endif
#if MAY_GENERIC
    vFlatDiffuse = vsColor[0];
    vFlatRest = uvec4(floatBitsToUint(fogValues()), packHalf2x16(vsColor[1].rg), packHalf2x16(vsColor[1].ba));
#elif PASSES_FOG_VALUES
    vFogValues = fogValues();
#endif
    linkVaryings();
    EACH_TEXCOORD(STORE_TEXCOORD)
#if PASSES_FOG
    vFog = KEY_FOG_SOURCE == FOG_TABLE_Z ? uDepthRange.x * p.w + uDepthRange.y * p.z : vsFog;
#endif
}
