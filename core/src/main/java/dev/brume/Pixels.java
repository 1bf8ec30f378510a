package dev.brume;

import dev.brume.internal.Errors;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;

/** An immutable picture in 8-bit ARGB, with row 0 at the top. A format without alpha reads as opaque. */
public final class Pixels {
    private static final int OPAQUE = 0xFF000000;

    private final int width;
    private final int height;
    private final int[] argb;

    private Pixels(int width, int height, int[] argb) {
        this.width = width;
        this.height = height;
        this.argb = argb;
    }

    /** Returns a picture of a copy of {@code argb}, which holds the rows one after another. */
    public static Pixels of(int width, int height, int[] argb) {
        if (width <= 0 || height <= 0 || (long) width * height != argb.length) {
            throw Errors.invalid(
                    "Pixels.of: %d values do not make %d x %d pixels; pass one for each pixel",
                    argb.length, width, height);
        }
        return new Pixels(width, height, argb.clone());
    }

    /** Reads a picture such as {@link #writePng} writes. */
    public static Pixels readPng(Path file) throws IOException {
        BufferedImage image;
        try (InputStream in = Files.newInputStream(file)) {
            image = ImageIO.read(in);
        }
        if (image == null) {
            throw new IOException("readPng: " + file + " is not a picture; give a PNG file");
        }
        int width = image.getWidth();
        return new Pixels(width, image.getHeight(), image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
    }

    /** Returns the width. */
    public int width() {
        return width;
    }

    /** Returns the height. */
    public int height() {
        return height;
    }

    /** Returns one pixel as ARGB. */
    public int get(int x, int y) {
        if (x < 0 || x >= width || y < 0 || y >= height) {
            throw Errors.invalid("Pixels.get: (%d, %d) is outside %d x %d; count from 0", x, y, width, height);
        }
        return argb[y * width + x];
    }

    /** Returns a copy of all pixels, row by row. */
    public int[] toArray() {
        return argb.clone();
    }

    /** Returns this picture with every alpha at 255. */
    public Pixels opaque() {
        return new Pixels(
                width, height, Arrays.stream(argb).map(pixel -> pixel | OPAQUE).toArray());
    }

    /** Counts the pixels in which any channel is more than {@code tolerance} from that of a picture of the same size. */
    public int countDifferences(Pixels other, int tolerance) {
        if (other.width != width || other.height != height) {
            throw Errors.invalid(
                    "countDifferences: the other picture is %d x %d; compare with one of %d x %d",
                    other.width, other.height, width, height);
        }
        int count = 0;
        for (int i = 0; i < argb.length; i++) {
            int worst = 0;
            for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                worst = Math.max(worst, Math.abs((argb[i] >> shift & 0xFF) - (other.argb[i] >> shift & 0xFF)));
            }
            count += worst > tolerance ? 1 : 0;
        }
        return count;
    }

    /** Returns a new image of these pixels. */
    public BufferedImage toImage() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, width, height, argb);
        return image;
    }

    /** Writes a PNG file, alpha included. */
    public void writePng(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            ImageIO.write(toImage(), "png", out);
        }
    }
}
