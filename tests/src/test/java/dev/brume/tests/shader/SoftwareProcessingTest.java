package dev.brume.tests.shader;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.StateBlock;
import dev.brume.VertexProcessing;
import dev.brume.spirv.Shaders;
import dev.brume.tests.PixelTest;
import dev.brume.tests.Validation;
import dev.brume.tests.Vertices;
import org.junit.jupiter.api.Test;

/** The 8192 float constants of software and mixed vertex processing. */
class SoftwareProcessingTest extends PixelTest {
    private static final String HEAD = "vs_2_0 dcl_position v0 mov oPos, v0 ";
    private static final String INDEXED = HEAD + "mova a0.x, c0.x mov oD0, c[a0.x]";

    private static Device open(VertexProcessing processing) {
        Device opened = Validation.headless(SIDE, SIDE)
                .presentParameters(PARAMETERS)
                .vertexProcessing(processing)
                .create();
        opened.setRenderState(D3DRS_LIGHTING, false);
        opened.setRenderState(D3DRS_ZENABLE, false);
        opened.setFVF(D3DFVF_XYZ);
        return opened;
    }

    private static void use(Device on, String text) {
        on.setVertexShader(on.createVertexShader(Shaders.assemble(text)));
        on.setPixelShader(on.createPixelShader(Shaders.assemble("ps_2_0 dcl v0 mov oC0, v0")));
    }

    private static void set(Device on, int register, float... vector) {
        on.setVertexShaderConstantF(register, vector, 1);
    }

    private static int draw(Device on) {
        on.drawPrimitiveUP(
                D3DPT_TRIANGLELIST,
                1,
                new Vertices().floats(-1, -1, 0, -1, 4, 0, 4, -1, 0).buffer(),
                12);
        return on.readPixels().get(CENTER, CENTER);
    }

    @Test
    void aSoftwareDeviceReadsAllItsConstantsByNameAndByIndex() {
        try (Device software = open(VertexProcessing.SOFTWARE)) {
            assertEquals(8192, software.getDeviceCaps().maxVertexShaderConst);
            assertThrows(D3DException.class, () -> set(software, 8192, 0, 0, 0, 0));
            use(software, INDEXED);
            assertEquals(0, draw(software));
            for (int register : new int[] {255, 256, 2048, 8191}) {
                set(software, 0, register, 0, 0, 0);
                set(software, register, 0, 0, register % 251 / 255f, 1);
                assertEquals(BLACK | register % 251, draw(software));
            }
            set(software, 0, 8192, 0, 0, 0);
            assertEquals(0, draw(software));
            use(software, HEAD + "mov r0, c8191 add oD0, r0, c256.zzxx");
            StateBlock saved = software.createStateBlock(D3DSBT_VERTEXSTATE);
            set(software, 8191, 1, 1, 1, 1);
            saved.apply();
            assertEquals(0xFF050500 | 8191 % 251, draw(software));
        }
    }

    @Test
    void aMixedDeviceReadsThemOnlyInSoftwareMode() {
        try (Device mixed = open(VertexProcessing.MIXED)) {
            assertEquals(256, mixed.getDeviceCaps().maxVertexShaderConst);
            set(mixed, 0, 300, 0, 0, 0);
            set(mixed, 300, 0, 1, 0, 1);
            use(mixed, INDEXED);
            assertEquals(0, draw(mixed));
            mixed.setSoftwareVertexProcessing(true);
            assertEquals(GREEN, draw(mixed));
            use(mixed, HEAD + "mov oD0, c300");
            assertEquals(GREEN, draw(mixed));
            mixed.setSoftwareVertexProcessing(false);
            assertThrows(D3DException.class, () -> draw(mixed));
            assertEquals(WHITE, draw(mixed), "the fixed function draws after the one refusal");
        }
    }

    @Test
    void aHardwareDeviceHas256WhateverTheFlag() {
        device.setSoftwareVertexProcessing(true);
        assertThrows(D3DException.class, () -> set(device, 256, 0, 0, 0, 0));
        assertThrows(D3DException.class, () -> use(device, HEAD + "mov oD0, c256"));
    }
}
