package dev.brume.spirv.glsl;

import static dev.brume.D3D9.*;
import static org.lwjgl.util.shaderc.Shaderc.*;

import dev.brume.D3DException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.lwjgl.system.MemoryUtil;

/** Compiles GLSL to SPIR-V with shaderc. Any thread may call it. */
public final class SpirvCompiler {
    /** What a shader is for. */
    public enum Stage {
        VERTEX(shaderc_vertex_shader),
        PIXEL(shaderc_fragment_shader),
        COMPUTE(shaderc_compute_shader);

        private final int kind;

        Stage(int kind) {
            this.kind = kind;
        }
    }

    /** Lives as long as the process: releasing the last compiler would drop glslang's slow-to-build symbol tables. */
    private static final long COMPILER = shaderc_compiler_initialize();

    private SpirvCompiler() {}

    /** Returns unoptimised SPIR-V; every driver optimises, and sooner than shaderc would. */
    public static byte[] compile(String glsl, Stage stage) {
        return compile(glsl, stage, false);
    }

    /** Returns the same SPIR-V as text. */
    public static String compileToText(String glsl, Stage stage) {
        return new String(compile(glsl, stage, true), StandardCharsets.UTF_8);
    }

    private static byte[] compile(String glsl, Stage stage, boolean text) {
        // A long shader would overflow LWJGL's stack, so the text goes on the native heap.
        ByteBuffer source = MemoryUtil.memUTF8(glsl, false);
        ByteBuffer entry = MemoryUtil.memUTF8("main");
        long options = shaderc_compile_options_initialize();
        long result = MemoryUtil.NULL;
        try {
            // SPIR-V 1.3 keeps "discard" as OpKill, which needs no device feature.
            shaderc_compile_options_set_target_env(options, shaderc_target_env_vulkan, shaderc_env_version_vulkan_1_1);
            result = text
                    ? shaderc_compile_into_spv_assembly(COMPILER, source, stage.kind, entry, entry, options)
                    : shaderc_compile_into_spv(COMPILER, source, stage.kind, entry, entry, options);
            if (shaderc_result_get_compilation_status(result) != shaderc_compilation_status_success) {
                throw new D3DException(
                        D3DERR_DRIVERINTERNALERROR,
                        "draw: the generated " + stage
                                + " shader did not compile, which is a fault in Brume; please report it: "
                                + shaderc_result_get_error_message(result));
            }
            ByteBuffer bytes = Objects.requireNonNull(shaderc_result_get_bytes(result));
            byte[] spirv = new byte[bytes.remaining()];
            bytes.get(spirv);
            return spirv;
        } finally {
            if (result != MemoryUtil.NULL) {
                shaderc_result_release(result);
            }
            shaderc_compile_options_release(options);
            MemoryUtil.memFree(entry);
            MemoryUtil.memFree(source);
        }
    }
}
