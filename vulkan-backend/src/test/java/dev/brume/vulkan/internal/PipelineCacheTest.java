package dev.brume.vulkan.internal;

import static dev.brume.D3D9.*;
import static dev.brume.vulkan.internal.Rig.*;
import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.PipelineMode;
import dev.brume.WarmUpProgress;
import dev.brume.internal.cache.CacheFolder;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.VertexKind;
import dev.brume.spirv.Shaders;
import dev.brume.vulkan.internal.cache.Pipelines;
import dev.brume.vulkan.internal.context.Faults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelineCacheTest {
    @TempDir
    Path folder;

    @Test
    void aMissDrawsAtOnceAndItsVariantFollows() throws InterruptedException {
        try (Rig rig = new Rig(PipelineMode.BACKGROUND, false)) {
            rig.call.coverage = Integer.MAX_VALUE;
            rig.draw(RED);
            assertEquals(RED, rig.pixel(0, 0));
            assertEquals(1, rig.backend.pipelineCounts().misses());
            for (int i = 0; i < 3000 && rig.backend.pipelineCounts().hits() == 0; i++) {
                Thread.sleep(10);
                rig.draw(GREEN);
            }
            assertEquals(1, rig.backend.pipelineCounts().hits());
            assertEquals(GREEN, rig.pixel(0, 0));
        }
    }

    @Test
    void aKeyDrawsAtOnceOnlyAfterItsCompileAndTheGpuIsIdleOnlyOnceThatIsSeen() {
        try (Rig rig = new Rig()) {
            assertFalse(rig.backend.drawsAtOnce(rig.call.key));
            rig.draw(RED);
            assertTrue(rig.backend.drawsAtOnce(rig.call.key));

            rig.backend.submit();
            assertFalse(rig.backend.isIdle());
            while (!rig.backend.isFinished(rig.backend.mark())) {
                Thread.onSpinWait();
            }
            assertTrue(rig.backend.isIdle());
        }
    }

    @Test
    void closingInTheMiddleOfCompilesFreesEverything() {
        System.setProperty("brume.vulkan.hardware", "true");
        try (Rig rig = new Rig(PipelineMode.BACKGROUND, false)) {
            for (int i = 0; i < 20; i++) {
                rig.backend.inspectShader(Shaders.assemble("ps_2_0 mov oC0, c" + i));
            }
            // The rig fails on any leak or validation message as it closes.
        } finally {
            System.clearProperty("brume.vulkan.hardware");
        }
    }

    @Test
    void theGenericPipelineGoesOnAfterAFailedCompile() throws InterruptedException {
        try (Rig rig = new Rig(PipelineMode.BACKGROUND, false)) {
            assumeTrue(rig.backend.info().software());
            rig.draw(RED);
            long spent = rig.backend.pipelineCounts().compileNanos();
            Faults.inject("vkCreateGraphicsPipelines", Faults.Kind.FAILED_COMPILE, 0, 1);
            rig.call.coverage = Integer.MAX_VALUE;
            for (int i = 0; i < 3000 && rig.backend.pipelineCounts().compileNanos() == spent; i++) {
                rig.draw(RED);
                Thread.sleep(10);
            }
            assertEquals(1, Faults.clear());
            rig.draw(GREEN);
            assertEquals(GREEN, rig.pixel(0, 0));
            assertEquals(0, rig.backend.pipelineCounts().hits());
        }
    }

    @Test
    void aPipelineOutlastsTenThousandOtherKeysButNotAnyNumber() throws InterruptedException {
        try (Rig rig = new Rig(options(PipelineMode.BACKGROUND, null, null), false, false)) {
            // Only a software driver leaves keys that cover nothing uncompiled.
            assumeTrue(rig.backend.info().software());
            rig.call.coverage = Integer.MAX_VALUE;
            for (int i = 0; i < 3000 && rig.backend.pipelineCounts().hits() == 0; i++) {
                rig.draw(RED);
                Thread.sleep(10);
            }
            rig.call.coverage = 0;
            findOtherKeysAndDrawTheFirst(rig, 10_000);
            assertEquals(2, rig.backend.pipelineCounts().hits());
            findOtherKeysAndDrawTheFirst(rig, 17_000);
            assertEquals(2, rig.backend.pipelineCounts().hits());
            assertEquals(GREEN, rig.pixel(0, 0));
        }
    }

    private static void findOtherKeysAndDrawTheFirst(Rig rig, int count) {
        Pipelines pipelines = ((VulkanBackend) rig.backend).parts().pipelines;
        KeyBuilder other = key();
        for (int i = 1; i <= count; i++) {
            other.set(KeyField.COLOR_ARG0, 5, i % 32).set(KeyField.COLOR_ARG0, 6, i / 32 % 32);
            pipelines.find(other.set(KeyField.COLOR_ARG0, 7, i / 1024).build(), 0);
        }
        rig.draw(GREEN);
    }

    @Test
    void aSecondStartCompilesAheadAndSkipsKeysThatDoNotFit() {
        try (Rig rig = new Rig(options(PipelineMode.DETERMINISTIC, folder, null), false, true)) {
            rig.draw(RED);
        }
        new CacheFolder(folder)
                .saveKeys(Stream.of(
                                key().set(KeyField.TOPOLOGY, 0),
                                key().set(KeyField.TOPOLOGY, D3DPT_POINTLIST),
                                key().set(KeyField.TARGET_FORMAT, 63),
                                key().set(KeyField.TARGET_FORMAT, StorageFormat.D16_UNORM.ordinal() + 1),
                                key().set(KeyField.DEPTH_SURFACE, D3DFMT_A8R8G8B8),
                                key().set(KeyField.TARGET_SURFACE, 1, D3DFMT_G16R16),
                                key().set(KeyField.SAMPLES, 3),
                                key().set(KeyField.FILL_MODE, D3DFILL_WIREFRAME),
                                key().set(KeyField.ATTRIBUTE_STREAM, 1),
                                key().set(KeyField.VERTEX_KIND, VertexKind.SHADER.ordinal()))
                        .map(KeyBuilder::build)
                        .toList());

        List<String> reports = new ArrayList<>();
        WarmUpProgress progress = (done, total) -> reports.add(done + "/" + total);
        try (Rig rig = new Rig(options(PipelineMode.BACKGROUND, folder, progress), true, true)) {
            assertEquals(List.of("0/1", "1/1"), reports);
            rig.draw(GREEN);
            assertEquals(0, rig.backend.pipelineCounts().misses());
            assertEquals(GREEN, rig.pixel(0, 0));
        }
    }
}
