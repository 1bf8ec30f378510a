package dev.brume.internal.device;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.brume.IndexBuffer;
import dev.brume.VertexBuffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What locks copy, allocate and upload. */
class LockCostTest {
    private static final int SIZE = 1 << 20;

    private static VertexBuffer bind(Rig rig, int usage) {
        VertexBuffer buffer = rig.device.createVertexBuffer(SIZE, usage, 0, D3DPOOL_DEFAULT);
        rig.device.setFVF(D3DFVF_XYZ);
        rig.device.setStreamSource(0, buffer, 0, Rig.STRIDE);
        return buffer;
    }

    private static long uploads(Rig rig) {
        rig.device.present();
        return rig.backend.calls.stream()
                .filter(call -> call.get(0).equals("upload"))
                .count();
    }

    @Test
    void locksOfSizeZeroNeitherCopyNorUploadTheBufferAndAllocateOnlyInTheFirstRound() {
        try (Rig rig = new Rig()) {
            VertexBuffer buffer = bind(rig, D3DUSAGE_DYNAMIC);
            List<ByteBuffer> seen = new ArrayList<>();
            for (int i = 0; i < 200; i++) {
                int vertex = 3 * (i % 100);
                ByteBuffer locked = buffer.lock(vertex * Rig.STRIDE, 0, D3DLOCK_NOOVERWRITE);
                seen.add(locked.putInt(0, i));
                assertEquals(i, seen.get(0).getInt(vertex * Rig.STRIDE), "all show the same memory");
                assertSame(seen.get(i % 100), locked);
                buffer.unlock();
                rig.device.drawPrimitive(D3DPT_TRIANGLELIST, vertex, 1);
            }
            assertEquals(0, uploads(rig));
        }
    }

    @Test
    void aStaticBufferIsUploadedOnceThoughItIsReadBetweenDraws() {
        try (Rig rig = new Rig()) {
            VertexBuffer buffer = bind(rig, 0);
            for (int flags : new int[] {0, D3DLOCK_READONLY, D3DLOCK_READONLY}) {
                buffer.lock(0, 0, flags).putInt(0, 7);
                buffer.unlock();
                rig.device.drawPrimitive(D3DPT_POINTLIST, 0, SIZE / Rig.STRIDE);
                assertEquals(1, uploads(rig));
            }
            assertEquals(List.of(), rig.warnings);
        }
    }

    @Test
    void aKeptLockCannotChangeIndicesThatTheGpuHas() {
        try (Rig rig = new Rig()) {
            IndexBuffer buffer = rig.device.createIndexBuffer(SIZE, D3DUSAGE_DYNAMIC, D3DFMT_INDEX32, D3DPOOL_DEFAULT);
            ByteBuffer kept = buffer.lock(0, 0, 0).putInt(0, 1);
            buffer.unlock();
            buffer.preLoad();
            kept.putInt(0, 2);
            assertEquals(1, buffer.lock(0, 0, 0).getInt(0));
        }
    }
}
