package dev.brume.tools;

import static dev.brume.D3D9.*;
import static dev.brume.tools.Recording.*;
import static dev.brume.tools.trace.TraceWriter.structure;
import static dev.brume.tools.trace.TraceWriter.to;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.tools.trace.TraceWriter.Pointer;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Pointers, reference counts, devices and swap chains. */
class ReplayObjectsTest extends ReplayFixture {
    private static final Pointer A = new Pointer(0x1000);
    private static final Pointer B = new Pointer(0x2000);
    private static final Pointer C = new Pointer(0x3000);

    @Test
    void aPointerMeansTheNewestObjectAtIt() throws IOException {
        program.plainTexture(A, RED);
        program.show(A);
        program.release("Texture", A, 0);
        program.plainTexture(A, GREEN);
        program.show(A);

        replayWithoutComplaint();

        assertFrames(RED, GREEN);
    }

    @Test
    void aReleasedObjectIsUsableWhileBoundAndGoneAfterwards() throws IOException {
        program.plainTexture(A, RED);
        program.device("SetTexture", 1, A);
        program.release("Texture", A, 0);
        program.show(A);
        program.device("SetTexture", 0, null);
        program.device("SetTexture", 1, null);
        program.frame(GREEN);
        int late = program.device("SetTexture", 0, A);

        Outcome outcome = replay();

        assertFrames(RED, GREEN);
        assertContains("cannot play call " + late + " ", outcome.err());
        assertContains("1 call could not be played", outcome.err());
    }

    @Test
    void aSurfaceKeepsItsTextureAliveAndGivesItBack() throws IOException {
        program.plainTexture(A, BLUE);
        program.on("Texture", A, "GetSurfaceLevel", 0, to(B));
        program.release("Texture", A, 1);
        program.frame(RED);
        program.on("Surface", B, "GetContainer", to(structure(0)), to(A));
        program.release("Surface", B, 1);
        program.on("Texture", A, "QueryInterface", to(structure(0)), to(C));
        program.release("Texture", A, 1);
        program.show(C);

        replayWithoutComplaint();

        assertFrames(RED, BLUE);
    }

    @Test
    void aGetterRevivesWhatOnlyTheDeviceHeld() throws IOException {
        program.plainTexture(A, BLUE);
        program.device("SetTexture", 0, A);
        program.release("Texture", A, 0);
        program.device("GetTexture", 0, to(A));
        program.device("SetTexture", 0, null);
        program.frame(RED);
        program.show(A);

        replayWithoutComplaint();

        assertFrames(RED, BLUE);
    }

    @Test
    void theBackBufferOutlivesItsLastReleaseAndIsReplacedByAReset() throws IOException {
        program.device("GetRenderTarget", 0, to(A));
        program.release("Surface", A, 0);
        program.device("CreateRenderTarget", SIZE, SIZE, D3DFMT_A8R8G8B8, 0, 0, false, to(B), null);
        program.device("SetRenderTarget", 0, B);
        program.clear(RED);
        program.device("SetRenderTarget", 0, A);
        program.frame(GREEN);
        program.release("Surface", B, 0);
        program.device("Reset", parameters(20, 10, D3DMULTISAMPLE_NONE));
        program.device("GetBackBuffer", 0, 0, 0, to(A));
        program.device("ColorFill", A, null, BLUE);
        program.present();

        replayWithoutComplaint();

        assertFrames(GREEN, BLUE);
        assertEquals(20, frame(1).width());
    }

    @Test
    void framesAreCountedAcrossDevicesAndSwapChains() throws IOException {
        program.createDevice(A, parameters(4, 4, D3DMULTISAMPLE_NONE));
        program.on("Device", A, "Clear", 0, null, D3DCLEAR_TARGET, GREEN, 1f, 0);
        program.frame(RED);
        program.on("Device", A, "GetSwapChain", 0, to(B));
        program.on("SwapChain", B, "Present", null, null, null, null, 0);
        program.release("SwapChain", B, 0);
        program.release("Device", A, 0);
        program.device("CreateAdditionalSwapChain", parameters(6, 2, D3DMULTISAMPLE_NONE), to(B));
        program.on("SwapChain", B, "GetBackBuffer", 0, 0, to(C));
        program.device("ColorFill", C, null, BLUE);
        program.release("Surface", C, 0);
        program.on("SwapChain", B, "Present", null, null, null, null, 0);
        program.present();

        replayWithoutComplaint();

        assertFrames(RED, GREEN, BLUE, RED);
        assertEquals(6, frame(2).width());
    }

