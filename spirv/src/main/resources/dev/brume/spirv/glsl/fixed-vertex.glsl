// The fixed-function vertex stage.

float vertexFog() {
    if (KEY_FOG_SOURCE == FOG_VERTEX || KEY_FOG_SOURCE == FOG_RANGE) {
        // Not clamped here: the pixel stage clamps, after interpolation.
        return fogFormula(fogValues(), KEY_FOG_SOURCE == FOG_RANGE ? length(eyePosition.xyz) : abs(eyePosition.z));
    }
    return hasInput(ATTRIBUTE_FOG) ? vsInput[ATTRIBUTE_FOG].x : clamp(vsColor[1].a, 0.0, 1.0);
}

float pointSize() {
    float size = hasInput(ATTRIBUTE_POINT_SIZE) ? vsInput[ATTRIBUTE_POINT_SIZE].x : uPointSize.x;
    if (KEY_POINT_SCALE != 0) {
        float d = length(eyePosition.xyz);
        size *= uPointSize.w * inversesqrt(max(dot(uPointScale.xyz, vec3(1.0, d, d * d)), 1e-30));
    }
    return size;
}

#define MAKE_TEXCOORD(n) vsTexcoord[n] = coordinates(n);

void shadeVertex() {
    vsColor[0] = hasInput(ATTRIBUTE_DIFFUSE) ? vsInput[ATTRIBUTE_DIFFUSE] : vec4(1.0);
    vsColor[1] = hasInput(ATTRIBUTE_SPECULAR) ? vsInput[ATTRIBUTE_SPECULAR] : vec4(0.0);
    if (KEY_VERTEX_KIND == KIND_SCREEN) {
        vsPosition = fromScreen(vsInput[ATTRIBUTE_POSITION]);
    } else {
        toEyeSpace();
        vsPosition = transformPoint(uProjection, eyePosition);
    }
#if MAY_LIGHTING
    if (KEY_LIGHTING != 0) {
        light();
    }
#endif
    EACH_TEXCOORD(MAKE_TEXCOORD)
    vsFog = vertexFog();
#if MAY_POINTS
    vsPointSize = pointSize();
#endif
}
