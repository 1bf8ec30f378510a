package dev.brume.tools;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShaderCommandTest {
    private static final String KEY =
            "fog_source=5 fog_formula=2 stage_count=1 color_op=4 color_arg1=18 target_format=1";

    @TempDir
    private Path folder;

    private Path source;

    @BeforeEach
    void writeSource() throws IOException {
        source = Files.writeString(folder.resolve("plain.psh"), "PS.1.1\r\nMOV R0, V0 ; diffuse\r\n");
    }

    @Test
    void assemblyBecomesBytecodeAndBack() throws IOException {
        Path bytecode = folder.resolve("plain.pso");
        assertEquals(new Outcome(0, "", ""), Outcome.of("shader", source, "--as", "bytecode", "-o", bytecode));
        assertArrayEquals(
                HexFormat.of().parseHex("0101ffff0100000000000f800000e490ffff0000"), Files.readAllBytes(bytecode));
        assertEquals(new Outcome(0, "ps_1_1\nmov r0, v0\n", ""), Outcome.of("shader", bytecode));
    }

    @Test
    void macrosAndIncludeFoldersComeFromTheCommandLine() throws IOException {
        Path common = Files.createDirectory(folder.resolve("common"));
        Files.writeString(common.resolve("tint.h"), "#if ON == 1\nmov r0, TINT\n#endif");
        Files.writeString(source, "ps_1_1\n#include <tint.h>");
        assertEquals(
                new Outcome(0, "ps_1_1\nmov r0, c3\n", ""),
                Outcome.of("shader", source, "-I", common, "-DON", "--define", "TINT=c3"));
        assertFails(1, "cannot include 'tint.h'", Outcome.of("shader", source));
        assertFails(2, "no folder", Outcome.of("shader", source, "-I", source));
        assertFails(2, "--define: cannot define '1'", Outcome.of("shader", source, "-D1=2"));
        assertFails(2, "go with a FILE", Outcome.of("shader", "--key", KEY, "-DON"));
    }

    @Test
    void aShaderIsShownAsGlslAndSpirv() throws IOException {
        assertShows("// mov r0, v0", Outcome.of("shader", source, "--as", "glsl"));
        assertShows("OpEntryPoint Fragment", Outcome.of("shader", source, "--as", "spirv"));
        Path module = folder.resolve("plain.spv");
        assertEquals(
                0, Outcome.of("shader", source, "--as", "spv", "-o", module).exit());
        assertEquals("03022307", HexFormat.of().formatHex(Files.readAllBytes(module), 0, 4));
    }

    @Test
    void aKeyIsShownByNameAndAsEitherStage() {
        Outcome described = Outcome.of("shader", "--key", KEY);
        for (String name : new String[] {"TABLE_W", "D3DFOG_EXP2", "D3DTOP_MODULATE", "TEXTURE | D3DTA_COMPLEMENT"}) {
            assertShows(name, described);
        }
        assertShows("OpEntryPoint Vertex", Outcome.of("shader", "--key", KEY, "--as", "spirv", "--stage", "vertex"));
        assertShows("OpEntryPoint Fragment", Outcome.of("shader", "--key", KEY, "--as", "spirv", "--stage", "pixel"));
    }

    @Test
    void aFaultyInputIsReportedInOneLine() throws IOException {
        Files.writeString(source, "ps_1_1\nmov r9, v0\n");
        assertFails(1, "plain.psh: line 2, column 5: ps_1_1 has no register r9", Outcome.of("shader", source));
        assertFails(1, "no such file", Outcome.of("shader", folder.resolve("absent")));
        assertFails(1, "is a folder", Outcome.of("shader", folder));
        assertFails(1, "'fog=1' is no field", Outcome.of("shader", "--key", "fog=1"));
        assertFails(1, "names a shader", Outcome.of("shader", "--key", "vertex_kind=3 vertex_shader=0123"));
    }

    @Test
    void aWrongCommandLineSaysWhatToAdd() {
        assertFails(2, "either a FILE or a --key", Outcome.of("shader"));
        assertFails(2, "name a file with --output", Outcome.of("shader", source, "--as", "spv"));
        assertFails(2, "add --stage", Outcome.of("shader", "--key", KEY, "--as", "glsl"));
        assertFails(2, "would overwrite", Outcome.of("shader", source, "--as", "bytecode", "-o", source));
    }

    private static void assertShows(String part, Outcome outcome) {
        assertTrue(outcome.exit() == 0 && outcome.out().contains(part), outcome::toString);
    }

    private static void assertFails(int exit, String part, Outcome outcome) {
        assertTrue(outcome.exit() == exit && outcome.err().contains(part), outcome::toString);
    }
}
