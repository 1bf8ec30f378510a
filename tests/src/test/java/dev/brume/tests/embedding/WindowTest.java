package dev.brume.tests.embedding;

import static org.junit.jupiter.api.Assertions.*;

import dev.brume.examples.InWindow;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real windows on an X server of the test's own. A validation message would show in a program's output. */
@EnabledOnOs(OS.LINUX)
class WindowTest {
    @TempDir
    Path folder;

    private Process server;
    private Map<String, String> environment;

    @BeforeEach
    void startServer() throws IOException {
        server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-nolisten",
                        "tcp",
                        "-screen",
                        "0",
                        "800x500x24",
                        "-fbdir",
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String display = server.inputReader(StandardCharsets.UTF_8).readLine();
        assertNotNull(display, "Xvfb did not start");
        environment = Map.of("DISPLAY", ":" + display);
    }

    @AfterEach
    void stopServer() throws InterruptedException {
        if (server != null) {
            server.destroy();
            server.waitFor();
        }
    }

    @Test
    void everyFrameReachesTheScreenWhateverHappensToTheWindow() throws Exception {
        assertEquals(
                "shown stretched multisampled immediate vsync restored outdated outdated starved lost ",
                Programs.run(WindowStory.class, environment, folder, folder.toString()));
    }

    @Test
    void eachWindowShowsItsOwnChainThroughItsOwnRampAndASteadyFrameCreatesNothing() throws Exception {
        assertEquals(
                "steady gamma multisampled brighter second first part rest lost kept rotated closed identity ",
                Programs.run(ChainsStory.class, environment, folder, folder.toString()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aCanvasShowsEveryPixelAtAnyScaleWhateverHappensToIt(int scale) throws Exception {
        assertEquals(
                "shown clicked stretched resized hidden removed added moved uncovered raced second closed ",
                Programs.run(CanvasStory.class, environment, folder, folder.toString(), String.valueOf(scale)));
    }

    @Test
    void theExampleRunsWithoutAMessage() throws Exception {
        assertEquals("", Programs.run(InWindow.class, environment, folder, "10"));
    }
}
