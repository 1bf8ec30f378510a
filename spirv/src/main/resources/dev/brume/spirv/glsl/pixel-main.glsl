// The pixel stage of a draw: varyings in, then after shadePixel() the alpha test and fog, which is blended only here.

#define DECLARE_TARGET(n) layout(location = n) out vec4 target##n;
EACH_TARGET(DECLARE_TARGET)

// Hardware compares whole numbers of 0 to 255, so the noise of interpolation cannot fail an EQUAL.
bool passesAlphaTest(float alpha) {
    float level = floor(clamp(alpha, 0.0, 1.0) * 255.0 + 0.5);
    float reference = uFogColor.w;
    // A D3DCMP less 1 has one bit each for "less", "equal" and "greater".
    return ((KEY_ALPHA_FUNC - 1) & (level < reference ? 1 : level == reference ? 2 : 4)) != 0;
}

#if MAY_FOG_SOURCE
float fogFactor() {
    float factor = 1.0;
#if PASSES_FOG
    factor = vFog;
#endif
#if MAY_GENERIC
    vec2 vFogValues = uintBitsToFloat(vFlatRest.xy);
#endif
#if PASSES_FOG_VALUES
    if (KEY_FOG_SOURCE >= FOG_TABLE_Z) {
        // gl_FragCoord.w is 1 / w. Multiplying by it undoes the perspective correction, as Z is linear on the screen.
        factor = fogFormula(vFogValues, KEY_FOG_SOURCE == FOG_TABLE_Z ? factor * gl_FragCoord.w : 1.0 / gl_FragCoord.w);
    }
#endif
    return clampFog(factor);
}
#endif

#if MAY_POINTS
#define LOAD_TEXCOORD(n) psTexcoord[n] = unshifted(KEY_POINT_SPRITE != 0 ? vec4(gl_PointCoord, 0.0, 1.0) : vTexcoord##n);
#else
#define LOAD_TEXCOORD(n) psTexcoord[n] = unshifted(vTexcoord##n);
#endif
#define STORE_TARGET(n) target##n = psOutput[n];

void main() {
    psColor[0] = unshifted(vDiffuse);
#if MAY_SPECULAR_READ
    psColor[1] = unshifted(vSpecular);
#endif
#if MAY_GENERIC
    if (KEY_FLAT_SHADING != 0) {
        psColor = vec4[](vFlatDiffuse, vec4(unpackHalf2x16(vFlatRest.z), unpackHalf2x16(vFlatRest.w)));
    }
#endif
    psTexcoord = vec4[](vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0));
    EACH_TEXCOORD(LOAD_TEXCOORD)
    shadePixel();

#if MAY_ALPHA_FUNC
    if (KEY_ALPHA_FUNC != 0 && !passesAlphaTest(psOutput[0].a)) {
        discard;
    }
#endif
#if MAY_FOG_SOURCE
    if (KEY_FOG_SOURCE != FOG_NONE) {
        psOutput[0].rgb = mix(uFogColor.rgb, psOutput[0].rgb, fogFactor());
    }
#endif
    EACH_TARGET(STORE_TARGET)
}
