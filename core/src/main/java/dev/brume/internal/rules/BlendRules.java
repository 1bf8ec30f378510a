package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.internal.Warnings;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.resource.Image;
import dev.brume.internal.resource.SurfaceResource;
import dev.brume.internal.state.StateStore;
import org.jspecify.annotations.Nullable;

/** Writes the key's alpha test, blending and write masks, after {@link SampleRules}. */
final class BlendRules {
    private static final int[] WRITE_STATES = {
        D3DRS_COLORWRITEENABLE, D3DRS_COLORWRITEENABLE1, D3DRS_COLORWRITEENABLE2, D3DRS_COLORWRITEENABLE3
    };
    private static final int RGB = D3DCOLORWRITEENABLE_RED | D3DCOLORWRITEENABLE_GREEN | D3DCOLORWRITEENABLE_BLUE;
    private static final int RGBA = RGB | D3DCOLORWRITEENABLE_ALPHA;
    private static final int COLOR = 0;
    private static final int ALPHA = 1;
    private static final String CANNOT_BLEND = "cannot blend";

    private BlendRules() {}

    static void writeKey(
            KeyBuilder key,
            StateStore state,
            Warnings warnings,
            RenderTargets targets,
            @Nullable ShaderCode pixelShader) {

        // Alpha to coverage takes the place of the test.
        boolean tests = state.isOn(D3DRS_ALPHATESTENABLE)
                && key.get(KeyField.ALPHA_TO_COVERAGE) == 0
                && state.render(D3DRS_ALPHAFUNC) != D3DCMP_ALWAYS;
        key.set(KeyField.ALPHA_FUNC, tests ? state.render(D3DRS_ALPHAFUNC) : 0)
                .clear(KeyField.BLEND_OP, KeyField.WRITE_MASK);

        int written = pixelShader == null ? 1 : pixelShader.usage().colorMask();
        int blended = 0;
        boolean anyAlpha = false;
        for (int index = 0; index < PipelineKey.TARGETS; index++) {
            SurfaceResource target = targets.color(index);
            int mask = target != null && (written >> index & 1) != 0
                    ? writeMask(state.render(WRITE_STATES[index]), target.image)
                    : 0;
            key.set(KeyField.WRITE_MASK, index, mask);
            if (target != null && mask != 0 && state.isOn(D3DRS_ALPHABLENDENABLE) && canBlend(warnings, target.image)) {
                blended |= 1 << index;
                anyAlpha |= target.image.format.hasAlpha();
            }
        }
        if (blended != 0) {
            writeBlending(key, state, blended, anyAlpha);
        }
    }

    /** Where there is no alpha to keep, writing all four channels is the faster way to write three. */
    private static int writeMask(int wanted, Image target) {
        return target.format.hasAlpha() ? wanted & RGBA : (wanted & RGB) == RGB ? RGBA : wanted & RGB;
    }

    private static boolean canBlend(Warnings warnings, Image target) {
        if (!target.blends && warnings.isNew(CANNOT_BLEND)) {
            warnings.once(
                    CANNOT_BLEND,
                    "D3DRS_ALPHABLENDENABLE has no effect on " + target.format
                            + " with this GPU; ask checkDeviceFormat with D3DUSAGE_QUERY_POSTPIXELSHADER_BLENDING");
        }
        return target.blends;
    }

    private static void writeBlending(KeyBuilder key, StateStore state, int blended, boolean hasAlpha) {
        boolean separate = hasAlpha && state.isOn(D3DRS_SEPARATEALPHABLENDENABLE);
        boolean changes = writeEquation(
                key,
                COLOR,
                state.render(D3DRS_BLENDOP),
                state.render(D3DRS_SRCBLEND),
                state.render(D3DRS_DESTBLEND),
                hasAlpha);
        changes |= writeEquation(
                key,
                ALPHA,
                state.render(separate ? D3DRS_BLENDOPALPHA : D3DRS_BLENDOP),
                state.render(separate ? D3DRS_SRCBLENDALPHA : D3DRS_SRCBLEND),
                state.render(separate ? D3DRS_DESTBLENDALPHA : D3DRS_DESTBLEND),
                hasAlpha);
        if (changes) {
            key.set(KeyField.BLEND_TARGETS, blended);
        } else {
            key.clear(KeyField.BLEND_OP, KeyField.BLEND_TARGETS);
        }
    }

    /** Returns whether the equation differs from no blending. */
    private static boolean writeEquation(
            KeyBuilder key, int part, int op, int source, int destination, boolean hasAlpha) {
        int overridden = source == D3DBLEND_BOTHSRCALPHA
                ? D3DBLEND_INVSRCALPHA
                : source == D3DBLEND_BOTHINVSRCALPHA ? D3DBLEND_SRCALPHA : destination;
        boolean weighs = op != D3DBLENDOP_MIN && op != D3DBLENDOP_MAX;
        int from = weighs ? factor(source, hasAlpha) : D3DBLEND_ONE;
        int to = weighs ? factor(overridden, hasAlpha) : D3DBLEND_ONE;
        key.set(KeyField.BLEND_OP, part, op)
                .set(KeyField.BLEND_SOURCE, part, from)
                .set(KeyField.BLEND_DESTINATION, part, to);
        return op != D3DBLENDOP_ADD || from != D3DBLEND_ONE || to != D3DBLEND_ZERO;
    }

    /** A target without alpha reads as 1 there, whatever its storage holds. */
    private static int factor(int factor, boolean hasAlpha) {
        return switch (factor) {
            case D3DBLEND_BOTHSRCALPHA -> D3DBLEND_SRCALPHA;
            case D3DBLEND_BOTHINVSRCALPHA -> D3DBLEND_INVSRCALPHA;
            case D3DBLEND_DESTALPHA -> hasAlpha ? factor : D3DBLEND_ONE;
            case D3DBLEND_INVDESTALPHA, D3DBLEND_SRCALPHASAT -> hasAlpha ? factor : D3DBLEND_ZERO;
            default -> factor;
        };
    }
}
