package dev.brume.internal.resource;

import dev.brume.D3DException;
import dev.brume.PixelShader;
import dev.brume.VertexProcessing;
import dev.brume.VertexShader;
import dev.brume.internal.Errors;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.format.Bytes;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.state.Bindable;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A vertex or pixel shader: checked bytecode, which becomes part of pipeline keys. */
public abstract class Shader extends Child {
    private final ShaderCode code;
    private final boolean needsSoftware;

    /** All that the rules ask of the code, but for its constants. */
    private final int[] signature;

    private Shader(Context context, String call, int[] tokens, boolean pixel) {
        super(context);
        Backend backend = context.gpu().concurrent();
        try {
            code = backend.inspectShader(
                    Errors.present(call, "the bytecode", tokens).clone());
        } catch (D3DException e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith(call) ? e : new D3DException(e.code(), call + ": " + message, e);
        }
        if (code.isPixelShader() != pixel) {
            throw Errors.invalid(
                    "%s: the bytecode is of a %s shader; pass it to %s",
                    call, pixel ? "vertex" : "pixel", pixel ? "createVertexShader" : "createPixelShader");
        }
        needsSoftware = code.usage().floatConstants() > Uniform.VERTEX_FLOATS.count();
        if (needsSoftware && context.state.processing() == VertexProcessing.HARDWARE) {
            throw Errors.invalid(
                    "%s: there is no register c%d in hardware vertex processing; use c0 to c255, or DeviceBuilder.vertexProcessing",
                    call, code.usage().floatConstants() - 1);
        }
        signature = signatureOf(code);
    }

    private static int[] signatureOf(ShaderCode code) {
        ShaderCode.Usage usage = code.usage();
        IntStream.Builder words = IntStream.builder().add(code.major()).add(code.minor());
        words.add(usage.samplerMask())
                .add(usage.texcoordMask())
                .add(usage.colorMask())
                .add(usage.writesFog() ? 1 : 0);
        for (ShaderCode.Input input : usage.inputs()) {
            words.add(input.register()).add(input.usage()).add(input.usageIndex());
        }
        return words.build().toArray();
    }

    @Override
    public final boolean isLike(Bindable other) {
        return other instanceof Shader shader
                && needsSoftware == shader.needsSoftware
                && Arrays.equals(signature, shader.signature);
    }

    /** Returns the tokens of bytecode as a compiler stores it. Bytes after the last whole token are dropped. */
    public static int[] tokens(String call, byte[] bytecode) {
        int[] tokens = new int[Errors.present(call, "the bytecode", bytecode).length / Integer.BYTES];
        Arrays.setAll(tokens, i -> Bytes.getInt(bytecode, i * Integer.BYTES));
        return tokens;
    }

    /** Returns the code of what is bound at {@link Slots#VERTEX_SHADER} or {@link Slots#PIXEL_SHADER}, if it can run now. */
    public static @Nullable ShaderCode bound(StateStore state, int binding) {
        return state.bound(binding) instanceof Shader shader && (!shader.needsSoftware || state.processesInSoftware())
                ? shader.code
                : null;
    }

    public final int[] getFunction() {
        return code.tokens();
    }

    /** A vertex shader. */
    public static final class Vertex extends Shader implements VertexShader {
        public Vertex(Context context, int[] tokens) {
            super(context, "createVertexShader", tokens, false);
        }
    }

    /** A pixel shader. */
    public static final class Pixel extends Shader implements PixelShader {
        public Pixel(Context context, int[] tokens) {
            super(context, "createPixelShader", tokens, true);
        }
    }
}
