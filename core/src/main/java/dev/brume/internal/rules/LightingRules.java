package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.Light;
import dev.brume.internal.Warnings;
import dev.brume.internal.key.Attribute;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import dev.brume.internal.state.Lights;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** Chooses the lights that shine, and writes lighting's part of the key and its uniform block. */
final class LightingRules {
    private static final int[] MATERIAL_SOURCES = {
        D3DRS_DIFFUSEMATERIALSOURCE,
        D3DRS_AMBIENTMATERIALSOURCE,
        D3DRS_SPECULARMATERIALSOURCE,
        D3DRS_EMISSIVEMATERIALSOURCE
    };
    private static final String TOO_MANY = "too many lights";

    private final Warnings warnings;
    private final StateStore state;
    private final Light[] enabled = new Light[PipelineKey.LIGHTS];
    private final Light[] shining = new Light[PipelineKey.LIGHTS];
    private final Matrix4f view = new Matrix4f();
    private final float[] floats = new float[Slots.MATRIX];
    private final Vector3f vector = new Vector3f();
    private int count;

    LightingRules(StateStore state, Warnings warnings) {
        this.state = state;
        this.warnings = warnings;
    }

    void writeKey(KeyBuilder key, VertexInput input, boolean coordinatesReadNormal) {
        key.clear(KeyField.NORMALIZE, KeyField.LIGHT_TYPE);
        boolean lit = input.isFixedTransform() && state.isOn(D3DRS_LIGHTING);
        count = 0;
        if (lit) {
            chooseLights();
            boolean highlights = state.isOn(D3DRS_SPECULARENABLE);
            key.set(KeyField.LIGHTING, true)
                    .set(KeyField.HIGHLIGHTS, highlights)
                    .set(KeyField.LIGHT_COUNT, count);
            key.set(KeyField.LOCAL_VIEWER, highlights && count > 0 && state.isOn(D3DRS_LOCALVIEWER));
            for (int i = 0; i < count; i++) {
                key.set(KeyField.LIGHT_TYPE, i, shining[i].type);
            }
            for (int i = 0; i < MATERIAL_SOURCES.length; i++) {
                boolean used = highlights || MATERIAL_SOURCES[i] != D3DRS_SPECULARMATERIALSOURCE;
                key.set(
                        KeyField.MATERIAL_SOURCE,
                        i,
                        used ? source(state.render(MATERIAL_SOURCES[i]), input) : D3DMCS_MATERIAL);
            }
        }
        boolean readsNormal =
                input.isFixedTransform() && input.has(Attribute.NORMAL) && (count > 0 || coordinatesReadNormal);
        key.set(KeyField.NORMALIZE, readsNormal && state.isOn(D3DRS_NORMALIZENORMALS));
    }

    /** The material stands in for a colour that the vertex lacks. */
    private int source(int wanted, VertexInput input) {
        boolean there = input.has(wanted == D3DMCS_COLOR1 ? Attribute.DIFFUSE : Attribute.SPECULAR);
        return there && state.isOn(D3DRS_COLORVERTEX) ? wanted : D3DMCS_MATERIAL;
    }

    /** Takes the first eight that are on, and sorts them by type so that their indices do not reach the key. */
    private void chooseLights() {
        Lights lights = state.lights();
        int found = 0;
        for (int i = 0; i < lights.size(); i++) {
            if (lights.get(i).enabled && found < enabled.length) {
                enabled[found++] = lights.get(i).light;
            } else if (lights.get(i).enabled && warnings.isNew(TOO_MANY)) {
                warnings.once(
                        TOO_MANY,
                        "lightEnable: light " + lights.get(i).index
                                + " does not shine, as 8 others are on; switch some off");
            }
        }
        for (int type = D3DLIGHT_POINT; type <= D3DLIGHT_DIRECTIONAL; type++) {
            for (int i = 0; i < found; i++) {
                if (enabled[i].type == type) {
                    shining[count++] = enabled[i];
                }
            }
        }
    }

    void writeValues(UniformWriter out) {
        out.begin(UniformBlock.LIGHTING);

        state.matrix(Slots.VIEW, floats);
        // Setting it from an array would make JOML load its memory helpers, which delays the first frame.
        float[] m = floats;
        view.set(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7], m[8], m[9], m[10], m[11], m[12], m[13], m[14], m[15]);
        for (int i = 0; i < count; i++) {
            Light light = shining[i];
            boolean spot = light.type == D3DLIGHT_SPOT;
            out.vector(
                    Uniform.LIGHT_DIFFUSE,
                    i,
                    light.diffuse.x,
                    light.diffuse.y,
                    light.diffuse.z,
                    spot ? (float) Math.cos(light.theta / 2) : 1);
            out.vector(
                    Uniform.LIGHT_SPECULAR,
                    i,
                    light.specular.x,
                    light.specular.y,
                    light.specular.z,
                    spot ? (float) Math.cos(light.phi / 2) : 1);
            out.vector(Uniform.LIGHT_AMBIENT, i, light.ambient.x, light.ambient.y, light.ambient.z, 0);
            out.vector(Uniform.LIGHT_ATTENUATION, i, light.attenuation0, light.attenuation1, light.attenuation2, 0);
            view.transformPosition(light.position, vector);
            out.vector(Uniform.LIGHT_POSITION, i, vector.x, vector.y, vector.z, light.range);
            float length = view.transformDirection(light.direction, vector).length();
            vector.mul(length > 0 ? -1 / length : 0);
            out.vector(Uniform.LIGHT_AXIS, i, vector.x, vector.y, vector.z, light.falloff);
        }
        out.commit();
    }

    void writeMaterial(UniformWriter out) {
        out.beginPart(UniformBlock.OBJECT);
        out.slots(Uniform.MATERIAL, 0, Slots.MATERIAL, Slots.MATERIAL_POWER - Slots.MATERIAL);
        out.color(Uniform.AMBIENT, 0, state.render(D3DRS_AMBIENT), state.getFloat(Slots.MATERIAL_POWER));
        out.commitPart(Uniform.MATERIAL.offset(0), Uniform.AMBIENT.offset(1));
    }
}
