package dev.brume.spirv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.brume.D3DException;
import dev.brume.spirv.IncludeResolver.Include;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** {@code #include}. In a file's text, ~ stands for a line end. */
class IncludeTest {
    @TempDir
    private Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text.replace("~", "\r\n"));
    }

    @Test
    void namesMayHaveBackslashesAndTheWrongCase() throws IOException {
        write("Common/Rows.h", "#include \"deep\\\\FIRST.h\" // nested~#define ROW c[FIRST + 1] ; no line end");
        Files.writeString(write("Common/Deep/first.H", ""), "\uFEFF#define FIRST 4", StandardCharsets.UTF_16LE);
        Path shader = write("water/a.vsh", "vs.1.1~#include \"..\\common\\ROWS.H\"~mov r0, ROW");
        assertArrayEquals(Shaders.assemble("vs_1_1 mov r0, c5"), Shaders.read(shader));
    }

    @Test
    void theIncludersFolderComesFirstThenTheShadersThenTheGivenOnes() throws IOException {
        Path shader = write("main/a.vsh", "vs.1.1~#define NAME(x) #x~#include NAME(lib.h)");
        write("one/lib.h", "#include \"x.h\"~#include <y.h>~#include \"z.h\"");
        write("one/x.h", "mov r0, c0 // last line");
        write("main/x.h", "wrong");
        write("main/y.h", "mov r1, c1");
        write("two/y.h", "wrong");
        write("two/z.h", "mov r2, c2");
        assertArrayEquals(
                Shaders.assemble("vs_1_1 mov r0, c0 mov r1, c1 mov r2, c2"),
                Shaders.assembler()
                        .includeFolder(folder.resolve("one"))
                        .includeFolder(folder.resolve("two"))
                        .read(shader));
    }

    @Test
    void guardsEndACycleAndWithoutThemItIsRefused() throws IOException {
        Path shader = write("a.vsh", "vs.1.1~#include \"a.h\"~#include \"./B.h\"");
        write("a.h", "#ifndef A~#define A~#include \"b.h\"~mov r0, c0~#endif");
        write("b.h", "#pragma once~#include \"a.h\"~mov r1, c1");
        assertArrayEquals(Shaders.assemble("vs_1_1 mov r1, c1 mov r0, c0"), Shaders.read(shader));
        write("a.h", "#include \"b.h\"");
        write("b.h", "#include \"A.H\"");
        assertRefused("a.h includes itself", () -> Shaders.read(shader));
    }

    @Test
    void anErrorNamesItsFileAndHowThatWasReached() throws IOException {
        Path shader = write("a.vsh", "vs.1.1~#include \"a.h\"~ move");
        Path outer = write("a.h", "~~#include \"b.h\"");
        for (String text : List.of("nop~  move", "nop~  #if 1", "nop~  /* open", "nop~  #include \"absent.h\"")) {
            Path inner = write("b.h", text);
            assertRefused(
                    "%s: line 2 includes %s: line 3 includes %s: line 2, column 3: ".formatted(shader, outer, inner),
                    () -> Shaders.read(shader));
        }
        write("b.h", "nop");
        assertRefused(shader + ": line 3, column 2: ", () -> Shaders.read(shader));
    }

    @Test
    void aNameThatFitsTwoFilesIsNotGuessed() throws IOException {
        write("ab.h", "nop");
        assumeFalse(Files.exists(folder.resolve("AB.h")), "this file system ignores letter case");
        write("AB.h", "wrong");
        assertArrayEquals(Shaders.assemble("vs_1_1 nop"), Shaders.read(write("a.vsh", "vs.1.1~#include \"ab.h\"")));
        assertRefused("could mean any of", () -> Shaders.read(write("a.vsh", "vs.1.1~#include \"Ab.h\"")));
    }

    @Test
    void aResolverTakesThePlaceOfAllFolders() throws IOException {
        write("b.h", "wrong");
        Path shader = write("a.vsh", "vs.1.1~#include \"lib\\a.h\"");
        List<String> asked = new ArrayList<>();
        ShaderAssembler assembler = Shaders.assembler().includeResolver((name, includer) -> {
            asked.add(includer + " > " + name);
            return name.equals("lib/a.h") ? new Include("pak:a", "#include \"b.h\"") : null;
        });
        assertRefused("includes pak:a: line 1, column 1: cannot include 'b.h'", () -> assembler.read(shader));
        assertEquals(List.of(shader + " > lib/a.h", "pak:a > b.h"), asked);
        assertRefused("one or the other", () -> assembler.includeFolder(folder));
    }

    @Test
    void depthCountAndSizeAreLimited() {
        assertRefused("nest more than 64", including(name -> "#include \"x" + name + "\""));
        assertRefused(
                "more than 1024 files",
                including(name -> name.length() > 20 ? "" : ("#include \"x" + name + "\"\n").repeat(2)));
        assertRefused("longer than 16777216", including(name -> " ".repeat(16 << 20)));
    }

    private static Executable including(UnaryOperator<String> textOf) {
        return () -> Shaders.assembler()
                .includeResolver((name, includer) -> new Include(name, textOf.apply(name)))
                .assemble("#include \"x\"");
    }

    private static void assertRefused(String part, Executable call) {
        String message = assertThrows(D3DException.class, call).getMessage();
        assertTrue(message.contains(part), message);
    }
}
