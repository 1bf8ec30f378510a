package dev.brume.tools;

import static dev.brume.D3D9.*;
import static dev.brume.tools.Recording.*;
import static dev.brume.tools.trace.TraceWriter.structure;
import static dev.brume.tools.trace.TraceWriter.to;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brume.tools.trace.TraceWriter.Pointer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a program wrote into locks, and the arrays that it passed. */
class ReplayMemoryTest extends ReplayFixture {
    private static final Pointer A = new Pointer(0x1000);
    private static final Pointer B = new Pointer(0x2000);
    private static final long MEMORY = 0x7F00_0000_0000L;
    private static final Pointer BITS = new Pointer(MEMORY);

    @Test
    void aSubRectangleTakesItsRowsAtTheRecordedPitchAndNothingBetweenThem() throws IOException {
        program.device("CreateTexture", SIZE, SIZE, 1, 0, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED, to(A), null);
        program.on("Texture", A, "LockRect", 0, to(structure(12, BITS)), rect(2, 3, 4, 5), 0);
        program.memcpy(MEMORY, dwords(RED, GREEN, WHITE, BLUE, RED, WHITE));
        program.on("Texture", A, "UnlockRect", 0);
        program.show(A);

        replayWithoutComplaint();

        int[] expected = new int[SIZE * SIZE];
        Arrays.fill(expected, BLACK);
        expected[3 * SIZE + 2] = RED;
        expected[3 * SIZE + 3] = GREEN;
        expected[4 * SIZE + 2] = BLUE;
        expected[4 * SIZE + 3] = RED;
        assertArrayEquals(expected, frame(0).toArray());
    }

    @Test
    void theRowsOfACompressedLockAreRowsOfBlocks() throws IOException {
        program.device("CreateTexture", SIZE, SIZE, 1, 0, D3DFMT_DXT1, D3DPOOL_MANAGED, to(A), null);
        program.on("Texture", A, "LockRect", 0, to(structure(16, BITS)), rect(4, 0, 8, 8), 0);
        program.memcpy(MEMORY, dwords(0xF800, 0, 0xFFFF, 0, 0x001F, 0));
        program.on("Texture", A, "UnlockRect", 0);
        program.show(A);

        replayWithoutComplaint();

        assertEquals(List.of(RED, BLUE, BLACK), List.of(frame(0).get(5, 1), frame(0).get(5, 6), frame(0).get(1, 6)));
    }

    @Test
    void aVolumeIsLockedByItselfAtTheRecordedSlicePitch() throws IOException {
        program.device("CreateVolumeTexture", 1, 1, 2, 1, 0, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED, to(A), null);
        program.on("VolumeTexture", A, "GetVolumeLevel", 0, to(B));
        program.on("Volume", B, "LockBox", to(structure(4, 12, BITS)), null, 0);
        program.memcpy(MEMORY, dwords(RED, WHITE, WHITE, GREEN));
        program.on("Volume", B, "UnlockBox");
        program.show(A);
        // The third row of a texture matrix is added to coordinates of two floats.
        List<Float> toSecondSlice = List.of(0f, 0f, 0f, 0f, 0f, 0f, 0f, 0f, 0f, 0f, 0.75f, 0f, 0f, 0f, 0f, 1f);
        program.device("SetTransform", D3DTS_TEXTURE0, to(structure(toSecondSlice)));
        program.device("SetTextureStageState", 0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT3);
        program.device("SetRenderState", D3DRS_LIGHTING, 0);
        program.device("SetFVF", D3DFVF_XYZ | D3DFVF_TEX1);
        program.device(
                "DrawPrimitiveUP", D3DPT_TRIANGLELIST, 1, floats(-1, -1, 0, 0, 0, -1, 4, 0, 0, 0, 4, -1, 0, 0, 0), 20);
        program.present();

        replayWithoutComplaint();

        assertFrames(RED, GREEN);
    }

    @Test
    void nestedAndOverlongBufferLocksAreFilledPieceByPiece() throws IOException {
        byte[] quad = quad(GREEN);
        program.device("CreateVertexBuffer", quad.length, 0, 0, D3DPOOL_MANAGED, to(A), null);
        program.on("VertexBuffer", A, "Lock", 0, 56, to(BITS), 0);
        program.on("VertexBuffer", A, "Lock", 56, 4096, to(new Pointer(MEMORY + 56)), D3DLOCK_READONLY);
        program.memcpy(MEMORY + 56, Arrays.copyOfRange(quad, 56, 4096));
        program.on("VertexBuffer", A, "Unlock");
        program.memcpy(MEMORY + 10, Arrays.copyOfRange(quad, 10, 56));
        program.memcpy(MEMORY, Arrays.copyOf(quad, 10));
        program.on("VertexBuffer", A, "Unlock");
        program.clear(RED);
        program.device("SetFVF", QUAD_FVF);
        program.device("SetStreamSource", 0, A, 0, QUAD_STRIDE);
        program.device("DrawPrimitive", D3DPT_TRIANGLESTRIP, 0, 2);
        program.present();

        replayWithoutComplaint();

        assertTrue(Arrays.stream(frame(0).toArray()).allMatch(pixel -> pixel == GREEN));
    }

    @Test
    void aWriteAfterTheUnlockIsReported() throws IOException {
        program.plainTexture(A, RED);
        program.memcpy(0x9001, dwords(GREEN));
        program.show(A);
        assertContains("memcpy: 0x9001 is in no locked memory", replay().err());
        assertFrames(RED);
    }

