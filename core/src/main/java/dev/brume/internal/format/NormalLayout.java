package dev.brume.internal.format;

/** The layout of CxV8U8: two signed channels of a unit vector, whose third is computed. Immutable. */
final class NormalLayout implements PixelLayout {
    private final PackedLayout stored = new PackedLayout("V8U8");

    @Override
    public void decode(byte[] in, int at, int width, float[] rgba) {
        stored.decode(in, at, width, rgba);
        for (int pixel = 0; pixel < width * CHANNELS; pixel += CHANNELS) {
            float u = rgba[pixel + RED];
            float v = rgba[pixel + GREEN];
            rgba[pixel + BLUE] = (float) Math.sqrt(Math.max(1 - u * u - v * v, 0));
        }
    }

    @Override
    public void encode(float[] rgba, int width, byte[] out, int at) {
        stored.encode(rgba, width, out, at);
    }
}
