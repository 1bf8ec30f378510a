package dev.brume.spirv;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brume.D3DException;
import dev.brume.spirv.bytecode.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The fuzz target for a shader's file: it is refused, or else gives bytecode that {@link BytecodeFuzzer} accepts. */
public final class AssemblyFuzzer {
    /** What the disassembler never writes. */
    private static final String BY_HAND = """
            ; one
            PS.1.4 // two
            def c0, 1.5e-1, -.5f, +2, 0 /* three */
            #define FIRST 0
            #define ROW(file, ...) file ## __VA_ARGS__
            #define TINT ROW(c, [(FIRST) * 2 + \\
                1])
            #include "once.h"
            #if !defined(FIRST) || (FIRST ? 1 / FIRST : 0x10u >> 2) < 'A' % 4
            #undef TINT
            #elif FIRST
            #else
            def TINT, 1.#INF, 0, 0, 0
            #endif
            #line 9 "water.psh"
            texld r0, t0_dw.xyw
            mad_x2_sat r0.rgb, 1 - r0, -c0_bx2, c0.a
            + mov r0.a, c0
            """;

    private static final String HEADER = "const BYTE code[] = {1, 1, 255, 255, 0xFF, 0xFF, 0, 0};";

    private AssemblyFuzzer() {}

    /** Writes the seeds to the folder that is named. */
    public static void main(String[] arguments) throws IOException {
        for (Profile profile : Profile.values()) {
            String text = Shaders.disassemble(RandomShaders.generate(profile, 1));
            Files.writeString(Path.of(arguments[0], profile.name()), text);
        }
        Files.writeString(Path.of(arguments[0], "by-hand"), BY_HAND, UTF_8);
        Files.writeString(Path.of(arguments[0], "header"), HEADER, UTF_8);
        Files.writeString(Path.of(arguments[0], "wide"), BY_HAND, UTF_16);
    }

    /** Loads the classes, which would otherwise count against the first input's time. */
    public static void fuzzerInitialize() {
        BytecodeFuzzer.fuzzerInitialize();
    }

    /** Tries one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        int[] tokens;
        try {
            // Any other name gives the input itself, so that no file is opened.
            tokens = Shaders.assembler()
                    .includeResolver((name, includer) -> new IncludeResolver.Include(
                            name, name.equals("once.h") ? "#pragma once" : new String(input, UTF_8)))
                    .read(input);
        } catch (D3DException refusal) {
            return;
        }
        BytecodeFuzzer.checkAccepted(tokens);
    }
}
