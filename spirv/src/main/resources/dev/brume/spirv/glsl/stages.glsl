// The texture stage cascade. The device has already cut it at the stage that ends it.

vec4 current;
vec4 temp = vec4(0.0);
// What a stage hands to the next: a bump's offset and luminance, and which channels PREMODULATE asked for.
vec2 bumpOffset = vec2(0.0);
float bumpLuminance = 1.0;
bvec2 premodulate = bvec2(false);

vec4 argument(int stage, int code, vec4 texel) {
    int source = code & D3DTA_SELECTMASK;
    vec4 value = psColor[0];
    value = source == D3DTA_CURRENT ? mix(current, current * texel, premodulate.xxxy) : value;
    value = source == D3DTA_TEXTURE ? texel : value;
    value = source == D3DTA_TFACTOR ? uTextureFactor : value;
    value = source == D3DTA_SPECULAR ? psColor[1] : value;
    value = source == D3DTA_TEMP ? temp : value;
    value = source == D3DTA_CONSTANT ? uStageConstant[stage] : value;
    value = (code & D3DTA_COMPLEMENT) != 0 ? 1.0 - value : value;
    return (code & D3DTA_ALPHAREPLICATE) != 0 ? value.aaaa : value;
}

vec4 operation(int op, vec4 arg0, vec4 arg1, vec4 arg2, vec4 texel, vec4 unchanged) {
    switch (op) {
        case D3DTOP_SELECTARG1:
        case D3DTOP_PREMODULATE: return arg1;
        case D3DTOP_MODULATE: return arg1 * arg2;
        case D3DTOP_MODULATE2X: return arg1 * arg2 * 2.0;
        case D3DTOP_MODULATE4X: return arg1 * arg2 * 4.0;
        case D3DTOP_ADD: return arg1 + arg2;
        case D3DTOP_ADDSIGNED: return arg1 + arg2 - 0.5;
        case D3DTOP_ADDSIGNED2X: return (arg1 + arg2 - 0.5) * 2.0;
        case D3DTOP_SUBTRACT: return arg1 - arg2;
        case D3DTOP_ADDSMOOTH: return arg1 + arg2 * (1.0 - arg1);
        case D3DTOP_BLENDDIFFUSEALPHA: return mix(arg2, arg1, psColor[0].a);
        case D3DTOP_BLENDTEXTUREALPHA: return mix(arg2, arg1, texel.a);
        case D3DTOP_BLENDFACTORALPHA: return mix(arg2, arg1, uTextureFactor.a);
        case D3DTOP_BLENDTEXTUREALPHAPM: return arg1 + arg2 * (1.0 - texel.a);
        case D3DTOP_BLENDCURRENTALPHA: return mix(arg2, arg1, current.a);
        case D3DTOP_MODULATEALPHA_ADDCOLOR: return arg1 + arg1.a * arg2;
        case D3DTOP_MODULATECOLOR_ADDALPHA: return arg1 * arg2 + arg1.a;
        case D3DTOP_MODULATEINVALPHA_ADDCOLOR: return arg1 + (1.0 - arg1.a) * arg2;
        case D3DTOP_MODULATEINVCOLOR_ADDALPHA: return (1.0 - arg1) * arg2 + arg1.a;
        case D3DTOP_DOTPRODUCT3: return vec4(4.0 * dot(arg1.rgb - 0.5, arg2.rgb - 0.5));
        case D3DTOP_MULTIPLYADD: return arg0 + arg1 * arg2;
        case D3DTOP_LERP: return mix(arg2, arg1, arg0);
        default: return unchanged;
    }
}

vec4 stageCoordinates(int stage) {
    vec4 c = psTexcoord[stage];
    c = keyProjected(stage) != 0 ? projectStage(c) : c;
    c.xy += stage > 0 ? bumpOffset : vec2(0.0);
    return c;
}

void runStage(int stage, vec4 sampled) {
    vec4 texel = sampled * bumpLuminance;
    int colorOp = keyColorOp(stage);
    int alphaOp = keyAlphaOp(stage);
    bool toTemp = keyResultInTemp(stage) != 0;
    vec4 unchanged = toTemp ? temp : current;
    vec4 color = operation(colorOp, argument(stage, keyColorArg0(stage), texel),
            argument(stage, keyColorArg1(stage), texel), argument(stage, keyColorArg2(stage), texel), texel, unchanged);
    vec4 alpha = operation(alphaOp, argument(stage, keyAlphaArg0(stage), texel),
            argument(stage, keyAlphaArg1(stage), texel), argument(stage, keyAlphaArg2(stage), texel), texel, unchanged);
    vec4 result = clamp(vec4(color.rgb, colorOp == D3DTOP_DOTPRODUCT3 ? color.a : alpha.a), 0.0, 1.0);
    temp = toTemp ? result : temp;
    current = toTemp ? current : result;

    vec4 m = uBumpMatrix[stage];
    bool bumps = colorOp == D3DTOP_BUMPENVMAP || colorOp == D3DTOP_BUMPENVMAPLUMINANCE;
    bumpOffset = bumps ? m.xy * texel.x + m.zw * texel.y : vec2(0.0);
    float luminance = clamp(texel.z * uBumpLuminance[stage].x + uBumpLuminance[stage].y, 0.0, 1.0);
    bumpLuminance = colorOp == D3DTOP_BUMPENVMAPLUMINANCE ? luminance : 1.0;
    premodulate = bvec2(colorOp == D3DTOP_PREMODULATE, alphaOp == D3DTOP_PREMODULATE);
}

#if WIDE
// A loop, as a driver compiles one stage far sooner than eight.
#define SAMPLE_STAGE(n) case n: texel = sample##n(c); break;
void runStages() {
    for (int stage = 0; stage < KEY_STAGE_COUNT; stage++) {
        vec4 c = stageCoordinates(stage);
        vec4 texel = NO_TEXEL;
        switch (stage) {
            EACH_STAGE(SAMPLE_STAGE)
        }
        runStage(stage, texel);
    }
}
#else
#define RUN_STAGE(n) runStage(n, keySamplerType(n) != 0 ? sample##n(stageCoordinates(n)) : NO_TEXEL);
void runStages() {
    EACH_STAGE(RUN_STAGE)
}
#endif

void shadePixel() {
    current = psColor[0];
    runStages();
    if (KEY_SPECULAR_ADD != 0) {
        current.rgb = min(current.rgb + psColor[1].rgb, 1.0);
    }
    psOutput[0] = current;
}