    @Test
    void backBuffersRotateAndTheRampIsInNoSnapshot() throws IOException {
        program.device(
                "Reset",
                to(structure(
                        SIZE,
                        SIZE,
                        D3DFMT_A8R8G8B8,
                        2,
                        0,
                        0,
                        D3DSWAPEFFECT_DISCARD,
                        null,
                        1,
                        1,
                        D3DFMT_D24S8,
                        0,
                        0,
                        0)));
        List<Integer> dark = Collections.nCopies(256, 0);
        program.device("SetGammaRamp", 0, 0, to(structure(dark, dark, dark)));
        program.device("GetBackBuffer", 0, 1, 0, to(A));
        program.device("ColorFill", A, null, BLUE);
        program.frame(RED);
        program.present();
        program.present();

        replayWithoutComplaint();

        assertFrames(RED, BLUE, RED);
    }

    @Test
    void theFrontBufferHoldsWhatWasPresentedToIt() throws IOException {
        program.frame(RED);
        program.clear(GREEN);
        program.device("Present", null, rect(SIZE, 0, 2 * SIZE, SIZE), null, null);
        program.device("CreateOffscreenPlainSurface", SIZE, SIZE, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM, to(A), null);
        program.device("GetFrontBufferData", 0, A);
        program.device("GetBackBuffer", 0, 0, 0, to(B));
        program.device("UpdateSurface", A, null, B, null);
        program.present();

        replayWithoutComplaint();

        assertFrames(RED, GREEN, RED);
    }

    @Test
    void anExtendedDeviceKeepsItsStateAcrossAReset() throws IOException {
        program.release("Device", DEVICE, 0);
        program.call(
                "IDirect3D9Ex::CreateDeviceEx", 0, DIRECT3D, 0, 1, null, 0x40, parameters(2, 2, 0), null, to(DEVICE));
        program.device("SetRenderState", D3DRS_TEXTUREFACTOR, GREEN);
        program.device("SetTextureStageState", 0, D3DTSS_COLORARG1, D3DTA_TFACTOR);
        program.device("BeginScene");
        program.call("IDirect3DDevice9Ex::ResetEx", 0, DEVICE, parameters(SIZE, SIZE, 0), null);
        program.drawQuad(WHITE);
        program.device("EndScene");
        program.call("IDirect3DDevice9Ex::PresentEx", 0, DEVICE, null, null, null, null, 0);

        replayWithoutComplaint();

        assertFrames(GREEN);
    }

    @Test
    void aMissingSizeAndAnOddMultisampleTypeAreReplacedWithANote() throws IOException {
        program.release("Device", DEVICE, 0);
        program.createDevice(DEVICE, parameters(0, 0, D3DMULTISAMPLE_15_SAMPLES));
        program.frame(GREEN);

        Outcome outcome = replay();

        assertEquals(0, outcome.exit(), outcome.err());
        assertContains("640 x 480 is assumed", outcome.err());
        assertContains("stand in for 15 samples", outcome.err());
        assertFrames(GREEN);
        assertEquals(480, frame(0).height());
    }

    @Test
    void stateBlocksAndQueriesOfAnyTypeArePlayed() throws IOException {
        program.device("BeginStateBlock");
        program.device("SetRenderState", D3DRS_COLORWRITEENABLE, D3DCOLORWRITEENABLE_GREEN);
        program.device("EndStateBlock", to(A));
        program.device("CreateQuery", D3DQUERYTYPE_OCCLUSION, to(B));
        program.device("CreateQuery", D3DQUERYTYPE_VCACHE, to(C));
        program.clear(BLACK);
        program.on("StateBlock", A, "Apply");
        program.on("Query", B, "Issue", D3DISSUE_BEGIN);
        program.drawQuad(WHITE);
        program.on("Query", B, "Issue", D3DISSUE_END);
        program.on("Query", C, "Issue", D3DISSUE_END);
        program.on("Query", B, "GetData", dwords(64), 4, D3DGETDATA_FLUSH);
        program.present();

        replayWithoutComplaint();

        assertFrames(GREEN);
    }
}
