package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.VertexElement;
import dev.brume.internal.key.Attribute;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.TextureType;
import dev.brume.internal.resource.ElementTypes;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import org.jspecify.annotations.Nullable;

/** Writes how each texture coordinate that the pixel stage reads is chosen, transformed and projected. */
final class TexcoordRules {
    private static final int GENERATOR_SHIFT = 16;
    private static final int LAST_SET = PipelineKey.STAGES - 1;
    private static final int GENERATED_COMPONENTS = 3;

    private TexcoordRules() {}

    /** Returns whether a coordinate is generated from the normal. */
    static boolean writeKey(KeyBuilder key, StateStore state, VertexInput input, @Nullable ShaderCode pixelShader) {
        key.clear(KeyField.TEXCOORD_SOURCE, KeyField.TEXCOORD_DIVISOR).clear(KeyField.PROJECTED, KeyField.PROJECTED);
        // From ps_1_4 on, the instruction says whether to project.
        boolean flagProjects = pixelShader == null || (pixelShader.major() == 1 && pixelShader.minor() < 4);
        boolean readsNormal = false;
        for (int rest = key.get(KeyField.TEXCOORDS); rest != 0; rest &= rest - 1) {
            int stage = Integer.numberOfTrailingZeros(rest);
            int flags = state.stage(stage, D3DTSS_TEXTURETRANSFORMFLAGS);
            // Stray bits void the count, but not this flag.
            int given = state.get(Slots.stage(stage, D3DTSS_TEXTURETRANSFORMFLAGS));
            boolean projected = (given & D3DTTFF_PROJECTED) != 0 && state.textureShape(stage) != TextureType.CUBE;
            if (input.shader == null) {
                int choice = state.stage(stage, D3DTSS_TEXCOORDINDEX);
                int generator = input.pretransformed ? D3DTSS_TCI_PASSTHRU : choice & ~LAST_SET;
                readsNormal |= generator != D3DTSS_TCI_PASSTHRU && generator != D3DTSS_TCI_CAMERASPACEPOSITION;
                projected = writeCoordinate(
                        key,
                        stage,
                        input,
                        generator | choice & LAST_SET,
                        flags & ~D3DTTFF_PROJECTED,
                        projected && (flagProjects || !input.pretransformed));
            }
            key.set(KeyField.PROJECTED, stage, projected && flagProjects);
        }
        return readsNormal;
    }

    /** Returns whether the coordinate really is projected. */
    private static boolean writeCoordinate(
            KeyBuilder key, int stage, VertexInput input, int choice, int count, boolean projected) {
        int generator = choice >> GENERATOR_SHIFT;
        VertexElement element = input.elements[Attribute.TEXCOORD + (choice & LAST_SET)];
        int inputs =
                generator != 0 ? GENERATED_COMPONENTS : element == null ? 0 : ElementTypes.components(element.type());
        if (input.pretransformed && !projected) {
            // These arrive whole, with the 1 in w that fetching a shorter element gives.
            inputs = inputs == 0 ? 0 : Slots.VECTOR;
            count = D3DTTFF_DISABLE;
        }
        // Windows drivers treat COUNT1 like no transform at all.
        boolean counted = count >= D3DTTFF_COUNT2;
        boolean divides = projected && inputs > 0;
        key.set(
                KeyField.TEXCOORD_SOURCE,
                stage,
                generator != 0 ? LAST_SET + generator : element == null ? 0 : choice & LAST_SET);
        key.set(KeyField.TEXCOORD_INPUTS, stage, inputs)
                .set(KeyField.TEXCOORD_OUTPUTS, stage, counted ? count : inputs);
        key.set(KeyField.TEXCOORD_TRANSFORM, stage, counted && !input.pretransformed)
                .set(KeyField.TEXCOORD_DIVISOR, stage, divides);
        return divides;
    }
}
