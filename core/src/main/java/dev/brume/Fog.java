package dev.brume;

import static dev.brume.D3D9.*;

/**
 * The eight fog render states as one immutable value, for {@link DeviceState#setFog}.
 *
 * @param enabled {@code D3DRS_FOGENABLE}
 * @param vertexMode {@code D3DRS_FOGVERTEXMODE}
 * @param tableMode {@code D3DRS_FOGTABLEMODE}, which wins over the vertex mode
 * @param range {@code D3DRS_RANGEFOGENABLE}
 * @param start {@code D3DRS_FOGSTART}
 * @param end {@code D3DRS_FOGEND}
 * @param density {@code D3DRS_FOGDENSITY}
 * @param color {@code D3DRS_FOGCOLOR}
 */
public record Fog(
        boolean enabled,
        int vertexMode,
        int tableMode,
        boolean range,
        float start,
        float end,
        float density,
        int color) {
    /** Returns no fog: Direct3D's defaults. */
    public static Fog off() {
        return new Fog(false, D3DFOG_NONE, D3DFOG_NONE, false, 0, 1, 1, 0);
    }

    /** Returns fog whose factor the vertices supply: specular alpha, a {@code FOG} element or {@code oFog}. */
    public static Fog supplied() {
        return on(D3DFOG_NONE, D3DFOG_NONE, 0, 1, 1);
    }

    /** Returns fog worked out at each vertex that grows evenly between two eye distances. */
    public static Fog vertexLinear(float start, float end) {
        return on(D3DFOG_LINEAR, D3DFOG_NONE, start, end, 1);
    }

    /** Returns fog worked out at each vertex as {@code exp(-density * d)}. */
    public static Fog vertexExp(float density) {
        return on(D3DFOG_EXP, D3DFOG_NONE, 0, 1, density);
    }

    /** Returns fog worked out at each vertex as {@code exp(-(density * d)^2)}. */
    public static Fog vertexExp2(float density) {
        return on(D3DFOG_EXP2, D3DFOG_NONE, 0, 1, density);
    }

    /** Returns even fog worked out at each pixel: in eye units under a perspective projection, else in depth 0 to 1. */
    public static Fog tableLinear(float start, float end) {
        return on(D3DFOG_NONE, D3DFOG_LINEAR, start, end, 1);
    }

    /** Returns fog worked out at each pixel as {@code exp(-density * d)}. */
    public static Fog tableExp(float density) {
        return on(D3DFOG_NONE, D3DFOG_EXP, 0, 1, density);
    }

    /** Returns fog worked out at each pixel as {@code exp(-(density * d)^2)}. */
    public static Fog tableExp2(float density) {
        return on(D3DFOG_NONE, D3DFOG_EXP2, 0, 1, density);
    }

    private static Fog on(int vertexMode, int tableMode, float start, float end, float density) {
        return new Fog(true, vertexMode, tableMode, false, start, end, density, 0);
    }

    /** Returns a copy that measures true distance rather than depth. Only vertex fog can. */
    public Fog rangeBased() {
        return new Fog(enabled, vertexMode, tableMode, true, start, end, density, color);
    }

    /** Returns a copy with this ARGB colour, whose alpha is unused. */
    public Fog color(int argb) {
        return new Fog(enabled, vertexMode, tableMode, range, start, end, density, argb);
    }
}
