package dev.brume.spirv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.D3DException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Directives in assembly text, with the meaning that they have in C. In a row, ~ stands for a line end. */
class PreprocessorTest {
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ~#define FOG c4~vs_1_1 mul oFog, FOG.x, -FOG.y                      | mul oFog, c4.x, -c4.y
            ~#define V vs.1.1~V~ # define COPY mov r0,~COPY c1                  | mov r0, c1
            vs_1_1~#define ROW c[a0.x + AT + 1]~#define AT 2 + 3~mov r0, ROW.w  | mov r0, c6[a0.x].w
            vs_1_1~#define A c1 // one~#define B c2 ; two~add r0, A, B          | add r0, c1, c2
            vs_1_1~#define A /* one~two */ c[1 + \\~2]~mov r0, \\~A             | mov r0, c3
            vs_1_1~#define f 9~#define INF 8~def c0, 1.f, 1.#INF, f, 2e-1       | def c0, 1, 0x7f800000, 9, 0.2
            vs_1_1~#define R r1~#define C0 c5~add R, r0, c0~mov R2, C0          | add r1, r0, c0 mov r2, c5
            vs_1_1~#define r0 r1~#define r1 r0~#define NONE~mov NONE r0, r1     | mov r0, r1
            vs_1_1~#define c0 c1~mov r0, c0~#undef c0~mov r1, c0                | mov r0, c1 mov r1, c0
            vs_1_1~#define A c1~#define A c2~mov r0, A                          | mov r0, c2
            vs_1_1~// #define c0 c1~; #error~/* #endif */ mov r0, c0            | mov r0, c0
            vs_1_1~#define abcdef01 0~//!block abcdef01~//!      abcdef01       | //!block abcdef01 abcdef01
            vs_1_1~#define DOT(d, n) dp4 d, r1, c[(n) * 2]~DOT (r0.x,~1 + 2)    | dp4 r0.x, r1, c6
            vs_1_1~#define C(n) c ## n~#define D(n) C(n)~#define N 4~mov r0, D(N) | mov r0, c4
            vs_1_1~#define N 4~#define cN c7~#define C(n) c##n~mov r0, C(N)     | mov r0, c7
            vs_1_1~#define J(a, b, c) a##b##c~add J(r,,1), J(,,c2), J(,c,3)     | add r1, c2, c3
            vs_1_1~#define A(n) n + 1~mov r0, c[A(A(A(0)))]                     | mov r0, c3
            vs_1_1~#define R(n) c[n]~#define ALIAS R~mov r0, ALIAS(2).x         | mov r0, c2.x
            vs_1_1~#define c0(n) c[n]~#define NOP() nop~NOP() mov r0, c0~NOP( ) | nop mov r0, c0 nop
            vs_1_1~#define DO(op, ...) op __VA_ARGS__~DO(add, r0, c1, c2)DO(nop) | add r0, c1, c2 nop
            vs_1_1~#define I(x) x~#define c1 I(c1)~I(mov)r0, I(c1)              | mov r0, c1
            vs_1_1~#define TWO(r) \\ ~mov r, c0 ; it's one \\~mov r, c1~TWO(r2)  | mov r2, c0 mov r2, c1
            ~#line 7 "c:\\a;b\\c.vsh"~vs_1_1~# 8 "c.vsh" 2~#pragma once~#~nop   | nop
            """)
    void macrosAreReplacedAndNotesIgnored(String text, String plain) {
        assertAssemblesAs("vs_1_1 " + plain, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ifdef ZERO         | true
            ifdef OTHER        | false
            ifndef ZERO        | false
            ifndef zero        | true
            if 0               | false
            if 20 // many      | true
            if ZERO            | false
            if (ONE)           | true
            if OTHER           | false
            if !ZERO           | true
            if !(ONE)          | false
            if defined ZERO    | true
            if defined(OTHER)  | false
            if !defined( ONE ) | false
            """)
    void aConditionChoosesOneBranch(String condition, boolean holds) {
        assertAssemblesAs(
                "vs_1_1 mov r0, " + (holds ? "c1" : "c2"),
                "#define ZERO 0~#define ONE 1~vs_1_1 mov r0,~#" + condition + "~c1~#else~c2~#endif");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            1 + 2 * 3 - 4 - 1                ; 2
            -7 / 2 * 10 + -7 % 2             ; -31
            1 << 2 + 1 >> 1                  ; 4
            1 | 6 ^ 3 & 5                    ; 7
            3 > 2 > 1                        ; 0
            2 <= 2 == 3 >= 4 != 1 < 2        ; 1
            1 || 0 && 0                      ; 1
            0 && 1 / 0 || (1 || 1 % 0)       ; 1
            0 ? 1 / 0 : 0 ? 2 : 3            ; 3
            ~0 + !5 + - -2                   ; 1
            0x1F + 010 + 2UL + 'A'           ; 106
            -1 < 0u                          ; 0
            -8 >> 1                          ; -4
            0xFFFFFFFFFFFFFFFF / 2 >> 62     ; 1
            MAX(2, MAX(5, 3)) + UNKNOWN      ; 5
            defined MAX + defined(MIN) + HAS ; 2
            """)
    void anExpressionHasTheValueThatCGivesIt(String expression, int value) {
        String text = """
                #define MAX(a, b) ((a) > (b) ? (a) : (b))
                #define HAS defined(MAX)
                vs_1_1
                #if (%s) == %d
                nop
                #endif""";
        assertArrayEquals(Shaders.assemble("vs_1_1 nop"), Shaders.assemble(text.formatted(expression, value)));
        assertArrayEquals(Shaders.assemble("vs_1_1"), Shaders.assemble(text.formatted(expression, value + 1)));
    }

    @Test
    void theCallersMacrosComeBeforeTheText() {
        ShaderAssembler assembler = Shaders.assembler()
                .define("ROW(n)", "c[n + AT]")
                .define("AT", "2")
                .define("FOG", "");
        assertArrayEquals(Shaders.assemble("vs_1_1 mov r0, c3"), assembler.assemble("vs_1_1 mov r0, FOG ROW(1)"));
        assertArrayEquals(
                Shaders.assemble("vs_1_1 mov r0, c6"), assembler.assemble("#define AT 5\nvs_1_1 mov r0, ROW(1)"));
        for (String name : List.of("", "1A", "A=1", "A B", "F(")) {
            assertThrows(D3DException.class, () -> assembler.define(name, "1"), name);
        }
    }

    @Test
    void onlyTheFirstBranchThatHoldsIsReadAndTheOthersMayHoldAnything() {
        assertAssemblesAs("vs_1_1 mov r0, c0", """
                #if 0
                  #include "absent.h"
                  #define c0 c1
                  #if 1 + 1
                  #else
                    no assembly
                  #endif
                #elif 1
                  vs_1_1
                #elif 1
                  #error
                #else
                  ps_1_1
                #endif
                mov r0, c0""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            vs_1_1~#include "a.h"                     | line 2, column 1  | an include folder or a resolver
            vs_1_1~#include a.h                       | line 2, column 1  | in quotes
            vs_1_1~#define ROW(n, n) c[n]             | line 2, column 1  | two parameters are named 'n'
            vs_1_1~#define ROW(n) c ##                | line 2, column 1  | on each side
            vs_1_1~#define R(n) c[n]~mov r0, R(1, 2)  | line 3, column 9  | 'R' takes 1 argument, but has 2
            vs_1_1~#define R(n) c[n]~mov r0, R(1      | line 3, column 9  | have no ')'
            vs_1_1~#if A >~#endif                     | line 2, column 1  | expected a whole number
            vs_1_1~#if 1.5~#endif                     | line 2, column 1  | found '1.5'
            vs_1_1~#if 1 2~#endif                     | line 2, column 1  | expected an operator
            vs_1_1~#if 1 / A~#endif                   | line 2, column 1  | divides by 0
            vs_1_1~#if defined()~#endif               | line 2, column 1  | needs a macro's name
            vs_1_1~ #import a                         | line 2, column 2  | no directive '#import'
            vs_1_1~#define 1 2                        | line 2, column 1  | a macro's name
            vs_1_1~#error too few lights              | line 2, column 1  | too few lights
            vs_1_1~#ifdef A~#else~nop                 | line 2, column 1  | no #endif
            vs_1_1~#endif                             | line 2, column 1  | #endif has no #if
            vs_1_1~#if 0~#else~#elif 1~#endif         | line 4, column 1  | cannot follow #else
            vs_1_1~#define A c[1 + 9000]~mov r0, A    | line 3, column 9  | no register c9001
            vs_1_1~#define A c[1 + q]~add r0, c0, A   | line 3, column 13 | no register 'q'
            vs_1_1~#define A c[1 + 2]~mad r0, A, A, q | line 3, column 15 | no register 'q'
            vs_1_1~#define LONG~mov LONG r0, LONG     | line 3, column 18 | the end of the text
            vs_1_1~#line 70~#if 0~a~#endif~move       | line 6, column 1  | no instruction 'move'
            """)
    void anErrorNamesItsPlaceInTheTextAsGiven(String text, String place, String reason) {
        for (String lineEnd : LINE_ENDS) {
            assertRefused(place + ":", text.replace("~", lineEnd));
            assertRefused(reason, text.replace("~", lineEnd));
        }
    }

    @Test
    void sizeAndNestingAreLimited() {
        assertRefused("more than 1048576 characters", chain(40, "M%2$d M%2$d"));
        assertRefused("more than 1048576 characters", "#if " + "(".repeat(2 << 20));
        assertRefused("more than 100000 directives", "#\n".repeat(100_001));
        assertRefused("macros nest more than 64", chain(10_000, "M%2$d"));
        assertRefused("expressions nest more than 64", "#if " + "(-".repeat(10_000));
        assertRefused("macros nest more than 64", "#define F(x) x\n" + "F(".repeat(100) + ")".repeat(100));
        assertRefused("more than 1048576 characters", "#define F(x) x x\n" + "F(".repeat(40) + "1" + ")".repeat(40));
        assertRefused("more than 1048576 characters", "#define F(x) " + "x##".repeat(100_000) + "x\nF(a)");
        assertRefused("conditions nest more than 64", "#if 1\n".repeat(65));
    }

    @Test
    void damagedDirectivesAreObeyedOrRefusedWithTheirPlace() {
        String whole =
                "#define A c[B(2,) + 1] /* a */\n#define B(x, y) \\\nx##y\n#if !defined(C) && 2 > 1\nvs_1_1\n#else\n#endif\nmov r0, A";
        String symbols = "#/*\\\n(),\";!A1 ";
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            StringBuilder text = new StringBuilder(whole);
            for (int damage = 0; damage <= i % 4; damage++) {
                text.setCharAt(random.nextInt(whole.length()), symbols.charAt(random.nextInt(symbols.length())));
            }
            try {
                Shaders.assemble(text.toString());
            } catch (D3DException e) {
                assertTrue(e.getMessage().contains(", column "), e.getMessage());
            }
        }
    }

    /** Returns a shader that uses the first of some macros, each of which has this body, given the next one's number. */
    private static String chain(int length, String body) {
        return IntStream.range(0, length)
                .mapToObj(i -> ("#define M%1$d " + body + "\n").formatted(i, i + 1))
                .collect(Collectors.joining("", "", "vs_1_1 M0"));
    }

    private static void assertAssemblesAs(String plain, String text) {
        for (String lineEnd : LINE_ENDS) {
            assertArrayEquals(Shaders.assemble(plain), Shaders.assemble(text.replace("~", lineEnd)));
        }
    }

    private static void assertRefused(String part, String text) {
        String message =
                assertThrows(D3DException.class, () -> Shaders.assemble(text)).getMessage();
        assertTrue(message.contains(part), message);
    }
}
