package dev.brume.tests.embedding;

import dev.brume.Pixels;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What Xvfb shows, from the XWD file that it keeps up to date. */
final class Screen {
    private static final int WIDTH = 16;
    private static final int HEIGHT = 20;
    private static final int ROW_BYTES = 48;
    private static final int COLOR_COUNT = 76;
    private static final int COLOR_BYTES = 12;

    private Screen() {}

    static Pixels read(Path folder) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
        int start = file.getInt(0) + file.getInt(COLOR_COUNT) * COLOR_BYTES;
        int width = file.getInt(WIDTH);
        int height = file.getInt(HEIGHT);
        int rowBytes = file.getInt(ROW_BYTES);
        file.order(ByteOrder.nativeOrder());
        int[] argb = new int[width * height];
        Arrays.setAll(argb, i -> file.getInt(start + i / width * rowBytes + i % width * Integer.BYTES));
        return Pixels.of(width, height, argb).opaque();
    }

    /** Reads the screen once a pixel has this colour, or else after ten seconds. */
    static Pixels await(Path folder, int x, int y, int color) throws IOException, InterruptedException {
        for (int i = 0; i < 500 && read(folder).get(x, y) != color; i++) {
            Thread.sleep(20);
        }
        return read(folder);
    }
}
