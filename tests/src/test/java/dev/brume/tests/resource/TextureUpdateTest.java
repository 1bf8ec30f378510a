package dev.brume.tests.resource;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brume.BaseTexture;
import dev.brume.Box;
import dev.brume.CubeTexture;
import dev.brume.LockedBox;
import dev.brume.LockedRect;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.Texture;
import dev.brume.Viewport;
import dev.brume.VolumeTexture;
import dev.brume.tests.Vertices;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Texture locks, dirty regions, {@code UpdateTexture} and {@code UpdateSurface}. */
class TextureUpdateTest extends ResourceScene {
    private static final Rect TOP_LEFT = new Rect(0, 0, 4, 4);
    private static final Rect BOTTOM_RIGHT = new Rect(4, 4, 8, 8);

    @ParameterizedTest
    @CsvSource({"0, " + D3DPOOL_MANAGED, D3DUSAGE_DYNAMIC + ", " + D3DPOOL_DEFAULT})
    void anEarlierDrawKeepsWhatALaterLockReplaces(int usage, int pool) {
        Texture texture = createTexture(8, 1, usage, pool);
        fill(texture.getSurfaceLevel(0), null, 0, RED);
        show(texture);
        fill(texture.getSurfaceLevel(0), null, usage == 0 ? 0 : D3DLOCK_DISCARD, GREEN);
        fill(texture.getSurfaceLevel(0), BOTTOM_RIGHT, 0, BLUE);
        device.setViewport(new Viewport(CENTER, 0, CENTER, SIDE, 0, 1));
        show(texture);
        assertQuarters(RED, GREEN, RED, BLUE);
    }

    @Test
    void aManagedTextureShowsAnUnmarkedWriteOnlyOnceItIsMarkedOrEvicted() {
        Texture texture = createTexture(8, 1, 0, D3DPOOL_MANAGED);
        fill(texture.getSurfaceLevel(0), null, 0, RED);
        show(texture);
        fill(texture.getSurfaceLevel(0), null, D3DLOCK_NO_DIRTY_UPDATE, GREEN);
        show(texture);
        assertQuarters(RED, RED, RED, RED);
        texture.addDirtyRect(TOP_LEFT);
        show(texture);
        assertQuarters(GREEN, RED, RED, RED);
        device.evictManagedResources();
        show(texture);
        assertQuarters(GREEN, GREEN, GREEN, GREEN);
    }

    @Test
    void updateTextureCopiesOnlyWhatIsDirtyAndThenNothingIs() {
        Texture source = createTexture(8, 1, 0, D3DPOOL_SYSTEMMEM);
        Texture destination = createTexture(8, 1, 0, D3DPOOL_DEFAULT);
        fill(source.getSurfaceLevel(0), null, D3DLOCK_NO_DIRTY_UPDATE, RED);
        device.updateTexture(source, destination);
        fill(source.getSurfaceLevel(0), null, D3DLOCK_NO_DIRTY_UPDATE, GREEN);
        source.lockRect(0, null, D3DLOCK_READONLY);
        source.unlockRect(0);
        device.updateTexture(source, destination);
        show(destination);
        assertQuarters(RED, RED, RED, RED);

        fill(source.getSurfaceLevel(0), BOTTOM_RIGHT, 0, BLUE);
        device.updateTexture(source, destination);
        show(destination);
        assertQuarters(RED, RED, RED, BLUE);
        source.addDirtyRect(TOP_LEFT);
        device.updateTexture(source, destination);
        show(destination);
        assertQuarters(GREEN, RED, RED, BLUE);
    }

    @Test
    void aDirtyRectangleCoversTheSamePlaceInEveryLevel() {
        Texture source = createTexture(8, 0, 0, D3DPOOL_SYSTEMMEM);
        Texture destination = createTexture(8, 0, 0, D3DPOOL_DEFAULT);
        device.updateTexture(source, destination);
        fill(source.getSurfaceLevel(2), null, D3DLOCK_NO_DIRTY_UPDATE, GREEN);
        source.addDirtyRect(BOTTOM_RIGHT);
        device.updateTexture(source, destination);
        showLevel(destination, 2);
        assertQuarters(0, 0, 0, GREEN);
    }

    @Test
    void updateTextureMatchesTheChainsFromTheBottom() {
        Texture source = createTexture(8, 0, 0, D3DPOOL_SYSTEMMEM);
        int[] colors = {RED, GREEN, BLUE, WHITE};
        for (int level = 0; level < colors.length; level++) {
            fill(source.getSurfaceLevel(level), null, 0, colors[level]);
        }
        Texture destination = createTexture(4, 0, 0, D3DPOOL_DEFAULT);
        device.updateTexture(source, destination);
        for (int level = 0; level < 3; level++) {
            showLevel(destination, level);
            assertCenter(colors[level + 1]);
        }
        assertInvalid(
                "updateTexture", () -> device.updateTexture(createTexture(8, 1, 0, D3DPOOL_SYSTEMMEM), destination));
        assertInvalid("updateTexture", () -> device.updateTexture(source, createTexture(8, 0, 0, D3DPOOL_MANAGED)));
    }

