package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.internal.key.Attribute;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.state.StateStore;
import org.jspecify.annotations.Nullable;

/** Reduces the texture stages to their canonical key, and finds what the pixel stage reads. */
final class StageRules {
    private static final int ARG0 = 1;
    private static final int ARG1 = 2;
    private static final int ARG2 = 4;
    private static final int COMMUTATIVE = 1 << D3DTOP_MODULATE
            | 1 << D3DTOP_MODULATE2X
            | 1 << D3DTOP_MODULATE4X
            | 1 << D3DTOP_ADD
            | 1 << D3DTOP_ADDSIGNED
            | 1 << D3DTOP_ADDSIGNED2X
            | 1 << D3DTOP_DOTPRODUCT3
            | 1 << D3DTOP_MULTIPLYADD;
    private static final int BUMPING = 1 << D3DTOP_BUMPENVMAP | 1 << D3DTOP_BUMPENVMAPLUMINANCE;
    private static final int READING_TEXTURE =
            BUMPING | 1 << D3DTOP_BLENDTEXTUREALPHA | 1 << D3DTOP_BLENDTEXTUREALPHAPM;

    /** The pixel stage's samplers that are read. */
    int samplerMask;

    private final StateStore state;
    private final Operation color = new Operation(
            D3DTSS_COLOROP,
            D3DTSS_COLORARG0,
            KeyField.COLOR_OP,
            KeyField.COLOR_ARG0,
            KeyField.COLOR_ARG1,
            KeyField.COLOR_ARG2);
    private final Operation alpha = new Operation(
            D3DTSS_ALPHAOP,
            D3DTSS_ALPHAARG0,
            KeyField.ALPHA_OP,
            KeyField.ALPHA_ARG0,
            KeyField.ALPHA_ARG1,
            KeyField.ALPHA_ARG2);

    StageRules(StateStore state) {
        this.state = state;
    }

    void writeKey(KeyBuilder key, @Nullable ShaderCode pixelShader, VertexInput input) {
        key.clear(KeyField.STAGE_COUNT, KeyField.RESULT_IN_TEMP);
        if (pixelShader != null) {
            samplerMask = pixelShader.usage().samplerMask();
            key.set(KeyField.TEXCOORDS, pixelShader.usage().texcoordMask());
            key.set(KeyField.SPECULAR_READ, true).set(KeyField.SPECULAR_ADD, false);
            return;
        }
        boolean readsSpecular = writeStages(key);
        boolean hasSpecular = input.shader != null
                || input.has(Attribute.SPECULAR)
                || (input.isFixedTransform() && state.isOn(D3DRS_LIGHTING));
        boolean addsSpecular = state.isOn(D3DRS_SPECULARENABLE) && hasSpecular;
        key.set(KeyField.TEXCOORDS, samplerMask);
        key.set(KeyField.SPECULAR_READ, readsSpecular || addsSpecular).set(KeyField.SPECULAR_ADD, addsSpecular);
    }

    /** Writes the stages up to the one that ends the cascade, and returns whether any reads the specular colour. */
    private boolean writeStages(KeyBuilder key) {
        samplerMask = 0;
        boolean readsSpecular = false;
        boolean premodulated = false;
        for (int stage = 0;
                stage < PipelineKey.STAGES && state.stage(stage, D3DTSS_COLOROP) != D3DTOP_DISABLE;
                stage++) {
            boolean textured = state.textureShape(stage) != null;
            boolean toTemp = state.stage(stage, D3DTSS_RESULTARG) == D3DTA_TEMP;
            color.load(stage, toTemp, premodulated);
            if (!textured && color.reads(D3DTA_TEXTURE)) {
                break;
            }
            alpha.load(stage, toTemp, premodulated);
            // Without a texture, an alpha operation on it leaves alpha alone. So does a stage that bumps, and a dot
            // product overwrites alpha.
            if ((!textured && alpha.reads(D3DTA_TEXTURE))
                    || color.op == D3DTOP_DOTPRODUCT3
                    || color.isIn(BUMPING)
                    || alpha.isIn(BUMPING)) {
                alpha.keep();
            }
            if (textured && (premodulated || color.readsTexture() || alpha.readsTexture())) {
                samplerMask |= 1 << stage;
            }
            readsSpecular |= color.reads(D3DTA_SPECULAR) || alpha.reads(D3DTA_SPECULAR);
            premodulated = color.op == D3DTOP_PREMODULATE || alpha.op == D3DTOP_PREMODULATE;
            if (color.op != 0 || alpha.op != 0) {
                color.write(key, stage);
                alpha.write(key, stage);
                key.set(KeyField.RESULT_IN_TEMP, stage, toTemp).set(KeyField.STAGE_COUNT, stage + 1);
            }
        }
        // Stages at the end that change nothing were left out.
        samplerMask &= (1 << key.get(KeyField.STAGE_COUNT)) - 1;
        return readsSpecular;
    }

