package dev.brume.tests.resource;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.Adapter;
import dev.brume.LockedRect;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.tests.PixelTest;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that Windows drivers add to Direct3D's, and what the format checks answer. */
class DriverFormatsTest extends PixelTest {
    private static final int RESZ = 0x7FA05000;

    private static int code(String name) {
        return MAKEFOURCC(name.charAt(0), name.charAt(1), name.charAt(2), name.charAt(3));
    }

    private Texture drawable(int usage, int format) {
        return device.createTexture(SIDE, SIDE, 1, usage, format, D3DPOOL_DEFAULT);
    }

    private void show(Texture texture) {
        device.setRenderTarget(0, device.getBackBuffer());
        device.setDepthStencilSurface(null);
        device.setTexture(0, texture);
        drawScreen(WHITE, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DF16", "DF24"})
    void rawDepthIsReadAsRed(String name) {
        Texture depth = drawable(D3DUSAGE_DEPTHSTENCIL, code(name));
        device.setDepthStencilSurface(depth.getSurfaceLevel(0));
        device.clear(D3DCLEAR_ZBUFFER, 0, 0.2f, 0);
        show(depth);
        assertCenter(0xFF330000);
    }

    @ParameterizedTest
    @CsvSource({"INTZ, 4, 33333333", "INTZ, 0, 33333333", "DF24, 4, FF330000", "DF16, 4, FF330000"})
    void reszCopiesDepthIntoTheFirstTexture(String name, int samples, String expected) {
        Texture texture = drawable(D3DUSAGE_DEPTHSTENCIL, code(name));
        device.setRenderTarget(0, device.createRenderTarget(SIDE, SIDE, code("NULL"), samples, 0, false));
        device.setDepthStencilSurface(device.createDepthStencilSurface(SIDE, SIDE, D3DFMT_D24S8, samples, 0, false));
        device.clear(D3DCLEAR_ZBUFFER, 0, 1, 0);
        device.setRenderState(D3DRS_ZENABLE, true);
        drawScreen(WHITE, 0.2f);
        device.setTexture(0, texture);
        device.setRenderState(D3DRS_POINTSIZE, RESZ);
        show(texture);
        assertCenter(Integer.parseUnsignedInt(expected, 16));
    }

    @Test
    void reszLeavesAColourTextureAlone() {
        Texture texture = texture(1, BLUE);
        device.setTexture(0, texture);
        device.setRenderState(D3DRS_POINTSIZE, RESZ);
        show(texture);
        assertCenter(BLUE);
    }

    @Test
    void aLuminanceTargetKeepsRedAndGivesGrey() {
        Texture texture = drawable(D3DUSAGE_RENDERTARGET, D3DFMT_L8);
        Surface level = texture.getSurfaceLevel(0);
        device.setRenderTarget(0, level);
        drawScreen(0x10336699, 0);
        assertEquals(0xFF333333, device.readPixels(level).get(1, 1));
        device.stretchRect(level, null, device.getBackBuffer(), null, D3DTEXF_NONE);
        assertCenter(0xFF333333);
        device.colorFill(level, null, 0xFF666666);
        show(texture);
        assertCenter(0xFF666666);
    }

    /** The picture is 4 x 4, with red, green, blue and white quarters, in the values of ITU-R BT.601. */
    @ParameterizedTest
    @CsvSource({"YV12, F0226E805A36F080", "NV12, 5AF03622F06E8080"})
    void videoPlanesAreStretchedToColoursAndReadBackUnchanged(String name, String chroma) {
        byte[] planes = HexFormat.of().parseHex("51519191".repeat(2) + "2929EBEB".repeat(2) + chroma);
        Surface video = device.createOffscreenPlainSurface(4, 4, code(name), D3DPOOL_DEFAULT);
        LockedRect lock = video.lockRect(null, 0);
        assertEquals(4, lock.pitch());
        lock.bits().put(planes);
        video.unlockRect();
        device.stretchRect(video, null, device.getBackBuffer(), null, D3DTEXF_POINT);
        assertPixel(RED, 16, 16);
        assertPixel(GREEN, 48, 16);
        assertPixel(BLUE, 16, 48);
        assertPixel(WHITE, 48, 48);
        ByteBuffer fromCorner =
                video.lockRect(new Rect(2, 2, 4, 4), D3DLOCK_READONLY).bits();
        assertEquals(ByteBuffer.wrap(planes).position(2 * 4 + 2), fromCorner);
    }

    @ParameterizedTest
    @ValueSource(strings = {"YV12", "NV12"})
    void videoOfAnOddSizeHasChromaForItsLastPixel(String name) {
        Surface video = device.createOffscreenPlainSurface(5, 3, code(name), D3DPOOL_DEFAULT);
        device.colorFill(video, null, WHITE);
        LockedRect lock = video.lockRect(null, 0);
        assertEquals(lock.pitch() * (3 + 2), lock.bits().remaining());
        video.unlockRect();
        assertColor(WHITE, device.readPixels(video).get(4, 2), 1, "in the corner");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ATI1", "ATI2"})
    void aDriversBlocksCanBeLockedInTheDefaultPool(String name) {
        Texture texture = device.createTexture(4, 4, 1, 0, code(name), D3DPOOL_DEFAULT);
        ByteBuffer block = texture.lockRect(0, null, 0).bits();
        block.put(block.limit() - Long.BYTES, (byte) 0x66);
        texture.unlockRect(0);
        show(texture);
        assertEquals(0x66, device.readPixels().get(1, 1) >> 16 & 0xFF);
    }

    @Test
    void theChecksAnswerAsOnWindows() {
        Adapter adapter = device.adapter();
        for (String name : new String[] {"NULL", "RESZ"}) {
            assertTrue(adapter.checkDeviceFormat(D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE, code(name)), name);
            assertFalse(adapter.checkDeviceType(code(name)), name);
        }
        assertTrue(adapter.checkDeviceFormat(0, D3DRTYPE_SURFACE, code("ATOC")));
        assertFalse(adapter.checkDeviceFormat(0, D3DRTYPE_TEXTURE, code("ATOC")));
        assertFalse(adapter.checkDeviceFormat(0, D3DRTYPE_VOLUMETEXTURE, code("NV12")));
        assertFalse(adapter.checkDeviceFormat(D3DUSAGE_QUERY_SRGBWRITE, D3DRTYPE_SURFACE, D3DFMT_A8R8G8B8));
        assertTrue(adapter.checkDeviceFormat(D3DUSAGE_QUERY_SRGBWRITE, D3DRTYPE_TEXTURE, D3DFMT_A8R8G8B8));
        assertTrue(adapter.checkDepthStencilMatch(code("NULL"), D3DFMT_D24S8));
        assertFalse(adapter.checkDepthStencilMatch(D3DFMT_A8R8G8B8, D3DFMT_D32));
        assertTrue(adapter.checkDeviceFormatConversion(D3DFMT_DXT1, D3DFMT_DXT1));
        assertTrue(adapter.checkDeviceFormatConversion(code("YV12"), D3DFMT_X8R8G8B8));
        assertFalse(adapter.checkDeviceFormatConversion(D3DFMT_R32F, D3DFMT_R16F));
        assertFalse(adapter.checkDeviceFormatConversion(D3DFMT_X8R8G8B8, D3DFMT_L8));
        assertEquals(1, adapter.checkDeviceMultiSampleType(0x10000, D3DMULTISAMPLE_NONE));
        assertEquals(0, adapter.checkDeviceMultiSampleType(D3DFMT_UNKNOWN, D3DMULTISAMPLE_NONE));
    }
}
