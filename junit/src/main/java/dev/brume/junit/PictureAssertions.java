package dev.brume.junit;

import dev.brume.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Assertions on what was drawn. Tests that run in parallel may use them. */
public final class PictureAssertions {
    private static final System.Logger LOG = System.getLogger("dev.brume.junit");

    private PictureAssertions() {}

    /** As {@link #assertPicture(String, Pixels, Tolerance)}, with {@link Tolerance#DEFAULT}. */
    public static void assertPicture(String name, Pixels actual) {
        assertPicture(name, actual, Tolerance.DEFAULT);
    }

    /**
     * Asserts that a picture matches a stored one. A failure writes the expected, actual and differing pictures, and its
     * message has their paths. A stored picture that is missing or unreadable fails too.
     *
     * <p>If {@code brume.tests.record} is {@code true}, what would fail is stored instead, and the assertion passes.
     *
     * @param name a PNG file such as {@code "fog/linear.png"}, under {@code src/test/pictures} or the folder that
     *     {@code brume.tests.pictures} names; or an absolute path
     */
    public static void assertPicture(String name, Pixels actual, Tolerance tolerance) {
        Objects.requireNonNull(name, "assertPicture: name is null; name a PNG file");
        Objects.requireNonNull(actual, "assertPicture: actual is null; pass device.readPixels()");
        Objects.requireNonNull(tolerance, "assertPicture: tolerance is null; pass Tolerance.DEFAULT");
        if (!name.regionMatches(true, name.length() - 4, ".png", 0, 4)) {
            throw new IllegalArgumentException("assertPicture: the name is '" + name + "'; end it with .png");
        }
        Path stored =
                Path.of(Setting.PICTURES.or("src/test/pictures")).resolve(name).toAbsolutePath();
        Supplier<Evidence> mismatch = compare(name, stored, actual, tolerance);
        if (mismatch == null) {
            return;
        }
        if (!Setting.RECORD.isOn(false)) {
            throw mismatch.get().failure();
        }
        record(stored, actual);
    }

    /** Asserts that each channel of an ARGB colour is within {@code tolerance} of the expected one. */
    public static void assertColor(int expected, int actual, int tolerance, String message) {
        if (Comparison.distance(expected, actual) > tolerance) {
            throw new AssertionFailedError("expected %08X but was %08X %s".formatted(expected, actual, message));
        }
    }

    /** Returns null for a match. */
    private static @Nullable Supplier<Evidence> compare(String name, Path stored, Pixels actual, Tolerance tolerance) {
        Pixels expected;
        try {
            expected = Pixels.readPng(stored);
        } catch (IOException e) {
            String problem = stored + (Files.exists(stored) ? " cannot be read: " + e : " is missing");
            return () -> new Evidence(name, problem).with("actual", actual);
        }
        if (expected.width() != actual.width() || expected.height() != actual.height()) {
            String problem = "%s is %d x %d, but the actual picture is %d x %d"
                    .formatted(stored, expected.width(), expected.height(), actual.width(), actual.height());
            return () -> new Evidence(name, problem).with("expected", expected).with("actual", actual);
        }
        Comparison comparison = new Comparison(expected, actual, tolerance);
        if (comparison.matches()) {
            return null;
        }
        return () -> new Evidence(name, stored + " does not match. " + comparison.summary())
                .with("expected", expected)
                .with("actual", actual)
                .with("difference", comparison.differences());
    }

    /** Replaces the file in one step, since another test may be reading it. */
    private static void record(Path stored, Pixels picture) {
        Path partial = stored.resolveSibling(UUID.randomUUID() + ".tmp");
        try {
            Files.createDirectories(stored.getParent());
            try {
                picture.writePng(partial);
                Files.move(partial, stored, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new AssertionFailedError(stored + " cannot be recorded: " + e, e);
        }
        LOG.log(System.Logger.Level.INFO, "Recorded " + stored + "; look at it before you commit it");
    }
}
