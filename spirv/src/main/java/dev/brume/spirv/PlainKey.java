package dev.brume.spirv;

import static dev.brume.D3D9.*;

import dev.brume.FogSource;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.VertexKind;
import dev.brume.spirv.bytecode.Program;
import dev.brume.spirv.bytecode.RegisterUse;
import dev.brume.spirv.glsl.GenericStage;

/** Makes up the state in which a shader is shown when there is no draw: all that it uses is there, and nothing else. */
final class PlainKey {
    private PlainKey() {}

    static PipelineKey of(ShaderCode shader) {
        Program program = Program.read(shader.tokens());
        ShaderCode.Usage usage = shader.usage();
        KeyBuilder key =
                new KeyBuilder().set(KeyField.TEXCOORDS, usage.texcoordMask()).set(KeyField.SPECULAR_READ, true);
        if (shader.isPixelShader()) {
            key.shaders(null, shader);
            for (int target = 0; target < PipelineKey.TARGETS; target++) {
                // The shader asks only whether there is a target, not for its format.
                key.set(KeyField.TARGET_FORMAT, target, usage.colorMask() >> target & 1);
                key.set(KeyField.WRITE_MASK, target, KeyField.WRITE_MASK.max());
            }
        } else {
            boolean points = new RegisterUse(program)
                    .varyings().stream().anyMatch(output -> output.semantic().usage() == D3DDECLUSAGE_PSIZE);
            key.shaders(shader, null).set(KeyField.VERTEX_KIND, VertexKind.SHADER.ordinal());
            key.set(KeyField.FOG_SOURCE, (usage.writesFog() ? FogSource.SUPPLIED : FogSource.NONE).ordinal());
            key.set(KeyField.POINTS, points);
            usage.inputs().forEach(input -> key.set(KeyField.ATTRIBUTE_TYPE, input.register(), D3DDECLTYPE_FLOAT4 + 1));
        }
        GenericStage.declareTextures(program, key);
        return key.build();
    }
}
