// What shadePixel() reads and writes, whether it is the texture stages or a translated shader.

vec4 psColor[2] = vec4[](vec4(0.0), vec4(0.0));
vec4 psTexcoord[8];
vec4 psOutput[4] = vec4[](vec4(0.0), vec4(0.0), vec4(0.0), vec4(0.0));

// Takes an input back to the pixel's centre, where the geometry was shifted for one sample.
vec4 unshifted(vec4 v) {
#if MAY_SAMPLE_SHIFTED
    if (KEY_SAMPLE_SHIFTED != 0) {
        v += dFdx(v) * uSampleShift.x + dFdy(v) * uSampleShift.y;
    }
#endif
    return v;
}

// What D3DTTFF_PROJECTED does. A divisor of 0 gives the first texel.
vec4 projectStage(vec4 c) {
    return vec4(c.w == 0.0 ? vec3(0.0) : c.xyz / c.w, 1.0);
}