    @ParameterizedTest
    @ValueSource(ints = {D3DFMT_X8R8G8B8, D3DFMT_R5G6B5, D3DFMT_A16B16G16R16F})
    void updateTextureConvertsBetweenPlainFormats(int format) {
        Texture source = createTexture(8, 1, 0, D3DPOOL_SYSTEMMEM);
        Texture destination = device.createTexture(8, 8, 1, 0, format, D3DPOOL_DEFAULT);
        fill(source.getSurfaceLevel(0), null, 0, RED);
        device.updateTexture(source, destination);
        fill(source.getSurfaceLevel(0), BOTTOM_RIGHT, 0, BLUE);
        device.updateTexture(source, destination);
        show(destination);
        assertQuarters(RED, RED, RED, BLUE);
        Texture compressed = device.createTexture(8, 8, 1, 0, D3DFMT_DXT1, D3DPOOL_DEFAULT);
        assertInvalid("updateTexture", () -> device.updateTexture(source, compressed));
    }

    @Test
    void updateTextureCopiesTheOverlapOfUnlikeSizes() {
        Texture source = device.createTexture(4, 8, 0, 0, FORMAT, D3DPOOL_SYSTEMMEM);
        Texture destination = device.createTexture(8, 4, 0, 0, FORMAT, D3DPOOL_DEFAULT);
        fill(source.getSurfaceLevel(0), null, 0, RED);
        device.updateTexture(source, destination);
        show(destination);
        assertQuarters(RED, 0, RED, 0);
    }

    @ParameterizedTest
    @CsvSource({"8, 8", "100, 2147483647", "4, 4", "0, -1"})
    void aLockWhoseFarCornerMakesNoSenseEndsWithTheSurface(int right, int bottom) {
        Texture texture = createTexture(8, 1, 0, D3DPOOL_MANAGED);
        show(texture);
        LockedRect locked = texture.lockRect(0, new Rect(4, 4, right, bottom), 0);
        assertEquals(4 * locked.pitch(), locked.bits().remaining());
        locked.bits().putInt(2 * locked.pitch() + 2 * Integer.BYTES, GREEN);
        texture.unlockRect(0);
        show(texture);
        assertQuarters(0, 0, 0, GREEN);
    }

    @Test
    void aLockThatBeginsPastTheSurfaceIsEmptyAndOneBeforeItIsRefused() {
        for (Surface surface : List.of(createTexture(8, 0, 0, D3DPOOL_MANAGED).getSurfaceLevel(0), createTarget(8))) {
            assertEquals(0, surface.lockRect(new Rect(8, 0, 12, 4), 0).bits().remaining());
            surface.unlockRect();
            assertInvalid("lockRect", () -> surface.lockRect(new Rect(-1, 0, 4, 4), 0));
            assertQuarters(surface, 0, 0, 0, 0);
        }
    }

    @Test
    void aWriteUnderAReadOnlyLockStaysInSystemMemoryButIsNotDirty() {
        Texture source = createTexture(8, 1, 0, D3DPOOL_SYSTEMMEM);
        Texture destination = createTexture(8, 1, 0, D3DPOOL_DEFAULT);
        device.updateTexture(source, destination);
        fill(source.getSurfaceLevel(0), TOP_LEFT, D3DLOCK_READONLY, RED);
        device.updateTexture(source, destination);
        assertQuarters(source.getSurfaceLevel(0), RED, 0, 0, 0);
        assertQuarters(destination.getSurfaceLevel(0), 0, 0, 0, 0);
    }

