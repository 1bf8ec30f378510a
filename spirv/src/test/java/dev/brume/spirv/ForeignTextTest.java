package dev.brume.spirv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.D3DException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shader files that are not assembly. In a row, ~ stands for a line end. */
class ForeignTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "#if 0~// Generated~ps_1_1~tex t1~#endif~~const BYTE g_ps11_main[] =~{~1, 1, 255, 255, 66, 0,~0, 0, 1, 0, 15, 176, 255, 255, 0, 0~};",
                "#include <windows.h>~DWORD decl[] = {0x20000000, 0xFFFFFFFF}; DWORD code[] = {0xffff0101UL, /* tex */ 0x42, 0xB00F0001, 0x0000ffff,};",
                "static const char code[] = {0x01, 01, -1, -1, 0x42, 0, 0, 0, 1, 0, 017, -80, -1, -1, 0, 0, 0};"
            })
    void aCHeaderGivesItsArray(String text) {
        assertArrayEquals(new int[] {0xFFFF0101, 0x42, 0xB00F0001, 0xFFFF}, read(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            #include "absent.fxh"~float4 main(float2 uv : TEXCOORD) : COLOR { return 1; } | HLSL source, which Brume does not compile
            // a technique~sampler s;~void main(out vector c : COLOR) {}                  | fxc /T
            float4x4 m;~technique T { pass P { VertexShader = compile vs_2_0 f(); } }     | an effect
            VertexShader v = asm {~vs.1.1~mov oPos, v0~};                                 | an effect
            #version 120~uniform sampler2D s;~void main() { gl_FragColor = vec4(1); }     | GLSL
            int a[] = {0xffff0101, 0xffff};~int b[] = {0xffff0101, 0xffff};               | line 2, column 11: this C header holds a second
            const DWORD a[] = {0xffff0101, 0x42,                                          | in this array of bytecode, token
            const BYTE a[] = {68, 88, 66, 67, 0, 0, 0, 0};                                | Direct3D 10
            vs_1_1 ; float4 technique~#include "absent.h"                                 | cannot include
            ; float4 technique~mov r0, c0                                                 | expected a version
            """)
    void anythingElseIsNamedWithWhatToDo(String text, String part) {
        String message = assertThrows(D3DException.class, () -> read(text)).getMessage();
        assertTrue(message.contains(part), message);
    }

    @Test
    void aCompiledEffectIsNamed() {
        String message = assertThrows(D3DException.class, () -> Shaders.read(new byte[] {1, 9, -1, -2, 0, 0, 0, 0}))
                .getMessage();
        assertTrue(message.contains("an effect"), message);
    }

    private static int[] read(String text) {
        return Shaders.read(text.replace("~", "\r\n").getBytes(StandardCharsets.UTF_8));
    }
}
