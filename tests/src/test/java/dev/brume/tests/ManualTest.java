package dev.brume.tests;

import static dev.brume.junit.PictureAssertions.assertColor;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Pixels;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual true: its Java compiles, its programs run, and its links lead somewhere. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Pattern JAVA = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
    /** A snippet is the body of a method that has a device at hand. */
    private static final String SNIPPET = """
            import static dev.brume.D3D9.*;
            import dev.brume.*;
            import dev.brume.awt.*;
            import dev.brume.junit.*;
            import dev.brume.spirv.*;
            import dev.brume.textures.*;
            import dev.brume.vulkan.*;
            import java.nio.*;
            import java.nio.file.*;
            import org.joml.*;
            class Snippet%d { Device device; void run() throws Exception {
            %s
            } }
            """;

    @TempDir
    Path folder;

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static List<String> matches(Pattern pattern, Path page) throws IOException {
        return pattern.matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void everySnippetCompiles() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path page : pages()) {
            for (String code : matches(JAVA, page)) {
                // Of what has imports, only a whole class compiles by itself; another test has the README's public one.
                if (!code.startsWith("import") || code.contains("\nclass ")) {
                    sources.add(Files.writeString(
                            folder.resolve("Snippet" + sources.size() + ".java"),
                            code.startsWith("import") ? code : SNIPPET.formatted(sources.size(), code)));
                }
            }
        }
        assertFalse(sources.isEmpty());
        compile(sources);
    }

    @Test
    void everyLinkLeadsToAFileOrItsHeading() throws IOException {
        for (Path page : pages()) {
            for (String target : matches(LINK, page)) {
                String[] parts = target.split("#", 2);
                Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                assertTrue(
                        Files.exists(file)
                                && (parts.length == 1 || anchors(file).contains(parts[1])),
                        page + " links to " + target);
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return matches(HEADING, page).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void theFirstProgramDrawsAFloorThatFadesIntoItsFog() throws IOException, InterruptedException {
        compile(List.of(Files.writeString(
                folder.resolve("FirstFog.java"),
                matches(JAVA, ROOT.resolve("README.md")).get(0))));
        assertEquals(0, run("FirstFog"));

        Pixels picture = Pixels.readPng(folder.resolve("first-fog.png"));
        assertColor(0xFFB0C0D0, picture.get(320, 100), 0, "in the sky");
        // Row 300 sees the floor at w = 2 / (60 / 240 * tan 0.5) = 14.64, where exp(-(0.05 w)^2) is 0.585.
        assertColor(0xFF5C9B7C, picture.get(320, 300), 1, "on the floor");
    }

    @Test
    void theHeadlessExampleAcceptsItsOwnPictureAndNoOther() throws IOException, InterruptedException {
        String example = "dev.brume.examples.Headless";
        Path stored = folder.resolve("expected.png");
        assertNotEquals(0, run(example));
        assertFalse(Files.exists(stored));
        assertEquals(0, run(example, "--record"));
        assertEquals(0, run(example));

        Pixels picture = Pixels.readPng(stored);
        Pixels.of(
                        picture.width(),
                        picture.height(),
                        Arrays.stream(picture.toArray())
                                .map(argb -> argb ^ 0x80)
                                .toArray())
                .writePng(stored);
        assertNotEquals(0, run(example));
        assertEquals(0, picture.countDifferences(Pixels.readPng(folder.resolve("actual.png")), 0));
    }

    private void compile(List<Path> sources) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(
                        Stream.of("-proc:none", "-cp", CLASS_PATH),
                        sources.stream().map(Path::toString))
                .toArray(String[]::new);
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments),
                () -> messages.toString(StandardCharsets.UTF_8));
    }

    private int run(String... mainClassAndArguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder process = new ProcessBuilder(java, "-cp", CLASS_PATH + File.pathSeparator + ".");
        process.command().addAll(List.of(mainClassAndArguments));
        process.environment().put("BRUME_CACHE", folder.resolve("cache").toString());
        return process.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile())
                .start()
                .waitFor();
    }
}
