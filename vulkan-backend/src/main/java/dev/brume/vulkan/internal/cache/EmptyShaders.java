package dev.brume.vulkan.internal.cache;

import dev.brume.spirv.glsl.GenericStage;
import dev.brume.spirv.glsl.SpirvCompiler;
import dev.brume.vulkan.internal.pipeline.SpirvSource;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/** Gives a shader that does nothing in place of any other, for pipelines that never run. It needs no compiler. */
final class EmptyShaders implements SpirvSource {
    // The numbers are those of the SPIR-V specification, version 1.0.
    private static final int MAGIC = 0x07230203;
    private static final int VERSION = 0x00010000;
    private static final int OP_MEMORY_MODEL = 14;
    private static final int OP_ENTRY_POINT = 15;
    private static final int OP_EXECUTION_MODE = 16;
    private static final int OP_CAPABILITY = 17;
    private static final int OP_TYPE_VOID = 19;
    private static final int OP_TYPE_FUNCTION = 33;
    private static final int OP_FUNCTION = 54;
    private static final int OP_FUNCTION_END = 56;
    private static final int OP_LABEL = 248;
    private static final int OP_RETURN = 253;
    private static final int SHADER = 1;
    private static final int LOGICAL = 0;
    private static final int GLSL_450 = 1;
    private static final int VERTEX = 0;
    private static final int FRAGMENT = 4;
    private static final int ORIGIN_UPPER_LEFT = 7;

    private static final int MAIN_NAME = 'm' | 'a' << 8 | 'i' << 16 | 'n' << 24;
    private static final int MAIN = 1;
    private static final int VOID = 2;
    private static final int MAIN_TYPE = 3;
    private static final int BODY = 4;
    private static final int MOST_BYTES = 256;

    @Override
    public byte[] spirv(GenericStage stage, boolean clipDistances) {
        return spirv("", stage.kind());
    }

    @Override
    public byte[] spirv(String glsl, SpirvCompiler.Stage stage) {
        if (Workers.isExiting()) {
            throw new CancellationException("the process is ending");
        }
        boolean pixel = stage == SpirvCompiler.Stage.PIXEL;
        ByteBuffer out = ByteBuffer.allocate(MOST_BYTES).order(ByteOrder.nativeOrder());
        out.putInt(MAGIC).putInt(VERSION).putInt(0).putInt(BODY + 1).putInt(0);
        put(out, OP_CAPABILITY, SHADER);
        put(out, OP_MEMORY_MODEL, LOGICAL, GLSL_450);
        put(out, OP_ENTRY_POINT, pixel ? FRAGMENT : VERTEX, MAIN, MAIN_NAME, 0);
        if (pixel) {
            put(out, OP_EXECUTION_MODE, MAIN, ORIGIN_UPPER_LEFT);
        }
        put(out, OP_TYPE_VOID, VOID);
        put(out, OP_TYPE_FUNCTION, MAIN_TYPE, VOID);
        put(out, OP_FUNCTION, VOID, MAIN, 0, MAIN_TYPE);
        put(out, OP_LABEL, BODY);
        put(out, OP_RETURN);
        put(out, OP_FUNCTION_END);
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void put(ByteBuffer out, int opcode, int... operands) {
        out.putInt((operands.length + 1) << Short.SIZE | opcode);
        for (int operand : operands) {
            out.putInt(operand);
        }
    }
}
