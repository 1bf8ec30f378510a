package dev.brume.spirv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.brume.internal.key.Breadth;
import dev.brume.internal.key.ShaderCode;
import dev.brume.spirv.bytecode.ShaderInspector;
import dev.brume.spirv.glsl.GenericStage;
import dev.brume.spirv.glsl.PrebuiltStages;
import dev.brume.spirv.glsl.SpirvCompiler;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrebuiltStagesTest {
    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void theBuildHasCompiledEachStageOfTheFixedFunctionFromItsSource(boolean pixel, boolean clipDistances) {
        for (Breadth breadth : List.of(Breadth.WIDE, Breadth.WIDEST)) {
            GenericStage stage = GenericStage.fixedFunction(pixel, breadth);

            assertArrayEquals(
                    SpirvCompiler.compile(stage.glsl(clipDistances), stage.kind()),
                    PrebuiltStages.find(stage, clipDistances));
        }
    }

    @Test
    void aShaderHasNone() {
        ShaderCode shader = ShaderInspector.inspect(Shaders.assemble("ps_1_1 mov r0, v0"));

        assertNull(PrebuiltStages.find(Objects.requireNonNull(GenericStage.of(shader, Breadth.WIDE)), true));
    }
}