    /** The colour half or the alpha half of a stage. Arguments that it does not read are 0. */
    private final class Operation {
        private final int opState;
        private final int arg0State;
        private final KeyField[] fields;
        private int op;
        private int arg0;
        private int arg1;
        private int arg2;

        Operation(int opState, int arg0State, KeyField... fields) {
            this.opState = opState;
            this.arg0State = arg0State;
            this.fields = fields;
        }

        void load(int stage, boolean toTemp, boolean premodulated) {
            op = state.stage(stage, opState);
            if (op == D3DTOP_PREMODULATE
                    && (stage + 1 == PipelineKey.STAGES || state.textureShape(stage + 1) == null)) {
                op = D3DTOP_SELECTARG1; // There is nothing to multiply by.
            }
            int used = argumentsOf(op);
            arg0 = (used & ARG0) != 0 ? argument(stage, arg0State) : 0;
            arg1 = (used & ARG1) != 0 ? argument(stage, opState + 1) : 0;
            arg2 = (used & ARG2) != 0 ? argument(stage, opState + 2) : 0;
            if (op == D3DTOP_SELECTARG2 || (isIn(COMMUTATIVE) && arg1 < arg2)) {
                int first = arg1;
                arg1 = arg2;
                arg2 = first;
                op = op == D3DTOP_SELECTARG2 ? D3DTOP_SELECTARG1 : op;
            }
            int unchanged = toTemp ? D3DTA_TEMP : stage == 0 ? D3DTA_DIFFUSE : D3DTA_CURRENT;
            if (op == D3DTOP_DISABLE || (op == D3DTOP_SELECTARG1 && arg1 == unchanged && !premodulated)) {
                keep();
            }
        }

        private int argument(int stage, int argumentState) {
            int argument = state.stage(stage, argumentState);
            if (stage == 0 && (argument & D3DTA_SELECTMASK) == D3DTA_CURRENT) {
                argument += D3DTA_DIFFUSE - D3DTA_CURRENT;
            }
            return opState == D3DTSS_ALPHAOP && op != D3DTOP_DOTPRODUCT3 ? argument & ~D3DTA_ALPHAREPLICATE : argument;
        }

        void keep() {
            op = 0;
            arg0 = 0;
            arg1 = 0;
            arg2 = 0;
        }

        boolean isIn(int operations) {
            return (operations >> op & 1) != 0;
        }

        /** Returns whether an argument is this source, which is not {@code DIFFUSE}. */
        boolean reads(int source) {
            return (arg0 & D3DTA_SELECTMASK) == source
                    || (arg1 & D3DTA_SELECTMASK) == source
                    || (arg2 & D3DTA_SELECTMASK) == source;
        }

        boolean readsTexture() {
            return reads(D3DTA_TEXTURE) || isIn(READING_TEXTURE);
        }

        void write(KeyBuilder key, int stage) {
            key.set(fields[0], stage, op)
                    .set(fields[1], stage, arg0)
                    .set(fields[2], stage, arg1)
                    .set(fields[3], stage, arg2);
        }
    }

    private static int argumentsOf(int op) {
        return switch (op) {
            case D3DTOP_DISABLE, D3DTOP_BUMPENVMAP, D3DTOP_BUMPENVMAPLUMINANCE -> 0;
            case D3DTOP_SELECTARG1, D3DTOP_PREMODULATE -> ARG1;
            case D3DTOP_SELECTARG2 -> ARG2;
            case D3DTOP_MULTIPLYADD, D3DTOP_LERP -> ARG0 | ARG1 | ARG2;
            default -> ARG1 | ARG2;
        };
    }
}
