package dev.brume.tests.resource;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.D3DException;
import dev.brume.Rect;
import dev.brume.Resource;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.tests.PixelTest;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What games do with surfaces, against the reference but with success on Windows. */
class SurfaceHabitsTest extends PixelTest {
    private static final Rect CORNER = new Rect(0, 0, 1, 1);

    /** Returns a bound texture of 2 x 2 pixels that a draw has used. */
    private Texture used(int pool) {
        int usage = pool == D3DPOOL_DEFAULT ? D3DUSAGE_DYNAMIC : 0;
        Texture texture = device.createTexture(2, 2, 1, usage, D3DFMT_A8R8G8B8, pool);
        device.setTexture(0, texture);
        assertFirstTexel(0);
        return texture;
    }

    private void assertFirstTexel(int argb) {
        drawScreen(WHITE, 0);
        assertPixel(argb, 1, 1);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "0, false", "1, true", "1, false"})
    void theFirstDrawSeesAWriteAfterTheUnlock(int pool, boolean whole) {
        Texture texture = used(pool);
        ByteBuffer kept = texture.lockRect(0, whole ? null : CORNER, 0).bits();
        texture.unlockRect(0);
        kept.putInt(0, RED);
        assertFirstTexel(RED);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "0, false", "1, true", "1, false"})
    void drawsBeforeAndAfterTheUnlockSeeWhatWasWrittenByThen(int pool, boolean whole) {
        Texture texture = used(pool);
        ByteBuffer bits = texture.lockRect(0, whole ? null : CORNER, 0).bits();
        bits.putInt(0, RED);
        assertFirstTexel(RED);
        bits.putInt(0, GREEN);
        texture.unlockRect(0);
        assertFirstTexel(GREEN);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWriteUnderAReadOnlyLockOfTheDefaultPoolIsDrawn(boolean whole) {
        Texture texture = used(D3DPOOL_DEFAULT);
        texture.lockRect(0, whole ? null : CORNER, D3DLOCK_READONLY).bits().putInt(0, RED);
        texture.unlockRect(0);
        assertFirstTexel(RED);
    }

    @Test
    void aDiscardOfWhatIsNotDynamicKeepsThePixels() {
        Surface target = device.createRenderTarget(2, 2, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, true);
        device.colorFill(target, null, BLUE);
        target.lockRect(null, D3DLOCK_DISCARD).bits().putInt(0, RED);
        target.unlockRect();
        assertEquals(RED, device.readPixels(target).get(0, 0));
        assertEquals(BLUE, device.readPixels(target).get(1, 1));
    }

    @Test
    void clearIgnoresFlagsThatNameNothing() {
        device.clear(D3DCLEAR_TARGET | 0x4000, BLUE, 1, 0);
        assertCenter(BLUE);
    }

    @Test
    void stretchingBetweenTwoEmptyRectanglesDoesNothing() {
        Surface source = device.createRenderTarget(2, 2, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, false);
        device.colorFill(source, null, RED);
        Rect empty = new Rect(0, 0, 0, 0);
        device.stretchRect(source, empty, device.getBackBuffer(), new Rect(0, 0, SIDE, 0), D3DTEXF_NONE);
        assertPixel(BLACK, 0, 0);
        assertThrows(
                D3DException.class,
                () -> device.stretchRect(source, empty, device.getBackBuffer(), null, D3DTEXF_NONE));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 7", "2, 0"})
    void onlyManagedBuffersAndTexturesKeepAPriority(int pool, int kept) {
        Texture texture = device.createTexture(2, 2, 1, 0, D3DFMT_A8R8G8B8, pool);
        for (Resource resource : new Resource[] {
            texture, device.createVertexBuffer(16, 0, 0, pool), device.createIndexBuffer(16, 0, D3DFMT_INDEX16, pool)
        }) {
            assertEquals(0, resource.setPriority(7));
            assertEquals(kept, resource.getPriority());
            assertEquals(kept, resource.setPriority(1));
        }
        texture.getSurfaceLevel(0).setPriority(7);
        assertEquals(0, texture.getSurfaceLevel(0).getPriority());
    }
}
