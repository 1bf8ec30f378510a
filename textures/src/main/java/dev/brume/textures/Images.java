package dev.brume.textures;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.nio.IntBuffer;
import java.util.List;

/** Takes the pixels of a {@link BufferedImage}. Stateless. */
final class Images {
    private static final List<Integer> STORED_SPACES =
            List.of(ColorSpace.TYPE_GRAY, ColorSpace.TYPE_RGB, ColorSpace.TYPE_CMYK);

    private Images() {}

    /** Returns one level of A8R8G8B8, or of X8R8G8B8 if the image has no alpha. */
    static TextureData toTexture(BufferedImage image) {
        Extent size = new Extent(image.getWidth(), image.getHeight(), 1);
        return new Picture(size, image.getColorModel().hasAlpha()).paint(pixels -> copy(image, pixels));
    }

    /** Puts the values that an image stores, as {@code D3DCOLOR}s. */
    static void copy(BufferedImage image, IntBuffer pixels) {
        ColorSpace space = image.getColorModel().getColorSpace();
        boolean stored = !space.isCS_sRGB() && STORED_SPACES.contains(space.getType());
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            if (stored) {
                readComponents(image, y, row);
            } else {
                image.getRGB(0, y, row.length, 1, row, 0, row.length);
            }
            pixels.put(row);
        }
    }

    /** {@code getRGB} converts to sRGB, and so turns a grey of 128 into 188. A texture wants what is stored. */
    private static void readComponents(BufferedImage image, int y, int[] row) {
        ColorModel model = image.getColorModel();
        Raster raster = image.getRaster();
        float[] components = new float[model.getNumComponents()];
        Object pixel = null;
        for (int x = 0; x < row.length; x++) {
            pixel = raster.getDataElements(x, y, pixel);
            model.getNormalizedComponents(pixel, components, 0);
            int alpha = model.hasAlpha() ? toByte(components[components.length - 1]) : 0xFF;
            row[x] = alpha << 24 | color(components, model.getNumColorComponents());
        }
    }

    private static int color(float[] values, int count) {
        return switch (count) {
            case 1 -> toByte(values[0]) * Picture.GREY;
            case 3 -> toByte(values[0]) << 16 | toByte(values[1]) << 8 | toByte(values[2]);
            default -> {
                float paper = 1 - values[3];
                yield toByte(paper * (1 - values[0])) << 16
                        | toByte(paper * (1 - values[1])) << 8
                        | toByte(paper * (1 - values[2]));
            }
        };
    }

    private static int toByte(float value) {
        return Math.round(Math.min(Math.max(value, 0f), 1f) * 0xFF);
    }
}
