package dev.brume.tests.pipeline;

import static dev.brume.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brume.D3DException;
import dev.brume.Query;
import dev.brume.Rect;
import dev.brume.Surface;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Event, occlusion and timestamp queries. */
class QueryTest extends PipelineScene {
    private void drawSquare(int side) {
        drawAt(D3DPT_TRIANGLESTRIP, 2, 0, 0, side, 0, 0, side, side, side);
    }

    /** No cap tells whether counts are exact, but only the least that Vulkan allows lacks them. */
    private void assumeExactCounts() {
        assumeTrue(!Boolean.getBoolean("brume.vulkan.minimal"));
    }

    private long measure(Runnable draws) {
        try (Query query = device.createQuery(D3DQUERYTYPE_OCCLUSION)) {
            query.issue(D3DISSUE_BEGIN);
            draws.run();
            query.issue(D3DISSUE_END);
            return query.getData();
        }
    }

    @Test
    void occlusionTellsHiddenFromVisible() {
        device.setRenderState(D3DRS_ZENABLE, true);
        drawScreen(RED, 0.5f);
        assertEquals(0, measure(() -> drawScreen(GREEN, 0.75f)));
        assertEquals(0, measure(() -> device.clear(D3DCLEAR_TARGET, BLUE, 1, 0)));
        assertNotEquals(0, measure(() -> drawScreen(GREEN, 0.25f)));
    }

    @Test
    void occlusionCountsOnlyItsOwnDrawsEvenWithoutColourWrites() {
        assumeExactCounts();
        device.setRenderState(D3DRS_COLORWRITEENABLE, 0);
        drawSquare(20);
        assertEquals(100 + 25, measure(() -> {
            drawSquare(10);
            drawSquare(5);
        }));
        assertCenter(BLACK);
    }

    @Test
    void occlusionGoesOnAcrossTargetsCopiesAndFrames() {
        assumeExactCounts();
        Surface other = device.createRenderTarget(SIDE, SIDE, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, false);
        assertEquals(100 + 25 + 9, measure(() -> {
            drawSquare(10);
            device.present();
            device.setRenderTarget(0, other);
            drawSquare(5);
            device.stretchRect(other, new Rect(0, 0, 8, 8), device.getBackBuffer(), null, D3DTEXF_LINEAR);
            device.clear(List.of(new Rect(1, 1, 9, 9)), D3DCLEAR_TARGET, RED, 1, 0);
            device.readPixels();
            drawSquare(3);
        }));
    }

    @Test
    void overlappingQueriesCountSeparatelyAndASecondBeginStartsAgain() {
        assumeExactCounts();
        Query outer = device.createQuery(D3DQUERYTYPE_OCCLUSION);
        outer.issue(D3DISSUE_BEGIN);
        drawSquare(30);
        outer.issue(D3DISSUE_BEGIN);
        drawSquare(10);
        assertEquals(25, measure(() -> drawSquare(5)));
        outer.issue(D3DISSUE_END);
        drawSquare(20);
        assertEquals(125, outer.getData());
        assertEquals(125, outer.getData());
    }

    @Test
    void pollingAnEventWithFlushEnds() {
        Query event = device.createQuery(D3DQUERYTYPE_EVENT);
        drawSquare(10);
        event.issue(D3DISSUE_END);
        long deadline = System.nanoTime() + 60_000_000_000L;
        while (!event.isDone(D3DGETDATA_FLUSH)) {
            assertTrue(System.nanoTime() - deadline < 0, "the event is still not done");
            Thread.onSpinWait();
        }
        assertEquals(1, event.getData());
    }

    @Test
    void anEventIgnoresItsBeginning() {
        Query event = device.createQuery(D3DQUERYTYPE_EVENT);
        event.issue(D3DISSUE_BEGIN);
        assertTrue(event.isDone(0));
        event.issue(D3DISSUE_END);
        assertEquals(1, event.getData());
    }

    @Test
    void timestampsAdvanceWithTheWorkBetweenThem() {
        assumeTrue(hasClock());
        Query disjoint = device.createQuery(D3DQUERYTYPE_TIMESTAMPDISJOINT);
        Query frequency = device.createQuery(D3DQUERYTYPE_TIMESTAMPFREQ);
        Query before = device.createQuery(D3DQUERYTYPE_TIMESTAMP);
        Query after = device.createQuery(D3DQUERYTYPE_TIMESTAMP);
        disjoint.issue(D3DISSUE_BEGIN);
        before.issue(D3DISSUE_END);
        drawScreen(RED, 0.5f);
        device.readPixels();
        after.issue(D3DISSUE_END);
        frequency.issue(D3DISSUE_END);
        disjoint.issue(D3DISSUE_END);
        assertEquals(0, disjoint.getData());
        assertTrue(frequency.getData() >= 10_000_000, "Direct3D asks for at least 10 MHz");
        assertTrue(after.getData() > before.getData());
    }

    /** Creating a query is how Direct3D asks for it. */
    private boolean hasClock() {
        try {
            device.createQuery(D3DQUERYTYPE_TIMESTAMP).close();
            return true;
        } catch (D3DException e) {
            assertEquals(D3DERR_NOTAVAILABLE, e.code());
            return false;
        }
    }
}
