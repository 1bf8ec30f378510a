package dev.brume.internal.explain;

import static dev.brume.D3D9.*;

import dev.brume.Explanation;
import dev.brume.FogSource;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.resource.Declaration;
import dev.brume.internal.resource.Shader;
import dev.brume.internal.rules.FogRules;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateSpec;
import dev.brume.internal.state.StateStore;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts into words what {@link FogRules} makes of the current state, and finds state that does not do what it seems to. */
public final class Explainer {
    /** Below this, float bits are a denormal: no program means that, but every small integer is one. */
    private static final int SMALLEST_NORMAL = Float.floatToRawIntBits(Float.MIN_NORMAL);

    /** An exponent below this leaves the far plane under a twentieth fogged. */
    private static final float FAINT_THICKNESS = 0.05f;

    private final StateStore state;
    private final FogRules rules;
    private final @Nullable Declaration layout;
    private final @Nullable ShaderCode shader;
    private final boolean pretransformed;
    private final FogSource source;
    private final List<Explanation.Finding> findings = new ArrayList<>();

    public Explainer(StateStore state, FogRules rules) {
        this.state = state;
        this.rules = rules;
        layout = state.bound(Slots.DECLARATION) instanceof Declaration declaration ? declaration : null;
        pretransformed = layout != null && layout.isPretransformed();
        shader = pretransformed ? null : Shader.bound(state, Slots.VERTEX_SHADER);
        source = rules.source(!pretransformed && shader == null);
    }

    public Explanation explain() {
        if (source == FogSource.NONE) {
            findWhyNone();
        } else {
            findIgnoredModes();
            findMissingFactor();
            findOddDistances();
            findThinDensity();
        }
        findOddValues();
        return new Explanation(source, rules.formula(source), reason(), findings);
    }

    private String reason() {
        return switch (source) {
            case NONE ->
                state.isOn(D3DRS_FOGENABLE)
                        ? "The pixel shader is ps_3_0, which gets no fog."
                        : "D3DRS_FOGENABLE is off.";
            case SUPPLIED ->
                "There is no table mode, and "
                        + (isFixedTransform() ? "no vertex mode" : "the vertices " + vertexKind())
                        + ", so the factor is " + suppliedFactor() + ".";
            case VERTEX ->
                "There is a vertex mode and no table mode, so the formula runs at each vertex on its eye depth.";
            case RANGE ->
                "There is a vertex mode with D3DRS_RANGEFOGENABLE and no table mode, so the formula runs at each vertex on its distance.";
            case TABLE_Z ->
                "There is a table mode, and the projection's last column is 0, 0, 0, 1, so the formula runs at each pixel on depth, 0 to 1.";
            case TABLE_W ->
                "There is a table mode, and "
                        + (rules.isAffineProjection() ? "W fog is forced" : "the projection is a perspective")
                        + ", so the formula runs at each pixel on " + (pretransformed ? "1 / rhw." : "clip w.");
        };
    }

    private boolean isFixedTransform() {
        return !pretransformed && shader == null;
    }

    private String vertexKind() {
        return pretransformed ? "are pre-transformed" : "come from a shader";
    }

    private String suppliedFactor() {
        if (shader != null) {
            return shader.usage().writesFog() ? "oFog" : "the alpha of oD1";
        }
        return has(D3DDECLUSAGE_FOG, 0) ? "the FOG element" : "specular alpha";
    }

    private boolean has(int usage, int index) {
        return layout != null && layout.find(usage, index) != null;
    }

    private void findWhyNone() {
        if (state.isOn(D3DRS_FOGENABLE)) {
            add(
                    "ps-3-0",
                    "D3DRS_FOGENABLE has no effect: Direct3D applies no fog after a ps_3_0 shader.",
                    "Blend the fog colour in the shader, or use ps_2_x.");
        } else if (state.isOn(D3DRS_FOGTABLEMODE) || state.isOn(D3DRS_FOGVERTEXMODE)) {
            add(
                    "fog-disabled",
                    "A fog mode is set, but D3DRS_FOGENABLE is off.",
                    "Set D3DRS_FOGENABLE if this draw should be fogged.");
        }
    }

    private void findIgnoredModes() {
        boolean table = FogRules.isTable(source);
        if (state.isOn(D3DRS_RANGEFOGENABLE) && source != FogSource.RANGE) {
            if (!isFixedTransform()) {
                add(
                        pretransformed ? "range-pretransformed" : "range-under-shader",
                        "D3DRS_RANGEFOGENABLE has no effect: the vertices " + vertexKind() + ".",
                        "Work out the factor from the distance yourself, and pass it in "
                                + (pretransformed ? "specular alpha." : "oFog."));
            } else if (table) {
                add(
                        "range-under-table",
                        "D3DRS_RANGEFOGENABLE has no effect under table fog.",
                        "Set D3DRS_FOGTABLEMODE to D3DFOG_NONE, and put the formula in D3DRS_FOGVERTEXMODE.");
            } else {
                add(
                        "range-without-mode",
                        "D3DRS_RANGEFOGENABLE has no effect without a vertex mode.",
                        "Set D3DRS_FOGVERTEXMODE.");
            }
        }
        if (state.isOn(D3DRS_FOGVERTEXMODE) && table) {
            add(
                    "vertex-mode-under-table",
                    "D3DRS_FOGVERTEXMODE has no effect, because the table mode wins.",
                    "Set D3DRS_FOGTABLEMODE to D3DFOG_NONE for vertex fog.");
        } else if (state.isOn(D3DRS_FOGVERTEXMODE) && source == FogSource.SUPPLIED) {
            add(
                    "vertex-mode-bypassed",
                    "D3DRS_FOGVERTEXMODE has no effect: the vertices " + vertexKind() + ".",
                    "Use D3DRS_FOGTABLEMODE, or supply the finished factor in " + suppliedFactor() + ".");
        }
    }

