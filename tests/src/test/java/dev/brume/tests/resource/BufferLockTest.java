package dev.brume.tests.resource;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.IndexBuffer;
import dev.brume.VertexBuffer;
import dev.brume.tests.Vertices;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Buffer locks: what each draw sees, in every pool and whether or not the GPU has a copy. */
class BufferLockTest extends ResourceScene {
    private static final int STRIDE = 20;
    private static final int QUAD = 6 * STRIDE;

    /** Enough triangles that the draw is not merged; those after the first quads are empty. */
    private static final int LARGE = 1000;

    /** Returns two triangles over a quarter of the target. */
    private static ByteBuffer quarter(int quarter, int argb) {
        Vertices vertices = new Vertices();
        for (int corner : new int[] {0, 1, 2, 2, 1, 3}) {
            int x = (quarter % 2 + corner % 2) * CENTER;
            int y = (quarter / 2 + corner / 2) * CENTER;
            vertices.floats(x, y, 0.5f, 1).ints(argb);
        }
        return vertices.buffer();
    }

    private VertexBuffer bind(int usage, int pool) {
        VertexBuffer buffer = device.createVertexBuffer(LARGE * 3 * STRIDE, usage, 0, pool);
        device.setFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE);
        device.setStreamSource(0, buffer, 0, STRIDE);
        return buffer;
    }

    private static void write(VertexBuffer buffer, int slot, int flags, ByteBuffer quad) {
        buffer.lock(slot * QUAD, QUAD, flags).put(quad);
        buffer.unlock();
    }

    @ParameterizedTest
    @CsvSource({
        "0, " + D3DPOOL_MANAGED + ", 0",
        "0, " + D3DPOOL_SYSTEMMEM + ", 0",
        D3DUSAGE_WRITEONLY + ", " + D3DPOOL_DEFAULT + ", 0",
        D3DUSAGE_DYNAMIC + ", " + D3DPOOL_DEFAULT + ", " + D3DLOCK_DISCARD
    })
    void earlierDrawsSeeTheEarlierContents(int usage, int pool, int flags) {
        VertexBuffer buffer = bind(usage, pool);
        int[] colors = {RED, WHITE, GREEN, BLUE};
        for (int triangles : new int[] {2, LARGE}) {
            device.clear(D3DCLEAR_TARGET, BLACK, 1, 0);
            for (int quarter = 0; quarter < 4; quarter++) {
                write(buffer, 0, flags, quarter(quarter, colors[quarter]));
                if (quarter > 0) {
                    buffer.preLoad();
                }
                device.drawPrimitive(D3DPT_TRIANGLELIST, 0, triangles);
            }
            assertQuarters(colors);
        }
    }

    @Test
    void noOverwriteAppendsBehindDrawsThatArePending() {
        VertexBuffer buffer = bind(D3DUSAGE_DYNAMIC, D3DPOOL_DEFAULT);
        int[] colors = {RED, WHITE, GREEN, BLUE};
        for (int quarter = 0; quarter < 4; quarter++) {
            write(
                    buffer,
                    quarter,
                    quarter == 0 ? D3DLOCK_DISCARD : D3DLOCK_NOOVERWRITE,
                    quarter(quarter, colors[quarter]));
            device.drawPrimitive(D3DPT_TRIANGLELIST, 6 * quarter, 2);
        }
        assertQuarters(colors);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, LARGE})
    void whatADiscardLeavesUnwrittenIsTheOldContentsInEveryFrame(int triangles) {
        VertexBuffer buffer = bind(D3DUSAGE_DYNAMIC | D3DUSAGE_WRITEONLY, D3DPOOL_DEFAULT);
        buffer.lock(0, 0, D3DLOCK_DISCARD).put(quarter(0, RED)).put(quarter(3, BLUE));
        buffer.unlock();
        for (int frame = 0; frame < 12; frame++) {
            device.clear(D3DCLEAR_TARGET, BLACK, 1, 0);
            write(buffer, 0, D3DLOCK_DISCARD, quarter(0, GREEN + frame * 8));
            if (frame % 3 == 2) {
                buffer.preLoad();
            }
            device.drawPrimitive(D3DPT_TRIANGLELIST, 0, triangles);
            device.present();
            assertQuarters(GREEN + frame * 8, BLACK, BLACK, BLUE);
        }
    }

    @Test
    void nestedLocksAllTakeEffectEvenWhereTheyOverlap() {
        VertexBuffer buffer = bind(0, D3DPOOL_MANAGED);
        buffer.preLoad();
        ByteBuffer outer = buffer.lock(0, 3 * QUAD, 0);
        outer.put(quarter(0, RED));
        ByteBuffer inside = buffer.lock(QUAD, QUAD, 0);
        ByteBuffer beyond = buffer.lock(3 * QUAD, QUAD, 0);
        inside.put(quarter(1, WHITE));
        buffer.unlock();
        beyond.put(quarter(3, BLUE));
        buffer.unlock();
        outer.position(2 * QUAD).put(quarter(2, GREEN));
        buffer.unlock();
        device.drawPrimitive(D3DPT_TRIANGLELIST, 0, LARGE);
        assertQuarters(RED, WHITE, GREEN, BLUE);
    }

    @Test
    void aDrawFromALockedBufferSeesWhatIsWrittenSoFar() {
        VertexBuffer buffer = bind(D3DUSAGE_DYNAMIC, D3DPOOL_DEFAULT);
        ByteBuffer locked = buffer.lock(0, 0, D3DLOCK_DISCARD);
        locked.put(quarter(0, RED));
        device.drawPrimitive(D3DPT_TRIANGLELIST, 0, 2);
        locked.rewind().put(quarter(3, BLUE));
        device.drawPrimitive(D3DPT_TRIANGLELIST, 0, 2);
        buffer.unlock();
        assertQuarters(RED, BLACK, BLACK, BLUE);
    }

    @ParameterizedTest
    @CsvSource({
        "0, " + D3DPOOL_MANAGED,
        "0, " + D3DPOOL_SYSTEMMEM,
        "0, " + D3DPOOL_DEFAULT,
        D3DUSAGE_DYNAMIC + ", " + D3DPOOL_DEFAULT
    })
    void whatIsWrittenUnderReadOnlyOrAfterTheUnlockIsDrawn(int usage, int pool) {
        for (int size : new int[] {QUAD, 0}) {
            device.clear(D3DCLEAR_TARGET, BLACK, 1, 0);
            VertexBuffer buffer = bind(usage, pool);
            buffer.lock(0, size, D3DLOCK_READONLY).put(quarter(0, RED));
            buffer.unlock();
            device.drawPrimitive(D3DPT_TRIANGLELIST, 0, LARGE);
            for (int slot = 0; slot < 2; slot++) {
                buffer.preLoad();
                ByteBuffer kept = buffer.lock(slot * QUAD, size, 0);
                buffer.unlock();
                kept.put(quarter(2 + slot, slot == 0 ? GREEN : BLUE));
                device.drawPrimitive(D3DPT_TRIANGLELIST, 0, LARGE);
            }
            assertQuarters(RED, BLACK, GREEN, BLUE);
        }
    }

    @Test
    void aLockOfSizeZeroMayWriteAnywhereBehindItsOffset() {
        VertexBuffer buffer = bind(D3DUSAGE_DYNAMIC, D3DPOOL_DEFAULT);
        int[] colors = {RED, WHITE, GREEN, BLUE};
        for (int quarter = 0; quarter < 4; quarter++) {
            buffer.preLoad();
            buffer.lock(quarter * QUAD, 0, D3DLOCK_NOOVERWRITE)
                    .position(100 * quarter * QUAD)
                    .put(quarter(quarter, colors[quarter]));
            buffer.unlock();
            device.drawPrimitive(D3DPT_TRIANGLELIST, 6 * 101 * quarter, 2);
        }
        assertQuarters(colors);
        device.clear(D3DCLEAR_TARGET, BLACK, 1, 0);
        buffer.preLoad();
        device.drawPrimitive(D3DPT_TRIANGLELIST, 0, LARGE);
        assertQuarters(colors);
    }

    @Test
    void indicesOfLongLocksAreDrawnFromTheHeapAndFromTheGpu() {
        VertexBuffer vertices = bind(0, D3DPOOL_MANAGED);
        IndexBuffer indices = device.createIndexBuffer(LARGE * 6, D3DUSAGE_DYNAMIC, D3DFMT_INDEX16, D3DPOOL_DEFAULT);
        device.setIndices(indices);
        int[] colors = {RED, WHITE, GREEN, BLUE};
        for (int quarter = 0; quarter < 4; quarter++) {
            write(vertices, quarter, 0, quarter(quarter, colors[quarter]));
            ByteBuffer locked = indices.lock(0, 0, D3DLOCK_NOOVERWRITE);
            for (int corner = 0; corner < 6; corner++) {
                locked.putShort((short) (6 * quarter + corner));
            }
            indices.unlock();
            if (quarter % 2 == 1) {
                indices.preLoad();
            }
            device.drawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 24, 0, quarter == 0 ? 2 : LARGE);
        }
        assertQuarters(colors);
    }
}