    @Test
    void theCopyThatComesWithAnUnlockTooManyIsNoFailure() throws IOException {
        program.device("CreateIndexBuffer", 4, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED, to(A), null);
        program.on("IndexBuffer", A, "Lock", 0, 0, to(BITS), 0);
        for (int unlock = 0; unlock < 2; unlock++) {
            program.memcpy(MEMORY, dwords(1));
            program.on("IndexBuffer", A, "Unlock");
        }
        Outcome outcome = replay();
        assertEquals(0, outcome.exit(), outcome.err());
        assertContains("a lock was ended twice", outcome.err());
    }

    @Test
    void anEmptyLockTakesNothingAndAnOversizedOneWhatFits() throws IOException {
        program.device("CreateTexture", 2, 2, 1, 0, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED, to(A), null);
        program.on("Texture", A, "LockRect", 0, to(structure(8, BITS)), rect(1, 1, 1, 1), 0);
        program.on("Texture", A, "UnlockRect", 0);
        program.on("Texture", A, "LockRect", 0, to(structure(8, BITS)), rect(1, 0, 4, 4), 0);
        program.memcpy(MEMORY, dwords(RED, WHITE, GREEN, WHITE, WHITE, WHITE, WHITE, WHITE, WHITE));
        program.on("Texture", A, "UnlockRect", 0);
        program.show(A);
        replayWithoutComplaint();
        assertEquals(List.of(RED, BLACK, GREEN), List.of(frame(0).get(6, 1), frame(0).get(1, 6), frame(0).get(6, 6)));
    }

    @Test
    void aLockWithTooSmallAPitchIsReportedAndLeavesTheSurfaceUsable() throws IOException {
        program.device("GetBackBuffer", 0, 0, 0, to(A));
        program.on("Surface", A, "LockRect", to(structure(1, BITS)), null, 0);
        program.on("Surface", A, "UnlockRect");
        program.frame(GREEN);
        assertContains("1 call could not be played", replay().err());
        assertFrames(GREEN);
    }

    @Test
    void aVendorsBlocksFollowEachOtherWhateverThePitch() throws IOException {
        program.device("CreateTexture", 4, SIZE, 1, 0, MAKEFOURCC('A', 'T', 'I', '2'), D3DPOOL_MANAGED, to(A), null);
        program.on("Texture", A, "LockRect", 0, to(structure(4, BITS)), null, 0);
        program.memcpy(MEMORY, dwords(0x80, 0, 0, 0, 0, 0, 0x40, 0));
        program.on("Texture", A, "UnlockRect", 0);
        program.show(A);
        replayWithoutComplaint();
        assertEquals(List.of(0xFF0080FF, 0xFF4000FF), List.of(frame(0).get(1, 1), frame(0).get(1, 6)));
    }

    @Test
    void aPaletteEntryIsRedGreenBlueAndFlags() throws IOException {
        List<Object> entries = new ArrayList<>(Collections.nCopies(256, structure(0, 0, 0, 0)));
        entries.set(7, structure(0x10, 0x20, 0x30, 0x40));
        program.device("SetPaletteEntries", 3, entries);
        program.device("SetCurrentTexturePalette", 3);
        program.device("CreateTexture", 1, 1, 1, 0, D3DFMT_P8, D3DPOOL_MANAGED, to(A), null);
        program.on("Texture", A, "LockRect", 0, to(structure(4, BITS)), null, 0);
        program.memcpy(MEMORY, new byte[] {7});
        program.on("Texture", A, "UnlockRect", 0);
        program.show(A);

        replayWithoutComplaint("--alpha");

        assertFrames(0x40102030);
    }

    @Test
    void aClearTakesItsRectanglesAndAnEmptyListClearsNothing() throws IOException {
        program.clear(RED);
        program.device("Clear", 2, List.of(structure(0, 0, 1, 1), structure(4, 4, 5, 5)), D3DCLEAR_TARGET, BLUE, 1f, 0);
        program.device("Clear", 0, List.of(), D3DCLEAR_TARGET, GREEN, 1f, 0);
        program.present();

        replayWithoutComplaint();

        assertEquals(List.of(BLUE, RED, BLUE), List.of(frame(0).get(0, 0), frame(0).get(2, 2), frame(0).get(4, 4)));
    }

    @Test
    void processedVerticesAreDrawnFromTheirBuffer() throws IOException {
        byte[] triangle = floats(-1, -1, 0, -1, 4, 0, 4, -1, 0);
        program.device("CreateVertexBuffer", triangle.length, 0, D3DFVF_XYZ, D3DPOOL_SYSTEMMEM, to(A), null);
        program.device("CreateVertexBuffer", 3 * 16, 0, D3DFVF_XYZRHW, D3DPOOL_SYSTEMMEM, to(B), null);
        program.on("VertexBuffer", A, "Lock", 0, 0, to(BITS), 0);
        program.memcpy(MEMORY, triangle);
        program.on("VertexBuffer", A, "Unlock");
        program.device("SetFVF", D3DFVF_XYZ);
        program.device("SetStreamSource", 0, A, 0, 12);
        program.device("ProcessVertices", 0, 0, 3, B, null, 0);
        program.clear(RED);
        program.device("SetFVF", D3DFVF_XYZRHW);
        program.device("SetStreamSource", 0, B, 0, 16);
        program.device("DrawPrimitive", D3DPT_TRIANGLELIST, 0, 1);
        program.present();

        replayWithoutComplaint();

        assertFrames(WHITE);
    }

    private static byte[] floats(float... values) {
        return dwords(IntStream.range(0, values.length)
                .map(i -> Float.floatToIntBits(values[i]))
                .toArray());
    }
}
