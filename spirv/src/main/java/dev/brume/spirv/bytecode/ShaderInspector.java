package dev.brume.spirv.bytecode;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import dev.brume.internal.Errors;
import dev.brume.internal.key.Attribute;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** The way into this package for a device: checks bytecode and says what it reads and writes. Any thread may call. */
public final class ShaderInspector {
    private ShaderInspector() {}

    /**
     * Checks the bytecode of {@code createVertexShader} or {@code createPixelShader}, and drops what follows its end.
     *
     * @throws D3DException with offset and reason, if it is malformed
     */
    public static ShaderCode inspect(int[] tokens) {
        return inspect("shader bytecode", tokens);
    }

    /** Does what {@link #inspect(int[])} does, starting any message with {@code call}. */
    public static ShaderCode inspect(String call, int[] tokens) {
        // Another thread must not be able to change the tokens between their check and their use.
        int[] copy = Arrays.copyOf(Errors.present(call, "tokens", tokens), Math.min(tokens.length, Limits.TOKENS + 1));
        Program program = read(call, copy);
        return new ShaderCode(Arrays.copyOf(copy, program.end() + 1), usage(program));
    }

    /**
     * Decodes and checks bytecode.
     *
     * @throws D3DException with {@code call}, offset and reason, if it is malformed
     */
    public static Program read(String call, int[] tokens) {
        try {
            return Program.read(Errors.present(call, "tokens", tokens));
        } catch (ShaderFault fault) {
            throw Errors.invalid("%s: %s", call, fault.inBytecode());
        }
    }

    private static ShaderCode.Usage usage(Program program) {
        RegisterUse use = new RegisterUse(program);
        List<Varying> varyings = use.varyings();
        int samplers = mask(use.indexes(RegisterType.SAMPLER));
        int texcoords = semantics(varyings, D3DDECLUSAGE_TEXCOORD, PipelineKey.STAGES);
        int constants = use.namedConstants();
        boolean indexes = use.isIndexed(RegisterType.CONSTANT);
        if (program.profile().pixel()) {
            int targets = program.profile().major() == 1 ? 1 : mask(use.indexes(RegisterType.COLOR_OUT));
            return new ShaderCode.Usage(
                    passedInputs(varyings, texcoords), samplers, texcoords, targets, false, constants, indexes);
        }
        List<ShaderCode.Input> inputs = program.declarations(RegisterType.INPUT).stream()
                .map(dcl -> new ShaderCode.Input(
                        dcl.target().index(),
                        dcl.declaration().usage(),
                        dcl.declaration().usageIndex()))
                .toList();
        int colors = semantics(varyings, D3DDECLUSAGE_COLOR, Declaration.FIXED_COLORS);
        boolean fog = semantics(varyings, D3DDECLUSAGE_FOG, 1) != 0;
        return new ShaderCode.Usage(inputs, samplers, texcoords, colors, fog, constants, indexes);
    }

    /**
     * Finds attribute locations for a pixel shader's inputs that the fixed function does not carry. There are enough for
     * ten registers of one semantic each; past that, as when semantics share registers, an input stays 0.
     */
    private static List<ShaderCode.Input> passedInputs(List<Varying> varyings, int texcoords) {
        Deque<Integer> spare = new ArrayDeque<>(List.of(Attribute.NORMAL, Attribute.EXTRA_A, Attribute.EXTRA_B));
        for (int set = PipelineKey.STAGES - 1; set >= 0; set--) {
            if ((texcoords >> set & 1) == 0) {
                spare.add(Attribute.TEXCOORD + set);
            }
        }
        return varyings.stream()
                .map(Varying::semantic)
                .filter(semantic -> !semantic.isFixed())
                .distinct()
                .limit(spare.size())
                .map(semantic -> new ShaderCode.Input(spare.remove(), semantic.usage(), semantic.usageIndex()))
                .toList();
    }

    /** Returns the mask of a usage's indexes below {@code limit}. */
    private static int semantics(List<Varying> varyings, int usage, int limit) {
        return mask(varyings.stream()
                .map(Varying::semantic)
                .filter(semantic -> semantic.usage() == usage && semantic.usageIndex() < limit)
                .mapToInt(Declaration::usageIndex));
    }

    private static int mask(IntStream bits) {
        return bits.reduce(0, (mask, bit) -> mask | 1 << bit);
    }
}
