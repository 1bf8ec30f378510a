package dev.brume.internal.format;

/**
 * The memory of a lock of YV12 or NV12: a byte of luma for each pixel, and below that the chroma, which each 2 x 2 pixels
 * share. YV12 has a plane of V and then one of U, both with half the pitch; NV12 has one plane of U and V in turns.
 */
public final class VideoPlanes {
    private VideoPlanes() {}

    /** Returns the bytes of all planes. */
    public static int size(int pitch, int height) {
        return pitch * (height + chromaRows(height));
    }

    private static int chromaRows(int height) {
        return (height + 1) / 2;
    }

    /** Copies between the planes and a whole surface of YUY2, whose rows have their chroma twice. Nothing is lost. */
    public static void transfer(SurfaceFormat format, byte[] planes, int pitch, PixelRows pairs, boolean toPairs) {
        boolean apart = format == SurfaceFormat.YV12;
        int chromaPitch = apart ? pitch / 2 : pitch;
        int step = apart ? 1 : 2;
        byte[] bytes = pairs.bytes();
        for (int y = 0; y < pairs.height(); y++) {
            int chroma = pitch * pairs.height() + y / 2 * chromaPitch;
            int u = apart ? chroma + chromaRows(pairs.height()) * chromaPitch : chroma;
            int v = apart ? chroma : chroma + 1;
            for (int x = 0, at = pairs.start(y); x < pairs.width(); x += 2, at += format.blockBytes()) {
                move(planes, y * pitch + x, bytes, at, toPairs);
                move(planes, u + x / 2 * step, bytes, at + 1, toPairs);
                move(planes, y * pitch + x + 1, bytes, at + 2, toPairs);
                move(planes, v + x / 2 * step, bytes, at + 3, toPairs);
            }
        }
    }

    private static void move(byte[] planes, int inPlanes, byte[] pairs, int inPairs, boolean toPairs) {
        if (toPairs) {
            pairs[inPairs] = planes[inPlanes];
        } else {
            planes[inPlanes] = pairs[inPairs];
        }
    }
}
