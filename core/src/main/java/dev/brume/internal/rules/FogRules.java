package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.FogSource;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.resource.Shader;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;

/** The one place where the fog states become a source, a formula and the formula's two values. */
public final class FogRules {
    private static final int[] PROJECTION_LAST_COLUMN = {3, 7, 11, 15};

    /** The end, or the density. */
    private float first;
    /** Under {@code LINEAR}, what multiplies the distance to the end. */
    private float second;

    private final StateStore state;
    private final boolean forceW;

    FogRules(StateStore state, boolean forceW) {
        this.state = state;
        this.forceW = forceW;
    }

    /** Returns the source for vertices that the fixed function does or does not transform. */
    public FogSource source(boolean fixedTransform) {
        if (!state.isOn(D3DRS_FOGENABLE) || isPixelShader3()) {
            return FogSource.NONE;
        }
        if (state.isOn(D3DRS_FOGTABLEMODE)) {
            return isAffineProjection() && !forceW ? FogSource.TABLE_Z : FogSource.TABLE_W;
        }
        return vertexSource(fixedTransform);
    }

    /** Returns the source if there were no table fog, which is what {@code ProcessVertices} uses. */
    public FogSource vertexSource(boolean fixedTransform) {
        if (!fixedTransform || !state.isOn(D3DRS_FOGVERTEXMODE)) {
            return FogSource.SUPPLIED;
        }
        return state.isOn(D3DRS_RANGEFOGENABLE) ? FogSource.RANGE : FogSource.VERTEX;
    }

    public int formula(FogSource source) {
        if (source == FogSource.NONE || source == FogSource.SUPPLIED) {
            return D3DFOG_NONE;
        }
        return state.render(isTable(source) ? D3DRS_FOGTABLEMODE : D3DRS_FOGVERTEXMODE);
    }

    public static boolean isTable(FogSource source) {
        return source == FogSource.TABLE_Z || source == FogSource.TABLE_W;
    }

    boolean isPixelShader3() {
        ShaderCode shader = Shader.bound(state, Slots.PIXEL_SHADER);
        return shader != null && shader.major() >= 3;
    }

    /** Windows compares exactly, and reads this matrix even for vertices that never pass through it. */
    public boolean isAffineProjection() {
        for (int entry : PROJECTION_LAST_COLUMN) {
            if (state.getFloat(Slots.PROJECTION + entry) != (entry == Slots.MATRIX - 1 ? 1 : 0)) {
                return false;
            }
        }
        return true;
    }

    void writeKey(KeyBuilder key, FogSource source) {
        int formula = formula(source);
        key.set(KeyField.FOG_SOURCE, source.ordinal()).set(KeyField.FOG_FORMULA, formula);
        if (formula != D3DFOG_LINEAR) {
            first = formula == D3DFOG_NONE ? 0 : state.getFloat(D3DRS_FOGDENSITY);
            second = 0;
            return;
        }
        float start = state.getFloat(D3DRS_FOGSTART);
        first = state.getFloat(D3DRS_FOGEND);
        // With start == end, table fog is a step at the end and vertex fog is total. Both are values, not variants.
        second = start != first ? 1 / (first - start) : isTable(source) ? Float.MAX_VALUE : 0;
    }

    public float first() {
        return first;
    }

    public float second() {
        return second;
    }
}
