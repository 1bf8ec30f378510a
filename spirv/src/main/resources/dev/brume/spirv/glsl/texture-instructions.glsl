// The addressing of ps_1_x, whose texture instructions each belong to the stage of their destination's number.

// The products of the texm3x2pad and texm3x3pad instructions, by stage.
vec4 padRows = vec4(0.0);

// What ps_1_x makes of a constant.
vec4 toUnitRange(vec4 c) { return clamp(c, -1.0, 1.0); }

// The modifiers _dz and _dw, and the depth of texdepth and texm3x2depth: a divisor of 0 gives 1.
vec4 divideBy(vec4 c, float divisor) { return divisor == 0.0 ? vec4(1.0) : c / divisor; }
vec4 divideByZ(vec4 c) { return divideBy(c, c.z); }
vec4 divideByW(vec4 c) { return divideBy(c, c.w); }
vec4 depthOf(vec4 c) { return divideBy(c.xxxx, c.y); }

vec4 stageCoordinates(int stage) {
    return keyProjected(stage) != 0 ? projectStage(psTexcoord[stage]) : psTexcoord[stage];
}

vec4 coordinatesAsColor(int stage) { return vec4(saturate(psTexcoord[stage]).xyz, 1.0); }

vec4 opBem(int stage, vec4 c, vec4 bump) {
    vec4 m = uBumpMatrix[stage];
    return vec4(c.xy + m.xy * bump.x + m.zw * bump.y, c.zw);
}

float luminance(int stage, vec4 bump) {
    return clamp(bump.z * uBumpLuminance[stage].x + uBumpLuminance[stage].y, 0.0, 1.0);
}

float rowProduct(int stage, vec4 v) { return dot3(psTexcoord[stage], v); }
vec4 product3x1(int stage, vec4 v) { return vec4(rowProduct(stage, v), 0.0, 0.0, 1.0); }
vec4 product3x2(int stage, vec4 v) { return vec4(padRows[stage - 1], rowProduct(stage, v), 0.0, 1.0); }
vec4 product3x3(int stage, vec4 v) { return vec4(padRows[stage - 2], padRows[stage - 1], rowProduct(stage, v), 1.0); }

vec4 reflection(vec4 normal, vec4 eye) {
    return opMul(opMul(2.0 * opDp3(normal, eye), opRcp(opDp3(normal, normal))), normal) - eye;
}

// Where texm3x3vspec finds its eye ray.
vec4 eyeRay(int stage) { return vec4(psTexcoord[stage - 2].w, psTexcoord[stage - 1].w, psTexcoord[stage].w, 0.0); }
