package dev.brume.vulkan.internal.context;

import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LwjglJarsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lwjgl-3.3.3 lwjgl-vulkan-3.4.3",
                "lwjgl-3.4.3 lwjgl-vma-3.3.6",
                "lwjgl-3.3.6 lwjgl-vulkan-3.3.3",
                "lwjgl-3.3.2 lwjgl-vulkan-3.3.2",
                "lwjgl-3.4.3 lwjgl-3.3.6-natives",
                "lwjgl-3.4.3 lwjgl-vma-3.4.3 lwjgl-vma-3.4.1-natives"
            })
    void aMixThatCannotWorkIsRefusedWithItsJarsAndTheFix(String jars) throws IOException {
        String refusal = judge(jars);
        assertNotNull(refusal);
        for (String jar : jars.split(" ")) {
            assertTrue(refusal.contains(jar + ".jar"), refusal);
        }
        assertTrue(refusal.contains("lwjgl-bom"), refusal);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lwjgl-3.3.3 lwjgl-3.3.3-natives lwjgl-vulkan-3.3.3",
                "lwjgl-3.4.10 lwjgl-vulkan-3.4.10",
                "lwjgl-3.3.3 lwjgl-vulkan-3.3.6",
                "lwjgl-3.4.3 lwjgl-vulkan-3.4.3 lwjgl-openal-3.3.3",
                "lwjgl-3.4.3 lwjgl-3.3.3 lwjgl-vulkan-3.4.3"
            })
    void aMixThatBrumeCanRunOnIsNotRefused(String jars) throws IOException {
        assertNull(judge(jars));
    }

    @Test
    void theRealJarsAreFound() {
        assertTrue(LwjglJars.find(getClass().getClassLoader()).stream()
                .anyMatch(jar ->
                        jar.artifact().equals("lwjgl-vma") && !jar.platform().isEmpty()));
    }

    private String judge(String jars) throws IOException {
        String platform = LwjglJars.find(getClass().getClassLoader()).stream()
                .map(LwjglJars.Jar::platform)
                .max(String::compareTo)
                .orElseThrow();
        List<URL> path = new ArrayList<>();
        for (String name : jars.split(" ")) {
            Manifest manifest = new Manifest();
            Attributes facts = manifest.getMainAttributes();
            facts.putValue("Manifest-Version", "1.0");
            facts.putValue("Implementation-Vendor", "lwjgl.org");
            facts.putValue("Implementation-Title", name.replaceFirst("-3.*", ""));
            facts.putValue("Specification-Version", name.replaceAll("[^0-9.]", ""));
            if (name.endsWith("natives")) {
                facts.putValue("LWJGL-Platform", platform);
            }
            Path file = folder.resolve(name + ".jar");
            new JarOutputStream(Files.newOutputStream(file), manifest).close();
            path.add(file.toUri().toURL());
        }
        try (URLClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), null)) {
            return LwjglJars.judge(LwjglJars.find(loader));
        }
    }
}
