package dev.brume.tools;

import static dev.brume.D3D9.*;
import static dev.brume.tools.Recording.DEVICE;
import static dev.brume.tools.Recording.SIZE;
import static dev.brume.tools.Recording.parameters;
import static dev.brume.tools.trace.TraceWriter.to;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.tools.trace.TraceWriter.Pointer;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Windows drivers offer beyond Direct3D, and recordings therefore hold. */
class ReplayVendorsTest extends ReplayFixture {
    private static final Pointer TEXTURE = new Pointer(0x1000);
    private static final Pointer LEVEL = new Pointer(0x2000);
    private static final Pointer TARGET = new Pointer(0x3000);
    private static final Pointer BACK_BUFFER = new Pointer(0x4000);
    private static final int DARK_GREY = 0xFF333333;

    private void createTexture(int usage, int format) {
        program.device("CreateTexture", SIZE, SIZE, 1, usage, format, D3DPOOL_DEFAULT, to(TEXTURE), null);
        program.on("Texture", TEXTURE, "GetSurfaceLevel", 0, to(LEVEL));
        program.device("GetBackBuffer", 0, 0, 0, to(BACK_BUFFER));
    }

    private void replayWithNote(String note) throws IOException {
        Outcome outcome = replay();
        assertEquals(0, outcome.exit(), outcome.err());
        assertContains(note, outcome.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"DF16", "DF24"})
    void aShadowMapIsDrawnWithANullTargetAndReadAsDepth(String name) throws IOException {
        createTexture(D3DUSAGE_DEPTHSTENCIL, MAKEFOURCC('D', 'F', name.charAt(2), name.charAt(3)));
        program.device("CreateRenderTarget", SIZE, SIZE, MAKEFOURCC('N', 'U', 'L', 'L'), 0, 0, false, to(TARGET), null);
        program.device("SetRenderTarget", 0, TARGET);
        program.device("SetDepthStencilSurface", LEVEL);
        program.device("Clear", 0, null, D3DCLEAR_ZBUFFER, 0, 0.2f, 0);
        program.device("SetRenderTarget", 0, BACK_BUFFER);
        program.device("SetDepthStencilSurface", (Object) null);
        program.show(TEXTURE);
        replayWithNote("INTZ stands in for the format " + name);
        assertFrames(DARK_GREY);
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_A8, D3DFMT_L8})
    void aTargetOfOneChannelIsWidened(int format) throws IOException {
        createTexture(D3DUSAGE_RENDERTARGET, format);
        program.device("ColorFill", LEVEL, null, 0x33333333);
        program.device(
                "SetTextureStageState",
                0,
                D3DTSS_COLORARG1,
                D3DTA_TEXTURE | (format == D3DFMT_A8 ? D3DTA_ALPHAREPLICATE : 0));
        program.show(TEXTURE);
        replayWithNote("stands in for a render target");
        assertFrames(DARK_GREY);
    }

    @Test
    void reszResolvesTheDepthSurfaceIntoTheFirstTexture() throws IOException {
        program.release("Device", DEVICE, 0);
        program.createDevice(DEVICE, parameters(SIZE, SIZE, D3DMULTISAMPLE_4_SAMPLES));
        createTexture(D3DUSAGE_DEPTHSTENCIL, MAKEFOURCC('I', 'N', 'T', 'Z'));
        program.device("Clear", 0, null, D3DCLEAR_ZBUFFER, 0, 0.2f, 0);
        program.device("SetTexture", 0, TEXTURE);
        program.device("SetRenderState", D3DRS_POINTSIZE, 0x7FA05000);
        program.show(TEXTURE);
        replayWithoutComplaint();
        assertFrames(DARK_GREY);
    }
}