    private void showAt(BaseTexture texture, float u, float v, float w) {
        Vertices vertices = new Vertices();
        for (int corner = 0; corner < 4; corner++) {
            vertices.floats(corner % 2 * SIDE, corner < 2 ? 0 : SIDE, 0.5f, 1, u, v, w);
        }
        device.setTexture(0, texture);
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0));
        drawQuad(vertices);
    }

    @Test
    void updateTextureCopiesEachFaceOfACubeToItsDirection() {
        CubeTexture source = device.createCubeTexture(2, 1, 0, FORMAT, D3DPOOL_SYSTEMMEM);
        CubeTexture destination = device.createCubeTexture(2, 1, 0, FORMAT, D3DPOOL_DEFAULT);
        for (int face = 0; face < 6; face++) {
            fill(source.getCubeMapSurface(face, 0), null, 0, BLACK + 40 * face);
        }
        device.updateTexture(source, destination);
        for (int face = 0; face < 6; face++) {
            float[] direction = new float[3];
            direction[face / 2] = face % 2 == 0 ? 1 : -1;
            showAt(destination, direction[0], direction[1], direction[2]);
            assertCenter(BLACK + 40 * face);
        }
    }

    @Test
    void aBoxOfAVolumeIsLockedAndUpdatedAlone() {
        VolumeTexture source = device.createVolumeTexture(2, 2, 4, 1, 0, FORMAT, D3DPOOL_SYSTEMMEM);
        VolumeTexture destination = device.createVolumeTexture(2, 2, 4, 1, 0, FORMAT, D3DPOOL_DEFAULT);
        device.updateTexture(source, destination);
        LockedBox box = source.lockBox(0, new Box(1, 0, 2, 2, 1, 3), 0);
        box.bits().putInt(0, RED).putInt(box.slicePitch() + box.rowPitch(), GREEN);
        source.unlockBox(0);
        device.updateTexture(source, destination);
        showAt(destination, 0.75f, 0.25f, 0.375f);
        assertCenter(RED);
        showAt(destination, 0.75f, 0.75f, 0.625f);
        assertCenter(GREEN);
        showAt(destination, 0.25f, 0.75f, 0.625f);
        assertCenter(0);
    }

    @Test
    void updateSurfaceMovesARectangleAndKeepsWhatTheGpuDrewAroundIt() {
        Texture texture = createTexture(2, 1, D3DUSAGE_RENDERTARGET, D3DPOOL_DEFAULT);
        Surface source = fourColors(D3DPOOL_SYSTEMMEM);
        device.colorFill(texture.getSurfaceLevel(0), null, BLACK);
        device.updateSurface(source, new Rect(1, 1, 2, 2), texture.getSurfaceLevel(0), 0, 0);
        device.updateSurface(source, new Rect(0, 0, 1, 1), texture.getSurfaceLevel(0), 1, 1);
        show(texture);
        assertQuarters(BLUE, BLACK, BLACK, RED);
        assertInvalid("updateSurface", () -> device.updateSurface(source, null, texture.getSurfaceLevel(0), 1, 0));
    }

    @Test
    void twoLevelsCanBeLockedAtOnceButOneNotTwice() {
        Texture texture = createTexture(2, 0, 0, D3DPOOL_MANAGED);
        LockedRect top = texture.lockRect(0, new Rect(1, 0, 2, 1), 0);
        LockedRect bottom = texture.lockRect(1, null, 0);
        assertInvalid("lockRect", () -> texture.lockRect(0, null, 0));
        top.bits().putInt(0, RED);
        bottom.bits().putInt(0, GREEN);
        texture.unlockRect(0);
        texture.unlockRect(1);
        showLevel(texture, 0);
        assertQuarters(0, RED, 0, 0);
        showLevel(texture, 1);
        assertCenter(GREEN);
    }

    @Test
    void generatedLevelsFollowEachWriteAndEachDraw() {
        Texture managed = createTexture(2, 0, D3DUSAGE_AUTOGENMIPMAP, D3DPOOL_MANAGED);
        fill(managed.getSurfaceLevel(0), null, 0, RED);
        showLevel(managed, 1);
        fill(managed.getSurfaceLevel(0), new Rect(0, 0, 1, 2), 0, GREEN);
        showLevel(managed, 1);
        assertCenter(0xFF808000);

        Texture target = createTexture(SIDE, 0, D3DUSAGE_AUTOGENMIPMAP | D3DUSAGE_RENDERTARGET, D3DPOOL_DEFAULT);
        for (int color : new int[] {BLUE, GREEN}) {
            device.setTexture(0, null);
            device.setRenderTarget(0, target.getSurfaceLevel(0));
            drawScreen(color, 0.5f);
            device.setRenderTarget(0, device.getBackBuffer());
            showLevel(target, 4);
            assertCenter(color);
        }
    }

    @Test
    void aPaletteIsLookedUpAtEachDraw() {
        Texture texture = device.createTexture(1, 1, 1, 0, D3DFMT_P8, D3DPOOL_MANAGED);
        texture.lockRect(0, null, 0).bits().put((byte) 200);
        texture.unlockRect(0);
        int[] colors = new int[256];
        colors[200] = RED;
        device.setPaletteEntries(3, colors);
        device.setCurrentTexturePalette(3);
        show(texture);
        colors[200] = GREEN;
        device.setPaletteEntries(3, colors);
        device.setViewport(new Viewport(CENTER, 0, CENTER, SIDE, 0, 1));
        show(texture);
        assertQuarters(RED, GREEN, RED, GREEN);
    }
}
