package dev.brume.tools;

import static dev.brume.D3D9.*;
import static dev.brume.tools.Recording.DEVICE;
import static dev.brume.tools.Recording.SIZE;
import static dev.brume.tools.Recording.parameters;
import static dev.brume.tools.trace.TraceWriter.structure;
import static dev.brume.tools.trace.TraceWriter.to;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.tools.trace.TraceWriter.Pointer;
import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        replayWithoutComplaint();
        assertFrames(0xFF330000);
    }

    @Test
    void aTargetOfAlphaIsWidened() throws IOException {
        createTexture(D3DUSAGE_RENDERTARGET, D3DFMT_A8);
        program.device("ColorFill", LEVEL, null, 0x33333333);
        program.device("SetTextureStageState", 0, D3DTSS_COLORARG1, D3DTA_TEXTURE | D3DTA_ALPHAREPLICATE);
        program.show(TEXTURE);
        replayWithNote("stands in for a render target");
        assertFrames(DARK_GREY);
    }

    /** The luma and chroma of a blue of 2 x 2 pixels, at a pitch of 8. */
    @ParameterizedTest
    @CsvSource({"YV12, 6E000000F0", "NV12, F06E"})
    void videoPlanesAreFoundAtTheRecordedPitch(String name, String chroma) throws IOException {
        int format = MAKEFOURCC(name.charAt(0), 'V', '1', '2');
        program.device("CreateOffscreenPlainSurface", 2, 2, format, D3DPOOL_DEFAULT, to(TARGET), null);
        program.on("Surface", TARGET, "LockRect", to(structure(8, new Pointer(0x9000))), null, 0);
        program.memcpy(0x9000, HexFormat.of().parseHex("2929000000000000".repeat(2) + chroma));
        program.on("Surface", TARGET, "UnlockRect");
        program.device("GetBackBuffer", 0, 0, 0, to(BACK_BUFFER));
        program.device("StretchRect", TARGET, null, BACK_BUFFER, null, D3DTEXF_POINT);
        program.present();
        replayWithoutComplaint();
        assertFrames(0xFF0000FF);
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
