// The fog formulas, for both stages. The factor is the share of the surface colour that survives.

// values holds the end and 1 / (end - start), or the density. The device has folded start == end into the scale.
float fogFormula(vec2 values, float d) {
    if (KEY_FOG_FORMULA == D3DFOG_LINEAR) {
        return (values.x - d) * values.y;
    }
    float thickness = values.x * d;
    return exp(KEY_FOG_FORMULA == D3DFOG_EXP ? -thickness : -thickness * thickness);
}

// Unlike clamp(), this is defined for NaN, which is clear.
float clampFog(float factor) {
    return factor < 1.0 ? max(factor, 0.0) : 1.0;
}
