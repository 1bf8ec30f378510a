package dev.brume.internal.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DefaultFolderTest {
    @TempDir
    Path folder;

    @Test
    void aProgramKeepsItsFolderWhateverItsArgumentsPlaceAndWayOfStarting() throws IOException {
        String jar = folder.resolve("my game 1.2.jar").toString();
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Main-Class", "org.example.Game");
        new JarOutputStream(Files.newOutputStream(Path.of(jar)), manifest).close();
        assertEquals("org.example.Game", DefaultFolder.programName(jar + " --level 2", jar));
        assertEquals("org.example.Game", DefaultFolder.programName("org.example.Game ../a", "classes"));
        assertEquals("org.example.Game", DefaultFolder.programName("game/org.example.Game", ""));
    }

    @Test
    void programsWithACommonMainClassAreToldApart() {
        assertNotEquals(DefaultFolder.programName("Main", "one"), DefaultFolder.programName("Main", "two"));
        String launcher = "jdk.compiler/com.sun.tools.javac.launcher.Main ";
        assertNotEquals(
                DefaultFolder.programName(launcher + "A.java", ""), DefaultFolder.programName(launcher + "B.java", ""));
    }

    @Test
    void onlyADefaultFolderInheritsTheListThatProgramsOnceShared() {
        Path own = DefaultFolder.ofProgram();
        assertEquals(
                own,
                Objects.requireNonNull(DefaultFolder.sharedAbove(own))
                        .resolve("programs")
                        .resolve(own.getFileName()));
        assertNull(DefaultFolder.sharedAbove(folder.resolve("programs/game")));
    }
}
