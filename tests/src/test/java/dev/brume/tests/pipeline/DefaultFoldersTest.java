package dev.brume.tests.pipeline;

import static org.junit.jupiter.api.Assertions.*;

import dev.brume.Brume;
import dev.brume.Device;
import dev.brume.PipelineCache;
import dev.brume.PipelineMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Programs that name no cache folder, each in a JVM of its own. */
@EnabledOnOs(OS.LINUX)
class DefaultFoldersTest {
    @TempDir
    Path home;

    /** Warms up, and prints how many keys that took and how many draws then missed. */
    static final class Game {
        public static void main(String[] arguments) {
            int[] listed = {0};
            try (Device device = Brume.headless(PortableScene.SIDE, PortableScene.SIDE)
                    .pipelineMode(PipelineMode.DETERMINISTIC)
                    .warmUp((done, total) -> listed[0] = total)
                    .create()) {
                PortableScene.play(device);
                System.out.println((listed[0] > 0 ? "warm" : "cold") + ", misses "
                        + device.statistics().misses());
            }
        }
    }

    /** The same under another name. */
    static final class Sequel {
        public static void main(String[] arguments) {
            Game.main(arguments);
        }
    }

    private String run(String... mainAndArguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(mainAndArguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("BRUME_CACHE");
        builder.environment().put("XDG_CACHE_HOME", home.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    @Test
    void programsDoNotCompileEachOthersKeysAndTheCommandShowsThemAll() throws Exception {
        assertTrue(run(Game.class.getName()).contains("cold"));
        assertTrue(run(Sequel.class.getName()).contains("cold"));
        assertTrue(run(Game.class.getName()).contains("warm, misses 0"));
        String shown = run("dev.brume.tools.Main", "cache", "show");
        assertTrue(shown.contains("_Game") && shown.contains("_Sequel"), shown);
    }

    @Test
    void theListThatProgramsOnceSharedStillWarmsThemAndStaysWhole() throws Exception {
        Path shared = Files.createDirectories(home.resolve("brume")).resolve("pipelines-1.keys");
        Files.copy(Path.of(getClass().getResource("portable-scene.keys").toURI()), shared);
        List<String> before = PipelineCache.read(shared).keys();
        assertTrue(run(Game.class.getName()).contains("warm, misses 0"));
        assertEquals(before, PipelineCache.read(shared).keys());
    }
}
