package dev.brume.internal.device;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Device;
import dev.brume.Light;
import dev.brume.Rect;
import dev.brume.StateBlock;
import dev.brume.StreamSource;
import dev.brume.Texture;
import dev.brume.VertexBuffer;
import dev.brume.Viewport;
import dev.brume.internal.key.KeyField;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Odd arguments that Windows accepts. */
class ToleranceTest {
    private static List<String> loggedCalls(Rig rig) {
        return rig.warnings.stream().map(warning -> warning.split(":", -1)[0]).toList();
    }

    private static void setWhatDoesNotExist(Rig rig, int beyond) {
        Device device = rig.device;
        device.setRenderState(256 + beyond, 1);
        device.setTextureStageState(8 + beyond, D3DTSS_COLOROP, D3DTOP_ADD);
        device.setTextureStageState(8 + beyond, D3DTSS_BUMPENVMAT00, 1f);
        device.setTextureStageState(0, D3DTSS_CONSTANT + 1 + beyond, 1);
        device.setSamplerState(16 + beyond, D3DSAMP_ADDRESSU, D3DTADDRESS_CLAMP);
        device.setSamplerState(0, D3DSAMP_DMAPOFFSET + 1 + beyond, 1);
        device.setTexture(16 + beyond, rig.texture());
        device.setTransform(4 + beyond, new Matrix4f().scaling(2));
        device.multiplyTransform(4 + beyond, new Matrix4f().scaling(2));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 1000, -1000})
    void aNumberThatNamesNothingChangesNothing(int beyond) {
        assertFalse(Scene.differsAfter(rig -> setWhatDoesNotExist(rig, beyond)));
    }

    @Test
    void aNumberThatNamesNothingIsLoggedOnceForEachCallAndReadsAsEmpty() {
        try (Rig rig = new Rig()) {
            setWhatDoesNotExist(rig, 0);
            setWhatDoesNotExist(rig, 1);
            assertEquals(
                    List.of(
                            "setRenderState",
                            "setTextureStageState",
                            "setSamplerState",
                            "setTexture",
                            "setTransform",
                            "multiplyTransform"),
                    loggedCalls(rig));
            assertEquals(0, rig.device.getRenderState(256));
            assertEquals(0, rig.device.getTextureStageState(8, D3DTSS_COLOROP));
            assertEquals(0, rig.device.getSamplerState(16, D3DSAMP_ADDRESSU));
            assertNull(rig.device.getTexture(16));
            assertEquals(new Matrix4f(), rig.device.getTransform(4, new Matrix4f().zero()));
        }
    }

    @Test
    void aLightOfNoTypeIsStoredAndDoesNotShine() {
        try (Rig rig = new Rig()) {
            Light light = new Light();
            light.range = 5;
            rig.device.setLight(0, light);
            rig.device.setLight(1, light);
            rig.device.lightEnable(0, true);
            rig.device.setFVF(D3DFVF_XYZ | D3DFVF_NORMAL);
            assertEquals(0, rig.draw(D3DPT_TRIANGLELIST).get(KeyField.LIGHT_COUNT));
            assertEquals(0, rig.device.getLight(0, new Light()).type);
            assertEquals(5, rig.device.getLight(0, new Light()).range);
            assertEquals(List.of("setLight"), loggedCalls(rig));
        }
    }

    @Test
    void eachMistakeInALockOrADrawIsLoggedOnce() {
        try (Rig rig = new Rig()) {
            Device device = rig.device;
            VertexBuffer buffer = device.createVertexBuffer(36, 0, 0, D3DPOOL_MANAGED);
            device.setFVF(D3DFVF_XYZ);
            for (int round = 1; round <= 2; round++) {
                buffer.lock(0, 0, D3DLOCK_READONLY).putInt(round);
                buffer.unlock();
                ByteBuffer kept = buffer.lock(4, 0, 0);
                buffer.unlock();
                kept.putInt(round);
                device.setViewport(new Viewport(0, 0, -1, 8, 0, 1));
                device.setStreamSource(0, buffer, 0, 12);
                device.drawPrimitive(D3DPT_TRIANGLELIST, 0, 2);
                device.drawPrimitive(D3DPT_TRIANGLELIST, 0, -1);
                device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 3, 0, 1);
            }
            List<String> words = List.of(
                    "READONLY",
                    "width -1",
                    "after its unlock",
                    "outside the vertex buffer",
                    "is -1",
                    "no index buffer");
            assertEquals(words.size(), rig.warnings.size(), rig.warnings::toString);
            for (int i = 0; i < words.size(); i++) {
                assertTrue(rig.warnings.get(i).contains(words.get(i)), rig.warnings.get(i));
            }
        }
    }

    @Test
    void aCreatedBlockKeepsTheStreamOffsetsOfItsCreation() {
        try (Rig rig = new Rig()) {
            VertexBuffer buffer = rig.device.createVertexBuffer(64, 0, 0, D3DPOOL_MANAGED);
            rig.device.setStreamSource(0, buffer, 8, 12);
            StateBlock block = rig.device.createStateBlock(D3DSBT_ALL);
            rig.device.setStreamSource(0, buffer, 4, 16);
            block.capture();
            rig.device.setStreamSource(0, buffer, 0, 20);
            block.apply();
            assertEquals(new StreamSource(buffer, 8, 16), rig.device.getStreamSource(0));
        }
    }

    @Test
    void aClipPlanePastTheLastIsTheLast() {
        try (Rig rig = new Rig()) {
            Vector4f plane = new Vector4f(1, 2, 3, 4);
            rig.device.setClipPlane(31, plane);
            assertEquals(plane, rig.device.getClipPlane(5, new Vector4f()));
            assertEquals(plane, rig.device.getClipPlane(-1, new Vector4f()));
            assertEquals(List.of("setClipPlane", "getClipPlane"), loggedCalls(rig));
        }
    }

    @Test
    void whatServesPatchesIsStoredAndLogged() {
        try (Rig rig = new Rig()) {
            Texture map = rig.texture();
            rig.device.setNPatchMode(4);
            rig.device.setTexture(D3DDMAPSAMPLER, map);
            assertEquals(4, rig.device.getNPatchMode());
            assertSame(map, rig.device.getTexture(D3DDMAPSAMPLER));
            assertEquals(List.of("setNPatchMode", "setTexture"), loggedCalls(rig));
        }
    }

    @Test
    void aVendorsSwitchIsReadBackAndIsNoMistake() {
        try (Rig rig = new Rig()) {
            for (int code : List.of(
                    MAKEFOURCC('I', 'N', 'S', 'T'), MAKEFOURCC('A', '2', 'M', '1'), MAKEFOURCC('A', '2', 'M', '0'))) {
                rig.device.setRenderState(D3DRS_POINTSIZE, code);
                assertEquals(code, rig.device.getRenderState(D3DRS_POINTSIZE));
            }
            rig.device.setSamplerState(0, D3DSAMP_MIPMAPLODBIAS, MAKEFOURCC('G', 'E', 'T', '4'));
            assertEquals(List.of(), rig.warnings);
        }
    }

    @Test
    void tooManyLevelsAreAllOfThemAndASingleSampleHasAnyQuality() {
        try (Rig rig = new Rig()) {
            Device device = rig.device;
            assertEquals(
                    3,
                    device.createTexture(4, 2, 9, 0, D3DFMT_DXT1, D3DPOOL_DEFAULT)
                            .getLevelCount());
            device.setDepthStencilSurface(
                    device.createDepthStencilSurface(4, 4, D3DFMT_D16, D3DMULTISAMPLE_NONE, 1, false));
            assertEquals(List.of("createTexture"), loggedCalls(rig));
        }
    }

    @Test
    void whatIsBentToFitIsLogged() {
        try (Rig rig = new Rig()) {
            Device device = rig.device;
            Texture texture = device.createTexture(4, 4, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED);
            texture.lockRect(0, new Rect(1, 1, 4, 4), 0);
            texture.unlockRect(0);
            assertEquals(List.of(), loggedCalls(rig));

            texture.lockRect(0, new Rect(1, 1, 5, 4), 0);
            device.createQuery(D3DQUERYTYPE_EVENT).issue(0);
            device.setRenderTarget(
                    0, device.createRenderTarget(4, 4, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES, 0, false));
            device.setFVF(D3DFVF_XYZ);
            device.drawPrimitiveUP(D3DPT_POINTLIST, 1, ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN), 12);
            assertEquals(List.of("lockRect", "issue", "drawPrimitiveUP"), loggedCalls(rig));
        }
    }
}
