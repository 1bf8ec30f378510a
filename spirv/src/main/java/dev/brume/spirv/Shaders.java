package dev.brume.spirv;

import dev.brume.D3DException;
import dev.brume.internal.Errors;
import dev.brume.internal.key.KeyText;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.spirv.assembly.Disassembler;
import dev.brume.spirv.bytecode.ShaderInspector;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Assembles, reads and shows Direct3D 9 shaders. Bytecode is an array of tokens, as {@code createVertexShader} and
 * {@code createPixelShader} take it. No method needs a device, and any thread may call them.
 *
 * <pre>{@code
 * PixelShader shader = device.createPixelShader(Shaders.assemble("ps_1_1 \n tex t0 \n mul r0, t0, v0"));
 * }</pre>
 */
public final class Shaders {
    private Shaders() {}

    /** Returns an assembler to which macros and places for included files can be added. */
    public static ShaderAssembler assembler() {
        return ShaderAssembler.PLAIN;
    }

    /**
     * Assembles Direct3D 9 shader assembly, as {@code D3DXAssembleShader} does. Line ends, a byte-order mark and, except
     * in a macro's name, letter case make no difference. A Direct3D 8 vertex shader gets the {@code dcl} of each standard
     * register that it reads. No file is opened, so {@code #include} needs the settings of an {@link #assembler()}.
     *
     * @throws D3DException with line, column and reason, if the text is not a shader that a device would take
     */
    public static int[] assemble(String text) {
        return assembler().assemble(text);
    }

    /**
     * Returns the bytecode of a file that holds bytecode, such as {@code fxc /Fo} writes, a C header of it, such as
     * {@code fxc /Fh} writes, or assembly text in UTF-8 or UTF-16. The contents decide which, not the name. Included files
     * are looked for beside it.
     *
     * @throws D3DException with the file, the place and the reason, if it is not a shader that a device would take
     */
    public static int[] read(Path file) throws IOException {
        return assembler().read(file);
    }

    /**
     * Does what {@link #read(Path)} does with a file's contents, such as those of a resource, but opens no included file.
     *
     * @throws D3DException with the place and the reason, if it is not a shader that a device would take
     */
    public static int[] read(byte[] contents) {
        return assembler().read(contents);
    }

    /**
     * Returns bytecode as assembly text, from which {@link #assemble} makes the same tokens, comment blocks included.
     * Only reserved bits and what follows the end token are lost.
     *
     * @throws D3DException with offset and reason, if the bytecode is malformed
     */
    public static String disassemble(int[] tokens) {
        return Disassembler.disassemble(ShaderInspector.read("disassemble", tokens));
    }

    /**
     * Translates a shader as a draw would, with plain state round it: an attribute for each input, a texture of the
     * declared type for each sampler, and no alpha test or table fog.
     *
     * @throws D3DException with offset and reason, if the bytecode is malformed
     */
    public static Translation translate(int[] tokens) {
        ShaderCode shader = ShaderInspector.inspect("translate", tokens);
        return new Translation(PlainKey.of(shader), shader.isPixelShader());
    }

    /**
     * Returns the vertex shader that Brume makes for a fixed-function key.
     *
     * @param key one of {@link dev.brume.PipelineCache#keys()}, such as {@code fog_source=2 fog_formula=3}
     * @throws D3DException if the key has an unknown field, a value out of range or a shader
     */
    public static Translation translateVertexStage(String key) {
        return new Translation(fixedFunctionKey("translateVertexStage", key), false);
    }

    /** Returns the fragment shader that goes with {@link #translateVertexStage}. */
    public static Translation translatePixelStage(String key) {
        return new Translation(fixedFunctionKey("translatePixelStage", key), true);
    }

    /**
     * Returns a fixed-function key for a reader: a field a line, with Direct3D's names for the values. The layout may
     * change from release to release.
     *
     * @throws D3DException if the key has an unknown field, a value out of range or a shader
     */
    public static String describe(String key) {
        return KeyDescription.of(fixedFunctionKey("describe", key));
    }

    private static PipelineKey fixedFunctionKey(String call, String key) {
        if (Errors.present(call, "key", key).contains("_shader=")) {
            throw Errors.invalid(
                    "%s: the key names a shader, whose code it does not hold; give a fixed-function key, or the shader",
                    call);
        }
        try {
            return KeyText.parse(key).build();
        } catch (IllegalArgumentException e) {
            throw Errors.invalid("%s: %s", call, e.getMessage());
        }
    }
}