    private void findMissingFactor() {
        if (source != FogSource.SUPPLIED) {
            return;
        }
        boolean fromSpecular = shader == null && layout != null && !has(D3DDECLUSAGE_FOG, 0);
        String standIn = standInForSpecularAlpha();
        if (shader != null && !shader.usage().writesFog() && (shader.usage().colorMask() & 2) == 0) {
            add(
                    "no-fog-output",
                    "The vertex shader writes neither oFog nor oD1, so the factor is 0: everything has the fog colour.",
                    "Write oFog, set D3DRS_FOGTABLEMODE, or switch fog off for this draw.");
        } else if (fromSpecular && !has(D3DDECLUSAGE_COLOR, 1)) {
            add(
                    "no-specular",
                    "Fog comes from specular alpha, but the vertices have no specular colour, so the factor is "
                            + (standIn != null ? standIn + "." : "0: everything has the fog colour."),
                    "Add D3DFVF_SPECULAR with the factor in its alpha, set a fog mode, or switch fog off for this draw.");
        } else if (fromSpecular && standIn != null) {
            add(
                    "specular-replaced",
                    "Fog comes from specular alpha, but lighting replaces the vertices' own with " + standIn + ".",
                    "Set D3DRS_COLORVERTEX, and D3DRS_SPECULARMATERIALSOURCE to D3DMCS_COLOR2.");
        }
    }

    /** Returns what lighting puts in specular alpha, or null if that stays the vertex's own. */
    private @Nullable String standInForSpecularAlpha() {
        if (!isFixedTransform() || !state.isOn(D3DRS_LIGHTING) || !state.isOn(D3DRS_SPECULARENABLE)) {
            return null;
        }
        int from = state.isOn(D3DRS_COLORVERTEX) ? state.render(D3DRS_SPECULARMATERIALSOURCE) : D3DMCS_MATERIAL;
        if (from == D3DMCS_MATERIAL || !has(D3DDECLUSAGE_COLOR, from - D3DMCS_COLOR1)) {
            return "the material's specular alpha";
        }
        return from == D3DMCS_COLOR1 ? "the diffuse alpha" : null;
    }

    private void findThinDensity() {
        int formula = rules.formula(source);
        float density = state.getFloat(D3DRS_FOGDENSITY);
        float thickness = formula == D3DFOG_EXP ? density : density * density;
        if (source == FogSource.TABLE_Z && formula != D3DFOG_LINEAR && thickness > 0 && thickness < FAINT_THICKNESS) {
            add(
                    "eye-scale-under-z",
                    "Density " + density
                            + " looks meant for eye units, but Z fog measures depth from 0 to 1, so there is little or no fog.",
                    "Set a perspective D3DTS_PROJECTION, even for pre-transformed or shader vertices; or raise the density; or use forceWFog.");
        }
    }

    private void findOddDistances() {
        float start = state.getFloat(D3DRS_FOGSTART);
        float end = state.getFloat(D3DRS_FOGEND);
        if (rules.formula(source) != D3DFOG_LINEAR) {
            return;
        }
        if (start == end) {
            add(
                    "start-equals-end",
                    "D3DRS_FOGSTART and D3DRS_FOGEND are both " + end + ", so "
                            + (FogRules.isTable(source)
                                    ? "fog is a hard step there."
                                    : "everything has the fog colour."),
                    "Set the end beyond the start.");
        }
        if (source == FogSource.TABLE_Z && Math.max(start, end) > 1) {
            add(
                    "eye-scale-under-z",
                    "Start " + start + " and end " + end
                            + " look like eye units, but Z fog measures depth from 0 to 1, so there is little or no fog.",
                    "Set a perspective D3DTS_PROJECTION, even for pre-transformed or shader vertices; or give start and end in 0 to 1; or use forceWFog.");
        } else if (source == FogSource.TABLE_W && start < end && end <= 1) {
            add(
                    "depth-scale-under-w",
                    "Start " + start + " and end " + end
                            + " look like depths, but W fog measures eye units, so nearly everything has the fog colour.",
                    "Give start and end in eye units.");
        }
    }

    private void findOddValues() {
        for (int slot = 0; slot < Slots.NUMBERED; slot++) {
            StateSpec spec = state.spec(slot);
            int value = state.get(slot);
            if (spec != null && !spec.accepts(value)) {
                add(
                        "meaningless-value",
                        spec.name() + Slots.ownerOf(slot) + " is " + value + ", which draws as " + spec.fallback()
                                + ".",
                        "Use " + spec.expected() + ".");
            } else if (spec != null && spec.isFloat() && value != 0 && Math.abs((long) value) < SMALLEST_NORMAL) {
                add(
                        "integer-for-float",
                        spec.name() + Slots.ownerOf(slot) + " holds the integer " + value + ", which as float bits is "
                                + Float.intBitsToFloat(value) + ".",
                        "Pass " + value + "f, or Float.floatToRawIntBits(" + value + "f).");
            }
        }
    }

    private void add(String id, String problem, String fix) {
        findings.add(new Explanation.Finding(id, problem, fix));
    }
}
