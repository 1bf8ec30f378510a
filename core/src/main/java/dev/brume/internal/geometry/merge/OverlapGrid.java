package dev.brume.internal.geometry.merge;

import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.RasterState.Part;
import java.util.Arrays;

/**
 * Remembers, for each cell of the viewport, the last batch that may have drawn there. A new draw may join any batch from
 * the last one under it on: it shares no pixel with the draws that it overtakes, so the picture stays the same.
 */
final class OverlapGrid {
    /** The batches that can be told apart. */
    static final int MAX_BATCHES = 256;

    private static final int SIDE = 256;
    /** A larger draw counts as covering everything, which is cheaper than visiting its cells. */
    private static final int MAX_CELLS = 1024;
    /** Covers the rounding of a corner to the rasteriser's grid, which may be as coarse as a sixteenth of a pixel. */
    private static final float MARGIN_PIXELS = 0.125f;
    /** Covers the width of a line too. */
    private static final float LINE_MARGIN_PIXELS = 1.25f;

    private static final int MOST_NOTES = 256;
    private static final int NOTE_WORDS = 5;

    private final byte[] cells = new byte[SIDE * SIDE];

    /** The batch and the four edges of each draw that is not in the cells yet. Where nothing asks, it never gets there. */
    private final int[] notes = new int[MOST_NOTES * NOTE_WORDS];

    private int noteWords;

    /** The last batch with a draw that covers everything. */
    private int floor;

    private int firstMarkedRow = SIDE;
    private int lastMarkedRow = -1;
    private float pixelWidth;
    private float pixelHeight;
    private int left;
    private int right;
    private int top;
    private int bottom;
    private boolean everywhere;

    /** Notes the viewport of the draws to come. */
    void fit(RasterState raster) {
        pixelWidth = 2f / raster.get(Part.VIEWPORT_WIDTH);
        pixelHeight = 2f / raster.get(Part.VIEWPORT_HEIGHT);
    }

    /** Selects the cells of a draw. */
    void select(Bounds bounds) {
        float margin = bounds.lines ? LINE_MARGIN_PIXELS : MARGIN_PIXELS;
        float marginX = margin * pixelWidth;
        float marginY = margin * pixelHeight;
        left = cell(bounds.left - marginX);
        right = cell(bounds.right + marginX);
        top = cell(bounds.low - marginY);
        bottom = cell(bounds.high + marginY);
        everywhere = bounds.unknown || (right - left + 1) * (bottom - top + 1) > MAX_CELLS;
    }

    /** Returns whether the selected draw may join a batch, of those up to {@code last}. */
    boolean mayJoin(int batch, int last) {
        if (batch == last || everywhere || batch < floor) {
            return batch == last;
        }
        writeNotes();
        int first = 0;
        for (int row = Math.max(top, firstMarkedRow); row <= Math.min(bottom, lastMarkedRow); row++) {
            for (int at = row * SIDE + left; at <= row * SIDE + right; at++) {
                first = Math.max(first, cells[at] & 0xFF);
            }
        }
        return batch >= first;
    }

    /** Returns whether no draw can join a batch before this one. */
    boolean isFloor(int batch) {
        return batch == floor;
    }

    private static int cell(float coordinate) {
        return Math.max(0, Math.min((int) ((coordinate + 1) * (SIDE / 2)), SIDE - 1));
    }

    /** Notes that the selected draw joined a batch. */
    void mark(int batch) {
        if (everywhere || batch == floor) {
            floor = batch;
            return;
        }
        if (noteWords == notes.length) {
            writeNotes();
        }
        notes[noteWords++] = batch;
        notes[noteWords++] = top;
        notes[noteWords++] = bottom;
        notes[noteWords++] = left;
        notes[noteWords++] = right;
    }

    private void writeNotes() {
        for (int at = 0; at < noteWords; at += NOTE_WORDS) {
            write(notes[at], notes[at + 1], notes[at + 2], notes[at + 3], notes[at + 4]);
        }
        noteWords = 0;
    }

    private void write(int batch, int firstRow, int lastRow, int firstColumn, int lastColumn) {
        firstMarkedRow = Math.min(firstMarkedRow, firstRow);
        lastMarkedRow = Math.max(lastMarkedRow, lastRow);
        for (int row = firstRow; row <= lastRow; row++) {
            for (int at = row * SIDE + firstColumn; at <= row * SIDE + lastColumn; at++) {
                cells[at] = (byte) batch;
            }
        }
    }

    void clear() {
        if (firstMarkedRow <= lastMarkedRow) {
            Arrays.fill(cells, firstMarkedRow * SIDE, (lastMarkedRow + 1) * SIDE, (byte) 0);
        }
        firstMarkedRow = SIDE;
        lastMarkedRow = -1;
        floor = 0;
        noteWords = 0;
    }
}
