package dev.brume;

/**
 * A box of pixels, with the fields in the order of {@code D3DBOX}.
 *
 * @param left the first column
 * @param top the first row
 * @param right the column after the last
 * @param bottom the row after the last
 * @param front the first slice
 * @param back the slice after the last
 */
public record Box(int left, int top, int right, int bottom, int front, int back) {}
