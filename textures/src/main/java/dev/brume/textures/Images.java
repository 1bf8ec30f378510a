package dev.brume.textures;

import static dev.brume.D3D9.*;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.nio.IntBuffer;
import java.util.List;

/** Takes the pixels of a {@link BufferedImage}. Stateless. */
final class Images {
    private Images() {}

    /** Returns one level of A8R8G8B8, or of X8R8G8B8 if the image has no alpha. */
    static TextureData toTexture(BufferedImage image) {
        ColorModel model = image.getColorModel();
        int width = image.getWidth();
        Level level = Level.allocate(
                model.hasAlpha() ? TexelFormat.A8R8G8B8 : TexelFormat.X8R8G8B8,
                new Extent(width, image.getHeight(), 1));
        IntBuffer texels = level.bytes().asIntBuffer();
        int space = model.getColorSpace().getType();
        int[] row = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            if (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_CMYK) {
                readComponents(image, y, row);
            } else {
                image.getRGB(0, y, width, 1, row, 0, width);
            }
            texels.put(row);
        }
        return new TextureData(D3DRTYPE_TEXTURE, List.of(List.of(level)));
    }

    /** Java takes grey and ink for linear light, so {@code getRGB} turns 128 into 188. A texture wants what is stored. */
    private static void readComponents(BufferedImage image, int y, int[] row) {
        ColorModel model = image.getColorModel();
        Raster raster = image.getRaster();
        float[] components = new float[model.getNumComponents()];
        Object pixel = null;
        for (int x = 0; x < row.length; x++) {
            pixel = raster.getDataElements(x, y, pixel);
            model.getNormalizedComponents(pixel, components, 0);
            int alpha = model.hasAlpha() ? toByte(components[components.length - 1]) : 0xFF;
            boolean grey = model.getNumColorComponents() == 1;
            row[x] = alpha << 24 | (grey ? toByte(components[0]) * 0x010101 : fromInks(components));
        }
    }

    private static int fromInks(float[] cmyk) {
        float paper = 1 - cmyk[3];
        return toByte(paper * (1 - cmyk[0])) << 16 | toByte(paper * (1 - cmyk[1])) << 8 | toByte(paper * (1 - cmyk[2]));
    }

    private static int toByte(float value) {
        return Math.round(Math.min(Math.max(value, 0f), 1f) * 0xFF);
    }
}
