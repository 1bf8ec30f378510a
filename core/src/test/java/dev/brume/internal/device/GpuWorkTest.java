package dev.brume.internal.device;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.Device;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.VertexBuffer;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the device asks of its backend for the frames of a game. No driver is involved. */
class GpuWorkTest {
    private static final int STRIDE = 16;
    private static final int VERTICES = 300;

    private final Rig rig = new Rig();
    private final Device device = rig.device;

    @BeforeEach
    void bindAMesh() {
        device.setFVF(D3DFVF_XYZRHW);
        device.setStreamSource(0, device.createVertexBuffer(VERTICES * STRIDE, 0, 0, D3DPOOL_DEFAULT), 0, STRIDE);
    }

    @AfterEach
    void close() {
        rig.close();
    }

    private void draw() {
        device.drawPrimitive(D3DPT_TRIANGLELIST, 0, VERTICES / 3);
    }

    /** Runs a frame, and returns its calls of one name. */
    private List<List<Object>> frame(String name, Runnable frame) {
        rig.backend.calls.clear();
        frame.run();
        device.present();
        return last(name);
    }

    private List<List<Object>> last(String name) {
        return rig.backend.calls.stream()
                .filter(call -> call.get(0).equals(name))
                .toList();
    }

    private static long distinctArguments(List<List<Object>> calls) {
        return calls.stream().map(call -> call.get(1)).distinct().count();
    }

    @Test
    void aStaticMeshIsUploadedAtItsFirstDrawAndNeverAgain() {
        assertEquals(1, frame("upload", this::draw).size());
        assertEquals(0, frame("upload", this::draw).size());
    }

    @Test
    void eachDiscardOfATextureGetsOtherStorageAndALaterFrameCreatesNone() {
        Texture video = device.createTexture(8, 8, 1, D3DUSAGE_DYNAMIC, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
        device.setTexture(0, video);
        Runnable film = () -> {
            for (int i = 0; i < 20; i++) {
                video.lockRect(0, null, D3DLOCK_DISCARD);
                video.unlockRect(0);
                draw();
            }
        };
        frame("upload", film);
        frame("upload", film);
        assertEquals(20, distinctArguments(frame("upload", film)));
        assertEquals(List.of(), last("createImage"));
    }

    @Test
    void aDiscardedBufferThatIsDrawnOftenGetsOtherStorage() {
        VertexBuffer skin = device.createVertexBuffer(VERTICES * STRIDE, D3DUSAGE_DYNAMIC, 0, D3DPOOL_DEFAULT);
        device.setStreamSource(0, skin, 0, STRIDE);
        List<List<Object>> uploads = frame("upload", () -> {
            for (int i = 0; i < 300; i++) {
                if (i % 100 == 0) {
                    skin.lock(0, 0, D3DLOCK_DISCARD).putFloat(i + 1);
                    skin.unlock();
                }
                draw();
            }
        });
        assertEquals(3, distinctArguments(uploads));
    }

    @Test
    void storageThatNoDiscardWantsAnyMoreIsFreed() {
        Texture video = device.createTexture(8, 8, 1, D3DUSAGE_DYNAMIC, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
        List<List<Object>> released = frame("release", () -> {
            for (int i = 0; i < 5; i++) {
                video.lockRect(0, null, D3DLOCK_DISCARD);
                video.unlockRect(0);
                video.preLoad();
            }
            for (int i = 0; i < 200; i++) {
                device.present();
            }
        });
        assertEquals(4, released.size());
    }

    @Test
    void depthIsCopiedForSamplingOnlyWhileDrawsWriteToIt() {
        int intz = MAKEFOURCC('I', 'N', 'T', 'Z');
        Texture depth = device.createTexture(Rig.SIDE, Rig.SIDE, 1, D3DUSAGE_DEPTHSTENCIL, intz, D3DPOOL_DEFAULT);
        device.setDepthStencilSurface(depth.getSurfaceLevel(0));
        device.setTexture(0, depth);
        device.setRenderState(D3DRS_ZWRITEENABLE, false);
        device.setRenderState(D3DRS_STENCILENABLE, true);
        assertEquals(0, frame("blit", this::draw).size());
        device.setRenderState(D3DRS_STENCILPASS, D3DSTENCILOP_INCR);
        assertEquals(1, frame("blit", this::draw).size());
        device.setRenderState(D3DRS_STENCILENABLE, false);
        device.setRenderState(D3DRS_ZWRITEENABLE, true);
        assertEquals(1, frame("blit", this::draw).size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void depthThatMayBeDiscardedIsLetGoWithTheFrameAndWhenAnotherTakesItsPlace(boolean discard) {
        Surface automatic = device.getDepthStencilSurface();
        device.setDepthStencilSurface(
                device.createDepthStencilSurface(Rig.SIDE, Rig.SIDE, D3DFMT_D24S8, 0, 0, discard));
        assertEquals(discard ? 1 : 0, frame("discard", this::draw).size());
        assertEquals(
                discard ? 1 : 0,
                frame("discard", () -> device.setDepthStencilSurface(automatic)).size());
    }
}
