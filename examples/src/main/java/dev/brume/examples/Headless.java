package dev.brume.examples;

import static dev.brume.D3D9.*;

import dev.brume.Brume;
import dev.brume.Device;
import dev.brume.PipelineMode;
import dev.brume.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A rendering test without a display or a test framework: draws a frame, and compares it with a stored picture. */
public final class Headless {
    /** Drivers round and filter a little differently, so allow each channel this much. */
    private static final int TOLERANCE = 3;

    private Headless() {}

    /** Compares with the picture that the last argument names. With {@code --record} first, stores it instead. */
    public static void main(String[] args) throws IOException {
        boolean record = args.length > 0 && args[0].equals("--record");
        Path stored = Path.of(args.length > (record ? 1 : 0) ? args[args.length - 1] : "expected.png");
        Pixels frame = render();
        if (record) {
            frame.writePng(stored);
            System.out.println("Stored " + stored + ". Look at it, and keep it if it is right.");
            return;
        }
        if (!Files.exists(stored)) {
            throw new AssertionError(stored + " is missing; run with --record to store it");
        }
        int differing = frame.countDifferences(Pixels.readPng(stored), TOLERANCE);
        // They also settle the pixels on a triangle's edge differently.
        if (differing > frame.width() * frame.height() / 100) {
            Path actual = stored.resolveSibling("actual.png");
            frame.writePng(actual);
            throw new AssertionError(differing + " pixels differ from " + stored + "; see " + actual);
        }
        System.out.println("The frame matches " + stored + ".");
    }

    private static Pixels render() {
        try (Device device = Brume.headless(320, 200)
                .pipelineMode(PipelineMode.DETERMINISTIC)
                .noPipelineCache()
                .create()) {
            device.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, Floor.SKY, 1, 0);
            new Floor().draw(device, 0.3f);
            return device.readPixels();
        }
    }
}
