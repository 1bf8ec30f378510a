package dev.brume.tests.coverage;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.Adapter;
import dev.brume.Caps;
import dev.brume.D3D9;
import dev.brume.D3DException;
import dev.brume.Resource;
import dev.brume.Surface;
import dev.brume.tests.PixelTest;
import dev.brume.tests.Vertices;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The caps and the adapter's answers are true of this GPU: what they offer works, and what they deny is refused. */
class CapsTest extends PixelTest {
    static Stream<String> formats() {
        return Stream.of(D3D9.class.getFields()).map(Field::getName).filter(name -> name.startsWith("D3DFMT_"));
    }

    private static int valueOf(String constant) throws ReflectiveOperationException {
        return D3D9.class.getField(constant).getInt(null);
    }

    /** Returns whether a resource can be created, and if so that the GPU accepts it. */
    private static boolean creates(Supplier<Resource> creation) {
        Resource resource;
        try {
            resource = creation.get();
        } catch (D3DException refusal) {
            return false;
        }
        resource.preLoad();
        resource.close();
        return true;
    }

    @ParameterizedTest
    @MethodSource("formats")
    void checkDeviceFormatSaysWhichTexturesCanBeCreated(String name) throws ReflectiveOperationException {
        int format = valueOf(name);
        Adapter adapter = device.adapter();
        for (int usage : new int[] {0, D3DUSAGE_DYNAMIC, D3DUSAGE_RENDERTARGET, D3DUSAGE_DEPTHSTENCIL}) {
            assertEquals(
                    List.of(
                            adapter.checkDeviceFormat(usage, D3DRTYPE_TEXTURE, format),
                            adapter.checkDeviceFormat(usage, D3DRTYPE_CUBETEXTURE, format),
                            adapter.checkDeviceFormat(usage, D3DRTYPE_VOLUMETEXTURE, format)),
                    List.of(
                            creates(() -> device.createTexture(8, 8, 0, usage, format, D3DPOOL_DEFAULT)),
                            creates(() -> device.createCubeTexture(8, 0, usage, format, D3DPOOL_DEFAULT)),
                            creates(() -> device.createVolumeTexture(8, 8, 2, 0, usage, format, D3DPOOL_DEFAULT))),
                    "usage " + usage);
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void checkDeviceMultiSampleTypeSaysWhichTargetsCanBeCreated(String name) throws ReflectiveOperationException {
        int format = valueOf(name);
        for (int type = D3DMULTISAMPLE_NONE; type <= D3DMULTISAMPLE_16_SAMPLES; type++) {
            int samples = type;
            assertEquals(
                    device.adapter().checkDeviceMultiSampleType(format, type) > 0,
                    creates(() -> device.createRenderTarget(8, 8, format, samples, 0, false))
                            || creates(() -> device.createDepthStencilSurface(8, 8, format, samples, 0, false)),
                    "type " + type);
        }
    }

    @Test
    void everyConversionThatIsOfferedKeepsTheColour() throws ReflectiveOperationException {
        List<Executable> checks = new ArrayList<>();
        for (String name : formats().toList()) {
            int format = valueOf(name);
            if (device.adapter().checkDeviceFormatConversion(format, D3DFMT_A8R8G8B8)) {
                checks.add(() -> checkConversion(name, format));
            }
        }
        assertTrue(checks.size() > 10, checks.size() + " conversions");
        assertAll(checks);
    }

    private void checkConversion(String name, int format) {
        Surface source = device.createOffscreenPlainSurface(4, 4, format, D3DPOOL_DEFAULT);
        ByteBuffer bits = source.lockRect(null, 0).bits();
        while (bits.hasRemaining()) {
            bits.put((byte) 0x3A);
        }
        source.unlockRect();
        device.stretchRect(source, null, device.getBackBuffer(), null, D3DTEXF_POINT);
        assertColor(device.readPixels(source).get(2, 2), device.readPixels().get(CENTER, CENTER), 2, "from " + name);
    }

    @Test
    void theLargestTextureCanBeCreatedAndALargerOneCannot() {
        Caps caps = device.getDeviceCaps();
        for (int excess = 0; excess < 2; excess++) {
            int width = caps.maxTextureWidth + excess;
            int height = caps.maxTextureHeight + excess;
            int depth = caps.maxVolumeExtent + excess;
            assertEquals(excess == 0, creates(() -> device.createTexture(width, 1, 1, 0, D3DFMT_L8, D3DPOOL_DEFAULT)));
            assertEquals(excess == 0, creates(() -> device.createTexture(1, height, 1, 0, D3DFMT_L8, D3DPOOL_DEFAULT)));
            assertEquals(
                    excess == 0,
                    creates(() -> device.createVolumeTexture(1, 1, depth, 1, 0, D3DFMT_L8, D3DPOOL_DEFAULT)));
        }
    }

    @Test
    void texturesNeedNotBePowersOfTwoEvenToRepeat() {
        int limits = D3DPTEXTURECAPS_POW2 | D3DPTEXTURECAPS_NONPOW2CONDITIONAL | D3DPTEXTURECAPS_SQUAREONLY;
        assertEquals(0, device.getDeviceCaps().textureCaps & limits);
        device.setTexture(0, texture(3, RED, GREEN, BLUE));
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_TEX1);
        drawQuad(new Vertices().floats(0, 0, 0, 1, 5, 0, 64, 0, 0, 1, 6, 0, 0, 64, 0, 1, 5, 0, 64, 64, 0, 1, 6, 0));
        assertCenter(GREEN);
    }

    @Test
    void clipPlanesAreRefusedExactlyWhereTheCapsLackThem() {
        device.setRenderState(D3DRS_CLIPPLANEENABLE, D3DCLIPPLANE0);
        device.setClipPlane(0, new Vector4f(0, 0, 0, 1));
        device.setFVF(D3DFVF_XYZ);
        Vertices quad = new Vertices().floats(-1, 1, 0, 1, 1, 0, -1, -1, 0, 1, -1, 0);
        if (device.getDeviceCaps().maxUserClipPlanes == 0) {
            assertEquals(
                    D3DERR_NOTAVAILABLE,
                    assertThrows(D3DException.class, () -> drawQuad(quad)).code());
        } else {
            drawQuad(quad);
            assertCenter(WHITE);
        }
    }
}
