package dev.brume.tests.reliability;

import static dev.brume.D3D9.D3DRS_SPECULARENABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.Brume;
import dev.brume.Device;
import dev.brume.PipelineCache;
import dev.brume.PipelineMode;
import dev.brume.tests.Validation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Validation.class)
class UnusableCacheTest {
    private static final int COLOR = 0xFF20C060;

    @TempDir
    Path folder;

    @Test
    void aCacheFolderThatCannotBeMadeDoesNotStopDrawing() throws IOException {
        draw(Files.createFile(folder.resolve("a file")).resolve("cache"), false);
    }

    @Test
    void aReadOnlyCacheFolderDoesNotStopDrawing() {
        try {
            assumeTrue(folder.toFile().setWritable(false) && !Files.isWritable(folder), "this user may write anywhere");
            draw(folder, false);
        } finally {
            folder.toFile().setWritable(true);
        }
    }

    @Test
    void aFullDiskNeitherStopsDrawingNorCostsTheSavedKeys() throws Exception {
        assumeTrue(Files.isExecutable(Path.of(FillingDisk.PRLIMIT)), "this system has no prlimit");
        draw(folder, true);
        List<String> saved = PipelineCache.read(folder).keys();
        ProcessBuilder builder = new ProcessBuilder(Jvm.command(FillingDisk.class, folder.toString()));
        builder.environment().put("MESA_SHADER_CACHE_DISABLE", "true");
        String output = Jvm.run(builder);
        assertTrue(output.contains(folder.toString()), "a warning names the folder: " + output);
        assertEquals(1, saved.size());
        assertEquals(saved, PipelineCache.read(folder).keys());
    }

    /**
     * Draws with the saved pipeline, and then with a new one on a full disk. A limit of 0 on the size of files fails every
     * write as a full disk does, and needs no privileges. A driver may keep its memory in a file too, so the limit is set once frames need no more of it.
     */
    static final class FillingDisk {
        static final String PRLIMIT = "/usr/bin/prlimit";

        public static void main(String[] arguments) throws IOException, InterruptedException {
            try (Device device = Brume.headless(Scene.SIDE, Scene.SIDE)
                    .pipelineMode(PipelineMode.DETERMINISTIC)
                    .pipelineCache(Path.of(arguments[0]))
                    .create()) {
                device.setRenderState(D3DRS_SPECULARENABLE, true);
                Scene scene = new Scene(device, COLOR);
                for (int frame = 0; frame < 32; frame++) {

                    scene.assertDraws("while there is room");
                }
                String process = "--pid=" + ProcessHandle.current().pid();
                assertEquals(
                        0,
                        new ProcessBuilder(PRLIMIT, process, "--fsize=0")
                                .start()
                                .waitFor());
                device.setRenderState(D3DRS_SPECULARENABLE, false);
                scene.assertDraws("on a full disk");
            }
        }
    }

    private static void draw(Path cache, boolean anotherPipeline) {
        try (Device device = Validation.headless(Scene.SIDE, Scene.SIDE)
                .pipelineMode(PipelineMode.DETERMINISTIC)
                .pipelineCache(cache)
                .create()) {
            device.setRenderState(D3DRS_SPECULARENABLE, anotherPipeline);
            new Scene(device, COLOR).assertDraws("with the cache in " + cache);
        }
    }
}
